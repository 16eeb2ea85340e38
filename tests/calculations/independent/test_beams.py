"""Beams against PyNite, which is told only the piece, its supports and its loads."""

from random import Random

import numpy as np
import pytest
from Pynite import FEModel3D

from calculations import solve
from tests.calculations.members import beam

pytestmark = pytest.mark.slow

# Pounds per cubic foot and Young's modulus, from the handout's Table 2.
WOODS = {"eastern-white-pine": (25, 1_240_000), "white-ash": (42, 1_740_000)}
# As parts of the span. A load exactly over a support would not enter the beam.
PLACES = (1e-7, 0.2, 0.4, 0.5, 0.75, 1 - 1e-7)
# PyNite's names for a load, its moment, its shear and its sag. The width lies along y.
DIRECTIONS = {"width": ("FY", "Mz", "Fy", "dy"), "thickness": ("FZ", "My", "Fz", "dz")}


def greatest_effects(wood, thickness, width, span, upright, spread, standing, has_weight):
    (density, modulus), (down, moment, shear, sag) = WOODS[wood], DIRECTIONS[upright]
    area, inertias = thickness * width, (width * thickness**3 / 12, thickness * width**3 / 12)
    model = FEModel3D()
    model.add_material("wood", modulus, modulus / 16, 0.3, density / 12**3)
    model.add_section("piece", area, *inertias, 1)
    for name, x in (("left", 0), ("right", span)):
        model.add_node(name, x, 0, 0)
        model.def_support(name, x == 0, True, True, x == 0)
    model.add_member("beam", "left", "right", "wood", "piece")
    model.add_member_dist_load("beam", down, -spread / span, -spread / span, case="spread")
    if has_weight:
        model.add_member_self_weight(down, -1, case="spread")
    for place in PLACES:
        model.add_member_pt_load("beam", down, -standing, place * span, case=str(place))
        model.add_load_combo(str(place), {"spread": 1, str(place): 1})
    model.analyze_linear(check_stability=False, sparse=False)

    def greatest(effect, direction):
        along = np.linspace(0, span, 11)
        return max(abs(effect(direction, x, case)) for case in model.load_combos for x in along)

    member = model.members["beam"]
    depth, inertia = (width, inertias[1]) if upright == "width" else (thickness, inertias[0])
    bending, shearing = greatest(member.moment, moment), greatest(member.shear, shear)
    above_middle = (area / 2) * (depth / 4)  # The first moment of half of the section.
    return {
        "moment": bending,
        "shear_force": shearing,
        "deflection": greatest(member.deflection, sag),
        "stress": bending * (depth / 2) / inertia,
        "shear_stress": shearing * above_middle / (inertia * area / depth),
    }


@pytest.mark.parametrize("upright", DIRECTIONS)
@pytest.mark.parametrize("has_weight", [False, True])
@pytest.mark.parametrize("share", [1, 0.25])
@pytest.mark.parametrize("people", [0, 2])
def test_a_beam_has_the_greatest_moment_shear_and_sag(upright, has_weight, share, people):
    random = Random(f"{upright} {has_weight} {share} {people}")
    wood, span = random.choice(list(WOODS)), random.uniform(18, 144)
    thickness, width = random.uniform(0.75, 3), random.uniform(3.5, 10)
    dead, crowd, person, per_foot = (random.uniform(5, 200) for _ in range(4))
    problem = beam(
        material=wood,
        thickness=thickness,
        width=width,
        length=f"{span} in",
        upright=upright,
        own_weight=has_weight,
    ) | {
        "subsystem": {"share": share},
        "dead": [{"force": dead}, {"line_load": per_foot, "length": f"{span} in"}],
        "live": [{"force": crowd, "spread_out": True}, *[{"force": person}] * people],
    }
    spread, standing = share * (dead + crowd + per_foot * span / 12), share * people * person
    expected = greatest_effects(wood, thickness, width, span, upright, spread, standing, has_weight)
    values = solve(problem).values
    assert {key: values[key] for key in expected} == pytest.approx(expected, rel=1e-6)
