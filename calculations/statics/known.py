"""A member whose force was found in an earlier analysis."""

from calculations.statics.loads import Loads
from calculations.statics.subsystem import Subsystem
from calculations.worked.fields import FORCES, Group, QuantityField
from calculations.worked.keys import Action, StepKey
from calculations.worked.pad import Pad
from calculations.worked.quantity import Quantity
from calculations.worked.reader import InputReader

KNOWN_FORCE = QuantityField(
    "force", "Force in the member", FORCES, hint="Say in an assumption how you found it."
)


class Known(Subsystem):
    title = "A force I already know"
    groups = (Group("subsystem", (KNOWN_FORCE,)),)

    uses_loads = False
    adds_own_weight = False

    def __init__(self, table: InputReader) -> None:
        self.force = table.quantity(KNOWN_FORCE)._replace(path=StepKey.MEMBER_FORCE)

    def work_force(self, pad: Pad, loads: Loads, action: Action) -> Quantity:
        why = "It comes from an earlier analysis, so no load or own weight is added to it."
        return pad.given(self.force, "P", title="Force in the member", why=why)
