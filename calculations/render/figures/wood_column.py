"""The handout's column curve, with its three regions and this member on it."""

from typing import TYPE_CHECKING

from calculations.render.figures.picture import ACCENT, FAINT_INK, INK, RULE, WASH, Picture
from calculations.strength.wood_column import (
    MOST_SLENDER,
    SHORT_COLUMN,
    long_column_limit,
    reduced_stress,
)
from calculations.worked.digits import write
from calculations.worked.units import STRESS

if TYPE_CHECKING:
    from matplotlib.axes import Axes

POINTS = 60


class WoodColumnCurve(Picture):
    title = "The column curve"

    @property
    def k(self) -> float:
        return long_column_limit(self.data["modulus"], self.data["basic_stress"])

    def allowable(self, slenderness: float) -> float:
        return reduced_stress(slenderness, self.data["modulus"], self.data["basic_stress"])

    def describe(self) -> str:
        slenderness, stress = self.data["slenderness"], self.data["stress"]
        carried = "" if stress is None else f" and carries {self.show(stress, STRESS)}"
        return (
            f"Allowable stress falls from {self.show(self.data['basic_stress'], STRESS)} as "
            f"slenderness rises. Case One ends at {SHORT_COLUMN} and Case Three begins at "
            f"K = {write(self.k, 4)}. This member, at {write(slenderness, 4)}, is allowed "
            f"{self.show(self.allowable(slenderness), STRESS)}{carried}."
        )

    def draw(self, axes: "Axes") -> None:
        unit = STRESS.unit(self.units)
        slenderness, stress = self.data["slenderness"], self.data["stress"]
        right = max(62, slenderness * 1.1)
        top = max(self.data["basic_stress"], stress or 0) / unit.size * 1.28
        self._draw_regions(axes, right, unit.size)

        allowable = self.allowable(slenderness)
        axes.vlines(slenderness, 0, max(allowable, stress or 0) / unit.size, ACCENT, "dotted")
        for value, marker, fill, name in (
            (allowable, "o", "white", "Allowed"),
            (stress, "D", ACCENT, "Carried"),
        ):
            if value is not None:
                axes.plot(
                    [slenderness],
                    [value / unit.size],
                    marker,
                    color=ACCENT,
                    markerfacecolor=fill,
                    markeredgewidth=2,
                    markersize=9 if marker == "o" else 6,
                    clip_on=False,
                    label=f"{name}: {self.show(value, STRESS)}",
                )
        axes.set(xlim=(0, right), ylim=(0, top), ylabel=f"Stress, {unit.symbol}")
        axes.set_xlabel(f"Slenderness l/d (this member: {write(slenderness, 4)})")
        axes.legend(loc="lower center", bbox_to_anchor=(0.5, 1), ncols=2, frameon=False)

    def _draw_regions(self, axes: "Axes", right: float, unit_size: float) -> None:
        k = min(self.k, right)
        short = min(SHORT_COLUMN, k)
        for start, end in ((1e-6, short), (short, k), (k, right)):
            ratios = [start + (end - start) * (i / POINTS) ** 2 for i in range(POINTS + 1)]
            axes.plot(ratios, [self.allowable(r) / unit_size for r in ratios], color=INK, lw=2)
        axes.axvspan(short, min(k, MOST_SLENDER), color=WASH, lw=0)
        axes.axvspan(MOST_SLENDER, right, facecolor="none", edgecolor=RULE, hatch="//", lw=0)
        regions = (
            ("Case\nOne", 0, short),
            ("Case\nTwo", short, min(k, MOST_SLENDER)),
            ("Case\nThree", k, MOST_SLENDER),
            ("Too\nslender", MOST_SLENDER, right),
        )
        for name, start, end in regions:
            # A name wider than its region would run into the next.
            if end - start > 0.1 * right:
                axes.text(
                    (start + end) / 2,
                    0.98,
                    name,
                    transform=axes.get_xaxis_transform(),
                    ha="center",
                    va="top",
                    color=FAINT_INK,
                    fontsize=10,
                )
