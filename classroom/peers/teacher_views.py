"""What a teacher can do for a sheet in the queue."""

from uuid import UUID

from django.contrib import messages
from django.http import HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils import timezone
from django.views.decorators.http import require_POST

from classroom.accounts.request import SignedInRequest
from classroom.courses.names import labels_in
from classroom.peers import queue
from classroom.peers.forms import AssignForm
from classroom.peers.models import Clue, ClueRequest
from classroom.site.forms import submitted


def _taught_request(request: SignedInRequest, pk: UUID) -> ClueRequest:
    return get_object_or_404(ClueRequest, pk=pk, assignment__course__teachers=request.user)


def manage(request: SignedInRequest, pk: UUID) -> HttpResponse:
    asked = _taught_request(request, pk)
    form = AssignForm(submitted(request), asked)
    if form.is_valid():
        clue = queue.assign_assessor(asked, form.cleaned_data["assessor"].student)
        messages.success(request, f"{clue.assessor} will find this sheet on their home page.")
        return redirect(asked.assignment)
    labels = labels_in(asked.assignment.course)
    context = {
        "asked": asked,
        "author": labels.get(asked.author.pk, asked.author),
        "assignment": asked.assignment,
        "clues": [
            (c, labels.get(c.assessor_id, c.assessor))
            for c in asked.clues.select_related("assessor")
        ],
        "form": form,
    }
    return render(request, "peers/request.html", context)


@require_POST
def write(request: SignedInRequest, pk: UUID) -> HttpResponse:
    return redirect(queue.assign_assessor(_taught_request(request, pk), request.user))


@require_POST
def moderate(request: SignedInRequest, pk: UUID) -> HttpResponse:
    """Hide a clue, which puts its sheet back in the queue, or let it stand."""
    given = Clue.objects.exclude(given_at=None)
    clue = get_object_or_404(given, pk=pk, request__assignment__course__teachers=request.user)
    if "hide" in request.POST:
        clue.hidden_at = timezone.now()
        messages.success(request, "The clue is hidden, and the sheet can get another.")
    else:
        clue.hidden_at = clue.reported_at = None
        messages.success(request, "The clue stands.")
    clue.save(update_fields=["hidden_at", "reported_at"])
    return redirect(clue.request)
