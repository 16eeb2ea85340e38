from math import pi

import pytest

from calculations import solve
from tests.calculations.strength.metals import F32, GIVEN, I_SECTION, MP_PER_CM2, TUBE, metal

CAN = {"shape": "tube", "diameter": 12, "wall": 0.01}


def test_a_thin_magnesium_tube_crumples_long_before_it_bows():
    sheet = solve(metal("magnesium", CAN, 48, 2400))
    assert sheet.values["crumpling_stress"] == pytest.approx(1929, abs=0.5)
    assert (sheet.verdict, sheet.governing.name) == ("overloaded", "wall")
    assert sheet.values["utilisation"] < 1
    assert sheet.values[sheet.capacity_key] == pytest.approx(1929 / 3 * pi * 0.1199, rel=1e-3)


@pytest.mark.parametrize(
    ("material", "section", "psi"),
    [
        ("magnesium", {"flange_width": 6, "flange_thickness": 0.1}, 2854),
        ("magnesium", {"depth": 5.5, "web_thickness": 0.1}, 9672),
        # The same flange, by each method's own modulus and Poisson's ratio.
        (F32, {"flange_width": 6, "flange_thickness": 0.1}, 2854 * 680 * MP_PER_CM2 / 6.5e6),
        (
            "St37",
            {"flange_width": 6, "flange_thickness": 0.1},
            0.425 * pi**2 * 2100 * MP_PER_CM2 / 10.92 / 900,
        ),
    ],
)
def test_an_i_section_ripples_at_its_flange_or_its_web(material, section, psi):
    values = solve(metal(material, I_SECTION | section, 20)).values
    assert values["crumpling_stress"] == pytest.approx(psi, rel=3e-4)


def test_end_moments_push_the_wall_too():
    problem = metal(F32, CAN, 48, 10)
    assert solve(problem).verdict == "adequate"
    sheet = solve(problem | {"aluminium": {"end_moments": [5000, 5000]}})
    section_modulus = pi * (12**4 - 11.98**4) / (32 * 12)
    assert sheet.values["wall_bending"] == pytest.approx(5000 / section_modulus)
    assert {each.name: each.holds for each in sheet.checks if each.utilisation} == {
        "compression": True,
        "wall": False,
    }


@pytest.mark.parametrize(
    "problem",
    [
        metal("magnesium", TUBE, 20, action="tension"),
        metal("magnesium", {"shape": "rod", "diameter": 2}, 20),
        metal("magnesium", GIVEN, 20),
    ],
)
def test_a_tie_a_solid_bar_and_an_unknown_shape_have_no_wall_check(problem):
    sheet = solve(problem)
    assert "wall" not in [check.name for check in sheet.checks]
    assert ("Thin walls" in repr(sheet.not_checked)) == (problem["section"] is GIVEN)


def test_a_tube_past_the_methods_range_is_allowed_nothing_by_its_wall():
    sheet = solve(metal(F32, {"shape": "tube", "diameter": 0.5, "wall": 0.1}, 120, 720))
    assert (sheet.verdict, sheet.utilisation) == ("too-slender", None)
    assert sheet.capacity_key not in sheet.values
