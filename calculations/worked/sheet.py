"""The worked sheet: plain, immutable data that every renderer reads."""

from collections.abc import Mapping
from dataclasses import dataclass
from enum import StrEnum
from functools import cached_property
from typing import Any, NamedTuple

from calculations.worked.expression import Expression, Variable
from calculations.worked.quantity import Comparison
from calculations.worked.units import UnitSystem


class Verdict(StrEnum):
    ADEQUATE = "adequate"
    OVERLOADED = "overloaded"
    TOO_SLENDER = "too-slender"

    @property
    def label(self) -> str:
        return self.replace("-", " ").capitalize()


class Given(NamedTuple):
    """A number that was typed or looked up."""

    variable: Variable
    value: float | None
    title: str
    why: str = ""
    typed: str = ""
    inline: bool = False  # It needs no line of its own: the formula that uses it shows it.

    @property
    def key(self) -> str:
        return self.variable.key


class Result(NamedTuple):
    """A number worked from earlier steps."""

    variable: Variable
    value: float | None
    title: str
    why: str
    expression: Expression

    @property
    def key(self) -> str:
        return self.variable.key


class Option(NamedTuple):
    name: str
    title: str
    tests: tuple[Comparison, ...]
    formula: Expression


class Choice(NamedTuple):
    """The formulas that could give `result`, each with the tests that select it."""

    key: str
    title: str
    why: str
    result: Variable
    options: tuple[Option, ...]
    chosen: str | None


class Check(NamedTuple):
    """Limits that the member must keep to, and the verdict if it does not."""

    key: str
    title: str
    why: str
    tests: tuple[Comparison, ...]
    failure: Verdict

    @property
    def holds(self) -> bool | None:
        return all_hold(self.tests)


class Remark(NamedTuple):
    """A step that is only words."""

    key: str
    title: str
    why: str


Numeric = Given | Result
Step = Given | Result | Choice | Check | Remark


class Part(NamedTuple):
    key: str
    title: str
    steps: tuple[Step, ...]


class Figure(NamedTuple):
    """What a picture shows. Drawing it is slow, so that is left until someone asks."""

    kind: str
    data: Mapping[str, Any]
    part: str = ""  # The part of the sheet that it follows, or nothing for the very end.


@dataclass(frozen=True)
class Sheet:
    title: str
    action: str
    units: UnitSystem
    parts: tuple[Part, ...]
    verdict: Verdict | None
    notes: tuple[str, ...]
    figures: tuple[Figure, ...]
    alerts: tuple[str, ...] = ()  # What a reader must see before anything else.
    assumptions: tuple[str, ...] = ()  # Those of the sub-system's model.

    @cached_property
    def steps(self) -> dict[str, Step]:
        """Every step by its key, in order."""
        return {step.key: step for part in self.parts for step in part.steps}

    @cached_property
    def values(self) -> dict[str, float]:
        """Every known number by its key, in pounds, inches and psi."""
        return {
            key: step.value
            for key, step in self.steps.items()
            if isinstance(step, Numeric) and step.value is not None
        }

    @property
    def case(self) -> int | None:
        """The slenderness case, for wood in compression."""
        choice = self.steps.get("case")
        return int(choice.chosen) if isinstance(choice, Choice) and choice.chosen else None


def all_hold(tests: tuple[Comparison, ...]) -> bool | None:
    outcomes = {test.holds for test in tests}
    return False if False in outcomes else None if None in outcomes else True
