"""How many pieces each part has, how long they are, and what they weigh."""

from collections import Counter
from math import ceil

from calculations.bridge.layout import Layout
from calculations.bridge.parts import BridgePart
from calculations.bridge.stock import Stock

_NOISE = 1e-9  # 900 mm over 150 mm is a hair over 6, once both are in inches.


def pieces_of(layout: Layout, part: BridgePart, stock: Stock) -> dict[float, int]:
    """How many of each length, the longest first."""
    chains = layout.chains
    match part:
        case BridgePart.PLANK:
            lengths, each = [layout.span], ceil(layout.deck_width / stock.width * (1 - _NOISE))
        case BridgePart.CROSS_BEAM:
            lengths, each = [layout.deck_width], layout.bays - 1
        case BridgePart.HANGER:
            lengths, each = layout.hanger_lengths, chains
        case BridgePart.CHAIN:
            lengths, each = layout.link_lengths, chains
        case BridgePart.BACKSTAY:
            lengths, each = [layout.backstay_length], 2 * chains
        case BridgePart.TOWER:
            lengths, each = [layout.tower_height], 2 * chains * layout.posts
    counts = Counter(sorted(lengths, reverse=True))
    return {length: count * each for length, count in counts.items()}


def weight_of(layout: Layout, part: BridgePart, stock: Stock) -> float:
    pieces = pieces_of(layout, part, stock)
    return stock.weight_of(sum(length * count for length, count in pieces.items()))
