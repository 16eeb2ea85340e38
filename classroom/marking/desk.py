"""All that the marking desk shows of one hand-in."""

from typing import Any

from django.template.loader import render_to_string
from django.utils.safestring import SafeString

from classroom.accounts.request import SignedInRequest
from classroom.marking.bank import comment_bank
from classroom.marking.differences import differences, earlier_versions
from classroom.marking.forms import MarkForm
from classroom.marking.history import milestones
from classroom.marking.marks import unmarked
from classroom.marking.models import Mark
from classroom.marking.pointers import pointers, twins
from classroom.peers.queue import given_by, given_to
from classroom.worksheets.display import ShownSheet
from classroom.worksheets.models import Version
from classroom.worksheets.reflection import Reflection
from classroom.worksheets.tries import as_margins, tries_by_step

HIDES_NAMES = "hides_names"


def desk_context(request: SignedInRequest, version: Version, mark: Mark) -> dict[str, Any]:
    worksheet = version.worksheet
    student, hides_names = worksheet.enrolment.student, request.session.get(HIDES_NAMES, False)

    def author_of(hand_in: Version) -> str:
        return f"Sheet {hand_in.receipt_code}" if hides_names else str(hand_in.worksheet.enrolment)

    def named(person: object) -> str:
        return "a classmate" if hides_names else str(person or "a former student")

    form = MarkForm(mark)
    margins = {
        key: render_to_string("marking/_step_comment.html", {"field": field})
        for key, field in form.step_fields.items()
    }
    tried = tries_by_step(worksheet, version.sheet, until=version.created_at)
    for key, tries in as_margins(tried).items():
        margins[key] = tries + margins.get(key, SafeString())
    return {
        "version": version,
        "assignment": worksheet.assignment,
        "author": author_of(version),
        "hides_names": hides_names,
        "hand_ins": worksheet.hand_ins().select_related("mark").defer("draft", "frozen_sheet"),
        "left_to_mark": unmarked(worksheet.assignment).count(),
        "shown": ShownSheet(version.sheet, margins),
        "words": Reflection.of(version.draft),
        "received": [(clue, named(clue.assessor)) for clue in given_to(worksheet)],
        "given": [(c, named(c.request.author)) for c in given_by(student, worksheet.assignment)],
        "pointers": pointers(version),
        "shown_steps": [
            (s.title, s.rounds[-1].ending) for s in tried.values() if s.rounds[-1].ending
        ],
        "dropped_steps": [step for key, step in tried.items() if key not in version.sheet.steps],
        "twins": [(twin, author_of(twin)) for twin in twins(version)],
        "changes": [(each, differences(each, version)) for each in earlier_versions(version)],
        "mark": mark,
        "form": form,
        "bank": comment_bank(request.user),
        "history": milestones(mark),
    }
