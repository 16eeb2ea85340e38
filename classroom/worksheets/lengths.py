"""The limit of every field of a draft, whether or not the field applies just now."""

from copy import deepcopy

from calculations.worked.fields import Field, TextField
from calculations.worked.parsing import MAX_NUMBER_LENGTH, trim
from classroom.site.lengths import LEEWAY, Typed, is_far_over
from classroom.worksheets.drafts import flatten
from classroom.worksheets.outline import Draft, label_of, typed_fields


def max_length_of(field: Field) -> int:
    """No option of a choice is longer than a number may be."""
    return field.max_length if isinstance(field, TextField) else MAX_NUMBER_LENGTH


def far_over(draft: Draft, stored: Draft) -> list[Typed]:
    if all(len(text) <= LEEWAY for text in flatten(draft).values()):
        return []  # Nearly every save, which is spared a walk through the outline.
    # By the list and not the row, whose number changes when one above it is removed.
    before: dict[tuple[str, str], str] = {}
    for path, field, table in typed_fields(stored, with_set_aside=True):
        key = path.partition(".")[0], field.key
        before[key] = max(before.get(key, ""), table[field.key], key=len)
    found = {}  # Several groups can declare one path.
    for path, field, table in typed_fields(draft, with_set_aside=True):
        text, limit = table[field.key], max_length_of(field)
        if is_far_over(text, limit, before.get((path.partition(".")[0], field.key), "")):
            found[path] = Typed(path, label_of(path, field), text, limit)
    return list(found.values())


def held_to_limits(draft: Draft) -> Draft:
    """A copy to freeze or to put in an address. Only words that apply are never cut."""
    held = deepcopy(draft)
    applying = {path for path, _, _ in typed_fields(draft)}
    for path, field, table in typed_fields(held, with_set_aside=True):
        table[field.key] = (as_held if path in applying else _cut)(table[field.key], field)
    return held


def as_held(text: str, field: Field) -> str:
    """What that copy has for a field that applies."""
    return text if isinstance(field, TextField) else _cut(text, field)


def _cut(text: str, field: Field) -> str:
    limit = max_length_of(field)
    return text if len(text) <= limit else trim(text)[:limit]
