"""Pictures that matplotlib draws. They are too slow for a page to wait for."""

from abc import abstractmethod
from io import StringIO
from typing import TYPE_CHECKING, Any

from calculations.render.figures.palette import FAINT_INK, INK
from calculations.render.figures.picture import Picture

if TYPE_CHECKING:
    from matplotlib.axes import Axes

PIXELS_PER_INCH = 96


class Plot(Picture):
    inches: tuple[float, float] = (5.6, 3.5)

    @abstractmethod
    def draw(self, axes: "Axes") -> None: ...

    @property
    def pixels(self) -> tuple[int, int]:
        return round(self.inches[0] * PIXELS_PER_INCH), round(self.inches[1] * PIXELS_PER_INCH)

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
