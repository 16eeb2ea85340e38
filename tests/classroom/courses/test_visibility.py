"""Hiding, scheduling and deleting an assignment."""

import pytest

from classroom.models import Assignment, Mark, Worksheet
from tests.classroom import builders
from tests.classroom.builders import change, days_ago, url
from tests.classroom.pages import visit

NEXT_CENTURY = {"opens_at": "2100-01-04T09:00", "due_at": "2100-01-06T09:00"}


def save(teacher, assignment, **typed):
    return visit(teacher, url("edit-assignment", assignment)).press("Save", typed)


@pytest.mark.slow
@pytest.mark.parametrize(
    "typed", [{"visibility": "hidden"}, {"visibility": "scheduled"} | NEXT_CENTURY]
)
def test_students_cannot_reach_one_that_is_not_open(things, teacher, author, assessor, typed):
    told = save(teacher, things.assignment, **typed)
    assert "cannot see their work or any mark while it is hidden (Odalys Quillfeather)" in told.text
    assert things.assignment.title not in visit(author, url("home")).text
    closed = {
        "assignment": things.assignment,
        "worksheet": things.worksheet,
        "receipt": things.version,
        "hand-in-pdf": things.version,
        "report-clue": things.clue,
    }
    assert {visit(author, url(name, thing)).status for name, thing in closed.items()} == {404}
    assert visit(assessor, url("clue", things.clue)).status == 404
    save(teacher, things.assignment, visibility="open")
    assert things.assignment.title in visit(author, url("home")).text
    assert {visit(author, url(name, thing)).status for name, thing in closed.items()} == {200}


def test_a_students_own_data_does_not_name_one_that_they_have_never_seen(
    assignment, author, teacher
):
    change(assignment, is_hidden=True)
    visit(teacher, url("student-work", assignment, author.enrolments.get())).press(
        "Record as excused"
    )
    assert assignment.title not in visit(author, url("my-data")).text
    change(assignment, is_hidden=False)
    assert assignment.title in visit(author, url("my-data")).text


def test_a_scheduled_one_opens_by_itself(assignment, author):
    change(assignment, opens_at=days_ago(0.001))
    assert visit(author, url("assignment", assignment)).status == 200


@pytest.mark.parametrize(
    ("opens", "error"), [("", "Say when it opens"), ("2101-01-01T09:00", "before it is due")]
)
def test_a_senseless_opening_is_refused(assignment, teacher, opens, error):
    assert error in save(teacher, assignment, visibility="scheduled", opens_at=opens).text


def test_a_settings_page_left_open_does_not_undo_a_colleagues_change(assignment, teacher):
    stale = visit(teacher, url("edit-assignment", assignment))
    save(teacher, assignment, visibility="hidden")
    assert "While this page was open" in stale.press("Save", {"title": "Renamed"}).text
    assert Assignment.objects.get().is_hidden


def test_deleting_says_what_goes_and_needs_a_word(things, teacher, classmate):
    kept = builders.make_worksheet(builders.make_assignment(things.course), classmate)
    page = visit(teacher, url("delete-assignment", things.assignment))
    assert "1 draft, 1 hand-in, 1 photo, 1 clue, 1 unreleased mark." in page.text
    assert "nothing was deleted" in page.press("Delete it", {"confirm": "yes"}).text
    page.press("Delete it", {"confirm": "delete"})
    assert (list(Worksheet.objects.all()), Mark.objects.count()) == ([kept], 0)


def test_an_untouched_one_is_deleted_with_one_press_unless_work_has_come(
    assignment, teacher, author
):
    page = visit(teacher, url("delete-assignment", assignment))
    builders.retype(builders.make_worksheet(assignment, author), {"member.name": "Leg"})
    assert "1 draft" in page.press("Delete it").text
    Worksheet.objects.all().delete()
    page.press("Delete it")
    assert not Assignment.objects.exists()


def test_an_address_in_the_instructions_is_a_link(assignment, worksheet, author):
    change(assignment, instructions="See https://example.org/a?b=1&c=2. <b>javascript:alert(1)</b>")
    page = visit(author, url("worksheet", worksheet))
    outside = [a for tag, a in page.tags if tag == "a" and not a["href"].startswith(("/", "#"))]
    assert outside == [
        {"href": "https://example.org/a?b=1&c=2", "target": "_blank", "rel": "noreferrer"}
    ]
    assert "&lt;b&gt;javascript" in page.html
