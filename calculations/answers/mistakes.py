"""The mistakes that a class makes. Each is a small change to the sheet's own formulas."""

from collections.abc import Callable, Iterator
from typing import NamedTuple

from calculations.answers.replay import Rewrite
from calculations.worked.expression import Constant, Expression, Operation, Variable, variables_in
from calculations.worked.results import CASE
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


def _edit(expression: Expression, change: Callable[[Expression], Expression]) -> Expression:
    if isinstance(expression, Operation):
        operands = tuple(_edit(each, change) for each in expression.operands)
        expression = Operation(expression.operator, operands)
    return change(expression)


def _swapping(**replacements: str) -> Callable[[Sheet], Iterator[Rewrite]]:
    """Takes one step's value in place of another's, for each pair that the sheet has."""

    def ways(sheet: Sheet) -> Iterator[Rewrite]:
        found = {key: _variable(sheet, other) for key, other in replacements.items()}
        yield {key: other for key, other in found.items() if other and key in sheet.steps}

    return ways


def _as_one(key: str) -> Callable[[Sheet], Iterator[Rewrite]]:
    return lambda sheet: iter([{key: Constant(1)}] if key in sheet.steps else [])


def _stronger_axis(sheet: Sheet) -> Iterator[Rewrite]:
    match _formula(sheet, "slenderness"):
        case Operation("max", ratios):
            yield {"slenderness": Operation("min", ratios)}


def _mixed_units(factor: float) -> Callable[[Sheet], Iterator[Rewrite]]:
    def ways(sheet: Sheet) -> Iterator[Rewrite]:
        if ratio := _formula(sheet, "slenderness"):
            yield {"slenderness": Operation("divide", (ratio, Constant(factor)))}

    return ways


def _braces_ignored(sheet: Sheet) -> Iterator[Rewrite]:
    factors = tuple(filter(None, (_variable(sheet, "end_factor"), _variable(sheet, "length"))))
    keys = (key for key in sheet.steps if key.startswith("length_across_"))
    yield dict.fromkeys(keys, Operation("multiply", factors))


def _nominal_size(sheet: Sheet) -> Iterator[Rewrite]:
    yield {key: Constant(0) for key in sheet.steps if key.startswith("planed_")}


def _wrong_strength(sheet: Sheet) -> Iterator[Rewrite]:
    formula, other = _formula(sheet, "basic_stress"), sheet.values.get("other_strength")
    if isinstance(formula, Operation) and other:
        yield {
            "basic_stress": Operation(formula.operator, (Constant(other), *formula.operands[1:]))
        }


def _no_square_root(sheet: Sheet) -> Iterator[Rewrite]:
    def unroot(part: Expression) -> Expression:
        return part.operands[0] if isinstance(part, Operation) and part.operator == "sqrt" else part

    if formula := _formula(sheet, "K"):
        yield {"K": _edit(formula, unroot)}


def _no_coefficient(sheet: Sheet) -> Iterator[Rewrite]:
    match _formula(sheet, "K"):
        case Operation("multiply", (Constant(), root)):
            yield {"K": root}


def _wrong_case(sheet: Sheet) -> Iterator[Rewrite]:
    """Where no case was named. Taking Case One wrongly is `pass-one-only`."""
    choice = sheet.steps.get(CASE)
    if isinstance(choice, Choice):
        yield from ({CASE: Constant(number)} for number in range(2, len(choice.options) + 1))


def _pass_one_only(sheet: Sheet) -> Iterator[Rewrite]:
    if CASE in sheet.steps:
        yield from _swapping(allowable_stress="basic_stress")(sheet)
        yield from _swapping(allowable_load="pass_one_load")(sheet)


def _load_left_out(sheet: Sheet) -> Iterator[Rewrite]:
    sums = ("dead_load", "live_load")
    formulas = filter(None, (_formula(sheet, key) for key in sums))
    rows = [row.key for formula in formulas for row in variables_in(formula)]
    # The load is dropped where it is used, so that its own step can still have been right.
    for dropped in filter(None, (_variable(sheet, key) for key in (*rows, *sums, "own_weight"))):
        yield _without(sheet, dropped)


def _without(sheet: Sheet, dropped: Variable) -> Rewrite:
    return {
        key: _edit(step.expression, lambda part: Constant(0) if part == dropped else part)
        for key, step in sheet.steps.items()
        if isinstance(step, Result) and dropped in variables_in(step.expression)
    }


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
        _mixed_units(12),
    ),
    "metres-for-millimetres": Mistake(
        "Divided metres by millimetres",
        "Write the units above and below the line. Do they cancel?",
        _mixed_units(1000),
    ),
    "braces-ignored": Mistake(
        "Ignored the braces",
        "Over what length is your member really free to bow?",
        _braces_ignored,
    ),
    "ends-ignored": Mistake(
        "Ignored the end conditions",
        "How are the ends held, and what does that do to the length of the bow?",
        _as_one("end_factor"),
    ),
    "nominal-size": Mistake(
        "Used the nominal size",
        "If you put a tape on dressed lumber, would it measure what it is called?",
        _nominal_size,
    ),
    "holes-ignored": Mistake(
        "Ignored the holes",
        "Where would this tie tear, and how much material is left there?",
        _swapping(area="gross_area"),
    ),
    "no-safety-factor": Mistake(
        "Left out the safety factor",
        "Did you use the stress that breaks the material, or the stress that you may allow?",
        _as_one("member.safety_factor"),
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
        _as_one("subsystem.share"),
    ),
    "slope-ignored": Mistake(
        "Ignored the slope",
        "A leaning member holds up its load with only part of its force. Which part did you find?",
        _swapping(member_force="upright_force"),
    ),
}
