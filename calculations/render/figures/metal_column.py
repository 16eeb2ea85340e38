"""The column curves of any method that gives them, with this member among them."""

from itertools import cycle
from typing import TYPE_CHECKING

from calculations.render.figures.column_chart import ColumnChart
from calculations.render.figures.picture import DIGITS, FAINT_INK, INK
from calculations.worked.curves import Curve
from calculations.worked.digits import format_number
from calculations.worked.units import STRESS

if TYPE_CHECKING:
    from matplotlib.axes import Axes

POINTS = 300
MIN_RIGHT, MAX_RIGHT = 150, 250
STUB = 0.01  # Some curves have no value at a slenderness of zero.
HEADROOM = 1.25


class MetalColumnCurve(ColumnChart):
    def describe(self) -> str:
        allowed, carried = self._show_stresses()
        allowable, ratio = self.allowable, self.slenderness
        is_below = self.allowed < 0.999 * allowable.at(ratio)
        also_drawn = "; ".join(curve.label for curve in self.others)
        return (
            f"Allowable stress falls from {self.show(allowable.at(STUB), STRESS)} as slenderness "
            f"rises. This member, at {format_number(ratio, DIGITS)}, is allowed {allowed}"
            f"{f' and carries {carried}' if carried else ''}."
            f"{' End moments or twisting put it under the curve.' if is_below else ''}"
            f"{f' Also drawn: {also_drawn}.' if also_drawn else ''}"
        )

    def draw(self, axes: "Axes") -> None:
        right = min(max(MIN_RIGHT, self.slenderness * 1.1), MAX_RIGHT)
        # Euler's curve has no top, so the first two set the scale.
        top = HEADROOM * max(curve.at(STUB) for curve in (self.allowable, *self.others[:1]))
        ratios = [STUB, *(right * step / POINTS for step in range(1, POINTS + 1))]

        def plot(curve: Curve, line: str, colour: str, width: float) -> None:
            stresses = [min(curve.at(each), 100 * top) / self.unit.size for each in ratios]
            axes.plot(ratios, stresses, line, color=colour, lw=width, label=curve.label)

        plot(self.allowable, "-", INK, 2)
        for curve, line in zip(self.others, cycle(("--", ":", "-."))):
            plot(curve, line, FAINT_INK, 1.5)
        self._draw_member(axes, right, top)
        self._draw_frame(axes, right, top, "λ", format_number(self.slenderness, DIGITS))
