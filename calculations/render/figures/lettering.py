"""Puts each label in the clearest place near what it names, and never on another label."""

from collections.abc import Iterator
from math import inf
from typing import NamedTuple

import numpy as np
from matplotlib.axes import Axes
from matplotlib.backends.backend_agg import FigureCanvasAgg
from matplotlib.figure import Figure
from matplotlib.transforms import Bbox

from calculations.render.figures.picture import FAINT_INK, INK

FONT_SIZE = 11.5
GAPS = (4, 9, 16)
FAR_GAPS = (26, 40, 60, 85)  # A label this far away is tied back with a line.
TURNS = (0, 1, -1, 2, -2, 3, -3, 4, -4, 5, -5, 6, -6, 7, -7, 8)  # Sixteenths of a circle.


class Label(NamedTuple):
    text: str
    point: complex
    toward: complex  # The side of the point that it would rather be on.
    colour: str = INK
    is_needed: bool = True  # If not, it is left out where there is no room close by.
    is_upright: bool = False


class Lettering:
    def __init__(self, axes: Axes, room: Bbox, ink: list[complex]) -> None:
        self._axes, self._room, self._ink = axes, room, np.array(ink)
        self._taken: list[Bbox] = []
        # With no canvas, matplotlib would make a renderer for every label that it measures.
        assert isinstance(axes.figure, Figure)
        FigureCanvasAgg(axes.figure)

    def place(self, label: Label) -> bool:
        """Whether there was room."""
        text = self._axes.text(
            0,
            0,
            label.text,
            color=label.colour,
            fontsize=FONT_SIZE,
            ha="center",
            va="center",
            rotation=90 if label.is_upright else 0,
            parse_math=True,
            bbox={"facecolor": "white", "linewidth": 0, "pad": 0, "alpha": 0.8},
            zorder=9,
        )
        extent = text.get_window_extent().transformed(self._axes.transData.inverted())
        half = complex(extent.width / 2 + 1.5, extent.height / 2 + 0.5)
        best = min(self._places(label, half), key=lambda place: place[0], default=None)
        if best is None:
            text.remove()
            return False
        _, gap, box = best
        text.set_position((box.x0 + half.real, box.y0 + half.imag))
        self._taken.append(box)
        if gap in FAR_GAPS:
            x, y = label.point.real, label.point.imag
            nearest = np.clip((x, y), box.min, box.max)
            self._axes.plot([x, nearest[0]], [y, nearest[1]], color=FAINT_INK, lw=0.6, zorder=8)
        return True

    def _places(self, label: Label, half: complex) -> Iterator[tuple[float, int, Bbox]]:
        """Each free place that could be the cheapest so far, after its cost."""
        cheapest = inf
        for gap in GAPS + FAR_GAPS if label.is_needed else GAPS[:2]:
            for turn in TURNS:
                if (cost := gap + 1.5 * abs(turn)) >= cheapest:
                    continue
                way = label.toward / abs(label.toward) * 1j ** (turn / 4)
                edge = way / max(abs(way.real), abs(way.imag))
                centre = label.point + way * gap
                centre += complex(edge.real * half.real, edge.imag * half.imag)
                low, high = centre - half, centre + half
                box = Bbox.from_extents(low.real, low.imag, high.real, high.imag)
                fits = self._room.contains(*box.min) and self._room.contains(*box.max)
                if fits and not box.count_overlaps(self._taken):
                    off = self._ink - centre
                    covered = (abs(off.real) < half.real + 1) & (abs(off.imag) < half.imag + 1)
                    cost += 12 * int(covered.sum())
                    cheapest = min(cheapest, cost)
                    yield cost, gap, box
