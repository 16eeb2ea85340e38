import re
from dataclasses import replace
from itertools import combinations

import pytest

from calculations import solve, to_html
from calculations.answers.concealing import conceal, questions
from calculations.answers.judging import judge
from calculations.render.figures import picture_of
from calculations.worked.digits import format_number
from calculations.worked.sheet import Alert, AlertKind, Verdict
from tests.calculations.problems import column, example


def wording(problem, closed):
    """The sheet with its numbers blanked."""
    return re.sub(r"<mn>[^<]*</mn>", "#", to_html(conceal(solve(problem), closed)))


def test_a_closed_case_cannot_be_told_from_the_shape_of_the_sheet():
    problems = [column(braced=f"{inches} in", force=3000) for inches in (20, 40, 90)]
    assert [solve(problem).case for problem in problems] == [1, 2, 3]
    assert len({wording(problem, set()) for problem in problems}) == 3
    others = ["area", "slenderness", "K", "allowable_stress", "allowable_load"]
    for count in range(len(others) + 1):
        for closed in combinations(others, count):
            assert len({wording(problem, {"case", *closed}) for problem in problems}) == 1, closed


def test_a_strut_past_its_critical_load_looks_like_one_that_holds():
    strut = example("aluminium-strut")
    problems = [strut | {"live": [{"force": force}]} for force in (10, 900_000)]
    assert len({wording(problem, set()) for problem in problems}) == 2
    assert len({wording(problem, {"allowable_load"}) for problem in problems}) == 1


def test_an_open_step_shows_the_working_that_it_shares_with_a_closed_one():
    sheet = conceal(solve(column(finish="dressed")), {"slenderness"})
    assert (sheet.values["thickness"], sheet.values["area"]) == (1.5, 5.25)


def test_a_zero_force_bar_is_explained_and_not_asked_for():
    problem = example("pratt-truss")
    sheet = solve(problem | {"subsystem": problem["subsystem"] | {"bar": "D-J"}})
    assert sheet.values["member_force"] == 0
    assert "member_force" in questions(solve(problem))
    assert "member_force" not in questions(sheet)
    assert conceal(sheet, {"area"}).alerts == sheet.alerts != ()
    assert judge(sheet, {"member_force": 0})["member_force"].status == "right"


def test_warnings_about_the_input_stay_and_one_about_the_result_waits():
    bar = column(material="St37", length="2 ft", ends="fixed-free", force=10)
    sheet = solve(bar | {"aluminium": {"end_moments": [50, 20]}})
    assert len(conceal(sheet, {"area"}).alerts) == 2
    failing = solve(column(action="tension", force=6800, grade="no-3"))
    assert failing.alerts
    assert conceal(failing, {"area"}).alerts == ()


def test_what_is_concealed_does_not_depend_on_how_it_is_worded():
    sheet = solve(example("menai-tower") | {"member": column("2 ft", action="tension")["member"]})
    (about_input,) = (alert for alert in sheet.alerts if alert.kind == "input")
    alerts = (about_input._replace(text="x"), Alert(about_input.text, AlertKind.RESULT))
    reworded = conceal(replace(sheet, alerts=alerts, notes=sheet.notes[::-1]), {"area"})
    assert reworded.alerts == alerts[:1]
    assert reworded.notes == conceal(sheet, {"area"}).notes == sheet.notes[-1:]


@pytest.mark.parametrize("name", ["tower-post", "tripod", "menai-tower", "aluminium-strut"])
def test_no_closed_value_or_outcome_is_left_anywhere_on_the_sheet(name):
    problem = example(name)
    problem["live"] = [{"force": 123.45, "count": 3}]
    sheet = solve(problem)
    outcomes = {"stress", "utilisation", "load_check"}
    assert outcomes <= sheet.steps.keys()
    assert sheet.verdict.label in to_html(sheet)
    for key in ("live_load", "member_force", "allowable_stress", "allowable_load"):
        # As for a student, every later step is closed too.
        asked = list(questions(sheet))
        concealed = conceal(sheet, set(asked[asked.index(key) :]))
        words = (picture_of(figure, sheet.units).describe() for figure in concealed.figures)
        page = to_html(concealed) + " ".join(words)
        digits = {format_number(sheet.values[key], count) for count in (4, 5)}
        assert any(each in to_html(sheet) for each in digits)
        assert not any(each in page for each in digits)
        assert (concealed.verdict, concealed.checks, concealed.governing) == (None, (), None)
        assert not any(verdict.label in page for verdict in Verdict)
        assert not outcomes & concealed.steps.keys()


def test_a_magnesium_ties_dead_force_waits_for_the_steps_that_it_would_give_away():
    tie = column(action="tension", material="magnesium", own_weight=False)
    sheet = solve(tie | {"dead": [{"force": 500}]})
    assert sheet.values["dead_force"] == sheet.values["member_force"]
    assert "dead_force" not in conceal(sheet, {"member_force"}).values
