"""What corrected rules mean for a draft that was begun before them."""

import json
from functools import lru_cache, partial

from calculations.corrections import Correction, correction_to
from calculations.timber import TestedValues
from classroom.worksheets.checking import with_material, without_words, work_draft
from classroom.worksheets.models import Version, Worksheet
from classroom.worksheets.outline import Draft


def predates_correction(version: Version) -> bool:
    corrected_at = version.worksheet.rules_corrected_at
    return corrected_at is not None and version.created_at < corrected_at


def correction_for(worksheet: Worksheet, draft: Draft, tested: TestedValues) -> Correction | None:
    if worksheet.rules_corrected_at is None or not draft:
        return None
    terms = [worksheet.assignment.safety_factors, tested]
    return _correction(json.dumps([without_words(draft), *terms]))


def overturned(version: Version) -> Correction | None:
    """For a hand-in that today's rules would give another verdict."""
    if not predates_correction(version):
        return None
    correction = correction_for(version.worksheet, version.draft, version.tested_values)
    return correction if correction and correction.after != correction.before else None


# The class page asks every few seconds, and a save of words alone changes no problem.
@lru_cache(maxsize=1024)
def _correction(draft_and_terms: str) -> Correction | None:
    draft, safety_factors, tested = json.loads(draft_and_terms)
    work = partial(work_draft, safety_factors=safety_factors, tested=tested)
    return correction_to(with_material(draft, safety_factors), work)
