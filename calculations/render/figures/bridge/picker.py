"""The side view with no labels, and the shapes by which a page lays a button on each part."""

from functools import lru_cache
from typing import NamedTuple

from calculations.bridge.layout import Layout
from calculations.bridge.parts import BridgePart
from calculations.render.figures.bridge.drawing import WIDE, describe_layout
from calculations.render.figures.bridge.elevation import Elevation
from calculations.render.figures.bridge.gauges import DESIGNED
from calculations.render.figures.bridge.members import members
from calculations.render.figures.bridge.scenery import anchorages, scenery
from calculations.render.figures.svg import motif
from calculations.worked.units import UnitSystem

_TOP, _BOTTOM, _ROOM = 150, -66, 94
# Where each button's line begins, and where it would like to point, across the width. The buttons
# stand in two rows of three, in this order.
_PLACES = {
    BridgePart.BACKSTAY: (1 / 6, 0),
    BridgePart.CHAIN: (3 / 6, 0.36),
    BridgePart.TOWER: (5 / 6, 1),
    BridgePart.CROSS_BEAM: (1 / 6, 0.25),
    BridgePart.PLANK: (3 / 6, 0.5),
    BridgePart.HANGER: (5 / 6, 0.74),
}
_UPPER_ROW, _LOWER_ROW = _TOP - 24, -26


class Target(NamedTuple):
    """Each is a path's data."""

    part: BridgePart
    member: str
    leader: str
    spot: str
    breadth: int  # Of the member.


class Picker(NamedTuple):
    view_box: str
    scene: str
    description: str
    targets: tuple[Target, ...]


@lru_cache(maxsize=64)  # A whole class opens the same one.
def picker_of(layout: Layout, units: UnitSystem) -> Picker:
    side = Elevation(layout, WIDE, _ROOM)
    gauges = dict.fromkeys(BridgePart, DESIGNED)
    targets = []
    for index, (part, (across, near)) in enumerate(_PLACES.items()):
        start = complex(across * WIDE, _UPPER_ROW if index < 3 else _LOWER_ROW)
        spot, breadth = side.spot(part, near * WIDE), round(10 * side.breadth(part))
        paths = motif(*side.lines(part)), motif([start, spot]), motif([spot, spot + 0.1])
        targets.append(Target(part, *paths, breadth))
    return Picker(
        f"0 {-10 * _TOP} {10 * WIDE} {10 * (_TOP - _BOTTOM)}",
        scenery(side, _BOTTOM, _TOP) + members(side, gauges) + anchorages(side),
        describe_layout(layout, units),
        tuple(targets),
    )
