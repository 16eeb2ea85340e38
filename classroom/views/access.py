"""Who may open what. An outsider gets 404, and so cannot even learn that a thing exists."""

from uuid import UUID

from django.db.models import QuerySet
from django.http import Http404
from django.shortcuts import get_object_or_404

from classroom.accounts.models import User
from classroom.courses.models import Assignment, Course, Enrolment
from classroom.courses.names import labelled
from classroom.site.queries import prepared
from classroom.views.base import SignedInRequest
from classroom.worksheets.models import Version, Worksheet

_WORKSHEETS = Worksheet.objects.select_related("assignment__course", "enrolment")
_HAND_INS = Version.objects.hand_ins().select_related(
    "worksheet__assignment__course", "worksheet__enrolment__student"
)


def require_owner(request: SignedInRequest) -> User:
    if not request.user.is_owner:
        raise Http404
    return request.user


def taught_course(request: SignedInRequest, pk: int) -> Course:
    return get_object_or_404(Course.objects.taught_by(request.user), pk=pk)


def taught_assignment(request: SignedInRequest, pk: int) -> Assignment:
    assignments = Assignment.objects.taught_by(request.user)
    return get_object_or_404(assignments.select_related("course"), pk=pk)


def taught_enrolment(request: SignedInRequest, pk: int) -> Enrolment:
    enrolments = Enrolment.objects.taught_by(request.user)
    return labelled(get_object_or_404(enrolments.select_related("course", "student"), pk=pk))


def taught_worksheet(request: SignedInRequest, pk: UUID) -> Worksheet:
    return get_object_or_404(_WORKSHEETS.taught_by(request.user), pk=pk)


def taught_hand_in(request: SignedInRequest, pk: UUID) -> Version:
    return get_object_or_404(_HAND_INS.taught_by(request.user), pk=pk)


@prepared
def _authored(user: User, pk: UUID) -> QuerySet[Worksheet]:
    return _WORKSHEETS.authored_by(user).filter(pk=pk)


def own_worksheet(request: SignedInRequest, pk: UUID) -> Worksheet:
    for worksheet in _authored(request.user, pk):
        worksheet.enrolment.student = request.user  # Which spares a query.
        if worksheet.assignment.takes_work or worksheet.enrolment.is_preview:
            return worksheet
    raise Http404


@prepared
def _handed_in(user: User, pk: UUID) -> QuerySet[Version]:
    return _HAND_INS.authored_by(user).filter(pk=pk)


def own_hand_in(request: SignedInRequest, pk: UUID) -> Version:
    for version in _handed_in(request.user, pk):
        if version.worksheet.assignment.is_visible or version.worksheet.enrolment.is_preview:
            return version
    raise Http404
