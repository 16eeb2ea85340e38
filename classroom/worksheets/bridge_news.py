"""Keeps a draft on the class's bridge as that changes, and tells its student what changed."""

from collections.abc import Mapping
from dataclasses import replace
from math import isclose
from typing import NamedTuple

from calculations.bridge import layout
from calculations.bridge.layout import LAYOUT_FIELDS
from calculations.bridge.parts import BridgePart
from calculations.problem import LENGTH
from calculations.strength.bracing import ENDS
from calculations.worked.fields import Field, QuantityField
from calculations.worked.parsing import TypingError
from calculations.worked.reader import read_number
from calculations.worked.units import UnitSystem
from classroom.site.queries import update
from classroom.site.revisions import digest
from classroom.worksheets.models import Version, Worksheet
from classroom.worksheets.on_bridge import BridgePlan, DesignBrief, part_of
from classroom.worksheets.outline import FIELDS, Draft, picked, typed_at
from classroom.worksheets.summary import as_typed

_DECK = (layout.SPAN, layout.DECK_WIDTH, layout.SPACING, layout.SPREAD_LOAD, layout.STANDING_LOAD)
_HUNG = (*_DECK, layout.SAG, layout.CLEARANCE, layout.CHAINS, layout.HARDWARE)
# What each part's lengths or loads come from.
BEARS_ON = {
    BridgePart.PLANK: _DECK,
    BridgePart.CROSS_BEAM: _DECK,
    BridgePart.HANGER: _HUNG,
    BridgePart.CHAIN: _HUNG,
    BridgePart.BACKSTAY: (*_HUNG, layout.BACKSTAY_ANGLE),
    BridgePart.TOWER: (*_HUNG, layout.BACKSTAY_ANGLE, layout.POSTS),
}
_ROUNDING = 5e-4  # The same length in other units.
_PART = "part"  # Among the earlier values: the member that they were of.
_OWN: dict[str, Field] = {
    "member.length": replace(LENGTH, label="The member’s length"),
    "member.ends": replace(ENDS, label="Its ends"),
}


class Change(NamedTuple):
    label: str
    was: str
    now: str


def field_of(key: str) -> Field:
    return _OWN.get(key) or LAYOUT_FIELDS[key]


def given_to(worksheet: Worksheet) -> dict[str, str]:
    """What the bridge settles for its member, in words."""
    brief = worksheet.design_brief
    return _facts(brief.plan, worksheet.assignment.bridge, worksheet.draft) if brief else {}


def changes_for(worksheet: Worksheet) -> list[Change]:
    """Those that its student has yet to acknowledge. One that was undone is none."""
    now = given_to(worksheet) if worksheet.bridge_was else {}
    return _changes(_unread(worksheet), now)


def worked_for(version: Version, bridge: Mapping[str, str]) -> str:
    """How the bridge that its author had differs from this one, in all that bears on its member."""
    plan = BridgePlan.of(bridge)
    now = _facts(plan, bridge, DesignBrief(plan, None).fitted(version.draft))
    changes = _changes(_facts(plan, version.bridge, version.draft), now)
    listed = ", ".join(f"{each.label.lower()} {each.was}" for each in changes)
    return listed and f"It was worked for another bridge: {listed}."


def _unread(worksheet: Worksheet) -> dict[str, str]:
    """Another member's length is no news of the one that they have picked since."""
    was: dict[str, str] = worksheet.bridge_was
    if was and was.get(_PART) != part_of(worksheet.draft):
        return {key: text for key, text in was.items() if key not in _OWN}
    return was


def _changes(before: Mapping[str, str], now: Mapping[str, str]) -> list[Change]:
    was = _differing(before, now)
    return [Change(field_of(key).label, was[key], now[key]) for key in now if key in was]


def news_digest(changes: list[Change]) -> str:
    return digest(changes)


def refit(worksheet: Worksheet, earlier: Mapping[str, str]) -> bool:
    """Whether it had to change, in memory. `earlier` is the bridge that its student last had."""
    if (brief := worksheet.design_brief) is None:
        return False
    fitted = brief.fitted(worksheet.draft)
    before = _facts(brief.plan, earlier, worksheet.draft) | _unread(worksheet)
    was = _differing(before, _facts(brief.plan, worksheet.assignment.bridge, fitted))
    was |= {_PART: str(part_of(fitted))} if was else {}
    is_changed = (fitted, was) != (worksheet.draft, worksheet.bridge_was)
    worksheet.draft, worksheet.bridge_was = fitted, was
    return is_changed


def catch_up(worksheet: Worksheet) -> None:
    """For a draft that missed a change: one that was set aside, or being saved at that moment."""
    if refit(worksheet, earlier={}):
        changes = {"draft": worksheet.draft, "bridge_was": worksheet.bridge_was}
        update(worksheet, changes, revision=worksheet.revision)


def acknowledge(worksheet: Worksheet, shown: str) -> None:
    """Only if the news is still what the page had `shown`, by its digest."""
    if shown == news_digest(changes_for(worksheet)):
        worksheet.bridge_was = {}
        worksheet.save(update_fields=["bridge_was"])


def has_other_dimensions(plan: BridgePlan, draft: Draft) -> bool:
    """Whether a version was worked for some other bridge, as far as its own fields tell."""
    fitted = DesignBrief(plan, None).fitted(draft)
    return fitted is not draft and bool(
        _differing(_facts(plan, {}, draft), _facts(plan, {}, fitted))
    )


def _facts(plan: BridgePlan, bridge: Mapping[str, str], draft: Draft) -> dict[str, str]:
    """What bears on its member, in words: what the draft holds, and the rest from a bridge."""
    if (part := part_of(draft)) is None:
        return {}
    facts = {field.key: bridge[field.key] for field in BEARS_ON[part] if bridge}
    units = UnitSystem(picked(draft, "units"))
    for path in plan.fixes(part):
        key, typed = path.removeprefix("subsystem."), typed_at(draft, path).strip()
        field = FIELDS[path]
        typed = typed or (field.when_blank if isinstance(field, QuantityField) else "")
        if typed and (key in _OWN or key in LAYOUT_FIELDS):
            facts[key] = as_typed(field, typed, units)
    return facts


def _differing(before: Mapping[str, str], now: Mapping[str, str]) -> dict[str, str]:
    return {k: was for k, was in before.items() if k in now and not _is_same(k, was, now[k])}


def _is_same(key: str, one: str, other: str) -> bool:
    field = field_of(key)
    if one == other or not isinstance(field, QuantityField):
        return one == other
    try:
        return isclose(
            read_number(one, field.range), read_number(other, field.range), rel_tol=_ROUNDING
        )
    except TypingError:
        return False
