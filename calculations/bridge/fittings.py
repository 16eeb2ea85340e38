"""What the side pieces and bolts of a tie's joints weigh."""

from collections.abc import Collection
from math import pi

from calculations.bridge.cutting import side_pieces
from calculations.bridge.members import WorkedPart
from calculations.bridge.model import Bridge
from calculations.strength.metal import STEEL_DENSITY, WATER
from calculations.worked.digits import last_place
from calculations.worked.limits import rounded_down
from calculations.worked.units import FORCE

DIGITS = 3
_BEYOND_THE_WOOD = 6  # A head, a nut and two washers weigh about as many diameters of shank.


def weight_of_fittings(bridge: Bridge, parts: Collection[WorkedPart]) -> float:
    """An estimate, rounded up to a figure that can be given as the hardware."""
    sides = side_pieces(bridge.layout, parts)
    weight = sum(cut.stock.weight_of(cut.pieces * cut.length) for cut in sides)
    weight += sum(map(_weight_of_bolts, parts))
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
