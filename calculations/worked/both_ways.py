"""One sheet for a bar that is both pulled and pushed, from a whole sheet for each way."""

from collections.abc import Iterator, Set
from dataclasses import replace
from typing import TypeVar

from calculations.worked.expression import Expression, Operation, Variable, variables_in
from calculations.worked.keys import REVERSED, Action, PartKey
from calculations.worked.quantity import Comparison
from calculations.worked.sheet import (
    Alert,
    CheckName,
    CheckResult,
    Choice,
    Given,
    Part,
    Remark,
    Requirement,
    Result,
    Sheet,
    Step,
    all_hold,
    verdict_of,
)

LOADED = {Action.TENSION: "pulled", Action.COMPRESSION: "pushed"}


_Item = TypeVar("_Item")


def combine(first: Sheet, second: Sheet, *, keeps_order: bool) -> Sheet:
    """The worse way leads, or `first` until that is known. The other adds only what differs."""
    is_known = all(each.checks and all_hold(each.checks) is not None for each in (first, second))
    is_swapped = is_known and not keeps_order and _severity(second) > _severity(first)
    main, other = (second, first) if is_swapped else (first, second)
    action = Action(other.action)
    when, renamer = f"When it is {LOADED[action]}", _Renamer(_shared_steps(main, other))

    parts = tuple(_other_parts(other, renamer, when))
    figures = (
        figure._replace(part=REVERSED + figure.part if figure.part else "")
        for figure in other.figures
        if figure.part != PartKey.GEOMETRY
    )
    alerts = (Alert(f"{when}: {a.text}", a.kind) for a in other.alerts if a not in main.alerts)
    checks = _worst_of_each(*main.checks, *map(renamer.check, other.checks))
    return replace(
        main,
        other_action=action,
        verdict=verdict_of(checks) if main.verdict or other.verdict else None,
        parts=main.parts + parts,
        figures=(*main.figures, *figures),
        alerts=(*main.alerts, *alerts),
        notes=_merged(main.notes, other.notes),
        not_checked=_merged(main.not_checked, other.not_checked),
        checks=checks,
    )


def values_when_reversed(sheet: Sheet) -> dict[str, float]:
    """The sheet's values, with those of its other way in place of the main way's."""
    others = (key for key in sheet.values if key.startswith(REVERSED))
    return sheet.values | {key.removeprefix(REVERSED): sheet.values[key] for key in others}


def _merged(main: tuple[_Item, ...], other: tuple[_Item, ...]) -> tuple[_Item, ...]:
    """Both end with the same general caution, which stays last."""
    return (*dict.fromkeys(main[:-1] + other[:-1]), main[-1])


def _severity(sheet: Sheet) -> tuple[bool, bool, float]:
    return max(check.severity for check in sheet.checks)


def _worst_of_each(*checks: CheckResult) -> tuple[CheckResult, ...]:
    worst: dict[CheckName, CheckResult] = {}
    for check in checks:
        worst[check.name] = max(worst.get(check.name, check), check, key=lambda c: c.severity)
    return tuple(worst.values())


def _shared_steps(main: Sheet, other: Sheet) -> set[str]:
    """Those that are the same on both sheets, and are worked only from such steps."""
    shared: set[str] = set()
    for key, step in other.steps.items():
        inputs = variables_in(step.expression) if isinstance(step, Result) else ()
        is_plain = isinstance(step, Given | Result | Remark)
        if is_plain and step == main.steps.get(key) and all(v.key in shared for v in inputs):
            shared.add(key)
    return shared


def _other_parts(other: Sheet, renamer: "_Renamer", when: str) -> Iterator[Part]:
    for key, title, steps in other.parts:
        if own := tuple(renamer.step(step) for step in steps if step.key not in renamer.shared):
            yield Part(REVERSED + key, f"{when} – {title}", own)


class _Renamer:
    def __init__(self, shared: Set[str]) -> None:
        self.shared = shared

    def check(self, check: CheckResult) -> CheckResult:
        key = check.capacity_key and REVERSED + check.capacity_key
        return check._replace(capacity_key=key, test=check.test and self._test(check.test))

    def step(self, step: Step) -> Step:
        if isinstance(step, Given):
            return step._replace(variable=self._variable(step.variable))
        if isinstance(step, Result):
            variable, expression = self._variable(step.variable), self._formula(step.expression)
            return step._replace(variable=variable, expression=expression)
        if isinstance(step, Requirement):
            step = step._replace(tests=tuple(map(self._test, step.tests)))
        elif isinstance(step, Choice):
            options = tuple(
                o._replace(tests=tuple(map(self._test, o.tests)), formula=self._formula(o.formula))
                for o in step.options
            )
            step = step._replace(result=self._variable(step.result), options=options)
        return step._replace(key=REVERSED + step.key)

    def _variable(self, variable: Variable) -> Variable:
        is_shared = variable.key in self.shared
        return variable if is_shared else variable._replace(key=REVERSED + variable.key)

    def _formula(self, formula: Expression) -> Expression:
        if isinstance(formula, Operation):
            return Operation(formula.operator, tuple(map(self._formula, formula.operands)))
        return self._variable(formula) if isinstance(formula, Variable) else formula

    def _test(self, test: Comparison) -> Comparison:
        left, right = (
            self._variable(side) if isinstance(side, Variable) else side
            for side in (test.left, test.right)
        )
        return test._replace(left=left, right=right)
