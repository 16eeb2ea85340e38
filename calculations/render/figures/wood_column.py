"""The handout's column curve, with its three regions and this member on it."""

from typing import TYPE_CHECKING

from calculations.render.figures.column_chart import ColumnChart
from calculations.render.figures.picture import DIGITS, FAINT_INK, INK, RULE, WASH
from calculations.worked.curves import Curve
from calculations.worked.digits import digits_to_tell_apart, format_number
from calculations.worked.units import STRESS

if TYPE_CHECKING:
    from matplotlib.axes import Axes

POINTS = 60
# The axes stretch only so far to reach a member, or the curve would shrink to nothing.
MIN_RIGHT, MAX_RIGHT = 62, 100
MAX_HEIGHT = 2  # Times the basic stress.
HEADROOM = 1.3  # For the names of the regions.


class WoodColumnCurve(ColumnChart):
    def describe(self) -> str:
        allowed, carried = self._show_stresses()
        ratio, k = self._show_slenderness_and_k()
        short_limit, long_limit, _ = self.data["limits"]
        short = f"Case One ends at {short_limit} and " if long_limit > short_limit else ""
        codes = "".join(
            f" A dashed curve shows the NDS for {code.label} pine: "
            f"{self.show(code.at(self.slenderness), STRESS)} here."
            for code in self.others
        )
        return (
            f"Allowable stress falls from {self.show(self.data['basic_stress'], STRESS)} as "
            f"slenderness rises. {short}Case Three begins at K = {k}. This member, at {ratio}, "
            f"is allowed {allowed}{f' and carries {carried}' if carried else ''}.{codes}"
        )

    def _show_slenderness_and_k(self) -> tuple[str, str]:
        ratio, limits = self.slenderness, self.data["limits"]
        digits = max(digits_to_tell_apart(ratio, limit, DIGITS) for limit in limits)
        return format_number(ratio, digits), format_number(limits[1], digits)

    def draw(self, axes: "Axes") -> None:
        basic = self.data["basic_stress"]
        right = min(max(MIN_RIGHT, self.slenderness * 1.1), MAX_RIGHT)
        highest = min(max(basic, self.data["stress"] or 0), MAX_HEIGHT * basic)
        if self.others:
            highest = max(highest, min(self.data["nds"][0], MAX_HEIGHT * basic))
        self._draw_regions(axes, right)
        self._draw_member(axes, right, highest)
        for code in self.others:
            self._draw_code(axes, code, highest)

        ratio, _ = self._show_slenderness_and_k()
        self._draw_frame(axes, right, highest * HEADROOM, "l/d", ratio)

    def _draw_code(self, axes: "Axes", code: Curve, highest: float) -> None:
        ratios = [self.data["limits"][-1] * step / POINTS for step in range(1, POINTS + 1)]
        curve = {ratio: code.at(ratio) for ratio in ratios}
        shown = {x: stress / self.unit.size for x, stress in curve.items() if stress <= highest}
        label = f"NDS, {code.label}{'' if shown else ' (off the chart)'}"
        axes.plot(list(shown), list(shown.values()), "--", color=FAINT_INK, lw=1.5, label=label)

    def _draw_regions(self, axes: "Axes", right: float) -> None:
        short, k, limit = self.data["limits"]
        short, k = min(short, k, right), min(k, right)
        ratios: list[float] = []
        for start, end in ((0, short), (short, k), (k, right)):
            # The curve may step where two cases meet, so each is sampled just inside its ends.
            first, span = start + 1e-6, end - start - 2e-6
            if span > 0:
                ratios += [first + span * (i / POINTS) ** 2 for i in range(POINTS + 1)]
        stresses = [self.allowable.at(ratio) / self.unit.size for ratio in ratios]
        label = self.allowable.label if self.others else None
        axes.plot(ratios, stresses, color=INK, lw=2, label=label)
        axes.axvspan(short, min(k, limit), color=WASH, lw=0)
        axes.axvspan(limit, right, facecolor="none", edgecolor=RULE, hatch="//", lw=0)
        regions = (
            ("Case\nOne", 0, short),
            ("Case\nTwo", short, min(k, limit)),
            ("Case\nThree", k, limit),
            ("Too\nslender", limit, right),
        )
        for name, start, end in regions:
            # A name wider than its region would run into the next.
            if end - start > 0.09 * right:
                axes.text(
                    (start + end) / 2,
                    0.98,
                    name,
                    transform=axes.get_xaxis_transform(),
                    ha="center",
                    va="top",
                    color=FAINT_INK,
                    fontsize=10,
                    bbox={"color": "white", "pad": 1.5} if start == limit else None,
                )
