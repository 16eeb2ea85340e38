"""Points along a curve, found all at once: walking its formula for each would slow a save."""

from collections.abc import Sequence

from calculations.worked.curves import Curve
from calculations.worked.expression import OPERATORS, Constant, Expression, Operation


def sample(curve: Curve, start: float, end: float, steps: int) -> list[complex]:
    """Each formula has points of its own at both ends, since the curve may jump there."""
    points: list[complex] = []
    low = start
    for formula, limit in zip(curve.formulas, (*curve.ends, end), strict=True):
        high = min(limit, end)
        if high <= low:
            continue
        expression = formula.expression
        if isinstance(expression, Constant):
            xs = [low, high]
        elif low == start:
            xs = [low + (high - low) * step / steps for step in range(steps + 1)]
        else:  # A later formula falls as a power of x, and so bends most where it begins.
            xs = [low * (high / low) ** (step / steps) for step in range(steps + 1)]
        points += map(complex, xs, _values(expression, xs, {}))
        low = high
    return points


def _values(
    expression: Expression, xs: Sequence[float], known: dict[int, Sequence[float]]
) -> Sequence[float]:
    """`known` has the parts that are worked already, since a formula may use one many times."""
    if isinstance(expression, Constant):
        return [expression.value] * len(xs)
    if not isinstance(expression, Operation):
        return xs
    if id(expression) not in known:
        columns = [_values(operand, xs, known) for operand in expression.operands]
        known[id(expression)] = list(map(OPERATORS[expression.operator], *columns))
    return known[id(expression)]
