"""Ties of the handout's commercial steel."""

from calculations.strength.holes import HOLES_GROUP
from calculations.strength.metal import (
    STEEL_DENSITY,
    MetalInputs,
    finish_tie,
    work_section,
    work_tie,
)
from calculations.strength.method import Material, Method, Section
from calculations.strength.sections import SECTION_GROUPS
from calculations.strength.steps import check_load
from calculations.strength.walls import STEEL_POISSON, Elasticity
from calculations.worked.keys import Action
from calculations.worked.pad import Line, Pad
from calculations.worked.quantity import Quantity
from calculations.worked.sheet import CheckName, CheckResult
from calculations.worked.units import STRESS

YIELD_STRENGTH = 30_000
ELASTICITY = Elasticity(30e6, STEEL_POISSON)


def check_tie(pad: Pad, steel: MetalInputs, section: Section, force: Quantity) -> list[CheckResult]:
    pad.start("tension", "Allowable stress in tension")
    strength = pad.state(
        Line("yield", "S_y", STRESS, "Yield strength"),
        YIELD_STRENGTH,
        why="Past this stress it stretches for good. The figure is the handout’s.",
    )
    allowed = work_tie(pad, steel, section, strength)
    return [check_load(pad, CheckName.TENSION, force, section, allowed)]


STEEL_METHOD = Method(
    title="Steel ties",
    materials={"steel": Material("Steel", safety_factor=2)},
    groups=(*SECTION_GROUPS, HOLES_GROUP),
    read=lambda problem, member: MetalInputs(
        problem, member, STEEL_DENSITY, ELASTICITY, needed=set()
    ),
    work_section=work_section,
    checks={Action.TENSION: (check_tie, finish_tie)},
    use_instead={
        Action.COMPRESSION: "This steel is for ties only. For a steel strut, choose St37."
    },
)
