"""A picture that is a line drawing, fitted to the sizes that it shows."""

from abc import abstractmethod
from collections.abc import Mapping, Sequence
from typing import TYPE_CHECKING, Any, ClassVar, NamedTuple

from calculations.render.figures.picture import Picture
from calculations.worked.units import LENGTH, SIZE, UnitSystem

if TYPE_CHECKING:
    from matplotlib.axes import Axes

    from calculations.render.figures.sketch import Sketch

POINTS_PER_INCH = 72
WIDTH = 346  # In points. Narrow, so that its lettering is still legible on a phone.
THINNEST = 22  # A shape that would be thinner is stretched, or its lines would merge.


class Margins(NamedTuple):
    left: float
    right: float
    below: float
    above: float


class Diagram(Picture):
    """Points are complex numbers: across is the real part, and up the imaginary."""

    tallest: ClassVar[float] = 150

    def __init__(self, data: Mapping[str, Any], units: UnitSystem) -> None:
        super().__init__(data, units)
        across, up = zip(*((point.real, point.imag) for point in self.outline()), strict=True)
        wide, tall = max(across) - min(across), max(up) - min(up)
        left, right, below, above = self.margins
        room = WIDTH - left - right
        scale = 1 / (max(wide / room, tall / self.tallest) or 1)
        self._across = max(scale, min(self.narrowest, room) / wide) if wide else scale
        self._up = max(scale, THINNEST / tall) if tall else scale
        self._corner = complex(min(across), min(up))
        self._origin = complex(left + (room - wide * self._across) / 2, below)
        self._size = complex(WIDTH, below + tall * self._up + above)
        self.inches = (WIDTH / POINTS_PER_INCH, self._size.imag / POINTS_PER_INCH)

    @property
    @abstractmethod
    def margins(self) -> Margins: ...

    @property
    def narrowest(self) -> float:
        return THINNEST

    @abstractmethod
    def outline(self) -> Sequence[complex]:
        """Points, in the structure's own sizes, that must fit inside the margins."""

    @abstractmethod
    def compose(self, sketch: "Sketch") -> None: ...

    def scaled(self, step: complex) -> complex:
        return complex(step.real * self._across, step.imag * self._up)

    def at(self, point: complex) -> complex:
        """Where a point of the structure falls on the paper."""
        return self._origin + self.scaled(point - self._corner)

    def length(self, inches: float) -> str:
        return self.show(inches, SIZE if inches < LENGTH.imperial.size else LENGTH)

    def draw(self, axes: "Axes") -> None:
        from calculations.render.figures.sketch import Sketch

        sketch = Sketch(axes, self._size)
        if self._up > 1.05 * self._across:
            sketch.note("Height exaggerated.")
        elif self._across > 1.05 * self._up:
            sketch.note("Width exaggerated.")
        self.compose(sketch)
        sketch.finish()


class JointedDiagram(Diagram):
    """A diagram of named joints, which is widened if their names would have no room."""

    @property
    def joints(self) -> Mapping[str, list[float]]:
        return self.data.get("joints") or {"": [0, 0]}

    @property
    def narrowest(self) -> float:
        return THINNEST * (len({across for across, _ in self.joints.values()}) - 1)

    def outline(self) -> list[complex]:
        return [complex(*point) for point in self.joints.values()]

    def joints_on_paper(self) -> dict[str, complex]:
        return {name: self.at(complex(*point)) for name, point in self.joints.items()}
