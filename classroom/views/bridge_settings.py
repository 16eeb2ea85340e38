"""The teacher sets an assignment's bridge, and its teams."""

from django import forms
from django.contrib import messages
from django.http import HttpResponse
from django.shortcuts import redirect, render
from django.urls import reverse

from calculations.render.figures.bridge import BridgeDrawing
from classroom.bridge.effects import effects_of
from classroom.bridge.setting import IS_WARM_UP, remove_bridge, set_bridge
from classroom.bridge.teams import deal, put_in_teams, team_rolls
from classroom.courses.models import Assignment
from classroom.forms.class_bridge import LayoutForm, TeamsForm
from classroom.overview.effects import after_saving
from classroom.site.logs import log_act
from classroom.site.refusal import RefusalError
from classroom.views.access import taught_assignment
from classroom.views.base import SignedInRequest, form_page, post_data
from classroom.views.bridge_slider import drawing_html
from classroom.workflow.standing import class_standings, standings
from classroom.worksheets.on_bridge import BridgePlan, part_of


def dimensions(request: SignedInRequest, pk: int) -> HttpResponse:
    assignment = taught_assignment(request, pk)
    if assignment.set_member:
        messages.warning(request, IS_WARM_UP)
        return redirect(assignment)
    if "remove" in request.GET:
        return _remove(request, assignment) if assignment.bridge else redirect(assignment)
    form = LayoutForm(post_data(request), assignment)
    bridge = form.bridge
    effects = effects_of(assignment, bridge) if bridge else {}
    if bridge and form.is_bound and "preview" not in request.POST:
        return _save(request, assignment, bridge, after_saving("The bridge is saved.", effects))
    drawing = bridge and drawing_html(BridgeDrawing(*BridgePlan.of(bridge), has_dimensions=True))
    context = {"assignment": assignment, "form": form, "effects": effects, "drawing": drawing}
    return render(request, "class_bridge/dimensions.html", context)


def _save(
    request: SignedInRequest, assignment: Assignment, bridge: dict[str, str], news: str
) -> HttpResponse:
    is_new = not assignment.bridge
    try:
        set_bridge(assignment, bridge)
    except RefusalError as refusal:
        messages.warning(request, str(refusal))
        return redirect(assignment)
    messages.success(request, news)
    return redirect("bridge-teams" if is_new else "class-bridge", assignment.pk)


def _remove(request: SignedInRequest, assignment: Assignment) -> HttpResponse:
    if request.method == "POST":
        remove_bridge(assignment)
        log_act(request.user, f"removed the bridge of assignment {assignment.pk}")
        messages.success(request, "The bridge is removed.")
        return redirect(assignment)
    lead = (
        "Its teams and your choice of designs go, and cannot be brought back. Every worksheet, "
        "hand-in and mark is kept, and students can then change their own dimensions."
    )
    back = reverse("bridge-dimensions", args=[assignment.pk])
    return form_page(request, forms.Form(), "Remove the bridge", "Remove it", lead, back=back)


def teams(request: SignedInRequest, pk: int) -> HttpResponse:
    assignment = taught_assignment(request, pk)
    if not assignment.bridge:
        return redirect("bridge-dimensions", pk)
    found = class_standings(assignment)
    form = TeamsForm(post_data(request), found)
    if form.is_valid():
        changes = dict(form.changes)
        put_in_teams(assignment, changes)
        if "deal" in request.POST:
            put_in_teams(assignment, deal(class_standings(assignment)))
        messages.success(request, "The teams are saved.")
        moved = standings([assignment], list(changes))
        if misfits := [
            each.enrolment.label for each in moved if each.is_off_bridge and not each.is_closed
        ]:
            asked = "They keep their typing, and will be asked to pick one of their team’s."
            messages.warning(request, f"Began another member: {', '.join(misfits)}. {asked}")
        return redirect("bridge-teams", pk)
    context = {
        "assignment": assignment,
        "form": form,
        "rows": [(each, field, part_of(each.worksheet.draft)) for each, field in form.rows],
        "team_rolls": team_rolls(found),
        "undealt": len(deal(found)),
    }
    return render(request, "class_bridge/teams.html", context)
