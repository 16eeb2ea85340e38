"""The teacher says who a newcomer from the LMS is, on the course's page or by merging."""

import pytest
from django.utils import timezone

from classroom.models import Act, Enrolment, JoinRequest, User
from tests.classroom import builders
from tests.classroom.builders import url
from tests.classroom.lms.arriving import ASKED, NEW_STUDENT, heading, link_as
from tests.classroom.lms.steps import launch, learner, signed_in_as
from tests.classroom.pages import client_of, visit

LINK, ADMIT = "Link them to Odalys Quillfeather", "Add them as a new student"
LOST = "Ask my teacher to find my account"


@pytest.fixture
def odalys(lms, lms_course):
    return learner(lms, lms_course, "Odalys Quillfeather", student_number="340117")


@pytest.fixture
def waiting(lms, odalys, activity, author):
    """The page of a namesake of the cast's author, who has said that they are new."""
    return launch(lms, odalys, activity).press(NEW_STUDENT)


def answer(teacher, course, **posted):
    posted |= {"asking": JoinRequest.objects.get().pk}
    return client_of(teacher).post(url("answer-request", course), posted)


def test_someone_who_is_waiting_sees_nothing_of_the_class(waiting, assignment, worksheet):
    assert "Waiting to join" in waiting.text
    for name, thing in (("assignment", assignment), ("worksheet", worksheet)):
        assert waiting.follow(url(name, thing)).status == 404


def test_the_teachers_word_links_them_to_their_work(
    lms, odalys, activity, worksheet, waiting, teacher, course, author
):
    visit(teacher, url("course", course)).press(LINK)
    page = launch(lms, odalys, activity, waiting.response.client)
    assert (page.url, signed_in_as(page)) == (url("worksheet", worksheet), author.pk)
    assert (User.objects.count(), author.enrolments.get().student_number) == (2, "340117")
    assert Act.objects.filter(kind=Act.Kind.LINKED, actor=teacher, subject=author).exists()


def test_a_double_click_on_that_links_once(waiting, teacher, course):
    page = visit(teacher, url("course", course))
    page.press(LINK)
    assert "answered already" in page.press(LINK).text
    assert Act.objects.filter(kind=Act.Kind.LINKED).count() == 1


def test_a_namesake_is_added_as_another_student(
    lms, odalys, activity, waiting, teacher, course, author
):
    assert "with two accounts?" not in visit(teacher, url("course", course)).press(ADMIT).text
    new = course.class_list().exclude(student=author).get()
    assert signed_in_as(launch(lms, odalys, activity)) == new.student_id
    assert new.worksheets.exists()


def test_one_who_is_turned_down_leaves_no_account(lms, odalys, activity, waiting, teacher, course):
    visit(teacher, url("course", course)).press("Turn it down")
    assert User.objects.count() == 2
    assert heading(launch(lms, odalys, activity)) == ASKED


def test_one_who_finds_their_password_can_stop_waiting(lms, odalys, activity, waiting, author):
    assert "Come in from Moodle again" in waiting.press("Use my card or my other account").text
    assert signed_in_as(link_as(launch(lms, odalys, activity), author)) == author.pk
    assert User.objects.count() == 2


def test_a_lost_account_under_another_name_is_chosen_from_the_list(
    lms, lms_course, activity, teacher, course, author
):
    dally = learner(lms, lms_course, "Dally Featherstone")
    launch(lms, dally, activity).press(LOST)
    page = visit(teacher, url("course", course)).press("Link them to that account")
    assert ("Choose which student" in page.text, author.identities.count()) == (True, 0)
    page.press("Link them to that account", {"other": author.enrolments.get().pk})
    assert signed_in_as(launch(lms, dally, activity)) == author.pk


