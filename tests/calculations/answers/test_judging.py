from math import isclose
from random import Random

import pytest

from calculations import ProblemError, solve
from calculations.answers.concealing import questions
from calculations.answers.judging import judge, judge_problem
from calculations.answers.mistakes import MISTAKES
from tests.calculations.answers import further_checks
from tests.calculations.answers.by_hand import members, work
from tests.calculations.problems import column

RIGHT, CARRIED, UNEXPLAINED = ("right", None), ("carried", None), ("wrong", None)
HANDOUT = column(braced="2 ft")


@pytest.fixture(scope="module")
def sheets():
    return [(member, solve(member.problem)) for member in members(100)]


def true_answers(sheet):
    return {key: sheet.values.get(key, sheet.case) for key in questions(sheet)}


def test_the_handouts_rounded_numbers_are_right():
    answers = {"slenderness": 12, "K": 34, "case": 2, "allowable_stress": 477}
    assert set(judge(solve(HANDOUT), answers | {"allowable_load": 3816}).values()) == {RIGHT}


@pytest.mark.parametrize(("key", "value"), [("allowable_stress", 480), ("allowable_load", 3840)])
def test_pass_one_is_not_right_though_it_is_within_one_per_cent(key, value):
    judged = judge(solve(HANDOUT), {"slenderness": 12, "case": 2, key: value})
    assert judged[key] == ("wrong", "pass-one-only")


@pytest.mark.parametrize(
    ("times", "judgement"),
    [(0.989, UNEXPLAINED), (0.991, RIGHT), (1.009, RIGHT), (1.011, UNEXPLAINED)],
)
def test_an_answer_is_right_within_one_per_cent_and_no_further(times, judgement):
    assert judge(solve(HANDOUT), {"area": 8 * times}) == {"area": judgement}


def test_two_mistakes_that_give_one_number_are_not_guessed_between():
    # The stronger direction gives 24 / 4, and feet for inches gives 6 / 1.
    problem = column(thickness=1, length="6 ft", unbraced_width="2 ft")
    assert judge(solve(problem), {"slenderness": 6}) == {"slenderness": UNEXPLAINED}


def test_a_mistake_with_no_name_is_carried_too():
    judged = judge(solve(HANDOUT), {"area": 7, "allowable_load": 7 * 477.55})
    assert judged == {"area": UNEXPLAINED, "allowable_load": CARRIED}


def test_rounding_is_not_carried():
    # Each is 0.9% over the last, so the load is 1.8% over the truth.
    judged = judge(solve(HANDOUT), {"area": 8 * 1.009, "allowable_load": 3820.4 * 1.018})
    assert judged == {"area": RIGHT, "allowable_load": UNEXPLAINED}


@pytest.mark.slow
def test_true_values_are_always_right(sheets):
    for member, sheet in sheets:
        assert set(judge(sheet, true_answers(sheet) | work(member)).values()) == {RIGHT}


@pytest.mark.slow
@pytest.mark.parametrize(
    "mistake",
    # The last needs a class's values, and is tested with those.
    [each for each in MISTAKES if each not in (*further_checks.MISTAKES, "table-for-tested")],
)
def test_a_mistake_is_named_at_its_step_and_costs_once(sheets, mistake):
    made = 0
    for member, sheet in sheets:
        true, answers = work(member), work(member, mistake)
        changed = [key for key in true if not isclose(true[key], answers[key])]
        # Under a free top, two mistakes can both leave the other direction's slenderness.
        if changed and answers != work(member, "brace-as-clamp"):
            made += 1
            judged = judge(sheet, answers)
            assert judged.pop(changed[0]) == ("wrong", mistake), member.problem
            assert set(judged.values()) <= {RIGHT, CARRIED}, member.problem
    assert made >= 5


