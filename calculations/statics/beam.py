"""A plank or cross-beam on two supports: from its loads to its greatest moment and shear."""

from calculations.statics.loads import Loads
from calculations.worked.keys import StepKey
from calculations.worked.pad import Line, Pad
from calculations.worked.quantity import Quantity
from calculations.worked.units import FORCE, MOMENT

ASSUMPTIONS = (
    "The beam rests on a support at each end, and its length is the span between them.",
    "A live weight stands all at the worst place, unless it is marked as spread. "
    "Every other load lies evenly along the span.",
)
_MOMENT = Line(StepKey.MOMENT, "M", MOMENT, "Greatest bending moment")
_SHEAR = Line(StepKey.SHEAR_FORCE, "V", FORCE, "Greatest shear force")


def work_beam(pad: Pad, loads: Loads, share: Quantity, load: Quantity) -> None:
    """`load` is all that this beam carries."""
    loads.caution_if_spread(pad)
    span, all_standing = pad.quantities[StepKey.LENGTH], loads.work_standing(pad)
    if all_standing is None:
        pad.work(_MOMENT, load * span / 8, why="A spread load bends it most at mid-span.")
        pad.work(_SHEAR, load / 2, why="Each support holds up half of a spread load.")
        return
    standing = pad.work(
        Line(StepKey.BEAM_STANDING, "P_stand", FORCE, "Standing load on this beam"),
        share * all_standing,
    )
    spread = pad.work(
        Line(StepKey.BEAM_SPREAD, "P_spread", FORCE, "Spread load on this beam"),
        load - standing,
        why="The rest lies evenly along the span.",
    )
    pad.remark(
        "standing_place",
        title="Where the standing load is",
        why="It bends the beam most at mid-span, and shears it most beside a support. "
        "Each is worked with the load there.",
    )
    pad.work(
        _MOMENT,
        spread * span / 8 + standing * span / 4,
        why="At mid-span, a load bends a beam twice as much as it does when spread.",
    )
    pad.work(
        _SHEAR,
        spread / 2 + standing,
        why="One support holds up half of the spread load, and all that stands beside it.",
    )
