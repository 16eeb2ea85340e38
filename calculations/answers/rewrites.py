"""Each mistake as a small change to a sheet's own formulas, once for each way of making it."""

from collections.abc import Iterator

from calculations.answers.replay import Rewrite
from calculations.worked.expression import Constant, Expression, Operation, Variable, variables_in
from calculations.worked.keys import IN_TABLE, REVERSED, StepKey
from calculations.worked.sheet import Choice, Given, Result, Sheet
from calculations.worked.units import STANDARD_GRAVITY, UnitSystem

# How many times too heavy a member comes out, with its sizes multiplied as they stand.
_UNCONVERTED = {
    # Its length in feet or in inches; or its area alone converted, or by 12 and not 144.
    UnitSystem.IMPERIAL: (144, 1728, 12),
    # Its mass for its weight; or millimetres left in its length, its area, or both.
    UnitSystem.SI: (1 / STANDARD_GRAVITY, 1e3, 1e6, 1e9),
}


def _formula(sheet: Sheet, key: str) -> Expression | None:
    step = sheet.steps.get(key)
    return step.expression if isinstance(step, Result) else None


def _variable(sheet: Sheet, key: str) -> Variable | None:
    step = sheet.steps.get(key)
    return step.variable if isinstance(step, Given | Result) else None


def swapping(key: str, other: str, sheet: Sheet) -> Iterator[Rewrite]:
    """Takes one step's value in place of another's, where the sheet has both."""
    if key in sheet.steps and (variable := _variable(sheet, other)):
        yield {key: variable}


def as_one(key: str, sheet: Sheet) -> Iterator[Rewrite]:
    if key in sheet.steps:
        yield {key: Constant(1)}


def stronger_axis(sheet: Sheet) -> Iterator[Rewrite]:
    match _formula(sheet, StepKey.SLENDERNESS):
        case Operation("max", ratios):
            yield {StepKey.SLENDERNESS: Operation("min", ratios)}


def braces_ignored(sheet: Sheet) -> Iterator[Rewrite]:
    factors = [_variable(sheet, key) for key in (StepKey.END_FACTOR, StepKey.LENGTH)]
    keys = (key for key in sheet.steps if key.startswith("length_across_"))
    yield dict.fromkeys(keys, Operation("multiply", tuple(filter(None, factors))))


def nominal_size(sheet: Sheet) -> Iterator[Rewrite]:
    yield {key: Constant(0) for key in sheet.steps if key.startswith("planed_")}


def no_safety_factor(sheet: Sheet) -> Iterator[Rewrite]:
    yield from as_one(StepKey.SAFETY_FACTOR, sheet)
    match _formula(sheet, StepKey.BASIC_STRESS):
        case Operation("divide", (strength, Variable(key=StepKey.SAFETY_FACTOR))):
            yield from _taking_as_stress(sheet, strength)


def wrong_strength(sheet: Sheet) -> Iterator[Rewrite]:
    formula, other = _formula(sheet, StepKey.BASIC_STRESS), sheet.values.get(StepKey.OTHER_STRENGTH)
    if isinstance(formula, Operation) and other:
        basic = Operation(formula.operator, (Constant(other), *formula.operands[1:]))
        yield {StepKey.BASIC_STRESS: basic}
        yield from _taking_as_stress(sheet, basic)
        yield {StepKey.ALLOWABLE_STRESS: Constant(other)}


def table_for_tested(sheet: Sheet) -> Iterator[Rewrite]:
    tabled: Rewrite = {
        key.removesuffix(IN_TABLE): Constant(value)
        for key, value in sheet.values.items()
        if key.endswith(IN_TABLE)
    }
    yield from ({key: value} for key, value in tabled.items())
    if len(tabled) > 1:
        yield tabled


def _taking_as_stress(sheet: Sheet, stress: Expression) -> Iterator[Rewrite]:
    """After a K that was right: as the answer itself, or in the case's formula."""
    yield {StepKey.ALLOWABLE_STRESS: stress}
    if area := _variable(sheet, StepKey.AREA):
        yield {StepKey.ALLOWABLE_LOAD: Operation("multiply", (stress, area))}
    if k := sheet.values.get(StepKey.K):
        yield {StepKey.BASIC_STRESS: stress, StepKey.K: Constant(k)}


def safety_factor_again(sheet: Sheet) -> Iterator[Rewrite]:
    if factor := sheet.values.get(StepKey.SAFETY_FACTOR):
        yield from scaled(StepKey.ALLOWABLE_STRESS, factor, sheet)
        yield from scaled(StepKey.ALLOWABLE_LOAD, factor, sheet)


def no_square_root(sheet: Sheet) -> Iterator[Rewrite]:
    match _formula(sheet, StepKey.K):
        case Operation("multiply", (coefficient, Operation("sqrt", (ratio,)))):
            yield {StepKey.K: Operation("multiply", (coefficient, ratio))}


def no_coefficient(sheet: Sheet) -> Iterator[Rewrite]:
    match _formula(sheet, StepKey.K):
        case Operation("multiply", (Constant(), root)):
            yield {StepKey.K: root}


def wrong_case(sheet: Sheet) -> Iterator[Rewrite]:
    """Where no case was named. Taking Case One wrongly is `pass-one-only`."""
    choice = sheet.steps.get(StepKey.CASE)
    if isinstance(choice, Choice):
        for number in range(2, len(choice.options) + 1):
            yield {StepKey.CASE: Constant(number)}


def pass_one_only(sheet: Sheet) -> Iterator[Rewrite]:
    if StepKey.CASE in sheet.steps:
        yield from swapping(StepKey.ALLOWABLE_STRESS, StepKey.BASIC_STRESS, sheet)
        yield from swapping(StepKey.ALLOWABLE_LOAD, StepKey.PASS_ONE_LOAD, sheet)


