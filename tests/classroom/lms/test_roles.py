"""A role is worked out at every launch, and holds for one course."""

import pytest
from django.utils import timezone

from classroom.models import Act, Enrolment, Identity, SiteSettings, User, Worksheet
from classroom.people import teachers
from tests.classroom import builders
from tests.classroom.builders import url
from tests.classroom.lms.arriving import (
    ASKED,
    NEW_TEACHER,
    NOT_READY,
    assert_refused,
    heading,
    link_as,
    teaching,
)
from tests.classroom.lms.conftest import every_system
from tests.classroom.lms.stand_in import DROP, LTI, Brightspace, Canvas, Moodle
from tests.classroom.lms.stand_in.names import INSTITUTION, MEMBERSHIP, SYSTEM
from tests.classroom.lms.steps import launch, learner, link_course, place, signed_in_as
from tests.classroom.pages import visit


@pytest.fixture
def tunde(lms, lms_course, platform, other_teacher):
    """An instructor of the LMS's course, linked to a teacher who is not the owner."""
    person = teaching(lms, lms_course, "Tunde Okafor")
    platform.identities.create(user=other_teacher, subject=person.sub)
    return person


@every_system
def test_a_new_instructor_teaches_that_course_and_no_other(
    lms, lms_course, activity, teacher, course, assignment
):
    another = builders.make_course(teacher)
    page = launch(lms, teaching(lms, lms_course, "Ines Duarte"), activity).press(NEW_TEACHER)
    ines = User.objects.get(pk=signed_in_as(page))
    assert (page.url, list(ines.courses_taught.all())) == (url("assignment", assignment), [course])
    assert (ines.is_owner, ines.has_usable_password()) == (False, False)
    assert page.follow(url("course", another)).status == page.follow(url("owner")).status == 404
    assert {each.kind for each in Act.objects.filter(actor=ines)} == {"arrived", "arrived-to"}


def test_the_owners_name_and_an_administrators_role_do_not_make_the_owner(lms, activity, teacher):
    page = launch(lms, lms.person("Morgan Pryce", administrator=True), activity)
    assert signed_in_as(page.press(NEW_TEACHER)) not in (None, teacher.pk)
    assert User.objects.get(is_owner=True) == teacher


def test_a_teacher_links_their_account_by_its_password(lms, lms_course, activity, other_teacher):
    page = launch(lms, teaching(lms, lms_course, "Tunde Okafor"), activity)
    assert heading(page) == ASKED
    assert signed_in_as(link_as(page, other_teacher)) == other_teacher.pk
    assert (User.objects.count(), other_teacher.courses_taught.count()) == (2, 1)


def test_a_teacher_whose_name_is_withheld_is_asked_for_it(lms, lms_course, activity):
    lms.privacy = "anonymous"
    page = launch(lms, teaching(lms, lms_course, "Ines Duarte"), activity).press(NEW_TEACHER)
    assert User.objects.count() == 1
    page = page.press(NEW_TEACHER, {"first_name": "Ines", "last_name": "Duarte"})
    assert str(User.objects.get(pk=signed_in_as(page))) == "Ines Duarte"


@pytest.mark.parametrize(
    "roles",
    [
        DROP,
        [],
        MEMBERSHIP + "Instructor",
        [INSTITUTION + "Instructor", INSTITUTION + "Student", SYSTEM + "Administrator"],
        [MEMBERSHIP + "Mentor"],
    ],
    ids=["absent", "none", "no list", "of the institution", "a parent"],
)
def test_any_other_role_opens_nothing(lms, lms_course, instructor, activity, roles):
    for person in (instructor, learner(lms, lms_course, "Amara Okafor")):
        page = launch(lms, person, activity, claims={LTI + "roles": roles})
        assert_refused(page, "does not have you as a student or a teacher")
    assert User.objects.count() == 1


def test_a_teacher_who_is_a_learner_in_another_course_gets_nothing_of_it(
    lms, lms_course, activity, tunde, course, other_teacher
):
    lms_course.enrol(tunde, "student")
    assert_refused(launch(lms, tunde, activity), "cannot be a student")
    assert not (other_teacher.courses_taught.exists())
    assert not (Enrolment.objects.exists())


def test_a_student_who_is_made_an_instructor_does_not_teach(lms, lms_course, activity, author):
    odalys = learner(lms, lms_course, "Odalys Quillfeather", author)
    both = {LTI + "roles": [MEMBERSHIP + "Instructor", MEMBERSHIP + "Learner"]}
    assert launch(lms, odalys, activity, claims=both).url.startswith("/worksheets/")
    assert_refused(launch(lms, odalys, lms_course, claims=both), "cannot teach")
    lms_course.enrol(odalys, "teacher")
    assert_refused(launch(lms, odalys, activity), "cannot teach")
    assert not (User.objects.get(pk=author.pk).is_teacher)
    assert not (author.courses_taught.exists())


def test_moodles_non_editing_teacher_is_freed_from_the_class_list(
    lms, lms_course, platform, activity, course
):
    ines = lms_course.enrol(lms.person("Ines Duarte"), "assistant")
    listed = builders.make_listed(course, "iduarte", "Ines Duarte")
    platform.identities.create(user=listed.student, subject=ines.sub)
    page = launch(lms, ines, activity).press(NEW_TEACHER)
    assert course.teachers.filter(pk=signed_in_as(page)).exists()
    assert not course.class_list().exists()