def test_two_who_claim_one_place_cannot_both_have_it(
    lms, lms_course, odalys, activity, waiting, teacher, course, author
):
    rival = learner(lms, lms_course, "Odalys Quillfeather", email="")
    launch(lms, rival, activity).press(NEW_STUDENT)
    for asking in JoinRequest.objects.all():
        posted = {"asking": asking.pk, "link": author.enrolments.get().pk}
        client_of(teacher).post(url("answer-request", course), posted)
    assert author.identities.get().subject == odalys.sub
    assert JoinRequest.objects.get().identity.subject == rival.sub


def test_a_teacher_cannot_link_a_student_of_another_course(waiting, teacher, course, other_student):
    answer(teacher, course, link=other_student.enrolments.get().pk)
    assert (other_student.identities.count(), JoinRequest.objects.count()) == (0, 1)


def test_a_teacher_cannot_give_away_an_account_that_another_teachers_course_uses(
    waiting, teacher, co_teacher, course, author
):
    place = author.enrolments.get()
    builders.make_course(teacher).enrolments.create(student=author)
    assert LINK not in visit(co_teacher, url("course", course)).buttons
    answer(co_teacher, course, link=place.pk)
    assert (author.identities.count(), JoinRequest.objects.count()) == (0, 1)


def test_a_removed_students_place_is_not_offered(waiting, teacher, course, author):
    author.enrolments.update(removed_at=timezone.now())
    assert LINK not in visit(teacher, url("course", course)).buttons
    answer(teacher, course, link=author.enrolments.get().pk)
    assert not author.identities.exists()


def merge(teacher, kept, other):
    address = f"{url('merge-student', kept)}?twin={other.pk}"
    client_of(teacher).post(address, {"account": kept.pk, "details": kept.pk})
    assert not Enrolment.objects.filter(pk=other.pk).exists()


@pytest.mark.parametrize("keeps", ["the old account", "the new account"])
def test_after_twins_are_merged_the_lms_opens_the_one_that_is_kept(
    lms, lms_course, activity, worksheet, teacher, course, keeps
):
    dally = learner(lms, lms_course, "Dally Featherstone")
    launch(lms, dally, activity).press(NEW_STUDENT)
    pair = list(course.class_list().order_by("pk" if keeps == "the old account" else "-pk"))
    merge(teacher, *pair)
    page = launch(lms, dally, activity)
    assert (signed_in_as(page), page.fields["member.name"]) == (pair[0].student_id, "Tower post")


def test_merging_two_people_of_the_lms_lets_only_one_into_the_account(
    lms, lms_course, activity, teacher, author, classmate
):
    odalys = learner(lms, lms_course, "Odalys Quillfeather", author)
    csilla = learner(lms, lms_course, "Csilla Varga", classmate)
    merge(teacher, author.enrolments.get(), classmate.enrolments.get())
    assert signed_in_as(launch(lms, odalys, activity)) == author.pk
    assert signed_in_as(launch(lms, csilla, activity)) != author.pk


def test_merging_is_no_way_into_another_teachers_course(
    lms, lms_course, activity, teacher, co_teacher, author, classmate
):
    learner(lms, lms_course, "Csilla Varga", classmate)
    place = author.enrolments.get()
    builders.make_course(teacher).enrolments.create(student=author)
    merge(co_teacher, place, classmate.enrolments.get())
    assert not author.identities.exists()


def test_the_number_of_a_student_who_is_linked_already_waits_too(
    lms, lms_course, activity, odalys, teacher, course, author
):
    learner(lms, lms_course, "Farid Haddad", author)  # Linked by mistake.
    author.enrolments.update(student_number="340117")
    assert "Waiting to join" in launch(lms, odalys, activity).text
    assert "If that link is to the wrong person" in visit(teacher, url("course", course)).text


def test_a_linked_students_namesake_with_no_ids_is_shown_as_a_possible_twin(
    lms, lms_course, activity, teacher, course, author
):
    learner(lms, lms_course, "Odalys Quillfeather", author)
    namesake = learner(lms, lms_course, "Odalys Quillfeather", email="", student_number="")
    assert launch(lms, namesake, activity).url.startswith("/worksheets/")
    assert "with two accounts?" in visit(teacher, url("course", course)).text
