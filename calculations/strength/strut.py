"""Steinhardt's strut, bowing in one direction: its collapse stress, and its check under load."""

from dataclasses import dataclass
from typing import NamedTuple

from calculations.strength import alloys
from calculations.strength.sections import Axis
from calculations.worked.expression import Variable
from calculations.worked.pad import Case, Pad
from calculations.worked.quantity import Quantity, compare, greatest, least
from calculations.worked.sheet import Verdict
from calculations.worked.units import FORCE, MOMENT, NUMBER, SIZE, STRESS

_IMPERFECTIONS = {
    alloys.TUNED: "No strut is straight. This bow is larger than a real one: it holds a margin.",
    alloys.OMEGA: "No strut is straight. This bow is that of the older ω method: i/20 + l/500.",
}


class Polygon(NamedTuple):
    yield_stress: Quantity
    modulus: Quantity
    mu: Quantity
    n: Quantity


class EndMoments(NamedTuple):
    larger: Quantity
    equivalent: Quantity  # The uniform moment that would do as much harm.
    capacity: Quantity  # Of the section, the stiff way, in which they are taken to act.


@dataclass
class Strut:
    alloy: alloys.Alloy
    imperfection: str
    polygon: Polygon
    area: Quantity
    safety_factor: Quantity
    axis: Axis
    slenderness: Quantity
    moment_capacity: Quantity
    twisting_load: Quantity | None
    moments: EndMoments | None

    def work_collapse_stress(self, pad: Pad) -> Quantity:
        stress, modulus, mu, n = self.polygon
        why = "It would squash at this load if it could not buckle."
        self.squash = pad.work("squash_load", "N_y", FORCE, stress * self.area, "Squash load", why)
        formula = alloys.euler_stress(modulus, self.slenderness) * self.area
        why = "A perfectly straight, elastic strut would bow out at this load."
        self.critical = pad.work("euler_load", "N_E", FORCE, formula, "Euler’s load", why)
        if self.twisting_load:
            formula, why = (
                least(self.critical, self.twisting_load),
                "It bows or twists, whichever comes first.",
            )
            self.critical = pad.work("critical_load", "N_cr", FORCE, formula, "Critical load", why)
        formula = alloys.imperfection(
            self.alloy, self.imperfection, self.axis.radius, self.slenderness
        )
        self.bow = pad.work(
            "imperfection", "e_0", SIZE, formula, "Imperfection", _IMPERFECTIONS[self.imperfection]
        )

        s = _ratio(
            pad,
            "r_cr",
            self.critical / self.squash,
            "Buckling load over squash load",
            "Under 1, it would buckle before it squashed.",
        )
        k = _ratio(
            pad,
            "r_bow",
            self.bow * self.squash / self.moment_capacity,
            "Effect of the bow",
            "The bending that the squash load would cause, over what the section can take.",
        )
        c = self.c = _ratio(
            pad,
            "r_soft",
            alloys.softening(mu, n),
            "Effect of softening",
            "It would be 0 for a metal that stayed elastic right up to yield.",
        )
        m = None
        if self.moments:
            formula = self.safety_factor * self.moments.equivalent / self.moments.capacity
            m = _ratio(pad, "r_M", formula, "Effect of the end moments")
        equations = zip("ab", alloys.quadratics(mu, c, s, k, m), strict=True)
        fraction = greatest(*(_work_root(pad, name, *equation) for name, equation in equations))
        why = (
            "Of the two fractions of the squash load, the larger is the one whose formula applies."
        )
        if self.moments:
            title = "Fraction that the strut can take"
            fraction = _ratio(pad, "x_strut", fraction, title, why)
            formula = 1 - self.safety_factor * self.moments.larger / self.moments.capacity
            end = _ratio(pad, "x_end", formula, "Fraction that the end section can take")
            fraction = greatest(least(fraction, end), 0)
            why = "The strut and its end section must both hold, so the smaller fraction counts."
        return pad.work("collapse_stress", "S_s", STRESS, stress * fraction, "Collapse stress", why)

    def work_omega(self, pad: Pad, basic: Quantity, allowable: Quantity) -> None:
        stub = basic
        if self.imperfection == alloys.OMEGA:
            formula = basic / (1 + self.axis.radius * self.area / (20 * self.axis.plastic_modulus))
            why = "Even a very short strut is given a bow of i/20."
            stub = pad.work("stub_stress", "S_stub", STRESS, formula, "Allowed in a stub", why)
        why = "A stub, too short to buckle, is allowed this many times the stress of this strut."
        pad.work("omega", "ω", NUMBER, stub / allowable, "The ω value", why)

    def work_check(self, pad: Pad, force: Quantity) -> None:
        """The paper's own form of the check, which reaches 1 at the collapse stress."""
        factor, (_, _, mu, n) = self.safety_factor, self.polygon
        load = pad.work(
            "factored_force", "N_v", FORCE, factor * force, "Force times the safety factor"
        )
        below_critical = compare(load, "<", self.critical)
        why = "At or past it, the formulae mean nothing."
        pad.check(
            "critical_check",
            "Is it under the critical load?",
            why,
            below_critical,
            failure=Verdict.OVERLOADED,
        )
        if below_critical.holds is False:
            return
        moment = self._work_moment(pad, load)
        spare = _ratio(pad, "r_left", 1 - load / self.critical, "What is left before buckling")
        psi = _ratio(
            pad, "ψ", 1 + self.c * self.squash / (self.critical - load), "Softening factor"
        )
        switch = _ratio(pad, "r_test", (n + 1) / 2 * load / self.critical, "The paper’s test (c)")
        used = pad.choose(
            "formula",
            "Which formula governs?",
            "It depends on the load, so it may not be the one that gave the collapse stress. "
            "Near buckling, a strut fails as soon as its metal softens.",
            Case(
                "a",
                "Formula (a): near buckling",
                (compare(switch, ">", 1),),
                load / (mu * self.squash) + moment / (spare * mu * self.moment_capacity),
                "Force and moment are measured against the stress at which softening starts.",
            ),
            Case(
                "b",
                "Formula (b): far from buckling",
                (compare(switch, "≤", 1),),
                psi * load / self.squash + moment / (spare * self.moment_capacity),
                "Force and moment are measured against yield, with ψ for the softening.",
            ),
            result=Variable("interaction", "X", NUMBER),
            result_title="Force and bending together",
        )
        tests = [compare(used, "≤", 1)]
        if self.moments:
            formula = load / self.squash + factor * self.moments.larger / self.moments.capacity
            tests.append(
                compare(_ratio(pad, "X_end", formula, "The same, at the end section"), "≤", 1)
            )
        pad.check(
            "interaction_check", "Do they stay within 1?", "", *tests, failure=Verdict.OVERLOADED
        )

    def _work_moment(self, pad: Pad, load: Quantity) -> Quantity:
        why = "The force acts off centre, by the imperfection."
        if not self.moments:
            return pad.work("factored_moment", "M_v", MOMENT, load * self.bow, "Moment", why)
        from_bow = pad.work(
            "bow_moment", "M_u", MOMENT, load * self.bow, "Moment from the bow", why
        )
        from_ends, why = self.safety_factor * self.moments.equivalent, ""
        if self.moments.capacity is not self.moment_capacity:
            from_ends = from_ends * self.moment_capacity / self.moments.capacity
            why = "The end moments act the other way, so they count by the fraction that they use."
        return pad.work("factored_moment", "M_v", MOMENT, from_ends + from_bow, "Moment", why)


def _ratio(pad: Pad, symbol: str, formula: Quantity, title: str, why: str = "") -> Quantity:
    return pad.work(f"strut.{symbol}", symbol, NUMBER, formula, title, why)


def _work_root(pad: Pad, name: str, linear: Quantity, constant: Quantity) -> Quantity:
    why = (
        f"At collapse, the paper’s formula ({name}) is a quadratic, x² − B x + C = 0, "
        "where x is the force as a fraction of the squash load."
    )
    b = _ratio(pad, f"B_{name}", linear, f"Formula ({name}): B", why)
    c = _ratio(pad, f"C_{name}", constant, f"Formula ({name}): C")
    title = f"Fraction of the squash load, by ({name})"
    return _ratio(pad, f"x_{name}", alloys.smaller_root(b, c), title, "The smaller root.")
