"""Joining by code a course whose list may have that student already."""

import pytest

from classroom.accounts.passwords import issue_cards
from classroom.models import JoinRequest, User
from classroom.views import joining
from classroom.workflow.enrolments import move, remove
from classroom.workflow.hand_ins import record_paper
from tests.classroom import builders
from tests.classroom.builders import PASSWORD, url
from tests.classroom.pages import client_of, sign_in, visit

pytestmark = pytest.mark.slow
NUMBER = "040112201"
GIVE = "Give them the place of Samuel Émond-Okafor"


@pytest.fixture
def place(course):
    ids = {"student_number": NUMBER, "email": "sam@school.example"}
    return builders.make_listed(course, "semond", "Samuel Émond-Okafor", **ids)


def join(course, name="Samuel Émond-Okafor", number=NUMBER, username="sammy", browser=None):
    first, _, last = name.partition(" ")
    typed = {"first_name": first, "last_name": last, "username": username, "password": PASSWORD}
    page = browser.follow(url("join")) if browser else visit(None, url("join"))
    return page.press("Join", typed | {"code": course.code, "student_number": number})


@pytest.mark.parametrize(
    ("name", "number"),
    [
        ("Samuel Émond-Okafor", NUMBER),
        ("samuel emond okafor", ""),
        ("Emond-Okafor Samuel", ""),
        ("Sam Okafor", ""),
        ("Samuel", ""),
        ("Ace Rocket", "40-112-201"),
        ("Samuel Émond-Okafor", "040112210"),
        ("Samuel Émond-Okafor", "04012201"),
    ],
)
def test_a_listed_student_is_not_enrolled_twice_and_learns_nothing(
    course, place, assignment, name, number
):
    page = join(course, name, number)
    assert "Waiting to join Design 12" in page.text
    assert "sign-in card" in page.text
    assert "semond" not in page.text
    assert course.enrolments.get() == place
    assert page.follow(url("assignment", assignment)).status == 404


@pytest.mark.parametrize(
    ("name", "number"),
    [("Samuel Émond-Okafor", "555"), ("Sara Okafor", ""), ("Samuel Jones", ""), ("☺", "")],
)
def test_someone_else_joins_at_once(course, place, name, number):
    assert "You have joined" in join(course, name, number).text
    assert course.enrolments.count() == 2


def test_one_click_gives_them_the_place_and_their_mark_is_exported(
    teacher, course, place, assignment
):
    card = issue_cards([place.student], teacher)[place.student]
    waiting = join(course, "Sam Okafor", "")
    for where in (url("home"), url("assignment", assignment)):
        assert "1 student is waiting for you" in visit(teacher, where).text_of("main")

    page = visit(teacher, url("course", course))
    assert "now signs in as sammy" in page.press(GIVE).text
    assert "answered already" in page.press(GIVE).text

    student = course.enrolments.get(pk=place.pk).student
    assert (student.username, str(student)) == ("sammy", "Samuel Émond-Okafor")
    assert "Start the worksheet" in waiting.follow(url("home")).text
    assert "do not match" in sign_in("semond", card).text
    builders.make_released(builders.make_worksheet(assignment, student), teacher)
    exported = client_of(teacher).post(url("export-marks", assignment), {"format": "moodle"})
    assert "sam@school.example,74.5" in exported.text


@pytest.mark.parametrize(
    "use", ["chose a password", "signed in", "has work", "has a mark", "was removed"]
)
def test_a_place_that_is_in_use_is_never_given_away(teacher, course, place, assignment, use):
    join(course)
    left_open = visit(teacher, url("course", course))
    if use == "chose a password":
        User.objects.filter(pk=place.student_id).update(password="their own")
    elif use == "signed in":
        builders.change(place.student, last_login=builders.days_ago(1))
    elif use == "has a mark":
        record_paper(assignment.worksheets.create(enrolment=place), teacher, "88")
    elif use == "has work":
        builders.retype(builders.make_worksheet(assignment, place.student), {"member.name": "Mine"})
    else:
        remove(place)
    page = left_open.press(GIVE)
    assert ("in use now" if use != "was removed" else "place has gone") in page.text
    assert GIVE not in page.buttons
    assert course.enrolments.get().student.username == "semond"
    assert JoinRequest.objects.count() == 1


def test_a_name_that_differs_is_pointed_out_and_both_are_recorded(teacher, course, place):
    join(course, "Ace Rocket")
    page = visit(teacher, url("course", course))
    assert "but the name is not" in page.text
    record = page.press(GIVE).follow(url("owner")).text_of(".record")
    assert "(sammy) the place of Samuel Émond-Okafor (semond)" in record
    visit(teacher, url("delete-student", place)).press("Delete", {"confirm": "sammy"})
    assert "Okafor" not in str(builders.everything_stored())


