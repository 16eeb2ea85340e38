"""All that the marking desk shows of one hand-in."""

from typing import Any

from django.template.loader import render_to_string
from django.utils.safestring import SafeString

from classroom.accounts.models import User
from classroom.accounts.request import SignedInRequest
from classroom.desk.bank import comment_bank
from classroom.desk.differences import differences, earlier_versions
from classroom.desk.forms import MarkForm, basis_of
from classroom.desk.likeness import likenesses
from classroom.desk.pile import Pile
from classroom.desk.pointers import pointers, twins
from classroom.marking.carrying import carried_scores
from classroom.marking.history import milestones
from classroom.marking.models import Mark
from classroom.marking.remarks import remark_places, remarks_carried
from classroom.marking.scores import total_of
from classroom.peers.models import Clue
from classroom.peers.queue import given_by
from classroom.workflow.hand_ins import can_discard
from classroom.workflow.standing import Standing
from classroom.worksheets.display import ShownSheet
from classroom.worksheets.models import Version
from classroom.worksheets.reflection import Reflection
from classroom.worksheets.summary import summarise
from classroom.worksheets.tries import as_margins, tries_by_step


def clues_given(version: Version) -> list[Clue]:
    return list(given_by(version.worksheet.enrolment.student, version.worksheet.assignment))


def desk_context(
    request: SignedInRequest, standing: Standing, version: Version, mark: Mark, typed: Mark | None
) -> dict[str, Any]:
    """`typed` is what a refused post held, to show in place of the stored mark."""
    pile, earlier = Pile(request, standing), standing.mark_before(version)
    is_carried = typed is None and earlier is not None and not mark.revision
    scored = typed or (_starting_from(earlier, mark) if earlier and is_carried else mark)
    given = clues_given(version)
    form = MarkForm(scored, remark_places(version, given))
    changes = earlier_versions(version, earlier.version if earlier else None)
    return {
        **_work(standing, version, form, earlier),
        **_people(pile, standing, version, given),
        "standing": standing,
        "version": version,
        "assignment": standing.assignment,
        "pointers": pointers(version),
        "changes": [(each, differences(each, version)) for each in changes],
        "mark": mark,
        "scored": scored,
        "earlier": earlier,
        "is_carried": is_carried,
        "is_on_old_rubric": mark in standing.marks_on_old_rubric,
        "can_discard": can_discard(standing, version),
        "form": form,
        "basis": basis_of(mark.rubric, is_released=mark.released_at is not None),
        "bank": comment_bank(request.user),
        "history": milestones(mark),
    }


def _starting_from(earlier: Mark, blank: Mark) -> Mark:
    # Comments beside the work that the student has read were about the work as it was then.
    is_read = earlier.released_at or earlier.returned_at
    start = Mark(
        rubric=blank.rubric,
        scores=carried_scores(earlier, blank.rubric),
        comment=earlier.comment,
        step_comments={} if is_read else remarks_carried(earlier, blank.version)[0],
    )
    start.total = total_of(start.rows)
    return start


def _work(
    standing: Standing, version: Version, form: MarkForm, earlier: Mark | None
) -> dict[str, Any]:
    said, orphans = remarks_carried(earlier, version) if earlier else ({}, [])
    margins = {
        key: render_to_string(
            "desk/_step_comment.html", {"field": field, "said": said.get(key), "earlier": earlier}
        )
        for key, field in form.step_fields.items()
    }
    steps = version.sheet.steps
    tried = tries_by_step(standing.worksheet, version.sheet, until=version.created_at)
    for key, tries in as_margins(tried).items():
        margins[key] = tries + margins.get(key, SafeString())
    return {
        "summary": summarise(version.draft, version.sheet),
        "shown": ShownSheet(version.sheet, margins),
        "words": Reflection.of(version.draft),
        "remarks": margins,
        "orphans": orphans,
        "opens_working": any(f"step.{key}" in form.messages for key in steps),
        "step_comment_count": sum(bool(form.step_fields[key].value()) for key in steps),
        "shown_steps": [
            (s.title, s.rounds[-1].ending) for s in tried.values() if s.rounds[-1].ending
        ],
        "dropped_steps": [step for key, step in tried.items() if key not in steps],
    }


def _people(pile: Pile, standing: Standing, version: Version, given: list[Clue]) -> dict[str, Any]:
    labels = {each.enrolment.student: each.enrolment.label for each in pile.classmates}

    def named(person: User | None) -> str:
        if pile.hides_names:
            return "a classmate"
        return labels.get(person, str(person)) if person else "a former student"

    return {
        "pile": pile,
        "author": f"Sheet {version.receipt_code}" if pile.hides_names else pile.name_of(pile.own),
        "received": [(clue, named(clue.assessor)) for clue in standing.received if clue.given_at],
        "given": [(clue, named(clue.request.author)) for clue in given],
        "twins": [(each, pile.name_of(each)) for each in twins(version, pile.classmates)],
        "likenesses": [
            (each, pile.name_of(each.classmate)) for each in likenesses(version, pile.classmates)
        ],
    }
