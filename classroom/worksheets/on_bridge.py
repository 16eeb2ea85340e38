"""A draft of one member of the class's bridge, whose dimensions are not the student's to change.

They are kept in the draft all the same, so that a version stands on its own.
"""

from collections.abc import Mapping
from copy import deepcopy
from dataclasses import replace
from functools import lru_cache
from typing import NamedTuple, Self

from calculations.bridge.fixed import fixed_fields
from calculations.bridge.layout import LAYOUT_FIELDS, Layout, layout_of
from calculations.bridge.parts import BridgePart
from calculations.solve import Attempt
from calculations.worked.fields import THICKNESS
from calculations.worked.keys import Action
from calculations.worked.units import UnitSystem
from classroom.worksheets.bridge_loads import TOO_LIGHT, lightness_of, typical_loads
from classroom.worksheets.outline import (
    ACTION,
    BRIDGE_PICKER,
    Draft,
    is_untouched,
    picked,
    put,
    typed_at,
)
from classroom.worksheets.presets import TypicalLoad
from classroom.worksheets.teams import TEAM_OF, Team

_KIND = "subsystem.kind"
_UNTIL_PICKED = ("member.name", ACTION, "member.length")


class BridgePlan(NamedTuple):
    """What a teacher set, once read."""

    layout: Layout
    units: UnitSystem

    @classmethod
    def of(cls, stored: Mapping[str, str]) -> "BridgePlan":
        return _read(tuple(sorted(stored.items())))

    def fixes(self, part: BridgePart) -> Mapping[str, str]:
        return _fixed(self, part)


@lru_cache(maxsize=64)  # Every save asks.
def _read(stored: tuple[tuple[str, str], ...]) -> BridgePlan:
    typed = dict(stored)
    layout = layout_of({key: typed[key] for key in LAYOUT_FIELDS})
    return BridgePlan(layout, UnitSystem(typed["units"]))


@lru_cache(maxsize=256)
def _fixed(plan: BridgePlan, part: BridgePart) -> Mapping[str, str]:
    return fixed_fields(plan.layout, part, plan.units, digits=None)


def part_of(draft: Draft) -> BridgePart | None:
    """Any beam is the deck's: a plank if it lies flat."""
    kind = picked(draft, _KIND)
    if kind == "suspension" and typed_at(draft, "subsystem.part"):
        return BridgePart(picked(draft, "subsystem.part"))
    if kind == "direct" and picked(draft, ACTION) == Action.BENDING:
        is_flat = picked(draft, "member.upright") == THICKNESS.key
        return BridgePart.PLANK if is_flat else BridgePart.CROSS_BEAM
    return None


class DesignBrief(NamedTuple):
    """What the class's bridge gives one student to design."""

    plan: BridgePlan
    team: Team | None  # With none, they choose.

    @classmethod
    def of(cls, stored: Mapping[str, str], team: str) -> Self:
        return cls(BridgePlan.of(stored), Team(team) if team else None)

    @property
    def parts(self) -> list[BridgePart]:
        """Those that they may pick."""
        return self.team.parts if self.team else list(BridgePart)

    def fixed_in(self, draft: Draft) -> Mapping[str, str]:
        return self.plan.fixes(part) if (part := part_of(draft)) else {}

    def unasked_in(self, draft: Draft) -> set[str]:
        """The paths of the fields that its form leaves out."""
        return {_KIND, *(_UNTIL_PICKED if is_untouched(draft) else self.fixed_in(draft))}

    def fitted(self, draft: Draft) -> Draft:
        """The draft, or a copy of it, with the bridge's dimensions for its member."""
        fixed = self.fixed_in(draft)
        changes = {path: text for path, text in fixed.items() if typed_at(draft, path) != text}
        fitted = deepcopy(draft) if changes else draft
        for path, text in changes.items():
            put(fitted, path, text)
        return fitted

    def objection(self, draft: Draft) -> str:
        """Why its member will not do, if it has one that will not."""
        part = part_of(draft)
        if part in self.parts or is_untouched(draft):
            return ""
        if self.team is None:
            return "The class is designing one bridge. Pick your member on its drawing."
        members = " or the ".join(each.noun for each in self.parts)
        return f"You are in the {self.team} team. Pick the {members} on the bridge’s drawing."

    def typical_loads(self, draft: Draft) -> Mapping[str, TypicalLoad]:
        part = part_of(draft)
        return typical_loads(self.plan.layout, part, self.plan.units) if part else {}

    def judged(self, draft: Draft, worked: Attempt) -> Attempt:
        """A member that will not do gets an error and no verdict. Light loads get a question."""
        report = worked.report
        if objection := self.objection(draft):
            report.errors = {BRIDGE_PICKER: objection} | report.errors
            return worked._replace(sheet=replace(worked.sheet, verdict=None))
        part = None if report.faults or worked.needs_a_load else part_of(draft)
        if part and (
            asked := lightness_of(worked.problem, self.plan.layout, part, self.plan.units)
        ):
            report.doubts.setdefault(TOO_LIGHT, asked)
        return worked


def team_in(draft: Draft) -> Team | None:
    """The one whose member it is of."""
    return TEAM_OF[part] if (part := part_of(draft)) else None
