"""A set member with other round numbers, so that neighbours cannot share their answers.

Every combination of nearby numbers has a place in one fixed order, and the places are dealt out to
seats in turn. So no two seats get the same, and nothing needs to be stored or compared.
"""

import json
import re
from collections.abc import Iterable, Iterator, Mapping
from functools import lru_cache
from itertools import count, product
from math import ceil, floor, gcd, isclose, log10, prod
from typing import NamedTuple

from calculations.answers.concealing import questions
from calculations.problem import SUBSYSTEMS
from calculations.strength.wood_column import MAX_SLENDERNESS, SHORT_COLUMN
from calculations.worked.fields import QuantityField
from calculations.worked.keys import StepKey
from calculations.worked.parsing import read_quantity
from calculations.worked.sheet import Sheet
from calculations.worked.sides import with_sides_apart
from calculations.worked.units import UnitSystem
from classroom.worksheets.checking import TESTED, work_draft
from classroom.worksheets.drafts import flatten, read_draft
from classroom.worksheets.outline import Draft, picked, typed_at, typed_fields

SEATS = 97  # More than any class. It is prime, so that evenly spaced ids do not share a seat.
MAX_ATTEMPTS = 60
SPREAD = 0.3  # How far a number may move, as a fraction of itself.
LENGTH_SPREAD = 0.5  # Wider, since few lengths are round and also divide into equal bays.
CLEARANCE = 0.02  # From a limit, so that honest rounding cannot change the case or the verdict.
USUAL_SIDES = {"in": (1, 2, 3, 4, 6, 8, 10, 12), "mm": (25, 40, 50, 75, 100, 125, 150, 200)}
DRESSED_SIDES = USUAL_SIDES | {"mm": (19, 38, 64, 89, 140, 184, 235, 286)}  # No others are sold.

_SIDES = ("member.thickness", "member.width")
_LENGTHS = ("member.length", "member.unbraced_thickness", "member.unbraced_width")
# A load's own length is left alone, since it is often the span.
_FREE = re.compile(
    r"subsystem\.(force|rise|spread)|(dead|live)\.\d\.(force|pressure|line_load|count)"
)
_NUMBER_AND_UNIT = re.compile(r"([\d,]+\.?\d*)(?: ([^\d ]\S*))?")

Change = dict[str, str]  # Text by the path of each field.


class Amount(NamedTuple):
    number: float
    unit: str
    value: float  # In pounds and inches.

    def __str__(self) -> str:
        return f"{self.number:.10g} {self.unit}".strip()

    def at(self, number: float) -> "Amount":
        return Amount(number, self.unit, self.value * number / self.number)


def varied(member: Draft, seat: int) -> Draft:
    """The member must name its material and safety factor. If no other suits, it is itself."""
    return dict(json.loads(_varied(json.dumps(member, sort_keys=True), seat % SEATS)))


@lru_cache(maxsize=1024)  # A teacher's pages ask for the whole class's.
def _varied(member_json: str, seat: int) -> str:
    member = json.loads(member_json)
    member["member"] = with_sides_apart(member["member"])
    fields, choices, model = flatten(member), _choices(member), work_draft(member, None).sheet
    kept = {TESTED: member[TESTED]} if TESTED in member else {}
    for place in _places(prod(map(len, choices)), seat):
        typed, rest = dict(fields), place
        for options in choices:
            rest, index = divmod(rest, len(options))
            typed |= options[index]
        draft = read_draft(typed) | kept
        if _is_like(work_draft(draft, None).sheet, model):
            return json.dumps(draft)
    return member_json


