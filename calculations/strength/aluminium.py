"""Ties and struts of six aluminium alloys and of St 37 steel, by Steinhardt's method."""

from collections.abc import Mapping
from dataclasses import replace
from math import pi
from typing import Any

from calculations.strength import alloys
from calculations.strength.alloys import ALLOYS, MAX_SLENDERNESS, OMEGA, TUNED
from calculations.strength.metal import METAL_GROUPS, MetalMethod
from calculations.strength.method import (
    IN_COMPRESSION,
    Curve,
    Material,
    Member,
    work_comparison,
    work_stress,
)
from calculations.strength.sections import SIDES
from calculations.strength.strut import EndMoments, Polygon, Strut
from calculations.worked.actions import TENSION
from calculations.worked.fields import BooleanField, ChoiceField, Group, QuantityField, Range
from calculations.worked.pad import Pad
from calculations.worked.quantity import Quantity, compare, constant, greatest, least, sqrt
from calculations.worked.reader import Entry, InputReader
from calculations.worked.sheet import Verdict
from calculations.worked.units import FORCE, MOMENT, NUMBER, RIGIDITY, STRESS

MOMENTS = Range(MOMENT, -1e10, 1e10)
IMPERFECTION = ChoiceField(
    "imperfection",
    "Imperfection",
    {TUNED: "Tuned to the alloy", OMEGA: "As in the ω method"},
    when_blank="Usual for the alloy",
)
END_MOMENTS = (
    QuantityField("first_moment", "Moment at one end", MOMENTS, "They bend it the stiff way.", "0"),
    QuantityField(
        "second_moment", "At the other", MOMENTS, "The same sign if it bends to a C.", "0"
    ),
)
SWAY = BooleanField("sway", "The ends can move sideways", default=False)
SWAY_FACTOR = 0.85
E_OVER_G = 2.6  # With Poisson's ratio at 0.3.


