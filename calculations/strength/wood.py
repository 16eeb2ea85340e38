"""Wood in compression and in tension, by the handout's allowable-stress method."""

from collections.abc import Mapping
from math import isclose
from typing import Any

from calculations.opinions import nds
from calculations.opinions.piece import GRADE, GRADE_GROUP
from calculations.opinions.verdicts import covered_piece, warn_if_a_code_fails
from calculations.strength import steps, wood_column
from calculations.strength.bracing import BRACES_GROUP, ENDS_GROUP, Bracing, work_slendernesses
from calculations.strength.holes import HOLES_GROUP, Holes, work_net_area
from calculations.strength.method import Material, Member, Method, Section
from calculations.strength.wood_column import MAX_SLENDERNESS, SHORT_COLUMN
from calculations.timber import FINISH, WOODS, dressed_size, require_nominal
from calculations.worked.curves import Curve
from calculations.worked.fields import (
    DENSITIES,
    STIFFNESSES,
    STRENGTHS,
    THICKNESS,
    WIDTH,
    Group,
    QuantityField,
)
from calculations.worked.keys import Action, StepKey
from calculations.worked.pad import Line, Pad
from calculations.worked.quantity import Quantity, compare, greatest
from calculations.worked.reader import Entry, InputReader
from calculations.worked.sheet import CheckName, CheckResult
from calculations.worked.units import FORCE, SIZE, STRESS

PROPERTIES = (
    QuantityField("crushing_strength", "Crushing strength", STRENGTHS, when_blank="Table 2"),
    QuantityField("rupture_strength", "Rupture strength", STRENGTHS, when_blank="Table 2"),
    QuantityField("elastic_modulus", "Young’s modulus", STIFFNESSES, when_blank="Table 2"),
    QuantityField("density", "Density", DENSITIES, when_blank="Table 2"),
)
# Slenderness, basic stress, Young's modulus and area of the column that the handout works.
HANDOUT_COLUMN = (12, 480, 1_240_000, 8)


class WoodInputs:
    def __init__(self, problem: InputReader, member: Member) -> None:
        table, wood = problem.table("member"), WOODS[member.material]
        self.member = member
        self.grade = table.choice(GRADE)
        self.is_dressed = table.choice(FINISH) == "dressed"
        thickness, width = table.quantity(THICKNESS), table.quantity(WIDTH)
        true_width = width.value
        if self.is_dressed:
            thickness, width = require_nominal(table, thickness), require_nominal(table, width)
            true_width = dressed_size(width.value, thickness.value)
        self.thickness, self.width = thickness, width
        self.bracing = Bracing(table, member)
        self.holes = Holes(table, member, true_width)
        tested = problem.table("material")
        self.properties = [tested.quantity(each, getattr(wood, each.key)) for each in PROPERTIES]
        self.crushing, self.rupture, self.modulus, self.density = self.properties


def work_section(pad: Pad, wood: WoodInputs, length: Quantity) -> Section:
    thickness = _work_side(pad, wood, "thickness", wood.thickness, wood.width)
    width = _work_side(pad, wood, "width", wood.width, wood.thickness)
    area = gross = wood.holes.work_gross_area(
        pad,
        thickness * width,
        title="Area of the cross-section",
        why="This is the wood that you would see on a saw cut straight across.",
    )
    if wood.holes.are_deducted:
        area = work_net_area(pad, thickness * (width - wood.holes.work_lost_width(pad)))
    elif wood.holes.are_present:
        pad.note("Holes are not deducted in compression, where the bolt fills its hole.")
    return Section(length, {"d_t": thickness, "d_w": width}, gross, area, wood.density)


def _work_side(pad: Pad, wood: WoodInputs, key: str, side: Entry, other: Entry) -> Quantity:
    if not wood.is_dressed:
        return pad.given(side._replace(path=key), f"d_{key[0]}")
    dressed = dressed_size(side.value, other.value)
    lost = None if side.value is None or dressed is None else side.value - dressed
    nominal = pad.given(side, "nominal", title=f"Nominal {key}", inline=True)
    planed = pad.state(Line(f"planed_{key}", "planed", SIZE, "Planed off"), lost, inline=True)
    return pad.work(
        Line(key, f"d_{key[0]}", SIZE, f"Dressed {key}"),
        nominal - planed,
        why="Dressed lumber is planed smaller than its name." if key == "thickness" else "",
    )


def check_tie(pad: Pad, wood: WoodInputs, section: Section, force: Quantity) -> list[CheckResult]:
    pad.start("tension", "Allowable stress in tension")
    meaning = "The stress that breaks the wood in bending, and a cautious figure for a pull."
    strength = _state_property(pad, wood, wood.rupture, "S_r", meaning)
    basic = _work_basic_stress(pad, wood, strength, "S_a", title="Strength over the safety factor")
    allowed = steps.work_allowance(pad, steps.work_tie_stress(pad, basic), section, "L_at")
    pad.note(
        "A tie usually fails at its joint, which is not checked here. Building codes also "
        "allow graded lumber far less tension than this method does."
    )
    _state_other_strength(pad, wood.crushing)
    load = steps.check_load(pad, CheckName.TENSION, force, section, allowed)
    piece = covered_piece(pad, wood.member.material, wood.grade, wood.member.action)
    if piece and load.holds:
        warn_if_a_code_fails(pad, piece)
    return [load]


