from datetime import UTC, datetime

import pytest

from classroom.workflow.hand_ins import hand_in
from classroom.workflow.standing import standing_of
from tests.classroom.builders import change, rewrite, url
from tests.classroom.pages import visit


def extend(teacher, worksheet, **typed):
    page = visit(teacher, url("extensions", worksheet.assignment))
    page = page.press("Set the due time", {"student": worksheet.enrolment_id} | typed)
    worksheet.refresh_from_db()
    return page


def set_due(assignment, *moment):
    assignment.due_at = datetime(*moment, tzinfo=UTC)
    assignment.save()


# Toronto's clocks go back on 1 November 2026, and forward on 14 March 2027.
@pytest.mark.parametrize(
    ("due", "extended"),
    [((2026, 10, 28, 22), (2026, 11, 4, 23)), ((2027, 3, 10, 23), (2027, 3, 17, 22))],
)
def test_six_pm_stays_six_pm_across_a_clock_change(assignment, worksheet, teacher, due, extended):
    set_due(assignment, *due)
    extend(teacher, worksheet, days="7")
    assert worksheet.due_at == datetime(*extended, tzinfo=UTC)
    assert "6:00 p.m." in visit(worksheet.enrolment.student, url("home")).text


def test_an_extension_decides_what_is_late_and_can_be_taken_back(assignment, worksheet, teacher):
    set_due(assignment, 2020, 1, 6, 14)
    extend(teacher, worksheet, until="2099-01-06T09:00")
    assert worksheet.due_at == datetime(2099, 1, 6, 14, tzinfo=UTC)
    hand_in(worksheet)
    assert not standing_of(worksheet).is_late
    extend(teacher, worksheet, days="0")
    assert standing_of(worksheet).is_late


@pytest.mark.parametrize(("due_on", "extra_days"), [(20, None), (6, 14)])
def test_an_extension_that_is_overtaken_takes_no_time_away(
    assignment, worksheet, teacher, due_on, extra_days
):
    set_due(assignment, 2020, 1, 6, 14)
    extend(teacher, worksheet, days="2")
    assert worksheet.due_at == datetime(2020, 1, 8, 14, tzinfo=UTC)
    set_due(assignment, 2020, 1, due_on, 14)
    change(worksheet.enrolment, extra_days=extra_days)
    worksheet.refresh_from_db()
    assert worksheet.due_at == datetime(2020, 1, 20, 14, tzinfo=UTC)
    rewrite(hand_in(worksheet), created_at=datetime(2020, 1, 15, tzinfo=UTC))
    assert not standing_of(worksheet).is_late


@pytest.mark.parametrize(
    ("typed", "error"),
    [
        ({}, "Give either"),
        ({"until": "2020-01-01T09:00"}, "must be later"),
        ({"until": "2099-03-08T02:30"}, "may not exist"),
    ],
)
def test_a_senseless_extension_is_refused(worksheet, teacher, typed, error):
    assert error in extend(teacher, worksheet, **typed).text
    assert worksheet.extended_to is None
