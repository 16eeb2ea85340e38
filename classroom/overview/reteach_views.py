"""What to reteach: one page for the teacher's own screen, and one for the projector."""

from typing import Any

from django.http import HttpResponse
from django.shortcuts import render
from django.views.decorators.http import require_safe

from calculations.render.figures.class_curve import class_figure
from calculations.worked.units import UnitSystem
from classroom.accounts.request import SignedInRequest
from classroom.courses.access import taught_assignment
from classroom.courses.models import Assignment
from classroom.overview import findings, projecting
from classroom.overview.standing import Standing, standings
from classroom.pictures.links import link_to


@require_safe
def reteach(request: SignedInRequest, pk: int) -> HttpResponse:
    assignment = taught_assignment(request, pk)
    work = standings(assignment)
    context = _context(assignment, work) | {
        "shows_names": True,
        "needs": [(need, each.progress) for each in work for need in each.needs],
        "spreads": findings.spreads(work),
        "levels": findings.WHOLE_LEVELS,
    }
    return render(request, "overview/reteach.html", context)


@require_safe
def projector(request: SignedInRequest, pk: int) -> HttpResponse:
    assignment = taught_assignment(request, pk)
    work = standings(assignment)
    needs = [need for each in work for need in each.needs]
    shown = projecting.naming_nobody(needs, assignment.course)
    context = _context(assignment, work) | {
        "needs": shown,
        "withheld": len(needs) - len(shown),
        "means": projecting.mean_levels(findings.spreads(work)),
        "fewest_marks": projecting.FEWEST_MARKS,
    }
    return render(request, "overview/projector.html", context)


def _context(assignment: Assignment, work: list[Standing]) -> dict[str, Any]:
    figure = class_figure(each.sheet for each in work if each.sheet)
    return {
        "assignment": assignment,
        "size": len(work),
        "slips": findings.slips_made(work),
        "steps": findings.step_counts(work),
        "held_up": findings.held_up(work),
        # Its axes are ratios, so either system of units draws the same picture.
        "pictures": [link_to(figure, UnitSystem.IMPERIAL)] if figure else [],
    }