class AluminiumMethod(MetalMethod):
    title = "Aluminium and St 37"
    materials = {key: Material(alloy.name, safety_factor=1.5) for key, alloy in ALLOYS.items()}
    groups = (
        *METAL_GROUPS,
        Group(
            "aluminium",
            (*END_MOMENTS, IMPERFECTION, SWAY),
            "End moments and imperfection",
            when=IN_COMPRESSION,
        ),
    )

    def __init__(self, problem: InputReader, member: Member) -> None:
        self.alloy = ALLOYS[member.material]
        needed = set() if member.action == TENSION else {"radius_of_gyration", "plastic_modulus"}
        super().__init__(problem, member, self.alloy.relative_density, needed)
        table = problem.table("aluminium")
        self.imperfection = table.choice(IMPERFECTION, TUNED if self.alloy.tuning else OMEGA)
        if self.imperfection == TUNED and not self.alloy.tuning:
            message = "The paper’s tuned values for this alloy cannot be trusted. Choose omega."
            table.refuse(IMPERFECTION.key, message)
            self.imperfection = OMEGA
        self.sways = table.boolean(SWAY)
        self.end_moments = _read_moments(table)
        if member.action == TENSION and any(self.end_moments):
            table.refuse("end_moments", "End moments are checked only in a strut.")

    @classmethod
    def column_curves(cls, data: Mapping[str, Any]) -> list[Curve]:
        alloy, kind, shape = ALLOYS[data["material"]], data["imperfection"], data["shape"]
        factor = data["safety_factor"]
        return [
            Curve("Allowable", lambda at: alloys.allowable_stress(alloy, kind, at, shape, factor)),
            Curve("Collapse", lambda at: alloys.collapse_stress(alloy, kind, at, shape)),
            Curve("Euler", lambda at: pi**2 * alloy.modulus / at**2),
        ]

    def work_strength(self, pad: Pad, force: Quantity) -> None:
        pad.note(
            f"The method is from {alloys.SOURCE}. The paper does not print its safety factor; "
            "its tables imply 1.5. Welds, and the buckling of thin walls, are not checked."
        )
        if self.member.action == TENSION:
            pad.start("tension", "Allowable stress in tension")
            work_comparison(pad, force, self.area, *self.work_tie(pad, self._state_yield(pad)))
        else:
            self._work_compression(pad, force)

    def _state_yield(self, pad: Pad) -> Quantity:
        entry = Entry("yield", STRESS, self.alloy.yield_stress)
        return pad.given(entry, "S_y", "Yield stress", "Past this it deforms for good.")

    def _state_polygon(self, pad: Pad) -> Polygon:
        pad.start("polygon", "The stress-strain polygon")
        alloy = self.alloy
        polygon = Polygon(
            self._state_yield(pad),
            pad.given(
                Entry("modulus", STRESS, alloy.modulus), "E", "Modulus", "The first line’s slope."
            ),
            pad.given(
                Entry("mu", NUMBER, alloy.mu), "μ", "Where it softens", "As a fraction of yield."
            ),
            pad.given(
                Entry("n", NUMBER, alloy.n),
                "n_E",
                "How much it softens",
                "The second line is this many times less steep. The third is flat.",
            ),
        )
        pad.figure("polygon", "polygon", material=self.member.material)
        pad.note(
            "Formulae (a) and (b) are garbled in the scan, and were derived again from the polygon."
        )
        if self.member.material == "St37":
            pad.note("The scan gives St 37 a μ of 0.575. Only 0.875 matches European curve a.")
            if self.section.is_solid:
                pad.alert("Curve a is for tubes and I-sections. A solid steel bar is allowed less.")
        return polygon

    def _work_compression(self, pad: Pad, force: Quantity) -> None:
        polygon = self._state_polygon(pad)
        basic = self.work_basic_stress(pad, polygon.yield_stress)
        pad.start("strut", "The strut")
        ratios = self.work_slendernesses(pad)
        if _is_out_of_range(pad, ratios):
            work_stress(pad, force, self.area)
            return
        strut = self._work_weaker_way(pad, self._work_both_ways(pad, polygon, ratios))
        stress = self._work_allowable_stress(pad, strut)
        if not strut.moments:
            strut.work_omega(pad, basic, stress)
        load = self.work_allowable_load(pad, stress)
        pad.start("interaction", "The paper’s check, under your load")
        strut.work_check(pad, force)
        if stress.value is not None:
            pad.figure(
                "metal-column",
                material=self.member.material,
                imperfection=self.imperfection,
                shape=(strut.axis.plastic_modulus / (self.area * strut.axis.radius)).value,
                safety_factor=self.safety_factor.value,
                slenderness=strut.slenderness.value,
                allowable_stress=stress.value,
                stress=(force / self.area).value,
            )
        work_comparison(pad, force, self.area, stress, load)

    def _work_both_ways(self, pad: Pad, polygon: Polygon, ratios: list[Quantity]) -> list[Strut]:
        capacities = self._work_plastic_moments(pad, polygon)
        twisting_load = None
        if twisting := self._work_twisting(pad, polygon):
            twisting_load, tipping = twisting
            why = "It yields or tips sideways, whichever comes first."
            formula = least(capacities[1], tipping)
            capacities[1] = pad.work(
                "moment_capacity", "M_cap", MOMENT, formula, "Moment capacity across the width", why
            )
        stiff_way = (self.axes[1].plastic_modulus.value or 0) >= (
            self.axes[0].plastic_modulus.value or 0
        )
        moments = self._work_end_moments(pad, capacities[stiff_way])
        shared = (self.alloy, self.imperfection, polygon, self.area, self.safety_factor)
        return [
            Strut(*shared, axis, ratio, capacity, twisting_load, moments)
            for axis, ratio, capacity in zip(self.axes, ratios, capacities, strict=True)
        ]

    def _work_plastic_moments(self, pad: Pad, polygon: Polygon) -> list[Quantity]:
        formulas = [polygon.yield_stress * axis.plastic_modulus for axis in self.axes]
        if self.axes[0] is self.axes[1]:
            return [pad.work("plastic_moment", "M_p", MOMENT, formulas[0], "Plastic moment")] * 2
        return [
            pad.work(
                f"plastic_moment_{side}",
                f"M_p{side[0]}",
                MOMENT,
                formula,
                f"Plastic moment across the {side}",
            )
            for side, formula in zip(SIDES, formulas, strict=True)
        ]

    def _work_twisting(self, pad: Pad, polygon: Polygon) -> tuple[Quantity, Quantity] | None:
        """The load at which it twists, and the moment at which it tips sideways."""
        twisting = self.section.work_twisting(pad)
        if twisting is None:
            return None
        modulus, length = polygon.modulus, greatest(*self.lengths)
        formula = (
            modulus / E_OVER_G * twisting.torsion
            + constant(pi) ** 2 * modulus * twisting.warping / length**2
        )
        why = "Braces hold it against twisting only where they hold it both ways."
        stiffness = pad.work(
            "twisting_stiffness", "K_T", RIGIDITY, formula, "Stiffness against twisting", why
        )
        formula = stiffness / (self.axes[0].radius ** 2 + self.axes[1].radius ** 2)
        load = pad.work("twisting_load", "N_T", FORCE, formula, "Load at which it twists")
        formula = pi / length * sqrt(modulus * twisting.weak_inertia * stiffness)
        moment = pad.work(
            "tipping_moment", "M_T", MOMENT, formula, "Moment at which it tips sideways"
        )
        pad.note(
            "The classical twisting load and tipping moment stand in for DIN 4114’s, "
            "which the paper only cites."
        )
        return load, moment

    def _work_end_moments(self, pad: Pad, capacity: Quantity) -> EndMoments | None:
        first, second = self.end_moments
        if first == 0:
            return None
        larger = pad.given(Entry("larger_moment", MOMENT, first), "M_1", "The larger end moment")
        title = "Equivalent moment factor"
        if not self.sways and self.bracing.ends_name.endswith("free"):
            pad.alert("A free end can sway. Turn sway on, or the end moments may count too little.")
        if self.sways:
            pad.note("Sway sets only the moment factor. Choose ends that allow for it as well.")
            factor = pad.given(
                Entry("moment_factor", NUMBER, SWAY_FACTOR), "A_m", title, "The ends can sway."
            )
        else:
            why = "Negative if it bends the member to an S."
            other = pad.given(
                Entry("smaller_moment", MOMENT, second), "M_2", "The other end moment", why
            )
            factor = pad.work(
                "moment_factor", "A_m", NUMBER, greatest(0.4, 0.6 + 0.4 * other / larger), title
            )
        why = "This moment, all along the member, would do as much harm."
        equivalent = pad.work(
            "equivalent_moment", "M_eq", MOMENT, factor * larger, "Equivalent moment", why
        )
        return EndMoments(larger, equivalent, capacity)

    def _work_weaker_way(self, pad: Pad, struts: list[Strut]) -> Strut:
        """Both ways are worked, and the one that allows less is shown."""
        if struts[0].axis is struts[1].axis:
            stresses = [-(strut.slenderness.value or 0) for strut in struts]
        else:
            stresses = [self._work_allowable_stress(Pad(), strut).value or 0 for strut in struts]
        weaker = int(stresses[1] < stresses[0])
        ratios = [strut.slenderness for strut in struts]
        is_larger = (ratios[weaker].value or 0) >= (ratios[1 - weaker].value or 0)
        formula = greatest(*ratios) if is_larger else ratios[weaker]
        why = f"It is weakest across the {SIDES[weaker]}, so that way is worked below."
        if stresses[0] == stresses[1]:
            why = "Neither way is weaker, so one is worked below."
        ratio = pad.work("slenderness", "λ", NUMBER, formula, "Governing slenderness", why)
        return replace(struts[weaker], slenderness=ratio)

    def _work_allowable_stress(self, pad: Pad, strut: Strut) -> Quantity:
        formula, why = strut.work_collapse_stress(pad) / self.safety_factor, ""
        if self.imperfection == OMEGA:
            formula = least(formula, strut.critical / (alloys.EULER_SAFETY_FACTOR * self.area))
            why = "The ω method also keeps a factor of 2.5 on the critical load."
        return pad.work("allowable_stress", "S_ac", STRESS, formula, "Allowable stress", why)


