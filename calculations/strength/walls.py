"""The thin wall of a metal strut, which can crumple long before the whole strut bows.

A tube follows NASA SP-8007, "Buckling of Thin-Walled Circular Cylinders". An I-section's flanges
and web are flat plates.
"""

from collections.abc import Mapping
from math import pi
from typing import NamedTuple

from calculations.strength import steps
from calculations.strength.method import Section
from calculations.worked.keys import StepKey
from calculations.worked.pad import Line, Pad
from calculations.worked.quantity import Quantity, apply, constant, least, sqrt
from calculations.worked.sheet import CheckName, CheckResult
from calculations.worked.units import FORCE, NUMBER, SIZE, STRESS

LIGHT_METAL_POISSON, STEEL_POISSON = 0.34, 0.3
ONE_EDGE_HELD, BOTH_EDGES_HELD = 0.425, 4  # A long plate's buckling coefficients.
LARGER_END_MOMENT = "larger_moment"
_CRUMPLING = Line(StepKey.CRUMPLING_STRESS, "S_cr", STRESS, "Crumpling stress")


class Elasticity(NamedTuple):
    modulus: float
    poisson: float

    def state_modulus(self, pad: Pad) -> Quantity:
        line = Line("modulus", "E", STRESS, "Young’s modulus")
        return pad.quantities.get(line.key) or pad.state(line, self.modulus)


class Wall(NamedTuple):
    crumpling_stress: Quantity
    depth: Quantity  # Of the whole section, the way that end moments bend it.


def work_tube(pad: Pad, diameter: Quantity, thickness: Quantity, metal: Elasticity) -> Wall:
    pad.start("wall", "The thin wall")
    radius = pad.work(Line("wall_radius", "R", SIZE, "Mean radius"), (diameter - thickness) / 2)
    knock_down = pad.work(
        Line("knock_down", "γ", NUMBER, "Allowance for dents"),
        1 - 0.901 * (1 - apply("exp", apply("negate", sqrt(radius / thickness) / 16))),
        why="Real tubes crumple well under the theory’s stress. This fraction is NASA’s.",
    )
    stress = 0.605 * knock_down * metal.state_modulus(pad) * thickness / radius
    why = "At this stress the wall folds, as an empty can does underfoot."
    return Wall(pad.work(_CRUMPLING, stress, why=why), diameter)


def work_i_section(pad: Pad, sizes: Mapping[str, Quantity], metal: Elasticity) -> Wall:
    pad.start("wall", "The thin flanges and web")
    poisson = pad.state(Line("poisson", "ν", NUMBER, "Poisson’s ratio"), metal.poisson)
    stiffness = pad.work(
        Line("plate_stiffness", "E_plate", STRESS, "Stiffness as a plate"),
        constant(pi) ** 2 * metal.state_modulus(pad) / (12 * (1 - poisson**2)),
    )
    line = Line("outstand", "b_f", SIZE, "Half of a flange’s width")
    outstand = pad.work(line, sizes["d_t"] / 2)
    flange = pad.work(
        Line("flange_stress", "S_flange", STRESS, "Stress that ripples a flange"),
        ONE_EDGE_HELD * stiffness * (sizes["t_f"] / outstand) ** 2,
        why="Each half of a flange is held along one edge only.",
    )
    web = pad.work(
        Line("web_stress", "S_web", STRESS, "Stress that ripples the web"),
        BOTH_EDGES_HELD * stiffness * (sizes["t_web"] / sizes["d_web"]) ** 2,
        why="The flanges hold both of its edges.",
    )
    why = "Whichever ripples first sets the limit."
    return Wall(pad.work(_CRUMPLING, least(flange, web), why=why), sizes["d_w"])


def check_wall(pad: Pad, wall: Wall, section: Section) -> CheckResult:
    """Once the strut's own stress is worked."""
    pad.start("wall_comparison", "Does the wall hold?")
    spare = allowed = pad.work(
        Line("wall_allowed", "S_aw", STRESS, "Stress allowed in the wall"),
        wall.crumpling_stress / pad.quantities[StepKey.SAFETY_FACTOR],
    )
    stress = pad.quantities[StepKey.STRESS]
    if moment := pad.quantities.get(LARGER_END_MOMENT):
        bending = pad.work(
            Line("wall_bending", "S_M", STRESS, "Stress from the end moments"),
            moment * wall.depth / (2 * section.gross_area * section.axes[1].radius ** 2),
            why="They push one side of the section harder.",
        )
        stress = pad.work(
            Line("wall_stress", "S_w", STRESS, "Stress in the wall"), stress + bending
        )
        spare = allowed - least(bending, allowed)
    line = Line("wall_load", "P_w", FORCE, "Force that the wall allows")
    pad.work(line, spare * section.area)
    return steps.check_within(
        pad,
        CheckName.WALL,
        stress,
        allowed,
        subject="the stress",
        title="Is the stress within what the wall allows?",
        capacity_key=line.key,
    )
