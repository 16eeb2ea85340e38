import pytest
from hypothesis import given

from calculations import solve
from tests.calculations.problems import column, errors_of, example, numbers, problems, repeatable


@pytest.mark.parametrize(
    ("problem", "slenderness", "case", "stress", "load"),
    [
        (example("case-one"), 6, 1, 480, 7680),
        (example("case-two"), 12, 2, 477.55, 3820.4),
        (column("24 in", finish="dressed"), 16, 2, 472.25, 2479.3),
        (example("case-three"), 36, 3, 287.04, 1148.1),
        (column(), 60, 3, 103.33, 826.7),
        (example("tie"), None, None, 860, 6020),
    ],
)
def test_check_values(problem, slenderness, case, stress, load):
    sheet = solve(problem)
    assert (sheet.values.get("slenderness"), sheet.case) == (slenderness, case)
    assert sheet.values["allowable_stress"] == pytest.approx(stress, abs=0.005)
    assert sheet.values["allowable_load"] == pytest.approx(load, abs=0.05)


def test_pass_one_and_k_of_the_handouts_column():
    values = solve(example("case-two")).values
    assert (values["basic_stress"], values["pass_one_load"]) == (480, 3840)
    assert values["K"] == pytest.approx(34.105, abs=0.0005)


@pytest.mark.parametrize(
    ("member", "slenderness", "case"),
    [
        ({"thickness": "1.2 in", "length": "1.1 ft"}, 11, 1),
        ({"length": "22.002 in"}, 11.001, 2),
        ({"length": "68.2 in"}, 34.1, 2),
        ({"length": "68.22 in"}, 34.11, 3),
        ({"unbraced_thickness": "1 ft"}, 30, 2),
    ],
)
def test_which_case_governs(member, slenderness, case):
    sheet = solve(column(**member))
    assert (sheet.values["slenderness"], sheet.case) == (pytest.approx(slenderness), case)


@pytest.mark.parametrize(("length", "case", "stress"), [("12 in", 1, 480), ("20 in", 3, 144)])
def test_case_three_comes_first_where_k_is_under_11(length, case, stress):
    sheet = solve(column(length=length) | {"material": {"elastic_modulus": 48_000}})
    assert sheet.values["K"] == pytest.approx(6.71)
    assert (sheet.case, sheet.values["allowable_stress"]) == (case, pytest.approx(stress))


@pytest.mark.parametrize(
    ("problem", "verdict"),
    [
        (column(), "too-slender"),
        (column(force=1e6), "too-slender"),
        (column(length="100 in", force=1), "adequate"),
        (column(action="tension", force=1), "adequate"),
        (column("1 ft"), None),
        (column("1 ft", force=3840), "adequate"),
        (column("1 ft", force=3840.001), "overloaded"),
    ],
)
def test_verdict(problem, verdict):
    assert solve(problem).verdict == verdict


@pytest.mark.parametrize(
    ("ends", "braced", "inches"),
    [
        ("pinned-pinned", None, 120),
        ("fixed-pinned", None, 96),
        ("fixed-fixed", None, 78),
        ("fixed-free", None, 252),
        ("fixed-fixed", "2 ft", 24),
        ("fixed-fixed", "9 ft", 78),
        ("fixed-free", "2 ft", 62.4),
    ],
)
def test_end_conditions(ends, braced, inches):
    assert solve(column(braced, ends=ends)).values["slenderness"] == pytest.approx(inches / 2)


@pytest.mark.parametrize(
    ("member", "area"),
    [
        ({"holes": 2, "hole_diameter": "3/4"}, 5),
        ({"hole_diameter": 1}, 6),
        ({"holes": 0, "hole_diameter": 1}, 8),
        ({"hole_diameter": "1/2", "finish": "dressed"}, 4.5),
        ({"hole_diameter": 1, "action": "compression"}, 6),
    ],
)
def test_holes_weaken_a_tie_and_a_post(member, area):
    assert solve(column(**{"action": "tension"} | member)).values["area"] == area


@pytest.mark.parametrize(
    "member",
    [{"holes": 1}, {"holes": 2, "hole_diameter": 2}, {"hole_diameter": 3.6, "finish": "dressed"}],
)
def test_holes_need_a_diameter_that_leaves_some_wood(member):
    assert list(errors_of(column(action="tension", **member))) == ["member.hole_diameter"]


@pytest.mark.parametrize(
    ("words", "applies", "does_not"),
    [
        ("3,816 lb", "case-two", "case-one"),
        ("2.74", "case-three", "case-two"),
        ("less tension", "tie", "case-two"),
    ],
)
def test_a_note_appears_only_where_it_applies(words, applies, does_not):
    assert words in " ".join(solve(example(applies)).notes)
    assert words not in " ".join(solve(example(does_not)).notes)


@pytest.mark.slow
@repeatable
@given(problems(), numbers(1, 4))
def test_capacity_never_rises_with_length(problem, stretch):
    member = problem["member"]
    lengths = {"length", "unbraced_thickness", "unbraced_width"} & member.keys()
    longer = problem | {"member": member | {key: member[key] * stretch for key in lengths}}
    before, after = (solve(each).values["allowable_load"] for each in (problem, longer))
    assert after <= before * (1 + 1e-12)


@pytest.mark.slow
@repeatable
@given(problems())
def test_a_brace_never_weakens_a_member(problem):
    bare = {key: value for key, value in problem["member"].items() if "unbraced" not in key}
    without = solve(problem | {"member": bare}).values["allowable_load"]
    assert solve(problem).values["allowable_load"] >= without * (1 - 1e-12)
