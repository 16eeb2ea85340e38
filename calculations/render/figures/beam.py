"""A plank or cross-beam on two supports: its loads from the side, and its cross-section."""

from collections.abc import Mapping
from math import isclose
from typing import Any

from calculations.render.figures.diagram import Drawing
from calculations.render.figures.fonts import BOLD, FAINT, Words, lines_of
from calculations.render.figures.palette import GHOST
from calculations.render.figures.paper import WIDTH
from calculations.render.figures.sketch import BOW, FORCE, GRAIN_LINE, TIMBER, Sketch
from calculations.render.figures.svg import Layer, Pen, fill
from calculations.worked.units import SIZE, UnitSystem

LEFT, RIGHT = 34, WIDTH - 34  # The supports, which are at level 0.
SHALLOWEST, DEEPEST = 4, 48  # The beam, from the side.
SECTION_ROOM, THINNEST_SECTION = 100 + 64j, 2.5
SECTION_TITLE = -68j
SAG = 15j
SPREAD_ARROW, STANDING_ARROW = 20j, 48j
SPREAD_ARROWS = 14  # An even number, which leaves mid-span free for the standing load.
SPREAD_LOAD = Pen(Layer.TINT, fill(GHOST))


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

    def compose(self, sketch: Sketch) -> None:
        left, right, depth = complex(LEFT), complex(RIGHT), self._depth * 1j
        sketch.box(TIMBER, left - 8, right + 8 + depth)
        sketch.grain(left - 8, right + 8 + depth)
        sketch.support(left, "pin")
        sketch.support(right, "roller")
        third, drop = (right - left) / 3, SAG * 4 / 3
        sketch.svg.curve(BOW, left, (left + third - drop, right - third - drop, right))
        for support in (left, right):
            sketch.extension(support - 15j, support - 32j)
        sketch.dimension(left - 32j, right - 32j, f"span {self.length(self.data['span'])}", -1j)
        self._draw_loads(sketch, left + depth, right + depth)
        self._draw_section(sketch)

    def _draw_loads(self, sketch: Sketch, left: complex, right: complex) -> None:
        step = (right - left) / (SPREAD_ARROWS - 1)
        if self.data["has_spread_load"]:
            sketch.box(SPREAD_LOAD, left, right + SPREAD_ARROW)
            sketch.svg.line(FORCE, left + SPREAD_ARROW, right + SPREAD_ARROW)
            for index in range(SPREAD_ARROWS):
                sketch.arrow(left + index * step + SPREAD_ARROW, left + index * step)
            sketch.label([Words("spread load")], left + 2 * step + SPREAD_ARROW - 1j, 1j)
        if self.data["has_standing_load"]:
            middle, beside = (left + right) / 2, right - step / 2
            sketch.big_arrow(middle + 1j, STANDING_ARROW.imag)
            sketch.label(lines_of("standing load:\nworst for bending"), middle + STANDING_ARROW, 1j)
            sketch.big_arrow(beside + 1j, STANDING_ARROW.imag, is_faint=True)
            sketch.label(lines_of("or here:\nworst for shear", FAINT), beside + STANDING_ARROW, 1j)

    def _draw_section(self, sketch: Sketch) -> None:
        """It is crossed from corner to corner, as sawn timber is on a plan."""
        size = self._section
        high = SECTION_TITLE - 24j + (WIDTH + size.real) / 2
        low, corner = high - size, high - size.imag * 1j
        breadth, depth = (self.show(self.data[each], SIZE) for each in ("breadth", "depth"))
        sketch.write(Words(f"Cross-section, {self.lie}", BOLD), SECTION_TITLE + WIDTH / 2)
        sketch.box(TIMBER, low, high)
        if min(size.real, size.imag) > SHALLOWEST:
            sketch.svg.line(GRAIN_LINE, low, high)
            sketch.svg.line(GRAIN_LINE, corner, high - size.real)
        for points, toward, words in (
            ((low, corner), -1j, f"b = {breadth}"),
            ((corner, high), 1, f"d = {depth}"),
        ):
            start, end = (point + 13 * toward for point in points)
            sketch.extension(points[0] - 2 * toward, start)
            sketch.extension(points[1] - 2 * toward, end)
            sketch.dimension(start, end, words, toward)
