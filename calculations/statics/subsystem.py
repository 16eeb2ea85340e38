"""What a sub-system provides: the way from the loads to the force in one of its members."""

from abc import ABC, abstractmethod
from typing import ClassVar

from calculations.statics.loads import Loads
from calculations.worked.fields import Group
from calculations.worked.pad import Pad
from calculations.worked.quantity import Quantity
from calculations.worked.table import Table
from calculations.worked.units import FORCE


class Subsystem(ABC):
    title: ClassVar[str]
    summary: ClassVar[str]
    groups: ClassVar[tuple[Group, ...]]

    uses_loads = True
    adds_own_weight = True

    @abstractmethod
    def __init__(self, table: Table) -> None:
        """Read the `[subsystem]` table."""

    @abstractmethod
    def work_force(self, pad: Pad, loads: Loads, own_weight: Quantity | None) -> Quantity:
        """Work the step `member_force`, a magnitude."""


def work_total_load(pad: Pad, loads: Loads) -> Quantity:
    # With nothing listed the force is unknown. Calling it zero would pass any member.
    load = loads.dead + loads.live
    if not loads.rows:
        load = Quantity(load.expression, None)
    return pad.work(
        "total_load", "W", FORCE, load, "Total load", "Both kinds of load act at the same time."
    )
