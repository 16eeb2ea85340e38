"""Wood in compression and in tension, by the handout's allowable-stress method."""

from math import isclose

from calculations.opinions import nds
from calculations.opinions.piece import GRADE, GRADE_GROUP
from calculations.opinions.verdicts import covered_piece, warn_if_a_code_fails
from calculations.strength.bracing import BRACES_GROUP, ENDS_GROUP, Bracing
from calculations.strength.holes import HOLES_GROUP, Holes
from calculations.strength.method import (
    Body,
    Material,
    Member,
    Method,
    state_safety_factor,
    work_comparison,
)
from calculations.strength.wood_column import MAX_SLENDERNESS, work_reduced_stress
from calculations.timber import FINISH, WOODS, dressed_size, require_nominal
from calculations.worked.actions import TENSION
from calculations.worked.fields import (
    DENSITIES,
    SECTION_SIZES,
    STIFFNESSES,
    STRENGTHS,
    Group,
    QuantityField,
)
from calculations.worked.pad import Pad
from calculations.worked.quantity import Quantity, compare, greatest
from calculations.worked.reader import Entry, InputReader
from calculations.worked.sheet import Verdict
from calculations.worked.units import AREA, FORCE, NUMBER, SIZE, STRESS

THICKNESS = QuantityField("thickness", "Thickness", SECTION_SIZES)
WIDTH = QuantityField("width", "Width", SECTION_SIZES)
PROPERTIES = (
    QuantityField("crushing_strength", "Crushing strength", STRENGTHS, when_blank="Table 2"),
    QuantityField("rupture_strength", "Rupture strength", STRENGTHS, when_blank="Table 2"),
    QuantityField("elastic_modulus", "Young’s modulus", STIFFNESSES, when_blank="Table 2"),
    QuantityField("density", "Density", DENSITIES, when_blank="Table 2"),
)
# Slenderness, basic stress, Young's modulus and area of the column that the handout works.
HANDOUT_COLUMN = (12, 480, 1_240_000, 8)


