"""Someone's first launch: only a password, a card or a teacher links it to an account."""

import pytest
from django.conf import settings
from django.utils import timezone

from classroom.models import Act, Enrolment, Identity, JoinRequest, User
from tests.classroom import builders
from tests.classroom.builders import PASSWORD, url
from tests.classroom.lms.arriving import (
    ASKED,
    NEW_STUDENT,
    assert_refused,
    browser_of,
    card_for,
    heading,
    link_as,
    teaching,
)
from tests.classroom.lms.conftest import every_system
from tests.classroom.lms.stand_in import DROP, LTI, Moodle
from tests.classroom.lms.steps import connect, launch, learner, link_course, place, signed_in_as
from tests.classroom.pages import sign_in


@pytest.fixture
def odalys(lms, lms_course):
    """The LMS's, who is not linked to the cast's."""
    return learner(lms, lms_course, "Odalys Quillfeather")


@every_system
def test_in_a_new_class_a_student_is_asked_nothing(lms, lms_course, activity, course):
    amara = learner(lms, lms_course, "Amara Okafor", student_number="340117")
    pages = [launch(lms, amara, activity) for _ in range(2)]
    place = course.class_list().get()
    assert {(each.url, signed_in_as(each)) for each in pages} == {
        (url("worksheet", place.worksheets.get()), place.student_id)
    }
    assert (str(place), place.student_number) == ("Amara Okafor", "340117")
    assert place.email == "amara.okafor@school.example"
    assert not (place.student.has_usable_password())
    assert not (place.student.is_teacher)


@every_system
def test_a_password_links_an_account_once(lms, odalys, activity, author, worksheet):
    page = launch(lms, odalys, activity)
    assert (heading(page), signed_in_as(page), User.objects.count()) == (ASKED, None, 2)
    for each in (link_as(page, author), launch(lms, odalys, activity)):
        assert (each.url, signed_in_as(each)) == (url("worksheet", worksheet), author.pk)
    assert (User.objects.count(), Act.objects.get().subject) == (2, author)
    assert signed_in_as(sign_in(author.username)) == author.pk


def test_a_class_that_began_with_cards_gets_no_second_accounts(lms, lms_course, activity, course):
    for username, name in (("aokafor", "Amara Okafor"), ("bli", "Bo Li")):
        student = builders.make_listed(course, username, name).student
        card = card_for(student)
        page = link_as(launch(lms, learner(lms, lms_course, name), activity), student, card)
        assert page.url == url("worksheet", student.enrolments.get().worksheets.get())
        assert signed_in_as(sign_in(username, card)) is None  # Others have seen it.
    assert (User.objects.count(), course.class_list().count()) == (3, 2)


def test_a_linked_student_is_not_trapped_by_an_unused_card(lms, lms_course, activity, author):
    builders.change(author, last_login=timezone.now())
    card = card_for(author)
    page = launch(lms, learner(lms, lms_course, "Odalys Quillfeather", author), activity)
    assert page.autosave({"member.name": "Deck beam"}).status_code == 200
    assert author.enrolments.get().worksheets.get().draft["member"]["name"] == "Deck beam"
    assert sign_in(author.username, card).url == url("password")


def test_wrong_passwords_count_toward_the_usual_lockout(lms, odalys, activity, author):
    page = launch(lms, odalys, activity)
    for _ in range(settings.AXES_FAILURE_LIMIT - 1):
        assert "do not match" in link_as(page, author, "a-guess").text
    link_as(page, author, "a-guess")
    page = link_as(launch(lms, odalys, activity), author)
    assert (heading(page), "too many wrong passwords" in page.text) == (ASKED, True)
    assert (signed_in_as(sign_in(author.username)), author.identities.count()) == (None, 0)


def test_a_typed_password_is_not_sent_back(lms, odalys, activity, author):
    page = link_as(launch(lms, odalys, activity), author, "nearly-right-1826")
    assert (author.username in page.text, "nearly-right-1826" in page.text) == (True, False)


