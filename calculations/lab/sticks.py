"""One stick of a bending test: its readings, what is doubtful about them, and its two results."""

from typing import Generic, NamedTuple, TypeVar

from calculations.lab.pad import LabPad
from calculations.worked.digits import format_number
from calculations.worked.expression import exceeds
from calculations.worked.fields import FORCES, SECTION_SIZES, QuantityField
from calculations.worked.pad import Line
from calculations.worked.quantity import Quantity
from calculations.worked.reader import Entry
from calculations.worked.units import STRESS

T = TypeVar("T")

# Spans, in depths. Table 2's sticks had 14, and from 10 to 20 the modulus reads within 8% of that.
STANDARD_SPAN = 14
COMPARABLE_SPANS = (10, 20)
SHORTEST_SPAN = 4
MAX_SAG_OVER_SPAN = 0.1
MAX_SHARE_OF_BREAKING = 0.5

LOADS = FORCES._replace(minimum=0.001)
SPAN = QuantityField(
    "span", "Span", SECTION_SIZES, f"Between the supports: about {STANDARD_SPAN} times the depth."
)


class Readings(NamedTuple, Generic[T]):
    width: T
    depth: T
    load: T
    sag: T
    breaking_load: T


FIRST = Readings(
    QuantityField("width", "Width", SECTION_SIZES, "As measured, side to side."),
    QuantityField("depth", "Depth", SECTION_SIZES, "As measured, top to bottom."),
    QuantityField("load", "Test load", LOADS, "Under half of the breaking load."),
    QuantityField(
        "sag", "Sag", SECTION_SIZES._replace(minimum=1e-4), "At the middle, under the test load."
    ),
    QuantityField("breaking_load", "Breaking load", LOADS, "The most that it carried."),
)
SYMBOLS = Readings("b", "d", "Q", "δ", "Q_max")
SHARED = (FIRST.width, FIRST.depth, FIRST.load)  # A later stick may leave these blank.
WHY_MODULUS = "The less it sags under the test load, the stiffer the wood."
WHY_RUPTURE = "The bending stress at the middle, at the moment when it broke."


class Stick(NamedTuple):
    name: str
    modulus: Quantity
    strength: Quantity


def fields_of(number: int) -> Readings[QuantityField]:
    if number == 1:
        return FIRST
    return Readings._make(
        QuantityField(
            f"{each.key}_{number}",
            f"{each.label} of stick {number}",
            each.range,
            when_blank="As stick 1" if each in SHARED else "",
        )
        for each in FIRST
    )


def modulus_formula(
    load: Quantity, span: Quantity, width: Quantity, depth: Quantity, sag: Quantity
) -> Quantity:
    return load * span**3 / (4 * width * depth**3 * sag)


def rupture_formula(load: Quantity, span: Quantity, width: Quantity, depth: Quantity) -> Quantity:
    return 3 * load * span / (2 * width * depth**2)


def is_comparable(span_in_depths: float) -> bool:
    fewest, most = COMPARABLE_SPANS
    return not (exceeds(fewest, span_in_depths) or exceeds(span_in_depths, most))


def is_near_breaking(load: float | None, breaking: float | None) -> bool:
    return bool(load and breaking and exceeds(load / breaking, MAX_SHARE_OF_BREAKING))


def work_stick(pad: LabPad, number: int, span: Quantity) -> Stick:
    name, is_first = f"Stick {number}", number == 1
    entries = refuse_nonsense(pad, _read(pad, number), span.value)
    _alert_to_doubts(pad, name, entries, span.value)
    pad.start(f"stick_{number}", name)
    width, depth, load, sag, breaking = (
        pad.given(entry, symbol, inline=not is_first)
        for entry, symbol in zip(entries, SYMBOLS, strict=True)
    )
    modulus = pad.work(
        Line(f"modulus_{number}", f"E_{number}", STRESS, "Young’s modulus"),
        modulus_formula(load, span, width, depth, sag),
        why=WHY_MODULUS if is_first else "",
    )
    strength = pad.work(
        Line(f"strength_{number}", f"S_r{number}", STRESS, "Rupture strength"),
        rupture_formula(breaking, span, width, depth),
        why=WHY_RUPTURE if is_first else "",
    )
    return Stick(name, modulus, strength)


def _read(pad: LabPad, number: int) -> Readings[Entry]:
    entries = []
    for field, first in zip(fields_of(number), FIRST, strict=True):
        if field.when_blank:
            entries.append(
                pad.reader.quantity(field, pad.quantities[first.key].value, needed=False)
            )
        else:
            entries.append(pad.reader.quantity(field))
    return Readings._make(entries)


def refuse_nonsense(pad: LabPad, entries: Readings[Entry], span: float | None) -> Readings[Entry]:
    reader, (width, depth, load, sag, breaking) = pad.reader, entries
    if load.value and breaking.value and not exceeds(breaking.value, load.value):
        load = reader.reject(
            load,
            f"This must be below the breaking load, {pad.report.show(breaking.value, load.measure)}"
            ", since the sag is measured while the stick is still whole.",
        )
    depth = reader.at_most(
        depth,
        span and span / SHORTEST_SPAN,
        f"The span must be at least {SHORTEST_SPAN} depths, or the stick dents and splits instead "
        "of bending. On this span the depth can be {} at most.",
    )
    sag = reader.at_most(
        sag,
        span and span * MAX_SAG_OVER_SPAN,
        "The formula holds only for a small sag: up to a tenth of the span, which is {}. "
        "Check the unit, or use a smaller test load.",
    )
    return Readings(width, depth, load, sag, breaking)


def _alert_to_doubts(pad: LabPad, name: str, entries: Readings[Entry], span: float | None) -> None:
    depth, load, breaking = entries.depth, entries.load.value, entries.breaking_load.value
    # A stick that is as deep as the first would only repeat the first one's alert.
    if span and depth.value and not depth.is_blank:
        depths = span / depth.value
        if not is_comparable(depths):
            effect = "more" if depths < STANDARD_SPAN else "less"
            reading = "low" if depths < STANDARD_SPAN else "high"
            pad.alert(
                f"{name}: the span is {format_number(depths, 3)} depths, and Table 2 was measured "
                f"at about {STANDARD_SPAN}. Shear makes up {effect} of your sag, so Young’s "
                f"modulus will read {reading} beside the table’s."
            )
    if is_near_breaking(load, breaking):
        pad.alert(
            f"{name}: the test load is more than half of the breaking load. Wood starts to give "
            "before it breaks, so Young’s modulus may read low. Next time, use a smaller test load."
        )
