"""A student's own pages: the worksheet, what can be done from it, and the receipt."""

from collections.abc import Callable, Set
from functools import lru_cache
from uuid import UUID

from django.contrib import messages
from django.http import HttpResponse
from django.shortcuts import redirect, render
from django.template.loader import render_to_string
from django.urls import reverse
from django.utils.safestring import SafeString
from django.views.decorators.http import require_POST

from calculations.solve import Attempt
from classroom.overview.members import remember_member
from classroom.peers import queue
from classroom.site.refusal import RefusalError
from classroom.site.revisions import RevisionToken, StaleError, digest
from classroom.views.access import own_hand_in, own_worksheet
from classroom.views.autosave import brief_reply, is_autosave, render_regions
from classroom.views.base import SignedInRequest, work_context
from classroom.views.bridge_brief import brief_context
from classroom.views.editor import Asking, Editor, apply_post, shape_of, size_refusal
from classroom.views.errors import too_long_page
from classroom.views.warm_up import instead_of_form
from classroom.views.worksheet_photos import photos_context, photos_region
from classroom.workflow import hand_ins
from classroom.workflow.basis import sheet_basis
from classroom.workflow.checklist import Item, checklist
from classroom.workflow.photos import remove_photo
from classroom.workflow.second_thoughts import SecondThoughts
from classroom.workflow.standing import Standing, standing_of
from classroom.worksheets.bridge_news import acknowledge, catch_up
from classroom.worksheets.checking import missing_for_clue
from classroom.worksheets.corrected import overturned
from classroom.worksheets.drafts import RowChange, read_draft
from classroom.worksheets.models import Version, Worksheet
from classroom.worksheets.outline import Draft, is_untouched
from classroom.worksheets.photos import (
    far_over_captions,
    overlong_captions,
    photos_on,
    read_captions,
    save_typing,
)
from classroom.worksheets.practice import Practice, closed_steps
from classroom.worksheets.reflection import PROMPTS
from classroom.worksheets.tasks import Task
from classroom.worksheets.versions import IncompleteError


def edit(request: SignedInRequest, pk: UUID, button: str = "") -> HttpResponse:
    """Every save goes this way: read it, store it, work it once, record any answers, and reply.

    A `button` has a route of its own, and acts on the draft once that is stored.
    """
    worksheet, change, is_stale = own_worksheet(request, pk), RowChange(), False
    if worksheet.is_warm_up:
        return instead_of_form(request, worksheet)
    if is_post := request.method == "POST":
        draft = read_draft(request.POST)
        if refusal := size_refusal(request, draft, worksheet.draft):
            return refusal
        captions = read_captions(request.POST, worksheet)
        if too_long := far_over_captions(captions, worksheet):
            return too_long_page(request, too_long)
        change = apply_post(draft, request, worksheet.design_brief)
        draft = _fitted(worksheet, draft)
        if noted := request.POST.get("noted"):
            acknowledge(worksheet, noted)
        try:
            save_typing(worksheet, RevisionToken.posted(request.POST), draft, captions)
        except StaleError:
            # What was posted is shown unsaved, for the student to choose it or the newer draft.
            worksheet.draft = _fitted(worksheet, read_draft(request.POST))
            worksheet.captions, change, is_stale = captions, RowChange(), True
        else:
            if "add_photos" in request.POST:
                return redirect("add-photos", worksheet.pk)
            if "remove_photo" in request.POST:
                remove_photo(worksheet, request.POST["remove_photo"])
    else:
        catch_up(worksheet)
    if button and not is_stale:
        return _act(request, worksheet, button)
    if button == "hand-in":
        messages.warning(request, "Nothing was handed in.")

    standing = standing_of(worksheet)
    # Before anything is worked from it, so that it never claims a change that the sheet missed.
    purpose, is_asked = _purpose(request, standing), "asked" in request.GET
    basis = "" if is_stale else sheet_basis(standing, purpose, is_asked=is_asked)
    if is_post and is_autosave(request) and not is_stale:
        return _reply(request, standing, basis)
    worked = worksheet.work()
    practice = Practice(worksheet, worked.sheet)
    if is_stale:
        practice.keep(request.POST)
    else:
        practice.record_answers(request.POST)
    editor = _editor(request, standing, worked, practice, basis)
    return _page(request, standing, editor, change, is_stale)


press = require_POST(edit)  # For the routes that name a button.


def _fitted(worksheet: Worksheet, draft: Draft) -> Draft:
    """Whatever was posted for the bridge's dimensions, they are today's."""
    return brief.fitted(draft) if (brief := worksheet.design_brief) else draft


def _reply(request: SignedInRequest, standing: Standing, basis: str) -> HttpResponse:
    """To an autosave. If the page's sheet still stands, it is neither worked nor sent."""
    worksheet = standing.worksheet
    shown, *unfinished = request.headers.get("X-Basis", "").split(" ")
    if shown == basis:
        tasks = {each for each in Task if each in unfinished}  # They become a cache's key.
        # Only the news of a corrected rule asks which steps are closed.
        notices = _notices(standing, tasks, lambda: closed_steps(worksheet))
        return brief_reply(worksheet.revision, notices)
    worked = worksheet.work()
    remember_member(worksheet, worked.sheet)
    practice = Practice(worksheet, worked.sheet)
    editor = _editor(request, standing, worked, practice, basis)
    notices = _notices(standing, editor.unfinished, lambda: practice.closed)
    return editor.reply(worksheet.revision, notices | photos_region(worksheet))


