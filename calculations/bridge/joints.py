"""A tie's bolted ends. Its sheet checks one end of its longest piece, but every piece has two."""

from typing import NamedTuple

from calculations.problem import Problem
from calculations.strength.joint import MIN_SPACING
from calculations.strength.wood_inputs import WoodInputs


class Ends(NamedTuple):
    diameter: float
    bolts: int  # At each end.
    sides: int
    side_thickness: float
    reach: float  # From the end to the furthest bolt.

    @property
    def least_length(self) -> float:
        """Of a piece with room for both rows of bolts, and the usual gap between them."""
        return 2 * self.reach + MIN_SPACING * self.diameter


def ends_of(problem: Problem) -> Ends | None:
    joint = problem.inputs.joint if isinstance(problem.inputs, WoodInputs) else None
    if joint is None:
        return None
    entries = (joint.diameter, joint.count, joint.sides, joint.side_thickness)
    diameter, bolts, sides, side_thickness = (each.value or 0 for each in entries)
    return Ends(diameter, round(bolts), round(sides), side_thickness, joint.reach)
