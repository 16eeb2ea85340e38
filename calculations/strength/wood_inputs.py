"""A wooden member as typed, its section, and the steps that all of its checks begin with."""

from dataclasses import replace
from enum import Enum
from typing import NamedTuple

from calculations.lumber import read_lumber
from calculations.opinions.piece import GRADE
from calculations.strength import steps
from calculations.strength.bearing import Bearing
from calculations.strength.bracing import Bracing
from calculations.strength.holes import (
    HOLE_DIAMETER,
    HOLES,
    Holes,
    warn_if_tight,
    work_gross_area,
    work_net_area,
)
from calculations.strength.joint import Joint
from calculations.strength.method import Member, Section
from calculations.timber import FINISH, GRAINS, WOODS, dressed_size
from calculations.worked.fields import (
    DENSITIES,
    STIFFNESSES,
    STRENGTHS,
    THICKNESS,
    WIDTH,
    ChoiceField,
    QuantityField,
)
from calculations.worked.keys import IN_TABLE, Action, StepKey
from calculations.worked.pad import Line, Pad
from calculations.worked.phrases import means_blank
from calculations.worked.quantity import Quantity, greatest
from calculations.worked.reader import Entry, InputReader
from calculations.worked.units import SIZE, STRESS

TABLE_2, CLASS_TESTS = "Table 2", "The class’s tests"
PROPERTIES = (
    QuantityField("crushing_strength", "Crushing strength", STRENGTHS, when_blank=TABLE_2),
    QuantityField(
        "rupture_strength",
        "Rupture strength",
        STRENGTHS,
        hint="The lab’s bending test finds this and Young’s modulus.",
        when_blank=TABLE_2,
    ),
    QuantityField("elastic_modulus", "Young’s modulus", STIFFNESSES, when_blank=TABLE_2),
    QuantityField("density", "Density", DENSITIES, when_blank=TABLE_2),
)
UPRIGHT = ChoiceField(
    "upright",
    "It lies",
    {WIDTH.key: "On edge (width upright)", THICKNESS.key: "Flat (thickness upright)"},
    as_cards=True,
)


class Source(Enum):
    """Where a property came from, as its step says it."""

    TABLE = "{wood}, from Table 2."
    CLASS = "{wood}, from the class’s tests."
    OWN = "From your own tests."


class OptionalTable(NamedTuple):
    """A table that turns a check on by being there."""

    actions: tuple[Action, ...]
    refusal: str


WOOD_TABLES = {
    "joint": OptionalTable((Action.TENSION,), "A bolted end is checked only for a wooden tie."),
    "bearing": OptionalTable(
        (Action.COMPRESSION, Action.BENDING), "Bearing is checked only for a wooden post or beam."
    ),
}


class WoodInputs:
    def __init__(self, problem: InputReader, member: Member) -> None:
        table = problem.table("member")
        self.member, self.grain = member, GRAINS[member.material]
        self.grade, self.upright = table.choice(GRADE), table.choice(UPRIGHT)
        self.is_dressed = table.choice(FINISH) == "dressed"
        thickness, width = read_lumber(table)
        true_width = dressed_size(width.value, thickness.value) if self.is_dressed else width.value
        self.thickness, self.width = thickness, width
        self.bracing = Bracing(table, member)
        self.holes = Holes(table, true_width)
        if member.is_beam and self.holes.are_deducted:
            key = HOLE_DIAMETER.key if table.has(HOLE_DIAMETER.key) else HOLES.key
            table.refuse(key, "A beam is worked only without holes.")
        read = [_read_property(problem.table("material"), each, member) for each in PROPERTIES]
        self.properties = [entry for entry, _ in read]
        self.sources = {entry.path: source for entry, source in read}
        self.crushing, self.rupture, self.modulus, self.density = self.properties

        joint, bearing = (_table_for(problem, key, member) for key in WOOD_TABLES)
        self.joint = Joint(joint, true_width, member.length.value) if joint else None
        self.bearing = Bearing(bearing, member) if bearing else None


def names_table_2(typed: object) -> bool:
    """Whether it asks for the table's figure by name, and so not for the class's."""
    return isinstance(typed, str) and "table" in typed.lower() and means_blank(typed, TABLE_2)


