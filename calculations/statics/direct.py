"""A member that takes a share of the load straight along its length."""

from calculations.statics.loads import Loads
from calculations.statics.subsystem import Subsystem, work_member_force
from calculations.worked.fields import SHARES, Group, QuantityField
from calculations.worked.keys import Action
from calculations.worked.pad import Pad
from calculations.worked.quantity import Quantity
from calculations.worked.reader import InputReader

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

    def work_force(self, pad: Pad, loads: Loads, action: Action) -> Quantity:
        load = loads.work_total(pad)
        force = pad.given(self.share, "s", title="This member’s share") * load
        also = ", and all of its own weight" if loads.own_weight else ""
        why = f"The member carries its share of the total load{also}."
        return work_member_force(pad, loads.with_own_weight(force), why=why)