class WoodMethod(Method):
    title = "Wood"
    materials = {key: Material(wood.name, safety_factor=10) for key, wood in WOODS.items()}
    groups = (
        Group("member", (THICKNESS, WIDTH, FINISH)),
        BRACES_GROUP,
        ENDS_GROUP,
        HOLES_GROUP,
        GRADE_GROUP,
        Group("material", PROPERTIES, "Your own test results"),
    )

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
        self.sides = thickness, width
        self.bracing = Bracing(table, member)
        self.holes = Holes(table, true_width)
        tested = problem.table("material")
        self.properties = {
            spec.key: tested.quantity(spec, getattr(wood, spec.key)) for spec in PROPERTIES
        }

    def work_geometry(self, pad: Pad, length: Quantity) -> Body:
        self.length = length
        self.thickness = self._work_side(pad, "thickness", *self.sides)
        self.width = self._work_side(pad, "width", *self.sides[::-1])
        has_net_area = self.holes and self.member.action == TENSION
        gross = self.area = pad.work(
            "gross_area" if has_net_area else "area",
            "A_g" if has_net_area else "A",
            AREA,
            self.thickness * self.width,
            "Area of the cross-section",
            "This is the wood that you would see on a saw cut straight across.",
        )
        if has_net_area:
            net = self.thickness * (self.width - self.holes.work_lost_width(pad))
            why = "A tie tears where it is thinnest: through the holes."
            self.area = pad.work("area", "A", AREA, net, "Net area", why)
        elif self.holes:
            pad.note("Holes are not deducted in compression, where the bolt fills its hole.")
        return Body(gross, length, self.properties["density"])

    def _work_side(self, pad: Pad, name: str, side: Entry, other: Entry) -> Quantity:
        symbol = f"d_{name[0]}"
        if not self.is_dressed:
            return pad.given(side._replace(path=name), symbol, name.capitalize())
        dressed = dressed_size(side.value, other.value)
        lost = None if side.value is None or dressed is None else side.value - dressed
        nominal = pad.given(side, "nominal", f"Nominal {name}", inline=True)
        planed = pad.given(Entry(f"planed_{name}", SIZE, lost), "planed", "Planed off", inline=True)
        why = "Dressed lumber is planed smaller than its name." if name == "thickness" else ""
        return pad.work(name, symbol, SIZE, nominal - planed, f"Dressed {name}", why)

    def work_strength(self, pad: Pad, force: Quantity) -> None:
        if any(entry.is_blank for entry in self.properties.values()):
            pad.note(
                "The handout’s Table 2 is for small, clear, dry pieces. Knots, sloping grain "
                "and damp all make real lumber weaker."
            )
        is_tie = self.member.action == TENSION
        stress, load = self._work_tension(pad) if is_tie else self._work_compression(pad)
        # Never shown. It lets the checking of answers recognise the wrong column of Table 2.
        other = self.properties["crushing_strength" if is_tie else "rupture_strength"]
        pad.given(Entry("other_strength", STRESS, other.value), "S", "Other strength", inline=True)
        work_comparison(pad, force, self.area, stress, load)
        piece = covered_piece(pad, self.member.material, self.grade, self.member.action)
        if piece:
            warn_if_a_code_fails(pad, piece)
        if not is_tie and load.value is not None:
            code = {"nds": [nds.short_stress(piece), self.grade]} if piece else {}
            pad.figure("wood-column", **self.curve, stress=(force / self.area).value, **code)

    def _property(self, pad: Pad, key: str, symbol: str, title: str, meaning: str) -> Quantity:
        entry, name = self.properties[key], WOODS[self.member.material].name
        source = f"{name}, from Table 2." if entry.is_blank else "From your own tests."
        return pad.given(entry, symbol, title, f"{meaning} {source}")

    def _work_tension(self, pad: Pad) -> tuple[Quantity, Quantity]:
        pad.start("tension", "Allowable stress in tension")
        meaning = "The stress that breaks the wood in bending, and a cautious figure for a pull."
        strength = self._property(pad, "rupture_strength", "S_r", "Rupture strength", meaning)
        basic = pad.work(
            "basic_stress",
            "S_a",
            STRESS,
            strength / state_safety_factor(pad, self.member),
            "Strength over the safety factor",
            "Only this much of the strength may be used.",
        )
        why = "A pull straightens a member, so it cannot buckle and nothing is taken off."
        stress = pad.work("allowable_stress", "S_at", STRESS, basic, "Allowable stress", why)
        why = "Each unit of area may carry the allowable stress."
        load = pad.work("allowable_load", "L_at", FORCE, stress * self.area, "Allowable load", why)
        pad.note(
            "A tie usually fails at its joint, which is not checked here. Building codes also "
            "allow graded lumber far less tension than this method does."
        )
        return stress, load

    def _work_pass_one(self, pad: Pad) -> Quantity:
        pad.start("pass_one", "Pass One: crushing alone")
        meaning = "The stress that crushes the wood along its grain."
        strength = self._property(pad, "crushing_strength", "S_c", "Crushing strength", meaning)
        basic = pad.work(
            "basic_stress",
            "S_ac",
            STRESS,
            strength / state_safety_factor(pad, self.member),
            "Allowable stress in compression",
            "Only this much of the strength may be used.",
        )
        why = "It is not yet the answer, since it leaves out buckling."
        pad.work("pass_one_load", "L_ac", FORCE, basic * self.area, "Load by Pass One", why)
        return basic

    def _work_slenderness(self, pad: Pad) -> Quantity:
        across_thickness, across_width = self.bracing.work_lengths(pad, self.length)
        first = pad.work(
            "slenderness_thickness",
            "(l/d)_t",
            NUMBER,
            across_thickness / self.thickness,
            "Slenderness across the thickness",
            "Slenderness is unbraced length over size. The higher it is, the sooner a column "
            "buckles, or bows out sideways.",
        )
        second = pad.work(
            "slenderness_width",
            "(l/d)_w",
            NUMBER,
            across_width / self.width,
            "Slenderness across the width",
        )
        why = "A column buckles whichever way is easier, so the larger ratio governs"
        if first.value and second.value and not isclose(first.value, second.value):
            why += f": across the {'thickness' if first.value > second.value else 'width'}"
        ratio = pad.work(
            "slenderness",
            "l/d",
            NUMBER,
            greatest(first, second),
            "Governing slenderness",
            f"{why}.",
        )
        pad.check(
            "slenderness_check",
            "Is it within the method’s range?",
            f"The codes behind this method allow no column more slender than {MAX_SLENDERNESS}, "
            "however light its load.",
            compare(ratio, "≤", MAX_SLENDERNESS),
            failure=Verdict.TOO_SLENDER,
        )
        return ratio

    def _work_compression(self, pad: Pad) -> tuple[Quantity, Quantity]:
        basic = self._work_pass_one(pad)
        pad.start("pass_two", "Pass Two: slenderness")
        ratio = self._work_slenderness(pad)
        meaning = "The wood’s stiffness: stress over strain."
        modulus = self._property(pad, "elastic_modulus", "E", "Young’s modulus", meaning)
        stress = work_reduced_stress(pad, ratio, modulus, basic)
        why = "Each unit of area may carry the reduced stress."
        load = pad.work("allowable_load", "L_rac", FORCE, stress * self.area, "Allowable load", why)

        inputs = (ratio.value, basic.value, modulus.value, self.area.value)
        if all(isclose(a or 0, b) for a, b in zip(inputs, HANDOUT_COLUMN, strict=True)):
            pad.note(
                "The handout gets 3,816 lb for this column, because it rounds K to 34 and the "
                "stress to 477 psi on the way. Unrounded, it is 3,820.4 lb. (Its 3.53 is a "
                "misprint for 0.353.)"
            )
        self.curve = {
            "modulus": modulus.value,
            "basic_stress": basic.value,
            "slenderness": ratio.value,
        }
        return stress, load
