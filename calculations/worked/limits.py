"""A value against its field's range. Each number that a refusal names is one that is accepted."""

from functools import lru_cache

from calculations.worked.digits import ALL_DIGITS, format_number, last_place, parse_shown, with_unit
from calculations.worked.expression import exceeds
from calculations.worked.fields import Range
from calculations.worked.parsing import TypingError, read_quantity
from calculations.worked.units import (
    ANGLE,
    DENSITY,
    FORCE,
    LENGTH,
    LINE_LOAD,
    NUMBER,
    PRESSURE,
    SIZE,
    STRESS,
    UnitSystem,
)

# Imperial, then SI. The first two that a field takes are its examples.
_EXAMPLES = {
    NUMBER: (("4", "2.5", "1/2", "25%", "0.3", "12", "1.5"),) * 2,
    SIZE: (("2 in", "3/4 in", "1/2 in"), ("38 mm", "19 mm", "12 mm")),
    LENGTH: (("2 ft", "2 ft 6 in"), ("0.6 m", "75 cm")),
    FORCE: (("180 lb", "80 kg"), ("800 N", "80 kg")),
    STRESS: (("4,800 psi", "20 ksi"), ("33 MPa", "140 MPa")),
    PRESSURE: (("40 psf",), ("1.9 kPa",)),
    LINE_LOAD: (("20 lb/ft",), ("0.3 kN/m",)),
    DENSITY: (("25 lb/ft³",), ("400 kg/m³",)),
    ANGLE: (("30°",),) * 2,
}
_LIMIT_DIGITS = 4


def require_within(value: float, allowed: Range, system: UnitSystem) -> None:
    if value < 0 <= allowed.minimum:
        raise TypingError("This cannot be negative.")
    if value == 0 and allowed.minimum > 0:
        raise TypingError("This must be more than zero.")
    if allowed.whole and value != round(value):
        raise TypingError("This must be a whole number.")
    if exceeds(allowed.minimum, value):
        raise TypingError(f"This must be at least {ends_of(allowed, system)[0]}.")
    if exceeds(value, allowed.maximum):
        is_a_part = allowed.measure is NUMBER and allowed.maximum == 1
        advice = _as_a_part(value, allowed) if is_a_part else ""
        raise TypingError(f"This can be {ends_of(allowed, system)[1]} at most.{advice}")


def ends_of(allowed: Range, system: UnitSystem) -> tuple[str, str]:
    """The least and the most, each rounded toward the other."""
    symbol, _, size = allowed.measure.unit(system)
    least, most = -rounded_down(-allowed.minimum / size), rounded_down(allowed.maximum / size)
    return (
        with_unit(format_number(least, ALL_DIGITS), symbol),
        with_unit(format_number(most, ALL_DIGITS), symbol),
    )


@lru_cache(maxsize=256)
def examples_for(allowed: Range, system: UnitSystem) -> tuple[str, ...]:
    listed = _EXAMPLES.get(allowed.measure, ((), ()))[system == UnitSystem.SI]
    usual = listed or (with_unit("12", allowed.measure.unit(system).symbol),)
    valid = [each for each in usual if _is_valid(each, allowed, system)]
    return tuple(valid[: 1 if allowed.whole else 2]) or ends_of(allowed, system)[1:]


def _is_valid(text: str, allowed: Range, system: UnitSystem) -> bool:
    try:
        require_within(read_quantity(text, allowed.measure, system).value, allowed, system)
    except TypingError:
        return False
    return True


def rounded_down(number: float, digits: int = _LIMIT_DIGITS) -> float:
    nearest = parse_shown(format_number(number, digits))
    return nearest - last_place(number, digits) if exceeds(nearest, number) else nearest


def _as_a_part(value: float, allowed: Range) -> str:
    """What a number over 1 may have meant. A percentage is never offered if it is the smaller."""
    number, meanings = format_number(value), []
    if 10 < value <= 100 and value / 100 >= allowed.minimum:
        meanings.append(f"{number}%")
    if value.is_integer() and value <= 100 and 1 / value >= allowed.minimum:
        meanings.append(f"1/{number}")
    return f" Did you mean {' or '.join(meanings)}?" if meanings else ""
