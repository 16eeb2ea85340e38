"""A copied course gets a copy of the assignment, and never leads into the old class."""

import pytest

from classroom.lti.courses import unlink_course
from classroom.models import Activity, Assignment, Course, CourseLink
from tests.classroom import builders
from tests.classroom.builders import url
from tests.classroom.lms.arriving import (
    LINK_COURSE,
    NEW_TEACHER,
    NOT_READY,
    USE,
    choices_on,
    heading,
    open_copy,
    teaching,
)
from tests.classroom.lms.conftest import every_system
from tests.classroom.lms.steps import launch, learner, link_course, reply


@pytest.fixture
def copy(lms, lms_course, activity, instructor, assignment, worksheet):
    builders.change(assignment, instructions="Bring a ruler")
    launch(lms, instructor, activity)
    return lms.copy(lms_course, "Design, next year")


def newest():
    return Assignment.objects.latest("pk")


@every_system
def test_a_copy_is_not_ready_until_its_teacher_opens_it(lms, copy, course, author):
    repeating = learner(lms, copy, "Odalys Quillfeather", author)
    for person in (repeating, learner(lms, copy, "Amara Okafor")):
        assert heading(launch(lms, person, copy.activities[0])) == NOT_READY
    assert course.enrolments.count() == 1


@every_system
def test_a_copy_has_the_instructions_and_none_of_the_class(lms, copy, instructor, course, author):
    page, new = open_copy(lms, instructor, copy), newest()
    assert (page.url, new.course.name) == (url("assignment", new), "Design, next year")
    assert (new.instructions, new.course.enrolments.count()) == ("Bring a ruler", 0)
    page = launch(lms, learner(lms, copy, "Odalys Quillfeather", author), copy.activities[0])
    assert (page.url, page.fields["member.name"]) == (url("worksheet", new.worksheets.get()), "")
    assert new.activities.get().line_item_url == copy.activities[0].column.url


def test_the_original_still_opens_the_old_class(lms, copy, instructor, activity, assignment):
    open_copy(lms, instructor, copy)
    assert launch(lms, instructor, activity).url == url("assignment", assignment)
    assert assignment.activities.get().line_item_url == activity.column.url


def test_another_teacher_gets_the_copy_and_nothing_of_the_old_class(lms, copy, course):
    page = launch(lms, teaching(lms, copy, "Ines Duarte"), copy.activities[0]).press(NEW_TEACHER)
    page = page.press(LINK_COURSE).press(USE)
    assert (page.url, newest().instructions) == (url("assignment", newest()), "Bring a ruler")
    assert page.follow(url("course", course)).status == 404


@every_system
@pytest.mark.parametrize("is_linked", [True, False])
def test_the_old_class_cannot_be_chosen(lms, copy, instructor, link, course, is_linked):
    if not is_linked:
        link.delete()
    page = launch(lms, instructor, copy.activities[0])
    assert choices_on(page, "course") == ["new"]
    assert LINK_COURSE in page.press(LINK_COURSE, {"course": course.pk}).buttons
    assert not CourseLink.objects.filter(context_id=copy.id).exists()


def test_the_old_class_cannot_be_chosen_where_the_lms_tells_no_history(
    lms, lms_course, link, instructor
):
    reply(lms, launch(lms, instructor, lms_course).press(USE))
    copy = lms.copy(lms_course)
    copy.history.clear()
    link.delete()
    assert choices_on(launch(lms, instructor, copy.activities[0]), "course") == ["new"]


@every_system
def test_a_course_that_began_as_a_copy_can_be_linked_to_its_own_class_again(
    lms, lms_course, link, instructor, course
):
    lms_course.history = ["last-year"]
    activity = reply(lms, launch(lms, instructor, lms_course).press(USE))
    link.delete()
    page = launch(lms, instructor, activity).press(LINK_COURSE, {"course": course.pk})
    assert page.url == url("assignment", course.assignments.get())


def test_twin_activities_in_a_copy_share_one_assignment(lms, copy, instructor):
    open_copy(lms, instructor, copy)
    twin = lms.activity(copy, custom=copy.activities[0].custom)
    assert launch(lms, instructor, twin).url == url("assignment", newest())
    assert Assignment.objects.count() == 2


@every_system
def test_a_copy_of_a_copy_is_a_third_class(lms, copy, instructor):
    open_copy(lms, instructor, copy)
    third = lms.copy(copy, "Design, the year after")
    amara = learner(lms, third, "Amara Okafor")
    assert heading(launch(lms, amara, third.activities[0])) == NOT_READY
    open_copy(lms, instructor, third)
    launch(lms, amara, third.activities[0])
    sizes = [each.enrolments.count() for each in Course.objects.order_by("pk")]
    assert (sizes, Activity.objects.values("assignment").distinct().count()) == ([1, 0, 1], 3)


def test_a_copy_of_a_copy_that_nobody_opened_is_of_the_original(lms, copy, instructor):
    open_copy(lms, instructor, lms.copy(copy))
    assert (newest().instructions, Course.objects.count()) == ("Bring a ruler", 2)


def test_a_copy_of_a_copy_is_of_last_years_even_if_the_first_was_linked_since(
    lms, copy, lms_course, activity, platform, instructor, link, course
):
    open_copy(lms, instructor, copy)
    builders.change(newest(), instructions="Bring calipers")
    link.delete()
    link_course(platform, lms_course, course)
    launch(lms, instructor, activity)
    open_copy(lms, instructor, lms.copy(copy))
    assert newest().instructions == "Bring calipers"


def test_a_deep_link_in_a_copy_is_not_offered_the_old_class_once_that_is_unlinked(
    lms, lms_course, instructor, link, teacher
):
    unlink_course(link, teacher)
    assert choices_on(launch(lms, instructor, lms.copy(lms_course)), "course") == ["new"]
    assert str(link.course.pk) in choices_on(launch(lms, instructor, lms_course), "course")
