"""A member that takes a share of the load: along its length, or across it as a beam."""

from calculations.statics import beam
from calculations.statics.loads import Loads
from calculations.statics.subsystem import Subsystem, work_member_force
from calculations.worked.fields import SHARES, Group, QuantityField, Range
from calculations.worked.keys import Action, StepKey
from calculations.worked.pad import Line, Pad
from calculations.worked.quantity import Quantity
from calculations.worked.reader import InputReader
from calculations.worked.shares import read_share
from calculations.worked.units import FORCE, NUMBER

SHARED_BY = QuantityField(
    "shared_by",
    "How many members share this load?",
    Range(NUMBER, 1, 1000, whole=True),
    hint="Count this one too. For a deck on four posts, type 4.",
    when_blank="1",
)
SHARE = QuantityField(
    "share",
    "Its share of the load",
    SHARES,
    hint="In place of the number of members: the part that this one takes, such as 2/3 or 60%.",
    when_blank="an equal share",
)


class Direct(Subsystem):
    title = "A share of the load"
    groups = (
        Group("subsystem", (SHARED_BY,)),
        Group("subsystem", (SHARE,), "If they do not share it equally"),
    )
    takes_beams = True
    standing_when = (("member.action", (Action.BENDING,)),)
    assumptions = ("The dead and live loads act along the member’s centre line.",)

    def __init__(self, table: InputReader) -> None:
        self.share = read_share(table, SHARED_BY, SHARE)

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


def share_in(subsystem: Subsystem) -> float:
    """Of the listed loads, the part that its statics start from. Others divide the whole."""
    return (subsystem.share.value or 0) if isinstance(subsystem, Direct) else 1
