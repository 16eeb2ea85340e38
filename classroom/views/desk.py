"""The marking desk."""

from uuid import UUID

from django.contrib import messages
from django.db import transaction
from django.http import HttpResponse
from django.shortcuts import redirect
from django.template.loader import render_to_string
from django.views.decorators.http import require_POST

from classroom.desk.order import DeskOrder
from classroom.forms.desk import MarkForm, basis_of
from classroom.marking.marks import changes_between, mark_of, save_mark
from classroom.marking.models import Mark
from classroom.marking.scores import format_points
from classroom.marking.step_comments import comment_places
from classroom.peers.models import Clue
from classroom.site.refusal import RefusalError
from classroom.site.revisions import RevisionToken, StaleError
from classroom.views.access import taught_hand_in
from classroom.views.autosave import is_autosave, render_regions, saved_reply
from classroom.views.base import SignedInRequest
from classroom.views.desk_page import HIDES_NAMES, desk_page, hides_names
from classroom.views.errors import too_long_page
from classroom.workflow import hand_ins, releases
from classroom.workflow.deliveries import left_in_gradebooks
from classroom.workflow.standing import Standing, locked_standing, standing_of
from classroom.worksheets.models import Version

_UNDONE = {"release": "Nothing was released.", "return": "Nothing was returned."}


def desk(request: SignedInRequest, pk: UUID) -> HttpResponse:
    version = taught_hand_in(request, pk)
    if request.method != "POST":
        return desk_page(request, version)
    given = Clue.objects.given_by(version.worksheet.enrolment.student, version.worksheet.assignment)
    places = comment_places(version, given)
    if "preview" in request.POST:
        stored = mark_of(version)
        return _reply(stored, MarkForm(request.POST, stored, places))
    # Pages are made after the transaction, which on SQLite holds up every student's save.
    error: Exception | None = None
    with transaction.atomic():
        standing, stored = locked_standing(version.worksheet), mark_of(version)
        form, mark = MarkForm(request.POST, stored, places), None
        if far_over := form.far_over(stored, *filter(None, [standing.mark_before(version)])):
            return too_long_page(request, far_over)
        try:
            mark = _save(request, stored, form.mark)
            if not is_autosave(request):
                _act(request, standing, mark)
        except (StaleError, RefusalError) as refusal:
            error = refusal
    if mark is None:
        for button in _UNDONE.keys() & request.POST.keys():
            messages.warning(request, _UNDONE[button])
        return desk_page(request, version, error, form)
    if error:
        return desk_page(request, version, error)
    if is_autosave(request):
        return _reply(mark, form)
    if "discard" in request.POST:
        return redirect(standing.draft_url)
    if _moves_on(request, mark):
        return _to_next(request, standing_of(version.worksheet))
    return redirect("desk", version.pk)


def _save(request: SignedInRequest, stored: Mark, typed: Mark) -> Mark:
    posted, version = request.POST, stored.version
    is_changed = bool(changes_between(stored, typed))
    # This comes first, so that it happens even if the page's own scores are refused.
    if "unrelease" in posted:
        releases.take_back_release(stored, request.user)
        messages.success(request, _after_taking_back(standing_of(version.worksheet)))
    if "basis" in posted:
        _require_same_basis(stored, posted["basis"], is_changed=is_changed)
    if is_changed and stored.released_at and not _is_deliberate(request, stored, typed):
        raise RefusalError("Not saved. If you mean it, press Change the released mark.")
    token = RevisionToken.posted(posted)
    mark = save_mark(version, request.user, token, typed.scores, typed.comment, typed.step_comments)
    if is_changed and mark.released_at:
        messages.success(request, _change_in_words(stored, mark))
    return mark


def _is_deliberate(request: SignedInRequest, stored: Mark, typed: Mark) -> bool:
    """Only a button changes a released mark: never an autosave, nor Enter in a field."""
    buttons = {"next", "release", "unrelease", "overwrite"}
    if stored.rows == typed.rows:
        buttons.add("return")  # With a comment on what to revise.
    return not is_autosave(request) and not buttons.isdisjoint(request.POST)


