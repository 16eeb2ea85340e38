"""What the charts of stress against slenderness share: the axes, the member and the legend."""

from collections.abc import Callable, Mapping
from typing import TYPE_CHECKING, Any

from calculations.render.figures.picture import ACCENT, DIGITS, Picture
from calculations.render.frozen import curves_of
from calculations.worked.curves import Curve
from calculations.worked.digits import digits_to_tell_apart, format_number
from calculations.worked.units import STRESS, UnitSystem

if TYPE_CHECKING:
    from matplotlib.axes import Axes

MEMBER_LAYER = 4  # Above the curves.


class ColumnChart(Picture):
    title = "The column curve"
    read_format_1: Callable[[Mapping[str, Any]], tuple[Mapping[str, Any], list[Curve]]]

    def __init__(self, data: Mapping[str, Any], units: UnitSystem) -> None:
        data, curves = (data, curves_of(data)) if "curves" in data else self.read_format_1(data)
        super().__init__(data, units)
        self.allowable, *self.others = curves
        self.allowed: float = data["allowable_stress"]

    def _show_stresses(self) -> tuple[str, str]:
        allowed, carried = self.allowed, self.data["stress"]
        if carried is None:
            return self.show(allowed, STRESS), ""
        size = STRESS.unit(self.units).size
        digits = digits_to_tell_apart(carried / size, allowed / size, DIGITS)
        return self.show(allowed, STRESS, digits), self.show(carried, STRESS, digits)

    def _draw_member(self, axes: "Axes", right: float, highest: float, unit_size: float) -> None:
        """A point beyond an axis is drawn at its end, as an arrowhead."""
        slenderness, stress = self.data["slenderness"], self.data["stress"]
        allowable, x = self.allowed, min(slenderness, right)
        axes.vlines(x, 0, min(max(allowable, stress or 0), highest) / unit_size, ACCENT, "dotted")
        allowed, carried = self._show_stresses()
        for value, marker, size, fill, label in (
            (allowable, "o", 11, "white", f"Allowed: {allowed}"),
            (stress, "D", 4.5, ACCENT, f"Carried: {carried}"),
        ):
            if value is None:
                continue
            if value > highest:
                marker, size, label = "^", 8, f"{label} (off the chart)"
            elif slenderness > right:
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
        unit = STRESS.unit(self.units)
        axes.set(xlim=(0, right), ylim=(0, top / unit.size))
        axes.yaxis.set_major_formatter(lambda value, _: format_number(value))
        axes.set_ylabel(f"Stress, {unit.symbol}")
        beyond = ", off the chart" if self.data["slenderness"] > right else ""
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
