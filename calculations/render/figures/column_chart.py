"""What the charts of stress against slenderness share: the axes, the member and the legend."""

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any

from calculations.render import format_1
from calculations.render.figures.picture import ACCENT, DIGITS, Picture
from calculations.render.frozen import curves_of
from calculations.worked.digits import digits_to_tell_apart, format_number
from calculations.worked.units import STRESS, UnitSystem

if TYPE_CHECKING:
    from matplotlib.axes import Axes

MEMBER_LAYER = 4  # Above the curves.


class ColumnChart(Picture):
    title = "The column curve"

    def __init__(self, data: Mapping[str, Any], units: UnitSystem) -> None:
        data, curves = (data, curves_of(data)) if "curves" in data else format_1.column(data)
        super().__init__(data, units)
        self.allowable, *self.others = curves
        self.allowed: float = data["allowable_stress"]
        self.slenderness: float = data["slenderness"]
        self.unit = STRESS.unit(units)

    def _show_stresses(self) -> tuple[str, str]:
        allowed, carried = self.allowed, self.data["stress"]
        if carried is None:
            return self.show(allowed, STRESS), ""
        digits = digits_to_tell_apart(carried / self.unit.size, allowed / self.unit.size, DIGITS)
        return self.show(allowed, STRESS, digits), self.show(carried, STRESS, digits)

    def _draw_member(self, axes: "Axes", right: float, highest: float) -> None:
        """A point beyond an axis is drawn at its end, as an arrowhead."""
        x, stress, unit_size = min(self.slenderness, right), self.data["stress"], self.unit.size
        top = min(max(self.allowed, stress or 0), highest)
        axes.vlines(x, 0, top / unit_size, ACCENT, "dotted")
        allowed, carried = self._show_stresses()
        for value, marker, size, fill, label in (
            (self.allowed, "o", 11, "white", f"Allowed: {allowed}"),
            (stress, "D", 4.5, ACCENT, f"Carried: {carried}"),
        ):
            if value is None:
                continue
            if value > highest:
                marker, size, label = "^", 8, f"{label} (off the chart)"
            elif self.slenderness > right:
                marker, size = ">", 8
            axes.plot(
                [x],
                [min(value, highest) / unit_size],
                marker,
                color=ACCENT,
                markerfacecolor=fill,
                markeredgewidth=1.8,
                markersize=size,
                clip_on=False,
                zorder=MEMBER_LAYER,
                label=label,
            )

    def _draw_frame(self, axes: "Axes", right: float, top: float, name: str, ratio: str) -> None:
        axes.set(xlim=(0, right), ylim=(0, top / self.unit.size))
        axes.yaxis.set_major_formatter(lambda value, _: format_number(value))
        axes.set_ylabel(f"Stress, {self.unit.symbol}")
        beyond = ", off the chart" if self.slenderness > right else ""
        axes.set_xlabel(f"Slenderness {name} (this member: {ratio}{beyond})")
        # The member's two points share a column, and so do the curves.
        entries = sorted(
            zip(*axes.get_legend_handles_labels(), strict=True),
            key=lambda entry: entry[0].get_zorder() != MEMBER_LAYER,
        )
        axes.legend(
            *zip(*entries, strict=True),
            loc="lower center",
            bbox_to_anchor=(0.46, 1),
            ncols=2,
            frameon=False,
            fontsize=10,
            handletextpad=0.4,
            columnspacing=0.8,
        )
