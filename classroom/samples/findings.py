"""A course's pieces, gathered by wood and property, and the values that an assignment can adopt."""

import json
from collections import defaultdict
from collections.abc import Collection, Iterable, Iterator, Sequence
from dataclasses import replace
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
    """Each on the terms of whichever of these assignments leaves it the least margin."""
    points = defaultdict(list)
    for sample in samples:
        for key, value in sample.results.items():
            points[sample.wood, key].append(Point(value, sample in own, bool(sample.excluded_at)))
    return [
        _scatter(wood, key, points[wood, key], assignments)
        for wood in WOODS
        for key in MEASURED
        if (wood, key) in points
    ]


def _scatter(
    wood: str, key: str, points: Sequence[Point], assignments: Sequence[Assignment]
) -> Scatter:
    on_each = (
        Scatter(wood, key, points, float(factor), each.tested_values.get(wood, {}).get(key))
        for each in assignments
        if (factor := each.safety_factors.get(wood))
    )
    usual = Scatter(wood, key, points, float(MATERIALS[wood].safety_factor))
    return max(on_each, key=lambda each: each.allowed or 0, default=usual)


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
    def if_adopted(self) -> Scatter:
        return replace(self.scatter, adopted=self.mean)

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
            none = _scatter(wood, key, (), [assignment])
            yield Comparison(tested.get((wood, key), none), is_allowed, adopted)