def _read_property(
    table: InputReader, field: QuantityField, member: Member
) -> tuple[Entry, Source]:
    usual, source = getattr(WOODS[member.material], field.key), Source.TABLE
    if field.key in member.tested and not names_table_2(table.raw(field.key)):
        usual, source = member.tested[field.key], Source.CLASS
        field = replace(field, when_blank=CLASS_TESTS)
    entry = table.quantity(field, usual)
    return entry, source if entry.is_blank else Source.OWN


def _table_for(problem: InputReader, key: str, member: Member) -> InputReader | None:
    if not problem.has(key):
        return None
    if set(member.possible_actions).isdisjoint(WOOD_TABLES[key].actions):
        problem.refuse(key, WOOD_TABLES[key].refusal)
        return None
    return problem.table(key)


def work_section(pad: Pad, wood: WoodInputs, length: Quantity) -> Section:
    thickness = _work_side(pad, wood, "thickness", wood.thickness, wood.width)
    width = _work_side(pad, wood, "width", wood.width, wood.thickness)
    area = gross = work_gross_area(
        pad,
        thickness * width,
        has_holes=wood.holes.are_deducted or bool(wood.joint),
        title="Area of the cross-section",
        why="This is the wood that you would see on a saw cut straight across.",
    )
    lost = [wood.holes.work_lost_width(pad)] if wood.holes.are_deducted else []
    holes = [(wood.holes.count.value, wood.holes.diameter.value)]
    if wood.joint:
        lost.append(wood.joint.work_hole(pad))
        holes.append((1, wood.joint.hole))
    if lost:
        # The typed holes may be the joint's own, so the two are not added.
        area = work_net_area(pad, thickness * (width - (greatest(*lost) if lost[1:] else lost[0])))
        warn_if_tight(pad, width.value, *holes)
    return Section(length, {"d_t": thickness, "d_w": width}, gross, area, wood.density)


def _work_side(pad: Pad, wood: WoodInputs, key: str, side: Entry, other: Entry) -> Quantity:
    if not wood.is_dressed:
        return pad.given(side._replace(path=key), f"d_{key[0]}")
    dressed = dressed_size(side.value, other.value)
    lost = None if side.value is None or dressed is None else side.value - dressed
    nominal = pad.given(side, f"nominal_{key[0]}", title=f"Nominal {key}", inline=True)
    line = Line(f"planed_{key}", f"planed_{key[0]}", SIZE, f"What is planed off the {key}")
    planed = pad.state(line, lost, inline=True)
    return pad.work(
        Line(key, f"d_{key[0]}", SIZE, f"Dressed {key}"),
        nominal - planed,
        why="Dressed lumber is planed smaller than its name." if key == "thickness" else "",
    )


def state_property(pad: Pad, wood: WoodInputs, entry: Entry, symbol: str, why: str) -> Quantity:
    source, tabled = wood.sources[entry.path], WOODS[wood.member.material]
    if source is Source.CLASS:
        # Never shown. It lets the checking of answers recognise the handout's figure.
        line = Line(entry.path + IN_TABLE, f"{symbol[0]}_table", STRESS, TABLE_2)
        pad.state(line, getattr(tabled, entry.path.removeprefix("material.")), inline=True)
    return pad.given(entry, symbol, why=f"{why} {source.value.format(wood=tabled.name)}")


def state_modulus(pad: Pad, wood: WoodInputs) -> Quantity:
    meaning = "The wood’s stiffness: stress over strain."
    stated = pad.quantities.get(wood.modulus.path)
    return stated or state_property(pad, wood, wood.modulus, "E", meaning)


def state_other_strength(pad: Pad, strength: Entry) -> None:
    """Never shown. It lets the checking of answers recognise the wrong column of Table 2."""
    line = Line(StepKey.OTHER_STRENGTH, "S_other", STRESS, "Other strength")
    pad.state(line, strength.value, inline=True)


def work_basic_stress(
    pad: Pad, wood: WoodInputs, strength: Quantity, symbol: str, *, title: str
) -> Quantity:
    if Source.CLASS in wood.sources.values():
        pad.note(
            "The class’s tests give means of small pieces, as Table 2 does. Knots, sloping grain "
            "and damp all make real lumber weaker."
        )
    elif Source.TABLE in wood.sources.values():
        pad.note(
            "The handout’s Table 2 is for small, clear, dry pieces. Knots, sloping grain "
            "and damp all make real lumber weaker."
        )
    return pad.work(
        Line(StepKey.BASIC_STRESS, symbol, STRESS, title),
        strength / steps.state_safety_factor(pad, wood.member),
        why="Only this much of the strength may be used.",
    )
