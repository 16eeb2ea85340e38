"""Deleting a student, an assignment or a course, completely."""

from axes.models import AccessAttempt
from django.db import connection, transaction
from django.db.models import QuerySet

from classroom.accounts.models import User
from classroom.courses.models import Assignment, Course, Enrolment
from classroom.peers.models import Clue


@transaction.atomic
def erase_student(enrolment: Enrolment) -> None:
    """A clue that they gave is also its reader's, so it stays, without their name."""
    student = User.objects.filter(pk=enrolment.student_id)
    written = Clue.objects.filter(
        assessor__in=student, request__assignment__course=enrolment.course
    )
    written.filter(given_at=None).delete()
    written.update(assessor=None)
    enrolment.delete()
    _erase_accounts(student)


@transaction.atomic
def erase_assignment(assignment: Assignment) -> None:
    assignment.delete()
    transaction.on_commit(_empty_the_log)


@transaction.atomic
def erase_course(course: Course) -> None:
    students = list(course.enrolments.values_list("student", flat=True))
    course.delete()
    _erase_accounts(User.objects.filter(pk__in=students))


def _erase_accounts(students: QuerySet[User]) -> None:
    """Only those now in no course: another course's records are not this one's to delete."""
    unused = students.filter(enrolments=None, is_teacher=False)
    AccessAttempt.objects.filter(username__in=unused.values("username")).delete()
    unused.delete()
    transaction.on_commit(_empty_the_log)


def _empty_the_log() -> None:
    """SQLite overwrites deleted rows, but its write-ahead log still holds their old pages."""
    if connection.vendor == "sqlite":
        with connection.cursor() as cursor:
            cursor.execute("PRAGMA wal_checkpoint(TRUNCATE)")