def test_a_namesake_of_an_awaited_student_joins_and_is_warned(course, place):
    assert "your two accounts" in join(course, number="040112202").text
    assert course.enrolments.count() == 2


def test_a_form_that_is_sent_twice_signs_in_to_the_one_account(course):
    assert ["You have joined" in join(course).text for _ in range(2)] == [True, True]
    assert course.enrolments.count() == 1
    typed = {
        "code": course.code,
        "first_name": "Al",
        "username": "sammy",
        "password": "a-wild-guess",
    }
    assert "username is taken" in visit(None, url("join")).press("Join", typed).text


def test_a_place_goes_only_to_someone_who_matches_it(teacher, course, place):
    other = builders.make_listed(course, "zlee", "Zed Lee")
    join(course)
    posted = {"asking": JoinRequest.objects.get().pk, "place": other.pk}
    client_of(teacher).post(url("answer-request", course), posted)
    assert course.enrolments.get(pk=other.pk).student.username == "zlee"


def test_the_teacher_is_told_when_two_ask_for_one_place(teacher, course, place):
    join(course)
    assert "Someone else is asking" not in visit(teacher, url("course", course)).text
    join(course, username="impostor")
    assert visit(teacher, url("course", course)).text.count("Someone else is asking") == 2


def test_a_student_who_forgot_their_password_is_not_enrolled_again(teacher, course, author):
    assert "Waiting to join" in join(course, str(author), "").text
    page = visit(teacher, url("course", course))
    assert url("reset-password", author.enrolments.get()) in page.html
    page.press("Turn it down")
    assert not User.objects.filter(username="sammy").exists()


def test_with_no_list_or_number_a_namesake_joins_and_both_sides_are_told(teacher, course):
    assert "your two accounts" not in join(course, number="").text
    assert "your two accounts" in join(course, number="", username="again").text
    assert course.enrolments.count() == 2
    assert "two accounts?" in visit(teacher, url("course", course)).text


def test_a_namesake_is_added_without_the_others_number_and_not_asked_about(teacher, course, place):
    join(course)
    page = visit(teacher, url("course", course)).press("Add them as a new student")
    assert [each.student_number for each in course.enrolments.all()] == [NUMBER, ""]
    assert "two accounts" not in page.text


def test_a_student_who_finds_their_card_leaves_no_account_behind(course, place):
    page = join(course).press("Use my card or my other account")
    assert page.url == url("login")
    assert not User.objects.filter(username="sammy").exists()


def test_a_student_of_another_course_keeps_one_account(teacher, course, place, other_student):
    builders.change(teacher, is_owner=False)
    for _ in range(2):
        visit(other_student, url("join")).press(
            "Join", {"code": course.code, "student_number": NUMBER}
        )
    visit(teacher, url("course", course)).press(GIVE)
    other_student.refresh_from_db()
    assert (other_student.enrolments.count(), str(other_student)) == (2, "Suyin Xiong")


def test_a_student_who_is_moved_in_waits_no_longer(teacher, course, place, other_student):
    visit(other_student, url("join")).press("Join", {"code": course.code, "student_number": NUMBER})
    left_open = visit(teacher, url("course", course))
    move(other_student.enrolments.get(), course)
    assert "answered already" in left_open.press(GIVE).text


def test_a_waiting_student_is_in_their_own_data_and_goes_with_the_course(teacher, course, place):
    data = join(course).follow(url("my-data")).response.json()
    assert data["waiting_to_join"][0]["student_number"] == NUMBER
    visit(teacher, url("delete-course", course)).press("Delete it", {"confirm": course.code})
    assert list(User.objects.all()) == [teacher]


def test_one_browser_makes_only_so_many_accounts_and_the_class_still_joins(
    teacher, course, monkeypatch
):
    monkeypatch.setattr(joining, "JOINS", joining.JOINS._replace(seconds=10**9))
    page, statuses = visit(None, url("join")), []
    for letter in "abcdefghijkl":
        page = join(course, f"Ana {letter}", "", letter, page)
        statuses.append(page.status)
        page = page.press("Sign out") if page.status == 200 else page
    assert statuses == [200] * 8 + [429] * 4
    assert (page.fields["username"], "ask your teacher" in page.text) == ("l", True)
    assert "You have joined" in join(course).text
    assert "You have joined" in join(builders.make_course(teacher), username="z", browser=page).text
