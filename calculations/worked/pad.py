"""The calculation pad that a method writes its steps on."""

from functools import lru_cache
from typing import Any, NamedTuple

from calculations.worked.expression import DimensionError, Expression, Variable, unit_of
from calculations.worked.quantity import Comparison, Quantity
from calculations.worked.reader import Entry
from calculations.worked.sheet import (
    Check,
    Choice,
    Figure,
    Given,
    Option,
    Part,
    Remark,
    Result,
    Step,
    Verdict,
    all_hold,
)
from calculations.worked.units import Measure, UnitSystem, dimension_of


class Case(NamedTuple):
    name: str
    title: str
    tests: tuple[Comparison, ...]
    formula: Quantity
    why: str


def governing(*cases: Case) -> Case | None:
    return next((case for case in cases if all_hold(case.tests)), None)


class Pad:
    """Each call adds a step to the current part, and returns it for later formulas to use."""

    def __init__(self) -> None:
        self._parts: list[tuple[str, str, list[Step]]] = []
        self._steps: list[Step] = []
        self.checks: list[Check] = []
        self.notes: list[str] = []
        self.alerts: list[str] = []
        self.figures: list[Figure] = []

    @property
    def parts(self) -> tuple[Part, ...]:
        return tuple(Part(key, title, tuple(steps)) for key, title, steps in self._parts)

    def start(self, key: str, title: str) -> None:
        self._steps = []
        self._parts.append((key, title, self._steps))

    def given(
        self,
        entry: Entry,
        symbol: str,
        title: str,
        why: str = "",
        *,
        shown_as: Measure | None = None,
        inline: bool = False,
    ) -> Quantity:
        variable = Variable(entry.path, symbol, shown_as or entry.measure)
        self._steps.append(Given(variable, entry.value, title, why, entry.typed, inline))
        return Quantity(variable, entry.value)

    def work(
        self, key: str, symbol: str, measure: Measure, formula: Quantity, title: str, why: str = ""
    ) -> Quantity:
        _require_dimension(formula.expression, measure)
        variable = Variable(key, symbol, measure)
        self._steps.append(Result(variable, formula.value, title, why, formula.expression))
        return Quantity(variable, formula.value)

    def choose(
        self, key: str, title: str, why: str, *cases: Case, result: Variable, result_title: str
    ) -> Quantity:
        """Lay the cases side by side, then work the one whose tests hold."""
        case = governing(*cases)
        options = tuple(Option(c.name, c.title, c.tests, c.formula.expression) for c in cases)
        self._steps.append(Choice(key, title, why, result, options, case.name if case else None))
        if case is None:
            unknown = Entry(result.key, result.measure, None)
            return self.given(unknown, result.symbol, result_title)
        return self.work(*result, case.formula, result_title, case.why)

    def check(self, key: str, title: str, why: str, *tests: Comparison, failure: Verdict) -> None:
        check = Check(key, title, why, tests, failure)
        self._steps.append(check)
        self.checks.append(check)

    def remark(self, key: str, title: str, why: str) -> None:
        self._steps.append(Remark(key, title, why))

    def note(self, text: str) -> None:
        self.notes.append(text)

    def alert(self, text: str) -> None:
        self.alerts.append(text)

    def figure(self, kind: str, after_part: str = "", /, **data: Any) -> None:
        self.figures.append(Figure(kind, data, after_part))


@lru_cache(maxsize=2048)
def _require_dimension(expression: Expression, measure: Measure) -> None:
    for system in UnitSystem:
        if dimension_of(unit_of(expression, system)) != measure.dimension:
            raise DimensionError(f"the formula does not give {measure.noun}")
