"""The groups that the drawing is made of, which a page can find and recolour."""

from calculations.bridge.parts import BridgePart
from calculations.render.figures.bridge.gauges import Gauge
from calculations.render.figures.svg import OF_PATHS, Svg

PAINT = "currentColor"  # A part's colour stands once on its group, so the slider sets only that.


def written(svg: Svg) -> str:
    paths = svg.paths()
    return (f"<g {OF_PATHS}>{paths}</g>" if paths else "") + svg.texts()


def part_group(part: BridgePart, gauge: Gauge, content: str) -> str:
    return f'<g data-bridge-part="{part}" color="{gauge.colour}">{content}</g>'


def slot(name: str, content: str, *, is_shown: bool = True) -> str:
    """Something that the slider changes."""
    hidden = "" if is_shown else ' display="none"'
    return f'<g data-slot="{name}"{hidden}>{content}</g>'
