"""How a part stands, and the colour and the words that show it."""

from itertools import pairwise
from math import isclose
from typing import NamedTuple

from calculations.bridge.parts import BridgePart
from calculations.bridge.whole import WorkedBridge
from calculations.render.figures.palette import DARK_WOOD, WHITE
from calculations.worked.digits import digits_to_tell_apart, format_number

# From unloaded to used up. Each is darker than the last, so the order survives a photocopier.
RAMP = ((0.0, "#f7ecd2"), (0.55, "#f6cf6b"), (0.82, "#ee8f3a"), (1.0, "#cf3a1f"))
BROKEN = "#9c1c12"
_MAX_PERCENT = 999


class Gauge(NamedTuple):
    """With no utilisation, a part is designed and nothing is told of how it does."""

    utilisation: float | None = None
    fails_outright: bool = False  # Whatever its load, as when it is too slender.
    is_designed: bool = True

    @property
    def is_used_up(self) -> bool:
        """Exactly, but for the last digits of the search for the load factor."""
        return self.utilisation is not None and isclose(self.utilisation, 1, rel_tol=1e-6)

    @property
    def has_failed(self) -> bool:
        return self.fails_outright or ((self.utilisation or 0) > 1 and not self.is_used_up)

    @property
    def share(self) -> float:
        """Of its meter."""
        return 1 if self.has_failed else min(self.utilisation or 0, 1)

    @property
    def words(self) -> str:
        if not self.is_designed:
            return "not checked"
        if self.fails_outright:
            return "fails"
        if self.utilisation is None:
            return ""
        percent = 100 * self.utilisation
        if percent > _MAX_PERCENT:
            return f"{_MAX_PERCENT}%+"
        if round(percent) != 100 or self.is_used_up:
            return f"{round(percent)}%"
        return format_number(percent, digits_to_tell_apart(percent, 100, 3)) + "%"

    @property
    def colour(self) -> str:
        if not self.is_designed:
            return WHITE
        if self.has_failed:
            return BROKEN
        return DARK_WOOD if self.utilisation is None else shade(self.share)


DESIGNED, UNDESIGNED, FAILS = Gauge(), Gauge(is_designed=False), Gauge(fails_outright=True)


def gauges_of(worked: WorkedBridge, factor: float | None = None) -> dict[BridgePart, Gauge]:
    """Under a multiple of the test loads, or else as its sheets were worked."""
    gauges = dict.fromkeys(BridgePart, UNDESIGNED)
    for part, each in worked.parts.items():
        used = each.utilisation if factor is None else each.utilisation_at(factor)
        gauges[part] = FAILS if used is None else Gauge(used)
    return gauges


def shade(share: float) -> str:
    (low, pale), (high, dark) = next(pair for pair in pairwise(RAMP) if share <= pair[1][0])
    along = (share - low) / (high - low)
    pairs = zip(bytes.fromhex(pale[1:]), bytes.fromhex(dark[1:]), strict=True)
    return "#" + bytes(round(a + (b - a) * along) for a, b in pairs).hex()
