"""Buttons that fill in part of a draft: a member of the bridge, a stock size or a typical load.

All that they fill in is ordinary text in ordinary fields, which the student can change.
"""

from collections.abc import Mapping
from typing import Any, NamedTuple

from calculations.statics import loads
from calculations.worked.keys import Action
from calculations.worked.units import UnitSystem
from classroom.worksheets.drafts import RowChange, change_rows, is_blank_row
from classroom.worksheets.outline import ROW_LISTS, Draft, picked, put, typed_at

IMPERIAL, SI = UnitSystem.IMPERIAL, UnitSystem.SI


class BridgeMember(NamedTuple):
    name: str
    choices: Mapping[str, str]


def _part(name: str, part: str) -> BridgeMember:
    return BridgeMember(name, {"subsystem.kind": "suspension", "subsystem.part": part})


def _beam(name: str, upright: str) -> BridgeMember:
    choices = {"subsystem.kind": "direct", "member.action": Action.BENDING.value}
    return BridgeMember(name, choices | {"member.upright": upright})


BRIDGE_MEMBERS = {
    "tower": _part("Tower post", "tower"),
    "chain": _part("Chain", "chain"),
    "hanger": _part("Hanger", "hanger"),
    "backstay": _part("Backstay", "backstay"),
    "cross-beam": _beam("Cross-beam", "width"),
    "plank": _beam("Deck plank", "thickness"),
}
# The span is the class's own. The handout gives no other size, so those are an example.
MODEL_DIMENSIONS = {
    "subsystem.span": {IMPERIAL: "36", SI: "36 ft"},
    "subsystem.sag": {IMPERIAL: "3", SI: "0.9"},
    "subsystem.hanger_spacing": {IMPERIAL: "2", SI: "0.6"},
    "subsystem.backstay_angle": {IMPERIAL: "30", SI: "30"},
}

STOCK_SIZES = {
    f"{thickness}x{width}": (thickness, width)
    for thickness, width in ((1, 1), (1, 2), (1, 4), (2, 2), (2, 4), (2, 6), (3, 3), (4, 4))
}


class TypicalLoad(NamedTuple):
    rows: str  # The list that it joins.
    label: str
    kind: str
    amounts: Mapping[str, Mapping[UnitSystem, str]]
    pieces: int = 1


def _weight(rows: str, label: str, pounds: str, kilograms: str) -> TypicalLoad:
    return TypicalLoad(rows, label, "force", {"force": {IMPERIAL: pounds, SI: f"{kilograms} kg"}})


_DECK_LENGTH = {IMPERIAL: "8", SI: "2.4"}  # Where the sub-system has no span.
_BOARD = {"thickness": {IMPERIAL: "1", SI: "25"}, "width": {IMPERIAL: "6", SI: "150"}}
_SNOW = {"pressure": {IMPERIAL: "20", SI: "1 kPa"}, "width": {IMPERIAL: "3", SI: "0.9"}}
TYPICAL_LOADS = {
    "boards": TypicalLoad("dead", "Deck boards", "wood", _BOARD | {"length": _DECK_LENGTH}, 6),
    "hardware": _weight("dead", "Bolts and hardware", "40", "18"),
    "person": _weight("live", "Person", "180", "80"),
    "sandbag": _weight("live", "Sandbag", "50", "25"),
    "snow": TypicalLoad("live", "Snow", "pressure", _SNOW | {"length": _DECK_LENGTH}),
}


def apply_button(
    draft: Draft, posted: Mapping[str, Any], typical: Mapping[str, TypicalLoad] = TYPICAL_LOADS
) -> RowChange:
    """Do to the draft what the button that was pressed does, if any was."""
    if (key := posted.get("pick", "")) in BRIDGE_MEMBERS:
        _pick_member(draft, BRIDGE_MEMBERS[key])
    elif (key := posted.get("stock", "")) in STOCK_SIZES:
        _fill_size(draft, *STOCK_SIZES[key])
    elif (key := posted.get("typical", "")) in typical:
        _add_load(draft, typical[key])
    elif not (key := posted.get("update", "")):
        return change_rows(draft, posted)
    return RowChange(pressed=key)


def picked_member(draft: Draft) -> str:
    """Its key, if the draft is of a member of the bridge."""
    name = typed_at(draft, "member.name")
    for key, member in BRIDGE_MEMBERS.items():
        # Only its name tells the deck's beams from any other.
        is_named = "subsystem.part" in member.choices or name == member.name
        if is_named and all(picked(draft, path) == own for path, own in member.choices.items()):
            return key
    return ""


def _pick_member(draft: Draft, member: BridgeMember) -> None:
    if member is BRIDGE_MEMBERS.get(picked_member(draft)) and typed_at(draft, "member.name"):
        return
    # A name that the student wrote is theirs to change.
    if typed_at(draft, "member.name").strip() in ("", *(m.name for m in BRIDGE_MEMBERS.values())):
        put(draft, "member.name", member.name)
    draft["member"].pop("action", None)  # That was a prediction about some other member.
    for path, option in member.choices.items():
        put(draft, path, option)
    if "subsystem.part" in member.choices:
        for path, examples in MODEL_DIMENSIONS.items():
            if not typed_at(draft, path).strip():
                put(draft, path, examples[_units(draft)])


def _fill_size(draft: Draft, thickness: int, width: int) -> None:
    unit = "" if _units(draft) is IMPERIAL else " in"
    put(draft, "member.thickness", f"{thickness}{unit}")
    put(draft, "member.width", f"{width}{unit}")


def _add_load(draft: Draft, load: TypicalLoad) -> None:
    """A second press counts one more, as long as the first row is as it was left."""
    row = {loads.LABEL.key: load.label, loads.KIND.key: load.kind}
    row |= {key: typed[_units(draft)] for key, typed in load.amounts.items()}
    has_span = picked(draft, "subsystem.kind") in ("suspension", "truss")
    if "length" in row and has_span and (span := typed_at(draft, "subsystem.span").strip()):
        row["length"] = span
    rows = draft.setdefault(load.rows, [])
    for each in rows:
        count = each.get(loads.COUNT.key, "1").strip()
        if row.items() <= each.items() and count.isdecimal() and len(count) < 6:
            each[loads.COUNT.key] = str(int(count) + 1)
            return
    if load.pieces > 1:
        row[loads.COUNT.key] = str(load.pieces)
    blank = next((i for i, each in enumerate(rows) if is_blank_row(load.rows, each)), None)
    if blank is not None:
        rows[blank] = row
    elif len(rows) < ROW_LISTS[load.rows].max_rows:
        rows.append(row)


def _units(draft: Draft) -> UnitSystem:
    return UnitSystem(picked(draft, "units"))
