from math import pi, sqrt

import pytest
from hypothesis import given
from hypothesis import strategies as st

from calculations import solve
from calculations.strength.alloys import ALLOYS, collapse_stress
from calculations.worked.quantity import constant
from tests.calculations.problems import errors_of, numbers, repeatable
from tests.calculations.strength.metals import (
    CM,
    F32,
    I_SECTION,
    MP,
    MP_PER_CM2,
    TUBE,
    metal,
    strut,
)

# Yield and modulus in Mp/cm², μ, n, and the divisors of the tuned imperfection.
PAPER = {
    "AlZnMg1-F36": (2.9, 680, 0.85, 4, (120, 240)),
    F32: (2.7, 680, 0.85, 4, (120,)),
    "AlMgMn-F20": (1.1, 600, 0.8, 5, (200,)),
    "AlMg3-F18": (0.8, 550, 0.75, 5, ()),
    "AlMg3-F23": (1.5, 650, 0.85, 5, ()),
    "AlMg4.5Mn": (1.7, 650, 0.85, 4.5, ()),
}
MOMENTS = ["20 Mp·cm", "10 Mp·cm"]


def by_bisection(material, slenderness, first, second):
    """The factored collapse load in Mp, straight from (a), (b), (c) and the end section."""
    stress, modulus, mu, n, divisors = PAPER[material]
    squash, euler, plastic = 20 * stress, 20 * pi**2 * modulus / slenderness**2, 72 * stress
    tuned = sum((slenderness / each) ** power for each in divisors for power in (2, 3))
    bow = 4 * (tuned or 1 / 20 + slenderness / 500)
    from_ends = 1.5 * first * max(0.4, 0.6 + 0.4 * second / first) if first else 0

    def holds(load):
        bending = (from_ends + load * bow) / ((1 - load / euler) * plastic)
        psi = 1 + (n - 1) / 2 * (1 - mu) * squash / (euler - load)
        by_a, by_b = (load / squash + bending) / mu, psi * load / squash + bending
        used = by_a if (n + 1) / 2 * load / euler > 1 else by_b
        return max(used, load / squash + 1.5 * first / plastic) <= 1

    low, high = 0, euler
    for _ in range(70):
        middle = (low + high) / 2
        low, high = (middle, high) if holds(middle) else (low, middle)
    return low


@pytest.mark.parametrize(
    ("material", "kind", "unit", "stresses"),
    [
        (F32, "tuned", 1, [2.4890, 1.7840, 1.1217, 0.4436, 0.1919]),
        (F32, "omega", 1, [2.3312, 1.8273, 1.3559, 0.6045, 0.2820]),
        ("St37", "tuned", 2.4, [0.9890, 0.9512, 0.8702, 0.6269, 0.3277]),
    ],
)
def test_collapse_stresses(material, kind, unit, stresses):
    sheets = [solve(strut(at, material, imperfection=kind)) for at in (20, 40, 60, 100, 150)]
    found = [sheet.values["collapse_stress"] / MP_PER_CM2 / unit for sheet in sheets]
    assert found == pytest.approx(stresses, abs=6e-5)


def test_the_member_with_end_moments():
    light, heavy = (solve(strut(60, force=load * MP, end_moments=MOMENTS)) for load in (8, 12))
    assert light.values["euler_load"] / MP == pytest.approx(37.285, abs=5e-4)
    assert light.values["factored_moment"] / (MP * CM) == pytest.approx(42)
    assert light.values["strut.ψ"] == pytest.approx(1.4805, abs=5e-5)
    assert light.values["utilisation"] == pytest.approx(0.661, abs=5e-4)
    for sheet, formula, used in ((light, "b", 0.6476), (heavy, "a", 0.9889)):
        assert (sheet.steps["formula"].chosen, sheet.verdict) == (formula, "adequate")
        assert sheet.values["interaction"] == pytest.approx(used, abs=5e-5)


@pytest.mark.slow
@repeatable
@given(st.sampled_from(list(PAPER)), numbers(1, 249), st.integers(0, 60), st.floats(-1, 1))
def test_the_closed_form_agrees_with_bisection(material, slenderness, first, ratio):
    second = first * round(ratio, 3)
    sheet = solve(strut(slenderness, material, end_moments=[second * MP * CM, first * MP * CM]))
    expected = by_bisection(material, slenderness, first, second)
    assert sheet.values["collapse_stress"] / MP_PER_CM2 * 20 == pytest.approx(expected, abs=1e-8)


@pytest.mark.parametrize("material", ALLOYS)
def test_capacity_falls_smoothly_under_yield_and_euler(material):
    alloy = ALLOYS[material]
    for kind in ("tuned", "omega") if alloy.tuning else ("omega",):
        before = collapse_stress(alloy, kind, 0.9, constant(0.25)).known
        for slenderness in (step / 2 for step in range(1, 501)):
            stress = collapse_stress(alloy, kind, 0.9, constant(slenderness)).known
            assert 0.98 * before < stress < before
            assert stress < min(alloy.yield_stress, pi**2 * alloy.modulus / slenderness**2)
            before = stress


