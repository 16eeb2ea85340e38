import pytest

from classroom.models import ClueRequest, Enrolment, Version
from tests.classroom.builders import COMPLETE, change, url
from tests.classroom.gradebook.test_exports import rows
from tests.classroom.pages import client_of, visit


def open_preview(teacher, assignment):
    return visit(teacher, url("assignment", assignment)).press("Open it as a student")


@pytest.mark.slow
def test_a_teachers_own_try_counts_nowhere(assignment, course, teacher, author):
    change(assignment, is_hidden=True)
    page = open_preview(teacher, assignment)
    assert "Ask for a clue" not in page.buttons
    page.response.client.post(f"{page.url}ask/", page.fields | COMPLETE)
    assert not ClueRequest.objects.exists()
    assert "You are seeing this as a student" in page.press("Hand in", COMPLETE).text

    assert "1 student ·" in visit(teacher, url("home")).text
    for name in ("assignment", "reteach", "extensions", "export-marks", "class-pdf"):
        text = visit(teacher, url(name, assignment)).text
        assert not [each for each in ("Pryce", "Tower post", "1 of 2", "to mark") if each in text]
    assert "Students (1)" in visit(teacher, url("course", course)).text
    exported = client_of(teacher).post(url("export-marks", assignment), {"format": "csv"})
    assert [row[2] for row in rows(exported)] == ["Username", author.username]
    assert visit(teacher, url("desk", Version.objects.get())).status == 404


def test_it_can_be_started_again(assignment, teacher):
    page = open_preview(teacher, assignment).press("Hand in", COMPLETE).press("Start again")
    assert (page.fields["member.name"], Version.objects.count()) == ("", 0)


def test_it_is_its_teachers_alone_and_ends_when_they_leave(assignment, course, teacher, co_teacher):
    page = open_preview(co_teacher, assignment)
    assert visit(teacher, page.url).status == 404
    visit(teacher, url("course", course)).press("Remove Tunde Okafor")
    co_teacher.refresh_from_db()  # They were signed out, and sign in again.
    assert visit(co_teacher, page.url).status == 404
    assert not Enrolment.objects.exists()
