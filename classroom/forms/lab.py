"""A topic's form. It is sent by GET, so the address holds everything."""

from collections.abc import Iterable
from dataclasses import dataclass

from django import forms
from django.http import QueryDict

from calculations.lab.beams.material import fill_in
from calculations.lab.topic import Topic
from calculations.problem import UNITS
from calculations.worked.fields import Field, QuantityField
from calculations.worked.parsing import TypingError, read_quantity
from calculations.worked.reader import ValidationReport
from calculations.worked.units import Measure, UnitSystem
from classroom.forms.base import ProblemForm

# The units that stood beside the fields while they were filled in.
TYPED_IN = "typed_in"


def read_query(topic: Topic, query: QueryDict) -> dict[str, str]:
    """The text of each field. One that the address leaves out has its example."""
    typed = {UNITS.key: query.get(UNITS.key) or UNITS.default}
    system = _system(typed[UNITS.key])
    typed_in = _system(query.get(TYPED_IN) or system)
    filled = fill_in(topic, {key: query.get(key, "") for key in query})
    for field in topic.inputs:
        text = filled[field.key]
        if isinstance(field, QuantityField):
            meant_in = typed_in if field.key in query else UnitSystem.IMPERIAL
            text = _restated(text, field.range.measure, meant_in, system)
        typed[field.key] = text
    return typed


def _system(name: str) -> UnitSystem:
    return UnitSystem.SI if name.strip().lower() == UnitSystem.SI else UnitSystem.IMPERIAL


def _restated(text: str, measure: Measure, meant_in: UnitSystem, system: UnitSystem) -> str:
    """A change of units must not turn 8 ft into 8 m, so a bare number takes its unit along."""
    try:
        meant = read_quantity(text, measure, meant_in).value
        if read_quantity(text, measure, system).value != meant:
            return f"{text} {measure.unit(meant_in).symbol}"
        bare = text.removesuffix(f" {measure.unit(system).symbol}")
        return bare if read_quantity(bare, measure, system).value == meant else text
    except TypingError:
        return text


@dataclass(frozen=True)
class ShownFold:
    heading: str
    fields: list[forms.BoundField]

    @property
    def is_used(self) -> bool:
        return any(field.value() for field in self.fields)


class TopicForm(ProblemForm):
    def __init__(self, topic: Topic, typed: dict[str, str], report: ValidationReport) -> None:
        super().__init__(typed, report.units, report.faults, report.readings)
        for declared in (UNITS, *topic.inputs):
            self.add_field(declared.key, declared)
        self.folds = [ShownFold(each.heading, self._bound(each.fields)) for each in topic.folds]
        self.metal_fields = self._bound(topic.metal_only)
        apart = {*topic.metal_only, *(field for each in topic.folds for field in each.fields)}
        self.main_fields = self._bound(each for each in (UNITS, *topic.inputs) if each not in apart)

    def _bound(self, fields: Iterable[Field]) -> list[forms.BoundField]:
        return [self[each.key] for each in fields]

    def refusals(self) -> list[tuple[forms.BoundField | None, str]]:
        return [
            (self[key] if key in self.fields else None, message)
            for key, message in self.messages.items()
        ]
