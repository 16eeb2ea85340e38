"""A course's pieces, gathered by wood and property, and the values that an assignment can adopt."""

import json
from collections import defaultdict
from collections.abc import Collection, Iterable, Iterator, Sequence
from itertools import product
from typing import NamedTuple

from calculations.lab.scatter import Point, Scatter
from calculations.lab.specimens import MEASURED
from calculations.problem import MATERIALS
from calculations.timber import WOODS, TestedValues
from classroom.courses.models import Assignment
from classroom.samples.models import Sample
from classroom.site.revisions import digest


def scatters_of(
    samples: Iterable[Sample], assignments: Sequence[Assignment], own: Collection[Sample] = ()
) -> list[Scatter]:
    """Each with the safety factor of the first of these assignments that allows its wood."""
    points = defaultdict(list)
    for sample in samples:
        for key, value in sample.results.items():
            points[sample.wood, key].append(Point(value, sample in own, bool(sample.set_aside_at)))
    return [
        Scatter(wood, key, points[wood, key], _safety_factor(wood, assignments))
        for wood in WOODS
        for key in MEASURED
        if (wood, key) in points
    ]


def _safety_factor(wood: str, assignments: Sequence[Assignment]) -> float:
    factors = (each.safety_factors[wood] for each in assignments if wood in each.safety_factors)
    return float(next(factors, MATERIALS[wood].safety_factor))


def means_for(assignment: Assignment, scatters: Iterable[Scatter]) -> TestedValues:
    """What it would adopt now: each mean that has enough pieces, of the woods that it allows."""
    means: dict[str, dict[str, float]] = {}
    for each in scatters:
        if each.mean is not None and each.wood in assignment.safety_factors:
            means.setdefault(each.wood, {})[each.key] = each.mean
    return means


def digest_of(values: TestedValues) -> str:
    return digest(json.dumps(values, sort_keys=True))


class Comparison(NamedTuple):
    """One property of one wood, in psi."""

    scatter: Scatter
    is_allowed: bool
    adopted: float | None

    @property
    def wood(self) -> str:
        return WOODS[self.scatter.wood].name

    @property
    def mean(self) -> float | None:
        """If it can be adopted."""
        return self.scatter.mean if self.is_allowed else None

    @property
    def is_above_table(self) -> bool:
        return self.mean is not None and self.mean > self.scatter.tabled


def comparisons(assignment: Assignment, scatters: Iterable[Scatter]) -> Iterator[Comparison]:
    """For all that was tested of the woods that it allows, and all that it has adopted."""
    tested = {(each.wood, each.key): each for each in scatters}
    for wood, key in product(WOODS, MEASURED):
        is_allowed = wood in assignment.safety_factors
        adopted = assignment.tested_values.get(wood, {}).get(key)
        if adopted or (is_allowed and (wood, key) in tested):
            # The pieces behind an adopted value may all have been deleted.
            none = Scatter(wood, key, (), _safety_factor(wood, [assignment]))
            yield Comparison(tested.get((wood, key), none), is_allowed, adopted)
