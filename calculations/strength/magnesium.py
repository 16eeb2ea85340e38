"""Magnesium ties and columns, after Ghaswala, "Magnesium Alloy Structures" (1953)."""

from collections.abc import Mapping
from dataclasses import replace
from itertools import pairwise
from math import pi
from typing import Any

from calculations.strength.metal import MAGNESIUM_DENSITY, METAL_GROUPS, MetalMethod
from calculations.strength.method import (
    IN_COMPRESSION,
    IN_TENSION,
    Curve,
    Material,
    Member,
    work_comparison,
)
from calculations.worked.actions import TENSION
from calculations.worked.dead_part import dead_part
from calculations.worked.expression import exceeds
from calculations.worked.fields import STRENGTHS, Group, QuantityField, Range
from calculations.worked.pad import Pad
from calculations.worked.quantity import Quantity, compare, constant, greatest, least
from calculations.worked.reader import Entry, InputReader
from calculations.worked.sheet import Verdict
from calculations.worked.units import FORCE, NUMBER, STRESS

SOURCE = "Ghaswala, “Magnesium Alloy Structures” (1953)"
LONG_TON = 2240
ELASTIC_MODULUS = 6.5e6
USUAL_YIELD = 20_000
USUAL_STRENGTH = 19 * LONG_TON  # Table IV.
# Table VII: the constant C by compressive yield strength, both in psi.
COLUMN_CONSTANTS = {
    8_000: 14_100,
    10_000: 15_700,
    12_000: 17_900,
    14_000: 21_100,
    16_000: 25_500,
    18_000: 31_200,
    20_000: 38_500,
    22_000: 47_000,
    26_000: 68_800,
    30_000: 97_000,
    34_000: 129_000,
}
YIELD = QuantityField(
    "compressive_yield",
    "Compressive yield strength",
    Range(STRESS, min(COLUMN_CONSTANTS), max(COLUMN_CONSTANTS)),
    when_blank="a typical alloy",
)
STRENGTH = QuantityField(
    "tensile_strength", "Tensile strength", STRENGTHS, when_blank="a typical alloy"
)


def column_constant(yield_strength: float) -> float:
    rows = list(pairwise(COLUMN_CONSTANTS.items()))
    (low, below), (high, above) = next((r for r in rows if yield_strength <= r[1][0]), rows[-1])
    return below + (above - below) * (yield_strength - low) / (high - low)


def column_formula(ratio: Quantity, c: Quantity, modulus: Quantity) -> Quantity:
    return c / (1 + c * ratio**2 / (constant(pi) ** 2 * modulus))


def collapse_stress(slenderness: float, yield_strength: float) -> float:
    numbers = map(constant, (slenderness, column_constant(yield_strength), ELASTIC_MODULUS))
    return min(yield_strength, column_formula(*numbers).known)


def rough_rule(slenderness: float, yield_strength: float) -> float:
    """The paper's "yield to 40, then Euler". It is unsafe, and is only ever drawn as a warning."""
    return yield_strength if slenderness <= 40 else pi**2 * ELASTIC_MODULUS / slenderness**2


def _read_yield(table: InputReader) -> Entry:
    """A refusal gives both ends of the range."""
    entry = table.quantity(replace(YIELD, range=STRENGTHS), USUAL_YIELD)
    _, low, high, _ = YIELD.range
    if entry.value is None or not (exceeds(low, entry.value) or exceeds(entry.value, high)):
        return entry
    covered = " to ".join(table.report.show(end, STRESS) for end in (low, high))
    return table.reject(entry, f"The paper’s Table VII covers only {covered}.")


