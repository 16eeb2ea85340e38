"""Ontario's achievement levels."""

from decimal import Decimal

# The lowest and highest percentage of each level, in rising order.
BANDS = {
    "R": (0, 49),
    "1-": (50, 52),
    "1": (53, 56),
    "1+": (57, 59),
    "2-": (60, 62),
    "2": (63, 66),
    "2+": (67, 69),
    "3-": (70, 72),
    "3": (73, 76),
    "3+": (77, 79),
    "4-": (80, 86),
    "4": (87, 94),
    "4+": (95, 100),
}


def level_of(percent: Decimal) -> str:
    """A level is reached at the bottom of its band, so 79.6 is still 3+."""
    return next(level for level, (lowest, _) in reversed(BANDS.items()) if percent >= lowest)


def points_for(level: str, out_of: int) -> Decimal:
    """A level earns the middle of its band."""
    return Decimal(sum(BANDS[level]) * out_of) / 200


def spelled(level: str) -> str:
    return level.replace("-", "−")
