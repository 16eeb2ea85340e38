"""What the structural topics share: common fields, and an evenly loaded span."""

from calculations.lab.topic import Chart
from calculations.strength.magnesium import ELASTIC_MODULUS, USUAL_YIELD
from calculations.worked.curves import Curve, X
from calculations.worked.digits import format_number
from calculations.worked.expression import exceeds
from calculations.worked.fields import (
    LENGTHS,
    SAFETY_FACTORS,
    STIFFNESSES,
    STRENGTHS,
    Field,
    QuantityField,
    Range,
)
from calculations.worked.pad import Line, Pad
from calculations.worked.quantity import Quantity
from calculations.worked.units import LENGTH, LINE_LOAD, NUMBER, Measure

LINE_LOADS = Range(LINE_LOAD, 0.001 * LINE_LOAD.imperial.size, 1e6 * LINE_LOAD.imperial.size)
SPAN = QuantityField("span", "Span", LENGTHS)
MODULUS = QuantityField("modulus", "Young’s modulus", STIFFNESSES, "Steel has 30,000,000 psi.")
POISSON = QuantityField(
    "poisson", "Poisson’s ratio", Range(NUMBER, 0, 0.5), "Magnesium: 0.34. Steel: 0.3."
)
SAFETY_FACTOR = QuantityField("safety_factor", "Safety factor", SAFETY_FACTORS)
YIELD = QuantityField("yield", "Compressive yield strength", STRENGTHS)
MAGNESIUM_ELASTICITY: dict[Field, str] = {
    MODULUS: f"{format_number(ELASTIC_MODULUS)} psi",
    POISSON: "0.34",
}
MAGNESIUM_YIELD: dict[Field, str] = {YIELD: f"{format_number(USUAL_YIELD)} psi"}


def span_moment(load: Quantity, span: Quantity) -> Quantity:
    return load * span**2 / 8


def work_span_moment(
    pad: Pad, load: Quantity, span: Quantity, measure: Measure, title: str = "Bending moment"
) -> Quantity:
    why = "An even load on two supports bends it most at the middle."
    return pad.work(Line("moment", "M", measure, title), span_moment(load, span), why=why)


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
            Curve(axis[0], 4 * peak * X * (span - X) / span**2),
            Curve(name, level),
        ],
        (span / 2, peak),
    )
