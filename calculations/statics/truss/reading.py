"""One's own truss, from a problem file's tables or from the lines typed into a form."""

import re
from collections.abc import Callable, Iterable, Iterator, Mapping
from math import dist, fsum
from typing import NamedTuple, TypeVar

from calculations.statics.truss.frame import Bar, Frame, Point, bar_name
from calculations.worked.digits import format_number
from calculations.worked.fields import LENGTHS, SHARES, ChoiceField, Range, TextField
from calculations.worked.parsing import is_bare
from calculations.worked.reader import InputReader, ValidationReport

MAX_JOINTS = 60
MAX_BARS = 2 * MAX_JOINTS
COORDINATES = LENGTHS._replace(least=-LENGTHS.most)
# Thirds typed as 0.333 should pass for the whole.
SHARE_TOLERANCE = 0.002

JOINTS = TextField(
    "joints", "Joints", 3000, "One to a line: a name, then across and up, as in A 0, 0"
)
JOINT_UNIT = ChoiceField(
    "joint_unit", "Their unit", {unit: unit for unit in ("ft", "in", "m", "cm", "mm")}
)
BARS = TextField("bars", "Bars", 3000, "Pairs of joints, as in A-B, B-C, A-C")
SUPPORTS = TextField(
    "supports", "Supports", 200, "Usually one pin and one roller, as in A pin, B roller"
)
LOAD_SHARES = TextField(
    "shares", "Where the load hangs", 1000, "Joints and their shares, as in C 1 or C 1/2, D 1/2"
)
# A whole truss, for a form to show in its empty boxes.
EXAMPLE = {
    JOINTS: "A 0, 0\nB 8, 0\nC 4, 3",
    BARS: "A-B, B-C, A-C",
    SUPPORTS: "A pin, B roller",
    LOAD_SHARES: "C 1",
}
_NEEDED = {
    JOINTS: "the truss’s joints",
    BARS: "its bars",
    SUPPORTS: "its supports",
    LOAD_SHARES: "where the load hangs",
}

_Item = TypeVar("_Item")
_NAME = re.compile(r"[A-Za-z0-9]{1,8}")
_NAMED = re.compile(r"([^\s:=(]+)[\s:=]*(.*)")
_DASH = re.compile(r"\s*[-–—−]\s*")


class _FaultError(ValueError):
    pass


class Reading(NamedTuple):
    frame: Frame  # As much of it as could be read, which is still worth drawing.
    is_whole: bool


def read_frame(table: InputReader) -> Reading:
    unit = table.pick(JOINT_UNIT) if table.has(JOINT_UNIT.key) else ""
    typed = {field: _typed(table, field) for field in _NEEDED}
    whole: set[TextField] = set()

    def read(field: TextField, reader: Callable[[object], Iterator[_Item]]) -> tuple[_Item, ...]:
        """The items that come before any fault. The other fields need every joint."""
        items: list[_Item] = []
        if typed[field] and (field is JOINTS or JOINTS in whole):
            try:
                items.extend(reader(typed[field]))
                whole.add(field)
            except _FaultError as fault:
                table.refuse(field.key, str(fault))
        return tuple(items)

    joints = read(JOINTS, lambda raw: _read_joints(raw, unit, table.report))
    points = dict(joints)
    frame = Frame(
        joints,
        read(BARS, lambda raw: _read_bars(raw, points)),
        read(SUPPORTS, lambda raw: _read_supports(raw, points)),
        read(LOAD_SHARES, lambda raw: _read_shares(raw, points, table.report)),
    )
    return Reading(frame, is_whole=len(whole) == len(typed))


def _typed(table: InputReader, field: TextField) -> object:
    raw = table.raw(field.key)
    if not raw:
        table.need(field.key, _NEEDED[field])
    elif isinstance(raw, str) and len(raw) > field.longest:
        table.refuse(field.key, f"This can be {field.longest:,} characters at most.")
        return None
    return raw


def find_bar(typed: str, bars: Iterable[Bar]) -> Bar | None:
    """Either way round, in any case, with or without its dash."""
    wanted = _DASH.sub("-", typed.upper()).replace(" ", "-")
    for separator in ("-", ""):
        for bar in bars:
            if wanted in (separator.join(bar), separator.join(bar[::-1])):
                return bar
    return None


