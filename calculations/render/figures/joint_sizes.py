"""The sizes at which a bolted joint is drawn: to one scale, unless a part would be lost."""

from collections.abc import Mapping
from math import isclose
from typing import Any, NamedTuple

LAP, WIDEST, STACK = 164, 90, 96  # The room for the overlap, the tie's face, and all the edges.
SMALLEST_HOLE, LARGEST_HOLE = 4, 15
LEAST_WOOD, THINNEST_PIECE = 2, 5  # Round a hole, and on edge.


class JointSizes(NamedTuple):
    diameter: float
    end_distance: float
    spacing: float
    width: float
    thickness: float
    side_thickness: float


def fit_joint(data: Mapping[str, Any]) -> tuple[JointSizes, bool]:
    """The sizes on the paper, and whether they are all to one scale."""
    true = JointSizes(*(data[name] or 0 for name in JointSizes._fields))
    gaps, sides = int(data["bolts"]) - 1, data["sides"]
    scale = min(
        LAP / (2 * true.end_distance + gaps * true.spacing),
        WIDEST / true.width,
        STACK / (true.thickness + sides * true.side_thickness),
    )
    hole = min(max(true.diameter * scale, SMALLEST_HOLE), LARGEST_HOLE)
    scaled = JointSizes(*(size * hole / true.diameter for size in true))
    end, spacing = _share(
        LAP,
        (max(scaled.end_distance, hole / 2 + LEAST_WOOD), 2),
        (max(scaled.spacing, hole + LEAST_WOOD) if gaps else 0, gaps),
    )
    thickness, side = _share(
        STACK,
        (max(scaled.thickness, THINNEST_PIECE), 1),
        (max(scaled.side_thickness, THINNEST_PIECE), sides),
    )
    width = min(max(scaled.width, hole + 2 * LEAST_WOOD), WIDEST)
    drawn = JointSizes(scaled.diameter, end, spacing, width, thickness, side)
    return drawn, all(map(isclose, drawn, scaled))


def _share(room: float, first: tuple[float, float], second: tuple[float, float]) -> list[float]:
    """Two sizes, each with how often it comes, cut down to fit. The larger is cut first."""
    even = room / (first[1] + second[1])
    return [
        min(size, max(even, (room - other * others) / count)) if count else size
        for (size, count), (other, others) in ((first, second), (second, first))
    ]
