"""Who may open what. An outsider gets 404, and so cannot even learn that a thing exists."""

from django.shortcuts import get_object_or_404

from classroom.accounts.request import SignedInRequest
from classroom.courses.models import Assignment, Course, Enrolment
from classroom.courses.names import labelled


def taught_course(request: SignedInRequest, pk: int) -> Course:
    return get_object_or_404(Course, pk=pk, teachers=request.user)


def taught_assignment(request: SignedInRequest, pk: int) -> Assignment:
    assignments = Assignment.objects.select_related("course")
    return get_object_or_404(assignments, pk=pk, course__teachers=request.user)


def taught_enrolment(request: SignedInRequest, pk: int) -> Enrolment:
    """Removed students too."""
    enrolments = Enrolment.objects.of_students().select_related("course", "student")
    return labelled(get_object_or_404(enrolments, pk=pk, course__teachers=request.user))
