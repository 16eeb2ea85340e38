"""The mistakes that a class makes. Each is a small change to the sheet's own formulas."""

from collections.abc import Callable, Iterator
from functools import partial
from typing import NamedTuple

from calculations.answers.replay import Rewrite
from calculations.worked.expression import Constant, Expression, Operation, Variable, variables_in
from calculations.worked.keys import StepKey
from calculations.worked.sheet import Choice, Given, Result, Sheet

WRONG_CASE = "wrong-case"


class Mistake(NamedTuple):
    title: str  # For the teacher.
    question: str  # For the student. It never holds a number from the sheet.
    ways: Callable[[Sheet], Iterator[Rewrite]]  # Each way in which it can be made on a sheet.


def _formula(sheet: Sheet, key: str) -> Expression | None:
    step = sheet.steps.get(key)
    return step.expression if isinstance(step, Result) else None


def _variable(sheet: Sheet, key: str) -> Variable | None:
    step = sheet.steps.get(key)
    return step.variable if isinstance(step, Given | Result) else None


def _swapping(key: str, other: str, sheet: Sheet) -> Iterator[Rewrite]:
    """Takes one step's value in place of another's, where the sheet has both."""
    if key in sheet.steps and (variable := _variable(sheet, other)):
        yield {key: variable}


def _as_one(key: str, sheet: Sheet) -> Iterator[Rewrite]:
    if key in sheet.steps:
        yield {key: Constant(1)}


def _stronger_axis(sheet: Sheet) -> Iterator[Rewrite]:
    match _formula(sheet, StepKey.SLENDERNESS):
        case Operation("max", ratios):
            yield {StepKey.SLENDERNESS: Operation("min", ratios)}


def _mixed_units(factor: float, sheet: Sheet) -> Iterator[Rewrite]:
    if ratio := _formula(sheet, StepKey.SLENDERNESS):
        yield {StepKey.SLENDERNESS: Operation("divide", (ratio, Constant(factor)))}


def _braces_ignored(sheet: Sheet) -> Iterator[Rewrite]:
    factors = [_variable(sheet, key) for key in (StepKey.END_FACTOR, StepKey.LENGTH)]
    keys = (key for key in sheet.steps if key.startswith("length_across_"))
    yield dict.fromkeys(keys, Operation("multiply", tuple(filter(None, factors))))


def _nominal_size(sheet: Sheet) -> Iterator[Rewrite]:
    yield {key: Constant(0) for key in sheet.steps if key.startswith("planed_")}


def _wrong_strength(sheet: Sheet) -> Iterator[Rewrite]:
    formula, other = _formula(sheet, StepKey.BASIC_STRESS), sheet.values.get(StepKey.OTHER_STRENGTH)
    if isinstance(formula, Operation) and other:
        operands = (Constant(other), *formula.operands[1:])
        yield {StepKey.BASIC_STRESS: Operation(formula.operator, operands)}


def _no_square_root(sheet: Sheet) -> Iterator[Rewrite]:
    match _formula(sheet, StepKey.K):
        case Operation("multiply", (coefficient, Operation("sqrt", (ratio,)))):
            yield {StepKey.K: Operation("multiply", (coefficient, ratio))}


def _no_coefficient(sheet: Sheet) -> Iterator[Rewrite]:
    match _formula(sheet, StepKey.K):
        case Operation("multiply", (Constant(), root)):
            yield {StepKey.K: root}


def _wrong_case(sheet: Sheet) -> Iterator[Rewrite]:
    """Where no case was named. Taking Case One wrongly is `pass-one-only`."""
    choice = sheet.steps.get(StepKey.CASE)
    if isinstance(choice, Choice):
        for number in range(2, len(choice.options) + 1):
            yield {StepKey.CASE: Constant(number)}


def _pass_one_only(sheet: Sheet) -> Iterator[Rewrite]:
    if StepKey.CASE in sheet.steps:
        yield from _swapping(StepKey.ALLOWABLE_STRESS, StepKey.BASIC_STRESS, sheet)
        yield from _swapping(StepKey.ALLOWABLE_LOAD, StepKey.PASS_ONE_LOAD, sheet)


