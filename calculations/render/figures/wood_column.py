"""The handout's column curve, with its three regions and this member on it."""

from typing import TYPE_CHECKING

from calculations.opinions.nds import column_stress
from calculations.opinions.piece import GRADE
from calculations.render.figures.column_chart import ColumnChart
from calculations.render.figures.picture import DIGITS, FAINT_INK, INK, RULE, WASH
from calculations.strength.wood_column import (
    MAX_SLENDERNESS,
    SHORT_COLUMN,
    long_column_limit,
    reduced_stress,
)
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
    @property
    def allowed(self) -> float:
        return self.allowable(self.data["slenderness"])

    @property
    def k(self) -> float:
        return long_column_limit(self.data["modulus"], self.data["basic_stress"])

    def allowable(self, slenderness: float) -> float:
        return reduced_stress(slenderness, self.data["modulus"], self.data["basic_stress"])

    def describe(self) -> str:
        allowed, carried = self._show_stresses()
        ratio, k = self._show_slenderness_and_k()
        short = f"Case One ends at {SHORT_COLUMN} and " if self.k > SHORT_COLUMN else ""
        return (
            f"Allowable stress falls from {self.show(self.data['basic_stress'], STRESS)} as "
            f"slenderness rises. {short}Case Three begins at K = {k}. This member, at {ratio}, "
            f"is allowed {allowed}{f' and carries {carried}' if carried else ''}."
            f"{self._describe_code()}"
        )

    def _describe_code(self) -> str:
        if "nds" not in self.data:
            return ""
        short, grade = self.data["nds"]
        allowed = self.show(column_stress(self.data["slenderness"], short, grade), STRESS)
        return f" A dashed curve shows the NDS for {GRADE.options[grade]} pine: {allowed} here."

    def _show_slenderness_and_k(self) -> tuple[str, str]:
        ratio, limits = self.data["slenderness"], (SHORT_COLUMN, self.k, MAX_SLENDERNESS)
        digits = max(digits_to_tell_apart(ratio, limit, DIGITS) for limit in limits)
        return format_number(ratio, digits), format_number(self.k, digits)

    def draw(self, axes: "Axes") -> None:
        unit = STRESS.unit(self.units)
        slenderness, basic = self.data["slenderness"], self.data["basic_stress"]
        right = min(max(MIN_RIGHT, slenderness * 1.1), MAX_RIGHT)
        highest = min(max(basic, self.data["stress"] or 0), MAX_HEIGHT * basic)
        if "nds" in self.data:
            highest = max(highest, min(self.data["nds"][0], MAX_HEIGHT * basic))
        self._draw_regions(axes, right, unit.size)
        self._draw_member(axes, right, highest, unit.size)
        if "nds" in self.data:
            self._draw_code(axes, highest, unit.size)

        ratio, _ = self._show_slenderness_and_k()
        self._draw_frame(axes, right, highest * HEADROOM, "l/d", ratio)

    def _draw_code(self, axes: "Axes", highest: float, unit_size: float) -> None:
        short, grade = self.data["nds"]
        ratios = [MAX_SLENDERNESS * step / POINTS for step in range(1, POINTS + 1)]
        curve = {ratio: column_stress(ratio, short, grade) for ratio in ratios}
        shown = {ratio: stress / unit_size for ratio, stress in curve.items() if stress <= highest}
        label = f"NDS, {GRADE.options[grade]}{'' if shown else ' (off the chart)'}"
        axes.plot(list(shown), list(shown.values()), "--", color=FAINT_INK, lw=1.5, label=label)

    def _draw_regions(self, axes: "Axes", right: float, unit_size: float) -> None:
        k = min(self.k, right)
        short = min(SHORT_COLUMN, k)
        ratios: list[float] = []
        for start, end in ((0, short), (short, k), (k, right)):
            # The curve may step where two cases meet, so each is sampled just inside its ends.
            first, span = start + 1e-6, end - start - 2e-6
            if span > 0:
                ratios += [first + span * (i / POINTS) ** 2 for i in range(POINTS + 1)]
        label = "The handout" if "nds" in self.data else None
        axes.plot(
            ratios, [self.allowable(r) / unit_size for r in ratios], color=INK, lw=2, label=label
        )
        axes.axvspan(short, min(k, MAX_SLENDERNESS), color=WASH, lw=0)
        axes.axvspan(MAX_SLENDERNESS, right, facecolor="none", edgecolor=RULE, hatch="//", lw=0)
        regions = (
            ("Case\nOne", 0, short),
            ("Case\nTwo", short, min(k, MAX_SLENDERNESS)),
            ("Case\nThree", k, MAX_SLENDERNESS),
            ("Too\nslender", MAX_SLENDERNESS, right),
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
                    bbox={"color": "white", "pad": 1.5} if start == MAX_SLENDERNESS else None,
                )