class MagnesiumMethod(MetalMethod):
    title = "Magnesium"
    materials = {"magnesium": Material("Magnesium alloy", safety_factor=3)}
    groups = (
        *METAL_GROUPS,
        Group("material", (YIELD,), "Your alloy’s strength", when=IN_COMPRESSION),
        Group("material", (STRENGTH,), "Your alloy’s strength", when=IN_TENSION),
    )

    def __init__(self, problem: InputReader, member: Member) -> None:
        super().__init__(problem, member, MAGNESIUM_DENSITY, {"radius_of_gyration"})
        self.yield_strength = _read_yield(problem.table("material"))
        self.strength = problem.table("material").quantity(STRENGTH, USUAL_STRENGTH)

    @classmethod
    def needs_length(cls, action: str) -> bool:
        return True

    @classmethod
    def column_curves(cls, data: Mapping[str, Any]) -> list[Curve]:
        strength, factor = data["yield_strength"], data["safety_factor"]
        return [
            Curve("Allowable", lambda ratio: collapse_stress(ratio, strength) / factor),
            Curve("Collapse", lambda ratio: collapse_stress(ratio, strength)),
            Curve("The paper’s rough rule: unsafe", lambda ratio: rough_rule(ratio, strength)),
        ]

    def work_strength(self, pad: Pad, force: Quantity) -> None:
        pad.note(f"The method is from {SOURCE}. Twisting and thin walls are not checked.")
        work = self._work_tension if self.member.action == TENSION else self._work_compression
        work_comparison(pad, force, self.area, *work(pad, force))

    def _work_tension(self, pad: Pad, force: Quantity) -> tuple[Quantity, Quantity]:
        pad.start("tension", "Allowable stress in tension")
        why = "The paper’s Table IV." if self.strength.is_blank else "For your alloy."
        allowed = self.work_tie(pad, pad.given(self.strength, "S_u", STRENGTH.label, why))
        pad.note("The paper prints the tie’s load as F / (A S). It is F × A / S, as used here.")

        first, second = (axis.radius for axis in self.axes)
        radius = first if first is second else least(first, second)
        why = "A very slender tie sags and sways, so the paper limits it."
        ratio = pad.work("slenderness", "λ", NUMBER, self.length / radius, "Slenderness", why)
        why = "The least that it will carry. Of a force found earlier, none is counted on."
        entry = Entry("dead_force", FORCE, dead_part(pad.parts) or 0)
        dead = pad.given(entry, "P_dead", "Force under dead load alone", why)
        stress = pad.work(
            "dead_stress", "S_dead", STRESS, dead / self.area, "Stress under dead load"
        )
        step = pad.given(
            Entry("stress_per_unit", STRESS, 100), "S_step", "The paper’s step of stress"
        )
        why = "A pull steadies it: each step of stress allows one more."
        limit = pad.work("most_slender", "λ_max", NUMBER, 150 + stress / step, "The limit", why)
        test = compare(ratio, "≤", limit)
        pad.check("slenderness_check", "Is it stout enough?", "", test, failure=Verdict.TOO_SLENDER)
        return allowed

    def _work_compression(self, pad: Pad, force: Quantity) -> tuple[Quantity, Quantity]:
        pad.start("column", "Allowable stress in a column")
        value = self.yield_strength.value
        why = "Past this stress it squashes for good."
        strength = pad.given(self.yield_strength, "S_y", YIELD.label, why)
        self.work_basic_stress(pad, strength)
        why = "A column buckles whichever way is easier, so the larger governs."
        formula = greatest(*self.work_slendernesses(pad))
        ratio = pad.work("slenderness", "λ", NUMBER, formula, "Governing slenderness", why)
        modulus = pad.given(Entry("modulus", STRESS, ELASTIC_MODULUS), "E", "Young’s modulus")
        entry = Entry("column_constant", STRESS, value and column_constant(value))
        c = pad.given(entry, "C", "The alloy’s constant", "Interpolated in the paper’s Table VII.")
        why = "It passes smoothly from squashing to Euler’s buckling."
        formula = column_formula(ratio, c, modulus)
        curve = pad.work("column_stress", "S_col", STRESS, formula, "The column formula", why)
        why = "No column is stronger than its yield, though the paper’s formula can say so."
        collapse = pad.work(
            "collapse_stress", "S_s", STRESS, least(strength, curve), "Collapse stress", why
        )
        formula = collapse / self.safety_factor
        stress = pad.work("allowable_stress", "S_ac", STRESS, formula, "Allowable stress")
        pad.note(
            "The paper’s column formula is capped at yield here, and used at every slenderness. "
            "Its rough rule, yield up to 40 and then Euler, can give five times yield."
        )
        if stress.value is not None:
            pad.figure(
                "metal-column",
                material=self.member.material,
                yield_strength=value,
                safety_factor=self.safety_factor.value,
                slenderness=ratio.value,
                allowable_stress=stress.value,
                stress=(force / self.area).value,
            )
        return stress, self.work_allowable_load(pad, stress)
