"""The worked sheet: plain, immutable data that every renderer reads."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from enum import StrEnum
from functools import cached_property
from math import inf
from typing import Any, Literal, NamedTuple

from calculations.worked.digits import Style
from calculations.worked.expression import Expression, Variable
from calculations.worked.keys import REVERSED, Action, StepKey
from calculations.worked.quantity import Comparison
from calculations.worked.units import UnitSystem


class Verdict(StrEnum):
    ADEQUATE = "adequate"
    OVERLOADED = "overloaded"
    TOO_SLENDER = "too-slender"

    @property
    def label(self) -> str:
        return _VERDICT_LABELS[self]


_VERDICT_LABELS = {
    Verdict.ADEQUATE: "Adequate",
    Verdict.OVERLOADED: "Overloaded",
    Verdict.TOO_SLENDER: "Too slender",
}


LIMITS = "What it could hold"


class CheckName(StrEnum):
    COMPRESSION = "compression"
    TENSION = "tension"
    SLENDERNESS = "slenderness"
    WALL = "wall"
    BENDING = "bending"
    SHEAR = "shear"
    JOINT = "joint"
    BEARING = "bearing"

    @property
    def label(self) -> str:
        return _CHECK_LABELS.get(self, self.capitalize())


_CHECK_LABELS = {CheckName.WALL: "The thin wall", CheckName.JOINT: "The bolted end"}


class CheckResult(NamedTuple):
    """How a member stands against one way of failing."""

    name: CheckName
    holds: bool | None  # None while an input is missing.
    utilisation: float | None = None
    failure: Verdict = Verdict.OVERLOADED
    capacity_key: str = ""  # The step that gives the most force that it allows, if one does.
    test: Comparison | None = None  # The value and the limit that decide it.
    subject: str = ""  # What that value is, as in "the force".

    @property
    def severity(self) -> tuple[bool, bool, float]:
        """No lighter load mends slenderness, or a member that has no capacity left to use."""
        if self.holds is False:
            return True, self.failure is Verdict.TOO_SLENDER, self.utilisation or inf
        return False, False, -inf if self.utilisation is None else self.utilisation


class Omission(StrEnum):
    """The things left unchecked that have a name."""

    JOINTS = "joints"
    BEARING = "bearing"
    BRACES = "braces"
    SIDEWAYS = "sideways"
    MOVING_LOAD = "moving-load"
    BUILDING_CODE = "building-code"
    ANCHORAGE = "anchorage"
    BUNCHING = "bunching"


class Unchecked(NamedTuple):
    """A way of failing that the verdict says nothing about."""

    text: str
    name: Omission | None = None


class AlertKind(StrEnum):
    INPUT = "input"  # It is about what was typed, and so gives no result away.
    RESULT = "result"
    BUILDING_CODE = "building-code"
    TIGHT_HOLE = "tight-hole"
    WEAK_BOLTS = "weak-bolts"

    @property
    def reveals_result(self) -> bool:
        return self not in (AlertKind.INPUT, AlertKind.TIGHT_HOLE)


class Alert(NamedTuple):
    """What a reader must see before anything else."""

    text: str
    kind: AlertKind

    def __str__(self) -> str:
        return self.text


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
    in_stages: bool = False  # Whether its inner values are shown too, from the inside out.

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


class Requirement(NamedTuple):
    """Comparisons that must all hold."""

    key: str
    title: str
    why: str
    tests: tuple[Comparison, ...]

    @property
    def holds(self) -> bool | None:
        return all_hold(self.tests)


class Remark(NamedTuple):
    """A step that is only words."""

    key: str
    title: str
    why: str


Numeric = Given | Result
Step = Given | Result | Choice | Requirement | Remark


class Part(NamedTuple):
    key: str
    title: str
    steps: tuple[Step, ...]


class Figure(NamedTuple):
    """The data of a picture. It is drawn when a page or a PDF shows it."""

    kind: str
    data: Mapping[str, Any]
    part: str = ""  # The part of the sheet that it follows, or nothing for the very end.


@dataclass(frozen=True)
class Sheet:
    title: str
    action: Action | Literal[""]  # Blank where there is no member, as in the lab.
    units: UnitSystem
    parts: tuple[Part, ...]
    verdict: Verdict | None
    notes: tuple[str, ...]
    figures: tuple[Figure, ...]
    alerts: tuple[Alert, ...] = ()
    assumptions: tuple[str, ...] = ()  # Those of the sub-system's model.
    checks: tuple[CheckResult, ...] = ()
    not_checked: tuple[Unchecked, ...] = ()
    # A bar that is both pulled and pushed has the way that leads as its action, and this too.
    other_action: Action | None = None
    style: Style = Style.FOUR_FIGURES

    @property
    def actions(self) -> tuple[Action, ...]:
        return tuple(each for each in (self.action, self.other_action) if each)

    @property
    def force_name(self) -> str:
        return "Load" if self.action is Action.BENDING else "Force"

    @property
    def advice_title(self) -> str:
        if self.verdict is None:
            return LIMITS
        return (
            "How much it has to spare"
            if self.verdict is Verdict.ADEQUATE
            else "What would make it hold"
        )

    def has_alert(self, kind: AlertKind) -> bool:
        return any(alert.kind is kind for alert in self.alerts)

    def omits(self, name: Omission) -> bool:
        return any(each.name is name for each in self.not_checked)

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
        choice = self.steps.get(StepKey.CASE)
        return int(choice.chosen) if isinstance(choice, Choice) and choice.chosen else None

    @property
    def governing(self) -> CheckResult | None:
        """The check that decides the verdict, if there is one."""
        return _governing(self.checks) if self.verdict else None

    @property
    def force_key(self) -> str:
        """The step that gives the force. Of a bar's two ways, it is the one that governs."""
        return (REVERSED if self._is_reversed else "") + StepKey.MEMBER_FORCE

    def pushed_key(self, key: str) -> str:
        """That of a step of the member in compression, which may be a bar's other way."""
        return REVERSED + key if self.other_action is Action.COMPRESSION else key

    @property
    def _is_reversed(self) -> bool:
        check = self.governing if self.other_action else None
        if check is None or check.test is None:
            return False
        sides = (check.test.left, check.test.right)
        return any(isinstance(each, Variable) and each.key.startswith(REVERSED) for each in sides)

    @property
    def capacity_key(self) -> str:
        """The step that gives the most of that force that every check allows."""
        is_reversed, every = self._is_reversed, (check.capacity_key for check in self.checks)
        keys = (key for key in every if key and key.startswith(REVERSED) == is_reversed)
        return min(keys, key=lambda k: self.values.get(k, -inf), default=StepKey.ALLOWABLE_LOAD)

    @property
    def utilisation(self) -> float | None:
        """That of the check which is most fully used. None if one allows no force at all."""
        if self.values.get(self.capacity_key) == 0:
            return None
        return max((c.utilisation for c in self.checks if c.utilisation is not None), default=None)


def _governing(checks: Sequence[CheckResult]) -> CheckResult | None:
    """The worst failure or, once every check is known to hold, the one most fully used."""
    worst = max(checks, key=lambda check: check.severity, default=None)
    return None if all_hold(checks) is None else worst


def verdict_of(checks: Sequence[CheckResult]) -> Verdict | None:
    check = _governing(checks)
    return check and (Verdict.ADEQUATE if check.holds else check.failure)


def all_hold(tests: Iterable[Comparison | Requirement | CheckResult]) -> bool | None:
    outcomes = [test.holds for test in tests]
    return False if False in outcomes else None if None in outcomes else True
