"""What the metal methods share: the section, its holes and braces, and the steps for a tie."""

from calculations.strength.bracing import BRACES_GROUP, ENDS_GROUP, Bracing
from calculations.strength.holes import HOLES, HOLES_GROUP, Holes
from calculations.strength.method import Body, Member, Method, state_safety_factor
from calculations.strength.sections import SECTION_GROUPS, SIDES, Axis, read_section
from calculations.worked.actions import TENSION
from calculations.worked.pad import Pad
from calculations.worked.quantity import Quantity
from calculations.worked.reader import Entry, InputReader
from calculations.worked.units import AREA, DENSITY, FORCE, NUMBER, STRESS

METAL_GROUPS = (*SECTION_GROUPS, BRACES_GROUP, ENDS_GROUP, HOLES_GROUP)
WATER = 1000 * DENSITY.si.size
# Relative to water, from Ghaswala's Table IV.
MAGNESIUM_DENSITY, ALUMINIUM_DENSITY, STEEL_DENSITY = 1.82, 2.80, 7.84


class MetalMethod(Method):
    def __init__(
        self, problem: InputReader, member: Member, relative_density: float, needed: set[str]
    ) -> None:
        """`needed` names the section's properties, beside its area, that the method uses."""
        table = problem.table("member")
        self.member = member
        self.density = Entry("material.density", DENSITY, relative_density * WATER)
        self.needs_axes = bool(needed)
        self.section = read_section(problem, needed)
        self.bracing = Bracing(table, member)
        self.holes = Holes(table, self._pierceable_width())
        if self.holes and member.action == TENSION and not self.section.pierced:
            table.refuse(HOLES.key, "Give the section’s net area instead.")

    def _pierceable_width(self) -> float | None:
        """The width of holes, side by side, that would leave no metal."""
        sizes = self.section.state_sizes(Pad())
        return (
            (self.section.area() / sizes[self.section.pierced]).value
            if self.section.pierced
            else None
        )

    def work_geometry(self, pad: Pad, length: Quantity) -> Body:
        self.length = length
        sizes = self.section.state_sizes(pad)
        has_net_area = self.holes and self.member.action == TENSION and self.section.pierced
        key, symbol = ("gross_area", "A_g") if has_net_area else ("area", "A")
        title = f"Area of the {self.section.title.lower()}" if self.section.pierced else "Area used"
        gross = self.area = pad.work(
            key, symbol, AREA, self.section.area(), title.replace("i-", "I-")
        )
        if has_net_area:
            net = gross - self.holes.work_lost_width(pad) * sizes[self.section.pierced]
            why = f"A tie tears where it is thinnest: through the holes.{self.section.about_holes}"
            self.area = pad.work("area", "A", AREA, net, "Net area", why)
        if self.needs_axes:
            self.axes = self.section.work_axes(pad, gross)
        return Body(gross, length, self.density)

    def work_basic_stress(self, pad: Pad, strength: Quantity) -> Quantity:
        self.safety_factor = state_safety_factor(pad, self.member)
        title, why = "Strength over the safety factor", "Only this much of it may be used."
        return pad.work("basic_stress", "S_a", STRESS, strength / self.safety_factor, title, why)

    def work_tie(self, pad: Pad, strength: Quantity) -> tuple[Quantity, Quantity]:
        basic = self.work_basic_stress(pad, strength)
        why = "A pull straightens a member, so it cannot buckle and nothing is taken off."
        stress = pad.work("allowable_stress", "S_at", STRESS, basic, "Allowable stress", why)
        pad.note("A tie usually fails at its joint, which is not checked here.")
        return stress, self.work_allowable_load(pad, stress)

    def work_allowable_load(self, pad: Pad, stress: Quantity) -> Quantity:
        why = "Each unit of area may carry the allowable stress."
        return pad.work("allowable_load", "P_a", FORCE, stress * self.area, "Allowable load", why)

    def work_slendernesses(self, pad: Pad) -> list[Quantity]:
        """Across the thickness, then across the width. It also leaves the two `lengths`."""
        self.lengths = self.bracing.work_lengths(pad, self.length)
        meaning = "For a metal, slenderness is length over radius of gyration."
        return [
            _work_slenderness(pad, side, length, axis, meaning if side == SIDES[0] else "")
            for side, length, axis in zip(SIDES, self.lengths, self.axes, strict=True)
        ]


def _work_slenderness(pad: Pad, side: str, length: Quantity, axis: Axis, why: str) -> Quantity:
    title = f"Slenderness across the {side}"
    return pad.work(f"slenderness_{side}", f"λ_{side[0]}", NUMBER, length / axis.radius, title, why)
