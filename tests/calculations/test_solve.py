from copy import deepcopy

import pytest
from hypothesis import given, settings

from calculations import solve, to_html
from calculations.render.text import to_text
from calculations.solve import attempt
from tests.calculations.members import damaged_further_problems
from tests.calculations.problems import (
    any_json,
    column,
    damaged_problems,
    example,
    problems,
    repeatable,
)
from tests.calculations.render.sheets import assert_survives_json, descriptions
from tests.calculations.statics.structures import damaged_structures
from tests.calculations.strength.metals import damaged_metals, extreme_metals

# Each field's imperial unit in SI, from the definitions of the inch and the pound.
POUND = 0.45359237 * 9.80665
IN_SI = {
    **dict.fromkeys(["thickness", "width", "hole_diameter"], 25.4),
    **dict.fromkeys(["length", "unbraced_thickness", "unbraced_width"], 0.3048),
    **dict.fromkeys(["elastic_modulus", "crushing_strength"], POUND / 25.4**2),
    "force": POUND,
    "pressure": POUND / 0.3048**2 / 1000,
    "line_load": POUND / 0.3048 / 1000,
}


def in_si(table):
    if isinstance(table, list):
        return [in_si(row) for row in table]
    factors = IN_SI | ({"width": 0.3048} if "pressure" in table else {})
    return {key: value * factors[key] if key in factors else value for key, value in table.items()}


@pytest.mark.slow
@repeatable
@given(problems())
def test_imperial_and_si_input_agree(problem):
    imperial = solve(problem)
    si = solve({name: in_si(table) for name, table in problem.items()} | {"units": "si"})
    assert si.values == pytest.approx(imperial.values, rel=1e-9)
    assert (si.case, si.verdict) == (imperial.case, imperial.verdict)


@pytest.mark.slow
@settings(repeatable, max_examples=400)
@given(
    damaged_problems()
    | damaged_further_problems()
    | damaged_structures()
    | damaged_metals()
    | extreme_metals()
    | any_json
)
def test_anything_at_all_gives_a_sheet_that_can_be_shown_and_kept(typed):
    sheet, report, _ = attempt(typed)
    assert to_html(sheet).encode().startswith(b"<div")
    assert to_text(sheet).startswith(sheet.title)
    assert_survives_json(sheet)
    assert sheet.verdict is None or not (report.errors or report.missing)


@pytest.mark.parametrize("typed", ["", "what?"])
@pytest.mark.parametrize("key", ["thickness", "width", "length"])
@pytest.mark.parametrize(
    "whole",
    [example("tower-post"), column("2 ft", force=100), column("2 ft", 100, finish="dressed")],
)
def test_no_verdict_while_a_field_is_missing_or_wrong(whole, key, typed):
    problem = deepcopy(whole)
    problem["member"][key] = typed
    sheet, report, _ = attempt(problem)
    assert solve(whole).verdict == "adequate"
    assert sheet.verdict is None
    assert list(report.errors | report.missing) == [f"member.{key}"]


def test_a_sheet_goes_as_far_as_its_input_allows():
    sheet, report, _ = worked = attempt({"member": {"thickness": 2, "width": 4}})
    assert sheet.values["pass_one_load"] == 3840
    assert "allowable_load" not in sheet.values
    assert (report.errors, worked.still_needed) == ({}, ["the length", "at least one load"])


def test_a_dressed_size_waits_for_the_side_that_decides_it():
    assert "width" not in attempt({"member": {"width": 8, "finish": "dressed"}}).sheet.values


def test_a_tie_with_a_known_force_needs_no_length():
    sheet = solve(column(action="tension", length=None, force=100))
    assert sheet.verdict == "adequate"
    assert "= ?" not in to_text(sheet)


def test_a_short_column_with_an_unreadable_modulus_has_no_curve_to_describe():
    sheet = attempt(column("1 ft", force=100) | {"material": {"elastic_modulus": "?"}}).sheet
    assert (sheet.case, len(descriptions(sheet))) == (1, 1)


@pytest.mark.parametrize(
    ("member", "pounds"),
    [
        ({}, 25 * 8 / 144 * 10),
        # Water weighs 62.428 lb/ft³.
        ({"material": "steel"}, 7.84 * 62.428 * 8 / 144 * 10),
    ],
)
def test_a_tie_weighs_its_whole_section_though_holes_weaken_it(member, pounds):
    values = solve(column(action="tension", holes=2, hole_diameter=1, **member)).values
    assert (values["area"], values["own_weight"]) == pytest.approx((4, pounds), rel=1e-5)
