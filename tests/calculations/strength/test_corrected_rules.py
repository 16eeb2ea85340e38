"""Members that the first release passed, or passed without a word."""

import re
from math import pi

import pytest

from calculations import solve
from calculations.render.result import to_result
from calculations.worked.sheet import AlertKind
from tests.calculations.members import beam
from tests.calculations.problems import column, errors_of, example
from tests.calculations.statics.structures import PRATT, TRIANGLE, loaded
from tests.calculations.strength.metals import F32, GIVEN, MP_PER_CM2, TUBE, metal, strut

BRIDGE = {"kind": "suspension", "span": 36, "sag": 3, "hanger_spacing": 2, "backstay_angle": 30}
HANGER, TOWER = (loaded(BRIDGE | {"part": part}, length=4) for part in ("hanger", "tower"))
CROWD, PERSON = {"live": [{"force": 900, "spread_out": True}]}, {"live": [{"force": 180}]}
ROD = {"shape": "rod", "diameter": 1}


def test_a_brace_under_a_free_top_is_no_clamp():
    values = solve(column("4 ft", thickness=3, width=3, length=8, ends="fixed-free")).values
    assert values["allowable_load"] == pytest.approx(1934.6, abs=0.05)


def test_a_hole_weakens_a_post():
    sheet = solve(column(length="20 in", hole_diameter=3.5))
    assert sheet.values["allowable_load"] == 480


@pytest.mark.parametrize("material", ["magnesium", F32])
def test_a_hole_weakens_a_metal_strut(material):
    whole, holed = (
        solve(metal(material, ROD, 10, **each)) for each in ({}, {"hole_diameter": 0.2})
    )
    assert holed.values["area"] == pytest.approx(pi / 4 - 0.2)
    assert holed.values["allowable_load"] < 0.8 * whole.values["allowable_load"]


def test_holes_in_a_strut_from_a_table_are_listed_as_not_checked():
    assert "The holes" in repr(solve(metal(F32, GIVEN, 40, hole_diameter=0.2)).not_checked)


@pytest.mark.parametrize("action", ["tension", "compression"])
@pytest.mark.parametrize(
    ("holes", "diameter", "is_tight"),
    [(1, "4/3", False), (1, 1.34, True), (2, 0.8, False), (2, 0.81, True)],
)
def test_a_hole_should_leave_its_own_diameter_on_each_side(action, holes, diameter, is_tight):
    sheet = solve(column(action=action, holes=holes, hole_diameter=diameter))
    assert sheet.has_alert(AlertKind.TIGHT_HOLE) == is_tight


@pytest.mark.parametrize(
    ("ends", "inches"), [("pinned-pinned", 144), ("fixed-fixed", 144), ("fixed-free", 374.4)]
)
def test_a_chord_can_bow_sideways_over_more_than_its_own_length(ends, inches):
    sheet = solve(loaded(PRATT, unbraced_thickness=12, ends=ends))
    assert sheet.values["length_across_thickness"] == pytest.approx(inches)
    assert sheet.verdict == "too-slender"


def test_a_chord_cannot_bow_over_more_than_the_span():
    assert solve(loaded(PRATT, unbraced_thickness=24)).values["slenderness"] == 144
    assert "24 ft" in errors_of(loaded(PRATT, unbraced_thickness=24.1))["member.unbraced_thickness"]


@pytest.mark.parametrize(
    ("problem", "margin"),
    [
        (column("72 in"), "2.74"),
        (column("40 in"), "5.53"),
        (column("24 in"), None),
        (column("72 in", safety_factor=2), None),
    ],
)
def test_a_margin_on_buckling_under_the_safety_factor_is_given(problem, margin):
    notes = [note for note in solve(problem).notes if "true margin" in note]
    assert [margin in note for note in notes] == [True] * bool(margin)


@pytest.mark.parametrize(
    ("material", "factor", "is_warned"),
    [
        ("white-ash", 5, False),
        ("white-ash", 4.9, True),
        ("magnesium", 1.5, False),
        ("magnesium", 1.4, True),
        ("St37", 1.2, False),
        ("St37", 1, True),
    ],
)
def test_a_safety_factor_under_half_of_the_usual_is_warned_of(material, factor, is_warned):
    sheet = solve(column("1 ft", 1, material=material, safety_factor=factor))
    assert ("safety factor" in repr(sheet.alerts)) == is_warned