def test_a_student_is_enrolled_only_where_they_have_launched(
    lms, lms_course, platform, activity, teacher, course
):
    amara, second = learner(lms, lms_course, "Amara Okafor"), lms.course("Physics")
    physics = builders.make_course(teacher)
    link_course(platform, second, physics)
    there = place(lms, second, builders.make_assignment(physics))
    student = signed_in_as(launch(lms, amara, activity))
    assert not physics.enrolments.exists()
    assert signed_in_as(launch(lms, second.enrol(amara), there)) == student
    assert physics.class_list().get().student_id == student


@pytest.mark.parametrize("system", [Moodle, Brightspace])
def test_a_teacher_who_switches_role_gets_a_preview_and_still_teaches(
    lms, lms_course, instructor, activity, teacher, course, assignment
):
    page = launch(lms, lms.student_view(instructor, lms_course), activity)
    assert (page.url, signed_in_as(page)) == (url("worksheet", Worksheet.objects.get()), teacher.pk)
    assert (Enrolment.objects.get().is_preview, course.class_list().count()) == (True, 0)
    assert launch(lms, instructor, activity).url == url("assignment", assignment)


def test_switching_role_too_soon_makes_no_student(lms, platform, lms_course, instructor):
    page = launch(lms, lms.student_view(instructor, lms_course), lms.activity(lms_course))
    assert (heading(page), Identity.objects.count()) == (NOT_READY, 0)


@pytest.mark.parametrize("system", [Canvas])
@pytest.mark.parametrize(
    "claims",
    [{}, {LTI + "roles": [MEMBERSHIP + "Learner"]}],
    ids=["by its role", "by its variable"],
)
def test_canvass_test_student_stays_off_the_class_list(
    lms, lms_course, instructor, activity, teacher, course, assignment, author, claims
):
    claims = claims | {"given_name": "Tess"}
    if LTI + "roles" not in claims:
        activity.custom["student_view"] = "$Unknown"
    for _ in range(2):  # It has a new id at each reset.
        page = launch(lms, lms.student_view(instructor, lms_course), activity, claims=claims)
        assert page.url.startswith("/worksheets/")
        assert page.follow(url("course", course)).status == 404
    assert [each.student for each in course.class_list()] == [author]
    text = visit(teacher, url("assignment", assignment)).text
    assert ("Odalys" in text, "Tess" in text) == (True, False)


@pytest.mark.parametrize("system", [Canvas])
def test_a_test_student_whose_name_is_withheld_has_one(lms, lms_course, instructor, activity):
    lms.privacy = "anonymous"
    page = launch(lms, lms.student_view(instructor, lms_course), activity)
    assert str(User.objects.get(pk=signed_in_as(page))) == "Test Student"


def test_a_teacher_who_was_taken_off_does_not_come_back(
    lms, lms_course, activity, tunde, teacher, other_teacher, course
):
    launch(lms, tunde, activity)
    teachers.remove_teacher(course, other_teacher, teacher)
    for where in (activity, lms_course):
        assert_refused(launch(lms, tunde, where), "You were taken off")
    assert_refused(launch(lms, lms.student_view(tunde, lms_course), activity), "cannot be")
    teachers.add_teacher(course, other_teacher, teacher)
    assert signed_in_as(launch(lms, tunde, activity)) == other_teacher.pk


def test_a_disabled_teacher_gets_in_only_once_enabled(
    lms, lms_course, activity, tunde, teacher, other_teacher
):
    teachers.disable(other_teacher, teacher)
    for where in (activity, lms_course):
        assert_refused(launch(lms, tunde, where), "disabled")
    assert not other_teacher.courses_taught.exists()
    teachers.enable(other_teacher, teacher)
    assert signed_in_as(launch(lms, tunde, activity)) == other_teacher.pk


def test_a_disabled_teacher_cannot_link_their_account(
    lms, lms_course, activity, teacher, other_teacher
):
    teachers.disable(other_teacher, teacher)
    page = link_as(launch(lms, teaching(lms, lms_course, "Tunde Okafor"), activity), other_teacher)
    assert (signed_in_as(page), other_teacher.identities.count()) == (None, 0)


def test_where_only_the_owner_invites_the_lms_makes_no_teacher(lms, lms_course, activity):
    ines = teaching(lms, lms_course, "Ines Duarte")
    left_open = launch(lms, ines, activity)
    SiteSettings.change(teachers_may_invite=False)
    assert NEW_TEACHER not in launch(lms, ines, activity).buttons
    assert_refused(left_open.press(NEW_TEACHER), "only the owner invites")
    assert User.objects.count() == 1


def test_where_only_the_owner_invites_the_lms_adds_nobody_to_a_course(
    lms, activity, tunde, teacher, other_teacher, course
):
    SiteSettings.change(teachers_may_invite=False)
    assert_refused(launch(lms, tunde, activity), "Ask Morgan Pryce")
    teachers.add_teacher(course, other_teacher, teacher)
    assert signed_in_as(launch(lms, tunde, activity)) == other_teacher.pk


def test_next_years_instructor_does_not_join_an_archived_class(
    lms, lms_course, activity, course, teacher
):
    builders.change(course, archived_at=timezone.now())
    page = launch(lms, teaching(lms, lms_course, "Ines Duarte"), activity).press(NEW_TEACHER)
    assert_refused(page, "Ask Morgan Pryce to unlink it")
    assert list(course.teachers.all()) == [teacher]
