"""A tie's bolted ends. Its sheet checks one end of its longest piece, but every piece has two."""

from typing import NamedTuple

from calculations.problem import Problem
from calculations.strength.wood_inputs import WoodInputs


class BoltedEnds(NamedTuple):
    diameter: float
    bolts: int  # At each end.
    sides: int
    side_thickness: float
    end_distance: float
    spacing: float  # 0 for one bolt.

    @property
    def lap(self) -> float:
        """The row of bolts, with an end distance for the tie and another for its side pieces."""
        return (self.bolts - 1) * self.spacing + 2 * self.end_distance

    @property
    def two_laps(self) -> float:
        """A side piece's length, and the least that a piece needs for a lap at each end."""
        return 2 * self.lap


def bolted_ends_of(problem: Problem) -> BoltedEnds | None:
    joint = problem.inputs.joint if isinstance(problem.inputs, WoodInputs) else None
    if joint is None:
        return None
    entries = (joint.diameter, joint.count, joint.sides, joint.side_thickness, joint.end_distance)
    diameter, bolts, sides, side_thickness, end = (each.value or 0 for each in entries)
    spacing = (joint.spacing.value or 0) if joint.has_several else 0
    return BoltedEnds(diameter, round(bolts), round(sides), side_thickness, end, spacing)