def check_column(
    pad: Pad, wood: WoodInputs, section: Section, force: Quantity
) -> list[CheckResult]:
    basic = _work_pass_one(pad, wood, section)

    pad.start("pass_two", "Pass Two: slenderness")
    ratio = _work_slenderness(pad, wood, section)
    slenderness = steps.check_slenderness(
        pad,
        compare(ratio, "≤", MAX_SLENDERNESS),
        why=f"The codes behind this method allow no column more slender than {MAX_SLENDERNESS}, "
        "however light its load.",
    )
    meaning = "The wood’s stiffness: stress over strain."
    modulus = _state_property(pad, wood, wood.modulus, "E", meaning)
    stress = wood_column.work_reduced_stress(pad, ratio, modulus, basic)
    allowed = steps.work_allowance(pad, stress, section, "L_rac", kind="reduced")
    inputs = (ratio.value, basic.value, modulus.value, section.area.value)
    if all(isclose(a or 0, b) for a, b in zip(inputs, HANDOUT_COLUMN, strict=True)):
        pad.note(
            "The handout gets 3,816 lb for this column, because it rounds K to 34 and the "
            "stress to 477 psi on the way. Unrounded, it is 3,820.4 lb. (Its 3.53 is a "
            "misprint for 0.353.)"
        )
    _state_other_strength(pad, wood.rupture)

    load = steps.check_load(pad, CheckName.COMPRESSION, force, section, allowed)
    piece = covered_piece(pad, wood.member.material, wood.grade, wood.member.action)
    if piece and slenderness.holds and load.holds:
        warn_if_a_code_fails(pad, piece)
    if allowed.load.value is not None and modulus.value is not None:
        pad.figure(
            "wood-column",
            material=wood.member.material,
            modulus=modulus.value,
            basic_stress=basic.value,
            limits=[SHORT_COLUMN, pad.quantities[StepKey.K].value, MAX_SLENDERNESS],
            nds=piece and [nds.short_stress(piece), piece.grade],
            slenderness=ratio.value,
            allowable_stress=stress.value,
            stress=pad.quantities[StepKey.STRESS].value,
            curves=None,
        )
    return [slenderness, load]


def _state_property(pad: Pad, wood: WoodInputs, entry: Entry, symbol: str, why: str) -> Quantity:
    name = WOODS[wood.member.material].name
    source = f"{name}, from Table 2." if entry.is_blank else "From your own tests."
    return pad.given(entry, symbol, why=f"{why} {source}")


def _state_other_strength(pad: Pad, strength: Entry) -> None:
    """Never shown. It lets the checking of answers recognise the wrong column of Table 2."""
    line = Line(StepKey.OTHER_STRENGTH, "S", STRESS, "Other strength")
    pad.state(line, strength.value, inline=True)


def _work_basic_stress(
    pad: Pad, wood: WoodInputs, strength: Quantity, symbol: str, *, title: str
) -> Quantity:
    if any(entry.is_blank for entry in wood.properties):
        pad.note(
            "The handout’s Table 2 is for small, clear, dry pieces. Knots, sloping grain "
            "and damp all make real lumber weaker."
        )
    return pad.work(
        Line(StepKey.BASIC_STRESS, symbol, STRESS, title),
        strength / steps.state_safety_factor(pad, wood.member),
        why="Only this much of the strength may be used.",
    )


def _work_pass_one(pad: Pad, wood: WoodInputs, section: Section) -> Quantity:
    pad.start("pass_one", "Pass One: crushing alone")
    meaning = "The stress that crushes the wood along its grain."
    strength = _state_property(pad, wood, wood.crushing, "S_c", meaning)
    basic = _work_basic_stress(pad, wood, strength, "S_ac", title="Allowable stress in compression")
    pad.work(
        Line(StepKey.PASS_ONE_LOAD, "L_ac", FORCE, "Load by Pass One"),
        basic * section.area,
        why="It is not yet the answer, since it leaves out buckling.",
    )
    return basic


def _work_slenderness(pad: Pad, wood: WoodInputs, section: Section) -> Quantity:
    first, second = work_slendernesses(
        pad,
        "(l/d)",
        wood.bracing.work_lengths(pad, section.length),
        section.sizes.values(),
        why="Slenderness is unbraced length over size. The higher it is, the sooner a column "
        "buckles, or bows out sideways.",
    )
    why = "A column buckles whichever way is easier, so the larger ratio governs"
    if first.value and second.value and not isclose(first.value, second.value):
        why += f": across the {'thickness' if first.value > second.value else 'width'}"
    return steps.work_governing_slenderness(pad, "l/d", greatest(first, second), why=f"{why}.")


def _column_curves(data: Mapping[str, Any]) -> list[Curve]:
    handout = wood_column.column_curve(data["modulus"], data["basic_stress"])
    return [handout, nds.column_curve(*data["nds"])] if data["nds"] else [handout]


WOOD_METHOD = Method(
    title="Wood",
    materials={key: Material(wood.name, safety_factor=10) for key, wood in WOODS.items()},
    groups=(
        Group("member", (THICKNESS, WIDTH, FINISH)),
        BRACES_GROUP,
        ENDS_GROUP,
        HOLES_GROUP,
        GRADE_GROUP,
        Group("material", PROPERTIES, "Your own test results"),
    ),
    read=WoodInputs,
    work_section=work_section,
    checks={Action.COMPRESSION: (check_column,), Action.TENSION: (check_tie,)},
    column_curves=_column_curves,
)
