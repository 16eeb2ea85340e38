"""All that a student is told of a set member, in plain words. None of it is a worked value."""

from collections.abc import Iterator
from typing import NamedTuple

from calculations.problem import MATERIALS
from calculations.render.figures.member.board import show_length
from calculations.solve import Attempt
from calculations.strength.wood_inputs import PROPERTIES, Source, WoodInputs
from calculations.worked.fields import SIDES, QuantityField
from calculations.worked.keys import Action
from calculations.worked.reader import Entry
from calculations.worked.sides import with_sides_apart
from calculations.worked.units import UnitSystem
from classroom.worksheets.outline import (
    FIELDS,
    PROBLEM_SECTIONS,
    Draft,
    applying,
    default_of,
    path_of,
    typed_at,
)
from classroom.worksheets.summary import FROM_CLASS, Fact, as_typed, summarise

_LOADED = {
    Action.COMPRESSION: "pushed (in compression)",
    Action.TENSION: "pulled (in tension)",
    Action.BENDING: "bent (as a beam)",
}
_SAID_IN_WORDS = {
    "units",
    *(f"subsystem.{key}" for key in ("kind", "share", "shared_by")),
    *(f"member.{key}" for key in ("name", "material", "action", "length", "finish", "ends")),
    *(f"member.{key}" for key in ("own_weight", "safety_factor", *SIDES)),
    *(f"member.unbraced_{side}" for side in SIDES),
    *(f"material.{each.key}" for each in PROPERTIES),
}
_SELDOM_NEEDED = ("Ends", "Its own weight")
_NEAR_ITS_NAME = 0.1  # In inches. Planing takes off at least a quarter of one.


class Givens(NamedTuple):
    name: str
    sentence: str
    piece: list[Fact]
    loads: list[Fact]
    material: list[Fact]

    @property
    def in_brief(self) -> str:
        """One line, with the numbers that can differ from one student to the next."""
        facts = (each for each in self.piece + self.loads if each.label not in _SELDOM_NEEDED)
        return " · ".join(f"{label.removesuffix('?')}: {value}" for label, value in facts)


def givens_of(draft: Draft, worked: Attempt) -> Givens:
    member, sheet = worked.problem.member, worked.sheet
    draft = draft | {"member": with_sides_apart(draft.get("member", {}))}
    loads = [
        Fact(each.title, "; ".join(f"{row.label}, {row.details}" for row in each.rows))
        for each in summarise(draft, sheet).loads
        if each.rows
    ]
    if share := _typed(draft, "subsystem.share", sheet.units):
        loads.append(Fact("Its share", f"{share} of these loads"))
    elif sharers := _typed(draft, "subsystem.shared_by", sheet.units):
        loads.append(Fact("Shared equally by", f"{sharers}, counting this one"))
    if worked.problem.subsystem.adds_own_weight:
        own = "add it to the force in the member" if member.own_weight else "leave it out"
        loads.append(Fact("Its own weight", own))
    sentence = f"{MATERIALS[member.material].name}, {_LOADED[member.actions[0]]}."
    if len(member.actions) > 1:
        sentence += f" It can also be {_LOADED[member.actions[1]]}, but work this way only."
    piece = [*_piece(draft, worked), *_the_rest(draft, worked)]
    return Givens(member.name or "The member", sentence, piece, loads, list(_material(worked)))


def _typed(draft: Draft, path: str, units: UnitSystem) -> str:
    return as_typed(FIELDS[path], typed_at(draft, path), units)


def _piece(draft: Draft, worked: Attempt) -> Iterator[Fact]:
    member, units = worked.problem.member, worked.sheet.units
    thickness, width = (_typed(draft, f"member.{side}", units) for side in SIDES)
    if thickness and width:
        yield Fact("Size", f"{thickness} thick by {width} wide{_finish(worked)}")
    elif thickness or width:
        yield Fact("Size", f"{thickness} thick" if thickness else f"{width} wide")
    if _typed(draft, "member.length", units):
        yield Fact("Span" if member.is_beam else "Length", _as_drawn(member.length, units))
    if Action.COMPRESSION in member.actions:
        bracing = worked.problem.inputs.bracing
        first, second = (
            f"every {_as_drawn(each, units)}" if each.value else "none"
            for each in bracing.spacings.values()
        )
        if first == second:
            yield Fact("Braces", f"{first}, both ways" if first != "none" else first)
        else:
            yield Fact("Braces", f"{first} across the thickness; {second} across the width")
        yield Fact("Ends", bracing.ends.title.lower())


def _finish(worked: Attempt) -> str:
    """Dressed lumber may be given by its name, or as it measures."""
    wood = worked.problem.inputs
    if not (isinstance(wood, WoodInputs) and wood.is_dressed):
        return ""
    typed = worked.report.typed.get(wood.thickness.path)
    if typed and abs(typed.reading.value - (wood.thickness.value or 0)) > _NEAR_ITS_NAME:
        return ", as it measures: it is dressed already"
    return ", by name: it is dressed (planed smaller)"


def _as_drawn(length: Entry, units: UnitSystem) -> str:
    """As the drawing beside it says it, and then as the working does, if that differs."""
    drawn = show_length(length.value, units)
    return drawn if length.typed in ("", drawn) else f"{drawn} ({length.typed})"


def _the_rest(draft: Draft, worked: Attempt) -> Iterator[Fact]:
    """The sub-system's sizes and any rarer field, by the form's own labels."""
    groups = (each for section in PROBLEM_SECTIONS.values() for each in section)
    for group in applying(groups, draft, worked.problem.member.possible_actions):
        for field in group.fields:
            path = path_of(group.table, field)
            typed = typed_at(draft, path)
            if not (typed or group.folded_under):
                blank = field.when_blank if isinstance(field, QuantityField) else ""
                typed = blank or default_of(path, field)
            if typed and path not in _SAID_IN_WORDS:
                yield Fact(field.label, as_typed(field, typed, worked.sheet.units))


def _material(worked: Attempt) -> Iterator[Fact]:
    """All four of a wood's figures, since choosing among them is part of the work."""
    inputs, member = worked.problem.inputs, worked.problem.member
    properties, sources = (
        (inputs.properties, inputs.sources) if isinstance(inputs, WoodInputs) else ([], {})
    )
    for entry in [*properties, member.safety_factor]:
        whose = FROM_CLASS if sources.get(entry.path) is Source.CLASS else ""
        yield Fact(entry.label, worked.report.show(entry.value or 0, entry.measure) + whose)
