"""A draft to and from the flat names of a form, such as `dead.0.force`."""

from collections.abc import Mapping
from typing import Any

from calculations.worked.fields import Amount
from calculations.worked.typed import is_bare
from calculations.worked.units import UnitSystem
from classroom.site.text import storable
from classroom.worksheets.outline import FIELDS, ROW_LISTS, Draft, picked, typed_fields

_ROW_PATHS = {
    f"{name}.{index}.{field.key}": (name, index, field.key)
    for name, rows in ROW_LISTS.items()
    for index in range(rows.most)
    for field in rows.fields
}


def read_draft(posted: Mapping[str, Any]) -> Draft:
    """Keep the text of every field that a worksheet can have, and ignore the rest."""
    draft: Draft = {}
    for path, typed in posted.items():
        if path in FIELDS and typed:
            put(draft, path, storable(typed))
        elif path in _ROW_PATHS:
            name, index, key = _ROW_PATHS[path]
            rows = draft.setdefault(name, [])
            rows.extend({} for _ in range(len(rows), index + 1))
            if typed:
                rows[index][key] = storable(typed)
    shown = posted.get("shown_units")
    if shown in tuple(UnitSystem) and shown != picked(draft, "units"):
        _pin_units(draft, UnitSystem(shown))
    return draft


def put(draft: Draft, path: str, typed: str) -> None:
    table, _, key = path.rpartition(".")
    (draft.setdefault(table, {}) if table else draft)[key] = typed


def flatten(draft: Mapping[str, Any], prefix: str = "") -> dict[str, str]:
    flat: dict[str, str] = {}
    for key, value in draft.items():
        if isinstance(value, list):
            value = {str(index): row for index, row in enumerate(value)}
        if isinstance(value, dict):
            flat |= flatten(value, f"{prefix}{key}.")
        else:
            flat[f"{prefix}{key}"] = str(value).lower() if isinstance(value, bool) else str(value)
    return flat


def _pin_units(draft: Draft, system: UnitSystem) -> None:
    """Write the old unit after each bare number, so that 2 in does not turn into 2 mm."""
    for _, field, table in typed_fields(draft, with_set_aside=True):
        if isinstance(field, Amount) and is_bare(table[field.key]):
            symbol = field.range.measure.unit(system).symbol
            table[field.key] = f"{table[field.key].strip()} {symbol}".strip()


def change_rows(draft: Draft, posted: Mapping[str, Any]) -> str:
    """Add or remove a row, if such a button was pressed. Returns the path to put the cursor at."""
    name, _, number = posted.get("add", posted.get("remove", "")).partition(".")
    if name not in ROW_LISTS:
        return ""
    rows = draft.setdefault(name, [])
    if "add" in posted and len(rows) < ROW_LISTS[name].most:
        rows.append({})
        return f"{name}.{len(rows) - 1}.{ROW_LISTS[name].fields[0].key}"
    if number in map(str, range(len(rows))):
        del rows[int(number)]
    return str(name)
