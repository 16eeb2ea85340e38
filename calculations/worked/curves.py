"""A figure's curves, as formulas that can be stored with it."""

from bisect import bisect_left
from collections.abc import Sequence

from calculations.worked.expression import Variable, evaluate
from calculations.worked.quantity import Operand, Quantity, as_quantity
from calculations.worked.units import NUMBER

X = Quantity(Variable("x", "x", NUMBER), None)  # The position along a chart's level axis.


class Curve:
    """Formulas in X. `ends` says where each but the last gives way to the next."""

    def __init__(self, label: str, *formulas: Operand, ends: Sequence[float] = ()) -> None:
        self.label, self.ends = label, ends
        self.formulas = [as_quantity(formula) for formula in formulas]

    def at(self, x: float) -> float:
        return evaluate(self.formulas[bisect_left(self.ends, x)].expression, {"x": x})
