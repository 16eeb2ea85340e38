"""The chart of a topic in the lab."""

from collections.abc import Mapping
from itertools import cycle
from math import ceil
from typing import TYPE_CHECKING, Any

from calculations.lab.catalogue import TOPICS
from calculations.render.figures.palette import ACCENT, FAINT_INK, INK, WASH
from calculations.render.figures.plot import Plot
from calculations.worked.digits import format_number
from calculations.worked.units import Measure, UnitSystem

if TYPE_CHECKING:
    from matplotlib.axes import Axes

POINTS = 300
# Curves differ in dashes, and after the first four in markers too, so colour is never needed.
DASHES = ("solid", "dashed", "dashdot", "dotted")
MARKERS = ("", "s", "^", "x")
COLOURS = (INK, ACCENT, FAINT_INK)
MAX_TWO_COLUMN_LABEL_LENGTH = 28
LEGEND_ROW_INCHES = 0.22


class LabChart(Plot):
    def __init__(self, data: Mapping[str, Any], units: UnitSystem) -> None:
        super().__init__(data, units)
        numbers = dict(data)
        chart_of = TOPICS[numbers.pop("topic")].chart
        assert chart_of is not None
        self.chart = chart_of(**numbers)
        self.title = self.chart.title
        labels = [curve.label for curve in self.chart.curves]
        self.columns = 1 if max(map(len, labels)) > MAX_TWO_COLUMN_LABEL_LENGTH else 2
        rows = ceil((len(labels) + bool(self.chart.point)) / self.columns)
        self.inches = (Plot.inches[0], Plot.inches[1] + rows * LEGEND_ROW_INCHES)

    def describe(self) -> str:
        return self.chart.description

    def draw(self, axes: "Axes") -> None:
        chart = self.chart
        x_size, y_size = (axis[1].unit(self.units).size for axis in (chart.x_axis, chart.y_axis))
        left, right = chart.x_range
        # A formula may divide by zero at the very edge, so the first sample is just inside.
        xs = [left + (right - left) * max(step / POINTS, 1e-6) for step in range(POINTS + 1)]
        styles = cycle((dashes, marker) for marker in MARKERS for dashes in DASHES)
        for index, (curve, (dashes, marker)) in enumerate(zip(chart.curves, styles, strict=False)):
            axes.plot(
                [x / x_size for x in xs],
                [curve.at(x) / y_size for x in xs],
                color=COLOURS[index % len(COLOURS)],
                linestyle=dashes,
                marker=marker,
                markersize=4.5,
                markevery=(4 * index, POINTS // 8),
                label=curve.label,
            )
        self._draw_point(axes, x_size, y_size)
        axes.set(xlim=(left / x_size, right / x_size), ylim=(0, chart.y_top / y_size))
        axes.set(xlabel=self._name(*chart.x_axis), ylabel=self._name(*chart.y_axis))
        axes.grid(color=WASH)
        axes.locator_params(axis="x", nbins=6)
        for axis in (axes.xaxis, axes.yaxis):
            axis.set_major_formatter(lambda value, _: format_number(value))
        axes.figure.legend(
            loc="outside lower center", ncols=self.columns, frameon=False, fontsize=10
        )

    def _draw_point(self, axes: "Axes", x_size: float, y_size: float) -> None:
        """A point beyond an axis is drawn at its end, and said to be."""
        if self.chart.point is None:
            return
        (x, y), (left, right) = self.chart.point, self.chart.x_range
        shown = min(max(x, left), right), min(y, self.chart.y_top)
        axes.plot(
            [shown[0] / x_size],
            [shown[1] / y_size],
            "o",
            color=ACCENT,
            markerfacecolor="white",
            markeredgewidth=2,
            markersize=9,
            clip_on=False,
            zorder=4,
            label="Your case" if shown == (x, y) else "Your case (off the chart)",
        )

    def _name(self, name: str, measure: Measure) -> str:
        symbol = measure.unit(self.units).symbol
        return f"{name}, {symbol}" if symbol else name
