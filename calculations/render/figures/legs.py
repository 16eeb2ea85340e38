"""Legs standing over their load, or ties with the load hanging under them."""

from math import cos, sin, tau

from calculations.render.figures.diagram import Diagram
from calculations.render.figures.fonts import BOLD, Words
from calculations.render.figures.sketch import CENTRE_LINE, GUIDE, SOIL, Sketch
from calculations.worked.keys import Action

MAX_DRAWN = 12
RING_POINTS = 36


class LegsDiagram(Diagram):
    title = "The sub-system"
    margins = (30, 88)
    tallest = 150

    @property
    def hangs(self) -> bool:
        return bool(self.data["action"] == Action.TENSION)

    @property
    def _drawn(self) -> int:
        return min(int(self.data["count"]), MAX_DRAWN)

    def describe(self) -> str:
        count, name = int(self.data["count"]), "tie" if self.hangs else "leg"
        carry = f"One {name} carries" if count == 1 else f"{count} {name}s meet and carry"
        return (
            f"{carry} the load, with a rise of {self.length(self.data['rise'])} and a spread of "
            f"{self.length(self.data['spread'])}. The marked {name} is in {self.data['action']}."
        )

    def _ring(self, count: int) -> list[complex]:
        """Points on the circle of the feet. The first is seen square on, at its true distance."""
        rise, spread = self.data["rise"], self.data["spread"]
        depth = complex(0.3 * spread, 0.2 * min(spread, rise))
        turns = (tau * i / count for i in range(count))
        return [spread * cos(turn) + depth * sin(turn) for turn in turns]

    def _floor(self) -> list[complex]:
        """Only three feet or more stand in depth."""
        return self._ring(RING_POINTS) if self.data["count"] > 2 and self.data["spread"] else []

    def outline(self) -> list[complex]:
        """The meeting point, then the feet, then the floor."""
        rise, feet = self.data["rise"], self._ring(self._drawn)
        return [complex(0, -rise if self.hangs else rise), *feet, *self._floor()]

    def compose(self, sketch: Sketch) -> None:
        apex, *base = map(self.at, self.outline())
        feet, floor = base[: self._drawn], base[self._drawn :]
        facing = -1j if self.hangs else 1j
        if floor:
            sketch.svg.polygon(SOIL, floor)
            sketch.svg.polygon(GUIDE, floor)
        for index, foot in enumerate(feet):
            sketch.member(apex, foot, self.data["action"], is_marked=index == 0)
            sketch.ground(foot - 2 * facing, facing)
            sketch.joint(foot)
        sketch.joint(apex)
        sketch.big_arrow(apex - 36j if self.hangs else apex + 5j, 32)
        sketch.label([Words("Load", BOLD)], apex + 24 * facing - 4, -1)

        mine, right = feet[0], max(point.real for point in base) + 22
        ends = complex(right, apex.imag), complex(right, mine.imag)
        sketch.extension(apex + 4, ends[0])
        sketch.extension(mine + 8, ends[1])
        sketch.dimension(*ends, f"rise\n{self.length(self.data['rise'])}", 1)
        if self.data["spread"]:
            level = (max if self.hangs else min)(point.imag for point in base) * 1j - 18 * facing
            sketch.line(CENTRE_LINE, apex, apex.real + level - 3 * facing)
            sketch.extension(mine - 5 * facing, mine.real + level)
            spread = f"spread {self.length(self.data['spread'])}"
            sketch.dimension(apex.real + level, mine.real + level, spread, -facing)
        if self.data["count"] > MAX_DRAWN:
            sketch.note(f"{MAX_DRAWN} of {self.data['count']:.0f} drawn.")
