"""The wooden members, seen from the side."""

from collections.abc import Mapping
from functools import lru_cache

from calculations.bridge.parts import BridgePart
from calculations.render.figures.bridge.elevation import Elevation, Line
from calculations.render.figures.bridge.gauges import Gauge
from calculations.render.figures.bridge.groups import PAINT, part_group, written
from calculations.render.figures.palette import FAINT_INK, INK, WHITE
from calculations.render.figures.svg import Layer, Pen, Svg, fill, stroke

BACK_TO_FRONT = (
    BridgePart.PLANK,
    BridgePart.HANGER,
    BridgePart.CROSS_BEAM,
    BridgePart.TOWER,
    BridgePart.BACKSTAY,
    BridgePart.CHAIN,
)
_PIN = Pen(Layer.JOINT, stroke(INK, 2.2, is_round=True))
_SADDLE = Pen(Layer.JOINT, stroke(INK, 11, is_round=True), stroke(WHITE, 4, is_round=True))
_EDGE, _DASHES = 0.9, (3.2, 2.4)
_PINNED_BAY = 9  # In a shorter one, the pins would hide the chain.


def members(side: Elevation, gauges: Mapping[BridgePart, Gauge]) -> str:
    groups = []
    for part in BACK_TO_FRONT:
        svg, gauge = Svg(), gauges[part]
        for line in side.lines(part):
            piece(svg, line, side.breadth(part), gauge, is_tie=part.is_tie)
        if part is BridgePart.CHAIN and gauge.is_designed and side.bay > _PINNED_BAY:
            for point in side.chain[1:-1]:
                svg.dot(_PIN, point)
        groups.append(part_group(part, gauge, written(svg)))
    saddles = Svg()
    for top in (side.chain[0], side.chain[-1]):
        saddles.dot(_SADDLE, top)
    return "".join(groups) + written(saddles)


def piece(svg: Svg, line: Line, breadth: float, gauge: Gauge, *, is_tie: bool = False) -> None:
    """A tie's ends are hidden in its joints, so only its sides are outlined."""
    pen = _pen(round(breadth, 1), gauge.is_designed, is_tie)
    if is_tie:
        svg.polyline(pen, line)
    else:
        start, end = line
        across = (end - start) / abs(end - start) * breadth / 2 * 1j
        svg.box(pen, start - across, end + across)


@lru_cache(maxsize=128)  # One pen draws all of a part's pieces, as one path.
def _pen(breadth: float, is_designed: bool, is_tie: bool) -> Pen:
    colour, dashes = (INK, ()) if is_designed else (FAINT_INK, _DASHES)
    edge = min(_EDGE, breadth / 3)
    if is_tie:
        return Pen(Layer.BODY, stroke(colour, breadth + 2 * edge, *dashes), stroke(PAINT, breadth))
    return Pen(Layer.BODY, f"{fill(PAINT)} {stroke(colour, edge, *dashes)}")
