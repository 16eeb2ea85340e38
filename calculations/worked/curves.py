"""A figure's curves, as formulas that can be stored with it."""

from bisect import bisect_left
from collections.abc import Callable, Sequence
from typing import NamedTuple

from calculations.worked.quantity import Quantity, constant

Formula = Callable[[Quantity], Quantity]


class FormulaCurve(NamedTuple):
    label: str
    formulas: Sequence[Formula]
    ends: Sequence[float] = ()  # Where each formula but the last gives way to the next.

    def at(self, x: float) -> float:
        return self.formulas[bisect_left(self.ends, x)](constant(x)).known
