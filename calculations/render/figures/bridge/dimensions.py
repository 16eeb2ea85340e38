"""The layout's sizes, written on the side view."""

from cmath import phase, rect

from calculations.bridge.layout import Layout
from calculations.render.figures.bridge.elevation import Elevation
from calculations.render.figures.bridge.groups import written
from calculations.render.figures.fonts import SMALL_SIZE, Font, Words
from calculations.render.figures.palette import INK
from calculations.render.figures.paper import THIN
from calculations.render.figures.picture import DIGITS
from calculations.render.figures.sketch import (
    DIMENSION_HEAD,
    GUIDE,
    SHORTEST_ARROWED,
    SLASH,
    head_motif,
)
from calculations.render.figures.svg import Svg
from calculations.worked.units import ANGLE, LENGTH, UnitSystem

FIGURES = Font(INK, SMALL_SIZE)
_ARC = 16
_DEEP_SAG = 44  # Its words then fit inside the chain's dip.


def dimensions(side: Elevation, layout: Layout, units: UnitSystem, span_level: float) -> str:
    svg = Svg()
    span, sag, bay = (
        LENGTH.show(each, units, DIGITS)
        for each in (layout.span, layout.sag, layout.hanger_spacing)
    )
    extent(svg, complex(side.left, span_level), complex(side.right, span_level))
    words = Words(f"span {span}: {layout.bays} bays of {bay}", FIGURES)
    svg.text(words, complex(side.middle, span_level - 14), "middle")

    svg.line(GUIDE, side.chain[0], side.chain[-1])
    top = complex(side.middle, side.height)
    if side.height - side.clearance > _DEEP_SAG:
        top -= 19j
        svg.text(Words(f"sag {sag}", FIGURES), top - 4j, "middle")
        _arrow(svg, top + 8j, top + 19j)
        _arrow(svg, top - 9j, complex(side.middle, side.clearance + 2))
    else:
        svg.text(Words(f"sag {sag}", FIGURES), top + 6j, "middle")
        extent(svg, complex(side.middle, side.clearance), top)

    foot = side.left - side.run
    slope = phase(side.chain[0] - foot)
    svg.polyline(THIN, [foot + rect(_ARC, slope * step / 8) for step in range(9)])
    angle = Words(ANGLE.show(layout.backstay_angle, units, DIGITS), FIGURES)
    svg.text(angle, complex(foot, -22), "start")
    return written(svg)


def extent(svg: Svg, start: complex, end: complex) -> None:
    """Rightward or upward."""
    svg.line(THIN, start, end)
    way = 1 if end.real > start.real else 1j
    for point, outward in ((start, -way), (end, way)):
        if abs(end - start) < SHORTEST_ARROWED:
            svg.stamp(THIN, point, SLASH)
        else:
            svg.stamp(DIMENSION_HEAD, point, head_motif(outward))


def _arrow(svg: Svg, tail: complex, tip: complex) -> None:
    svg.line(THIN, tail, tip)
    svg.stamp(DIMENSION_HEAD, tip, head_motif(1j if tip.imag > tail.imag else -1j))
