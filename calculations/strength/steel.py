"""Ties of the handout's commercial steel."""

from calculations.strength.holes import HOLES_GROUP
from calculations.strength.metal import STEEL_DENSITY, MetalMethod
from calculations.strength.method import Material, Member, work_comparison
from calculations.strength.sections import SECTION_GROUPS
from calculations.worked.actions import COMPRESSION
from calculations.worked.pad import Pad
from calculations.worked.quantity import Quantity
from calculations.worked.reader import Entry, InputReader
from calculations.worked.units import STRESS

YIELD_STRENGTH = 30_000


class SteelMethod(MetalMethod):
    title = "Steel ties"
    materials = {"steel": Material("Steel", safety_factor=2)}
    groups = (*SECTION_GROUPS, HOLES_GROUP)

    def __init__(self, problem: InputReader, member: Member) -> None:
        super().__init__(problem, member, STEEL_DENSITY, needed=set())
        if member.action == COMPRESSION:
            message = "This steel is for ties only. For a steel strut, choose St37."
            problem.table("member").refuse("material", message)

    def work_strength(self, pad: Pad, force: Quantity) -> None:
        if self.member.action == COMPRESSION:
            return
        pad.start("tension", "Allowable stress in tension")
        why = "Past this stress it stretches for good. The figure is the handout’s."
        strength = pad.given(Entry("yield", STRESS, YIELD_STRENGTH), "S_y", "Yield strength", why)
        work_comparison(pad, force, self.area, *self.work_tie(pad, strength))
