"""A wooden tie's bolted end, seen on its face and on its edge."""

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any

from calculations.render.figures.diagram import Drawing
from calculations.render.figures.joint_sizes import LAP, fit_joint
from calculations.render.figures.picture import ACCENT, FAINT_INK, INK, RULE
from calculations.worked.units import SIZE, UnitSystem

if TYPE_CHECKING:
    from calculations.render.figures.sketch import Sketch

PLACINGS = {"end": "end distance", "spacing": "spacing", "edge": "edge distance"}
SIDE_WOOD = "#e2cda3"
# All in points.
LEFT, RIGHT = 66, 298  # Where the side pieces and the tie are broken off.
FIRST_END = 106  # The furthest left that the tie may end, to leave room for a label.
PULL = 34
LINE = 14  # Of lettering.


class JointDrawing(Drawing):
    title = "The bolted end, drawn"

    def __init__(self, data: Mapping[str, Any], units: UnitSystem) -> None:
        super().__init__(data, units)
        self.bolts, self.sides = int(data["bolts"]), int(data["sides"])
        self.faults = [name for name in PLACINGS if name in data["faults"]]
        self.drawn, self._is_to_scale = fit_joint(data)
        drawn = self.drawn
        self._lap = 2 * drawn.end_distance + (self.bolts - 1) * drawn.spacing
        self._end = FIRST_END + (LAP - self._lap) / 2
        first = self._end + drawn.end_distance
        self._holes = [first + index * drawn.spacing for index in range(self.bolts)]
        # The levels of the paper, from the bottom up.
        self._edge_foot = 46
        self._edge_title = (
            self._edge_foot + drawn.thickness + self.sides * drawn.side_thickness + 38
        )
        under_face = 56 + LINE * ("spacing" in self.faults)
        self._face_centre = self._edge_title + under_face + drawn.width / 2
        self._face_title = self._face_centre + drawn.width / 2 + 32 + LINE * ("end" in self.faults)
        self.set_height(self._face_title + 38)

    def _size(self, name: str) -> str:
        return self.show(self.data[name], SIZE)

    def _placing(self, name: str) -> str:
        data = self.data
        sizes = {"end": data["end_distance"], "spacing": data["spacing"], "edge": data["width"] / 2}
        return self.show(sizes[name], SIZE)

    def describe(self) -> str:
        bolts = "one bolt" if self.bolts == 1 else f"a row of {self.bolts} bolts"
        sides = "one side piece" if self.sides == 1 else "two side pieces, each"
        placings = [
            f"{words} is {self._placing(name)}{' (too small)' if name in self.faults else ''}"
            for name, words in PLACINGS.items()
            if name != "spacing" or self.bolts > 1
        ]
        return (
            f"A tie {self._size('thickness')} thick and {self._size('width')} wide pulls against "
            f"{sides} {self._size('side_thickness')} thick, through {bolts} of diameter "
            f"{self._size('diameter')} on its centre line. "
            f"The {', the '.join(placings[:-1])} and the {placings[-1]}."
        )

    def departures(self) -> list[str]:
        return [] if self._is_to_scale else ["Not to scale."]

    def compose(self, sketch: "Sketch") -> None:
        self._draw_face(sketch)
        self._draw_edge(sketch)

    def _draw_face(self, sketch: "Sketch") -> None:
        centre, half = self._face_centre * 1j, self.drawn.width / 2 * 1j
        end, holes = self._end + centre, [x + centre for x in self._holes]
        title = f"Face view: the tie, {self._size('width')} wide"
        sketch.label(title, (self._face_title + 12) * 1j, 1)
        sketch.shape(*_piece(end, RIGHT + centre, self.drawn.width))
        sketch.line(end - 13, RIGHT - 6 + centre, linestyle="dashdot", lw=0.5)
        for hole in holes:
            sketch.joint(hole, size=self.drawn.diameter)
        _draw_pull(sketch, RIGHT + centre, 1, "pull")

        self._measure(sketch, "end", (end + half, holes[0]), half + 9j, 1j)
        if self.bolts > 1:
            self._measure(sketch, "spacing", (holes[0], holes[1]), -half - 9j, -1j)
        self._measure(sketch, "edge", (end, end - half), self._end - 10, -1)

    def _measure(
        self,
        sketch: "Sketch",
        name: str,
        points: tuple[complex, complex],
        offset: complex,
        toward: complex,
    ) -> None:
        """A placing's dimension, which stands off the tie at an offset from its centre line."""
        is_fault, is_level = name in self.faults, bool(toward.imag)
        colour = ACCENT if is_fault else FAINT_INK
        ends = [
            point.real + self._face_centre * 1j + offset if is_level else offset + point.imag * 1j
            for point in points
        ]
        for point, end in zip(points, ends, strict=True):
            sketch.line(point, end, lw=0.5)
        sketch.extent(ends[0], ends[1], toward, color=colour, lw=1.8 if is_fault else 0.8)
        words = PLACINGS[name] + (" " if is_level else "\n") + self._placing(name)
        sketch.caption(words + "\ntoo small" * is_fault, sum(ends) / 2 + 2 * toward, toward, colour)

    def _draw_edge(self, sketch: "Sketch") -> None:
        drawn = self.drawn
        bolts = "1 bolt" if self.bolts == 1 else f"{self.bolts} bolts"
        title = f"Edge view: {bolts}, diameter {self._size('diameter')}"
        sketch.label(title, (self._edge_title + 10) * 1j, 1)
        foot = self._edge_foot * 1j
        top = foot + (drawn.thickness + self.sides * drawn.side_thickness) * 1j
        tie = top - (drawn.side_thickness + drawn.thickness / 2) * 1j
        sides = [top - drawn.side_thickness / 2 * 1j, foot + drawn.side_thickness / 2 * 1j]
        sketch.shape(*_piece(self._end + tie, RIGHT + tie, drawn.thickness))
        _draw_pull(sketch, RIGHT + tie, 1, "pull")
        for side, toward in zip(sides[: self.sides], (1j, -1j), strict=False):
            piece = _piece(self._end + self._lap + side, LEFT + side, drawn.side_thickness)
            sketch.shape(*piece, fill=SIDE_WOOD)
            _draw_pull(sketch, LEFT + side, -1, "pull" if self.sides == 1 else "½ pull", toward)
        for x in self._holes:
            self._draw_bolt(sketch, x + foot, x + top)

        name = "side piece," if self.sides == 1 else "side pieces, each"
        words = f"{name} {self._size('side_thickness')} thick"
        _point_out(sketch, words, LEFT + 18 + sides[0], top + 19j, 1)
        words = f"tie, {self._size('thickness')} thick"
        _point_out(sketch, words, RIGHT - 14 + tie, foot - 25j, -1)

    def _draw_bolt(self, sketch: "Sketch", foot: complex, top: complex) -> None:
        radius = self.drawn.diameter / 2
        head = complex(radius + min(0.7 * radius, 3), min(1.2 * radius + 1, 6))
        if self.bolts > 1:  # Close heads must not run together.
            head = complex(min(head.real, self.drawn.spacing / 2 - 0.5), head.imag)
        steel: dict[str, Any] = {"fill": RULE, "lw": 0.8, "zorder": 4}
        sketch.box(foot - radius - (head.imag + 3) * 1j, top + radius, **steel)
        sketch.box(top - head.real, top + head, **steel)
        sketch.box(foot + head.real, foot - head, **steel)


def _piece(end: complex, broken: complex, size: float) -> list[complex]:
    """The outline of a piece about its centre line, with a zigzag where it is broken off."""
    half, jag = size / 2 * 1j, min(size / 5, 4)
    zigzag = [broken + half * up + jag * out for up, out in ((0.3, 0), (0.1, 1), (-0.1, -1))]
    return [end + half, broken + half, *zigzag, broken - 0.3 * half, broken - half, end - half]


def _draw_pull(
    sketch: "Sketch", point: complex, way: int, words: str, toward: complex = 1j
) -> None:
    sketch.arrow(point + 7 * way, point + (7 + PULL) * way)
    sketch.label(words, point + (9 + PULL / 2) * way + toward, toward)


def _point_out(sketch: "Sketch", words: str, point: complex, level: complex, way: int) -> None:
    """Words on a clear level, with a line to a dot on the piece that they name."""
    knee = point.real + level
    sketch.line(point, knee, knee + 5 * way, lw=0.6, zorder=5)
    sketch.line(point, point, marker="o", ms=2.5, color=INK, zorder=5)
    sketch.caption(words, knee + 3 * way, way)
