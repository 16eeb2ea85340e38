"""Freezing a worksheet, and handing it in."""

import hashlib

from django.db import transaction

from calculations.answers.concealing import KEY_STEPS
from calculations.render.frozen import freeze
from calculations.worked.sheet import Given, Sheet
from classroom.site.refusal import RefusalError
from classroom.worksheets.checking import lacking_for_clue, lacking_for_hand_in, work_draft
from classroom.worksheets.models import Version, Worksheet
from classroom.worksheets.practice import Practice

MOST_HAND_INS = 50


class IncompleteError(RefusalError):
    """The worksheet lacks something. `lacking` says what."""


def lacking(worksheet: Worksheet, purpose: str) -> dict[str, str]:
    worked = work_draft(worksheet.draft, worksheet.assignment.safety_factors)
    if purpose == Version.Purpose.CLUE:
        return lacking_for_clue(worksheet.draft, worked)
    # The conclusion needs the verdict, and the receipt will show every value.
    unopened = {
        f"answer.{key}": f"{KEY_STEPS[key]}: answer it on the sheet, or press Show me."
        for key in Practice(worksheet, worked.sheet).closed
    }
    has_clue = worksheet.versions.filter(
        clue_request__clues__given_at__isnull=False,
        clue_request__clues__reported_at=None,
        clue_request__clues__hidden_at=None,
    ).exists()
    return lacking_for_hand_in(worksheet.draft, worked, has_clue=has_clue) | unopened


def freeze_version(worksheet: Worksheet, purpose: str) -> Version:
    """Call it with the worksheet locked."""
    if lacking(worksheet, purpose):
        raise IncompleteError
    sheet = work_draft(worksheet.draft, worksheet.assignment.safety_factors).sheet
    return worksheet.versions.create(
        purpose=purpose,
        number=worksheet.versions.filter(purpose=purpose).count() + 1,
        draft=worksheet.draft,
        frozen_sheet=freeze(Practice(worksheet, sheet).sheet),
        fingerprint=_fingerprint(sheet),
    )


def _fingerprint(sheet: Sheet) -> str:
    """It ignores labels, the order of rows, and the units that things were typed in."""
    givens = (step for step in sheet.steps.values() if isinstance(step, Given))
    numbers = sorted(f"{step.variable.measure.name} {step.value or 0:.9g}" for step in givens)
    return hashlib.sha256(" ".join([sheet.action, *numbers]).encode()).hexdigest()


def is_closed(latest: Version | None) -> bool:
    """Whether the latest hand-in has its mark, and was not returned for revision."""
    mark = getattr(latest, "mark", None)
    return mark is not None and mark.total is not None and mark.returned_at is None


@transaction.atomic
def hand_in(worksheet: Worksheet) -> Version:
    worksheet.lock()
    latest = worksheet.hand_ins().first()
    was_returned = getattr(getattr(latest, "mark", None), "returned_at", None)
    # A double click, or a second try after a lost answer, is not a new version.
    if latest and latest.draft == worksheet.draft and not was_returned:
        return latest
    if is_closed(latest):
        raise RefusalError("This has been marked. Your teacher can return it for you to revise.")
    if latest and latest.number >= MOST_HAND_INS:
        raise RefusalError(f"A worksheet can be handed in {MOST_HAND_INS} times at most.")
    return freeze_version(worksheet, Version.Purpose.HAND_IN)
