"""Each piece that a class tested, on one scale with Table 2's value and what is allowed."""

from cmath import rect
from collections import defaultdict
from itertools import count
from math import tau

from calculations.lab.scatter import Point, Scatter
from calculations.render.figures.axes import AXIS, TICK, round_numbers
from calculations.render.figures.fonts import BOLD, PLAIN, SMALL, Words
from calculations.render.figures.palette import ACCENT, BLUE, FAINT_INK, INK, PALE_BLUE, WHITE
from calculations.render.figures.paper import WIDTH, Paper
from calculations.render.figures.picture import Picture
from calculations.render.figures.svg import Layer, Pen, fill, motif, stroke
from calculations.timber import WOODS
from calculations.worked.digits import format_number
from calculations.worked.units import STRESS, UnitSystem

LEFT, RIGHT = 16, WIDTH - 16
STEP = 10  # Pieces that are closer than this are stacked.
LOWEST_STACK, TALLEST_STACK = 30, 120
LABEL_ROW = 40
MOST_TABLES = 2.5  # The scale ends here, so that one slip of a unit cannot flatten the rest.

_CIRCLE = motif([rect(3.8, tau * step / 12) for step in range(13)])
_DIAMOND = motif([5.5, 5.5j, -5.5, -5.5j, 5.5])
_CROSS = motif([-4 - 4j, 4 + 4j], [-4 + 4j, 4 - 4j])
_BOXED_CROSS = motif(
    [-4 - 4j, 4 - 4j, 4 + 4j, -4 + 4j, -4 - 4j], [-4 - 4j, 4 + 4j], [-4 + 4j, 4 - 4j]
)
# By whether it is the reader's own, and whether it is excluded.
MARKS = {
    (False, False): ("A piece", Pen(Layer.MARK, fill(PALE_BLUE, BLUE, 1.2)), _CIRCLE),
    (True, False): ("Yours", Pen(Layer.JOINT, fill(INK, WHITE, 0.8)), _DIAMOND),
    (False, True): ("Set aside", Pen(Layer.MARK, stroke(FAINT_INK, 1.5)), _CROSS),
    (True, True): ("Yours, set aside", Pen(Layer.JOINT, stroke(INK, 1.2)), _BOXED_CROSS),
}
TABLE = Pen(Layer.LINE, stroke(INK, 1.6))
MEAN = Pen(Layer.LINE, stroke(BLUE, 1.6, 6, 3))
LOWEST = Pen(Layer.LINE, stroke(FAINT_INK, 1.2, 2, 2))
ALLOWED = Pen(Layer.LINE, stroke(ACCENT, 3), clearance=2)


class ScatterChart(Picture):
    def __init__(self, scatter: Scatter, units: UnitSystem) -> None:
        super().__init__({}, units)
        self.scatter = scatter
        self.title = f"{WOODS[scatter.wood].name}: {scatter.label}"
        greatest = max(each.value for each in scatter.points)
        # The room to the right of Table 2's line is for its label.
        self.most = min(max(1.05 * greatest, 1.45 * scatter.tabled), MOST_TABLES * scatter.tabled)

    def lines(self) -> dict[str, float]:
        scatter = self.scatter
        in_use = "Adopted" if scatter.adopted else "Table 2"
        named = {
            "Mean": scatter.mean,
            "Lowest": scatter.lowest,
            "Table 2": scatter.tabled,
            f"{in_use} ÷ {scatter.safety_factor:g}": scatter.allowed,
        }
        return {name: value for name, value in named.items() if value is not None}

    def describe(self) -> str:
        total, counted = len(self.scatter.points), len(self.scatter.counted)
        aside = f", with {total - counted} set aside" if counted < total else ""
        lines = (f"{name}: {self.show(value, STRESS)}." for name, value in self.lines().items())
        pieces = f"{total} piece{'' if total == 1 else 's'} on a scale from zero{aside}."
        return " ".join([f"{self.title}.", pieces, *lines])

    def across(self, value: float) -> float:
        return LEFT + (RIGHT - LEFT) * min(value / self.most, 1)

    def to_svg(self) -> str:
        paper = Paper()
        self._draw_scale(paper)
        self._draw_lines(paper, self._draw_pieces(paper))
        if beyond := sum(each.value > self.most for each in self.scatter.points):
            paper.note(f"{beyond} past the end of the scale, and drawn there.")
        return paper.finish(self.describe())

    def _draw_scale(self, paper: Paper) -> None:
        unit = STRESS.unit(self.units)
        paper.line(AXIS, LEFT, RIGHT)
        for tick in round_numbers(self.most / unit.size, 4):
            place, words = self.across(tick * unit.size), Words(format_number(tick), SMALL)
            paper.svg.line(AXIS, place, place - TICK * 1j)
            if place + words.size().real / 2 < WIDTH:
                paper.write(words, place - (TICK + 1) * 1j)
        name = Words(f"{self.scatter.label}, in {unit.symbol}")
        paper.write(name, complex(WIDTH / 2, -TICK - 3 - SMALL.line_height))

    def _draw_pieces(self, paper: Paper) -> float:
        """Gives the height that they take."""
        # The reader's own come last, and so are on top of their stacks.
        points = sorted(self.scatter.points, key=lambda each: (each.is_own, each.value))
        places = self._stack(points)
        deepest = max(level for _, level in places)
        rise = min(STEP, TALLEST_STACK / max(deepest, 1))
        for point, (across, level) in zip(points, places, strict=True):
            _, pen, shape = MARKS[point.is_own, point.is_excluded]
            paper.svg.stamp(pen, complex(across, STEP + level * rise), shape)
        used = {(each.is_own, each.is_excluded) for each in points}
        for name, pen, shape in (MARKS[kind] for kind in MARKS if kind in used):
            paper.key.add(name, SMALL, pen, shape)
        height = max(2 * STEP + deepest * rise, LOWEST_STACK)
        paper.placer.avoid_box(0j, complex(WIDTH, height))
        return height

    def _stack(self, points: list[Point]) -> list[tuple[float, int]]:
        """Each at its true place across, on the lowest level where it touches no other."""
        taken: defaultdict[int, set[int]] = defaultdict(set)  # Levels, by the place across.
        placed = []
        for point in points:
            across = self.across(point.value)
            near = range(round(across) - STEP + 1, round(across) + STEP)
            levels = set().union(*(taken[each] for each in near))
            level = next(each for each in count() if each not in levels)
            taken[round(across)].add(level)
            placed.append((across, level))
        return placed

    def _draw_lines(self, paper: Paper, height: float) -> None:
        scatter, low, high = self.scatter, height + LABEL_ROW / 2, height + 1.5 * LABEL_ROW
        mean_side = -1 if (scatter.mean or 0) < scatter.tabled else 1
        ways = {"Mean": (MEAN, high, mean_side), "Table 2": (TABLE, high, -mean_side)}
        ways["Lowest"] = (LOWEST, low, -1)
        for name, value in self.lines().items():
            pen, level, side = ways.get(name, (ALLOWED, high, 1))
            across = self.across(value)
            paper.line(pen, across, complex(across, level + LABEL_ROW / 3))
            words = [Words(name, BOLD), Words(self.show(value, STRESS), PLAIN)]
            paper.label(words, complex(across, level), side)
