"""A part's design: what is left to choose once the bridge has fixed the rest."""

from collections.abc import Mapping
from typing import Any

from calculations.bridge.parts import BridgePart
from calculations.problem import MATERIAL, METHODS, NAME, SAFETY_FACTOR, read_problem
from calculations.strength.sections import SHAPE
from calculations.strength.wood_inputs import WOOD_TABLES
from calculations.worked.reader import InputReader
from calculations.worked.sides import with_sides_apart

# One entry of a bridge file's `[parts]`: keys of `[member]`, and a `joint` or `bearing` table.
Design = Mapping[str, Any]

_LABELS = {
    (field.key if group.table == "member" else f"{group.table}.{field.key}"): field.label
    for method in METHODS
    for group in method.groups
    if group.table in ("member", *WOOD_TABLES)
    for field in group.fields
} | {field.key: field.label for field in (NAME, MATERIAL, SAFETY_FACTOR)}
_KEYS = {path.partition(".")[0] for path in _LABELS}
_SECTION = "section"


def _refusals(part: BridgePart) -> dict[str, str]:
    """Why each of these is no key of a design."""
    refusals = {
        "length": "The bridge’s dimensions set the length. Leave this out.",
        "action": "The bridge sets how each part is loaded. Leave this out.",
        "own_weight": "A bridge always counts what its parts weigh. Leave this out.",
        _SECTION: "A bridge’s parts are lumber or plain metal bars, with a thickness and a width.",
    }
    if part.is_beam:
        lies = "flat" if part is BridgePart.PLANK else "on edge"
        refusals["upright"] = f"A {part.noun} always lies {lies}. Leave this out."
    if part is BridgePart.TOWER:
        refusals["ends"] = "A tower post is fixed at its foot and free at its top. Leave this out."
    return refusals


def read_keys(table: InputReader, part: BridgePart) -> Design:
    """Those that a design may have, as they were typed. Any other is refused."""
    refusals = _refusals(part)
    design = {key: table.raw(key) for key in sorted(_KEYS - set(refusals)) if table.has(key)}
    table.refuse_unknown_keys(refusals)
    return design


def design_of(problem: Mapping[str, Any], part: BridgePart) -> Design:
    """What a member's own problem chose, in words that mean the same in either system of units."""
    tables = {name: dict(problem[name]) for name in WOOD_TABLES if problem.get(name) is not None}
    tables["member"] = with_sides_apart(problem.get("member") or {})
    _, report = read_problem({**problem, **tables})
    for path, typed in report.typed.items():
        name, _, key = path.partition(".")
        # A brace that is "at mid-height" stays so, whatever the height becomes.
        if name in tables and str(tables[name].get(key)).strip() == typed.text:
            tables[name][key] = typed.text if typed.reading.unit else typed.reading.tidied
    left_out = {NAME.key, *_refusals(part)}
    design = {key: value for key, value in tables.pop("member").items() if key not in left_out}
    if (problem.get(_SECTION) or {}).get(SHAPE.key) not in (None, "", SHAPE.default):
        design[_SECTION] = problem[_SECTION]  # So that it is refused, and not taken for a bar.
    return design | tables


def in_words(errors: Mapping[str, str]) -> str:
    """A design's errors, each after the name of its field."""
    if _SECTION in errors:
        return errors[_SECTION]
    return " ".join(
        f"{_LABELS[path]}: {message}" if path in _LABELS else message
        for path, message in errors.items()
    )
