"""The marks that diagrams are made of, on paper measured in points."""

from collections.abc import Sequence
from itertools import pairwise
from typing import Any

from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.lines import Line2D
from matplotlib.patheffects import Normal, Stroke
from matplotlib.transforms import Bbox

from calculations.render.figures.lettering import Label, Lettering
from calculations.render.figures.picture import ACCENT, FAINT_INK, INK
from calculations.worked.keys import Action

BLUE, HIGHLIGHT, WOOD = "#1f5fa8", "#ffd966", "#f3e6cc"
COLOURS: dict[str, str] = {Action.TENSION: BLUE, Action.COMPRESSION: ACCENT}
_HALO = {"lw": 10, "solid_capstyle": "round", "zorder": 1}
# Single, double and dotted lines, so that they can be told apart without colour.
LINES: dict[str, dict[str, Any]] = {
    Action.TENSION: {"label": "tension", "color": BLUE, "lw": 1.5, "zorder": 3},
    Action.COMPRESSION: {
        "label": "compression",
        "color": "white",
        "lw": 1.5,
        "solid_capstyle": "butt",
        "path_effects": [Stroke(linewidth=4, foreground=ACCENT), Normal()],
    },
    "unloaded": {"label": "no force", "color": FAINT_INK, "lw": 1.5, "linestyle": (0, (1, 1.6))},
    "unsolved": {"label": "not solved", "color": INK, "lw": 1.2},
    "fault": {"label": "look here", "color": "#f6b8a0", **_HALO},
    "marked": {"label": "yours", "color": HIGHLIGHT, **_HALO},
}
SMALL_FONT = 10.5
KEY_HEIGHT, NOTE_HEIGHT = 20, 15


class Sketch:
    def __init__(self, axes: Axes, size: complex) -> None:
        assert isinstance(axes.figure, Figure)
        axes.figure.set_layout_engine("none")
        axes.set_position((0, 0, 1, 1))
        axes.set(xlim=(0, size.real), ylim=(0, size.imag))
        axes.set_axis_off()
        self._axes, self._size = axes, size
        self._ink: list[complex] = []
        self._labels: list[Label] = []
        self._notes: list[str] = []
        self._kinds: set[str] = set()

    def line(self, *points: complex, **style: Any) -> None:
        style = {"color": FAINT_INK, "lw": 0.8, **style}
        self._axes.plot(*_columns(points), **style)
        for start, end in pairwise(points):
            steps = int(abs(end - start) / 3) + 1
            self._ink += [start + (end - start) * i / steps for i in range(steps + 1)]

    def member(self, *points: complex, action: str, is_marked: bool = False) -> None:
        for kind in (action, "marked") if is_marked else (action,):
            self._kinds.add(kind)
            self.line(*points, **LINES[kind])

    def ring(self, point: complex) -> None:
        self._kinds.add("fault")
        self.line(point, point, marker="o", ms=18, **LINES["fault"])

    def joint(self, point: complex, size: float = 4.5) -> None:
        self.line(point, point, marker="o", ms=size, mfc="white", color=INK, zorder=6)

    def arrow(
        self, tail: complex, tip: complex, action: str = "", *, is_marked: bool = False
    ) -> None:
        way = (tip - tail) / abs(tip - tail)
        neck, wing = tip - 7 * way, (4.5j if action else 3j) * way
        if action:
            self.member(tail, neck, action=action, is_marked=is_marked)
        else:
            self.line(tail, neck, color=INK, lw=1.1)
        head = (tip, neck + wing, neck - wing)
        self._axes.fill(*_columns(head), color=COLOURS.get(action, INK), lw=0, zorder=5)
        self._ink += head

    def big_arrow(self, tail: complex, tip: complex, *, is_faint: bool = False) -> None:
        """A faint one is hollow, so that it can be told apart without colour."""
        way = (tip - tail) / abs(tip - tail)
        neck, side = tip - 12 * way, 1j * way
        half = ((tail, 2.2), (neck, 2.2), (neck, 6.5))
        left, right = ([at + sign * out * side for at, out in half] for sign in (1, -1))
        fill, edge = ("white", FAINT_INK) if is_faint else (INK, INK)
        self.shape(*left, tip, *reversed(right), fill=fill, color=edge, lw=0.8, zorder=5)

    def shape(self, *corners: complex, fill: str = WOOD, zorder: float = 2, **style: Any) -> None:
        self._axes.fill(*_columns(corners), color=fill, lw=0, zorder=zorder)
        self.line(*corners, corners[0], **{"color": INK, "lw": 1.1, "zorder": zorder, **style})

    def box(self, low: complex, high: complex, **style: Any) -> None:
        """From two opposite corners."""
        self.shape(low, complex(high.real, low.imag), high, complex(low.real, high.imag), **style)

    def ground(self, point: complex, facing: complex = 1j, half: int = 9) -> None:
        along = facing * 1j
        self.line(point - half * along, point + half * along, color=INK, lw=1.2)
        for step in range(-half, half - 2, 4):
            self.line(point + step * along, point + (step + 3) * along - 4 * facing)

    def support(self, point: complex, kind: str, facing: complex = 1j) -> None:
        """A pin is a triangle, and a roller a wheel."""
        base = point - 10 * facing
        if kind == "pin":
            self.line(point, base + 6j * facing, base - 6j * facing, point, color=INK)
        else:
            self.joint(point - 6 * facing, size=7)
        self.ground(base, facing)

    def extent(self, start: complex, end: complex, toward: complex, **style: Any) -> None:
        """A dimension's line, without its words."""
        tick = 3 * toward
        self.line(start - tick, start + tick, start, end, end - tick, end + tick, **style)

    def dimension(self, start: complex, end: complex, text: str, toward: complex) -> None:
        self.extent(start, end, toward)
        self._labels.append(
            Label(text, (start + end) / 2, toward, FAINT_INK, is_upright=not toward.imag)
        )

    def label(
        self, text: str, point: complex, toward: complex, action: str = "", *, needed: bool = True
    ) -> None:
        self._labels.append(Label(text, point, toward, COLOURS.get(action, INK), needed))

    def caption(self, text: str, point: complex, toward: complex, colour: str = FAINT_INK) -> None:
        """A label in a colour that does not stand for an action."""
        self._labels.append(Label(text, point, toward, colour))

    def note(self, text: str) -> None:
        """A few words on how the drawing departs from the truth."""
        self._notes.append(text)

    def finish(self) -> None:
        """Labels go on last, when every line that they must avoid is known."""
        width, height = self._size.real, self._size.imag
        room = Bbox.from_extents(0, KEY_HEIGHT if self._kinds else 0, width, height - NOTE_HEIGHT)
        lettering = Lettering(self._axes, room, self._ink)
        labels = sorted(self._labels, key=lambda label: not label.is_needed)
        if sum(map(lettering.place, labels)) < len(labels):
            self.note("Some labels left out.")
        if self._notes:
            notes = " ".join(self._notes)
            self._axes.text(2, height - 2, notes, va="top", color=FAINT_INK, size=SMALL_FONT)
        if self._kinds:
            self._axes.legend(
                handles=[Line2D([], [], **LINES[k]) for k in LINES if k in self._kinds],
                loc="lower center",
                ncols=len(LINES),
                frameon=False,
                fontsize=SMALL_FONT,
                handlelength=1.4,
                handletextpad=0.7,
                columnspacing=1.1,
                borderaxespad=0,
            )


def _columns(points: Sequence[complex]) -> tuple[list[float], list[float]]:
    return [point.real for point in points], [point.imag for point in points]
