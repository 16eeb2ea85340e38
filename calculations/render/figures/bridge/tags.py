"""Each part's label: its name, how much of its strength is used, and a meter."""

from calculations.bridge.parts import BridgePart
from calculations.render.figures.bridge.gauges import BROKEN, Gauge
from calculations.render.figures.bridge.groups import PAINT, part_group, slot, written
from calculations.render.figures.fonts import BOLD, NOTE, SMALL_SIZE, Font, Words
from calculations.render.figures.palette import (
    ACCENT,
    FAINT_INK,
    GHOST,
    GREY,
    HIGHLIGHT,
    INK,
    WHITE,
)
from calculations.render.figures.svg import Layer, Pen, Svg, fill, motif, stroke

WIDTH, HEIGHT, FLAG_HEIGHT = 84, 46, 17
_PLAIN_HEIGHT, _NOTED_HEIGHT = 24, 38  # With only a name, and with a few words under it.
_METER, _METER_HEIGHT, _ROUNDING = 68, 5, 4
_NAME, _NUMBER = Font(INK, SMALL_SIZE), Font(INK, 17, is_bold=True)
_LONG_NUMBER = 7  # Characters, as in 100.001%.
_FLAG = Font(WHITE, SMALL_SIZE, is_bold=True)
_LEADER = Pen(Layer.LINE, stroke(INK, 0.8))
_SPOT = Pen(Layer.JOINT, stroke(WHITE, 6.6, is_round=True), stroke(INK, 4.6, is_round=True))
_BURST = Pen(Layer.JOINT, fill(HIGHLIGHT, BROKEN, 1.3))
_POINTS = [(7 if i % 2 else 16 - i % 3) * 1j ** (i / 5) for i in range(20)]
_STAR = motif([*_POINTS, _POINTS[0]])


def tag(part: BridgePart, gauge: Gauge, foot: complex, spot: complex, flag: str) -> str:
    """`foot` is the middle of the edge that faces the bridge."""
    has_meter = gauge.utilisation is not None or gauge.fails_outright
    height = HEIGHT if has_meter else _NOTED_HEIGHT if gauge.words else _PLAIN_HEIGHT
    is_above = foot.imag > 0
    top = foot + height * 1j if is_above else foot
    pointer, burst = Svg(), Svg()
    pointer.line(_LEADER, foot, spot)
    pointer.dot(_SPOT, spot)
    content = written(pointer)
    if has_meter:
        burst.stamp(_BURST, spot, _STAR)
        content += slot("burst", written(burst), is_shown=has_burst(gauge))
    if flag:
        content += slot("flag", _flag(top, flag, is_above))
    edge = stroke(GREY, 0.9) if gauge.is_designed else stroke(FAINT_INK, 0.9, 3.2, 2.4)
    content += _box(top, WIDTH, height, f"{fill(WHITE)} {edge}")
    if has_meter:
        content += _text(part.label, _NAME, top - 14.5j) + _reading(top, gauge)
    else:
        content += _text(part.label, BOLD, top - 16.5j) + _text(gauge.words, NOTE, top - 31.5j)
    return part_group(part, gauge, content)


def has_burst(gauge: Gauge) -> bool:
    return gauge.is_used_up or gauge.has_failed


def meter_width(gauge: Gauge) -> int:
    """In the tenths that the drawing is written in."""
    return round(10 * _METER * gauge.share)


def number_of(gauge: Gauge) -> str:
    """A number that needs many digits to differ from 100% would not fit."""
    if len(gauge.words) <= _LONG_NUMBER:
        return gauge.words
    return ">100%" if gauge.has_failed else "<100%"


def _reading(top: complex, gauge: Gauge) -> str:
    meter = top - (HEIGHT - _METER_HEIGHT - 3.5) * 1j
    bar = f'{_corner(meter, _METER)} width="{meter_width(gauge)}" height="{10 * _METER_HEIGHT}"'
    return (
        slot("number", _text(number_of(gauge), _NUMBER, top - 33.5j))
        + _box(meter, _METER, _METER_HEIGHT, fill(GHOST), rounding=0)
        + slot("meter", f"<rect {bar} {fill(PAINT, INK, 0.5)}/>")
    )


def _flag(top: complex, words: str, is_above: bool) -> str:
    """A frame round the label, which is deeper on the side away from the bridge."""
    frame = top + (FLAG_HEIGHT if is_above else 1.5) * 1j
    baseline = top + (4.5 if is_above else -HEIGHT - 12.5) * 1j
    box = _box(frame, WIDTH + 3, HEIGHT + FLAG_HEIGHT + 1.5, fill(ACCENT), _ROUNDING + 1.5)
    return box + _text(words, _FLAG, baseline)


def _box(top: complex, width: float, height: float, coat: str, rounding: float = _ROUNDING) -> str:
    size = f'width="{10 * width:.0f}" height="{10 * height:.0f}" rx="{10 * rounding:.0f}"'
    return f"<rect {_corner(top, width)} {size} {coat}/>"


def _corner(top: complex, width: float) -> str:
    return f'x="{10 * (top.real - width / 2):.0f}" y="{-10 * top.imag:.0f}"'


def _text(words: str, font: Font, at: complex) -> str:
    svg = Svg()
    if words:
        svg.text(Words(words, font), at, "middle")
    return svg.texts()
