"""Who may open a worksheet: its author, while in the course, and the course's teachers."""

from uuid import UUID

from django.http import Http404
from django.shortcuts import get_object_or_404

from classroom.accounts.request import SignedInRequest
from classroom.worksheets.models import Version, Worksheet

_WORKSHEETS = Worksheet.objects.select_related("assignment__course", "enrolment")
_HAND_INS = Version.objects.filter(purpose=Version.Purpose.HAND_IN).select_related(
    "worksheet__assignment__course", "worksheet__enrolment__student"
)


def own_worksheet(request: SignedInRequest, pk: UUID) -> Worksheet:
    worksheet = get_object_or_404(
        _WORKSHEETS, pk=pk, enrolment__student=request.user, enrolment__removed_at=None
    )
    if not (worksheet.assignment.takes_work or worksheet.enrolment.is_preview):
        raise Http404
    return worksheet


def taught_worksheet(request: SignedInRequest, pk: UUID) -> Worksheet:
    return get_object_or_404(
        _WORKSHEETS, pk=pk, assignment__course__teachers=request.user, enrolment__is_preview=False
    )


def own_hand_in(request: SignedInRequest, pk: UUID) -> Version:
    version = get_object_or_404(
        _HAND_INS,
        pk=pk,
        worksheet__enrolment__student=request.user,
        worksheet__enrolment__removed_at=None,
    )
    if not (version.worksheet.assignment.is_visible or version.worksheet.enrolment.is_preview):
        raise Http404
    return version


def taught_hand_in(request: SignedInRequest, pk: UUID) -> Version:
    return get_object_or_404(
        _HAND_INS,
        pk=pk,
        worksheet__assignment__course__teachers=request.user,
        worksheet__enrolment__is_preview=False,
    )
