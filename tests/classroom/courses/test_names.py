import pytest

from classroom.models import User
from classroom.workflow.hand_ins import hand_in
from tests.classroom.builders import change, make_worksheet, url
from tests.classroom.pages import client_of, visit

IN_ORDER = ["baker", "de Vries", "Émond", "Øberg", "Zhang"]


def enrol(course, username, last_name, **ids):
    student = User.objects.create(
        username=username, first_name="Al", last_name=last_name, password="!"
    )
    course.enrolments.create(student=student, **ids)
    return student


def lists_of(teacher, assignment):
    course = assignment.course
    return [
        visit(teacher, url("course", course)).text,
        visit(teacher, url("assignment", assignment)).text,
        visit(teacher, url("extensions", assignment)).text,
        visit(teacher, url("sign-in-cards", course)).press("Make cards").text,
    ]


def test_every_list_has_one_order(assignment, teacher):
    for number, name in enumerate(sorted(IN_ORDER)):
        enrol(assignment.course, f"s{number}", name)
    exported = client_of(teacher).post(url("export-marks", assignment), {"format": "csv"}).text
    for text in (*lists_of(teacher, assignment), exported):
        assert sorted(IN_ORDER, key=text.index) == IN_ORDER


@pytest.mark.slow
def test_namesakes_are_told_apart_by_number_or_else_by_username(assignment, teacher):
    first = enrol(assignment.course, "aroy", "Roy", student_number="041")
    second = enrol(assignment.course, "aroy2", "Roy", student_number="077")
    for text in lists_of(teacher, assignment):
        assert ("Al Roy (041)" in text, "Al Roy (077)" in text) == (True, True)
    desk = url("desk", hand_in(make_worksheet(assignment, first)))
    assert ">Al Roy (041)</h1>" in visit(teacher, desk).text
    change(second.enrolments.get(), student_number="")
    assert ">Al Roy (aroy)</h1>" in visit(teacher, desk).text
