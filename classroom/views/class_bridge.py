"""The bridge's page, where a class's designs are put together, with its projector and its PDF."""

from typing import Any

from django.contrib import messages
from django.http import Http404, HttpResponse
from django.shortcuts import redirect, render
from django.urls import reverse
from django.utils.html import format_html
from django.views.decorators.http import require_safe

from classroom.bridge.adopting import ClassBridge, adopt, drop
from classroom.bridge.assumptions import adopted_assumptions, own_assumption
from classroom.bridge.candidates import candidates
from classroom.bridge.sight import has_steps_to_try
from classroom.bridge.teams import team_rolls
from classroom.courses.models import Assignment
from classroom.forms.class_bridge import AdoptionForm, ShowingForm
from classroom.site.refusal import RefusalError
from classroom.views.access import own_enrolment, taught_assignment
from classroom.views.base import SignedInRequest
from classroom.views.bridge_pdf import bridge_pdf_response
from classroom.views.bridge_report import bridge_context
from classroom.views.bridge_slider import bridge_projector_response
from classroom.workflow.standing import Standing, class_standings, standings

_SHOWN = {
    Assignment.Showing.CLOSED: "Students cannot open the bridge’s page.",
    Assignment.Showing.NAMELESS: "Students can open the bridge’s page. It gives them no names.",
    Assignment.Showing.NAMED: "Students can open the bridge’s page, with each designer’s name.",
}


def bridge_page(request: SignedInRequest, pk: int) -> HttpResponse:
    assignment, standing = _open_to(request, pk)
    if not assignment.bridge:
        return redirect("bridge-dimensions", pk)
    if request.method == "POST" and standing is None:
        return (
            _show(request, assignment) if "showing" in request.POST else _adopt(request, assignment)
        )
    whole = ClassBridge(assignment)
    is_concealed = bool(standing and has_steps_to_try(standing))
    credits = whole.credits(standing.worksheet if standing else None)
    slots = {part: format_html("<bdi>{}</bdi>", text) for part, text in credits.items()}
    context = bridge_context(whole.worked, request.GET, is_concealed=is_concealed, slots=slots)
    context |= {"assignment": assignment, "is_concealed": is_concealed}
    if not is_concealed:
        context["assumptions"] = adopted_assumptions(whole)
        context["own_assumption"] = standing and own_assumption(whole, standing)
    if standing is None:
        context |= _for_teacher(whole)
    return render(request, "class_bridge/bridge.html", context)


def _open_to(request: SignedInRequest, pk: int) -> tuple[Assignment, Standing | None]:
    """With a student's own standing. A teacher has none."""
    if request.user.is_teacher:
        return taught_assignment(request, pk), None
    assignment, enrolment = own_enrolment(request, pk)
    if not assignment.shows_bridge:
        raise Http404
    return assignment, standings([assignment], [enrolment])[0]


def _for_teacher(whole: ClassBridge) -> dict[str, Any]:
    found = class_standings(whole.assignment)
    untaken = {part for roll in team_rolls(found) for part in roll.untaken}
    choices = [
        {
            "part": part,
            "candidates": listed,
            "adopted": next((each for each in listed if each.is_adopted), None),
            "handed_in": len({each.author for each in listed if each.proposal.version}),
            "is_untaken": part in untaken,
        }
        for part, listed in candidates(whole, found).items()
    ]
    showing = ShowingForm(initial={"showing": whole.assignment.bridge_showing})
    return {"choices": choices, "showing": showing, "misfits": whole.misfits.items()}


def _show(request: SignedInRequest, assignment: Assignment) -> HttpResponse:
    form = ShowingForm(request.POST)
    if form.is_valid():
        showing = assignment.bridge_showing = form.cleaned_data["showing"]
        assignment.save(update_fields=["bridge_showing"])
        messages.success(request, _SHOWN[showing])
    return redirect("class-bridge", assignment.pk)


def _adopt(request: SignedInRequest, assignment: Assignment) -> HttpResponse:
    form, url = (
        AdoptionForm(request.POST, assignment),
        reverse("class-bridge", args=[assignment.pk]),
    )
    if not form.is_valid():
        messages.warning(request, "Nothing was adopted: that hand-in is no longer there.")
        return redirect(url)
    part, proposal = form.cleaned_data["part"], form.cleaned_data["design"]
    try:
        adopt(proposal) if proposal else drop(assignment, part)
    except RefusalError as refusal:
        messages.warning(request, str(refusal))
        return redirect(url)
    return redirect(f"{url}#designs")


def _whole_for_class(request: SignedInRequest, pk: int) -> ClassBridge | None:
    """None for one who should be on the bridge's page, which says why."""
    assignment, standing = _open_to(request, pk)
    is_shut = not assignment.bridge or (standing and has_steps_to_try(standing))
    return None if is_shut else ClassBridge(assignment)


@require_safe
def projector(request: SignedInRequest, pk: int) -> HttpResponse:
    if (whole := _whole_for_class(request, pk)) is None:
        return redirect("class-bridge", pk)
    back = reverse("class-bridge", args=[pk])
    return bridge_projector_response(request, whole.worked, str(whole.assignment), back)


@require_safe
def pdf(request: SignedInRequest, pk: int) -> HttpResponse:
    if (whole := _whole_for_class(request, pk)) is None:
        return redirect("class-bridge", pk)
    assignment, back = whole.assignment, reverse("class-bridge", args=[pk])
    return bridge_pdf_response(
        request, whole.worked, str(assignment), str(assignment.course), whole.credits(), back
    )
