import pytest

from tests.classroom.builders import PASSWORD, everything_stored, url
from tests.classroom.pages import visit

NEWCOMER = {"first_name": "Zoé", "last_name": "O'Neil", "username": "Zoe", "password": PASSWORD}


def test_a_student_joins_with_a_code_copied_loosely(course):
    typed = {"code": f" {course.code[:3].lower()}-{course.code[3:]}", "student_number": "007 123"}
    page = visit(None, url("join")).press("Join", NEWCOMER | typed)
    enrolment = course.enrolments.get()
    assert (str(enrolment), enrolment.student_number) == ("Zoé O'Neil", "007123")
    assert not enrolment.student.is_teacher
    assert "You have joined" in page.text


@pytest.mark.parametrize(
    "mistake", [{"code": "NOPE"}, {"username": "MPryce"}, {"password": "12345"}]
)
def test_a_mistake_makes_no_account_and_keeps_the_typing(course, mistake):
    before = everything_stored()
    page = visit(None, url("join")).press("Join", NEWCOMER | {"code": course.code} | mistake)
    assert page.fields["last_name"] == "O'Neil"
    assert "invalid-feedback" in page.html
    assert everything_stored() == before


def test_joining_twice_enrols_once(course, other_student):
    for _ in range(2):
        visit(other_student, url("join")).press("Join", {"code": course.code})
    assert course.enrolments.get().student == other_student
