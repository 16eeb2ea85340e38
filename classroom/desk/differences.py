"""What a student changed between two versions."""

from collections.abc import Iterator
from math import isclose, nan

from calculations.render.notation import PLAIN_TEXT
from calculations.render.working import Working
from calculations.worked.sheet import Sheet
from classroom.worksheets.comparing import Difference
from classroom.worksheets.display import ShownSheet
from classroom.worksheets.models import Version
from classroom.worksheets.outline import default_of, label_of, typed_fields
from classroom.worksheets.photos import photos_on
from classroom.worksheets.summary import FROM_CLASS, as_typed
from classroom.worksheets.tested import taken_from_class


def earlier_versions(version: Version, marked: Version | None = None) -> list[Version]:
    """The one that was `marked` or else the last, and the copy that was sent for a clue."""
    if version.is_on_paper:
        return []
    versions = version.worksheet.versions.exclude(source=Version.Source.PAPER)
    number = marked.number if marked else version.number - 1
    previous = versions.filter(purpose=version.purpose, number=number)
    for_clue = versions.filter(purpose=Version.Purpose.CLUE, created_at__lte=version.created_at)
    return [*previous, *for_clue]


def differences(earlier: Version, later: Version) -> list[Difference]:
    before, after = _fields(earlier), _fields(later)
    found = []
    for path, (label, _, unset) in (before | after).items():
        old, new = (side[path][1] if path in side else unset for side in (before, after))
        if old != new and not _is_only_restyled(path, earlier.sheet, later.sheet):
            found.append(Difference(label, old, new))
    return [*found, *_photo_differences(earlier, later)]


def _photo_differences(earlier: Version, later: Version) -> Iterator[Difference]:
    before = {each.photo: each for each in photos_on(earlier)}
    for number, photo, caption in photos_on(later):
        if (old := before.pop(photo, None)) is None:
            yield Difference(f"Photo {number}", "", "added")
        elif old.caption != caption:
            yield Difference(f"Caption of photo {number}", old.caption, caption)
    for old in before.values():
        yield Difference("An earlier photo", old.caption, "removed")


def _is_only_restyled(path: str, earlier: Sheet, later: Sheet) -> bool:
    """An earlier release's hand-in shows the same result with other digits."""
    if earlier.style is later.style or path not in ("force", "capacity"):
        return False
    old, new = (
        sheet.values.get(sheet.force_key if path == "force" else sheet.capacity_key, nan)
        for sheet in (earlier, later)
    )
    return isclose(old, new)


def _fields(version: Version) -> dict[str, tuple[str, str, str]]:
    """By path: a field's label, what it shows, and what it shows when left alone."""
    fields = {}
    for path, field, table in typed_fields(version.draft):
        name = path.partition(".")[0]
        typed, unset = (
            as_typed(field, each, version.sheet.units)
            for each in (table[field.key], default_of(path, field))
        )
        if name not in ("clue", "practice") and path != "member.safety_factor":
            fields[path] = (label_of(path, field), typed, unset)
    shown, factor = ShownSheet(version.sheet), version.safety_factor
    amount = Working(version.sheet, PLAIN_TEXT).amount
    for label, key in taken_from_class(version.sheet).items():
        fields[f"tested.{label}"] = (label + FROM_CLASS, amount(key), "")
    return fields | {
        "factor": ("Safety factor", f"{factor:g}" if factor else "", ""),
        "force": (version.sheet.force_name, shown.force, ""),
        "capacity": ("Allowed", shown.capacity, ""),
        "verdict": ("Verdict", shown.verdict.label if shown.verdict else "", ""),
    }
