"""Large marked classes, made without working a sheet or hashing a password for each student."""

from django.utils import timezone

from classroom.models import Enrolment, Mark, User, Version, Worksheet
from tests.classroom.builders import make_assignment, make_course


def make_marked_class(teacher, size):
    """Returns its assignment. The students are as an import leaves them, with no password."""
    course = make_course(teacher)
    assignment = make_assignment(course)
    students = User.objects.bulk_create(
        User(username=f"s{course.pk}.{n}", first_name="Zoé", last_name=f"No{n}", password="!")
        for n in range(size)
    )
    enrolments = Enrolment.objects.bulk_create(
        Enrolment(
            course=course,
            student=student,
            student_number=f"{student.pk:09}",
            email=f"{student.username}@example.org",
            external_ids={"canvas_id": str(student.pk)},
        )
        for student in students
    )
    worksheets = Worksheet.objects.bulk_create(
        Worksheet(assignment=assignment, enrolment=each) for each in enrolments
    )
    versions = Version.objects.bulk_create(
        Version(worksheet=each, purpose="hand-in", number=1, draft={}, frozen_sheet={})
        for each in worksheets
    )
    marked = {"rubric": assignment.rubric, "total": 84, "comment": "Sound reasoning. " * 20}
    Mark.objects.bulk_create(
        Mark(version=each, released_at=timezone.now(), **marked) for each in versions
    )
    return assignment
