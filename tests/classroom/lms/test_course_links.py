"""Which course and assignment an activity opens."""

import pytest
from django.utils import timezone

from classroom.models import Act, Activity, AssignmentKey, Course, CourseLink, User
from classroom.privacy.erasing import erase_assignment, erase_course
from tests.classroom import builders
from tests.classroom.builders import url
from tests.classroom.lms.arriving import (
    LINK_COURSE,
    NEW_TEACHER,
    NOT_READY,
    USE,
    assert_refused,
    choices_on,
    heading,
    teaching,
)
from tests.classroom.lms.conftest import every_system
from tests.classroom.lms.steps import launch, learner, link_course, signed_in_as
from tests.classroom.pages import visit


@pytest.fixture
def unlinked(lms, platform, lms_course, instructor, teacher, course):
    """The page that asks the cast's teacher which course it is."""
    platform.identities.create(user=teacher, subject=instructor.sub)
    return launch(lms, instructor, lms_course)


@pytest.fixture
def odalys(lms, lms_course, platform, author):
    return learner(lms, lms_course, "Odalys Quillfeather", author)


def test_a_teacher_links_a_course_that_they_have(unlinked, lms_course, course):
    assert "Choose one." in unlinked.press(LINK_COURSE).text
    assert USE in unlinked.press(LINK_COURSE, {"course": course.pk}).buttons
    link = CourseLink.objects.get()
    assert (link.course, link.context_id, Course.objects.count()) == (course, lms_course.id, 1)
    assert Act.objects.get().kind == Act.Kind.LINKED_COURSE


def test_a_new_course_has_the_lmss_title_and_takes_no_code(unlinked, teacher):
    assert (
        "Give the course a name" in unlinked.press(LINK_COURSE, {"course": "new", "name": ""}).text
    )
    unlinked.press(LINK_COURSE, {"course": "new"})
    course = CourseLink.objects.get().course
    assert (course.name, course.is_open) == ("Technological Design", False)
    assert list(course.teachers.all()) == [teacher]


def test_only_ones_own_free_courses_can_be_linked(
    lms, platform, unlinked, teacher, other_teacher, course
):
    others, taken, over = (builders.make_course(each) for each in (other_teacher, teacher, teacher))
    link_course(platform, lms.course(), taken)
    builders.change(over, archived_at=timezone.now())
    assert choices_on(unlinked.follow(unlinked.url), "course") == [str(course.pk), "new"]
    for each in (others, taken, over):
        assert "Choose again" in unlinked.press(LINK_COURSE, {"course": each.pk}).text
    assert CourseLink.objects.count() == 1


def test_a_teacher_whose_only_course_was_linked_meanwhile_can_go_on(
    lms, platform, unlinked, course
):
    link_course(platform, lms.course(), course)
    page = unlinked.press(LINK_COURSE, {"course": course.pk})
    assert ("Choose again" in page.text, choices_on(page, "course")) == (True, ["new"])


def test_an_assignments_key_does_not_link_its_course(lms, platform, lms_course, assignment):
    activity = lms.activity(lms_course, custom={"assignment": AssignmentKey.of(assignment)})
    page = launch(lms, teaching(lms, lms_course, "Ines Duarte"), activity).press(NEW_TEACHER)
    assert "Choose again" in page.press(LINK_COURSE, {"course": assignment.course_id}).text
    assert not CourseLink.objects.exists()


@every_system
def test_before_the_course_is_linked_a_student_gets_no_account(lms, platform, lms_course):
    page = launch(lms, learner(lms, lms_course, "Amara Okafor"), lms.activity(lms_course))
    assert (heading(page), signed_in_as(page), User.objects.count()) == (NOT_READY, None, 1)


@every_system
@pytest.mark.parametrize("key", [None, "1", "$Custom.key", "f" * 32])
def test_an_activity_with_no_good_key_waits_for_its_teacher(
    lms, lms_course, link, instructor, odalys, worksheet, key
):
    activity = lms.activity(lms_course, custom={"assignment": key} if key else {})
    assert heading(launch(lms, odalys, activity)) == NOT_READY
    page = launch(lms, instructor, activity).press(USE, {"assignment": worksheet.assignment_id})
    assert page.url == launch(lms, instructor, activity).url
    assert launch(lms, odalys, activity).url == url("worksheet", worksheet)
    assert heading(launch(lms, odalys, lms.activity(lms_course))) == NOT_READY


def test_a_key_edited_to_another_classs_does_not_open_that_class(
    lms, activity, instructor, odalys, course, other_student
):
    theirs = builders.make_assignment(other_student.enrolments.get().course)
    launch(lms, odalys, activity)
    activity.custom["assignment"] = AssignmentKey.of(theirs)
    assert heading(launch(lms, odalys, activity)) == NOT_READY
    page = launch(lms, instructor, activity).press(USE)
    assert Activity.objects.get().assignment.course == course
    assert page.follow(url("assignment", theirs)).status == 404
    assert theirs.course.enrolments.count() == 1


def test_a_key_edited_within_the_course_is_followed(lms, activity, odalys, course):
    second = builders.make_assignment(course)
    launch(lms, odalys, activity)
    activity.custom["assignment"] = AssignmentKey.of(second)
    assert launch(lms, odalys, activity).url == url("worksheet", second.worksheets.get())
    assert Activity.objects.get().assignment == second


def test_a_deleted_assignment_can_be_replaced(
    lms, activity, instructor, odalys, assignment, course
):
    launch(lms, odalys, activity)
    erase_assignment(assignment)
    assert heading(launch(lms, odalys, activity)) == NOT_READY
    launch(lms, instructor, activity).press(USE)
    page = launch(lms, odalys, activity)
    assert page.url == url("worksheet", course.assignments.get().worksheets.get())


def test_after_its_course_is_deleted_an_activity_starts_again(lms, activity, instructor, course):
    launch(lms, instructor, activity)
    erase_course(course)
    page = launch(lms, instructor, activity).press(LINK_COURSE).press(USE)
    assert page.url == url("assignment", Course.objects.get().assignments.get())


def test_an_archived_course_takes_no_new_student_and_no_work(
    lms, lms_course, activity, instructor, odalys, course, author
):
    builders.change(course, archived_at=timezone.now())
    assert_refused(launch(lms, learner(lms, lms_course, "Amara Okafor"), activity), "is over")
    page = launch(lms, odalys, activity)
    assert (page.url, signed_in_as(page), User.objects.count()) == (url("home"), author.pk, 2)
    for each in (activity, lms.activity(lms_course)):
        assert "is archived. If Moodle" in launch(lms, instructor, each).text


def test_an_unlinked_course_is_closed_to_the_lms_until_it_is_linked_again(
    lms, activity, instructor, odalys, teacher, course, worksheet
):
    launch(lms, odalys, activity)
    page = visit(teacher, url("course", course))
    for _ in range(2):
        page.press("Unlink it")
    assert (Activity.objects.connected().count(), Act.objects.get().kind) == (
        0,
        Act.Kind.UNLINKED_COURSE,
    )
    assert heading(launch(lms, odalys, activity)) == NOT_READY
    launch(lms, instructor, activity).press(LINK_COURSE, {"course": course.pk})
    assert launch(lms, odalys, activity).url == url("worksheet", worksheet)
