"""The class page: where each student stands on one assignment."""

from django.contrib import messages
from django.http import Http404, HttpResponse
from django.shortcuts import redirect, render
from django.template.defaultfilters import pluralize
from django.views.decorators.http import require_POST

from classroom.desk.order import in_desk_order
from classroom.lms.models import CourseLink
from classroom.overview.class_list import COLUMNS, FILTERS, counts_in, in_order, rows_of, state_of
from classroom.people.lookalikes import Lookalikes
from classroom.site.refusal import RefusalError
from classroom.views.access import own_enrolment, taught_assignment
from classroom.views.base import SignedInRequest
from classroom.views.desk_page import hides_names
from classroom.workflow import releases
from classroom.workflow.deliveries import outboxes
from classroom.workflow.releases import releasable, release_digest
from classroom.workflow.standing import class_standings


def class_page(request: SignedInRequest, pk: int) -> HttpResponse:
    """One address for the whole class: a student's own worksheet, or the teacher's overview."""
    if not request.user.is_teacher:
        return _to_own_worksheet(request, pk)
    assignment = taught_assignment(request, pk)
    state, seen = state_of(assignment), request.GET.get("since")
    if seen == state:
        return HttpResponse(status=204)
    found = class_standings(assignment)
    show, sort = request.GET.get("show", ""), request.GET.get("sort", "")
    show = show if show in FILTERS else ""
    sort = sort if sort.removeprefix("-") in COLUMNS else "name"
    boxes = outboxes(assignment, found)
    rows = rows_of(assignment, found, boxes)
    kept = [row for row in rows if not show or FILTERS[show].keeps(row.standing)]
    to_mark, to_release = [each for each in found if each.needs_marking], releasable(found)
    context = {
        "state": state,
        "assignment": assignment,
        "course": assignment.course,
        "has_tests": not seen and (assignment.tested_values or assignment.course.samples.exists()),
        "size": len(found),
        "waiting": assignment.course.join_requests.count(),
        "twins": len(Lookalikes(each.enrolment for each in found).twins()),
        "rows": in_order(kept, sort),
        "has_warm_ups": any(each.worksheet.is_warm_up for each in found),
        "show": show,
        "sort": sort,
        "counts": counts_in(found, show),
        "columns": [
            (key, each.label, f"-{key}" if key == sort else key) for key, each in COLUMNS.items()
        ],
        "to_mark": in_desk_order(to_mark, hides_names=hides_names(request)),
        "outboxes": boxes,
        "lms_link": CourseLink.of(assignment.course),
        "to_release": len(to_release),
        "release_digest": release_digest(to_release),
        "on_old_rubric": sum(len(each.marks_on_old_rubric) for each in found),
    }
    return render(request, "assignments/_class.html" if seen else "assignments/class.html", context)


def _to_own_worksheet(request: SignedInRequest, pk: int) -> HttpResponse:
    assignment, enrolment = own_enrolment(request, pk)
    if not assignment.takes_work:
        raise Http404
    return redirect(assignment.worksheets.get_or_create(enrolment=enrolment)[0])


@require_POST
def release_all(request: SignedInRequest, pk: int) -> HttpResponse:
    assignment = taught_assignment(request, pk)
    try:
        count = releases.release_all(assignment, request.user, request.POST.get("seen", ""))
    except RefusalError as refusal:
        messages.warning(request, str(refusal))
    else:
        messages.success(request, f"{count} mark{pluralize(count, ' is,s are')} released.")
    return redirect(assignment)
