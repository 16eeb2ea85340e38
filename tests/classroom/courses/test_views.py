from datetime import UTC, datetime

import pytest

from tests.classroom.builders import make_mark, url
from tests.classroom.pages import visit


def test_a_new_assignment_is_the_handouts(teacher, course):
    visit(teacher, url("new-assignment", course)).press("Set the assignment")
    assignment = course.assignments.get()
    assert assignment.safety_factors == {"eastern-white-pine": 10}
    assert [row["points"] for row in assignment.rubric] == [20, 25, 20, 20, 15]
    due, made = (at.astimezone(course.zone) for at in (assignment.due_at, assignment.created_at))
    assert (due.date() - made.date()).days == 2


@pytest.mark.parametrize(("month", "utc_hour", "zone"), [(1, 23, "EST"), (7, 22, "EDT")])
def test_due_times_are_on_the_courses_clock(teacher, author, assignment, month, utc_hour, zone):
    where, typed = url("edit-assignment", assignment), f"2030-0{month}-15T18:00"
    visit(teacher, where).press("Save", {"due_at": typed})
    assignment.refresh_from_db()
    assert assignment.due_at == datetime(2030, month, 15, utc_hour, tzinfo=UTC)
    assert visit(teacher, where).fields["due_at"] == typed
    assert f"6:00 p.m. {zone}" in visit(author, url("home")).text


@pytest.mark.parametrize("typed", ["7,5", " 7.5\u00a0", "7 1/2"])
def test_a_pasted_safety_factor_is_read(teacher, assignment, typed):
    visit(teacher, url("edit-assignment", assignment)).press("Save", {"safety_factor": typed})
    assignment.refresh_from_db()
    assert assignment.safety_factors == {"eastern-white-pine": 7.5}


def test_a_rubric_must_add_up_and_changes_no_mark_already_made(teacher, assignment, worksheet):
    mark = make_mark(worksheet, teacher)
    page = visit(teacher, url("edit-rubric", assignment))
    page = page.press("Save the rubric", {"form-4-title": ""})
    assert "add up to 85" in page.text
    page.press("Save the rubric", {"form-0-points": "35"})
    assignment.refresh_from_db()
    mark.refresh_from_db()
    assert [row["points"] for row in assignment.rubric] == [35, 25, 20, 20]
    assert [row["points"] for row in mark.rubric] == [20, 25, 20, 20, 15]
