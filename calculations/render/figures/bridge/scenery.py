"""The strait, and the stone that the bridge stands on. None of it is checked, or to scale."""

from calculations.render.figures.bridge.elevation import PLANK_DEPTH, Elevation
from calculations.render.figures.bridge.groups import written
from calculations.render.figures.palette import EARTH, FAINT_INK, GREY, RULE, WHITE
from calculations.render.figures.svg import Layer, Pen, Svg, fill, stroke

SKY = "#e9f2fb"
_SKY = Pen(Layer.TINT, fill(SKY))
_CLOUD = Pen(Layer.GUIDE, stroke(WHITE, 9, is_round=True))
_FAR_HILLS, _NEAR_HILLS = Pen(Layer.GUIDE, fill("#dae7f1")), Pen(Layer.HALO, fill("#d5e3d6"))
_WATER = Pen(Layer.BODY, fill("#b9d6ee"))
_RIPPLE = Pen(Layer.LINE, stroke("#e4f0fa", 1.4, is_round=True))
_BANK = Pen(Layer.MARK, fill("#bfd2ab"))
_STONE = Pen(Layer.TINT, fill(EARTH, GREY, 0.9))
_COURSE = Pen(Layer.GUIDE, stroke("#cfc8b6", 0.7))
_COPING = Pen(Layer.BODY, fill("#dad3c1", GREY, 0.9))
_ANCHORAGE = Pen(Layer.BODY, fill(RULE, FAINT_INK, 0.9))

_WATER_DEPTH = 30
_PIER, _ARCH, _LEG = 11, 20, 8  # Half a pier's top, an arch's opening, and the stone between two.
_SPRING = 38  # How far down an arch begins to curve.
_COURSE_DEPTH = 9
# Across, as shares of the width, and then up.
_CLOUDS = ((0.015, 1.0), (0.35, 0.74), (0.56, 0.62), (0.925, 0.9))
_FAR_RIDGE = (0.75, 0.95, 0.7, 0.45, 0.62, 0.4, 0.66, 0.9, 0.8)
_NEAR_RIDGE = (0.7, 0.5, 0.2, 0.05, 0, 0.02, 0.22, 0.42, 0.66)
_RIPPLES = ((0.27, 8, 22), (0.35, 21, 14), (0.46, 6, 12), (0.53, 24, 24), (0.66, 9, 18))


def scenery(side: Elevation, bottom: int, top: int) -> str:
    land, stone = Svg(), Svg()
    width, shore = side.width, bottom + _WATER_DEPTH
    land.box(_SKY, bottom * 1j, complex(width, top))
    for across, up in _CLOUDS:
        at = complex(across * width, up * side.height)
        land.line(_CLOUD, at, at + 34)
        land.line(_CLOUD, at + 11 + 5j, at + 21 + 5j)
    for pen, ridge in ((_FAR_HILLS, _FAR_RIDGE), (_NEAR_HILLS, _NEAR_RIDGE)):
        _hills(land, pen, [shore * (1 - 0.8 * each) for each in ridge], width, shore)
    land.box(_WATER, bottom * 1j, complex(width, shore))
    for across, down, length in _RIPPLES:
        start = complex(across * width, shore - down)
        land.line(_RIPPLE, start, start + length)
    for edge, way in ((0, 1), (width, -1)):
        _bank(land, edge, way, side.left, shore, bottom)
        _viaduct(stone, edge, way, side, bottom)
    return written(land) + written(stone)


def anchorages(side: Elevation) -> str:
    svg = Svg()
    for foot, way in ((side.left - side.run, 1), (side.right + side.run, -1)):
        corners = ((-11, -PLANK_DEPTH), (-11, 6), (-1, 6), (7, -PLANK_DEPTH))
        svg.polygon(_ANCHORAGE, [complex(foot + way * x, y) for x, y in corners])
    return written(svg)


def _hills(svg: Svg, pen: Pen, levels: list[float], width: int, shore: float) -> None:
    step = width / (len(levels) - 1)
    points = [shore * 1j, levels[0] * 1j, levels[0] * 1j]
    for index in range(1, len(levels)):
        before, level, half_way = levels[index - 1], levels[index], (index - 0.5) * step
        points += [half_way + before * 1j, half_way + level * 1j, index * step + level * 1j]
    svg.curve(pen, shore * 1j, [*points, *[complex(width, shore)] * 3])


def _bank(svg: Svg, edge: int, way: int, tower: float, shore: float, bottom: int) -> None:
    def at(across: float, up: float) -> complex:
        return complex(edge + way * across, up)

    slope = [at(0.6 * tower, shore + 14), at(tower + 14, shore - 4), at(tower + 38, bottom)]
    svg.curve(_BANK, at(0, shore + 14), [*slope, *[at(0, bottom)] * 3])


def _viaduct(svg: Svg, edge: int, way: int, side: Elevation, foot: float) -> None:
    """A pier under the tower, and as many arches behind it as there is room for."""

    def at(across: float, up: float) -> complex:
        return complex(edge + way * across, up)

    tower, top = side.left, -PLANK_DEPTH
    outline = [at(0, top), at(tower + _PIER, top), at(tower + _PIER + 5, foot)]
    near = tower - _PIER - 3
    while near - _ARCH > _LEG / 2:
        centre, radius = near - _ARCH / 2, _ARCH / 2
        arch = [centre + radius * 1j ** (step / 5) - _SPRING * 1j for step in range(11)]
        outline += [at(near, foot), *(at(each.real, each.imag) for each in arch)]
        outline.append(at(near - _ARCH, foot))
        near -= _ARCH + _LEG
    svg.polygon(_STONE, [*outline, at(0, foot)])
    for course, level in enumerate(range(round(top) - 14, round(foot) + 4, -_COURSE_DEPTH)):
        svg.line(_COURSE, at(tower - _PIER, level), at(tower + _PIER, level))
        joint = at(tower + (4 if course % 2 else -4), level)
        svg.line(_COURSE, joint, joint + _COURSE_DEPTH * 1j)
    svg.box(_COPING, at(0, top), at(tower + _PIER + 2, top - 5))
