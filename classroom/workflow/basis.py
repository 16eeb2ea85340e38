"""Tells, without working a draft, whether a page already shows what working it would."""

import json

from django.db.models import QuerySet

from classroom import __version__
from classroom.site.queries import prepared
from classroom.site.revisions import digest
from classroom.workflow.standing import Standing
from classroom.worksheets.checking import missing_words, overlong_words, without_words
from classroom.worksheets.models import Try, Worksheet
from classroom.worksheets.outline import typed_at
from classroom.worksheets.photos import overlong_captions


def sheet_basis(standing: Standing, purpose: str, *, is_asked: bool) -> str:
    """A digest of all that a worksheet's sheet, its fields and their messages rest on.

    With a `purpose`, the page also lists what is missing for that. If the student `is_asked`
    before a hand-in, the question about their conclusion goes when that changes.
    """
    worksheet, assignment = standing.worksheet, standing.assignment
    draft = worksheet.draft
    return digest(
        __version__,
        worksheet.rules_corrected_at,
        json.dumps(without_words(draft), sort_keys=True),  # PostgreSQL reorders keys.
        overlong_words(draft),
        worksheet.photos and (worksheet.photos, overlong_captions(worksheet)),
        assignment.requires_photo,
        assignment.safety_factors,
        assignment.tested_values,
        assignment.allows_beams,
        assignment.gives_advice,
        worksheet.assignment.bridge and (worksheet.design_brief, standing.bridge_changes),
        worksheet.mode,
        worksheet.tries_first and (worksheet.most_tries, [t.pk for t in _last_try(worksheet)]),
        len(standing.clues),
        standing.is_closed,
        purpose and (purpose, missing_words(draft, has_clue=standing.must_answer_clue)),
        is_asked and typed_at(draft, "conclusion.holds"),
    )


@prepared
def _last_try(worksheet: Worksheet) -> QuerySet[Try]:
    return Try.objects.filter(worksheet=worksheet).order_by("-pk")[:1]
