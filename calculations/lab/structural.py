"""What the structural topics share: common fields, refusals by range, and their charts."""

from math import inf

from calculations.lab.topic import Chart
from calculations.strength.magnesium import ELASTIC_MODULUS, USUAL_YIELD
from calculations.strength.method import Curve
from calculations.worked.digits import format_number
from calculations.worked.expression import exceeds
from calculations.worked.fields import LENGTHS, STIFFNESSES, STRENGTHS, Field, QuantityField, Range
from calculations.worked.pad import Pad
from calculations.worked.quantity import Quantity
from calculations.worked.reader import InputReader
from calculations.worked.units import LENGTH, LINE_LOAD, NUMBER, Measure

LINE_LOADS = Range(LINE_LOAD, 0.001 * LINE_LOAD.imperial.size, 1e6 * LINE_LOAD.imperial.size)
SPAN = QuantityField("span", "Span", LENGTHS)
MODULUS = QuantityField("modulus", "Young’s modulus", STIFFNESSES, "Steel has 30,000,000 psi.")
POISSON = QuantityField(
    "poisson", "Poisson’s ratio", Range(NUMBER, 0, 0.5), "Magnesium: 0.34. Steel: 0.3."
)
YIELD = QuantityField("yield", "Compressive yield strength", STRENGTHS)
MAGNESIUM_ELASTICITY: dict[Field, str] = {
    MODULUS: f"{format_number(ELASTIC_MODULUS)} psi",
    POISSON: "0.34",
}
MAGNESIUM_YIELD: dict[Field, str] = {YIELD: f"{format_number(USUAL_YIELD)} psi"}


def state(
    table: InputReader, pad: Pad, field: QuantityField, symbol: str, why: str = ""
) -> Quantity:
    return pad.given(table.quantity(field), symbol, field.label, why)


def within(
    table: InputReader,
    field: QuantityField,
    ratio: Quantity,
    name: str,
    least: float,
    most: float = inf,
) -> Quantity:
    """The ratio, or no value and a refusal at the field if it is outside the formula's range."""
    if ratio.value is None or not (exceeds(least, ratio.value) or exceeds(ratio.value, most)):
        return ratio
    limits = (
        f"of {format_number(least)} or more"
        if most == inf
        else f"from {format_number(least)} to {format_number(most)}"
    )
    message = f"This method holds only for {name} {limits}. Yours is {format_number(ratio.value)}."
    table.refuse(field.key, message)
    return Quantity(ratio.expression, None)


def at_most(
    table: InputReader, field: QuantityField, amount: Quantity, limit: Quantity, name: str
) -> Quantity:
    """The amount, or no value while it is past a limit that another field sets."""
    if amount.value is not None and limit.value is not None:
        if not exceeds(amount.value, limit.value):
            return amount
        shown = table.report.show(limit.value, field.range.measure)
        table.refuse(field.key, f"This can be no more than {name}, {shown}.")
    return Quantity(amount.expression, None)


def draw(pad: Pad, topic: str, **data: Quantity | str) -> None:
    """Add the topic's chart, once all that it needs is known."""
    values = {key: each if isinstance(each, str) else each.value for key, each in data.items()}
    if None not in values.values():
        pad.figure("lab", topic=topic, **values)


def work_span_moment(
    pad: Pad, load: Quantity, span: Quantity, measure: Measure, title: str = "Bending moment"
) -> Quantity:
    why = "An even load on two supports bends it most at the middle."
    return pad.work("moment", "M", measure, load * span**2 / 8, title, why)


def along_span(
    title: str, axis: tuple[str, Measure], span: float, peak: float, limit: tuple[str, float]
) -> Chart:
    """Anything that follows the bending moment of an evenly loaded span, beside its limit."""
    name, level = limit
    return Chart(
        title,
        f"It rises from nothing at each end to a peak at the middle, which is "
        f"{'over' if exceeds(peak, level) else 'within'} the limit.",
        ("Distance from one end", LENGTH),
        axis,
        (0, span),
        1.3 * max(peak, level),
        [
            Curve(axis[0], lambda at: 4 * peak * at * (span - at) / span**2),
            Curve(name, lambda _: level),
        ],
        (span / 2, peak),
    )
