"""A member that takes a share of the load straight along its length."""

from calculations.statics.loads import Loads
from calculations.statics.subsystem import Subsystem, work_total_load
from calculations.worked.fields import SHARES, Group, QuantityField
from calculations.worked.pad import Pad
from calculations.worked.quantity import Quantity
from calculations.worked.reader import InputReader
from calculations.worked.units import FORCE

SHARE = QuantityField(
    "share",
    "Its share of the load",
    SHARES,
    hint="One of two equal posts takes 1/2, 0.5 or 50%.",
    when_blank="all of it",
)


class Direct(Subsystem):
    title = "A share of the load"
    groups = (Group("subsystem", (SHARE,)),)
    assumptions = ("The dead and live loads act along the member’s centre line.",)

    def __init__(self, table: InputReader) -> None:
        self.share = table.quantity(SHARE, 1)

    def work_force(
        self, pad: Pad, loads: Loads, own_weight: Quantity | None, action: str
    ) -> Quantity:
        load = work_total_load(pad, loads)
        force = pad.given(self.share, "s", "This member’s share") * load
        why = "The member carries its share of the total load"
        if own_weight:
            force, why = force + own_weight, f"{why}, and all of its own weight"
        return pad.work("member_force", "P", FORCE, force, "Force in the member", f"{why}.")
