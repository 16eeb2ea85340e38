"""What the class page and the desk say of each mark's sending."""

from functools import partial

import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext
from django.utils import timezone

from classroom.lti.outbox import send_due
from classroom.models import Activity, Platform
from classroom.workflow.releases import return_for_revision
from tests.classroom import builders
from tests.classroom.builders import url
from tests.classroom.lms.conftest import every_system
from tests.classroom.lms.stand_in import faults
from tests.classroom.pages import Page, client_of, visit


def taking_back(book, pupil):
    """The message alone, since the desk below it says much the same."""
    page = book.desk(pupil).press("Take back the release")
    return page.text.partition("The release is taken back. ")[2].partition("<")[0]


def test_until_an_activity_is_opened_the_page_says_that_no_marks_go(link, assignment, teacher):
    page = visit(teacher, url("assignment", assignment))
    assert "No marks go to Moodle from this assignment yet." in page.text


def test_the_page_follows_a_mark_from_marking_to_the_gradebook(book):
    amara = book.marked()
    page = book.page()
    assert page.text_of(".outbox") == "Marks go to Moodle when you release them."
    assert "here and in Moodle" in page.text
    page = page.press("Release 1 mark")
    assert page.text_of(".outbox") == "0 of 1 released mark sent to Moodle. 1 on the way."
    assert page.text_of(".sending") == "Waiting to go to Moodle."
    assert "Sent to Moodle." not in book.desk(amara).text
    book.later()
    assert book.page().text_of(".sending") == "Sent to Moodle."
    assert "Sent to Moodle." in book.desk(amara).text


def test_each_student_has_their_own_outcome_and_the_counts_agree(book, lms, lms_course):
    book.sent("Amara Okafor")
    book.take_back(book.sent("Ben Singh", "70"))
    book.released("Caro Diaz", is_linked=False)
    lms_course.unenrol(book.released("Dev Patel").person)
    lms.override(book.activity.column, book.released("Eli Roth").person, 91)
    book.marked("Fay Wong")
    book.later()
    page = book.page()
    summary = page.text_of(".outbox")
    assert "2 of 4 released marks sent to Moodle. 1 refused." in summary
    assert "Moodle kept its own mark for 1. 1 not linked" in summary
    assert "1 there, but not released here." in summary
    outcomes = {
        "Amara": "Sent to Moodle.",
        "Ben": "Moodle still has 70.",
        "Caro": "Not sent: they are not linked to Moodle yet.",
        "Dev": "Moodle refused it",
        "Eli": "Sent, but Moodle kept 91.",
    }
    rows = page.text.split("<tr")
    for name, outcome in outcomes.items():
        assert [name in row for row in rows if outcome in row and "<td" in row] == [True]
    assert page.html.count('class="sending') == 5


@every_system
def test_a_teacher_who_takes_back_a_release_is_told_that_the_lms_still_has_it(book):
    assert taking_back(book, book.sent()) == (
        f"The student sees no mark now. {book.name} still has 80. "
        "Telford never erases a mark, and is not told if you do."
    )


@pytest.mark.parametrize("status", [None, 400, 409, 429])
def test_the_lms_is_not_said_to_have_a_mark_that_it_never_took(book, lms, status):
    amara = book.released()
    if status:
        lms.fail("score", faults.status(status))
        book.later()
    assert taking_back(book, amara) == "The student sees no mark now."


@pytest.mark.parametrize("fault", [faults.lost_answer(), faults.status(504)])
def test_the_lms_may_have_a_mark_whose_answer_never_came(book, lms, fault):
    amara = book.released()
    lms.fail("score", fault)
    lms.fail("score", faults.status(429))
    book.later()
    book.later()
    assert "Moodle may have 80." in taking_back(book, amara)


def test_a_change_that_was_refused_leaves_the_earlier_total_there(book, lms):
    amara = book.sent()
    book.edit(amara, "85")
    lms.fail("score", faults.status(400))
    book.later()
    assert book.page().text_of(".sending").endswith("(400). Moodle still has 80.")
    assert "Moodle still has 80." in taking_back(book, amara)


def test_a_change_that_may_not_have_arrived_leaves_some_mark_there_for_certain(book, lms):
    amara = book.sent()
    book.edit(amara, "85")
    lms.go_down()
    book.later()
    assert "Moodle still has a mark, perhaps 85." in taking_back(book, amara)


def test_taking_back_a_revisions_mark_says_what_the_lms_has_meanwhile(book, teacher):
    amara = book.pupil()
    return_for_revision(builders.make_released(amara.worksheet, teacher, "2"), teacher)
    builders.retype(amara.worksheet, {"member.name": "Revised post"})
    builders.make_released(amara.worksheet, teacher, "4")
    book.later()
    assert taking_back(book, amara) == (
        "The student sees 64.5, from version 1. Moodle still has 90.5. "
        "That stays until the earlier mark is sent."
    )


def test_a_disconnected_lms_still_has_the_mark_that_is_taken_back(book):
    amara = book.sent()
    Platform.objects.update(is_connected=False)
    assert "Moodle still has 80." in taking_back(book, amara)


def test_a_polling_page_learns_of_each_change_and_of_no_other(book, lms, teacher, monkeypatch):
    moment = timezone.now().replace(second=0)
    monkeypatch.setattr(timezone, "now", lambda: moment)  # The page also renews each minute.
    client, address = client_of(teacher), url("assignment", book.assignment)

    def poll(since):
        response = client.get(address, {"since": since})
        assert response.status_code == 200
        page = Page(response)
        (state,) = (attrs["data-state"] for _, attrs in page.tags if "data-state" in attrs)
        assert client.get(address, {"since": state}).status_code == 204
        return state, page.text_of(".outbox")

    book.released()
    state, said = poll("nothing")
    assert "1 on the way" in said
    lms.fail("score", faults.status(503))
    book.later()
    state, said = poll(state)
    assert "Moodle answered with error 503." in said
    book.later()
    assert "1 of 1 released mark sent" in poll(state)[1]


def test_sending_again_does_not_wait_out_the_outage(book, lms):
    amara = book.released()
    lms.fail("score", faults.status(503, 600))
    book.later()
    assert "1 on the way" in book.page().press("Send those again").text
    send_due()
    assert book[amara].score == 80


def test_sending_all_again_sends_nothing_that_was_taken_back(book):
    book.sent()
    book.take_back(book.sent("Ben Singh", "70"))
    book.page().press("Send all again")
    book.later()
    assert book.posts == [80, 70, 80]
    assert "Moodle still has 70." in book.page().text


def test_an_activity_is_reached_only_through_its_own_assignment(book, other_teacher):
    theirs = builders.make_assignment(builders.make_course(other_teacher))
    form = {"activity": Activity.objects.get().pk, "forget": ""}
    client = client_of(other_teacher)
    assert client.post(url("send-marks", theirs), form).status_code == 302
    assert client.post(url("send-marks", book.assignment), form).status_code == 404
    assert Activity.objects.exists()


@pytest.mark.slow
def test_pages_and_a_round_with_one_mark_cost_as_many_queries_for_any_class(book, teacher):
    client, amara = client_of(teacher), book.sent()

    def counts(total):
        book.edit(amara, total)
        pages = url("assignment", book.assignment), url("desk", amara.mark.version)
        found = []
        for act in (book.later, *(partial(client.get, each) for each in pages)):
            with CaptureQueriesContext(connection) as queries:
                act()
            found.append(len(queries))
        return found

    book.sent("Ben Singh")
    small = counts("81")
    for number in range(12):
        book.released(f"Pupil N{number}", is_linked=number % 2)
    book.later()
    assert counts("82") == small
