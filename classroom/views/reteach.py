"""What to reteach: one page for the teacher's own screen, and one for the projector."""

from typing import Any

from django.contrib import messages
from django.http import HttpResponse
from django.shortcuts import redirect, render
from django.views.decorators.http import require_safe

from calculations.render.figures.class_curve import class_figure
from calculations.worked.units import UnitSystem
from classroom.courses.models import Assignment
from classroom.overview import findings, projecting
from classroom.overview.work import Work, class_work
from classroom.pictures.html import pictures_html
from classroom.views.access import taught_assignment
from classroom.views.base import SignedInRequest

MISTAKES_A_SCREEN = 3
NEEDS_A_SCREEN = 4
LONG_NEED = 200  # Characters. A longer one gets a screen to itself.


def reteach(request: SignedInRequest, pk: int) -> HttpResponse:
    assignment = taught_assignment(request, pk)
    work = class_work(assignment)
    needs = projecting.needs_in(work, assignment.course)
    if request.method == "POST":
        projecting.pick(needs, request.POST.getlist("need"))
        if "project" in request.POST:
            return redirect("projector", pk)
        messages.success(request, "The projector will show only the items that are ticked.")
        return redirect("reteach", pk)
    context = _context(assignment, work) | {
        "shows_names": True,
        "needs": needs,
        "spreads": findings.spreads(work),
        "levels": findings.WHOLE_LEVELS,
    }
    return render(request, "reteach/reteach.html", context)


@require_safe
def projector(request: SignedInRequest, pk: int) -> HttpResponse:
    assignment = taught_assignment(request, pk)
    work = class_work(assignment)
    context = _context(assignment, work)
    needs = projecting.projected(projecting.needs_in(work, assignment.course))
    screens = [
        *_screens("mistakes", context["mistakes"], MISTAKES_A_SCREEN),
        ("members", context["pictures"]),
        ("steps", context["steps"]),
        *_screens("held_up", context["held_up"], 2 * MISTAKES_A_SCREEN),
        *_screens("needs", [each for each in needs if len(each) <= LONG_NEED], NEEDS_A_SCREEN),
        *_screens("needs", [each for each in needs if len(each) > LONG_NEED], 1),
        ("means", projecting.mean_levels(findings.spreads(work))),
    ]
    context["screens"] = [(kind, items) for kind, items in screens if items]
    return render(request, "reteach/projector.html", context)


def _screens(kind: str, items: list[Any], size: int) -> list[tuple[str, list[Any]]]:
    return [(kind, items[start : start + size]) for start in range(0, len(items), size)]


def _context(assignment: Assignment, work: list[Work]) -> dict[str, Any]:
    figure = class_figure(each.sheet for each in work if each.sheet)
    return {
        "assignment": assignment,
        "size": len(work),
        "mistakes": findings.mistakes_made(work),
        "steps": findings.step_counts(work),
        "held_up": findings.held_up(work),
        # Its axes are ratios, so either system of units draws the same picture.
        "pictures": pictures_html([figure] if figure else [], UnitSystem.IMPERIAL),
    }
