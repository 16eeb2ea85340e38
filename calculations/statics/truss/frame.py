"""A truss's joints, bars, supports and loads, and the usual patterns."""

from itertools import pairwise
from math import dist
from string import ascii_uppercase
from typing import NamedTuple

Point = tuple[float, float]
Bar = tuple[str, str]


class Frame(NamedTuple):
    """Tuples throughout, so that what is worked from a frame can be cached by it."""

    joints: tuple[tuple[str, Point], ...]
    bars: tuple[Bar, ...]
    supports: tuple[tuple[str, str], ...]  # "pin" or "roller"
    shares: tuple[tuple[str, float], ...]  # Of the total load, hanging at joints.

    @property
    def extent(self) -> float:
        """Its span, or its height if that is more."""
        xs, ys = ([point[axis] for _, point in self.joints] for axis in (0, 1))
        return max(max(xs) - min(xs), max(ys) - min(ys))

    def is_level(self, bar: Bar) -> bool:
        points = dict(self.joints)
        return points[bar[0]][1] == points[bar[1]][1]

    def length(self, bar: Bar) -> float:
        points = dict(self.joints)
        return dist(points[bar[0]], points[bar[1]])


def bar_name(bar: Bar) -> str:
    return "-".join(bar)


def pattern(name: str, span: float, height: float, panels: int) -> Frame:
    """Joints are lettered along the bottom, then along the top. The load hangs from the bottom."""
    step, is_warren = span / panels, name == "warren"
    tops = [i + 0.5 for i in range(panels)] if is_warren else list(range(1, panels))
    points = [(i * step, 0.0) for i in range(panels + 1)] + [(i * step, height) for i in tops]
    letters = ascii_uppercase[: len(points)]
    bottom, top = letters[: panels + 1], letters[panels + 1 :]
    bars = [*pairwise(bottom), *pairwise(top)]
    if is_warren:
        bars += [(bottom[i + side], joint) for i, joint in enumerate(top) for side in (0, 1)]
    else:
        bars += [(bottom[0], top[0]), (bottom[-1], top[-1]), *zip(bottom[1:], top, strict=False)]
        for i in range(1, panels - 1):
            # A Pratt's diagonals slope down toward the middle, and a Howe's up.
            falls = (i < panels / 2) == (name == "pratt")
            bars.append((bottom[i + 1], top[i - 1]) if falls else (bottom[i], top[i]))
    return Frame(
        joints=tuple(zip(letters, points, strict=True)),
        bars=tuple(bars),
        supports=((bottom[0], "pin"), (bottom[-1], "roller")),
        shares=tuple((joint, 1 / (panels - 1)) for joint in bottom[1:-1]),
    )
