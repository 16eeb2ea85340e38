"""How someone whom the school vouches for gets an account, and never another person's."""

import pytest

from classroom.accounts.passwords import issue_cards
from classroom.models import Identity, User
from classroom.views.lms import school
from classroom.workflow.enrolments import remove
from tests.classroom import builders, pages
from tests.classroom import conftest as cast
from tests.classroom.builders import PASSWORD, url
from tests.classroom.lms.school import join
from tests.classroom.lms.steps import new_browser, signed_in_as
from tests.classroom.pages import visit
from tests.interop import schools
from tests.interop.schools import sign_in

teacher, course, author = cast.teacher, cast.course, cast.author
site, google = schools.site, schools.google


def link(page, user, password=PASSWORD):
    return page.press("Link my account", {"username": user.username, "password": password})


def test_no_account_is_made_until_they_have_been_asked_whether_they_have_one(google, course):
    page = sign_in(google, "2000", name="Amara Okafor")
    assert "Do you already have an account?" in page.text
    assert "No course has this code." in join(page, "WRONG").text
    builders.change(course, is_open=False)
    assert "closed to new students" in join(page, course.code).text
    assert (User.objects.count(), Identity.objects.count()) == (1, 0)


def test_a_newcomer_is_a_student_with_no_password_whatever_they_claim(google, course, teacher):
    page = sign_in(google, "2000", name=str(teacher), roles=["teacher", "admin"])
    join(page, course.code, is_teacher="on")
    student = course.class_list().get().student
    assert signed_in_as(page) == student.pk
    assert not any((student.is_teacher, student.is_owner, student.has_usable_password()))


def test_an_account_is_linked_by_its_password_and_by_nothing_less(google, author):
    page = sign_in(google, "1093", name=str(author))
    assert "do not match" in link(page, author, "a-guess").text
    assert not Identity.objects.exists()
    assert signed_in_as(link(page, author)) == author.pk
    assert signed_in_as(sign_in(google, "1093")) == author.pk


def test_an_account_that_is_linked_is_not_taken_over_even_with_its_password(google, author):
    link(sign_in(google, "1093"), author)
    page = link(sign_in(google, "2000"), author)
    assert (signed_in_as(page), "linked to someone else" in page.text) == (None, True)


def test_whoever_is_signed_in_on_a_shared_computer_is_signed_out_and_not_linked(google, author):
    browser = new_browser()
    browser.force_login(author)
    assert signed_in_as(sign_in(google, "2000", browser)) is None
    assert not Identity.objects.exists()


def test_a_known_student_replaces_whoever_was_signed_in(google, author, teacher):
    link(sign_in(google, "1093"), author)
    browser = new_browser()
    browser.force_login(teacher)
    before = browser.session.session_key
    assert signed_in_as(sign_in(google, "1093", browser)) == author.pk
    assert browser.session.session_key != before


def test_the_next_person_at_the_computer_cannot_finish_a_first_visit(google, course, author):
    left = sign_in(google, "2000", name="Amara Okafor")
    pages.sign_in(author.username, browser=left)
    page = left.follow(url("school-first-visit"))
    assert (page.url, signed_in_as(page)) == (url("home"), author.pk)


def test_a_first_visit_that_is_left_too_long_must_begin_again(google, monkeypatch):
    monkeypatch.setattr(school, "SECONDS_TO_ANSWER", -1)
    assert "That was left too long." in sign_in(google, "1093").text


def test_a_page_left_open_does_not_enrol_a_teacher_who_has_linked_since(google, course, teacher):
    stale = sign_in(google, "500", name=str(teacher))
    link(sign_in(google, "500"), teacher)
    assert signed_in_as(join(stale, course.code)) == teacher.pk
    assert (course.enrolments.count(), course.join_requests.count()) == (0, 0)


def test_a_listed_student_gets_no_second_place_and_waits_for_the_teacher(google, course, teacher):
    email = "amara@school.example"
    place = builders.make_listed(course, "aokafor", "Amara Okafor", email=email)
    page = join(sign_in(google, "2000", name="Amara Okafor", email=email), course.code)
    assert signed_in_as(page) != place.student_id
    assert list(course.enrolments.all()) == [place]
    visit(teacher, url("course", course)).press("Link them to Amara Okafor")
    assert signed_in_as(sign_in(google, "2000")) == place.student_id
    assert User.objects.count() == 2


def test_a_card_links_its_account_and_traps_nobody_at_the_password_page(google, course, teacher):
    student = builders.make_listed(course, "aokafor", "Amara Okafor").student
    card = issue_cards([student], teacher)[student]
    page = link(sign_in(google, "2000"), student, card)
    assert (signed_in_as(page), page.url) == (student.pk, url("home"))
    assert signed_in_as(pages.sign_in("aokafor", card)) is None


def test_a_removed_student_does_not_get_back_in_by_the_schools_sign_in(google, course, author):
    remove(author.enrolments.get())
    join(sign_in(google, "2000", name=str(author)), course.code)
    assert course.join_requests.count() == 1
    link(sign_in(google, "1093"), author)
    assert not course.class_list().exists()


def test_a_withheld_name_is_asked_for_and_an_empty_email_matches_nobody(google, course, author):
    page = join(sign_in(google, "2000", email_verified=False), course.code)
    assert signed_in_as(page) is None
    join(page, course.code, first_name="Amara", last_name="Okafor")
    assert sorted(map(str, course.class_list())) == ["Amara Okafor", str(author)]


@pytest.mark.parametrize("route", ["backup", "owner", "connections"])
def test_the_owners_pages_still_need_the_owners_password(google, teacher, route):
    link(sign_in(google, "500"), teacher)
    page = sign_in(google, "500")
    assert signed_in_as(page) == teacher.pk
    assert "need your Telford password" in page.follow(url(route)).text