def _entries(raw: object, separators: str) -> dict[str, object]:
    """Values by joint name."""
    if isinstance(raw, str):
        found = (_NAMED.fullmatch(line.strip(" \t\r,")) for line in re.split(separators, raw))
        pairs = [(each[1], each[2]) for each in found if each]
    elif isinstance(raw, Mapping):
        pairs = list(raw.items())
    else:
        raise _FaultError("This should be a table with a key for each joint.")
    if not pairs:
        raise _FaultError("Name at least one joint here.")
    if len(pairs) > MAX_JOINTS:
        raise _FaultError(f"A truss can have {MAX_JOINTS} joints at most.")
    entries: dict[str, object] = {}
    for name, value in pairs:
        if not _NAME.fullmatch(str(name)):
            raise _FaultError("Name each joint with up to 8 letters or digits, such as A or B2.")
        if str(name).upper() in entries:
            raise _FaultError(f"Joint {name} is listed twice.")
        entries[str(name).upper()] = value
    return entries


def _number(raw: object, allowed: Range, joint: str, report: ValidationReport) -> float:
    own = ValidationReport(report.units)
    value = InputReader({}, own).number(raw, joint, allowed).value
    if value is None:
        raise _FaultError(f"Joint {joint}: {own.errors[joint]}")
    return value


def _split_point(text: str) -> list[str]:
    text = text.strip("()[] ")
    splits = (re.split(separator, text) for separator in (";", r",\s", r"\s+", ","))
    return next((parts for parts in splits if len(parts) == 2), [])


def _read_joints(raw: object, unit: str, report: ValidationReport) -> Iterator[tuple[str, Point]]:
    for name, value in _entries(raw, "\n").items():
        pair = _split_point(value) if isinstance(value, str) else value
        if not isinstance(pair, list | tuple) or len(pair) != 2:
            raise _FaultError(f"Joint {name} needs two numbers: how far across, and how far up.")
        x, y = (
            _number(
                f"{each} {unit}" if is_bare(str(each)[:60]) else each, COORDINATES, name, report
            )
            for each in pair
        )
        yield name, (x, y)


def _require_joint(name: str, joints: Mapping[str, Point]) -> None:
    if name not in joints:
        raise _FaultError(f"There is no joint {name}. The joints are {', '.join(joints)}.")


def _read_bars(raw: object, joints: Mapping[str, Point]) -> Iterator[Bar]:
    listed = re.findall(r"[^\s,;]+", _DASH.sub("-", raw)) if isinstance(raw, str) else raw
    if not isinstance(listed, list | tuple) or len(listed) > MAX_BARS:
        raise _FaultError(f"This should be a list of {MAX_BARS} bars at most.")
    if not listed:
        raise _FaultError("List the bars, as in A-B, B-C, A-C.")
    bars: list[Bar] = []
    for typed in listed:
        ends = _DASH.split(typed[:40].strip().upper()) if isinstance(typed, str) else []
        if len(ends) == 1 and len(ends[0]) == 2:
            ends = list(ends[0])
        if len(ends) != 2 or not all(map(_NAME.fullmatch, ends)):
            raise _FaultError(f"Bar {len(bars) + 1} should be two joints and a dash, as in A-B.")
        bar = (ends[0], ends[1])
        for end in bar:
            _require_joint(end, joints)
        if dist(joints[bar[0]], joints[bar[1]]) < LENGTHS.least:
            raise _FaultError(f"Bar {bar_name(bar)} has zero length: its ends are at one place.")
        if bar in bars or bar[::-1] in bars:
            raise _FaultError(f"Bar {bar_name(bar)} is listed twice, so one of them is redundant.")
        bars.append(bar)
        yield bar


def _read_supports(raw: object, joints: Mapping[str, Point]) -> Iterator[tuple[str, str]]:
    supports = {name: str(kind).strip().lower() for name, kind in _entries(raw, "[\n,;]").items()}
    for name, kind in supports.items():
        _require_joint(name, joints)
        if kind not in ("pin", "roller"):
            raise _FaultError(f"The support at {name} should be a pin or a roller.")
        yield name, kind
    if "pin" not in supports.values():
        raise _FaultError("On rollers alone the truss can roll away. Make one support a pin.")


def _read_shares(
    raw: object, joints: Mapping[str, Point], report: ValidationReport
) -> Iterator[tuple[str, float]]:
    shares = {}
    # A comma before a digit is a decimal comma.
    for name, share in _entries(raw, r"[\n;]|,(?!\d)").items():
        _require_joint(name, joints)
        shares[name] = _number(share, SHARES._replace(least=0), name, report)
        if shares[name]:
            yield name, shares[name]
    whole = fsum(shares.values())
    if abs(whole - 1) > SHARE_TOLERANCE:
        where = ", ".join(shares)
        raise _FaultError(
            f"The shares at {where} add up to {format_number(whole)}. They must make 1."
        )
