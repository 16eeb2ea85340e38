"""How many digits of a number to write, and how."""

from math import floor, isclose, log10

USUAL_DIGITS = 5
ALL_DIGITS = 14  # Beyond this a float shows the noise of its arithmetic.
MAX_EXACT_DIGITS = 9


def format_number(value: float, digits: int = USUAL_DIGITS) -> str:
    """Write a number with thousands separators and no trailing zeros, as in 3,820.4."""
    size = abs(value)
    if size == 0:
        return "0"
    if not 1e-6 <= size < 1e13:
        mantissa, exponent = f"{value:.{digits - 1}e}".split("e")
        return f"{mantissa.rstrip('0').rstrip('.')}e{int(exponent)}"
    places = digits - 1 - floor(log10(size))
    if places <= 0 or size % 1 == 0:
        return f"{round(value):,}"
    return f"{value:,.{places}f}".rstrip("0").rstrip(".")


def format_unrounded(value: float) -> str:
    """Write a typed number whole, unless it does not end, as a third or most conversions do."""
    text = format_number(value, ALL_DIGITS)
    significant = text.partition("e")[0].replace(",", "").replace(".", "").strip("-0")
    return text if len(significant) <= MAX_EXACT_DIGITS else format_number(value)


def digits_to_tell_apart(value: float, limit: float, least: int) -> int:
    """The fewest digits at which two numbers do not look equal, unless they are."""
    if isclose(value, limit, rel_tol=1e-12):
        return least
    enough = (
        n for n in range(least, ALL_DIGITS) if format_number(value, n) != format_number(limit, n)
    )
    return next(enough, ALL_DIGITS)


def parse_shown(text: str) -> float:
    """The number that a calculator gets from written digits."""
    return float(text.replace(",", ""))


def last_place(value: float, digits: int) -> float:
    """The size of one step in the last digit that `format_number` gives."""
    if value == 0:
        return 0.01
    step = 10.0 ** (floor(log10(abs(value))) + 1 - digits)
    return min(step, 1) if abs(value) < 1e13 else step


def with_unit(number: str, symbol: str) -> str:
    return f"{number} {symbol}" if symbol and symbol != "°" else number + symbol


def times_or_over(ratio: float) -> str:
    """How far a value is past a limit, as in "20% over" or "4.43 times"."""
    if ratio >= 2:
        return f"{format_number(ratio, 3)} times"
    return f"{format_number(100 * (ratio - 1), 3)}% over" if ratio >= 1.001 else "just over"
