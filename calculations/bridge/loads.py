"""What each part carries, as the rows of its problem."""

from collections.abc import Mapping
from typing import NamedTuple

from calculations.bridge.layout import Layout
from calculations.bridge.parts import BridgePart

Weights = Mapping[BridgePart, float]

_DECK = (BridgePart.PLANK, BridgePart.CROSS_BEAM)
_HUNG = (*_DECK, BridgePart.HANGER, BridgePart.CHAIN)


class Load(NamedTuple):
    label: str
    weight: float
    is_spread: bool = True
    part: BridgePart | None = None  # If it is what all of one part's pieces weigh.


def dead_loads(layout: Layout, part: BridgePart, weights: Weights) -> list[Load]:
    """A beam's are what rests on that one beam. Any other's are the whole bridge's."""
    if part is BridgePart.PLANK:
        return []
    if part is BridgePart.CROSS_BEAM:
        return [Load("One bay of deck planks", weights[BridgePart.PLANK] / layout.bays)]
    carried = _DECK if part is BridgePart.HANGER else _HUNG
    loads = [Load(each.plural.capitalize(), weights[each], part=each) for each in carried]
    return [*loads, Load("Hardware", layout.hardware)] if layout.hardware else loads


def live_loads(layout: Layout, part: BridgePart, plank_width: float) -> list[Load]:
    label, share = "Spread test load", 1.0
    if part is BridgePart.CROSS_BEAM:
        label, share = "One bay of the spread test load", 1 / layout.bays
    elif part is BridgePart.PLANK:
        # By its width and not by their number. Whole planks may come to more than the deck.
        across = min(plank_width / layout.deck_width, 1)
        label, share = "Its share of the spread test load", across / layout.bays
    loads = (
        Load(label, share * layout.spread_load),
        Load("Standing test load", layout.standing_load, is_spread=False),
    )
    return [each for each in loads if each.weight]
