"""Whose account a teacher may rename or give a new password."""

from django.contrib.auth.hashers import UNUSABLE_PASSWORD_PREFIX
from django.db.models import Exists, OuterRef, Q, QuerySet

from classroom.accounts.models import User
from classroom.courses.models import Course, Enrolment

HAS_NO_PASSWORD = Q(student__password__startswith=UNUSABLE_PASSWORD_PREFIX)
HAS_UNUSED_SLIP = Q(student__must_change_password=True) & ~HAS_NO_PASSWORD


def in_care_of(teacher: User, course: Course) -> QuerySet[Enrolment]:
    """The class list, less anyone whose account would open work that this teacher may not see.

    A course from which the student was removed counts: their work there can be restored.
    """
    elsewhere = Enrolment.objects.filter(student=OuterRef("student")).exclude(
        course__in=teacher.courses_taught.all()
    )
    return course.class_list().filter(~Exists(elsewhere), student__is_teacher=False)


def is_in_care_of(teacher: User, enrolment: Enrolment) -> bool:
    return in_care_of(teacher, enrolment.course).filter(pk=enrolment.pk).exists()