@pytest.mark.parametrize("mistake", further_checks.MISTAKES)
def test_a_mistake_in_a_further_check_is_named(mistake):
    problem, key, right, wrong = further_checks.MISTAKES[mistake]
    sheet = solve(problem)
    assert key in questions(sheet)
    assert judge(sheet, true_answers(sheet) | {key: right})[key] == RIGHT
    assert judge(sheet, true_answers(sheet) | {key: wrong})[key] == ("wrong", mistake)


def test_spreading_the_load_is_named_though_it_reverses_the_bar():
    judged = judge(solve(further_checks.diagonal()), {"member_force": 46 * 2**0.5})
    assert judged == {"member_force": ("wrong", "standing-load-spread")}


def test_a_beam_laid_the_wrong_way_costs_once():
    answers = {"stress": 6 * 1755 / (4 * 2**2), "deflection": 0.058423}
    judged = judge(solve(further_checks.BEAM), answers)
    assert judged == {"stress": ("wrong", "wrong-way-up"), "deflection": CARRIED}


@pytest.mark.parametrize(
    ("force", "key", "typed", "status"),
    [
        (1202.8, "member_force", "1.20e3", "right"),
        (1249, "member_force", "1.2 kip", "right"),
        (1249, "member_force", "1,200", "wrong"),
        (1249, "member_force", "1 kip", "wrong"),
        (180, "utilisation", "4.7%", "right"),
        (55, "utilisation", 0.014, "right"),
        (55, "utilisation", "0.0140", "wrong"),
        (1, "allowable_stress", "480", "wrong"),
        (1, "allowable_stress", 500, "wrong"),
        (1, "allowable_stress", "478 psi", "right"),
        (1, "allowable_stress", "3.3 MPa", "right"),
    ],
)
def test_the_true_value_rounded_to_the_figures_typed_is_right(force, key, typed, status):
    problem = column("2 ft", force) | {"answers": {key: typed}}
    assert judge_problem(problem, solve(problem))[key].status == status


@pytest.mark.slow
def test_a_random_wrong_number_is_seldom_given_a_mistake(sheets):
    """Each is from a tenth to ten times the true value, evenly in its logarithm."""
    random, judged = Random(6), []
    for _, sheet in sheets:
        true = true_answers(sheet)
        for key in (key for key in true if key != "case"):
            for _ in range(2):
                judged.append(judge(sheet, {key: true[key] * 10 ** random.uniform(-1, 1)})[key])
    wrong = [each for each in judged if each.status == "wrong"]
    named = sum(each.mistake is not None for each in wrong)
    print(f"{named} of {len(wrong)} wrong numbers were given a mistake")
    assert len(wrong) > 1000
    assert named / len(wrong) < 0.05


@pytest.mark.parametrize("answers", [{"K": 34}, {"case": 4}, {"area": "8 lb"}, {"colour": 1}])
def test_an_answer_that_the_sheet_cannot_have_is_refused(answers):
    problem = column(action="tension") | {"answers": answers}
    with pytest.raises(ProblemError) as refusal:
        judge_problem(problem, solve(problem))
    assert list(refusal.value.errors) == [f"answers.{key}" for key in answers]


@pytest.mark.parametrize("typed", [-500, "-500 lb", "500 lb (C)"])
def test_a_file_may_mark_a_push_but_not_call_a_pull_one(typed):
    loads = {"live": [{"force": 500}], "answers": {"member_force": typed}}
    post, tie = (column(own_weight=False, action=a) | loads for a in ("compression", "tension"))
    assert judge_problem(post, solve(post)) == {"member_force": RIGHT}
    with pytest.raises(ProblemError, match=r"answers\.member_force"):
        judge_problem(tie, solve(tie))


def test_a_long_columns_slenderness_left_unsquared_is_named():
    judged = judge(solve(column("3 ft", thickness=1)), {"allowable_stress": 0.3 * 1.24e6 / 36})
    assert judged == {"allowable_stress": ("wrong", "power-left-out")}
