"""A teacher's own try at an assignment, which counts nowhere."""

from django.http import HttpResponse
from django.shortcuts import redirect
from django.views.decorators.http import require_POST

from classroom.accounts.request import SignedInRequest
from classroom.courses.access import taught_assignment


@require_POST
def preview(request: SignedInRequest, pk: int) -> HttpResponse:
    assignment = taught_assignment(request, pk)
    enrolment, _ = assignment.course.enrolments.get_or_create(student=request.user, is_preview=True)
    if "restart" in request.POST:
        assignment.worksheets.filter(enrolment=enrolment).delete()
    return redirect(assignment.worksheets.get_or_create(enrolment=enrolment)[0])
