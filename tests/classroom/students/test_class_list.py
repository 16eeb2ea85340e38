import re

import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext
from django.utils import timezone

from classroom.demo import load_demo
from classroom.gradebook.formats import FORMATS
from classroom.models import Course, Enrolment, Invitation, User
from tests.classroom.builders import PASSWORD, everything_stored, make_course, url
from tests.classroom.gradebook.classes import make_marked_class
from tests.classroom.pages import client_of, visit


def test_details_are_corrected_but_not_to_a_classmates_number(teacher, author, classmate):
    classmate.enrolments.update(student_number="001")
    page = visit(teacher, url("correct-student", author.enrolments.get()))
    typed = {"last_name": "O'Quill", "email": "OQ@example.org", "canvas_id": "7"}
    page = page.press("Save", typed | {"student_number": "001"})
    assert "Csilla Varga (cvarga3) has this number" in page.text
    page.press("Save", {"student_number": "#00 2"})
    saved = Enrolment.objects.get(student=author)
    assert (str(saved), saved.student_number) == ("Odalys O'Quill", "002")
    assert (saved.email, saved.external_ids) == ("OQ@example.org", {"canvas_id": "7"})


def test_a_removed_student_is_restored_with_their_work(teacher, course, author, worksheet):
    before = everything_stored()["Worksheet"]
    visit(teacher, url("remove-student", worksheet.enrolment)).press("Remove")
    assert visit(author, url("worksheet", worksheet)).status == 404
    visit(teacher, url("removed-students", course)).press("Restore")
    assert visit(author, url("worksheet", worksheet)).status == 200
    assert everything_stored()["Worksheet"] == before


def test_a_student_moves_only_between_ones_own_courses(teacher, course, worksheet, other_student):
    own, theirs = make_course(teacher), other_student.enrolments.get().course
    course.enrolments.update(student_number="007", external_ids={"canvas_section": "A"})
    page = visit(teacher, url("move-student", worksheet.enrolment))
    assert "valid choice" in page.press("Move", {"course": theirs.pk}).text
    page.press("Move", {"course": own.pk})
    moved = own.class_list().get()
    assert (moved.student_number, moved.external_ids) == ("007", {})
    assert not course.class_list()
    visit(teacher, url("move-student", moved)).press("Move", {"course": course.pk})
    assert course.class_list().get().worksheets.get() == worksheet


def test_a_code_is_closed_opened_and_changed(teacher, course, other_student):
    def join(code):
        return visit(other_student, url("join")).press("Join", {"code": code}).text

    page = visit(teacher, url("course", course)).press("Close joining")
    assert "closed to new students" in join(course.code)
    page.press("Open joining").press("Change the code")
    assert "No course has this code" in join(course.code)
    assert "You have joined" in join(Course.objects.get(pk=course.pk).code)


@pytest.mark.slow
def test_the_demo_keeps_its_code(db):
    load_demo()
    visit(User.objects.get(is_teacher=True), url("course", Course.objects.first())).press(
        "Change the code"
    )
    load_demo()
    assert Course.objects.first().code == "DEMO"


def invitation(teacher, course):
    page = visit(teacher, url("invite-teacher", course)).press("Make a link")
    return re.search(r"/invitations/[\w-]+/", page.html)[0]


def test_a_link_makes_one_co_teacher_and_never_of_a_student(teacher, course, other_teacher, author):
    link = invitation(teacher, course)
    account = {"first_name": "Ida", "username": "ida", "password": PASSWORD}
    assert client_of(author).post(link, account).status_code == 403
    assert "already" in visit(teacher, link).text
    assert visit(other_teacher, link).press("Accept").url == url("course", course)
    assert visit(None, link).status == 404
    visit(None, invitation(teacher, course)).press("Make my account", account)
    teachers = course.teachers.filter(is_teacher=True)
    assert {each.username for each in teachers} == {"mpryce", "tokafor", "ida"}
    assert not Invitation.objects.exists()


def test_a_link_is_withdrawn(teacher, course):
    link = invitation(teacher, course)
    visit(teacher, url("invite-teacher", course)).press("Withdraw unused links")
    assert visit(None, link).status == 404


@pytest.mark.slow
def test_300_students_take_as_many_queries_as_30(teacher):
    client = client_of(teacher)
    make_course(teacher)

    def queries(address, posted=None):
        with CaptureQueriesContext(connection) as made:
            response = client.post(address, posted) if posted else client.get(address)
        assert response.status_code == 200
        return len(made)

    def counts(size):
        assignment = make_marked_class(teacher, size)
        course, export = assignment.course, url("export-marks", assignment)
        student = course.enrolments.first()
        pages = [url(name, course) for name in ("course", "sign-in-cards", "invite-teacher")]
        pages += [url(f"{verb}-student", student) for verb in ("correct", "move", "remove")]
        found = [queries(page) for page in (*pages, url("reset-password", student))]
        found += [queries(export, {"format": key}) for key in FORMATS]
        found.append(queries(url("sign-in-cards", course), {"after": 0}))
        course.enrolments.update(email="")
        found.append(queries(export))
        course.enrolments.update(removed_at=timezone.now())
        return [*found, queries(url("removed-students", course))]

    assert counts(30) == counts(300)