def test_st_37_is_within_4_per_cent_of_eurocode_curve_a():
    for slenderness in range(10, 251, 5):
        relative = slenderness / (pi * sqrt(2100 / 2.4))
        phi = (1 + 0.21 * (relative - 0.2) + relative**2) / 2
        curve_a = min(1, 1 / (phi + sqrt(phi**2 - relative**2)))
        found = solve(strut(slenderness, "St37")).values["collapse_stress"] / MP_PER_CM2 / 2.4
        assert found == pytest.approx(curve_a, rel=0.04)


@pytest.mark.parametrize("times", [1, 1.01, 100])
def test_a_force_past_eulers_load_fails_before_the_formulae(times):
    euler = solve(strut(100)).values["euler_load"]
    sheet = solve(strut(100, force=times * euler / 1.5))
    assert sheet.verdict == "overloaded"
    assert "interaction" not in sheet.values


@pytest.mark.parametrize("force", [0, 1])
def test_moments_alone_can_overload(force):
    sheet = solve(strut(20, force=force, end_moments=["130 Mp·cm", "-130 Mp·cm"]))
    assert (sheet.verdict, sheet.values["allowable_load"]) == ("overloaded", 0)


@pytest.mark.parametrize("sides", [(1, 3), (3, 1)])
def test_end_moments_act_the_stiff_way(sides):
    bar = metal(F32, {"shape": "bar"}, 20, thickness=sides[0], width=sides[1])
    values = solve(bar | {"aluminium": {"end_moments": [9000, 9000]}}).values
    plastic_moment = 2.7 * MP_PER_CM2 * 1 * 3**2 / 4
    assert values["strut.r_M"] == pytest.approx(1.5 * 9000 / plastic_moment)


def test_sway_sets_the_moment_factor_and_a_free_end_asks_for_it():
    assert solve(strut(60, end_moments=MOMENTS, sway=True)).values["moment_factor"] == 0.85
    problem = strut(60, end_moments=MOMENTS)
    problem["member"]["ends"] = "fixed-free"
    assert "can sway" in solve(problem).alerts[0].text


def test_the_omega_method_keeps_its_margin_on_euler():
    values = solve(strut(200, imperfection="omega")).values
    assert values["allowable_load"] == pytest.approx(values["euler_load"] / 2.5)


@pytest.mark.parametrize("kind", ["tuned", "omega"])
def test_omega_is_a_stubs_allowable_stress_over_the_struts(kind):
    stub, long = (solve(strut(at, imperfection=kind)).values for at in (0.01, 100))
    ratio = stub["allowable_stress"] / long["allowable_stress"]
    assert (stub["omega"], long["omega"]) == pytest.approx((1, ratio), rel=1e-4)


def test_an_i_section_twists_and_tips_at_the_classical_loads():
    values = solve(metal(F32, I_SECTION, 100)).values
    modulus, weak, strong, area = 680 * MP_PER_CM2, 2.670333, 19.315167, 3.1
    stiffness = modulus * (0.056333 / 2.6 + pi**2 * weak * 5.75**2 / 4 / 100**2)
    assert values["twisting_load"] == pytest.approx(stiffness * area / (weak + strong), rel=1e-4)
    tipping = pi / 100 * sqrt(modulus * weak * stiffness)
    assert values["moment_capacity"] == pytest.approx(tipping, rel=1e-4)


def test_twisting_governs_an_i_section_that_is_braced_only_the_weak_way():
    values = solve(metal(F32, I_SECTION, 100, unbraced_thickness="10 in")).values
    assert values["critical_load"] == values["twisting_load"] < values["euler_load"]
    assert 1.5 * values["allowable_load"] < values["twisting_load"]


def test_past_250_there_is_a_range_and_no_capacity():
    sheet = solve(strut(250.1))
    assert sheet.verdict == "too-slender"
    assert "from 0 to 250" in sheet.steps["slenderness_check"].why
    assert not {"collapse_stress", "allowable_load"} & sheet.values.keys()


def test_ties_are_allowed_yield_over_the_factor():
    for material, stress in ((F32, 1.8 * MP_PER_CM2), ("steel", 15_000)):
        sheet = solve(metal(material, TUBE, 1000, action="tension"))
        assert sheet.values["allowable_stress"] == pytest.approx(stress)


def test_only_a_solid_steel_strut_is_warned_of():
    assert "solid" in solve(metal("St37", {"shape": "rod", "diameter": 2}, 40)).alerts[0].text
    assert solve(metal("St37", TUBE, 40)).alerts == ()


@pytest.mark.parametrize(
    ("problem", "path"),
    [
        (strut(60, "AlMg3-F18", imperfection="tuned"), "aluminium.imperfection"),
        (strut(60, end_moments=[1]), "aluminium.end_moments"),
        (strut(60, end_moments=[1, "2 lb"]), "aluminium.end_moments"),
        (metal("steel", TUBE, 40), "member.material"),
    ],
)
def test_refusals(problem, path):
    assert list(errors_of(problem)) == [path]