def _places(size: int, seat: int) -> Iterator[int]:
    # Strides of the golden ratio keep successive places far apart, and reach each place once.
    stride = next(n for n in count(size * 618_034 // 1_000_000 or 1) if gcd(n, size) == 1)
    return ((seat + SEATS * attempt) * stride % size for attempt in range(MAX_ATTEMPTS))


def _choices(member: Draft) -> list[list[Change]]:
    amounts = _amounts(member)
    sides, lengths = (
        {p: amounts[p] for p in paths if p in amounts} for paths in (_SIDES, _LENGTHS)
    )
    if SUBSYSTEMS[picked(member, "subsystem.kind")].fixes_length and "member.length" in lengths:
        lengths = {}
    choices = [
        [{path: str(each)} for each in _near(amount)]
        for path, amount in amounts.items()
        if _FREE.fullmatch(path)
    ]
    usual = DRESSED_SIDES if typed_at(member, "member.finish") == "dressed" else USUAL_SIDES
    return [*choices, _lengths(lengths), _sections(sides, usual)]


def _amounts(member: Draft) -> dict[str, Amount]:
    """Each in the unit that it was typed in, where it was typed as one number."""
    units, found = UnitSystem(picked(member, "units")), {}
    for path, field, table in typed_fields(member):
        is_varied = path in _SIDES + _LENGTHS or _FREE.fullmatch(path)
        if is_varied and isinstance(field, QuantityField):
            typed, measure = table[field.key], field.range.measure
            try:
                reading = read_quantity(typed, measure, units)
            except ValueError:
                continue  # Words, such as “no braces”.
            if plain := _NUMBER_AND_UNIT.fullmatch(reading.tidied):
                number, unit = float(plain[1].replace(",", "")), plain[2] or ""
            else:
                number, unit = reading.value / measure.unit(units).size, measure.unit(units).symbol
            if number:
                found[path] = Amount(number, unit, reading.value)
    return found


def _near(amount: Amount, spread: float = SPREAD) -> list[Amount]:
    """Round numbers about a tenth of it apart. A count stays whole, and feet go by halves."""
    power = 10.0 ** floor(log10(amount.number / 10))
    step = max(each * power for each in (1, 2, 5) if each * power <= amount.number / 9.999)
    step = max(step, {"": 1, "ft": 0.5 if amount.number >= 2 else 0.25}.get(amount.unit, 0))
    low, high = (round(amount.number * (1 + sign * spread) / step, 6) for sign in (-1, 1))
    return [amount.at(n * step) for n in range(ceil(low), floor(high) + 1)] or [amount]


def _sections(sides: dict[str, Amount], usual: Mapping[str, tuple[int, ...]]) -> list[Change]:
    """A square stays square, and the thinner side stays the thinner."""

    def sizes(side: Amount) -> list[Amount]:
        stock = usual.get(side.unit, ())
        if side.number in stock:
            place = stock.index(int(side.number))
            return [side.at(each) for each in stock[max(place - 1, 0) : place + 2]]
        return [side.at(each) for each in stock if 0.6 < each / side.number < 1.6] or [side]

    options = product(*map(sizes, sides.values()))
    return _changes(sides, [each for each in options if _order(each) == _order(sides.values())])


def _lengths(lengths: dict[str, Amount]) -> list[Change]:
    """Braces that divided the member into equal bays still do."""

    def pattern(amounts: tuple[Amount, ...]) -> object:
        bays = [amounts[0].value / each.value for each in amounts[1:]]
        return _order(amounts), [isclose(each, round(each)) for each in bays]

    options = product(*(_near(each, LENGTH_SPREAD) for each in lengths.values()))
    model = pattern(tuple(lengths.values()))
    return _changes(lengths, [each for each in options if pattern(each) == model])


def _order(amounts: Iterable[Amount]) -> list[int]:
    values = [round(each.value, 6) for each in amounts]
    return [sorted(values).index(each) for each in values]


def _changes(paths: dict[str, Amount], options: list[tuple[Amount, ...]]) -> list[Change]:
    return [dict(zip(paths, map(str, each), strict=True)) for each in options] or [{}]


def _is_like(sheet: Sheet, model: Sheet) -> bool:
    if not sheet.verdict or _character(sheet) != _character(model):
        return False
    used, usual = sheet.utilisation or 0, model.utilisation or 0
    near_limits = [(used, 1.0)]
    if sheet.case:
        limits = (SHORT_COLUMN, sheet.values[StepKey.K], MAX_SLENDERNESS)
        near_limits += [(sheet.values[StepKey.SLENDERNESS], each) for each in limits]
    is_clear = not any(isclose(*pair, rel_tol=CLEARANCE) for pair in near_limits)
    return is_clear and usual / 3 <= used <= usual * 3


def _character(sheet: Sheet) -> tuple[object, ...]:
    governs = sheet.governing and sheet.governing.name
    oddities = sum(not each.kind.reveals_result for each in sheet.alerts)
    return sheet.verdict, sheet.actions, sheet.case, governs, oddities, list(questions(sheet))
