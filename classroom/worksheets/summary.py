"""What a student chose, and what it came to, in a few lines."""

from collections.abc import Iterator, Mapping
from typing import NamedTuple

from calculations.render.notation import PLAIN_TEXT
from calculations.render.working import Working
from calculations.statics import direct, loads
from calculations.strength.holes import HOLES_GROUP
from calculations.worked.digits import percent
from calculations.worked.fields import BooleanField, ChoiceField, Field, QuantityField
from calculations.worked.keys import Action, StepKey
from calculations.worked.parsing import is_bare
from calculations.worked.sheet import Sheet
from calculations.worked.sides import with_sides_apart
from calculations.worked.units import UnitSystem
from classroom.worksheets.outline import (
    LOAD_LISTS,
    PROBLEM_SECTIONS,
    Draft,
    applying,
    default_of,
    path_of,
    row_fields,
    typed_at,
)
from classroom.worksheets.tested import taken_from_class

CASE_NUMBERS = ("One", "Two", "Three")
FROM_CLASS = ", from the class’s tests"
_SHARE = path_of("subsystem", direct.SHARE)
# The sheet's title and its results give these.
_SAID_ELSEWHERE = {
    "units",
    "member.name",
    "member.material",
    "member.action",
    "member.safety_factor",
}


class Fact(NamedTuple):
    label: str
    value: str


class Load(NamedTuple):
    label: str
    details: str
    weight: str


class LoadList(NamedTuple):
    title: str
    rows: list[Load]
    total: str


class Summary(NamedTuple):
    member: list[Fact]
    loads: list[LoadList]
    results: list[Fact]


def summarise(draft: Draft, sheet: Sheet) -> Summary:
    """Every worked number is read from the sheet, so one that is concealed stays so."""
    working = Working(sheet, PLAIN_TEXT)
    amount, (force, allowed) = working.amount, working.amounts(sheet.force_key, sheet.capacity_key)
    lists = [
        LoadList(
            _title_of(name, sheet),
            [
                Load(
                    row.get(loads.LABEL.key, "").strip() or f"Load {index + 1}",
                    details,
                    amount(f"{name}.{index}"),
                )
                for index, row in enumerate(draft.get(name, ()))
                if (details := _load_details(name, row, draft, sheet))
            ],
            amount(f"{name}_load"),
        )
        for name in LOAD_LISTS
    ]
    results = [
        Fact(sheet.force_name, force),
        Fact("Allowed", allowed),
        Fact("Used", _used(sheet)),
        Fact("Slenderness", amount(StepKey.SLENDERNESS)),
        Fact("Case", CASE_NUMBERS[sheet.case - 1] if sheet.case else ""),
        Fact("Own weight", amount(StepKey.OWN_WEIGHT)),
        Fact("Safety factor", amount(StepKey.SAFETY_FACTOR)),
    ]
    member = _member(draft | {"member": with_sides_apart(draft.get("member", {}))}, sheet)
    tested = (
        Fact(label, amount(key) + FROM_CLASS) for label, key in taken_from_class(sheet).items()
    )
    return Summary([*member, *tested], lists, [each for each in results if each.value])


def _title_of(name: str, sheet: Sheet) -> str:
    is_apart = name == "dead" and StepKey.OWN_WEIGHT in sheet.steps
    title = f"{name.capitalize()} load"
    return f"{title}, without the member itself" if is_apart else title


def _used(sheet: Sheet) -> str:
    if (used := sheet.utilisation) is None:
        return ""
    return f"{used:.1%}" if sheet.style.is_early else percent(used)


def as_typed(field: Field, typed: str, units: UnitSystem) -> str:
    """A choice by its name, and a bare number with the unit that it was taken in."""
    typed = " ".join(typed.split())
    if isinstance(field, ChoiceField):
        return field.options.get(typed, typed)
    if isinstance(field, BooleanField):
        return {"true": "yes", "false": "no"}.get(typed, typed)
    if isinstance(field, QuantityField) and is_bare(typed):
        return f"{typed} {field.range.measure.unit(units).symbol}".strip()
    return typed


def _member(draft: Draft, sheet: Sheet) -> Iterator[Fact]:
    # Posts were once worked without their holes, and those hand-ins must not claim any.
    has_no_holes = sheet.action is Action.COMPRESSION and StepKey.GROSS_AREA not in sheet.steps
    # A bar that is only pushed under this load can still have its bolts checked.
    actions = (*sheet.actions, *[Action.TENSION] * (StepKey.BOLT_LOAD in sheet.steps))
    for groups in PROBLEM_SECTIONS.values():
        for group in applying(groups, draft, actions):
            if has_no_holes and group.fields == HOLES_GROUP.fields:
                continue
            for field in group.fields:
                path = path_of(group.table, field)
                typed, unset = typed_at(draft, path).strip(), default_of(path, field)
                is_rare = bool(group.folded_under) or isinstance(field, BooleanField)
                if path in _SAID_ELSEWHERE or (is_rare and typed in ("", unset)):
                    continue
                if field is direct.SHARED_BY and not typed and typed_at(draft, _SHARE).strip():
                    continue
                blank = field.when_blank if isinstance(field, QuantityField) else ""
                if value := as_typed(field, typed or unset, sheet.units) or blank:
                    yield Fact(field.label, value)


def _load_details(name: str, row: Mapping[str, str], draft: Draft, sheet: Sheet) -> str:
    """The numbers that multiply to its weight, then any choice that was not left alone."""
    numbers, choices, units = [], [], sheet.units
    if row.get(loads.KIND.key) == "wood":
        row = with_sides_apart(row)
    # Only a hanger once had this choice, and other hand-ins of that time must not claim it.
    is_early = bool(sheet.checks) and not any(check.test for check in sheet.checks)
    may_spread = not is_early or StepKey.DECK_LOAD in sheet.steps
    for field in row_fields(name, row, draft):
        typed = row.get(field.key, "").strip()
        if isinstance(field, QuantityField) and typed:
            numbers.append(as_typed(field, typed, units))
        elif isinstance(field, BooleanField) and typed == "true" and may_spread:
            choices.append(field.label.lower())
        elif (
            isinstance(field, ChoiceField)
            and field != loads.KIND
            and typed not in ("", field.default)
        ):
            choices.append(as_typed(field, typed, units).lower())
    return ", ".join([" × ".join(numbers), *choices]) if numbers else ""
