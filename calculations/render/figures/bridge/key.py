"""What the colours mean, and how the drawing departs from the truth."""

from collections.abc import Collection

from calculations.render.figures.bridge.elevation import Elevation
from calculations.render.figures.bridge.gauges import Gauge, shade
from calculations.render.figures.bridge.groups import written
from calculations.render.figures.fonts import BOLD, NOTE, SMALL, Words, wrapped
from calculations.render.figures.palette import INK
from calculations.render.figures.svg import Layer, Pen, Svg, fill, stroke
from calculations.worked.digits import format_number

_SHADES, _PADDING = 10, 10
_SWATCHES = [Pen(Layer.BODY, fill(shade(index / (_SHADES - 1)))) for index in range(_SHADES)]
_OUTLINE = Pen(Layer.LINE, stroke(INK, 0.7))


def key(corner: complex, width: float, side: Elevation, gauges: Collection[Gauge]) -> str:
    """From its top left corner."""
    svg, at, room = Svg(), corner + _PADDING - 20j, width - 2 * _PADDING
    if any(gauge.utilisation is not None for gauge in gauges):
        svg.text(Words("How hard it works", BOLD), at, "start")
        step = room / _SHADES
        for index, pen in enumerate(_SWATCHES):
            svg.box(pen, at + index * step - 8j, at + (index + 1) * step - 17j)
        svg.box(_OUTLINE, at - 8j, at + room - 17j)
        svg.text(Words("0%", SMALL), at - 31j, "start")
        svg.text(Words("100%: used up", SMALL), at + room - 31j, "end")
        at -= 55j
    for note in scale_notes(side):
        for line in wrapped(note, NOTE, room):
            svg.text(line, at, "start")
            at -= NOTE.line_height * 1j
    return written(svg)


def scale_notes(side: Elevation) -> list[str]:
    stretch = side.stretch
    notes = [] if stretch == 1 else [f"Heights are drawn ×{format_number(stretch)}."]
    rough = "Thicknesses" if side.has_true_backstays else "Backstays, thicknesses"
    return [*notes, f"{rough} and the view across the deck are not to scale."]
