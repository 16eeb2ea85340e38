"""The lines of each step, in one system of units and one notation.

Two promises are kept here. Keying a line into a calculator gives the result that is shown,
to within 1 in its last digit. And a value never looks equal to a limit that it exceeds.
"""

from functools import lru_cache
from typing import NamedTuple

from calculations.render.notation import Notation, blanks, formula
from calculations.worked.digits import (
    ALL_DIGITS,
    USUAL_DIGITS,
    key_in,
    last_place,
    with_unit,
    write,
    write_unrounded,
)
from calculations.worked.expression import (
    Constant,
    Expression,
    Operation,
    Variable,
    evaluate,
    exceeds,
    unit_of,
    variables_in,
)
from calculations.worked.quantity import Comparison
from calculations.worked.sheet import Check, Choice, Given, Result, Sheet, Step
from calculations.worked.units import BASE_UNITS, Measure, UnitSystem, multiply, size_of, spell

UNKNOWN = "?"


class Number(NamedTuple):
    """A value in the unit that it is shown in."""

    value: float
    digits: str
    unit: str


class Working:
    def __init__(self, sheet: Sheet, notation: Notation, units: UnitSystem | None = None) -> None:
        self.notation = notation
        self.units = units or sheet.units
        self._numbers: dict[str, Number] = {}
        self._precision: dict[str, int] = {}
        for key, step in sheet.steps.items():
            if isinstance(step, Given | Result) and step.value is not None:
                unit = step.variable.measure.unit(self.units)
                value = step.value / unit.size
                digits = write_unrounded(value) if isinstance(step, Given) else write(value)
                self._numbers[key] = Number(value, digits, unit.symbol)
            elif isinstance(step, Check):
                self._tell_apart(step.tests)
            elif isinstance(step, Choice):
                for option in step.options:
                    self._tell_apart(option.tests)

    def amount(self, key: str) -> str:
        """A step's value as plain text, or nothing if it is not known."""
        number = self._numbers.get(key)
        return with_unit(number.digits, number.unit) if number else ""

    def is_shown(self, step: Step) -> bool:
        """An inline number gets a line of its own only to show what it was converted from."""
        return not (isinstance(step, Given) and step.inline) or self._is_converted(step)

    def _is_converted(self, step: Given) -> bool:
        return step.value is not None and bool(step.typed) and step.typed != self.amount(step.key)

    def equation(self, step: Given | Result) -> list[str]:
        """What stands between the equals signs: symbol, formula, numbers and result."""
        sides = [self.notation.symbol(step.variable.symbol)]
        if isinstance(step, Result):
            sides.append(formula(step.expression, self.notation))
            if step.value is not None and isinstance(step.expression, Operation):
                sides.append(self._numbers_put_in(step))
        elif self._is_converted(step):
            sides.append(self.notation.typed(step.typed))
        return [*sides, self._value(step.variable)]

    def comparison(self, test: Comparison) -> tuple[str, str]:
        """A test in symbols, and with its numbers put in."""
        sign = self.notation.sign(test.relation)
        symbols = formula(test.left, self.notation) + sign + formula(test.right, self.notation)
        return symbols, self._value(test.left) + sign + self._value(test.right)

    def _value(self, side: Variable | Constant) -> str:
        if isinstance(side, Constant):
            return formula(side, self.notation)
        number = self._numbers.get(side.key)
        if number is None:
            return self.notation.typed(UNKNOWN)
        return self.notation.number(number.digits, number.unit)

    def _numbers_put_in(self, step: Result) -> str:
        expression = _with_conversions(step.expression, step.variable.measure, self.units)
        operands = {each.key: self._numbers[each.key] for each in variables_in(expression)}
        result = self._numbers[step.key]
        allowance = last_place(result.value, self._precision.get(step.key, USUAL_DIGITS))
        digits = {key: number.digits for key, number in operands.items()}
        for precision in range(USUAL_DIGITS + 1, ALL_DIGITS + 3):
            if _keys_to(expression, digits, key_in(result.digits), allowance):
                break
            digits = {
                key: max(number.digits, write(number.value, precision), key=len)
                for key, number in operands.items()
            }
        return blanks(expression, self.notation).format(
            *[self._operand(digits[key], number.unit) for key, number in operands.items()]
        )

    def _operand(self, digits: str, unit: str) -> str:
        written = self.notation.number(digits, unit)
        return self.notation.brackets(written) if digits[0] == "-" else written

    def _tell_apart(self, tests: tuple[Comparison, ...]) -> None:
        """Add digits to the sides of each test until they read in their true order."""
        for test in tests:
            if test.holds is None:
                continue
            for precision in range(USUAL_DIGITS + 1, ALL_DIGITS + 1):
                (left, left_shown), (right, right_shown) = map(self._side, (test.left, test.right))
                order = exceeds(left, right) - exceeds(right, left)
                if order == (left_shown > right_shown) - (left_shown < right_shown):
                    break
                for side in (test.left, test.right):
                    if isinstance(side, Variable):
                        self._sharpen(side.key, precision)

    def _side(self, side: Variable | Constant) -> tuple[float, float]:
        if isinstance(side, Constant):
            return side.value, side.value
        number = self._numbers[side.key]
        return number.value, key_in(number.digits)

    def _sharpen(self, key: str, precision: int) -> None:
        number = self._numbers[key]
        self._precision[key] = max(precision, self._precision.get(key, 0))
        digits = max(number.digits, write(number.value, self._precision[key]), key=len)
        self._numbers[key] = number._replace(digits=digits)


def _keys_to(
    expression: Expression, digits: dict[str, str], shown: float, allowance: float
) -> bool:
    try:
        keyed = evaluate(expression, {key: key_in(text) for key, text in digits.items()})
    except (ArithmeticError, ValueError):
        return False
    return abs(keyed - shown) <= 0.99 * allowance


@lru_cache(maxsize=4096)
def _with_conversions(expression: Expression, measure: Measure, units: UnitSystem) -> Expression:
    """Add the factors, such as ÷ 144 in²/ft², that bring the numbers to the result's unit."""
    surplus = multiply((unit_of(expression, units), 1), (measure.unit(units).powers, -1))
    for family in ("force", "length"):
        powers = tuple(each for each in surplus if BASE_UNITS[each[0]].family == family)
        if not powers:
            continue
        size = size_of(powers)
        if size >= 1:
            factor = Constant(float(f"{size:.12g}"), spell(multiply((powers, -1))))
            expression = Operation("multiply", (expression, factor))
        else:
            factor = Constant(float(f"{1 / size:.12g}"), spell(powers))
            expression = Operation("divide", (expression, factor))
    return expression
