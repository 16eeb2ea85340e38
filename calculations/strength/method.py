"""What a design method provides."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from typing import Any, Generic, NamedTuple, TypeVar

from calculations.worked.curves import Curve
from calculations.worked.fields import Group
from calculations.worked.keys import Action
from calculations.worked.pad import Pad
from calculations.worked.quantity import Quantity
from calculations.worked.reader import Entry, InputReader
from calculations.worked.sheet import CheckResult

IN_COMPRESSION = (("member.action", (Action.COMPRESSION,)),)
IN_TENSION = (("member.action", (Action.TENSION,)),)
IN_BENDING = (("member.action", (Action.BENDING,)),)
NOT_IN_BENDING = (("member.action", (Action.COMPRESSION, Action.TENSION)),)
NOT_IN_TENSION = (("member.action", (Action.COMPRESSION, Action.BENDING)),)


class Material(NamedTuple):
    name: str
    safety_factor: float


class Member(NamedTuple):
    """What is known of a member whatever it is made of."""

    name: str
    actions: tuple[Action, ...]  # One, or both a pull and a push.
    possible_actions: tuple[Action, ...]  # Under any size of load. They decide what may be typed.
    material: str
    length: Entry
    safety_factor: Entry
    own_weight: bool
    usual_ends: tuple[str, str]  # What the sub-system suggests, and why.

    is_in_frame: bool  # Whether other members meet it at joints, and hold its ends.
    longest_unbraced: float | None  # Where the sub-system lets that pass the length.
    tested: Mapping[str, float]  # What the class found for this material, by property.

    @property
    def is_tie(self) -> bool:
        """Whether it is only ever pulled."""
        return self.actions == (Action.TENSION,)

    @property
    def is_beam(self) -> bool:
        return Action.BENDING in self.actions


class Axis(NamedTuple):
    """What resists bowing in one direction."""

    radius: Quantity
    plastic_modulus: Quantity


class Section(NamedTuple):
    """The member's geometry once worked, for its own weight and its checks."""

    length: Quantity
    sizes: Mapping[str, Quantity]  # By symbol.
    gross_area: Quantity
    area: Quantity  # Less any holes that count.
    density: Entry
    axes: tuple[Axis, ...] = ()  # Across the thickness, then the width, where a method uses them.


Inputs = TypeVar("Inputs")  # What a method reads from the problem.
# Given the member's force, it writes its steps and gives a result for each way of failing in them.
Check = Callable[[Pad, Inputs, Section, Quantity], list[CheckResult]]


@dataclass(frozen=True, eq=False)
class Method(Generic[Inputs]):
    title: str
    materials: Mapping[str, Material]
    groups: tuple[Group, ...]
    read: Callable[[InputReader, Member], Inputs]
    work_section: Callable[[Pad, Inputs, Quantity], Section]  # From the member's length.
    checks: Mapping[Action, tuple[Check[Inputs], ...]]  # Any other action is refused.
    # The refusal of an action that another material would serve.
    use_instead: Mapping[Action, str] = field(default_factory=dict)
    tie_needs_length: bool = False
    # Stress by slenderness, from the data of its column figure. The allowable comes first.
    column_curves: Callable[[Mapping[str, Any]], list[Curve]] = lambda data: []
