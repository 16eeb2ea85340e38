import numpy as np
import pytest

from calculations import solve
from tests.calculations.problems import errors_of
from tests.calculations.strength.metals import F32, GIVEN, I_SECTION, TUBE, metal

CELLS = 1200


@pytest.mark.parametrize(
    ("section", "across", "along", "is_metal"),
    [
        ({"shape": "bar"}, 1, 3, lambda x, y: x == x),
        ({"shape": "rod", "diameter": 2}, 2, 2, lambda x, y: np.hypot(x, y) < 1),
        (TUBE, 2, 2, lambda x, y: abs(np.hypot(x, y) - 0.9375) < 0.0625),
        (I_SECTION, 4, 6, lambda x, y: (abs(x) < 0.1) | (abs(y) > 2.75)),
    ],
)
def test_properties_agree_with_counting_small_squares(section, across, along, is_metal):
    middles = (np.arange(CELLS) + 0.5) / CELLS - 0.5
    x, y = np.meshgrid(middles * across, middles * along)
    inside, cell = is_metal(x, y), across * along / CELLS**2
    sizes = {"thickness": across, "width": along} if section["shape"] == "bar" else {}
    values = solve(metal(F32, section, 10, **sizes)).values
    assert values["area"] == pytest.approx(inside.sum() * cell, rel=1e-3)
    for side, arms in (("thickness", x[inside]), ("width", y[inside])):
        radius, modulus = (
            values.get(name) or values[f"{name}_{side}"] for name in ("radius", "plastic_modulus")
        )
        assert radius == pytest.approx(np.sqrt(np.mean(arms**2)), rel=1e-3)
        assert modulus == pytest.approx(abs(arms).sum() * cell, rel=1e-3)


@pytest.mark.parametrize(
    ("section", "key", "reason"),
    [
        (TUBE | {"wall": 1}, "wall", "half the outside diameter"),
        (I_SECTION | {"flange_thickness": 3}, "flange_thickness", "half the depth"),
        (I_SECTION | {"web_thickness": 4}, "web_thickness", "less than the flange width"),
        (GIVEN | {"plastic_modulus": 5}, "plastic_modulus", "same direction"),
        ({"shape": "rod"}, "diameter", "Give the diameter"),
    ],
)
def test_a_section_that_cannot_exist_is_refused(section, key, reason):
    errors = errors_of(metal(F32, section, 10))
    assert list(errors) == [f"section.{key}"]
    assert reason in errors[f"section.{key}"]


def test_holes_take_their_width_of_wall_from_a_tube():
    values = solve(metal("steel", TUBE, 10, action="tension", holes=2, hole_diameter=0.5)).values
    assert values["gross_area"] - values["area"] == pytest.approx(0.125)


def test_holes_in_an_i_section_go_through_its_flanges():
    tie = metal("steel", I_SECTION, 10, action="tension", holes=4, hole_diameter=0.5)
    assert solve(tie).values["area"] == pytest.approx(3.1 - 4 * 0.5 * 0.25)


def test_holes_leave_a_ties_slenderness_as_it_was():
    tie = metal("magnesium", I_SECTION, 100, action="tension", holes=4, hole_diameter=0.5)
    # The weak way, I = (2 × 0.25 × 4³ + 5.5 × 0.2³) / 12 = 2.6703 in⁴, on the whole 3.1 in².
    assert solve(tie).values["slenderness"] == pytest.approx(100 / (2.6703 / 3.1) ** 0.5, rel=1e-4)
