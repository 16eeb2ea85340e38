"""The test load, piled on the deck. The heap shows how the load grows, and is no count of bags."""

from itertools import chain
from math import ceil
from typing import NamedTuple

from calculations.bridge.layout import Layout
from calculations.render.figures.bridge.elevation import Elevation
from calculations.render.figures.svg import motif

_LONG, _HIGH = 15, 6.5
_LAYERS, _PILE_BASE = 2, 4
_GOLDEN = 0.618034
_COAT = 'fill="#cdbf9b" stroke="#6b6247" stroke-width="7" stroke-linejoin="round"'
_HALF = (-7.2 + 1.6j, -6.2 + 3.2j, -7.2 + 4.9j, -5 + 5.4j, -2.5 + 6.4j)  # Pinched at its ends.
_BAG = motif([-5 + 0j, *_HALF, *(-each.conjugate() for each in reversed(_HALF)), 5, -5 + 0j])


class Heap(NamedTuple):
    """As shares of the most that the deck is shown with."""

    now: float
    steps: tuple[float, ...] = ()  # Those that a slider can show instead.


def sandbags(side: Elevation, layout: Layout, heap: Heap) -> str:
    """A path for each step, of the bags that it adds."""
    pile = _pile(side) if layout.standing_load else []
    spread = _spread(side, pile) if layout.spread_load else []
    paths, before = [], 0.0
    for share in sorted({heap.now, *heap.steps} - {0}):
        added = (
            each[ceil(before * len(each)) : ceil(share * len(each))] for each in (spread, pile)
        )
        data = "".join(f"M{int(at.real * 10)} {int(at.imag * -10)}{_BAG}" for at in chain(*added))
        hidden = "" if share <= heap.now else ' display="none"'
        paths.append(f'<path data-heap="{heap_name(share)}"{hidden} d="{data}"/>' if data else "")
        before = share
    return f"<g {_COAT}>{''.join(paths)}</g>"


def heap_name(share: float) -> str:
    return f"{share:.6g}"


def _pile(side: Elevation) -> list[complex]:
    """The standing load, from its lowest layer up. It stands where the chain leaves it in sight."""
    middle = side.left + max(0.17 * (side.right - side.left), 6 + _PILE_BASE * _LONG / 2)
    return [at for layer in range(_PILE_BASE) for at in _row(middle, _PILE_BASE, layer)]


def _spread(side: Elevation, pile: list[complex]) -> list[complex]:
    """Layer by layer, on the rest of the deck."""
    ends = [side.left + 6, side.right - 6]
    if pile:
        ends[1:1] = pile[0].real - _LONG / 2, pile[_PILE_BASE - 1].real + _LONG / 2
    bags = []
    for layer in range(_LAYERS):
        stretches = zip(ends[::2], ends[1::2], strict=True)
        rows = (_row((a + b) / 2, int((b - a) / _LONG), layer) for a, b in stretches)
        bags += _evenly([*chain(*rows)])
    return bags


def _row(middle: float, base: int, layer: int) -> list[complex]:
    """Each layer has one bag fewer than the one under it."""
    count = base - layer
    return [complex(middle + (i - (count - 1) / 2) * _LONG, layer * _HIGH) for i in range(count)]


def _evenly(row: list[complex]) -> list[complex]:
    """In an order of which every beginning is spread along the whole row."""
    return [row[index] for index in sorted(range(len(row)), key=lambda i: i * _GOLDEN % 1)]
