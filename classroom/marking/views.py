"""The marking desk."""

import hashlib
import json
from uuid import UUID

from django.contrib import messages
from django.http import HttpResponse
from django.shortcuts import redirect, render
from django.template.defaultfilters import pluralize
from django.template.loader import render_to_string
from django.views.decorators.http import require_POST

from classroom.accounts.request import SignedInRequest
from classroom.courses.access import taught_assignment
from classroom.marking import marks
from classroom.marking.desk import HIDES_NAMES, desk_context
from classroom.marking.forms import read_scores, read_step_comments
from classroom.marking.models import Mark
from classroom.site.autosave import is_autosave, saved_reply
from classroom.site.refusal import RefusalError
from classroom.site.stamps import StaleError, Stamp
from classroom.site.text import storable
from classroom.worksheets.access import taught_hand_in
from classroom.worksheets.models import Version


def desk(request: SignedInRequest, pk: UUID) -> HttpResponse:
    version = taught_hand_in(request, pk)
    mark = marks.mark_of(version)
    if request.method != "POST":
        return _page(request, version, mark)

    scores = read_scores(request.POST, len(mark.rubric))
    comment = storable(request.POST.get("comment", ""))
    by_step = read_step_comments(request.POST, version.sheet)
    stamp = Stamp.posted(request.POST)
    try:
        _require_same_view(request, mark)
        mark = marks.save_mark(version, request.user, stamp, scores, comment, by_step)
        if is_autosave(request):
            total = render_to_string("marking/_total.html", {"mark": mark})
            return saved_reply(mark.revision, {"total": total}, marks.mark_errors(mark))
        return _act(request, version, mark)
    except StaleError:
        is_stale = True
    except RefusalError as refusal:
        is_stale = False
        messages.warning(request, str(refusal))
    mark.scores, mark.comment, mark.step_comments = scores, comment, by_step
    return _page(request, version, mark, is_stale=is_stale, status=409 if is_stale else 422)


def _basis(mark: Mark) -> str:
    """What a desk page takes for granted: the rubric's rows, and whether the mark is released."""
    rows = [(criterion["title"], criterion["points"]) for criterion in mark.rubric]
    return hashlib.sha256(json.dumps([rows, bool(mark.released_at)]).encode()).hexdigest()[:12]


def _require_same_view(request: SignedInRequest, mark: Mark) -> None:
    if request.POST.get("basis", _basis(mark)) != _basis(mark):
        change = "This mark was released" if mark.released_at else "The rubric was changed"
        raise RefusalError(f"Not saved. {change} while this page was open. Check it, then save.")


def _act(request: SignedInRequest, version: Version, mark: Mark) -> HttpResponse:
    if "release" in request.POST:
        marks.release(mark, request.user)
        messages.success(request, "The mark is released.")
    elif "return" in request.POST:
        marks.return_for_revision(mark, request.user)
        messages.success(request, "The sheet is returned for revision, with your comment.")
    elif "next" in request.POST and not marks.mark_errors(mark):
        if following := marks.next_unmarked(version):
            return redirect("desk", following.pk)
        messages.success(request, "No other sheet is waiting to be marked.")
        return redirect(version.worksheet.assignment)
    return redirect("desk", version.pk)


def _page(
    request: SignedInRequest,
    version: Version,
    mark: Mark,
    *,
    is_stale: bool = False,
    status: int = 200,
) -> HttpResponse:
    context = desk_context(request, version, mark) | {
        "basis": _basis(mark),
        # A refused post shows its own scores, so it must not pass for the newest revision.
        "stamp": Stamp.posted(request.POST) if request.method == "POST" else mark.new_stamp(),
        "is_stale": is_stale,
    }
    return render(request, "marking/desk.html", context, status=status)


@require_POST
def choose_names(request: SignedInRequest, pk: UUID) -> HttpResponse:
    version = taught_hand_in(request, pk)
    request.session[HIDES_NAMES] = "hide" in request.POST
    return redirect("desk", version.pk)


@require_POST
def release_all(request: SignedInRequest, pk: int) -> HttpResponse:
    assignment = taught_assignment(request, pk)
    count = marks.release_all(assignment, request.user)
    messages.success(request, f"{count} mark{pluralize(count, ' is,s are')} released.")
    return redirect(assignment)
