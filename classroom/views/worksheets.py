"""A student's own pages: the worksheet, what can be done from it, and the receipt."""

from collections.abc import Callable
from dataclasses import replace
from typing import Any, NamedTuple
from uuid import UUID

from django.contrib import messages
from django.http import HttpResponse
from django.shortcuts import redirect, render
from django.template.loader import render_to_string
from django.urls import reverse
from django.views.decorators.http import require_POST

from calculations.solve import Attempt
from classroom.peers import queue
from classroom.peers.models import Clue
from classroom.site.refusal import RefusalError
from classroom.site.revisions import RevisionToken, StaleError
from classroom.views.access import own_hand_in, own_worksheet
from classroom.views.autosave import is_autosave
from classroom.views.base import SignedInRequest, work_context
from classroom.views.editor import Editor
from classroom.workflow import hand_ins
from classroom.workflow.standing import Standing, standing_of
from classroom.worksheets.checking import missing_for_clue
from classroom.worksheets.drafts import RowChange, change_rows, read_draft
from classroom.worksheets.models import Version, Worksheet
from classroom.worksheets.practice import Practice
from classroom.worksheets.reflection import PROMPTS
from classroom.worksheets.versions import IncompleteError


class Act(NamedTuple):
    """What a button does once the draft is saved."""

    do: Callable[[Worksheet], str]  # It returns where to go next.
    purpose: Version.Purpose


def edit(request: SignedInRequest, pk: UUID, act: Act | None = None) -> HttpResponse:
    """Every save goes this way: read it, store it, work it once, record any answers, and reply."""
    worksheet, change = own_worksheet(request, pk), RowChange()
    is_post = request.method == "POST"
    if is_post:
        draft = read_draft(request.POST)
        change = change_rows(draft, request.POST)
        try:
            worksheet.save_changes(RevisionToken.posted(request.POST), draft=draft)
        except StaleError:
            return _conflict(request, worksheet, act)
    if act:
        return _act(request, worksheet, act)

    standing, worked = standing_of(worksheet), worksheet.work()
    practice = Practice(worksheet, worked.sheet)
    if is_post and is_autosave(request):
        editor = _editor(request, standing, worked, practice)
        return editor.reply(worksheet.revision, _notices(standing))
    practice.record_answers(request.POST)
    return _page(request, standing, _editor(request, standing, worked, practice), change)


@require_POST
def hand_in(request: SignedInRequest, pk: UUID) -> HttpResponse:
    def do(worksheet: Worksheet) -> str:
        return hand_ins.hand_in(worksheet).get_absolute_url()

    return edit(request, pk, Act(do, Version.Purpose.HAND_IN))


@require_POST
def ask_for_clue(request: SignedInRequest, pk: UUID) -> HttpResponse:
    def do(worksheet: Worksheet) -> str:
        if "another" in request.POST:
            queue.ask_for_another(worksheet, request.POST["another"])
        else:
            queue.ask_for_clue(worksheet)
        return f"{worksheet.get_absolute_url()}#peers"

    return edit(request, pk, Act(do, Version.Purpose.CLUE))


@require_POST
def take_sheet(request: SignedInRequest, pk: UUID) -> HttpResponse:
    def do(worksheet: Worksheet) -> str:
        return queue.take_sheet(worksheet).get_absolute_url()

    return edit(request, pk, Act(do, Version.Purpose.CLUE))


def _act(request: SignedInRequest, worksheet: Worksheet, act: Act) -> HttpResponse:
    try:
        return redirect(act.do(worksheet))
    except IncompleteError:
        return redirect(f"{worksheet.get_absolute_url()}?for={act.purpose}")
    except RefusalError as refusal:
        messages.warning(request, str(refusal))
        return redirect(worksheet)


