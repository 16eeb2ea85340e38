"""Pictures that are line drawings."""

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


class Drawing(Picture):
    """Points are complex numbers: across is the real part, and up the imaginary."""

    height: float  # In points.

    def set_height(self, height: float) -> None:
        self.height = height
        self.inches = (WIDTH / POINTS_PER_INCH, height / POINTS_PER_INCH)

    @abstractmethod
    def compose(self, sketch: "Sketch") -> None: ...

    @abstractmethod
    def departures(self) -> list[str]:
        """How its proportions differ from the true ones."""

    def length(self, inches: float) -> str:
        return self.show(inches, SIZE if inches < LENGTH.imperial.size else LENGTH)

    def draw(self, axes: "Axes") -> None:
        from calculations.render.figures.sketch import Sketch

        sketch = Sketch(axes, complex(WIDTH, self.height))
        for words in self.departures():
            sketch.note(words)
        self.compose(sketch)
        sketch.finish()


class Diagram(Drawing):
    """A drawing of one shape, fitted to the sizes that it shows."""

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
        self.set_height(below + tall * self._up + above)

    @property
    @abstractmethod
    def margins(self) -> Margins: ...

    @property
    def narrowest(self) -> float:
        return THINNEST

    @abstractmethod
    def outline(self) -> Sequence[complex]:
        """Points, in the structure's own sizes, that must fit inside the margins."""

    def scaled(self, step: complex) -> complex:
        return complex(step.real * self._across, step.imag * self._up)

    def at(self, point: complex) -> complex:
        """Where a point of the structure falls on the paper."""
        return self._origin + self.scaled(point - self._corner)

    def departures(self) -> list[str]:
        if self._up > 1.05 * self._across:
            return ["Height exaggerated."]
        return ["Width exaggerated."] if self._across > 1.05 * self._up else []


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
