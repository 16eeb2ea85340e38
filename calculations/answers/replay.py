"""Works a sheet's own formulas again, with some values or formulas changed."""

from collections.abc import Mapping
from math import isfinite

from calculations.worked.expression import RELATIONS, Expression, evaluate, variables_in
from calculations.worked.sheet import Choice, Given, Option, Result, Sheet

# Formulas to use in place of the sheet's, by the key of the step.
Rewrite = dict[str, Expression]


def replay(
    sheet: Sheet, wanted: str, pinned: Mapping[str, float], rewrite: Rewrite
) -> float | None:
    """One step's value, if it can be worked. A choice's is the number of its option, from 1."""
    values: dict[str, float] = {}
    chosen: dict[str, Expression] = {}
    for key, step in sheet.steps.items():
        if key in pinned:
            value: float | None = pinned[key]
        elif key in rewrite or key in chosen:
            value = _evaluate(rewrite[key] if key in rewrite else chosen[key], values)
        elif isinstance(step, Choice):
            passing = (n for n, each in enumerate(step.options, 1) if _passes(each, values))
            value = next(passing, None)
        elif isinstance(step, Result):
            value = _evaluate(step.expression, values)
        else:
            value = step.value if isinstance(step, Given) else None
        if key == wanted:
            return value
        if value is not None:
            values[key] = value
            if isinstance(step, Choice):
                chosen[step.result.key] = step.options[int(value) - 1].formula
    return None


def _evaluate(expression: Expression, values: Mapping[str, float]) -> float | None:
    """Nothing where an input is unknown, or a wrong one makes the arithmetic impossible."""
    try:
        value = evaluate(expression, values)
    except (KeyError, ArithmeticError, ValueError):
        return None
    return value if isfinite(value) else None


def _passes(option: Option, values: Mapping[str, float]) -> bool:
    for test in option.tests:
        left, right = _evaluate(test.left, values), _evaluate(test.right, values)
        if left is None or right is None or not RELATIONS[test.relation](left, right):
            return False
    return True


def direct_inputs(sheet: Sheet) -> dict[str, set[str]]:
    """The steps that each step is worked from. A choice's result is worked from the choice too."""
    inputs: dict[str, set[str]] = {key: set() for key in sheet.steps}
    for key, step in sheet.steps.items():
        if isinstance(step, Result):
            inputs[key].update(variable.key for variable in variables_in(step.expression))
        elif isinstance(step, Choice):
            sides = (side for o in step.options for t in o.tests for side in (t.left, t.right))
            inputs[key].update(variable.key for side in sides for variable in variables_in(side))
            inputs[step.result.key].add(key)
    return inputs


def all_inputs(sheet: Sheet) -> dict[str, set[str]]:
    inputs = direct_inputs(sheet)
    for direct in inputs.values():
        direct.update(*[inputs[key] for key in direct])
    return inputs
