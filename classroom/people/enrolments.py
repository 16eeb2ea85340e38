"""Removing, restoring and moving students. None of these deletes any work."""

from django.db import transaction
from django.shortcuts import get_object_or_404
from django.utils import timezone

from classroom.accounts.request import SignedInRequest
from classroom.courses.models import Course, Enrolment


def taught_enrolment(request: SignedInRequest, pk: int) -> Enrolment:
    enrolments = Enrolment.objects.select_related("course", "student")
    return get_object_or_404(enrolments, pk=pk, course__teachers=request.user)


def remove(enrolment: Enrolment) -> None:
    Enrolment.objects.filter(pk=enrolment.pk, removed_at=None).update(removed_at=timezone.now())


def restore(enrolment: Enrolment) -> None:
    Enrolment.objects.filter(pk=enrolment.pk).update(removed_at=None)


@transaction.atomic
def move(enrolment: Enrolment, course: Course) -> None:
    """Their ids go with them. Their work stays with the assignments that it answers."""
    moved, _ = course.enrolments.get_or_create(student=enrolment.student)
    # A Canvas section belongs to the course that they are leaving.
    ids = {key: value for key, value in enrolment.external_ids.items() if key != "canvas_section"}
    moved.external_ids |= ids
    moved.student_number = enrolment.student_number or moved.student_number
    moved.email = enrolment.email or moved.email
    moved.removed_at = None
    moved.save()
    remove(enrolment)
