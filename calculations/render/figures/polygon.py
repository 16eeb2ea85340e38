"""An alloy's stress against its strain, as Steinhardt's three straight lines."""

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any

from calculations.render import format_1
from calculations.render.figures.picture import ACCENT, FAINT_INK, INK, RULE, Picture
from calculations.worked.digits import format_number
from calculations.worked.units import STRESS, UnitSystem

if TYPE_CHECKING:
    from matplotlib.axes import Axes


class StressStrainPolygon(Picture):
    title = "The stress-strain polygon"
    inches = (5.6, 3.0)

    def __init__(self, data: Mapping[str, Any], units: UnitSystem) -> None:
        super().__init__(data if "corners" in data else format_1.polygon(data), units)
        # Strain in per cent, and stress: where it softens, and where it yields.
        self.corners = self.data["corners"]

    def describe(self) -> str:
        softens, yields = (
            f"{self.show(stress, STRESS)} at a strain of {format_number(strain, 2)}%"
            for strain, stress in self.corners
        )
        return (
            f"{self.data['name']}: stress rises in a straight line to {softens}, then "
            f"{format_number(self.data['n'])} times less steeply to {yields}, and is flat after "
            "that."
        )

    def draw(self, axes: "Axes") -> None:
        unit = STRESS.unit(self.units)
        (x1, y1), (x2, y2) = ((strain, stress / unit.size) for strain, stress in self.corners)
        right = 1.4 * x2
        axes.hlines([y1, y2], 0, [x1, x2], RULE, "dashed", lw=1)
        axes.plot([0, x1, x2, right], [0, y1, y2, y2], color=INK, lw=2)
        axes.plot([x1, x2], [y1, y2], "o", color=ACCENT)
        for name, middle, offset in (
            ("1. Elastic: slope E", (x1 / 2, y1 / 2), (8, -10)),
            ("2. Softening", ((x1 + x2) / 2, (y1 + y2) / 2), (-14, -20)),
            ("3. Yielding", (x2, y2), (12, 7)),
        ):
            axes.annotate(name, middle, offset, textcoords="offset points", color=FAINT_INK)
        ticks = [0, y1, y2]
        axes.set_yticks(ticks, [format_number(tick, 4) for tick in ticks])
        axes.set(xlim=(0, right), ylim=(0, 1.2 * y2))
        axes.set(xlabel="Strain, %", ylabel=f"Stress, {unit.symbol}")
