"""Freezing a worksheet, and telling whether it has changed since."""

import hashlib

from django.db.models import Max

from calculations.render.frozen import freeze
from calculations.worked.keys import Action, StepKey
from calculations.worked.sheet import Given, Sheet
from classroom.courses.models import Assignment
from classroom.site.refusal import RefusalError
from classroom.site.text import storable
from classroom.worksheets.checking import only_words, with_material, without_words
from classroom.worksheets.lengths import as_held, held_to_limits
from classroom.worksheets.models import Version, Worksheet
from classroom.worksheets.outline import Draft, default_of, picked, typed_at, typed_fields
from classroom.worksheets.photos import freeze_photos, has_other_photos
from classroom.worksheets.practice import Practice


class IncompleteError(RefusalError):
    """The worksheet lacks something that its page can point out."""


def freeze_version(
    worksheet: Worksheet, sheet: Sheet, purpose: str, source: str = Version.Source.STUDENT
) -> Version:
    """Call it with the worksheet locked."""
    # An assessor sees no step that is still closed, unless that would give away an accommodation.
    is_concealed = purpose == Version.Purpose.CLUE and not _shows_working(worksheet)
    last = worksheet.versions.filter(purpose=purpose).aggregate(n=Max("number", default=0))["n"]
    return worksheet.versions.create(
        purpose=purpose,
        source=source,
        number=last + 1,
        draft={} if source == Version.Source.PAPER else held_to_limits(worksheet.draft),
        photos=[] if source == Version.Source.PAPER else freeze_photos(worksheet),
        frozen_sheet=freeze(Practice(worksheet, sheet).sheet if is_concealed else sheet),
        fingerprint=_fingerprint(sheet),
        safety_factor=sheet.values.get(StepKey.SAFETY_FACTOR),
        bridge=worksheet.assignment.bridge,
        tested_values=worksheet.tested_values_for(worksheet.draft),
    )


def sheet_for_author(version: Version) -> Sheet:
    """A copy that was frozen whole, for someone else, opens no step that they have yet to try."""
    is_for_clue = version.purpose == Version.Purpose.CLUE
    is_draft = (
        version.source == Version.Source.DRAFT or version.purpose == Version.Purpose.SET_ASIDE
    )
    if is_draft or (is_for_clue and _shows_working(version.worksheet)):
        return Practice(version.worksheet, version.sheet).sheet
    return version.sheet


def _shows_working(worksheet: Worksheet) -> bool:
    return worksheet.assignment.working == Assignment.Mode.SHOWN


def _fingerprint(sheet: Sheet) -> str:
    """It ignores labels, the order of rows, and the units that things were typed in."""
    givens = (step for step in sheet.steps.values() if isinstance(step, Given))
    numbers = sorted(f"{step.variable.measure.name} {step.value or 0:.9g}" for step in givens)
    return hashlib.sha256(" ".join([sheet.action, *numbers]).encode()).hexdigest()


def is_retyped(worksheet: Worksheet, version: Version) -> bool:
    """Blank rows, spacing, and choices left at their defaults are no change."""
    if has_other_photos(worksheet, version):
        return True
    # The bridge's dimensions are the teacher's doing.
    sent = brief.fitted(version.draft) if (brief := worksheet.design_brief) else version.draft
    if worksheet.draft == sent:
        return False
    safety_factors = worksheet.assignment.safety_factors
    now, then = (with_material(each, safety_factors) for each in (worksheet.draft, sent))
    if without_words(now) == without_words(then):
        now, then = only_words(now), only_words(then)  # Far less to go through, at each save.
    return typed_content(now) != typed_content(then)


def has_new_limits(worksheet: Worksheet, version: Version) -> bool:
    """Whether the assignment now bars the draft's member, or gives it another safety factor."""
    if version.is_on_paper or worksheet.is_warm_up:
        return False
    if is_barred_beam(worksheet) and version.sheet.verdict:
        return True
    safety_factors = worksheet.assignment.safety_factors
    factor = safety_factors.get(
        picked(with_material(worksheet.draft, safety_factors), "member.material")
    )
    is_own = bool(typed_at(worksheet.draft, "member.safety_factor").strip())
    return factor is None or not (is_own or version.safety_factor in (None, factor))


def is_barred_beam(worksheet: Worksheet) -> bool:
    is_beam = picked(worksheet.draft, "member.action") == Action.BENDING
    return is_beam and not worksheet.assignment.allows_beams


def typed_content(draft: Draft, *, with_set_aside: bool = False) -> list[tuple[str, str]]:
    """A row's fields go without its number, which a blank row above it would change."""
    content = []
    for path, field, table in typed_fields(draft, with_set_aside=with_set_aside):
        typed = " ".join(storable(as_held(table[field.key], field)).split())
        if typed not in ("", default_of(path, field)) and path != "practice.mode":
            content.append((f"{path.partition('.')[0]}.{field.key}", typed))
    return content
