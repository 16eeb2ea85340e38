"""How the form asks for a field, where a student needs more than the name that the sheet uses."""

from collections.abc import Mapping
from dataclasses import replace
from functools import lru_cache
from typing import NamedTuple

from calculations.statics import loads, suspension
from calculations.statics.truss.subsystem import PANELS
from calculations.worked.fields import Field
from calculations.worked.keys import Action
from classroom.worksheets.outline import FIELDS, ROW_LISTS, Draft, label_of, picked, typed_fields


class Wording(NamedTuple):
    label: str = ""
    hint: str | None = None


_BY_PATH = {
    "member.action": Wording("Is it pushed or pulled?"),
    "member.name": Wording("Its name", ""),
    "member.unbraced_thickness": Wording(
        "Braces across the thickness: how far apart?",
        "They stop it bowing the thin way, as a ruler does.",
    ),
    "member.unbraced_width": Wording(
        "Braces across the width: how far apart?",
        "They stop it bowing the wide way, edge first.",
    ),
    "member.ends": Wording("How are its ends held?"),
    "subsystem.kind": Wording("Or start from a sub-system"),
}
_BY_FIELD: Mapping[Field, Wording] = {
    suspension.SPAN: Wording(hint="Tower to tower."),
    suspension.SAG: Wording(hint="The chain’s dip."),
    PANELS: Wording("Panels"),
    suspension.CHAINS: Wording("How many chains?"),
    suspension.POSTS: Wording("How many posts?", "At each chain end."),
    suspension.BACKSTAY_ANGLE: Wording(hint="Below level."),
    loads.LABEL: Wording("What is it?"),
    loads.COUNT: Wording("How many?"),
    loads.WEIGHT: Wording("Weight of each"),
}
_LENGTH_HINTS = {
    "tower": "A bit over the sag.",
    "hanger": "At most a bit over the sag.",
    "chain": "One link. Optional.",
    "backstay": "Optional.",
    "cross-beam": "Hanger to hanger.",
    "plank": "Between cross-beams.",
}

_LOADS_OF = {
    "direct": "List all the load that your member carries, or helps to carry.",
    "legs": "List all the load that hangs where the legs or ties meet. The sheet divides it.",
    "suspension": "List the loads on the whole bridge, not just near your member. The sheet "
    "works out its part.",
    "truss": "List the loads on this whole truss. If two trusses hold up the deck, list half of "
    "the deck’s. The sheet works out your bar’s part.",
    "known": "You gave the force itself, so you need not list any load, and none is added to it.",
}
_LOADS_OF_A_BEAM = "List the loads that rest on this one beam, between its two supports."


@lru_cache(maxsize=1024)  # A page asks for dozens.
def worded(path: str, field: Field, bridge_member: str) -> Field:
    wording = _BY_PATH.get(path) or _BY_FIELD.get(field, Wording())
    if path == "member.length":
        wording = Wording(hint=_LENGTH_HINTS.get(bridge_member))
    hint = field.hint if wording.hint is None else wording.hint
    return replace(field, label=wording.label or field.label, hint=hint)


def label_at(draft: Draft, path: str) -> str:
    """As the form has it, typed in or blank. A beam's length is its span, so the draft decides."""
    name, key = path.partition(".")[0], path.rpartition(".")[2]
    if key == loads.LABEL.key:  # A question there is about the whole list.
        return f"{name.capitalize()} load"
    if name in ROW_LISTS:
        field = next(each for each in ROW_LISTS[name].fields if each.key == key)
    else:
        field = next((each for at, each, _ in typed_fields(draft) if at == path), FIELDS[path])
    return label_of(path, worded(path, field, ""))


def loads_wanted(draft: Draft) -> str:
    """What the loads are the loads of."""
    kind = picked(draft, "subsystem.kind")
    is_beam = kind == "direct" and picked(draft, "member.action") == Action.BENDING
    return _LOADS_OF_A_BEAM if is_beam else _LOADS_OF[kind]