def _conflict(request: SignedInRequest, worksheet: Worksheet, act: Act | None) -> HttpResponse:
    """Show what was posted, unsaved, and let the student choose between it and the newer draft."""
    if act and act.purpose == Version.Purpose.HAND_IN:
        messages.warning(request, "Nothing was handed in.")
    worksheet.draft = read_draft(request.POST)
    standing, worked = standing_of(worksheet), worksheet.work()
    practice = Practice(worksheet, worked.sheet)
    practice.keep(request.POST)
    # The panels are worked from the stored draft, which this page is not showing.
    editor = replace(_editor(request, standing, worked, practice), panel_urls={})
    return _page(request, standing, editor, RowChange(), is_stale=True)


def _purpose(request: SignedInRequest) -> str:
    """What the student last tried to do with an incomplete worksheet, if anything."""
    purpose = request.GET.get("for", "")
    return purpose if purpose in Version.Purpose.values else ""


def _editor(
    request: SignedInRequest, standing: Standing, worked: Attempt, practice: Practice
) -> Editor:
    worksheet, purpose, missing = standing.worksheet, _purpose(request), None
    if purpose == Version.Purpose.CLUE:
        missing = missing_for_clue(worksheet.draft, worked)
    elif purpose:
        missing = hand_ins.missing(standing, worked, practice)
    # A clue brings a field to answer it in, and a mark takes the Hand in button away.
    shape = worked.sheet.action + " clue" * len(standing.clues) + " closed" * standing.is_closed
    panels = ("advice", "opinions") if worksheet.assignment.gives_advice else ("opinions",)
    urls = {name: reverse(f"worksheet-{name}", args=[worksheet.pk]) for name in panels}
    return Editor(worked, shape, urls, practice, missing)


def _notices(standing: Standing) -> dict[str, str]:
    return {
        name: render_to_string(f"worksheets/_{name}.html", {"standing": standing})
        for name in ("news", "stage")
    }


def _page(
    request: SignedInRequest,
    standing: Standing,
    editor: Editor,
    change: RowChange,
    *,
    is_stale: bool = False,
) -> HttpResponse:
    worksheet, assignment = standing.worksheet, standing.assignment
    context = editor.page_context(worksheet.draft, assignment.safety_factors, change) | {
        "worksheet": worksheet,
        "assignment": assignment,
        "standing": standing,
        "peers": _peer_panel(standing),
        "token": RevisionToken.posted(request.POST) if is_stale else worksheet.new_token(),
        "is_stale": is_stale,
        "purpose": _purpose(request),
        "prompts": PROMPTS,
    }
    return render(request, "worksheets/worksheet.html", context, status=409 if is_stale else 200)


def _peer_panel(standing: Standing) -> dict[str, Any]:
    student, assignment = standing.enrolment.student, standing.assignment
    return {
        "given": list(Clue.objects.given_by(student, assignment)),
        "begun": list(Clue.objects.begun_by(student, assignment)),
        "can_take": standing.asked and queue.open_to(student, assignment).exists(),
        "can_ask_again": queue.can_ask_again(standing.clues),
    }


def receipt(request: SignedInRequest, pk: UUID) -> HttpResponse:
    version = own_hand_in(request, pk)
    standing = standing_of(version.worksheet)
    feedback, sheet = standing.feedback_on(version), standing.sheet_for_student(version)
    annotations = {
        key: render_to_string("marking/_step_comment.html", {"text": text})
        for key, text in (feedback.step_comments if feedback else {}).items()
    }
    context = {
        "version": version,
        "worksheet": version.worksheet,
        "assignment": standing.assignment,
        "standing": standing,
        "feedback": feedback,
        "mark": standing.mark_shown_with(version),
        **work_context(version.draft, sheet, annotations),
        "received": [(clue, clue.assessor_label) for clue in standing.clues],
        "given": [
            (clue, clue.request.author_label)
            for clue in Clue.objects.given_by(request.user, standing.assignment)
            if clue.is_readable
        ],
    }
    return render(request, "worksheets/receipt.html", context)
