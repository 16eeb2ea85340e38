"""A launch's posts sent twice: one after the other, and at the same instant."""

from copy import deepcopy
from functools import partial

import pytest

from classroom.accounts.arrivals import Arrival
from classroom.models import Act, Assignment, Course, Identity, Launch, User
from classroom.people.teachers import accept_instructor
from tests.classroom.builders import PASSWORD
from tests.classroom.lms.arriving import LINK_COURSE, NEW_TEACHER, teaching
from tests.classroom.lms.steps import launch, learner, new_browser, post, reply, signed
from tests.classroom.test_races import at_once

racing = pytest.mark.django_db(transaction=True)


@pytest.fixture(params=["in turn", pytest.param("at once", marks=racing)])
def twice(request):
    """Posts a page's form twice, and follows the second answer, as a browser does."""

    def twice(page, **typed):
        browsers = [new_browser(), new_browser()]
        for each in browsers:
            each.cookies = deepcopy(page.response.client.cookies)
        posts = [partial(each.post, page.url, page.fields | typed) for each in browsers]
        answers = at_once(*posts) if request.param == "at once" else [each() for each in posts]
        assert all(each.status_code in (200, 302, 303) for each in answers)
        page.response.client.cookies = browsers[1].cookies
        return page.follow(answers[1].get("Location", page.url))

    return twice


def test_a_teacher_gets_one_account_course_and_assignment(lms, platform, lms_course, twice):
    page = launch(lms, teaching(lms, lms_course, "Ines Duarte"), lms_course)
    for step in ("new", "course", "assignment"):
        page = twice(page, step=step)
    assert reply(lms, page)
    assert [each.objects.count() for each in (User, Course, Assignment)] == [2, 1, 1]
    assert sorted(each.kind for each in Act.objects.all()) == ["arrived", "linked-course"]


def test_a_new_student_gets_one_account(lms, lms_course, activity, course, author, twice):
    twice(launch(lms, learner(lms, lms_course, "Amara Okafor"), activity), step="new")
    assert (User.objects.filter(first_name="Amara").count(), course.enrolments.count()) == (1, 2)


def test_an_account_is_linked_once(lms, lms_course, activity, author, twice):
    page = launch(lms, learner(lms, lms_course, "Odalys Quillfeather"), activity)
    twice(page, step="link", username=author.username, password=PASSWORD)
    assert (author.identities.count(), Act.objects.count()) == (1, 1)


def test_a_second_click_that_was_too_early_to_see_the_account_is_not_refused(platform):
    for _ in range(2):
        accept_instructor(Arrival("7", platform.pk, first_name="Ines"))
    assert (Identity.objects.count(), User.objects.count(), Act.objects.count()) == (1, 2, 1)


def test_two_teachers_who_link_at_once_share_the_course(lms, platform, lms_course):
    people = (teaching(lms, lms_course, name) for name in ("Ines Duarte", "Bo Li"))
    for page in [launch(lms, each, lms_course).press(NEW_TEACHER) for each in people]:
        page.press(LINK_COURSE)
    assert Course.objects.get().teachers.count() == 2


@racing
def test_a_signed_post_that_races_itself_is_spent_once(lms, instructor, activity):
    browsers = [new_browser() for _ in range(3)]
    form = signed(lms, instructor, activity, browsers[0])
    for each in browsers[1:]:
        each.cookies = deepcopy(browsers[0].cookies)
    answers = at_once(*(partial(post, each, form) for each in browsers))
    assert sorted(each.status_code for each in answers) == [303, 400, 400]
    assert (Launch.objects.count(), len(lms.calls("keys"))) == (1, 1)


@racing
def test_a_class_that_arrives_together_all_get_in(lms, lms_course, activity, course):
    people = [learner(lms, lms_course, f"{name} Lee") for name in ("Sam", "Sue", "Sol", "Sid")]
    pages = at_once(*(partial(launch, lms, each, activity) for each in people))
    assert len({each.url for each in pages if each.url.startswith("/worksheets/")}) == 4
    assert course.class_list().count() == 4
