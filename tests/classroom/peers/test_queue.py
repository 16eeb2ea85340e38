from datetime import timedelta

import pytest
from django.utils import timezone

from classroom.peers import queue
from classroom.site.refusal import RefusalError
from classroom.workflow.hand_ins import hand_in
from tests.classroom.builders import (
    change,
    give,
    given_to,
    lapse,
    make_assignment,
    make_course,
    make_lease,
    make_student,
    make_worksheet,
    url,
)
from tests.classroom.pages import client_of, visit


def asking(assignment, username):
    worksheet = make_worksheet(assignment, make_student(assignment.course, username))
    queue.ask_for_clue(worksheet)
    return worksheet


@pytest.mark.parametrize("size", [2, 3, 5])
@pytest.mark.parametrize("order", [list, reversed])
def test_everyone_can_give_and_get_a_clue(assignment, size, order):
    sheets = [asking(assignment, f"s{number}") for number in range(size)]
    for sheet in order(sheets):
        assert give(queue.take_sheet(sheet)).request.version.worksheet != sheet
    # The last to ask may be left over. Anyone who has finished is offered their sheet.
    if assignment.clue_requests.queued().waiting().exists():
        helper = next(s for s in sheets if queue.open_to(s.enrolment.student, assignment))
        give(queue.take_sheet(helper))
    assert all(given_to(sheet).exists() for sheet in sheets)


def test_a_late_joiner_has_a_sheet_to_assess_and_finds_an_assessor(assignment):
    early = [asking(assignment, name) for name in ("ana", "ben")]
    for sheet in early:
        give(queue.take_sheet(sheet))
    late = asking(assignment, "cy")
    assert queue.take_sheet(late).request.version.worksheet in early
    assert "could use a clue" in visit(early[0].enrolment.student, url("home")).text
    assert queue.take_sheet(early[0]).request.version.worksheet == late


def test_one_must_ask_first_and_never_gets_ones_own(worksheet):
    with pytest.raises(RefusalError, match="Ask for your own"):
        queue.take_sheet(worksheet)
    assert queue.ask_for_clue(worksheet) == queue.ask_for_clue(worksheet)
    with pytest.raises(RefusalError, match="No sheet is waiting"):
        queue.take_sheet(worksheet)


def test_an_assessor_who_never_comes_holds_up_nobody(assignment, worksheet, assessor):
    held = make_lease(worksheet, assessor)
    assert hand_in(worksheet).number == 1
    ana, ben = asking(assignment, "ana"), asking(assignment, "ben")
    assert queue.take_sheet(ana).request != held.request
    lapse(held)
    assert queue.take_sheet(ben).request == held.request


def test_typing_holds_a_sheet_for_another_half_hour(worksheet, assessor):
    clue = make_lease(worksheet, assessor)
    page = visit(assessor, url("clue", clue))
    change(clue, held_until=timezone.now() + timedelta(minutes=1))
    before = timezone.now()
    assert page.autosave({"notes": "Tidy"}).status_code == 200
    clue.refresh_from_db()
    assert before <= clue.held_until - timedelta(minutes=30) <= timezone.now()


def test_typing_never_shortens_the_day_that_a_teacher_gave(worksheet, assessor):
    before = timezone.now()
    clue = make_lease(worksheet, assessor)
    assert visit(assessor, url("clue", clue)).autosave({"notes": "Tidy"}).status_code == 200
    clue.refresh_from_db()
    assert before <= clue.held_until - timedelta(hours=24) <= timezone.now()


def test_leaving_one_course_frees_no_sheet_in_another(course, worksheet, author, assessor, teacher):
    other = make_course(teacher)
    for student in (author, assessor):
        other.enrolments.create(student=student)
    here = make_lease(worksheet, assessor)
    elsewhere = make_lease(make_worksheet(make_assignment(other), author), assessor)
    client_of(teacher).post(url("remove-student", course.enrolments.get(student=assessor)))
    for clue in (here, elsewhere):
        clue.refresh_from_db()
    assert (here.is_held, elsewhere.is_held) == (False, True)


@pytest.mark.slow
def test_a_replaced_assessor_loses_nothing_they_had_typed(worksheet, assessor, classmate, teacher):
    first = make_lease(worksheet, assessor)
    page = visit(assessor, url("clue", first))
    manage = visit(teacher, url("clue-request", first.request))
    manage.press("Assign for 24 hours", {"assessor": classmate.pk})
    assert "sheet to assess" in visit(classmate, url("home")).text
    assert "sheet to assess" not in visit(assessor, url("home")).text
    page.press("Send the clue", {"notes": "Tidy", "text": "And in snow?"})
    assert given_to(worksheet).get().text == "And in snow?"


@pytest.mark.parametrize("text", ["", "1. Knots\n2. Snow", "x" * 401])
def test_exactly_one_short_clue_is_sent(worksheet, assessor, text):
    page = visit(assessor, url("clue", make_lease(worksheet, assessor)))
    page = page.press("Send the clue", {"notes": "Tidy", "text": text})
    assert (page.fields["notes"], page.fields["text"]) == ("Tidy", text)
    assert not given_to(worksheet).exists()


@pytest.mark.slow
def test_the_teacher_hides_a_reported_clue_and_writes_another(worksheet, author, assessor, teacher):
    clue = give(make_lease(worksheet, assessor), text="Give up")
    assert "Give up" in visit(author, url("worksheet", worksheet)).text
    visit(author, url("report-clue", clue)).press("Report it", {"report": "Unkind"})
    receipt = url("receipt", hand_in(worksheet))
    page = visit(teacher, url("clue-request", clue.request))
    assert "Unkind" in page.text
    page = page.press("Hide it from Odalys").press("Write the clue myself")
    page.press("Send the clue", {"notes": "Good start", "text": "And in snow?"})
    for where in (url("worksheet", worksheet), receipt):
        text = visit(author, where).text
        assert "And in snow?" in text
        assert "Give up" not in text


def test_a_clue_outlives_its_assessor_without_the_name(worksheet, author, assessor):
    clue = give(make_lease(worksheet, assessor))
    assessor.delete()
    text = visit(author, url("worksheet", worksheet)).text
    assert clue.text in text
    assert "A former classmate" in text
