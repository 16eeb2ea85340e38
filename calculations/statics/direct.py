"""A member that takes a share of the load: along its length, or across it as a beam."""

from calculations.statics import beam
from calculations.statics.loads import Loads
from calculations.statics.subsystem import Subsystem, work_member_force
from calculations.worked.fields import SHARES, Group, QuantityField
from calculations.worked.keys import Action, StepKey
from calculations.worked.pad import Line, Pad
from calculations.worked.quantity import Quantity
from calculations.worked.reader import InputReader
from calculations.worked.units import FORCE

SHARE = QuantityField(
    "share",
    "Its share of the load",
    SHARES,
    hint="One of two equal members takes 1/2, 0.5 or 50%.",
    when_blank="all of it",
)


class Direct(Subsystem):
    title = "A share of the load"
    groups = (Group("subsystem", (SHARE,)),)
    takes_beams = True
    standing_when = (("member.action", (Action.BENDING,)),)
    assumptions = ("The dead and live loads act along the member’s centre line.",)

    def __init__(self, table: InputReader) -> None:
        self.share = table.quantity(SHARE, 1)

    def assumptions_for(self, action: Action) -> tuple[str, ...]:
        return beam.ASSUMPTIONS if action is Action.BENDING else self.assumptions

    def work_force(self, pad: Pad, loads: Loads, action: Action) -> Quantity:
        load = loads.work_total(pad)
        share = pad.given(self.share, "s", title="This member’s share")
        if share.value != 1 and loads.live_rows:
            pad.unchecked(
                "More than its share. A person who stands right over this member puts their "
                "whole weight on it."
            )
        force = loads.with_own_weight(share * load)
        also = ", and all of its own weight" if loads.own_weight else ""
        why = f"The member carries its share of the total load{also}."
        if action is not Action.BENDING:
            return work_member_force(pad, force, why=why)
        force = pad.work(Line(StepKey.MEMBER_FORCE, "P", FORCE, "Load on the beam"), force, why=why)
        beam.work_beam(pad, loads, share, force)
        return force
