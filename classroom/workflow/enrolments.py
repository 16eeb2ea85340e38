"""Removing, restoring and moving students. None of these deletes any work."""

from django.db import transaction
from django.utils import timezone

from classroom.courses.models import Course, Enrolment
from classroom.lms.models import Activity
from classroom.peers.queue import leave_queue


@transaction.atomic
def remove(enrolment: Enrolment) -> None:
    Enrolment.objects.filter(pk=enrolment.pk, removed_at=None).update(removed_at=timezone.now())
    leave_queue(enrolment)


@transaction.atomic
def restore(enrolment: Enrolment) -> None:
    Enrolment.objects.filter(pk=enrolment.pk).update(removed_at=None)
    Activity.objects.in_course(enrolment.course_id).queue()


@transaction.atomic
def move(enrolment: Enrolment, course: Course) -> None:
    """Their ids and accommodations go with them. Their work stays with its assignments."""
    course.lock()
    course.join_requests.filter(student=enrolment.student).delete()
    moved, _ = course.enrolments.get_or_create(student=enrolment.student)
    # A Canvas section belongs to the course that they are leaving.
    ids = {key: value for key, value in enrolment.external_ids.items() if key != "canvas_section"}
    moved.external_ids |= ids
    moved.student_number = enrolment.student_number or moved.student_number
    moved.email = enrolment.email or moved.email
    for name in Enrolment.ACCOMMODATIONS:
        setattr(moved, name, getattr(enrolment, name) or getattr(moved, name))
    moved.removed_at = None
    moved.save()
    Activity.objects.in_course(course.pk).queue()
    remove(enrolment)
