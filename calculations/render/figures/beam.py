"""A plank or cross-beam on two supports: its loads from the side, and its cross-section."""

from collections.abc import Mapping
from math import isclose, pi, sin
from typing import TYPE_CHECKING, Any

from calculations.render.figures.diagram import WIDTH, Drawing
from calculations.render.figures.picture import INK
from calculations.worked.units import SIZE, UnitSystem

if TYPE_CHECKING:
    from calculations.render.figures.sketch import Sketch

# All in points.
LEFT, RIGHT = 36, WIDTH - 36  # The supports.
SHALLOWEST, DEEPEST = 4, 48  # The beam, from the side.
SECTION_ROOM, THINNEST_SECTION = 100 + 64j, 2.5
SAG = 14
SPREAD_ARROW, STANDING_ARROW = 17j, 46j
SPREAD_ARROWS = 14  # An even number, which leaves mid-span free for the standing load.


class BeamDrawing(Drawing):
    title = "The beam"

    def __init__(self, data: Mapping[str, Any], units: UnitSystem) -> None:
        super().__init__(data, units)
        breadth, depth = data["breadth"], data["depth"]
        self._true_depth = depth * (RIGHT - LEFT) / data["span"]
        self._depth = min(max(self._true_depth, SHALLOWEST), DEEPEST)
        scale = min(SECTION_ROOM.real / breadth, SECTION_ROOM.imag / depth)
        self._true_section = complex(breadth, depth) * scale
        self._section = complex(*(max(size * scale, THINNEST_SECTION) for size in (breadth, depth)))
        self._underside = self._section.imag + 126
        above = 102 if data["has_standing_load"] else 58 if data["has_spread_load"] else 28
        self.set_height(self._underside + self._depth + above)

    @property
    def lie(self) -> str:
        breadth, depth = self.data["breadth"], self.data["depth"]
        return (
            "square" if isclose(breadth, depth) else "on edge" if depth > breadth else "laid flat"
        )

    def describe(self) -> str:
        data = self.data
        breadth, depth = (self.show(data[size], SIZE) for size in ("breadth", "depth"))
        spread = " A spread load lies along the whole span." if data["has_spread_load"] else ""
        standing = (
            " The standing load is at mid-span, the worst place for bending, or beside a support, "
            "the worst for shear."
            if data["has_standing_load"]
            else ""
        )
        return (
            f"A beam sags between two supports {self.length(data['span'])} apart. Its "
            f"cross-section is {self.lie}: {breadth} broad and {depth} deep.{spread}{standing}"
        )

    def departures(self) -> list[str]:
        notes = ["Dashes show the sag, enlarged."]
        if self._section != self._true_section:
            return [*notes, "Not to scale."]
        return notes if self._depth == self._true_depth else [*notes, "Side view not to scale."]

    def compose(self, sketch: "Sketch") -> None:
        left, right = (complex(x, self._underside) for x in (LEFT, RIGHT))
        sketch.box(left - 6, right + 6 + self._depth * 1j)
        sketch.support(left, "pin")
        sketch.support(right, "roller")
        sag = [left + (right - left) * i / 40 - SAG * 1j * sin(pi * i / 40) for i in range(41)]
        sketch.line(*sag, color=INK, lw=1.2, linestyle=(0, (3, 1.5)))
        sketch.dimension(left - 27j, right - 27j, f"span {self.length(self.data['span'])}", -1j)
        self._draw_loads(sketch, left + self._depth * 1j, right + self._depth * 1j)
        self._draw_section(sketch)

    def _draw_loads(self, sketch: "Sketch", left: complex, right: complex) -> None:
        step = (right - left) / (SPREAD_ARROWS - 1)
        if self.data["has_spread_load"]:
            sketch.line(left + SPREAD_ARROW, right + SPREAD_ARROW, color=INK)
            for index in range(SPREAD_ARROWS):
                sketch.arrow(left + index * step + SPREAD_ARROW, left + index * step)
            sketch.label("spread load", left + 2 * step + SPREAD_ARROW, 1j)
        if self.data["has_standing_load"]:
            middle, beside = (left + right) / 2, right - step / 2
            sketch.big_arrow(middle + STANDING_ARROW, middle)
            sketch.label("standing load:\nworst for bending", middle + STANDING_ARROW, 1j)
            sketch.big_arrow(beside + STANDING_ARROW, beside, is_faint=True)
            sketch.caption("or here:\nworst for shear", beside + STANDING_ARROW - 4, 1j)

    def _draw_section(self, sketch: "Sketch") -> None:
        size = self._section
        low = complex((WIDTH - size.real) / 2, 34)
        corner, high = low + size.real, low + size
        breadth, depth = (self.show(self.data[each], SIZE) for each in ("breadth", "depth"))
        sketch.box(low, high)
        sketch.label(f"Cross-section, {self.lie}", high - size.real / 2 + 5j, 1j)
        sketch.dimension(low - 9j, corner - 9j, f"b = {breadth}", -1j)
        sketch.extent(corner + 9, high + 9, 1)
        sketch.caption(f"d = {depth}", (corner + high) / 2 + 11, 1)
