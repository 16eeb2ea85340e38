from math import pi

import pytest
from hypothesis import given
from hypothesis import strategies as st

from calculations import solve
from calculations.strength.magnesium import collapse_stress, column_constant
from calculations.worked.quantity import constant
from tests.calculations.problems import errors_of, numbers, repeatable
from tests.calculations.strength.metals import metal, strut

UNIT_SECTION = {"shape": "given", "area": 1, "radius_of_gyration": 1}


def tie(slenderness, **loads):
    problem = metal("magnesium", UNIT_SECTION, slenderness, action="tension", own_weight=False)
    rows = {kind: [{"force": force}] for kind, force in loads.items()}
    problem["member"]["safety_factor"] = 2
    return problem | rows | {"subsystem": {}}


@pytest.mark.parametrize(
    ("slenderness", "stress"), [(10, 20_000), (40, 19_641), (60, 12_182), (100, 5499), (150, 2655)]
)
def test_the_column_formula(slenderness, stress):
    values = solve(strut(slenderness, "magnesium")).values
    assert values["collapse_stress"] == pytest.approx(stress, abs=0.6)
    assert values["allowable_stress"] == pytest.approx(stress / 3, abs=0.2)


def test_the_constant_is_interpolated():
    assert column_constant(24_000) == (47_000 + 68_800) / 2


def test_the_constant_is_that_of_table_vii():
    ksi = [8, 10, 12, 14, 16, 18, 20, 22, 26, 30, 34]
    printed = [14.1, 15.7, 17.9, 21.1, 25.5, 31.2, 38.5, 47.0, 68.8, 97.0, 129.0]
    assert [column_constant(1000 * each) / 1000 for each in ksi] == pytest.approx(printed)


@repeatable
@given(numbers(0.1, 1000), st.floats(8000, 34_000))
def test_a_column_weakens_smoothly_under_yield_and_euler(slenderness, strength):
    here, further = (
        collapse_stress(constant(slenderness * by), strength).known for by in (1, 1.0001)
    )
    assert here * 0.9997 < further <= here <= min(strength, pi**2 * 6.5e6 / slenderness**2)


@pytest.mark.parametrize("typed", ["7.9 ksi", "35 ksi", 20])
def test_a_yield_outside_the_table_is_refused_with_the_range(typed):
    errors = errors_of(strut(60, "magnesium") | {"material": {"compressive_yield": typed}})
    assert "8,000 psi to 34,000 psi" in errors["material.compressive_yield"].replace("\xa0", " ")


def test_a_tie_carries_strength_times_area_over_the_factor():
    problem = metal("magnesium", UNIT_SECTION | {"area": 2}, 100, action="tension")
    sheet = solve(problem | {"material": {"tensile_strength": "30 ksi"}})
    assert sheet.values["allowable_load"] == pytest.approx(20_000)


def test_only_dead_load_lets_a_tie_be_more_slender():
    seven_tons = 7 * 2240
    assert solve(tie(306, dead=seven_tons, live=900)).values["most_slender"] == pytest.approx(306.8)
    assert solve(tie(306, dead=seven_tons)).verdict == "adequate"
    assert solve(tie(307, dead=seven_tons)).verdict == "too-slender"
    assert solve(tie(151, live=seven_tons)).verdict == "too-slender"


def test_a_flat_tie_is_as_slender_as_its_thinner_side_makes_it():
    bar = metal("magnesium", {"shape": "bar"}, 30, action="tension", thickness=2, width=0.5)
    assert solve(bar).values["slenderness"] == pytest.approx(30 / 0.5 * 12**0.5)
