"""The pad that a topic writes on. It reads the topic's fields as they are needed."""

from math import inf

from calculations.worked.digits import format_number
from calculations.worked.expression import exceeds
from calculations.worked.fields import QuantityField
from calculations.worked.pad import Pad
from calculations.worked.quantity import Quantity
from calculations.worked.reader import InputReader


class LabPad(Pad):
    def __init__(self, reader: InputReader) -> None:
        super().__init__()
        self.reader, self.report = reader, reader.report

    def ask(
        self, field: QuantityField, symbol: str, why: str = "", default: float | None = None
    ) -> Quantity:
        return self.given(self.reader.quantity(field, default), symbol, why=why)

    def within(
        self, field: QuantityField, ratio: Quantity, name: str, low: float, high: float = inf
    ) -> Quantity:
        """The ratio, or no value and a refusal at the field if it is out of the formula's range."""
        if ratio.value is None or not (exceeds(low, ratio.value) or exceeds(ratio.value, high)):
            return ratio
        start, yours = format_number(low), format_number(ratio.value)
        limits = f"of {start} or more" if high == inf else f"from {start} to {format_number(high)}"
        message = f"This method holds only for {name} {limits}. Yours is {yours}."
        self.reader.refuse(field.key, message)
        return ratio.withheld()

    def ask_up_to(self, field: QuantityField, symbol: str, limit: Quantity, name: str) -> Quantity:
        """Ask for a field, which has no value while it is past a limit that another sets."""
        quantity = self.ask(field, symbol)
        if quantity.value is not None and limit.value is not None:
            if not exceeds(quantity.value, limit.value):
                return quantity
            shown = self.report.show(limit.value, field.range.measure)
            self.reader.refuse(field.key, f"This can be no more than {name}, {shown}.")
        return quantity.withheld()

    def chart(self, topic: str, **data: Quantity | str) -> None:
        """Add the topic's figure, once all that it needs is known."""
        values = {key: each if isinstance(each, str) else each.value for key, each in data.items()}
        if None not in values.values():
            self.figure("lab", topic=topic, **values)