def _load_left_out(sheet: Sheet) -> Iterator[Rewrite]:
    sums = (StepKey.DEAD_LOAD, StepKey.LIVE_LOAD)
    formulas = filter(None, (_formula(sheet, key) for key in sums))
    rows = [row.key for formula in formulas for row in variables_in(formula)]
    # The load is dropped where it is used, so that its own step can still have been right.
    for key in (*rows, *sums, StepKey.OWN_WEIGHT):
        if dropped := _variable(sheet, key):
            yield {
                step.key: _without(dropped, step.expression)
                for step in sheet.steps.values()
                if isinstance(step, Result) and dropped in variables_in(step.expression)
            }


def _without(dropped: Variable, formula: Expression) -> Expression:
    if isinstance(formula, Operation):
        return Operation(formula.operator, tuple(_without(dropped, e) for e in formula.operands))
    return Constant(0) if formula == dropped else formula


def _count_left_out(sheet: Sheet) -> Iterator[Rewrite]:
    for key in sheet.steps:
        if key.startswith(("dead.", "live.")) and key.endswith(".count"):
            yield {key: Constant(1)}


MISTAKES = {
    "stronger-axis": Mistake(
        "Took the stronger direction",
        "A column can bow in two directions. Which one would it choose?",
        _stronger_axis,
    ),
    "feet-for-inches": Mistake(
        "Divided feet by inches",
        "Write the units above and below the line. Do they cancel?",
        partial(_mixed_units, 12),
    ),
    "metres-for-millimetres": Mistake(
        "Divided metres by millimetres",
        "Write the units above and below the line. Do they cancel?",
        partial(_mixed_units, 1000),
    ),
    "braces-ignored": Mistake(
        "Ignored the braces",
        "Over what length is your member really free to bow?",
        _braces_ignored,
    ),
    "ends-ignored": Mistake(
        "Ignored the end conditions",
        "How are the ends held, and what does that do to the length of the bow?",
        partial(_as_one, StepKey.END_FACTOR),
    ),
    "nominal-size": Mistake(
        "Used the nominal size",
        "If you put a tape on dressed lumber, would it measure what it is called?",
        _nominal_size,
    ),
    "holes-ignored": Mistake(
        "Ignored the holes",
        "Where would this tie tear, and how much material is left there?",
        partial(_swapping, StepKey.AREA, StepKey.GROSS_AREA),
    ),
    "no-safety-factor": Mistake(
        "Left out the safety factor",
        "Did you use the stress that breaks the material, or the stress that you may allow?",
        partial(_as_one, StepKey.SAFETY_FACTOR),
    ),
    "rupture-for-crushing": Mistake(
        "Took the wrong strength",
        "Table 2 has two strengths. Which belongs to the way that your member is loaded?",
        _wrong_strength,
    ),
    "no-square-root": Mistake(
        "Left the root out of K",
        "Go through the formula for K one sign at a time. Did you carry out every one?",
        _no_square_root,
    ),
    "no-coefficient": Mistake(
        "Left the 0.671 out of K",
        "Go through the formula for K one sign at a time. Did you carry out every one?",
        _no_coefficient,
    ),
    WRONG_CASE: Mistake(
        "Chose the wrong case",
        "Put your own slenderness and K into each case’s tests. Which case passes them all?",
        _wrong_case,
    ),
    "pass-one-only": Mistake(
        "Stopped at Pass One",
        "That allows for crushing. What else can happen to a column as slender as yours?",
        _pass_one_only,
    ),
    "load-left-out": Mistake(
        "Left out a load",
        "Walk through everything that weighs on it. Is all of that in your sum?",
        _load_left_out,
    ),
    "count-left-out": Mistake(
        "Counted one of several",
        "How many of each thing did you list?",
        _count_left_out,
    ),
    "share-left-out": Mistake(
        "Left out the share",
        "Is your member carrying all of this alone?",
        partial(_as_one, "subsystem.share"),
    ),
    "slope-ignored": Mistake(
        "Ignored the slope",
        "A leaning member holds up its load with only part of its force. Which part did you find?",
        partial(_swapping, StepKey.MEMBER_FORCE, StepKey.UPRIGHT_FORCE),
    ),
}
