import pytest

from classroom.accounts.invitations import invite
from classroom.accounts.passwords import issue_cards
from classroom.models import Invitation, User
from tests.classroom import builders
from tests.classroom.builders import url
from tests.classroom.pages import cards_on, client_of, sign_in, visit

pytestmark = pytest.mark.slow
OWN = {"new_password1": "my-own-aqueduct", "new_password2": "my-own-aqueduct"}


@pytest.fixture(params=["on the course's page", "by the owner", "by disabling"])
def remove(request, teacher, course, co_teacher):
    """Each way of taking the co-teacher off the course."""

    def remove():
        if request.param == "by the owner":
            page = visit(teacher, url("owner-course", course))
            return page.press("Save", {"teachers": [teacher.pk]})
        if request.param == "by disabling":
            return visit(teacher, url("owner-account", co_teacher)).press("Disable")
        return visit(teacher, url("course", course)).press("Remove Tunde Okafor")

    return remove


def reset(teacher, enrolment):
    return cards_on(visit(teacher, url("reset-password", enrolment)).press("Reset it")).popitem()


def test_a_teacher_removes_those_who_came_later_and_not_the_reverse(course, teacher, co_teacher):
    newcomer = client_of(co_teacher)
    assert newcomer.post(url("remove-teacher", course), {"teacher": "mpryce"}).status_code == 404

    visit(teacher, url("course", course)).press("Remove Tunde Okafor")
    assert list(course.teachers.all()) == [teacher]
    assert sign_in(co_teacher.username).follow(url("course", course)).status == 404


def test_their_sign_ins_and_links_end(course, teacher, co_teacher, remove):
    session = sign_in(co_teacher.username)
    invite(course.pk)  # From a release that did not note who made it.
    for each in (course, builders.make_course(co_teacher)):
        session.follow(url("invite-teacher", each)).press("Make a link")
    owners = invite(inviter=teacher)
    assert Invitation.objects.count() == 4

    remove()

    assert session.follow(url("account")).url.startswith(url("login"))
    assert Invitation.objects.count() == 1
    assert visit(None, url("invitation", owners)).status == 200


def test_a_student_moved_away_and_back_is_not_theirs_to_keep(
    teacher, course, co_teacher, author, remove
):
    own = builders.make_course(co_teacher)
    for source, target in ((course, own), (own, course)):
        page = visit(co_teacher, url("move-student", source.enrolments.get()))
        page.press("Move", {"course": target.pk})
    card = reset(co_teacher, course.enrolments.get())
    as_student = sign_in(*card)
    assert as_student.url == url("password")

    assert "1 unused sign-in card" in remove().text

    assert "do not match" in sign_in(*card).text
    assert as_student.press("Save my password", OWN).status == 401
    again = sign_in(co_teacher.username).response.client
    assert again.post(url("reset-password", own.enrolments.get())).status_code in (401, 404)
    assert sign_in(*reset(teacher, course.enrolments.get())).url == url("password")


def test_passwords_that_are_not_theirs_to_know_are_kept(
    teacher, course, co_teacher, author, classmate, remove
):
    sign_in(*reset(co_teacher, author.enrolments.get())).press("Save my password", OWN)
    card = reset(teacher, classmate.enrolments.get())
    remove()
    assert "My work" in sign_in(author.username, OWN["new_password1"]).text
    assert sign_in(*card).url == url("password")


def test_a_card_whose_maker_was_never_noted_ends_too(author, remove):
    password = issue_cards([author])[author]
    remove()
    assert "do not match" in sign_in(author.username, password).text


def test_cards_for_a_class_that_they_still_teach_are_kept(
    teacher, course, co_teacher, other_student
):
    card = reset(co_teacher, other_student.enrolments.get())
    visit(teacher, url("course", course)).press("Remove Tunde Okafor")
    assert sign_in(*card).url == url("password")
    visit(teacher, url("owner-account", co_teacher)).press("Disable")
    assert not User.objects.get(pk=other_student.pk).has_usable_password()
