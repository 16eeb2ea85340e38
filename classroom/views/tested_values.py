"""Where a teacher adopts the class's values for an assignment, or goes back to Table 2."""

from copy import copy

from django.contrib import messages
from django.http import HttpResponse
from django.shortcuts import redirect, render

from calculations.lab.scatter import ENOUGH_PIECES
from calculations.timber import TestedValues
from calculations.worked.units import UnitSystem
from classroom.courses.models import Assignment
from classroom.forms.samples import units_in
from classroom.overview.effects import after_saving, effects
from classroom.samples.cautions import cautions, digest_of_cautions
from classroom.samples.findings import Comparison, comparisons, digest_of, means_for, scatters_of
from classroom.samples.listing import show_stress
from classroom.samples.logbook import ARCHIVED
from classroom.views.access import taught_assignment
from classroom.views.base import SignedInRequest

OUT_OF_DATE = "The class’s means changed while that page was open, so nothing was adopted."


def tested_values(request: SignedInRequest, pk: int) -> HttpResponse:
    assignment, post = taught_assignment(request, pk), request.POST
    scatters = scatters_of(assignment.course.samples.all(), [assignment])
    means = means_for(assignment, scatters)
    found = list(comparisons(assignment, scatters))
    is_current, to_vouch = post.get("adopt") == digest_of(means), digest_of_cautions(found)
    is_unvouched = is_current and to_vouch not in ("", post.get("vouched"))
    if "table" in post or ("adopt" in post and not is_unvouched):
        if assignment.course.archived_at:
            messages.warning(request, ARCHIVED)
        elif "table" in post:
            _store(request, assignment, {}, "It uses Table 2 again.")
        elif means and is_current:
            _store(request, assignment, means, "The class’s values are adopted.")
        else:
            messages.warning(request, OUT_OF_DATE)
        return redirect(request.get_full_path())
    units = units_in(request.GET) or UnitSystem.IMPERIAL
    can_adopt = bool(means) and means != assignment.tested_values
    context = {
        "assignment": assignment,
        "rows": [(each, _cells(each, units)) for each in found],
        "enough": ENOUGH_PIECES,
        "differs": means != assignment.tested_values,
        "above_table": [each for each in found if each.is_above_table],
        "cautions": list(cautions(found, units)),
        "to_vouch": to_vouch,
        "is_unvouched": is_unvouched,
        "shown": digest_of(means) if can_adopt else "",
        "if_adopted": _effects_of(assignment, means) if can_adopt else {},
        "if_dropped": _effects_of(assignment, {}) if assignment.tested_values else {},
    }
    return render(request, "samples/tested_values.html", context)


def _cells(row: Comparison, units: UnitSystem) -> dict[str, str]:
    tabled = row.scatter.tabled
    values = {"tabled": tabled, "mean": row.mean, "adopted": row.adopted}
    values |= {"lowest": row.scatter.lowest, "allowed": row.is_allowed and row.scatter.allowed}
    cells = {name: show_stress(value, units) for name, value in values.items() if value}
    return cells | {"share": f"{row.mean / tabled:,.0%}" if row.mean else ""}


def _effects_of(assignment: Assignment, values: TestedValues) -> dict[str, list[str]]:
    after = copy(assignment)
    after.tested_values = values
    return effects(assignment, after)


def _store(
    request: SignedInRequest, assignment: Assignment, values: TestedValues, news: str
) -> None:
    affected = _effects_of(assignment, values)
    assignment.tested_values = values
    assignment.save(update_fields=["tested_values"])
    messages.success(request, after_saving(news, affected))
