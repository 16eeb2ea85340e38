"""A strut seen from two sides, with its braces and the shape that it would buckle into."""

from collections.abc import Mapping
from itertools import pairwise
from math import ceil, cos, pi, sin
from typing import TYPE_CHECKING, Any

from calculations.render.figures.diagram import WIDTH, Diagram, Margins
from calculations.render.figures.picture import INK
from calculations.worked.expression import exceeds
from calculations.worked.keys import Action
from calculations.worked.units import SIZE

if TYPE_CHECKING:
    from calculations.render.figures.sketch import Sketch

MAX_BAYS = 14
MAX_BOW = 20  # In points.
LEAST_SHARE = 0.15  # Of the distance between holds. A member drawn any shorter would be lost.
BOW_LINE = {"color": INK, "lw": 1.4, "linestyle": (0, (3, 1.5)), "zorder": 4}
PROPPED = 4.4934  # The first root of tan x = x, which shapes a strut fixed at one end only.


def bow(along: float, foot: str, top: str) -> float:
    """Euler's shape for one bay, from 0 at its foot to 1 at its top. Its greatest value is 1."""
    if top == "free":
        return 1 - cos(pi * along / 2)
    if foot == top:
        return sin(pi * along) ** (2 if foot == "fixed" else 1)
    x = PROPPED * (along if foot == "fixed" else 1 - along)
    return (sin(x) - PROPPED * cos(x) + PROPPED - x) / (2 * pi)


def _draw_brace(sketch: "Sketch", point: complex) -> None:
    sketch.line(point, point + 28, color=INK, lw=1.6)
    sketch.ground(point + 28, -1, half=4)


class BucklingDiagram(Diagram):
    title = "How it would buckle"
    margins = Margins(0, 0, 72, 78)
    tallest = 140

    def _runs_on(self, view: Mapping[str, Any]) -> bool:
        """Whether it is one piece of a chord that is held only beyond its ends."""
        return exceeds(view["spacing"] or 0, self.data["length"])

    def _bays(self, view: Mapping[str, Any]) -> int:
        if self._runs_on(view):
            return 1
        # Without the rounding, a spacing that divides the length could gain a brace at the end.
        return ceil(round(self.data["length"] / view["spacing"], 6)) if view["spacing"] else 1

    def _braces(self, view: Mapping[str, Any]) -> str:
        count = self._bays(view) - 1
        return {0: "no braces", 1: "1 brace"}.get(count, f"{count:,} braces")

    def describe(self) -> str:
        foot, top = self.data["ends"]
        views = " ".join(
            f"Across the {view['side']}, {self._holding(view)}, it would "
            f"{self._movement(view)}, over an effective length of "
            f"{self.show(view['effective'], SIZE)}."
            for view in self.data["views"]
        )
        length = self.show(self.data["length"], SIZE)
        return f"The member is {length} long, {foot} at one end and {top} at the other. {views}"

    def _holding(self, view: Mapping[str, Any]) -> str:
        if self._runs_on(view):
            return f"held only every {self.length(view['spacing'])}"
        return f"with {self._braces(view)}"

    def _movement(self, view: Mapping[str, Any]) -> str:
        if self._runs_on(view):
            return "bow together with its neighbours"
        if self.data["ends"][1] == "free":
            return "sway at its free end"
        return "bow in one curve" if self._bays(view) == 1 else "bow to and fro between braces"

    def outline(self) -> list[complex]:
        return [0, self.data["length"] * 1j]

    def compose(self, sketch: "Sketch") -> None:
        views = self.data["views"]
        for index, view in enumerate(views):
            shift = WIDTH * ((index + 0.5) / len(views) - 0.5)
            foot, top = (self.at(end) + shift for end in self.outline())
            sketch.label(f"Across the {view['side']}", top + 38j, 1j)
            effective = self.show(view["effective"], SIZE)
            held = self._holding(view) if self._runs_on(view) else self._braces(view)
            sketch.label(f"{held}\neffective {effective}", foot - 16j, -1j)
            if self._runs_on(view):
                self._draw_chord(sketch, view, foot, top)
                continue
            sketch.dimension(foot - 40, top - 40, self.show(self.data["length"], SIZE), -1)
            sketch.member(foot, top, action=Action.COMPRESSION)
            sketch.arrow(top + 36j, top + (3j if self.data["ends"][1] == "free" else 15j))
            for point, end, facing in zip((foot, top), self.data["ends"], (1j, -1j), strict=True):
                if end == "pinned":
                    sketch.support(point, "pin", facing)
                    sketch.joint(point)
                elif end == "fixed":
                    sketch.ground(point, facing, half=13)
            self._draw_bays(sketch, view, foot, top)
        crowded = any(self._bays(view) > MAX_BAYS for view in views)
        # A whole chord is drawn as tall as the member alone is in the other view.
        scale = ". Not to scale." if any(map(self._runs_on, views)) else ", enlarged."
        sketch.note(f"Dashes show the bow{scale}" + (" Fewer braces drawn." if crowded else ""))

    def _draw_chord(
        self, sketch: "Sketch", view: Mapping[str, Any], foot: complex, top: complex
    ) -> None:
        """The member among its neighbours, from one hold to the next."""
        share = min(max(self.data["length"] / view["spacing"], LEAST_SHARE), 1 - LEAST_SHARE)
        # The figure does not say which piece it is, so it is drawn as the middle one.
        below = (round(1 / share) - 1) // 2
        low, high = (foot + (top - foot) * share * i for i in (below, below + 1))
        sketch.member(foot, top, action=Action.COMPRESSION)
        sketch.member(low, high, action="marked")
        sketch.dimension(low - 14, high - 14, self.show(self.data["length"], SIZE), -1)
        sketch.arrow(top + 36j, top + 4j)
        sketch.arrow(foot - 18j, foot - 3j)
        for point in (foot, low, high, top):
            sketch.joint(point)
        bowed = (MAX_BOW * bow(i / 20, "pinned", "pinned") for i in range(21))
        curve = [foot + (top - foot) * i / 20 + reach for i, reach in enumerate(bowed)]
        sketch.line(*curve, **BOW_LINE)
        for hold in (foot, top):
            _draw_brace(sketch, hold)
        sketch.dimension(foot + 42, top + 42, self.show(view["spacing"], SIZE), 1)

    def _draw_bays(
        self, sketch: "Sketch", view: Mapping[str, Any], foot: complex, top: complex
    ) -> None:
        bays = min(self._bays(view), MAX_BAYS)
        share = max(view["spacing"] / self.data["length"], 1 / MAX_BAYS) if bays > 1 else 1
        stops = [foot + (top - foot) * share * i for i in range(bays)] + [top]
        holds = [self.data["ends"][0], *["pinned"] * (bays - 1), self.data["ends"][1]]
        curve = []
        for index, (low, high) in enumerate(pairwise(stops)):
            reach = (-1) ** (bays - 1 - index) * min(MAX_BOW, 0.45 * abs(high - low))
            ends = holds[index : index + 2]
            if ends[1] == "free" and bays > 1:
                reach = min(MAX_BOW, abs(high - low))
            curve += [low + (high - low) * i / 20 + reach * bow(i / 20, *ends) for i in range(21)]
        sketch.line(*curve, **BOW_LINE)
        for brace in stops[1:-1]:
            _draw_brace(sketch, brace)
        if bays > 1 and self._bays(view) == bays:
            sketch.dimension(foot + 42, stops[1] + 42, self.show(view["spacing"], SIZE), 1)
