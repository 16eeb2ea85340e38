"""A whole class's members on one column curve.

With slenderness divided by K, and stress by the basic allowable stress, every wood and safety
factor has the same curve. Ties, beams and metal struts do not follow it, so each has a lane.
"""

from collections import Counter
from collections.abc import Iterable
from typing import TYPE_CHECKING, NamedTuple

from calculations.render.figures.palette import ACCENT, FAINT_INK, INK, WASH
from calculations.render.figures.plot import Plot
from calculations.strength.wood_column import column_curve, k_formula
from calculations.worked.keys import Action, StepKey
from calculations.worked.quantity import constant
from calculations.worked.sheet import Figure, Sheet, Verdict

if TYPE_CHECKING:
    from matplotlib.axes import Axes

# Members are gathered on a grid, which keeps the picture's address short for any size of class.
CELLS = 25  # To one unit of either axis.
RIGHT, TOP = 2.0, 1.4
# The columns of the grid that are their lanes. Addresses hold these numbers, so they never change.
BEAMS, TIES, METAL_STRUTS = -23, -14, -5
LANE_OF: dict[str, int] = {
    Action.BENDING: BEAMS,
    Action.TENSION: TIES,
    Action.COMPRESSION: METAL_STRUTS,
}
LANES = {BEAMS: "Beams", TIES: "Ties", METAL_STRUTS: "Metal\nstruts"}
MARKERS = {
    Verdict.ADEQUATE: ("o", INK),
    Verdict.OVERLOADED: ("^", ACCENT),
    Verdict.TOO_SLENDER: ("X", ACCENT),
}
# Any wood gives the same curve. In one this stiff, the small step after Case One vanishes.
_MODULUS = 1e6


class Cell(NamedTuple):
    column: int
    row: int


def class_figure(sheets: Iterable[Sheet]) -> Figure | None:
    """Of those sheets that have reached a verdict, if any has."""
    counts = Counter((s.verdict, cell_of(s)) for s in sheets if s.verdict and s.action in LANE_OF)
    spots: dict[str, list[list[int]]] = {}
    for (verdict, cell), count in sorted(counts.items()):
        spots.setdefault(verdict.value, []).append([*cell, count])
    return Figure("class-curve", spots) if spots else None


def cell_of(sheet: Sheet) -> Cell:
    values, height = sheet.values, sheet.utilisation
    if height is None:  # It is allowed no force, or is too slender before it has a load.
        height = 0 if values.get(sheet.capacity_key) else TOP
    if sheet.case:
        across = min(values[StepKey.SLENDERNESS] / values[StepKey.K], RIGHT)
        # Scaled from the curve, so that a member past the edge stays on its own side of it.
        column, height = round(across * CELLS), height * allowed_share(across)
    else:
        column = LANE_OF[sheet.action]
    return Cell(column, round(min(height, TOP) * CELLS))


def allowed_share(across: float) -> float:
    """The share of the basic stress that is allowed at this multiple of K."""
    k = k_formula(constant(_MODULUS), constant(1)).known
    return column_curve(_MODULUS, 1).at(across * k)


class ClassCurve(Plot):
    title = "Everyone’s member on one column curve"
    inches = (5.6, 3.9)

    def describe(self) -> str:
        kinds: Counter[str] = Counter()
        names = {lane: name.replace("\n", " ") for lane, name in LANES.items()}
        for spots in self.data.values():
            for column, _, count in spots:
                kinds[names.get(column, "Wood columns")] += count
        totals = [*sorted(kinds.items()), *((each.label, self._total(each)) for each in MARKERS)]
        counted = " ".join(f"{name}: {count}." for name, count in totals if count)
        return f"Stress against slenderness. A member above the line is overloaded. {counted}"

    def _total(self, verdict: Verdict) -> int:
        return sum(count for *_, count in self.data.get(verdict, ()))

    def _lanes(self) -> set[int]:
        return {column for spots in self.data.values() for column, *_ in spots} & LANES.keys()

    def _drawn_at(self, column: int) -> int:
        """Beams move in over any empty lanes, which leaves the curve more room."""
        if column != BEAMS:
            return column
        others = self._lanes() - {BEAMS}
        return min(others) + BEAMS - TIES if others else METAL_STRUTS

    def draw(self, axes: "Axes") -> None:
        self._draw_limits(axes)
        for verdict, (marker, colour) in MARKERS.items():
            if spots := self.data.get(verdict):
                columns, rows, counts = zip(*spots, strict=True)
                axes.scatter(
                    [self._drawn_at(column) / CELLS for column in columns],
                    [row / CELLS for row in rows],
                    [55 * count**0.6 for count in counts],
                    colour,
                    marker=marker,
                    edgecolors="white",
                    linewidths=0.5,
                    clip_on=False,
                    zorder=4,
                )
                label = f"{verdict.label}: {self._total(verdict)}"
                axes.plot([], [], marker, color=colour, label=label)
        axes.set_xlabel("Slenderness of a wood column")
        axes.set_ylabel("Stress ÷ basic allowable stress")
        axes.legend(
            loc="lower center", bbox_to_anchor=(0.5, 1), ncols=3, frameon=False, handletextpad=0
        )

    def _draw_limits(self, axes: "Axes") -> None:
        ratios = [RIGHT * step / 100 for step in range(1, 101)]
        axes.plot(ratios, [allowed_share(each) for each in ratios], color=INK, lw=2)
        axes.vlines(1, 0, TOP, FAINT_INK, "dotted")
        for x, name in ((0.5, "Cases One and Two"), (1.5, "Case Three")):
            axes.text(x, 1.22, name, ha="center", color=FAINT_INK, fontsize=10)
        ticks = {0: "0", 0.5: "K/2", 1: "K", 1.5: "1.5 K", RIGHT: "2 K"}
        for lane in self._lanes():
            column = self._drawn_at(lane)
            start, end = (column - 3) / CELLS, (column + 3) / CELLS
            axes.axvspan(start, end, color=WASH, lw=0)
            axes.hlines(1, start, end, INK, lw=2)
            ticks[column / CELLS] = LANES[lane]
        axes.set_xticks(list(ticks), list(ticks.values()))
        axes.set(xlim=(min(ticks) - 3 / CELLS, RIGHT), ylim=(0, TOP))
