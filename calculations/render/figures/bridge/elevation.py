"""Where each member lies, seen from the side. The top of the deck is level with the origin."""

from math import floor, log10, radians, tan

from calculations.bridge.layout import Layout
from calculations.bridge.parts import BridgePart

Line = list[complex]

PLANK_DEPTH = 4.5
_MARGIN, _LEAST_SIDE = 16, 46  # From the edge to an anchorage, and to a tower.
_RUNS = 0.05, 0.25  # Of the span. A backstay would otherwise hide in its tower, or fill the page.
_ROUND_NUMBERS = (1, 1.5, 2, 2.5, 3, 4, 5, 6, 8)


class Elevation:
    """Heights are stretched by a round number, so that the towers nearly fill `room`."""

    def __init__(self, layout: Layout, width: int, room: int) -> None:
        self.width, self.middle = width, width / 2
        true_run = layout.tower_height / tan(radians(layout.backstay_angle)) / layout.span
        run = min(max(true_run, _RUNS[0]), _RUNS[1])
        self.has_true_backstays = run == true_run
        span = min((width - 2 * _MARGIN) / (1 + 2 * run), width - 2 * _LEAST_SIDE)
        self.left, self.right = self.middle - span / 2, self.middle + span / 2
        self.run, self.bay = run * span, span / layout.bays
        scale = span / layout.span
        self.stretch = _round_down(room / (layout.tower_height * scale))
        scale *= self.stretch
        self.height, self.clearance = layout.tower_height * scale, layout.clearance * scale
        self.chain = [
            complex(self.left + index * self.bay, height * scale)
            for index, height in enumerate(layout.chain_heights)
        ]

    def breadth(self, part: BridgePart) -> float:
        """Those that repeat grow thinner as they crowd."""
        return {
            BridgePart.PLANK: PLANK_DEPTH,
            BridgePart.CROSS_BEAM: min(7, 0.55 * self.bay),
            BridgePart.HANGER: min(2.6, 0.25 * self.bay),
            BridgePart.CHAIN: 4,
            BridgePart.BACKSTAY: 4,
            BridgePart.TOWER: 9,
        }[part]

    def lines(self, part: BridgePart) -> list[Line]:
        """Along the middle of each piece."""
        first, *stations, last = self.chain
        under = -PLANK_DEPTH * 1j
        match part:
            case BridgePart.PLANK:
                return [[self.left + under / 2, self.right + under / 2]]
            case BridgePart.CROSS_BEAM:
                return [[at.real + under, at.real + under - 8j] for at in stations]
            case BridgePart.HANGER:
                return [[at, at.real + under] for at in stations]
            case BridgePart.CHAIN:
                return [self.chain]
            case BridgePart.BACKSTAY:
                return [[first, self.left - self.run], [last, self.right + self.run]]
            case BridgePart.TOWER:
                return [[top, top.real + under] for top in (first, last)]

    def spot(self, part: BridgePart, near: float) -> complex:
        """Where to point at a part, from a label that is `near` across."""
        match part:
            case BridgePart.PLANK:
                links = self._between_stations()
                return complex(_nearest(links, near).real, -PLANK_DEPTH / 2)
            case BridgePart.CHAIN:
                return _nearest(self._between_stations(), near)
            case _:
                along = _ALONG[part]
                return _nearest([a + (b - a) * along for a, b in self.lines(part)], near)

    def _between_stations(self) -> list[complex]:
        return [(a + b) / 2 for a, b in zip(self.chain, self.chain[1:], strict=False)]


_ALONG = {
    BridgePart.CROSS_BEAM: 0.6,
    BridgePart.HANGER: 0.4,
    BridgePart.BACKSTAY: 0.45,
    BridgePart.TOWER: 0.25,
}


def _nearest(points: list[complex], across: float) -> complex:
    return min(points, key=lambda point: abs(point.real - across))


def _round_down(factor: float) -> float:
    power = 10.0 ** floor(log10(factor))
    return power * max((each for each in _ROUND_NUMBERS if each * power <= factor), default=1)