@pytest.mark.parametrize(
    ("name", "ids"),
    [
        ("Odalys Quillfeather", {}),
        ("Mallory Reyes", {"email": "OQ@school.example"}),
        ("Mallory Reyes", {"student_number": "340999"}),
        ("Odalys Quillfeather", {"email": "oq@school.example", "student_number": "340999"}),
    ],
    ids=["name", "email", "number", "all three"],
)
def test_no_name_email_or_number_links_an_account(lms, lms_course, activity, author, name, ids):
    author.enrolments.update(email="oq@school.example", student_number="340999")
    person = learner(lms, lms_course, name, **ids)
    for page in (launch(lms, person, activity).press(NEW_STUDENT), launch(lms, person, activity)):
        assert "Waiting to join" in page.text
        assert signed_in_as(page) == JoinRequest.objects.get().student_id != author.pk
    assert (author.identities.count(), Enrolment.objects.count()) == (0, 1)


def test_empty_emails_and_unfilled_numbers_match_nobody(lms, lms_course, activity, course, author):
    author.enrolments.update(student_number="$Person.sourcedId")
    amara = learner(lms, lms_course, "Amara Okafor", email="", student_number="$Person.sourcedId")
    launch(lms, amara, activity, claims={"email": ""}).press(NEW_STUDENT)
    new = course.class_list().exclude(student=author).get()
    assert (new.email, new.student_number) == ("", "")


def test_namesakes_whom_the_lms_tells_apart_both_get_in(lms, lms_course, activity, course):
    for email in ("sam1@school.example", "sam2@school.example"):
        launch(lms, learner(lms, lms_course, "Sam Lee", email=email), activity)
    assert sorted(each.student.username for each in course.class_list()) == ["slee", "slee2"]


def test_the_same_id_in_another_lms_is_another_person(lms, lms_course, link, teacher, author):
    odalys = learner(lms, lms_course, "Odalys Quillfeather", author)
    with Moodle() as other:
        elsewhere, course = other.course(), builders.make_course(teacher)
        link_course(connect(other), elsewhere, course)
        stranger = other.person("Mallory Reyes")
        stranger.sub = odalys.sub
        activity = place(other, elsewhere, builders.make_assignment(course))
        page = launch(other, elsewhere.enrol(stranger), activity)
    assert signed_in_as(page) == course.class_list().get().student_id != author.pk


def test_an_account_takes_only_one_person_of_an_lms(lms, lms_course, activity, author, classmate):
    odalys = learner(lms, lms_course, "Odalys Quillfeather", author)
    page = link_as(launch(lms, learner(lms, lms_course, "Mallory Reyes"), activity), author)
    assert ("linked to someone else" in page.text, signed_in_as(page)) == (True, None)
    assert author.identities.get().subject == odalys.sub


def test_a_student_cannot_link_a_teachers_account_nor_the_reverse(
    lms, lms_course, odalys, activity, author, other_teacher
):
    ines = teaching(lms, lms_course, "Ines Duarte")
    for person, account in ((odalys, other_teacher), (ines, author)):
        page = link_as(launch(lms, person, activity), account)
        assert ("and you came here as" in page.text, signed_in_as(page)) == (True, None)
        assert not account.identities.exists()


def test_an_account_from_another_course_is_linked_and_enrolled(
    lms, lms_course, activity, course, author, other_student
):
    page = link_as(launch(lms, learner(lms, lms_course, "Suyin Xiong"), activity), other_student)
    assert signed_in_as(page) == other_student.pk
    assert course.class_list().filter(student=other_student).exists()


@every_system
def test_a_withheld_name_is_asked_for(lms, lms_course, activity, course):
    lms.privacy = "anonymous"
    amara = learner(lms, lms_course, "Amara Okafor")
    page = launch(lms, amara, activity).press("Go on")
    assert (heading(page), User.objects.count()) == ("What is your name?", 1)
    page = page.press("Go on", {"first_name": "Amara", "last_name": "Okafor"})
    assert str(course.class_list().get()) == "Amara Okafor"
    assert launch(lms, amara, activity).url == page.url


