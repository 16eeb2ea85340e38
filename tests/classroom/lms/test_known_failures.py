"""Failures that other tools have met with launches, deep links, roles and keys."""

import pytest

from classroom.models import Assignment, User
from tests.classroom import builders
from tests.classroom.lms.arriving import USE, assert_refused, open_copy
from tests.classroom.lms.conftest import every_system
from tests.classroom.lms.stand_in import Brightspace, Canvas
from tests.classroom.lms.steps import (
    arrive,
    launch,
    learner,
    new_browser,
    post,
    reply,
    signed,
    signed_in_as,
)
from tests.classroom.pages import Page


@every_system
@pytest.mark.parametrize("skew", [-60, -3, 1, 3, 60])
def test_a_clock_a_little_off_does_not_break_a_launch(lms, instructor, activity, teacher, skew):
    assert signed_in_as(launch(lms, instructor, activity, skew=skew)) == teacher.pk


def test_moodle_with_a_slow_clock_takes_a_deep_link(lms, instructor, lms_course, link):
    lms.skew = -5
    assert reply(lms, launch(lms, instructor, lms_course).press(USE))


@pytest.mark.parametrize("system", [Canvas])
def test_safari_losing_the_cookie_in_canvass_frame_stops_no_launch(
    lms, instructor, activity, teacher
):
    in_frame = {"Sec-Fetch-Dest": "iframe"}
    page = Page(post(new_browser(), lms.login(instructor, activity), headers=in_frame))
    (address,) = (attrs["href"] for tag, attrs in page.tags if tag == "a")
    tab = new_browser()  # It has none of the frame's cookies.
    assert signed_in_as(arrive(tab, lms.authorize(tab.get(address).url))) == teacher.pk


@pytest.mark.parametrize("system", [Canvas])
def test_safari_losing_the_cookie_in_canvass_frame_stops_no_deep_link(
    lms, instructor, lms_course, link
):
    page = arrive(new_browser(), signed(lms, instructor, lms_course, new_browser()))
    assert reply(lms, page.press(USE)).column


@pytest.mark.parametrize("system", [Brightspace])
def test_brightspace_gets_its_data_back_with_a_deep_link(lms, instructor, lms_course, link):
    page = launch(lms, instructor, lms_course).press(USE)
    assert [settings["data"] for _, settings in lms.pickers.values()]
    assert reply(lms, page) in lms_course.activities


@pytest.mark.parametrize("system", [Brightspace, Canvas])
def test_an_institutions_instructor_is_only_a_student_in_this_course(
    lms, lms_course, activity, course
):
    ines = learner(lms, lms_course, "Ines Duarte")
    lms.course("Another").enrol(ines, "teacher")
    assert_refused(launch(lms, ines, lms_course), "Only a teacher")
    user = User.objects.get(pk=signed_in_as(launch(lms, ines, activity)))
    assert (user.is_teacher, course.class_list().get().student) == (False, user)


@pytest.mark.parametrize("system", [Brightspace, Canvas])
def test_an_institutions_student_still_teaches_this_course(lms, instructor, activity, assignment):
    lms.course("Staff training").enrol(instructor, "student")
    assert launch(lms, instructor, activity).url == builders.url("assignment", assignment)


@every_system
def test_a_copy_of_a_copy_which_sends_a_list_of_ids_is_of_the_newest(lms, instructor, activity):
    launch(lms, instructor, activity)
    second = lms.copy(activity.course)
    open_copy(lms, instructor, second)
    builders.change(Assignment.objects.latest("pk"), instructions="As improved last year")
    open_copy(lms, instructor, lms.copy(second))
    assert Assignment.objects.filter(instructions="As improved last year").count() == 2


@every_system
def test_keys_are_not_fetched_under_a_librarys_user_agent(lms, instructor, activity, teacher):
    assert signed_in_as(launch(lms, instructor, activity)) == teacher.pk
    assert lms.calls("keys")[0].headers["User-Agent"].startswith("Telford/")


@pytest.mark.parametrize("system", [Brightspace])
def test_brightspaces_keys_with_no_alg_are_used(lms, instructor, activity, teacher):
    assert "alg" not in lms.keys.published()["keys"][0]
    assert signed_in_as(launch(lms, instructor, activity)) == teacher.pk