@pytest.mark.parametrize(("ratio", "verdict"), [(150, "adequate"), (150.1, "too-slender")])
def test_a_magnesium_strut_has_a_limit_on_its_slenderness(ratio, verdict):
    assert solve(strut(ratio, "magnesium")).verdict == verdict


def test_the_sheet_says_why_f36_is_allowed_less_than_f32():
    weaker, stronger = (solve(strut(60, each)) for each in (F32, "AlZnMg1-F36"))
    assert stronger.values["allowable_load"] < weaker.values["allowable_load"]
    assert ["larger imperfection" in " ".join(s.notes) for s in (weaker, stronger)] == [False, True]


def test_the_margin_given_leads_to_eulers_load():
    sheet = solve(column())
    margin = re.search(r"true margin is ([\d.]+)", " ".join(sheet.notes))[1]
    assert float(margin) * sheet.values["allowable_load"] == pytest.approx(2266, rel=1e-3)


def test_a_brace_must_carry_two_per_cent_of_the_force():
    assert solve(column("2 ft", 3820.4)).values["brace_force"] == pytest.approx(76.4, abs=0.05)
    assert "brace_force" not in solve(column("10 ft", 3820.4)).steps


@pytest.mark.parametrize(
    ("problem", "inches"),
    [
        (column("2 ft", 3820.4), 0.046215),
        (column(force=3820.4, action="tension", hole_diameter=1), 0.046215),
        (metal("steel", ROD, 100, 1000, action="tension"), 1e5 / (pi / 4 * 30e6)),
        (metal("magnesium", ROD, 10, 1000), 1e4 / (pi / 4 * 6.5e6)),
        (metal(F32, ROD, 10, 1000), 1e4 / (pi / 4 * 680 * MP_PER_CM2)),
    ],
)
def test_the_change_of_length(problem, inches):
    assert solve(problem).values["stretch"] == pytest.approx(inches, rel=2e-5)


@pytest.mark.parametrize(
    ("problem", "names"),
    [
        (column(length=2, force=1), {"bearing"}),
        (column("2 ft", 1, thickness=1), {"bearing", "braces", "building-code"}),
        (column(force=1, action="tension", material="basswood"), {"joints", "building-code"}),
        (metal(F32, TUBE, 40), {"building-code"}),
        (example("tripod"), {"bearing", "joints"}),
        (
            loaded({"kind": "legs", "shape": "a-frame", "rise": 4, "spread": 3}),
            {"bearing", "joints", "sideways"},
        ),
        (loaded(PRATT | {"bar": "A-B"}), {"joints", "sideways"}),
        (loaded(TRIANGLE), {"joints", "bearing", "sideways", "moving-load"}),
    ],
)
def test_what_is_not_checked_is_named(problem, names):
    assert set(to_result(solve(problem))["not_checked"]) == names


@pytest.mark.parametrize(
    ("words", "listed", "not_listed"),
    [
        ("One person", HANGER | CROWD, HANGER | PERSON),
        ("One person", beam() | CROWD, beam()),
        (
            "More than its share",
            loaded({"share": 0.5}, length=4) | CROWD,
            loaded({}, length=4) | CROWD,
        ),
        ("If nothing holds its top", column(), column(ends="fixed-free")),
        ("If nothing holds its top", metal(F32, TUBE, 40), example("tripod")),
        ("no rolling saddle", TOWER, HANGER),
        (
            "two equal sets",
            HANGER | PERSON | {"subsystem": HANGER["subsystem"] | {"chains": 3}},
            HANGER | PERSON,
        ),
        ("between its joints", loaded(PRATT), loaded(PRATT | {"bar": "C-H"})),
    ],
)
def test_other_ways_that_it_could_break_are_listed_where_they_apply(words, listed, not_listed):
    assert [words in repr(solve(each).not_checked) for each in (listed, not_listed)] == [
        True,
        False,
    ]
