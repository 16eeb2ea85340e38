"""The visitors' bridge. Its fields are a bridge file's paths, and its address holds them."""

from collections.abc import Iterator, Mapping
from dataclasses import replace
from typing import Any, NamedTuple

from django import forms

from calculations.bridge import layout
from calculations.bridge.bridge import EXAMPLE_BRIDGE
from calculations.bridge.parts import BridgePart
from calculations.problem import UNITS
from calculations.strength.bearing import BEARING_GROUP
from calculations.strength.bracing import BRACES_GROUP
from calculations.strength.joint import DIAMETER, JOINT_GROUP
from calculations.timber import FINISH, WOOD
from calculations.worked.fields import FOOT, THICKNESS, WIDTH, ChoiceField, Field, QuantityField
from calculations.worked.reader import ValidationReport
from calculations.worked.units import UnitSystem
from classroom.forms.base import ProblemForm
from classroom.forms.lab import TYPED_IN, ShownField, restated, slider_for, system_named
from classroom.worksheets.drafts import flatten

_BOLTS = replace(DIAMETER, hint="Leave it blank, and the joint is not checked.")
_SLIDERS: dict[Field, tuple[float, float]] = {
    layout.SAG: (1 * FOOT, 12 * FOOT),
    layout.BACKSTAY_ANGLE: (10, 70),
}


def _paths(table: str, *fields: Field) -> dict[str, Field]:
    return {f"{table}.{field.key}": field for field in fields}


def _usual(part: BridgePart) -> dict[str, Field]:
    return _paths(f"parts.{part}", THICKNESS, WIDTH, WOOD)


def _folded(part: BridgePart) -> dict[str, Field]:
    table = f"parts.{part}"
    fields = _paths(table, FINISH, *(BRACES_GROUP.fields if part is BridgePart.TOWER else ()))
    if part.is_tie:
        joint = (_BOLTS if each is DIAMETER else each for each in JOINT_GROUP.fields)
        return fields | _paths(f"{table}.joint", *joint)
    return fields | _paths(f"{table}.bearing", *BEARING_GROUP.fields)


# The sliders come together, to share a row.
_DIMENSIONS = _paths("bridge", layout.SPAN, *_SLIDERS, *layout.DIMENSIONS)
_LOADS = _paths("bridge", *layout.LOADS)
_DESIGNS = (fields(part) for part in BridgePart for fields in (_usual, _folded))
FIELDS = {path: each for group in (_DIMENSIONS, _LOADS, *_DESIGNS) for path, each in group.items()}
_EXAMPLE = flatten(EXAMPLE_BRIDGE)


class TypedBridge:
    """The text of each field. One that the address leaves out has the example's."""

    def __init__(self, query: Mapping[str, Any]) -> None:
        self.units = system_named(query.get(UNITS.key) or "")
        typed_in = system_named(query.get(TYPED_IN) or self.units)
        self.example = {
            path: self._shown(path, _EXAMPLE.get(path, ""), UnitSystem.IMPERIAL) for path in FIELDS
        }
        given = {path: self._shown(path, query[path], typed_in) for path in FIELDS if path in query}
        self.texts = self.example | given

    def _shown(self, path: str, text: str, meant_in: UnitSystem) -> str:
        field = FIELDS[path]
        if isinstance(field, QuantityField):
            return text and restated(text, field.range.measure, meant_in, self.units)
        if isinstance(field, ChoiceField) and not field.when_blank:
            return text or field.default
        return text

    @property
    def address(self) -> dict[str, str]:
        """What differs from the example."""
        units = {} if self.units == UNITS.default else {UNITS.key: self.units.value}
        return units | {
            path: text for path, text in self.texts.items() if text != self.example[path]
        }

    @property
    def file(self) -> dict[str, Any]:
        """In the shape of a bridge file."""
        file: dict[str, Any] = {UNITS.key: self.units.value, "parts": {p: {} for p in BridgePart}}
        for path, text in self.texts.items():
            table, _, key = path.rpartition(".")
            lacks_bolts = not self.texts.get(f"{table}.{DIAMETER.key}", "any").strip()
            if text.strip() and not lacks_bolts:
                place = file
                for name in table.split("."):
                    place = place.setdefault(name, {})
                place[key] = text
        return file


class ShownPart(NamedTuple):
    part: BridgePart
    usual: list[ShownField]
    folded: list[ShownField]
    is_open: bool  # While its fold has something that must be seen.


class ExampleBridgeForm(ProblemForm):
    def __init__(self, typed: TypedBridge, report: ValidationReport) -> None:
        texts = typed.texts | {UNITS.key: typed.units.value}
        super().__init__(texts, typed.units, report.faults, report.readings)
        self.typed, self.doubts = typed, report.doubts
        self.units = self.add_field(UNITS.key, UNITS)
        self.dimensions, self.loads = self._add(_DIMENSIONS), self._add(_LOADS)
        self.parts = [self._add_part(part) for part in BridgePart]

    def _add_part(self, part: BridgePart) -> ShownPart:
        folded = _folded(part)
        is_open = any(path in self.messages or path in self.doubts for path in folded)
        return ShownPart(part, self._add(_usual(part)), self._add(folded), is_open)

    def _add(self, fields: Mapping[str, Field]) -> list[ShownField]:
        shown = []
        for path, declared in fields.items():
            field, slider = self.add_field(path, declared), None
            field.field.widget.attrs["data-example"] = self.typed.example[path]
            if isinstance(declared, QuantityField) and declared in _SLIDERS:
                slider = slider_for(declared, _SLIDERS[declared], field.value(), self.system)
            shown.append(ShownField(field, slider))
        return shown

    def refusals(self) -> Iterator[tuple[str, forms.BoundField | None, str]]:
        """Each with the name of its place, since six parts have a width."""
        for path, message in self.messages.items():
            field = self[path] if path in self.fields else None
            owners = [part.label for part in BridgePart if part in path.split(".")[1:2]]
            names = [*owners, *([str(field.label)] if field is not None else [])]
            yield ", ".join(names).capitalize(), field, message
