"""A piece, made ready for a page."""

from typing import NamedTuple

from calculations.lab.bending_test import is_believable
from calculations.lab.specimens import MEASURED
from calculations.timber import WOODS
from calculations.worked.digits import USUAL_DIGITS
from calculations.worked.units import STRESS, UnitSystem
from classroom.samples.models import Sample


class Result(NamedTuple):
    label: str
    amount: str
    share: str  # Of Table 2's.
    is_far: bool


class Row(NamedTuple):
    sample: Sample
    logged_by: str  # Blank where the reader may not know.
    results: list[Result]
    may_open: bool

    @property
    def wood(self) -> str:
        return WOODS[self.sample.wood].name


def show_stress(psi: float, units: UnitSystem) -> str:
    return STRESS.show(psi, units, USUAL_DIGITS)


def results_of(sample: Sample, units: UnitSystem) -> list[Result]:
    found = []
    for key, value in sample.results.items():
        ratio = value / getattr(WOODS[sample.wood], key)
        amount = show_stress(value, units)
        found.append(Result(MEASURED[key].label, amount, f"{ratio:,.0%}", not is_believable(ratio)))
    return found
