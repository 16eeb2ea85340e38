"""A teacher picks or makes an assignment in the LMS's frame."""

from datetime import UTC, datetime

import jwt
import pytest
from django.utils import timezone

from classroom.models import Assignment, Course, Identity, User
from tests.classroom import builders
from tests.classroom.builders import PASSWORD, url
from tests.classroom.lms.arriving import (
    ASKED,
    USE,
    assert_not_opened,
    assert_refused,
    browser_of,
    choices_on,
    heading,
    link_as,
    teaching,
)
from tests.classroom.lms.conftest import every_system
from tests.classroom.lms.stand_in import DL
from tests.classroom.lms.steps import (
    arrive,
    launch,
    learner,
    new_browser,
    reply,
    signed,
    signed_in_as,
)


@pytest.fixture
def picker(lms, instructor, lms_course, link, assignment):
    return launch(lms, instructor, lms_course)


def asking(**settings):
    return lambda claims: claims[DL + "deep_linking_settings"].update(settings)


def claims_in(page):
    return jwt.decode(page.fields["JWT"], options={"verify_signature": False})


@every_system
def test_a_picked_assignment_becomes_an_activity_with_a_column(lms, lms_course, picker, assignment):
    activity = reply(lms, picker.press(USE, {"assignment": assignment.pk}))
    assert (activity.title, activity.column.maximum) == (assignment.title, 100)
    assert activity.column.resource_id
    page = launch(lms, learner(lms, lms_course, "Amara Okafor"), activity)
    assert page.url == url("worksheet", assignment.worksheets.get())


def test_a_new_assignment_is_due_by_the_courses_clock(lms, picker, course):
    typed = {"assignment": "new", "title": "Deck beam", "due_at": "2031-01-15T18:00"}
    assert reply(lms, picker.press(USE, typed)).title == "Deck beam"
    due_at = course.assignments.get(title="Deck beam").due_at
    assert due_at == datetime(2031, 1, 15, 23, tzinfo=UTC)  # Toronto is five hours behind.


@pytest.mark.parametrize(
    ("typed", "error"),
    [
        ({}, "Choose one."),
        ({"assignment": "new", "title": " "}, "Give the assignment a title."),
        ({"assignment": "new", "due_at": ""}, "Say when it is due."),
        ({"assignment": "new", "due_at": "soon"}, "Enter a valid"),
    ],
)
def test_an_unfinished_answer_makes_nothing(picker, typed, error):
    assert error in picker.press(USE, typed).text
    assert Assignment.objects.count() == 1


def test_only_ones_own_assignments_can_be_copied_and_none_borrowed(
    lms, instructor, lms_course, link, teacher, other_teacher, course
):
    own = builders.make_assignment(builders.make_course(teacher))
    others = builders.make_assignment(builders.make_course(other_teacher))
    builders.change(own, instructions="Bring a ruler")
    page = launch(lms, instructor, lms_course)
    assert choices_on(page, "assignment") == ["new", f"copy-{own.pk}"]
    for choice in (own.pk, others.pk, f"copy-{others.pk}"):
        assert "Choose again" in page.press(USE, {"assignment": choice}).text
    page.press(USE, {"assignment": f"copy-{own.pk}"})
    assert course.assignments.get().instructions == "Bring a ruler"


def test_an_assignment_deleted_meanwhile_is_asked_for_again(picker, assignment):
    pk = assignment.pk
    assignment.delete()
    assert "deleted since" in picker.press(USE, {"assignment": pk}).text


@every_system
def test_a_student_cannot_ask_for_a_deep_link(lms, lms_course, link, assignment):
    page = launch(lms, learner(lms, lms_course, "Amara Okafor"), lms_course)
    assert_refused(page, "Only a teacher")
    assert (assignment.title in page.text, User.objects.count()) == (False, 1)


def test_a_deep_link_signs_nobody_in_or_out(lms, instructor, lms_course, link, author):
    assert signed_in_as(launch(lms, instructor, lms_course).press(USE)) is None
    assert signed_in_as(launch(lms, instructor, lms_course, browser_of(author))) == author.pk


def test_whoever_is_signed_in_lends_a_deep_link_nothing(lms, platform, lms_course, teacher):
    page = launch(lms, teaching(lms, lms_course, "Ines Duarte"), lms_course, browser_of(teacher))
    assert (heading(page), Identity.objects.count()) == (ASKED, 0)


def test_a_teacher_links_their_account_in_the_frame(lms, instructor, lms_course, platform, teacher):
    page = link_as(launch(lms, instructor, lms_course), teacher)
    assert (heading(page), signed_in_as(page)) == ("Link Technological Design", None)
    assert teacher.identities.get().subject == instructor.sub


def test_with_no_cookie_no_password_is_taken(lms, instructor, lms_course, platform, teacher):
    page = arrive(new_browser(), signed(lms, instructor, lms_course, new_browser()))
    assert (heading(page), "password" in page.fields) == (ASKED, False)
    typed = {"step": "link", "username": teacher.username, "password": PASSWORD}
    page.response.client.post(page.url, typed)
    assert not teacher.identities.exists()


def test_a_request_works_once_even_with_no_cookie(lms, instructor, lms_course, link):
    form = signed(lms, instructor, lms_course, new_browser())
    assert USE in arrive(new_browser(), form).buttons
    assert_not_opened(arrive(new_browser(), form), "used before")


@pytest.mark.parametrize(
    "asked",
    [
        {"deep_link_return_url": None},
        {"deep_link_return_url": "javascript:alert(1)"},
        {"deep_link_return_url": "https://lms.example; script-src *"},
        {"accept_types": ["file"]},
        {"accept_types": "ltiResourceLink"},
    ],
)
def test_a_request_that_cannot_be_answered_is_refused(lms, instructor, lms_course, link, asked):
    assert_not_opened(launch(lms, instructor, lms_course, edit=asking(**asked)), "return")


@pytest.mark.parametrize("data", ["", " é\n\t ", "$Name", {"a": [1]}, 0])
def test_data_goes_back_exactly_as_it_came(lms, instructor, lms_course, link, data):
    page = launch(lms, instructor, lms_course, edit=asking(data=data)).press(USE)
    assert claims_in(page)[DL + "data"] == data


@pytest.mark.parametrize("targets", [["iframe"], ["iframe", "window"]])
def test_a_window_is_asked_for_only_where_it_is_offered(lms, instructor, lms_course, link, targets):
    edit = asking(accept_presentation_document_targets=targets)
    claims = claims_in(launch(lms, instructor, lms_course, edit=edit).press(USE))
    assert ("window" in claims[DL + "content_items"][0]) == ("window" in targets)
    assert DL + "data" not in claims


def test_moodles_deep_link_does_not_lose_the_class_lists_address(lms, instructor, activity, link):
    for where in (activity, activity.course):
        launch(lms, instructor, where)
    link.refresh_from_db()
    assert link.members_url == lms.roster_url(activity.course)


def test_an_archived_course_takes_no_new_activity(lms, instructor, lms_course, picker):
    Course.objects.update(archived_at=timezone.now())
    assert_refused(launch(lms, instructor, lms_course), "is archived")
    assert_refused(picker.press(USE, {"assignment": "new"}), "is archived")
    assert Assignment.objects.count() == 1