def _notices(
    standing: Standing, unfinished: Set[str], closed: Callable[[], list[str]]
) -> dict[str, str]:
    context = {"standing": standing, "closed": closed}
    notices = render_regions("worksheets", ("news", "stage"), context)
    return notices | {"checklist": _checklist_html(checklist(standing, unfinished))}


@lru_cache(maxsize=256)  # Every save sends it, and it seldom changes.
def _checklist_html(items: tuple[Item, ...]) -> SafeString:
    return render_to_string("worksheets/_checklist.html", {"items": items})


def _act(request: SignedInRequest, worksheet: Worksheet, button: str) -> HttpResponse:
    url = worksheet.get_absolute_url()
    try:
        if button == "hand-in":
            return redirect(hand_ins.hand_in(worksheet, request.POST.get("asked")))
        if button == "assess":
            return redirect(queue.take_sheet(worksheet))
        if "another" in request.POST:
            queue.ask_for_another(worksheet, request.POST["another"])
        else:
            queue.ask_for_clue(worksheet)
    except hand_ins.UnaskedError as question:
        return redirect(f"{url}?for={Version.Purpose.HAND_IN}&asked={question.about}")
    except IncompleteError:
        purpose = Version.Purpose.HAND_IN if button == "hand-in" else Version.Purpose.CLUE
        return redirect(f"{url}?for={purpose}")
    except RefusalError as refusal:
        messages.warning(request, str(refusal))
        return redirect(url)
    return redirect(f"{url}#peers")


def _purpose(request: SignedInRequest, standing: Standing) -> str:
    """What the student last tried to do with an incomplete worksheet, if anything."""
    purpose = request.GET.get("for", "")
    if purpose not in (Version.Purpose.CLUE, Version.Purpose.HAND_IN):
        return ""
    # Back leads to the same address after it has been done.
    done = standing.asked if purpose == Version.Purpose.CLUE else hand_ins.current_hand_in(standing)
    return "" if done and request.method == "GET" else purpose


def _editor(
    request: SignedInRequest, standing: Standing, worked: Attempt, practice: Practice, basis: str
) -> Editor:
    worksheet, purpose, missing = standing.worksheet, _purpose(request, standing), None
    if purpose == Version.Purpose.CLUE:
        missing = missing_for_clue(worksheet.draft, worked)
    elif purpose:
        missing = hand_ins.missing(standing, worked, practice)
    # A clue brings a field to answer it in, and a mark takes the Hand in button away.
    shape = shape_of(worked) + " clue" * len(standing.clues) + " closed" * standing.is_closed
    assignment = worksheet.assignment
    shape += " " + digest(assignment.allows_beams, assignment.safety_factors, worksheet.mode)
    if tested := worked.problem.member.tested:
        shape += " " + digest(tested)  # The form says what a blank property stands for.
    if brief := worksheet.design_brief:
        shape += " " + digest(brief, standing.bridge_changes)
    panels = ("advice", "opinions") if assignment.gives_advice else ("opinions",)
    urls = {name: reverse(f"worksheet-{name}", args=[worksheet.pk]) for name in panels}
    asking = _asking(worksheet, worked) if missing == {} and "asked" in request.GET else None
    draft = worksheet.draft
    if brief and is_untouched(draft):
        draft = {"units": brief.plan.units.value} | draft
    overlong = overlong_captions(worksheet)
    return Editor(draft, worked, shape, urls, practice, missing, asking, basis, overlong)


def _asking(worksheet: Worksheet, worked: Attempt) -> Asking | None:
    thoughts = SecondThoughts.of(worksheet.draft, worked)
    return Asking(thoughts, reverse("hand-in", args=[worksheet.pk])) if thoughts.codes else None


def _page(
    request: SignedInRequest, standing: Standing, editor: Editor, change: RowChange, is_stale: bool
) -> HttpResponse:
    worksheet, assignment = standing.worksheet, standing.assignment
    student = standing.enrolment.student
    context = editor.page_context(
        assignment.safety_factors,
        change,
        allows_beams=assignment.allows_beams,
        brief=worksheet.design_brief,
    ) | {
        "on_bridge": brief_context(standing),
        "worksheet": worksheet,
        "assignment": assignment,
        "standing": standing,
        "given": standing.given,
        "begun": standing.begun,
        "can_take": standing.asked and queue.open_to(student, assignment).exists(),
        "can_ask_again": queue.can_ask_again(standing.clues),
        "token": RevisionToken.posted(request.POST) if is_stale else worksheet.new_token(),
        "is_stale": is_stale,
        "purpose": _purpose(request, standing),
        "asked": request.GET.get("asked", ""),
        "checklist": _checklist_html(checklist(standing, editor.unfinished)),
        "prompts": PROMPTS,
        **photos_context(request, worksheet, editor.missing),
    }
    if is_stale:
        context["panel_urls"] = {}  # They work the stored draft, which this page is not showing.
    return render(request, "worksheets/worksheet.html", context, status=409 if is_stale else 200)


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
        "is_overturned": overturned(version) is not None,
        "mark": standing.mark_shown_with(version),
        **work_context(version.draft, sheet, annotations),
        "photos": photos_on(version),
        **standing.clues_for_student(),
    }
    return render(request, "worksheets/receipt.html", context)