def _is_out_of_range(pad: Pad, ratios: list[Quantity]) -> bool:
    title = "Is it within the method’s range?"
    why = f"The paper’s formulae cover a slenderness from 0 to {MAX_SLENDERNESS}."
    tests = [compare(ratio, "≤", MAX_SLENDERNESS) for ratio in ratios]
    pad.check("slenderness_check", title, why, *tests, failure=Verdict.TOO_SLENDER)
    if not any(test.holds is False for test in tests):
        return False
    why = "Beyond the range there is no allowable load. Brace it, or choose a wider section."
    pad.work("slenderness", "λ", NUMBER, greatest(*ratios), "Governing slenderness", why)
    return True


def _read_moments(table: InputReader) -> tuple[float | None, float | None]:
    """The larger first, and positive. A file gives a list of two, and a form two fields."""
    entries = [table.quantity(field, 0) for field in END_MOMENTS]
    if table.has("end_moments"):
        listed = table.raw("end_moments")
        if not isinstance(listed, list | tuple) or len(listed) != 2:
            table.refuse("end_moments", "Give two moments, one for each end.")
            return None, None
        entries = [table.number(each, table.path_to("end_moments"), MOMENTS) for each in listed]
    first, second = (entry.value for entry in entries)
    if first is None or second is None:
        return None, None
    larger, other = sorted((first, second), key=abs, reverse=True)
    return abs(larger), other if larger > 0 else 0.0 - other
