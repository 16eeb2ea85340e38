"""Which account each row of an LMS's class list opens."""

import pytest

from classroom.models import Act, CourseLink, Enrolment, Identity, Platform, User
from classroom.workflow.enrolments import remove
from tests.classroom import builders
from tests.classroom.builders import url
from tests.classroom.lms.class_lists import account_of, fetch, listed, names_on, shared
from tests.classroom.lms.steps import launch, learner, signed_in_as
from tests.classroom.pages import cards_on, visit

UNANSWERED = "Nothing is imported yet. Some rows still need an answer"


@pytest.fixture(autouse=True)
def opened(lms, activity, instructor):
    shared(lms, activity, instructor)


@pytest.fixture
def odalys(lms, lms_course, author):
    """The author as the LMS has her, with the very name, number and email of her enrolment."""
    person = learner(lms, lms_course, "Odalys Quillfeather")
    author.enrolments.update(student_number=person.student_number, email=person.email)
    return person


@pytest.fixture
def place(course, author):
    return course.enrolments.get(student=author)


def test_a_name_a_number_and_an_email_link_nobody_until_the_teacher_says(
    lms, activity, course, teacher, author, odalys, place
):
    page = fetch(teacher, course).press("Import")
    assert UNANSWERED in page.text
    assert "lets that person into the account" in page.text
    assert account_of(odalys) is None
    page.press("Import", {"row-1": place.pk})
    assert signed_in_as(launch(lms, odalys, activity)) == author.pk
    assert listed(course) == ["Odalys Quillfeather"]


def test_a_bare_name_is_asked_about_too(lms, lms_course, course, teacher, author):
    person = learner(lms, lms_course, "Odalys Quillfeather", email="", student_number="")
    assert UNANSWERED in fetch(teacher, course).press("Import").text
    assert account_of(person) is None


def test_the_owners_record_names_each_existing_account_that_a_list_opened(
    lms, lms_course, course, teacher, author, odalys, place
):
    learner(lms, lms_course, "Amara Okafor")
    fetch(teacher, course).press("Import", {"row-2": place.pk})
    assert list(Act.objects.filter(kind="linked").values_list("actor", "subject", "other")) == [
        (teacher.pk, author.pk, "Moodle")
    ]


def test_someone_else_gets_an_account_of_their_own_without_the_number(
    course, teacher, author, odalys
):
    fetch(teacher, course).press("Import", {"row-1": "new"})
    assert account_of(odalys) not in (None, author)
    assert account_of(odalys).enrolments.get().student_number == ""


def test_one_tick_answers_for_all_the_clear_matches(
    lms, lms_course, course, teacher, author, odalys, classmate
):
    csilla = learner(lms, lms_course, "Csilla Varga")
    fetch(teacher, course).press("Import", {"all_same": "on"})
    assert (account_of(odalys), account_of(csilla)) == (author, classmate)


def test_an_answer_that_was_not_offered_links_nobody(
    course, teacher, odalys, classmate, other_student
):
    for user in (classmate, other_student):
        page = fetch(teacher, course).press("Import", {"row-1": user.enrolments.get().pk})
        assert UNANSWERED in page.text
    assert account_of(odalys) is None


def test_two_rows_cannot_open_one_account(lms, lms_course, course, teacher, odalys, place):
    learner(lms, lms_course, "Odalys Quillfeather", email="", student_number="")
    page = fetch(teacher, course).press("Import", {"row-1": place.pk, "row-2": place.pk})
    assert "Rows 1 and 2 cannot both be" in page.text
    assert account_of(odalys) is None


def test_an_account_that_is_linked_is_not_offered_to_a_namesake(
    lms, lms_course, course, teacher, author, place
):
    namesake = learner(lms, lms_course, "Odalys Quillfeather")
    own = learner(lms, lms_course, "Odalys Quillfeather", author, email="other@school.example")
    fetch(teacher, course).press("Import", {"row-1": place.pk})
    assert account_of(own) == author
    assert account_of(namesake) not in (None, author)


def test_a_teacher_cannot_open_an_account_that_another_teachers_course_has(
    course, teacher, co_teacher, author, odalys, place
):
    builders.make_course(teacher).enrolments.create(student=author)
    page = fetch(co_teacher, course).press("Import", {"row-1": place.pk})
    assert "Odalys Quillfeather is not linked to Moodle" in page.text
    assert account_of(odalys) is None
    fetch(teacher, course).press("Import", {"row-1": place.pk})
    assert account_of(odalys) == author


def test_a_namesake_in_another_course_is_never_considered(
    lms, lms_course, course, teacher, other_student
):
    person = learner(lms, lms_course, "Suyin Xiong")
    other_student.enrolments.update(student_number=person.student_number, email=person.email)
    fetch(teacher, course).press("Import")
    assert account_of(person) not in (None, other_student)


def test_a_student_who_is_linked_in_another_course_keeps_that_account_and_its_name(
    lms, lms_course, course, teacher, other_student
):
    learner(lms, lms_course, "Sue Xiong", other_student)
    accounts = User.objects.count()
    fetch(teacher, course).press("Import")
    assert (course.enrolments.get().student, User.objects.count()) == (other_student, accounts)
    assert listed(course) == ["Suyin Xiong"]


def test_a_row_that_has_an_account_elsewhere_is_not_moved_to_another(
    course, teacher, platform, odalys, place, other_student
):
    platform.identities.create(user=other_student, subject=odalys.sub)
    page = fetch(teacher, course).press("Import", {"row-1": place.pk})
    assert "is not linked to Moodle" in page.text
    assert account_of(odalys) == other_student


