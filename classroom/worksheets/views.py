from collections.abc import Callable
from uuid import UUID

from django.contrib import messages
from django.http import HttpResponse
from django.shortcuts import redirect, render
from django.template.loader import render_to_string
from django.urls import reverse
from django.utils import timezone
from django.views.decorators.http import require_POST

from calculations.worked.sheet import Sheet
from classroom.accounts.request import SignedInRequest
from classroom.site.autosave import is_autosave
from classroom.site.refusal import RefusalError
from classroom.site.stamps import StaleError, Stamp
from classroom.worksheets import versions
from classroom.worksheets.access import own_hand_in, own_worksheet, taught_worksheet
from classroom.worksheets.checking import work_draft
from classroom.worksheets.display import ShownSheet
from classroom.worksheets.drafts import change_rows, read_draft
from classroom.worksheets.editor import Editor
from classroom.worksheets.models import Version, Worksheet
from classroom.worksheets.practice import Practice
from classroom.worksheets.reflection import PROMPTS, Reflection
from classroom.worksheets.tries import as_margins, tries_by_step


def edit(request: SignedInRequest, pk: UUID) -> HttpResponse:
    worksheet = own_worksheet(request, pk)
    if request.method != "POST":
        return _page(request, worksheet)
    draft = read_draft(request.POST)
    focus = change_rows(draft, request.POST)
    try:
        worksheet.save_changes(Stamp.posted(request.POST), draft=draft)
    except StaleError:
        return _conflict(request, worksheet)
    if is_autosave(request):
        return _editor(request, worksheet).reply(worksheet.revision)
    return _page(request, worksheet, focus)


def save_then(
    request: SignedInRequest, pk: UUID, purpose: str, act: Callable[[Worksheet], str]
) -> HttpResponse:
    """Save the posted worksheet first, so that a refusal loses nothing. `act` says where next."""
    worksheet = own_worksheet(request, pk)
    try:
        worksheet.save_changes(Stamp.posted(request.POST), draft=read_draft(request.POST))
        return redirect(act(worksheet))
    except StaleError:
        return _conflict(request, worksheet)
    except versions.IncompleteError:
        return redirect(f"{worksheet.get_absolute_url()}?for={purpose}")
    except RefusalError as refusal:
        messages.warning(request, str(refusal))
        return redirect(worksheet)


@require_POST
def hand_in(request: SignedInRequest, pk: UUID) -> HttpResponse:
    def act(worksheet: Worksheet) -> str:
        return versions.hand_in(worksheet).get_absolute_url()

    return save_then(request, pk, Version.Purpose.HAND_IN, act)


def _purpose(request: SignedInRequest) -> str:
    """What the student last tried to do with an incomplete worksheet, if anything."""
    purpose = request.GET.get("for", "")
    return purpose if purpose in Version.Purpose.values else ""


def _editor(request: SignedInRequest, worksheet: Worksheet, *, is_stale: bool = False) -> Editor:
    purpose = _purpose(request)
    # These are worked from the stored draft, which a stale page is not showing.
    asides = {} if is_stale else _asides(worksheet)

    def practise(sheet: Sheet) -> tuple[Practice, str]:
        practice = Practice(worksheet, sheet)
        if is_stale:
            practice.keep(request.POST)
        return practice, "" if is_stale or is_autosave(request) else practice.act(request.POST)

    editor = Editor(worksheet.draft, worksheet.assignment.safety_factors, asides, practise)
    if purpose:
        editor.point_out(versions.lacking(worksheet, purpose))
    return editor


def _asides(worksheet: Worksheet) -> dict[str, str]:
    names = ("advice", "opinions") if worksheet.assignment.gives_advice else ("opinions",)
    return {name: reverse(f"worksheet-{name}", args=[worksheet.pk]) for name in names}


def _conflict(request: SignedInRequest, worksheet: Worksheet) -> HttpResponse:
    """Show what was posted, unsaved, and let the student choose between it and the newer draft."""
    worksheet.draft = read_draft(request.POST)
    return _page(request, worksheet, is_stale=True)


def _page(
    request: SignedInRequest, worksheet: Worksheet, focus: str = "", *, is_stale: bool = False
) -> HttpResponse:
    latest = worksheet.hand_ins().select_related("mark").first()
    context = _editor(request, worksheet, is_stale=is_stale).context(focus) | {
        "worksheet": worksheet,
        "assignment": worksheet.assignment,
        "stamp": Stamp.posted(request.POST) if is_stale else worksheet.new_stamp(),
        "is_stale": is_stale,
        "purpose": _purpose(request),
        "prompts": PROMPTS,
        "latest": latest,
        "is_closed": versions.is_closed(latest),
    }
    return render(request, "worksheets/worksheet.html", context, status=409 if is_stale else 200)


def receipt(request: SignedInRequest, pk: UUID) -> HttpResponse:
    version = own_hand_in(request, pk)
    mark = getattr(version, "mark", None)
    comments = mark.step_comments if mark and (mark.released_at or mark.returned_at) else {}
    margins = {
        key: render_to_string("marking/_remark.html", {"text": text})
        for key, text in comments.items()
    }
    context = {
        "version": version,
        "worksheet": version.worksheet,
        "assignment": version.worksheet.assignment,
        "hand_ins": version.worksheet.hand_ins().defer("draft", "frozen_sheet"),
        "shown": ShownSheet(version.sheet, margins),
        "words": Reflection.of(version.draft),
    }
    return render(request, "worksheets/receipt.html", context)


def watch(request: SignedInRequest, pk: UUID) -> HttpResponse:
    """A draft as it stands, for a teacher who is helping its author."""
    worksheet = taught_worksheet(request, pk)
    sheet, _, needs = work_draft(worksheet.draft, worksheet.assignment.safety_factors)
    context = {
        "worksheet": worksheet,
        "assignment": worksheet.assignment,
        "shown": ShownSheet(sheet, as_margins(tries_by_step(worksheet, sheet, timezone.now()))),
        "needs": needs,
        "words": Reflection.of(worksheet.draft),
    }
    return render(request, "worksheets/draft.html", context)
