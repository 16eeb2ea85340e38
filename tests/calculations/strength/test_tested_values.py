"""A class's own means, in place of Table 2's."""

import pytest

from calculations.answers.judging import judge
from calculations.render.text import to_text
from calculations.solve import attempt

PINE = "eastern-white-pine"
TESTED = {PINE: {"crushing_strength": 4000.0, "elastic_modulus": 1e6}}
# Short enough for Case One, so it may carry its area times its strength over 10.
POST = {"thickness": 2, "width": 4, "length": "1 ft", "own_weight": False}


def worked(member=None, tested=TESTED, **material):
    problem = {"member": POST | (member or {}), "live": [{"force": 100}], "material": material}
    return attempt(problem, tested)


@pytest.mark.parametrize(
    ("typed", "allowed", "source"),
    [
        ("", 3200, "Eastern white pine, from the class’s tests."),
        ("default", 3200, "Eastern white pine, from the class’s tests."),
        ("the class's tests", 3200, "Eastern white pine, from the class’s tests."),
        ("from table 2", 3840, "Eastern white pine, from Table 2."),
        ("5000", 4000, "From your own tests."),
    ],
)
def test_a_step_says_where_its_value_came_from(typed, allowed, source):
    sheet = worked(crushing_strength=typed).sheet
    assert sheet.values[sheet.capacity_key] == pytest.approx(allowed)
    assert sheet.steps["material.crushing_strength"].why.endswith(source)


def test_a_property_that_was_not_tested_is_still_the_tables():
    step = worked({"action": "tension"}).sheet.steps["material.rupture_strength"]
    assert step.value == 8600
    assert step.why.endswith("from Table 2.")


def test_another_wood_is_worked_as_if_nothing_had_been_tested():
    ash = {"material": "white-ash"}
    assert worked(ash).sheet == worked(ash, None).sheet


def test_a_beams_sag_names_the_modulus_that_it_used():
    beam = {"action": "bending", "length": "3 ft"}
    assert worked(beam).sheet.steps["deflection"].why.startswith("The class’s modulus")
    assert worked(beam, None).sheet.steps["deflection"].why.startswith("Table 2’s modulus")


def test_a_problem_cannot_claim_them_for_itself():
    assert "tested" in attempt({"member": POST, "tested": TESTED}).report.errors


@pytest.mark.parametrize(
    ("key", "answer"),
    # K is 0.671 √(E / S): with the table's modulus, its strength, or both.
    [("K", 37.36), ("K", 30.63), ("K", 34.10), ("allowable_stress", 480)],
)
def test_taking_the_handouts_figure_is_a_mistake_with_a_name(key, answer):
    sheet = worked().sheet
    assert judge(sheet, {key: answer})[key] == ("wrong", "table-for-tested")


def test_the_figure_that_was_replaced_is_never_shown():
    assert "4,800" in to_text(worked(tested=None).sheet)
    assert "4,800" not in to_text(worked().sheet)
