"""A student's own pages: the worksheet, what can be done from it, and the receipt."""

from collections.abc import Callable
from typing import Any
from uuid import UUID

from django.contrib import messages
from django.http import HttpResponse
from django.shortcuts import redirect, render
from django.template.loader import render_to_string
from django.urls import reverse
from django.views.decorators.http import require_POST

from calculations.worked.sheet import Sheet
from classroom.accounts.request import SignedInRequest
from classroom.peers import queue
from classroom.site.autosave import is_autosave
from classroom.site.refusal import RefusalError
from classroom.site.stamps import StaleError, Stamp
from classroom.workflow import hand_ins
from classroom.workflow.standing import Standing, standing_of
from classroom.worksheets.access import own_hand_in, own_worksheet
from classroom.worksheets.checking import lacking_for_clue
from classroom.worksheets.display import ShownSheet
from classroom.worksheets.drafts import RowChange, change_rows, read_draft
from classroom.worksheets.editor import Editor
from classroom.worksheets.models import Version, Worksheet
from classroom.worksheets.practice import Practice
from classroom.worksheets.reflection import PROMPTS, Reflection
from classroom.worksheets.summary import summarise
from classroom.worksheets.versions import IncompleteError


def edit(request: SignedInRequest, pk: UUID) -> HttpResponse:
    worksheet = own_worksheet(request, pk)
    if request.method != "POST":
        return _page(request, worksheet, RowChange())
    draft = read_draft(request.POST)
    change = change_rows(draft, request.POST)
    try:
        worksheet.save_changes(Stamp.posted(request.POST), draft=draft)
    except StaleError:
        return _conflict(request, worksheet)
    if not is_autosave(request):
        return _page(request, worksheet, change)
    standing = standing_of(worksheet)
    notices = {
        name: render_to_string(f"workflow/_{name}.html", {"standing": standing})
        for name in ("news", "stage")
    }
    return _editor(request, standing).reply(worksheet.revision, notices)


@require_POST
def hand_in(request: SignedInRequest, pk: UUID) -> HttpResponse:
    def act(worksheet: Worksheet) -> str:
        return hand_ins.hand_in(worksheet).get_absolute_url()

    return _save_then(request, pk, Version.Purpose.HAND_IN, act)


@require_POST
def ask_for_clue(request: SignedInRequest, pk: UUID) -> HttpResponse:
    def act(worksheet: Worksheet) -> str:
        if "another" in request.POST:
            queue.ask_for_another(worksheet, request.POST["another"])
        else:
            queue.ask_for_clue(worksheet)
        return f"{worksheet.get_absolute_url()}#peers"

    return _save_then(request, pk, Version.Purpose.CLUE, act)


@require_POST
def take_sheet(request: SignedInRequest, pk: UUID) -> HttpResponse:
    def act(worksheet: Worksheet) -> str:
        return queue.take_sheet(worksheet).get_absolute_url()

    return _save_then(request, pk, Version.Purpose.CLUE, act)


def _save_then(
    request: SignedInRequest, pk: UUID, purpose: str, act: Callable[[Worksheet], str]
) -> HttpResponse:
    """Save the posted worksheet first, so that a refusal loses nothing. `act` says where next."""
    worksheet = own_worksheet(request, pk)
    try:
        worksheet.save_changes(Stamp.posted(request.POST), draft=read_draft(request.POST))
        return redirect(act(worksheet))
    except StaleError:
        if purpose == Version.Purpose.HAND_IN:
            messages.warning(request, "Nothing was handed in.")
        return _conflict(request, worksheet)
    except IncompleteError:
        return redirect(f"{worksheet.get_absolute_url()}?for={purpose}")
    except RefusalError as refusal:
        messages.warning(request, str(refusal))
        return redirect(worksheet)


def _purpose(request: SignedInRequest) -> str:
    """What the student last tried to do with an incomplete worksheet, if anything."""
    purpose = request.GET.get("for", "")
    return purpose if purpose in Version.Purpose.values else ""


def _editor(request: SignedInRequest, standing: Standing, *, is_stale: bool = False) -> Editor:
    worksheet, purpose = standing.worksheet, _purpose(request)
    # These are worked from the stored draft, which a stale page is not showing.
    asides = {} if is_stale else _asides(worksheet)

    def practise(sheet: Sheet) -> tuple[Practice, str]:
        practice = Practice(worksheet, sheet)
        if is_stale:
            practice.keep(request.POST)
        return practice, "" if is_stale or is_autosave(request) else practice.act(request.POST)

    editor = Editor(worksheet.draft, worksheet.assignment.safety_factors, asides, practise)
    # A clue brings a field to answer it in, and a mark takes the Hand in button away.
    editor.shape += " clue" * len(standing.clues) + " closed" * standing.is_closed
    if purpose == Version.Purpose.CLUE:
        editor.point_out(lacking_for_clue(worksheet.draft, editor.worked))
    elif purpose:
        editor.point_out(hand_ins.lacking(standing, editor.worked))
    return editor


def _asides(worksheet: Worksheet) -> dict[str, str]:
    names = ("advice", "opinions") if worksheet.assignment.gives_advice else ("opinions",)
    return {name: reverse(f"worksheet-{name}", args=[worksheet.pk]) for name in names}


def _conflict(request: SignedInRequest, worksheet: Worksheet) -> HttpResponse:
    """Show what was posted, unsaved, and let the student choose between it and the newer draft."""
    worksheet.draft = read_draft(request.POST)
    return _page(request, worksheet, RowChange(), is_stale=True)


def _page(
    request: SignedInRequest, worksheet: Worksheet, change: RowChange, *, is_stale: bool = False
) -> HttpResponse:
    standing = standing_of(worksheet)
    context = _editor(request, standing, is_stale=is_stale).context(change) | {
        "worksheet": worksheet,
        "assignment": worksheet.assignment,
        "standing": standing,
        "peers": _peer_panel(standing),
        "stamp": Stamp.posted(request.POST) if is_stale else worksheet.new_stamp(),
        "is_stale": is_stale,
        "purpose": _purpose(request),
        "prompts": PROMPTS,
    }
    return render(request, "worksheets/worksheet.html", context, status=409 if is_stale else 200)


def _peer_panel(standing: Standing) -> dict[str, Any]:
    student, assignment = standing.enrolment.student, standing.assignment
    return {
        "given": list(queue.given_by(student, assignment)),
        "begun": list(queue.begun_by(student, assignment)),
        "can_take": standing.asked and queue.open_to(student, assignment).exists(),
        "can_ask_again": queue.can_ask_again(standing.clues),
    }


def receipt(request: SignedInRequest, pk: UUID) -> HttpResponse:
    version = own_hand_in(request, pk)
    standing = standing_of(version.worksheet)
    feedback, sheet = standing.feedback_on(version), standing.sheet_for_student(version)
    remarks = {
        key: render_to_string("marking/_remark.html", {"text": text})
        for key, text in (feedback.step_comments if feedback else {}).items()
    }
    context = {
        "version": version,
        "worksheet": version.worksheet,
        "assignment": standing.assignment,
        "standing": standing,
        "feedback": feedback,
        "mark": standing.mark_shown_with(version),
        "remarks": remarks,
        "summary": summarise(version.draft, sheet),
        "shown": ShownSheet(sheet, remarks),
        "words": Reflection.of(version.draft),
        "received": [(clue, clue.assessor_label) for clue in standing.clues],
        "given": [
            (clue, clue.request.author_label)
            for clue in queue.given_by(request.user, standing.assignment)
            if clue.is_readable
        ],
    }
    return render(request, "worksheets/receipt.html", context)
