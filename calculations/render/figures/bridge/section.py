"""A cut across the deck, which shows what the side view cannot. It is not to scale."""

from collections.abc import Mapping

from calculations.bridge.layout import Layout
from calculations.bridge.parts import BridgePart
from calculations.render.figures.bridge.dimensions import FIGURES, extent
from calculations.render.figures.bridge.gauges import Gauge
from calculations.render.figures.bridge.groups import part_group, written
from calculations.render.figures.bridge.members import piece
from calculations.render.figures.fonts import BOLD, SMALL, Words
from calculations.render.figures.picture import DIGITS
from calculations.render.figures.sketch import EXTENSION
from calculations.render.figures.svg import Svg
from calculations.worked.units import LENGTH, SIZE, UnitSystem

WIDTH, HEIGHT = 192, 152
USUAL_PLANKS = 6
_MAX_PLANKS = 20  # More could not be told apart.
_LEFT, _DECK, _RISE = 18, 92, 40


def section(
    corner: complex,
    layout: Layout,
    gauges: Mapping[BridgePart, Gauge],
    planks: int,
    units: UnitSystem | None,
) -> str:
    """From its top left corner. It has dimensions if it has units."""
    deck = corner + _LEFT - 96j
    drawn = {part: Svg() for part in (BridgePart.HANGER, BridgePart.PLANK)}
    drawn |= {part: Svg() for part in (BridgePart.CROSS_BEAM, BridgePart.CHAIN)}

    def draw(part: BridgePart, start: complex, end: complex, breadth: float) -> None:
        is_tie = part is BridgePart.HANGER
        piece(drawn[part], [deck + start, deck + end], breadth, gauges[part], is_tie=is_tie)

    chains, count = layout.chains, min(planks, _MAX_PLANKS)
    for index in range(chains):
        across = _DECK / 2 if chains == 1 else (_DECK + 6) * index / (chains - 1) - 3
        draw(BridgePart.HANGER, across - 6j, across + _RISE * 1j, 3.4)
        draw(BridgePart.CHAIN, across + (_RISE - 6) * 1j, across + (_RISE + 6) * 1j, 8)
    for index in range(count):
        start, end = (_DECK * each / count - 3j for each in (index, index + 1))
        draw(BridgePart.PLANK, start + 0.7, end - 0.7, 6)
    draw(BridgePart.CROSS_BEAM, -8 - 12j, _DECK + 8 - 12j, 12)

    words = Svg()
    words.text(Words("Across the deck", BOLD), corner + 10 - 20j, "start")
    counted = "1 chain" if chains == 1 else f"{chains} chains"
    words.text(Words(counted, SMALL), deck + _DECK / 2 + (_RISE + 13) * 1j, "middle")
    if units:
        _dimensions(words, deck, layout, units)
    groups = (part_group(part, gauges[part], written(svg)) for part, svg in drawn.items())
    return "".join(groups) + written(words)


def _dimensions(svg: Svg, deck: complex, layout: Layout, units: UnitSystem) -> None:
    for end in (deck, deck + _DECK):
        svg.line(EXTENSION, end - 21j, end - 32j)
    extent(svg, deck - 28j, deck + _DECK - 28j)
    width = LENGTH.show(layout.deck_width, units, DIGITS)
    svg.text(Words(f"{width} wide", FIGURES), deck + _DECK / 2 - 45j, "middle")
    beside = deck + _DECK + 15
    for level in (beside, beside + _RISE * 1j):
        svg.line(EXTENSION, level - 6, level + 3)
    extent(svg, beside, beside + _RISE * 1j)
    lines = (SIZE.show(layout.clearance, units, DIGITS), "clearance")
    for line, up in zip(lines, (23, 8), strict=True):
        svg.text(Words(line, FIGURES), beside + 4 + up * 1j, "start")
