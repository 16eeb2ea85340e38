"""A bridge worked whole: its six parts under one dead weight, and the weakest of them."""

from dataclasses import dataclass, replace
from functools import cached_property
from math import radians, sin
from typing import NamedTuple

from calculations.bridge import cutting, unchecked, wording
from calculations.bridge.example import EXAMPLE_DESIGNS
from calculations.bridge.fittings import weight_of_fittings
from calculations.bridge.loads import dead_loads
from calculations.bridge.members import WorkedPart, read_part, work_part
from calculations.bridge.model import Bridge
from calculations.bridge.parts import BridgePart
from calculations.problem import ProblemError
from calculations.worked.expression import exceeds
from calculations.worked.fields import FORCES, SIDES
from calculations.worked.keys import StepKey
from calculations.worked.sheet import Omission

_TOLERANCE = 0.02  # Of the load factor.


class Pull(NamedTuple):
    """Of one backstay on its anchorage."""

    pull: float  # Along the backstay.
    level: float
    lift: float


class Anchorage(NamedTuple):
    at_test_loads: Pull
    at_rating: Pull | None  # None while there is no rating, or it is for no load.


@dataclass(frozen=True)
class WorkedBridge:
    bridge: Bridge
    parts: dict[BridgePart, WorkedPart]  # Without the stand-ins.
    as_given: "WorkedBridge | None" = None  # If this one has more hardware than was given.

    @property
    def weights(self) -> dict[BridgePart, float]:
        """Of all the pieces of each part, a stand-in's too."""
        return self.bridge.weights

    @property
    def dead_load(self) -> float:
        """All that hangs between the towers."""
        loads = dead_loads(self.bridge.layout, BridgePart.CHAIN, self.weights)
        return sum(load.weight for load in loads)

    @cached_property
    def load_factor(self) -> float | None:
        """Of the parts designed so far. None if there are none."""
        return min((each.load_factor for each in self.parts.values()), default=None)

    @cached_property
    def weakest(self) -> BridgePart | None:
        """Of equals, the first that a load passes through."""
        least, parts = self.load_factor or 0, self.parts.values()
        return next((each.part for each in parts if not exceeds(each.load_factor, least)), None)

    @property
    def is_rated(self) -> bool:
        return not self.bridge.stand_ins

    @property
    def ties_without_joints(self) -> list[BridgePart]:
        return [each.part for each in self.parts.values() if each.lacks_joint]

    @cached_property
    def fittings_weight(self) -> float:
        """Of the side pieces and bolts between the towers."""
        hung = [each for each in self.parts.values() if each.part is not BridgePart.BACKSTAY]
        return weight_of_fittings(self.bridge, hung)

    @cached_property
    def as_built(self) -> "WorkedBridge":
        """The one to show people: with hardware enough for its joints, where that matters."""
        layout = self.bridge.layout
        if not exceeds(self.fittings_weight, layout.hardware):
            return self
        enough = layout._replace(hardware=min(self.fittings_weight, FORCES.maximum))
        heavier = work_bridge(replace(self.bridge, layout=enough))
        given, then = self.load_factor or 0, heavier.load_factor or 0
        matters = then < (1 - _TOLERANCE) * given or exceeds(1, then) != exceeds(1, given)
        return replace(heavier, as_given=self) if matters else self

    @cached_property
    def braces(self) -> dict[BridgePart, str]:
        """What they must carry, for each part that relies on them."""
        factor = self.load_factor if self.is_rated else None
        braced = (each for each in self.parts.values() if each.sheet.omits(Omission.BRACES))
        return {each.part: wording.braces(self.bridge, each, factor) for each in braced}

    @cached_property
    def anchorage(self) -> Anchorage:
        backstay = self.parts.get(BridgePart.BACKSTAY) or self._any_backstay()

        def at(factor: float) -> Pull:
            values = backstay.values_at(factor)
            pull = values[StepKey.MEMBER_FORCE]
            lift = pull * sin(radians(self.bridge.layout.backstay_angle))
            return Pull(pull, values[StepKey.LEVEL_PULL], lift)

        return Anchorage(
            at(1), at(self.load_factor) if self.is_rated and self.load_factor else None
        )

    def _any_backstay(self) -> WorkedPart:
        """Its pull does not depend on its design."""
        section = {key: EXAMPLE_DESIGNS[BridgePart.BACKSTAY][key] for key in SIDES}
        return work_part(self.bridge, read_part(self.bridge, BridgePart.BACKSTAY, section))

    @cached_property
    def rating(self) -> wording.Rating:
        """In the words that every page and report uses."""
        weakest = self.parts[self.weakest] if self.weakest else None
        unjointed = [self.parts[part] for part in self.ties_without_joints]
        said = wording.rating(self.bridge, self.parts.values(), weakest, unjointed)
        if given := self.as_given:
            hardware = wording.more_hardware(self.bridge, given.bridge, given.load_factor or 0)
            return said._replace(basis=f"{said.basis} {hardware}".strip())
        return said

    @cached_property
    def warnings(self) -> list[str]:
        """The alerts on the parts' sheets, but for what the rating says."""
        return wording.warnings(self.parts.values())

    @cached_property
    def not_checked(self) -> list[str]:
        return unchecked.not_checked(self.bridge, self.parts.values(), self.fittings_weight)

    @cached_property
    def cut_list(self) -> list[cutting.Batch]:
        return cutting.cut_list(self.parts.values())

    @cached_property
    def side_pieces(self) -> list[cutting.Batch]:
        return cutting.side_pieces(self.bridge.layout, self.parts.values())

    @cached_property
    def sawn(self) -> list[cutting.Batch]:
        """Every piece as it leaves the saw."""
        return cutting.as_sawn(self.bridge.layout, self.cut_list) + self.side_pieces

    @cached_property
    def boards(self) -> list[cutting.SawnBoard]:
        return cutting.boards_for(self.sawn)


def work_bridge(bridge: Bridge) -> WorkedBridge:
    """A design that `faults_of` names is a ProblemError."""
    read = [read_part(bridge, part, bridge.designs[part]) for part in bridge.designed]
    errors = {
        f"parts.{each.part}.{path}".rstrip("."): message
        for each in read
        for path, message in each.errors.items()
    }
    if errors:
        raise ProblemError(errors)
    return WorkedBridge(bridge, {each.part: work_part(bridge, each) for each in read})