def _require_same_basis(mark: Mark, seen: str, *, is_changed: bool) -> None:
    is_released = mark.released_at is not None
    if seen == basis_of(mark.rubric, is_released=is_released):
        return
    if seen != basis_of(mark.rubric, is_released=not is_released):
        news = "The rubric was changed"
    elif not is_changed:
        return
    elif is_released:
        news = f"This mark was released, at {format_points(mark.total)},"
    else:
        news = "The release was taken back"
    raise RefusalError(
        f"Not saved. {news} while this page was open. What you see here is yours: check it, "
        "then save."
    )


def _change_in_words(before: Mark, after: Mark) -> str:
    old, new = format_points(before.total), format_points(after.total)
    total = f"is still {new}" if old == new else f"went from {old} to {new}"
    changes = "; ".join(changes_between(before, after))
    return f"The released mark {total}. You changed: {changes}."


def _act(request: SignedInRequest, standing: Standing, mark: Mark) -> None:
    posted, version = request.POST, mark.version
    if "release" in posted:
        _require_newest_seen(request, standing, version, "Not released")
        releases.release(mark, request.user)
        messages.success(request, f"The mark is released: {format_points(mark.total)}.")
    elif "return" in posted:
        releases.return_for_revision(mark, request.user)
        messages.success(request, "The sheet is returned for revision, with your comment.")
    elif "unreturn" in posted:
        releases.take_back_return(mark, request.user)
        messages.success(request, "The sheet is no longer returned for revision.")
    elif "discard" in posted:
        hand_ins.discard(version)
        messages.success(request, "That is undone. Their draft is as it was.")
    elif _moves_on(request, mark):
        _require_newest_seen(request, standing, version, "Saved, but look first")


def _moves_on(request: SignedInRequest, mark: Mark) -> bool:
    """A changed released mark stays on the desk, to be seen."""
    return "next" in request.POST and not (mark.released_at or mark.errors)


def _require_newest_seen(
    request: SignedInRequest, standing: Standing, version: Version, outcome: str
) -> None:
    newest = len(standing.versions)
    if request.POST.get("latest", str(version.number)) != str(newest) and newest > version.number:
        raise RefusalError(
            f"{outcome}: version {newest} came in while this page was open. Open that one, "
            f"or press the button again to go on with version {version.number}."
        )


def _after_taking_back(standing: Standing) -> str:
    mark = standing.mark
    seen = (
        f"{format_points(mark.total)}, from version {mark.version.number}"
        if mark
        else "no mark now"
    )
    news = f"The release is taken back. The student sees {seen}."
    return " ".join([news, *left_in_gradebooks(standing)])


def _to_next(request: SignedInRequest, standing: Standing) -> HttpResponse:
    following = DeskOrder(standing, hides_names=hides_names(request)).next_to_mark
    if standing.needs_marking:
        messages.warning(request, "The sheet that you just left still needs marking.")
    if following:
        return redirect(following.teacher_url)
    messages.success(request, "No other sheet is waiting to be marked.")
    return redirect(standing.assignment)


def _reply(mark: Mark, form: MarkForm) -> HttpResponse:
    """The form has what the page holds, which for a released mark is not what is stored."""
    standing = standing_of(mark.version.worksheet)
    news = {
        "standing": standing,
        "version": mark.version,
        "mark": mark,
        "earlier": standing.mark_before(mark.version),
    }
    notices = {"carried": ""} | render_regions("desk", ("news", "stage"), news)
    for index, row in enumerate(form.mark.rows):
        notices[f"earned-{index}"] = format_points(row.earned) or "_"
        notices[f"meaning-{index}"] = render_to_string("desk/_meaning.html", {"scored": row})
    # These two come last: a page from before them stops at the first id that it lacks.
    notices |= render_regions("site", ["edits"], {"would_change": changes_between(mark, form.mark)})
    if form.mark.is_complete:
        notices["until-complete"] = ""
    regions = render_regions("marking", ["total"], {"mark": form.mark})
    return saved_reply(mark.revision, regions, form.messages, notices=notices)


@require_POST
def choose_names(request: SignedInRequest, pk: UUID) -> HttpResponse:
    version = taught_hand_in(request, pk)
    request.session[HIDES_NAMES] = "hide" in request.POST
    return redirect("desk", version.pk)
