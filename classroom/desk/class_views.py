"""What is done to a whole class's marks at once."""

from django.contrib import messages
from django.http import HttpResponse
from django.shortcuts import redirect, render
from django.template.defaultfilters import pluralize
from django.views.decorators.http import require_POST

from classroom.accounts.request import SignedInRequest
from classroom.courses.access import taught_assignment
from classroom.marking.scores import format_points
from classroom.site.refusal import RefusalError
from classroom.workflow import releases
from classroom.workflow.rubric_moves import Move, make_moves, moves_in
from classroom.workflow.standing import class_standings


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


def move_marks(request: SignedInRequest, pk: int) -> HttpResponse:
    assignment = taught_assignment(request, pk)
    if request.method != "POST":
        context = {"assignment": assignment, "moves": moves_in(class_standings(assignment))}
        return render(request, "desk/move_marks.html", context)
    keys = set(request.POST.getlist("move"))
    made = make_moves(assignment, keys, request.user)
    news = f"{len(made)} mark{pluralize(len(made), ' is,s are')} moved to the new rubric."
    messages.success(request, " ".join([news, *map(_released_change, made)]).strip())
    if len(made) < len(keys):
        messages.warning(request, "Some changed while that page was open, and were not moved.")
        return redirect("move-marks", pk)
    return redirect(assignment)


def _released_change(move: Move) -> str:
    if not move.before.released_at or move.before.total == move.after.total:
        return ""
    old, new = format_points(move.before.total), format_points(move.after.total)
    return f"{move.standing.enrolment.label}’s released mark went from {old} to {new}."
