"""A topic's form. It is sent by GET, so the address holds everything."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from math import ceil, floor, log10
from typing import NamedTuple
from urllib.parse import urlencode

from django import forms
from django.http import QueryDict

from calculations.lab.beams.material import WOOD_FIRST, fill_in
from calculations.lab.topic import Topic
from calculations.problem import UNITS
from calculations.worked.digits import with_unit
from calculations.worked.fields import Field, QuantityField
from calculations.worked.parsing import TypingError, read_quantity
from calculations.worked.reader import ValidationReport
from calculations.worked.units import NUMBER, Measure, UnitSystem
from classroom.forms.base import ProblemForm

# The units that stood beside the fields while they were filled in.
TYPED_IN = "typed_in"
SLIDER_STEPS = 60  # At most.


def read_query(topic: Topic, query: QueryDict) -> dict[str, str]:
    """The text of each field. One that the address leaves out has its example."""
    typed = {UNITS.key: query.get(UNITS.key) or UNITS.default}
    system = system_named(typed[UNITS.key])
    typed_in = system_named(query.get(TYPED_IN) or system)
    filled = fill_in(topic, {key: query.get(key, "") for key in query})
    for field in topic.inputs:
        text = filled[field.key]
        if isinstance(field, QuantityField):
            meant_in = typed_in if field.key in query else UnitSystem.IMPERIAL
            text = restated(text, field.range.measure, meant_in, system)
        typed[field.key] = text
    return typed


def experiment_queries(topic: Topic, units: UnitSystem) -> list[tuple[str, str]]:
    """The words of each thing to try, and its address. A beam's must name its wood."""
    start = {field: text for field, text in WOOD_FIRST.items() if field in topic.inputs}
    start |= {UNITS: units} if units != UNITS.default else {}
    return [
        (words, urlencode({field.key: text for field, text in {**start, **changes}.items()}))
        for words, changes in topic.experiments.items()
    ]


def system_named(name: str) -> UnitSystem:
    return UnitSystem.SI if name.strip().lower() == UnitSystem.SI else UnitSystem.IMPERIAL


def restated(text: str, measure: Measure, meant_in: UnitSystem, system: UnitSystem) -> str:
    """A change of units must not turn 8 ft into 8 m, so a bare number takes its unit along."""
    try:
        meant = read_quantity(text, measure, meant_in).value
        if read_quantity(text, measure, system).value != meant:
            return f"{text} {measure.unit(meant_in).symbol}"
        bare = text.removesuffix(with_unit("", measure.unit(system).symbol))
        return bare if read_quantity(bare, measure, system).value == meant else text
    except TypingError:
        return text


class Slider(NamedTuple):
    """Its numbers are in the unit beside its field, and it types them there with the suffix."""

    least: str
    most: str
    step: str
    value: str  # Blank while the field cannot be read.
    words: str
    suffix: str


def slider_for(
    field: QuantityField, ends: tuple[float, float], text: str, units: UnitSystem
) -> Slider:
    measure = field.range.measure
    is_share = measure is NUMBER and field.range.maximum == 1
    size = 0.01 if is_share else measure.unit(units).size
    least, most = (round(end / size, 9) for end in ends)
    power = 10.0 ** floor(log10((most - least) / SLIDER_STEPS))
    steps = (power * times for times in (1, 2.5, 5, 10))
    step = 1 if field.range.whole else next(s for s in steps if s * SLIDER_STEPS >= most - least)
    least, most = ceil(least / step - 1e-9) * step, floor(most / step + 1e-9) * step
    try:
        value = read_quantity(text, measure, units).value
        position, words = f"{value / size:g}", text if is_share else measure.show(value, units)
    except TypingError:
        position, words = "", "not set"
    return Slider(f"{least:g}", f"{most:g}", f"{step:g}", position, words, "%" if is_share else "")


class ShownField(NamedTuple):
    field: forms.BoundField
    slider: Slider | None


@dataclass(frozen=True)
class ShownFold:
    heading: str
    fields: list[ShownField]

    @property
    def is_used(self) -> bool:
        return any(field.value() for field, _ in self.fields)


class TopicForm(ProblemForm):
    def __init__(self, topic: Topic, typed: dict[str, str], report: ValidationReport) -> None:
        super().__init__(typed, report.units, report.faults, report.readings)
        self._sliders: dict[Field, Slider] = {
            field: slider_for(field, ends, typed[field.key], report.units)
            for field, ends in topic.sliders.items()
        }
        for declared in (UNITS, *topic.inputs):
            self.add_field(declared.key, declared)
        self.folds = [ShownFold(each.heading, self._bound(each.fields)) for each in topic.folds]
        self.metal_fields = self._bound(topic.metal_only)
        apart = {*topic.metal_only, *(field for each in topic.folds for field in each.fields)}
        self.main_fields = self._bound(each for each in (*topic.inputs, UNITS) if each not in apart)

    def _bound(self, fields: Iterable[Field]) -> list[ShownField]:
        return [ShownField(self[each.key], self._sliders.get(each)) for each in fields]

    def refusals(self) -> Iterator[tuple[str, forms.BoundField | None, str]]:
        """Each after the name of its place, and its field if it has one."""
        for key, message in self.messages.items():
            field = self[key] if key in self.fields else None
            yield "" if field is None else str(field.label), field, message
