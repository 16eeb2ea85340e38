"""The worksheet's form, made from the outline for one draft."""

from typing import Any, NamedTuple

from django import forms

from calculations.problem import MATERIALS, METHODS
from calculations.worked.fields import BooleanField, ChoiceField, Field, QuantityField, TextField
from calculations.worked.units import UnitSystem
from classroom.site.forms import LineField, LiveForm, paragraph
from classroom.worksheets.checking import Terms, allowed_materials, with_material
from classroom.worksheets.drafts import RowChange, flatten
from classroom.worksheets.outline import (
    LOAD_LISTS,
    PLACEHOLDERS,
    ROW_LISTS,
    SECTIONS,
    SHAPING,
    Draft,
    applying,
    default_of,
    is_paragraph,
    path_of,
    picked,
    row_fields,
    with_member,
)


class AmountField(forms.CharField):
    def __init__(self, unit: str, when_blank: str) -> None:
        attrs = {"placeholder": when_blank or False, "autocapitalize": "off", "spellcheck": "false"}
        super().__init__(widget=forms.TextInput(attrs))
        self.unit = unit  # What a bare number is taken to be in.


class Block(NamedTuple):
    folded_under: str
    is_open: bool
    fields: list[forms.BoundField]


class Rows(NamedTuple):
    name: str
    noun: str
    rows: list[list[forms.BoundField]]
    is_full: bool
    error: str
    has_focus: bool
    undo: str
    undo_place: int


class WorksheetForm(LiveForm):
    def __init__(
        self,
        draft: Draft,
        terms: Terms,
        messages: dict[str, str],
        readings: dict[str, str],
        action: str,
        change: RowChange,
    ) -> None:
        self.draft = with_material(draft, terms)
        self.typed = flatten(self.draft)
        super().__init__(dict(self.typed), messages, readings)
        self.terms = terms
        self.action = action  # The true one, which decides between braces and holes.
        self.focus, self.undo, self.undo_place = change
        self.system = UnitSystem(picked(draft, "units"))
        self.sections = {name: self._blocks(name) for name in SECTIONS}
        self.lists = {name: self._rows(name) for name in ROW_LISTS}

    def set_aside(self) -> list[tuple[str, str]]:
        """What was typed in fields that do not apply just now. It comes back when they do."""
        return [(path, typed) for path, typed in self.typed.items() if path not in self.fields]

    def _blocks(self, section: str) -> list[Block]:
        blocks: list[Block] = []
        for group in applying(SECTIONS[section], with_member(self.draft, action=self.action)):
            fields = {path_of(group.table, field): field for field in group.fields}
            is_used = any(
                path in self.messages
                or self.typed.get(path, "") not in ("", default_of(path, field))
                for path, field in fields.items()
            )
            bound = [self._add(path, field) for path, field in fields.items()]
            if blocks and not blocks[-1].folded_under and not group.folded_under:
                blocks[-1].fields.extend(bound)
            else:
                blocks.append(Block(group.folded_under, is_used, bound))
        return blocks

    def _rows(self, name: str) -> Rows:
        typed_rows: list[dict[str, str]] = self.draft.get(name) or [{}]
        rows = [
            [
                self._add(f"{name}.{index}.{each.key}", each)
                for each in row_fields(name, row, self.draft)
            ]
            for index, row in enumerate(typed_rows)
        ]
        if name in LOAD_LISTS:
            for _, kind, *_ in rows:
                kind.field.widget.attrs["data-reshapes"] = True
        listed = ROW_LISTS[name]
        is_full = len(rows) >= listed.most
        error = self.messages.get(name, "")
        has_focus = self.focus == name
        undo = self.undo if has_focus else ""
        return Rows(name, listed.noun, rows, is_full, error, has_focus, undo, self.undo_place)

    def _add(self, path: str, declared: Field) -> forms.BoundField:
        field = self.fields[path] = self._make(path, declared)
        field.label, field.help_text, field.required = declared.label, declared.hint, False
        field.widget.attrs |= {"data-reshapes": path in SHAPING, "autofocus": path == self.focus}
        if path in PLACEHOLDERS:
            field.widget.attrs["placeholder"] = PLACEHOLDERS[path]
        self.initial.setdefault(path, default_of(path, declared))
        return self[path]

    def _make(self, path: str, declared: Field) -> forms.Field:
        match declared:
            case QuantityField():
                return self._amount(path, declared)
            case ChoiceField():
                widget = forms.RadioSelect if declared.as_cards else forms.Select
                return forms.ChoiceField(choices=self._choices(path, declared), widget=widget)
            case BooleanField():
                return forms.CharField(widget=forms.CheckboxInput(check_test="true".__eq__))
            case TextField(longest=longest) if is_paragraph(declared):
                return forms.CharField(widget=paragraph(2 if longest <= 1000 else 4))
        return LineField()

    def _amount(self, path: str, declared: QuantityField) -> forms.Field:
        when_blank = declared.when_blank
        if path == "member.safety_factor":
            material = picked(self.draft, "member.material")
            when_blank = f"{(self.terms or {}).get(material, MATERIALS[material].safety_factor):g}"
        return AmountField(declared.range.measure.unit(self.system).symbol, when_blank)

    def _choices(self, path: str, declared: ChoiceField) -> list[tuple[str, Any]]:
        if path != "member.material":
            blank = [("", declared.when_blank)] if declared.when_blank else []
            return [*blank, *declared.options.items()]
        offered = {*allowed_materials(self.terms), picked(self.draft, path)}
        families = (
            (
                method.title,
                [(key, each.name) for key, each in method.materials.items() if key in offered],
            )
            for method in METHODS
        )
        return [family for family in families if family[1]]
