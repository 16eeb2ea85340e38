"""All that the marking desk shows of one hand-in."""

from typing import Any

from django.http import HttpResponse
from django.shortcuts import render
from django.template.loader import render_to_string
from django.utils.safestring import SafeString

from classroom.accounts.models import User
from classroom.desk.comment_bank import comment_bank
from classroom.desk.differences import differences, earlier_versions
from classroom.desk.marker_hints import identical_hand_ins, marker_hints
from classroom.desk.order import DeskOrder
from classroom.desk.shared_text import shared_texts
from classroom.forms.desk import MarkForm, basis_of
from classroom.marking.carry_over import carried_scores
from classroom.marking.history import milestones
from classroom.marking.marks import IncompleteMarkError, changes_between, mark_of
from classroom.marking.models import Mark
from classroom.marking.step_comments import comment_places, comments_carried
from classroom.site.revisions import RevisionToken, StaleError
from classroom.views.base import SignedInRequest, work_context
from classroom.workflow.deliveries import sendings_of
from classroom.workflow.hand_ins import can_discard
from classroom.workflow.standing import Standing, standing_of
from classroom.worksheets.models import Version
from classroom.worksheets.photos import photos_on
from classroom.worksheets.tries import as_annotations, tries_by_step

HIDES_NAMES = "hides_names"  # A key of the session.


def hides_names(request: SignedInRequest) -> bool:
    return bool(request.session.get(HIDES_NAMES))


def desk_page(
    request: SignedInRequest,
    version: Version,
    error: Exception | None = None,
    refused: MarkForm | None = None,
) -> HttpResponse:
    """A post that was `refused` is shown in place of the stored mark."""
    mark, standing = mark_of(version), standing_of(version.worksheet)
    order = DeskOrder(standing, hides_names=hides_names(request))
    earlier = standing.mark_before(version)
    is_carried = refused is None and earlier is not None and not mark.revision
    start = _starting_from(earlier, mark) if earlier and is_carried else mark
    form = refused or MarkForm({}, start, comment_places(version, standing.given))
    changes = earlier_versions(version, earlier.version if earlier else None)
    is_stale = isinstance(error, StaleError)
    context = {
        **_work(standing, version, form, earlier),
        **_people(order, standing, version),
        "standing": standing,
        "version": version,
        "assignment": standing.assignment,
        "marker_hints": marker_hints(version),
        "changes": [(each, differences(each, version)) for each in changes],
        "mark": mark,
        "sendings": sendings_of(standing),
        "earlier": earlier,
        "is_carried": is_carried,
        "is_on_old_rubric": mark in standing.marks_on_old_rubric,
        "can_discard": can_discard(standing, version),
        "form": form,
        "basis": basis_of(mark.rubric, is_released=mark.released_at is not None),
        "bank": comment_bank(request.user),
        "history": milestones(mark),
        # A refused post shows its own scores, so it must not pass for the newest revision.
        "token": RevisionToken.posted(request.POST) if refused else mark.new_token(),
        "is_stale": is_stale,
        "is_incomplete": isinstance(error, IncompleteMarkError),
        "is_unsaved": refused is not None,
        "would_change": changes_between(mark, refused.mark) if refused else [],
        "refusal": "" if is_stale or error is None else str(error),
    }
    status = 409 if is_stale else 422 if error else 200
    return render(request, "desk/desk.html", context, status=status)


def _starting_from(earlier: Mark, blank: Mark) -> Mark:
    # Comments beside the work that the student has read were about the work as it was then.
    is_read = earlier.released_at or earlier.returned_at
    comments = {} if is_read else comments_carried(earlier, blank.version)[0]
    scores = carried_scores(earlier, blank.rubric)
    return Mark.unsaved(blank.rubric, scores, earlier.comment, comments)


def _work(
    standing: Standing, version: Version, form: MarkForm, earlier: Mark | None
) -> dict[str, Any]:
    said, orphans = comments_carried(earlier, version) if earlier else ({}, [])
    annotations = {
        key: render_to_string(
            "desk/_step_comment.html", {"field": field, "said": said.get(key), "earlier": earlier}
        )
        for key, field in form.step_fields.items()
    }
    steps = version.sheet.steps
    tried = tries_by_step(standing.worksheet, version.sheet, until=version.created_at)
    for key, tries in as_annotations(tried).items():
        annotations[key] = tries + annotations.get(key, SafeString())
    return {
        **work_context(version.draft, version.sheet, annotations),
        "photos": photos_on(version),
        "orphans": orphans,
        "opens_working": any(f"step.{key}" in form.messages for key in steps),
        "step_comment_count": sum(bool(form.step_fields[key].value()) for key in steps),
        "shown_steps": [
            (s.title, s.rounds[-1].ending) for s in tried.values() if s.rounds[-1].ending
        ],
        "dropped_steps": [step for key, step in tried.items() if key not in steps],
    }


def _people(order: DeskOrder, standing: Standing, version: Version) -> dict[str, Any]:
    is_anonymous = order.hides_names
    labels = {each.enrolment.student: each.enrolment.label for each in order.classmates}

    def named(person: User | None) -> str:
        if is_anonymous:
            return "a classmate"
        return labels.get(person, str(person)) if person else "a former student"

    return {
        "order": order,
        "author": f"Sheet {version.receipt_code}" if is_anonymous else order.name_of(order.own),
        "received": [(clue, named(clue.assessor)) for clue in standing.received if clue.given_at],
        "given": [(clue, named(clue.request.author)) for clue in standing.given],
        "identical_hand_ins": [
            (each, order.name_of(each)) for each in identical_hand_ins(version, order.classmates)
        ],
        "shared_texts": [
            (each, order.name_of(each.classmate))
            for each in shared_texts(version, order.classmates)
        ],
    }
