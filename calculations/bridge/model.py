"""A bridge before it is worked: its layout, and a design for each part."""

from collections.abc import Collection, Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property

from calculations.bridge.design import Design
from calculations.bridge.example import EXAMPLE_DESIGNS
from calculations.bridge.layout import Layout
from calculations.bridge.parts import BridgePart
from calculations.bridge.pieces import weight_of
from calculations.bridge.stock import Stock, stock_of
from calculations.timber import TestedValues
from calculations.worked.digits import USUAL_DIGITS
from calculations.worked.units import FORCE, UnitSystem


@dataclass(frozen=True)
class Bridge:
    layout: Layout
    designs: Mapping[BridgePart, Design]
    units: UnitSystem = UnitSystem.IMPERIAL
    tested: TestedValues = field(default_factory=dict)

    @property
    def stand_ins(self) -> frozenset[BridgePart]:
        """Parts with no design. The example's count in their place, for weight alone."""
        return frozenset(BridgePart).difference(self.designs)

    @property
    def designed(self) -> list[BridgePart]:
        return [part for part in BridgePart if part in self.designs]

    @cached_property
    def stocks(self) -> dict[BridgePart, Stock]:
        return {part: self._stock(part) for part in BridgePart}

    @cached_property
    def weights(self) -> dict[BridgePart, float]:
        """Of all the pieces of each part."""
        return {part: weight_of(self.layout, part, each) for part, each in self.stocks.items()}

    def without(self, parts: Collection[BridgePart]) -> "Bridge":
        kept = {part: design for part, design in self.designs.items() if part not in parts}
        return replace(self, designs=kept)

    def show_force(self, force: float) -> str:
        return FORCE.show(force, self.units, USUAL_DIGITS)

    def _stock(self, part: BridgePart) -> Stock:
        """The example's also serves for a design at fault, so that the others can be tried."""
        own = part in self.designs and stock_of(self.designs[part], self.units, self.tested)
        stock = own or stock_of(EXAMPLE_DESIGNS[part], self.units, self.tested)
        assert stock
        return stock
