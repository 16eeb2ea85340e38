"""A made-up photo for the demo: half of a chain, as a free body on squared paper."""

from io import BytesIO
from math import atan2, cos, sin

from PIL import Image, ImageDraw, ImageFont

CAPTION = "Free-body diagram of half a chain, cut at its lowest point"
_PAPER, _GRID, _PENCIL, _PEN = "#fbf9f1", "#d5e2ee", "#3c3f46", "#1d3f9e"
_WIDTH, _HEIGHT, _SQUARE = 2000, 1400, 50  # Twice the size that is kept, to smooth the lines.
_LOW, _TOP = (450, 800), (1550, 300)  # The chain's two ends.
Point = tuple[float, float]


def chain_sketch() -> bytes:
    """A PNG. It has symbols and no numbers, so it is true of any bridge."""
    paper = Image.new("RGB", (_WIDTH, _HEIGHT), _PAPER)
    pad = ImageDraw.Draw(paper)
    for at in range(0, _WIDTH, _SQUARE):
        pad.line([(at, 0), (at, _HEIGHT)], _GRID, 2)
        pad.line([(0, at), (_WIDTH, at)], _GRID, 2)
    (left, low), (right, top) = _LOW, _TOP
    middle = (left + right) / 2
    pad.line([_on_chain(step / 40) for step in range(41)], _PENCIL, 12, "curve")
    pad.line([_LOW, (right, low), _TOP], _PENCIL, 3)
    _arrow(pad, _LOW, (left - 250, low))
    _arrow(pad, _TOP, (right + 250, top))
    _arrow(pad, _TOP, (right, top - 200))
    _arrow(pad, _on_chain(0.5), (middle, low + 170))
    font = ImageFont.load_default(64)
    for place, words in (
        ((100, 130), "Half of one chain"),
        ((left - 250, low - 70), "H"),
        ((right + 280, top), "H"),
        ((right + 40, top - 170), "V"),
        ((middle + 40, low + 140), "W/2"),
        ((right + 30, (low + top) / 2), "sag, d"),
        ((middle + 230, low + 50), "L/4"),
        ((100, 1130), "Up and down:  V = W/2"),
        ((100, 1250), "Moments about the top:  H d = (W/2)(L/4),  so  H = W L / (8 d)"),
    ):
        pad.text(place, words, _PENCIL, font, "lm")
    file = BytesIO()
    paper.reduce(2).save(file, "PNG")
    return file.getvalue()


def _on_chain(along: float) -> Point:
    return _LOW[0] + (_TOP[0] - _LOW[0]) * along, _LOW[1] + (_TOP[1] - _LOW[1]) * along**2


def _arrow(pad: ImageDraw.ImageDraw, tail: Point, tip: Point) -> None:
    back = atan2(tail[1] - tip[1], tail[0] - tip[0])
    first, last = ((tip[0] + 45 * cos(back + a), tip[1] + 45 * sin(back + a)) for a in (-0.4, 0.4))
    pad.line([tail, tip], _PEN, 8)
    pad.line([first, tip, last], _PEN, 8, "curve")