@pytest.mark.parametrize(
    ("claims", "names"),
    [
        ({"given_name": DROP, "family_name": DROP}, ("Amara", "Okafor")),
        (
            {"given_name": "", "family_name": "de la Cruz", "name": "Ana de la Cruz"},
            ("Ana", "de la Cruz"),
        ),
        ({"given_name": DROP, "family_name": DROP, "name": "Sukarno"}, ("Sukarno", "")),
    ],
)
def test_a_whole_name_will_do(lms, lms_course, activity, claims, names):
    page = launch(lms, learner(lms, lms_course, "Amara Okafor"), activity, claims=claims)
    user = User.objects.get(pk=signed_in_as(page))
    assert (user.first_name, user.last_name) == names


def test_a_name_that_the_lms_sent_cannot_be_typed_over(lms, lms_course, activity, author):
    page = launch(lms, learner(lms, lms_course, "Amara Okafor"), activity)
    page = page.press(NEW_STUDENT, {"first_name": "Bo", "subject": "2", "is_teacher": "on"})
    user = User.objects.get(pk=signed_in_as(page))
    assert (str(user), user.is_teacher) == ("Amara Okafor", False)


@pytest.mark.parametrize("is_linked", [True, False])
def test_a_removed_student_stays_removed(lms, lms_course, activity, author, classmate, is_linked):
    author.enrolments.update(removed_at=timezone.now())
    odalys = learner(lms, lms_course, "Odalys Quillfeather", author if is_linked else None)
    page = launch(lms, odalys, activity)
    assert_refused(page if is_linked else link_as(page, author), "You were removed")
    assert author.enrolments.get().removed_at


def test_a_removed_student_does_not_come_back_as_a_new_one(lms, odalys, activity, course, author):
    author.enrolments.update(removed_at=timezone.now())
    assert "Waiting to join" in launch(lms, odalys, activity).text
    assert not course.class_list().exists()


def test_whoever_used_the_computer_last_is_signed_out_and_not_linked(
    lms, odalys, activity, author, classmate
):
    page = launch(lms, odalys, activity, browser_of(classmate))
    assert (heading(page), signed_in_as(page), "Varga" in page.text) == (ASKED, None, False)
    assert signed_in_as(link_as(page, author)) == author.pk
    assert not classmate.identities.exists()


def test_being_signed_in_to_ones_own_account_links_nothing(lms, odalys, activity, author):
    assert heading(launch(lms, odalys, activity, browser_of(author))) == ASKED
    assert not author.identities.exists()


def test_a_student_does_not_inherit_the_teachers_sign_in(lms, lms_course, activity, teacher):
    amara, browser = learner(lms, lms_course, "Amara Okafor"), browser_of(teacher)
    assert_refused(launch(lms, amara, activity, browser, claims={LTI + "roles": []}), "nothing")
    page = launch(lms, amara, activity, browser_of(teacher))
    assert signed_in_as(page) == Identity.objects.get(subject=amara.sub).user_id != teacher.pk
    assert page.follow(url("owner")).status == 404


def test_the_last_users_unfinished_card_does_not_stop_a_launch(lms, odalys, activity, author):
    builders.change(author, must_change_password=True)
    page = launch(lms, odalys, activity, sign_in(author.username, PASSWORD).response.client)
    assert (heading(page), signed_in_as(page)) == (ASKED, None)


def test_a_card_that_was_never_needed_ends_at_the_first_launch(lms, lms_course, activity, author):
    card = card_for(author)
    page = launch(lms, learner(lms, lms_course, "Odalys Quillfeather", author), activity)
    assert page.follow(url("account")).url == url("account")
    assert signed_in_as(sign_in(author.username, card)) is None


def test_a_classmates_card_links_nobody_and_still_works(lms, lms_course, activity, author):
    card = card_for(author)
    page = link_as(launch(lms, learner(lms, lms_course, "Farid Haddad"), activity), author, card)
    assert "the account of Odalys Quillfeather, and you came here as Farid Haddad" in page.text
    assert not author.identities.exists()
    assert signed_in_as(sign_in(author.username, card)) == author.pk


@pytest.mark.parametrize(("number", "is_linked"), [("", True), ("0042", True), ("0043", False)])
def test_a_nickname_links_by_its_password_unless_the_numbers_differ(
    lms, lms_course, activity, author, number, is_linked
):
    author.enrolments.update(student_number=number)
    person = learner(lms, lms_course, "Elif Yilmaz", student_number="0042")
    link_as(launch(lms, person, activity), author)
    assert author.identities.exists() == is_linked
