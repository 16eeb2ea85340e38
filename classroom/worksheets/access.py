"""Who may open a worksheet: its author, while in the course, and the course's teachers."""

from uuid import UUID

from django.shortcuts import get_object_or_404

from classroom.accounts.request import SignedInRequest
from classroom.worksheets.models import Version, Worksheet

_HAND_INS = Version.objects.filter(purpose=Version.Purpose.HAND_IN).select_related(
    "worksheet__assignment__course", "worksheet__enrolment__student"
)


def own_worksheet(request: SignedInRequest, pk: UUID) -> Worksheet:
    return get_object_or_404(
        Worksheet.objects.select_related("assignment"),
        pk=pk,
        enrolment__student=request.user,
        enrolment__removed_at=None,
        assignment__course__archived_at=None,
    )


def taught_worksheet(request: SignedInRequest, pk: UUID) -> Worksheet:
    worksheets = Worksheet.objects.select_related("assignment__course", "enrolment__student")
    return get_object_or_404(worksheets, pk=pk, assignment__course__teachers=request.user)


def own_hand_in(request: SignedInRequest, pk: UUID) -> Version:
    return get_object_or_404(
        _HAND_INS,
        pk=pk,
        worksheet__enrolment__student=request.user,
        worksheet__enrolment__removed_at=None,
    )


def taught_hand_in(request: SignedInRequest, pk: UUID) -> Version:
    return get_object_or_404(_HAND_INS, pk=pk, worksheet__assignment__course__teachers=request.user)
