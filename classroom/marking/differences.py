"""What a student changed between two versions."""

from typing import NamedTuple

from calculations.worked.fields import Flag, Pick
from classroom.worksheets.display import ShownSheet
from classroom.worksheets.models import Version
from classroom.worksheets.outline import ROW_LISTS, default_of, typed_fields


class Difference(NamedTuple):
    label: str
    before: str
    after: str


def earlier_versions(version: Version) -> list[Version]:
    """The hand-in before this one, and the copy that was sent for a clue, where there are such."""
    versions = version.worksheet.versions
    previous = versions.filter(purpose=version.purpose, number=version.number - 1)
    for_clue = versions.filter(purpose=Version.Purpose.CLUE, created_at__lte=version.created_at)
    return [*previous, *for_clue]


def differences(earlier: Version, later: Version) -> list[Difference]:
    before, after = _entries(earlier), _entries(later)
    found = []
    for path, (label, _, unset) in (before | after).items():
        old, new = (side[path][1] if path in side else unset for side in (before, after))
        if old != new:
            found.append(Difference(label, old, new))
    return found


def _entries(version: Version) -> dict[str, tuple[str, str, str]]:
    """By path: a field's label, what it shows, and what it shows when left alone."""
    entries = {}
    for path, field, table in typed_fields(version.draft):
        name, _, rest = path.partition(".")
        label = field.label
        if name in ROW_LISTS:
            number = int(rest.partition(".")[0]) + 1
            label = f"{ROW_LISTS[name].noun.capitalize()} {number}: {label}"
        wording = {"true": "yes", "false": "no"} if isinstance(field, Flag) else {}
        wording = dict(field.options) if isinstance(field, Pick) else wording
        typed, unset = " ".join(table[field.key].split()), default_of(path, field)
        if name != "clue":
            entries[path] = (label, wording.get(typed, typed), wording.get(unset, unset))
    shown = ShownSheet(version.sheet)
    return entries | {
        "force": ("Force", shown.force, ""),
        "capacity": ("Allowed", shown.capacity, ""),
        "verdict": ("Verdict", shown.verdict.label if shown.verdict else "", ""),
    }