def test_a_second_import_knows_each_student_by_their_link_and_removes_nobody(
    lms, lms_course, course, teacher, classmate
):
    amara, ben = (learner(lms, lms_course, name) for name in ("Amara Okafor", "Ben Singh"))
    first = fetch(teacher, course)
    first.press("Import")
    assert "Nothing changed: 0 added, 2 matched" in first.press("Import").text
    lms_course.unenrol(ben)
    amara.family_name = "Reid"
    assert "Nothing changed: 0 added, 1 matched" in fetch(teacher, course).press("Import").text
    assert listed(course) == ["Amara Okafor", "Ben Singh", "Csilla Varga"]


@pytest.mark.parametrize("is_linked", [True, False])
def test_a_removed_student_stays_removed_unless_the_teacher_brings_them_back(
    course, teacher, platform, author, odalys, place, is_linked
):
    if is_linked:
        platform.identities.create(user=author, subject=odalys.sub)
    remove(place)
    fetch(teacher, course).press("Import")
    fetch(teacher, course).press("Import", {"row-1": place.pk})
    assert listed(course) == []
    fetch(teacher, course).press("Import", {"row-1": f"restore-{place.pk}"})
    assert (course.class_list().get(), account_of(odalys)) == (place, author)


def test_one_who_waits_for_the_teacher_is_left_out(lms, lms_course, course, teacher):
    waiting = builders.make_user("waiting", "Ben Singh")
    learner(lms, lms_course, "Amara Okafor"), learner(lms, lms_course, "Ben Singh", waiting)
    earlier = fetch(teacher, course)
    course.join_requests.create(student=waiting)
    assert "has opened Telford since. Get the list again." in earlier.press("Import").text
    assert listed(course) == []
    page = fetch(teacher, course)
    assert names_on(page) == ["Amara Okafor"]
    assert "Ben Singh is left out: they are waiting for you" in page.text


def test_one_who_arrives_while_the_preview_is_open_gets_no_second_account(
    lms, lms_course, activity, course, teacher
):
    amara = learner(lms, lms_course, "Amara Okafor")
    learner(lms, lms_course, "Ben Singh")
    page = fetch(teacher, course)
    launch(lms, amara, activity)
    assert "1 added, 1 matched" in page.press("Import").text
    assert listed(course) == ["Amara Okafor", "Ben Singh"]


@pytest.mark.parametrize(
    "end",
    [
        lambda: CourseLink.objects.all().delete(),
        lambda: Platform.objects.update(is_connected=False),
        lambda: Platform.objects.all().delete(),
    ],
)
def test_a_preview_that_outlives_the_link_imports_nothing(lms, lms_course, course, teacher, end):
    learner(lms, lms_course, "Amara Okafor")
    page = fetch(teacher, course)
    end()
    assert "no longer linked to the LMS" in page.press("Import").text
    assert (User.objects.get(), Enrolment.objects.count()) == (teacher, 0)


def test_a_corrected_name_keeps_its_rows_link(lms, lms_course, course, teacher):
    amara, ben = (learner(lms, lms_course, name) for name in ("Amara Okafor", "Ben Singh"))
    fetch(teacher, course).press("Import", {"leave_out": "1", "row-2-first_name": "Benjamin"})
    assert (account_of(amara), str(account_of(ben))) == (None, "Benjamin Singh")


def test_a_file_links_nobody_whatever_it_holds(course, teacher, platform, odalys):
    rows = [
        "First name,Last name,Student number,Email,subject,user_id,platform",
        f"Odalys,Quillfeather,{odalys.student_number},{odalys.email},{odalys.sub},{odalys.sub},1",
        "Amara,Okafor,340099,amara@school.example,99,99,1",
    ]
    forged = {"platform": platform.pk, "subjects": [odalys.sub, "99"], "row-1-subject": odalys.sub}
    page = visit(teacher, url("import-roster", course))
    page = page.press("Preview", forged | {"pasted": "\n".join(rows)}).press("Import", forged)
    assert "1 added, 1 matched" in page.text
    assert Identity.objects.get().user == teacher


def test_cards_are_for_those_whom_the_lms_does_not_sign_in(lms, lms_course, course, teacher):
    learner(lms, lms_course, "Amara Okafor")
    fetch(teacher, course).press("Import")
    assert "Nobody needs a card." in visit(teacher, url("sign-in-cards", course)).text
    builders.make_listed(course, "bsingh", "Ben Singh")
    assert set(cards_on(visit(teacher, url("sign-in-cards", course)).press("Make cards"))) == {
        "bsingh"
    }
    Platform.objects.update(is_connected=False)
    assert "1 student has no card yet." in visit(teacher, url("sign-in-cards", course)).text


@pytest.mark.parametrize("is_same", [True, False])
def test_a_student_who_joined_under_a_nickname_is_offered_for_a_new_row(
    lms, lms_course, course, teacher, is_same
):
    tommy = builders.make_student(course, "tommy", "Tommy R")
    tomas = learner(lms, lms_course, "Tomas Reyes")
    page = fetch(teacher, course)
    assert "may have joined under another name" in page.text
    page.press("Import", {"row-1": tommy.enrolments.get().pk} if is_same else {})
    assert (account_of(tomas) == tommy, len(listed(course))) == (is_same, 1 if is_same else 2)


def test_a_link_under_another_name_is_questioned_and_changes_no_id(
    lms, lms_course, course, teacher, author
):
    author.enrolments.update(student_number="0042")
    learner(lms, lms_course, "Farid Haddad", author)
    page = fetch(teacher, course)
    assert "If that link is wrong" in page.text
    page.press("Import")
    assert list(author.enrolments.values_list("student_number", "email")) == [("0042", "")]
