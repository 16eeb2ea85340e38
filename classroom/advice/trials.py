"""A change tried beside the original: its form, and the two results side by side."""

from collections.abc import Mapping
from math import isclose
from typing import NamedTuple

from calculations.advice import Change, Original
from calculations.render.notation import PLAIN_TEXT
from calculations.render.working import Working
from calculations.worked.sheet import Sheet
from classroom.site.forms import LiveForm
from classroom.site.text import storable
from classroom.worksheets.forms import AmountField

COMPARED = {
    "thickness": "True thickness",
    "width": "True width",
    "length_across_thickness": "Length that can bow across the thickness",
    "length_across_width": "Length that can bow across the width",
    "slenderness": "Slenderness",
    "own_weight": "Own weight",
    "live_load": "Live load",
    "member_force": "Force in the member",
    "allowable_load": "Allowable load",
    "utilisation": "Utilisation",
}


class Row(NamedTuple):
    title: str
    before: str
    after: str


class TrialForm(LiveForm):
    def __init__(self, original: Original, change: Change, errors: dict[str, str]) -> None:
        super().__init__({}, errors)
        for declared in original.changeable:
            unit = declared.range.measure.unit(original.sheet.units).symbol
            self.initial[declared.key] = change.get(declared.key, "").removesuffix(f" {unit}")
            field = self.fields[declared.key] = AmountField(unit, "as it is")
            field.label, field.help_text, field.required = declared.label, declared.hint, False


def read_change(original: Original, query: Mapping[str, str]) -> Change:
    typed = {field.key: storable(query.get(field.key, "")).strip() for field in original.changeable}
    return {key: text for key, text in typed.items() if text}


def side_by_side(original: Sheet, changed: Sheet) -> list[Row]:
    before, after = Working(original, PLAIN_TEXT), Working(changed, PLAIN_TEXT)
    rows = []
    for key, title in COMPARED.items():
        old, new = before.amount(key), after.amount(key)
        # A sheet adds digits to tell a value from its limit. That is not a change.
        if old and new and isclose(original.values[key], changed.values[key]):
            old = new = max(old, new, key=len)
        if old or new:
            rows.append(Row(title, old, new))
    return rows