def load_left_out(sheet: Sheet) -> Iterator[Rewrite]:
    sums = (StepKey.DEAD_LOAD, StepKey.LIVE_LOAD)
    formulas = filter(None, (_formula(sheet, key) for key in sums))
    rows = [row.key for formula in formulas for row in variables_in(formula)]
    # The load is dropped where it is used, so that its own step can still have been right.
    for key in (*rows, *sums, StepKey.OWN_WEIGHT):
        if dropped := _variable(sheet, key):
            yield {
                step.key: _replaced(step.expression, dropped, Constant(0))
                for step in sheet.steps.values()
                if isinstance(step, Result) and dropped in variables_in(step.expression)
            }


def own_weight_as_dead(sheet: Sheet) -> Iterator[Rewrite]:
    if weight := sheet.values.get(StepKey.OWN_WEIGHT):
        yield from _in_dead_load(sheet, weight)


def own_weight_unconverted(sheet: Sheet) -> Iterator[Rewrite]:
    if weight := sheet.values.get(StepKey.OWN_WEIGHT):
        for factor in _UNCONVERTED[sheet.units]:
            yield from scaled(StepKey.OWN_WEIGHT, 1 / factor, sheet)
            yield from _in_dead_load(sheet, weight * factor)


def _in_dead_load(sheet: Sheet, weight: float) -> Iterator[Rewrite]:
    """The weight is a constant, since the sheet works it only after the dead load."""
    if dead := _formula(sheet, StepKey.DEAD_LOAD):
        heavier = Operation("add", (dead, Constant(weight)))
        yield {StepKey.DEAD_LOAD: heavier, StepKey.OWN_WEIGHT: Constant(0)}


def _replaced(formula: Expression, old: Expression, new: Expression) -> Expression:
    if formula == old:
        return new
    if isinstance(formula, Operation):
        return Operation(formula.operator, tuple(_replaced(e, old, new) for e in formula.operands))
    return formula


def count_left_out(sheet: Sheet) -> Iterator[Rewrite]:
    for key in sheet.steps:
        if key.startswith(("dead.", "live.")) and key.endswith(".count"):
            yield {key: Constant(1)}


def ends_ignored(sheet: Sheet) -> Iterator[Rewrite]:
    factors = (StepKey.END_FACTOR, StepKey.BRACE_FACTOR)
    yield {key: Constant(1) for key in factors if key in sheet.steps}


def scaled(key: str, divisor: float, sheet: Sheet) -> Iterator[Rewrite]:
    if formula := _formula(sheet, key):
        yield {key: Operation("divide", (formula, Constant(divisor)))}


def standing_load_spread(sheet: Sheet) -> Iterator[Rewrite]:
    if StepKey.STANDING_LOAD in sheet.steps and (force := _formula(sheet, StepKey.MEMBER_FORCE)):
        # Spreading it can reverse a bar's force, and an answer gives only the size.
        size = Operation("max", (force, Operation("negate", (force,))))
        yield {StepKey.STANDING_LOAD: Constant(0), StepKey.MEMBER_FORCE: size}


def other_way(sheet: Sheet) -> Iterator[Rewrite]:
    if force := sheet.values.get(REVERSED + StepKey.MEMBER_FORCE):
        yield {StepKey.MEMBER_FORCE: Constant(force)}


def no_clearance(sheet: Sheet) -> Iterator[Rewrite]:
    if "clearance" in sheet.steps:
        yield {"clearance": Constant(0)}


def longer_plug(sheet: Sheet) -> Iterator[Rewrite]:
    match _formula(sheet, "torn_length"):
        case Operation("min", lengths):
            yield {"torn_length": Operation("max", lengths)}


def wrong_way_up(sheet: Sheet) -> Iterator[Rewrite]:
    breadth, depth = _formula(sheet, StepKey.BREADTH), _formula(sheet, StepKey.DEPTH)
    if breadth and depth:
        yield {StepKey.BREADTH: depth, StepKey.DEPTH: breadth}


def power_left_out(sheet: Sheet) -> Iterator[Rewrite]:
    for key, base, power in (
        (StepKey.STRESS, StepKey.DEPTH, 2),
        ("inertia", StepKey.DEPTH, 3),
        (StepKey.DEFLECTION, StepKey.LENGTH, 3),
        (StepKey.ALLOWABLE_STRESS, StepKey.SLENDERNESS, 2),
    ):
        formula, variable = _formula(sheet, key), _variable(sheet, base)
        if formula and variable:
            raised = Operation("power", (variable, Constant(power)))
            if (lowered := _replaced(formula, raised, variable)) != formula:
                yield {key: lowered}


def using(key: str, old: str, new: str, sheet: Sheet) -> Iterator[Rewrite]:
    """Puts one step in place of another, in a single formula."""
    formula, wanted, taken = _formula(sheet, key), _variable(sheet, old), _variable(sheet, new)
    if formula and wanted and taken:
        yield {key: _replaced(formula, wanted, taken)}


def standing_load_halved(sheet: Sheet) -> Iterator[Rewrite]:
    if StepKey.SHEAR_FORCE in sheet.steps and (load := _variable(sheet, StepKey.MEMBER_FORCE)):
        yield {StepKey.SHEAR_FORCE: Operation("divide", (load, Constant(2)))}


def weaker_ways_missed(sheet: Sheet) -> Iterator[Rewrite]:
    match _formula(sheet, "weakest_way"):
        case Operation("min", ways):
            yield from ({"weakest_way": way} for way in ways)


def safety_factor_twice(sheet: Sheet) -> Iterator[Rewrite]:
    if factor := sheet.values.get(StepKey.SAFETY_FACTOR):
        yield from scaled(StepKey.BOLT_LOAD, factor, sheet)
