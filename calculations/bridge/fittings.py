"""The side pieces and bolts between the towers. Only the hardware allows for their weight."""

from collections.abc import Collection
from math import pi
from typing import NamedTuple

from calculations.bridge.cutting import side_pieces
from calculations.bridge.members import WorkedPart
from calculations.bridge.model import Bridge
from calculations.bridge.parts import BridgePart
from calculations.strength.metal import STEEL_DENSITY, WATER
from calculations.worked.digits import last_place
from calculations.worked.expression import exceeds
from calculations.worked.limits import rounded_down
from calculations.worked.units import FORCE

DIGITS = 3
_BEYOND_THE_WOOD = 6  # A head, a nut and two washers weigh about as many diameters of shank.
_TOLERANCE = 0.02  # Of the load factor.


class Shortfall(NamedTuple):
    """The bridge with enough hardware, where that makes a difference."""

    hardware: float
    load_factor: float
    weakest: BridgePart


def weight_of_fittings(bridge: Bridge, parts: Collection[WorkedPart]) -> float:
    """An estimate, rounded up to a figure that can be given as the hardware."""
    hung = [each for each in parts if each.part is not BridgePart.BACKSTAY]
    sides = side_pieces(bridge.layout, hung)
    weight = sum(cut.stock.weight_of(cut.pieces * cut.length) for cut in sides)
    weight += sum(map(_weight_of_bolts, hung))
    if not weight:
        return 0
    size = FORCE.unit(bridge.units).size
    figure = rounded_down(weight / size, DIGITS)
    return size * (figure + last_place(figure, DIGITS))


def _weight_of_bolts(tie: WorkedPart) -> float:
    if tie.ends is None:
        return 0
    length = tie.bolted_thickness + _BEYOND_THE_WOOD * tie.ends.diameter
    return tie.bolts * STEEL_DENSITY * WATER * pi / 4 * tie.ends.diameter**2 * length


def shortfall_of(bridge: Bridge, parts: Collection[WorkedPart], weight: float) -> Shortfall | None:
    """For fittings of this weight."""
    if not exceeds(weight, bridge.layout.hardware):
        return None
    given = min(each.load_factor for each in parts)
    heavier = (each.with_more_hardware(weight - bridge.layout.hardware) for each in parts)
    weakest = min(heavier, key=lambda each: each.load_factor)
    then = weakest.load_factor
    if then < (1 - _TOLERANCE) * given or exceeds(1, then) != exceeds(1, given):
        return Shortfall(weight, then, weakest.part)
    return None
