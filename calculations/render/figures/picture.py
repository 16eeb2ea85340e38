"""What every picture provides, and the look that they share."""

from abc import ABC, abstractmethod
from collections.abc import Mapping
from io import StringIO
from typing import TYPE_CHECKING, Any

from calculations.worked.units import Measure, UnitSystem

if TYPE_CHECKING:
    from matplotlib.axes import Axes

INK, FAINT_INK, RULE, WASH, ACCENT = "#1b2a41", "#55627a", "#c9cfd9", "#eef1f5", "#a8431c"
PIXELS_PER_INCH = 96
DIGITS = 4


class Picture(ABC):
    title: str
    inches: tuple[float, float] = (5.6, 3.5)

    def __init__(self, data: Mapping[str, Any], units: UnitSystem) -> None:
        self.data = data
        self.units = units

    @abstractmethod
    def describe(self) -> str:
        """The text alternative."""

    @abstractmethod
    def draw(self, axes: "Axes") -> None: ...

    @property
    def pixels(self) -> tuple[int, int]:
        return round(self.inches[0] * PIXELS_PER_INCH), round(self.inches[1] * PIXELS_PER_INCH)

    def show(self, value: float, measure: Measure, digits: int = DIGITS) -> str:
        return measure.show(value, self.units, digits)

    def to_svg(self) -> str:
        """Not for several threads at once: matplotlib's settings belong to the process."""
        from matplotlib import rc_context
        from matplotlib.figure import Figure

        style: dict[Any, Any] = {
            "svg.hashsalt": "telford",  # The same picture is then the same bytes.
            "font.size": 11,
            "text.parse_math": False,
            "text.color": INK,
            "axes.labelcolor": INK,
            "axes.edgecolor": FAINT_INK,
            "xtick.color": FAINT_INK,
            "ytick.color": FAINT_INK,
            "axes.spines.top": False,
            "axes.spines.right": False,
        }
        with rc_context(style):
            figure = Figure(figsize=self.inches, layout="constrained")
            self.draw(figure.add_subplot())
            svg = StringIO()
            no_metadata = dict.fromkeys(("Date", "Creator", "Format", "Type"))
            figure.savefig(svg, format="svg", metadata=no_metadata)
        return svg.getvalue()
