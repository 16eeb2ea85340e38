"""Steinhardt's strut, bowing in one direction: its collapse stress, and its check under load."""

from typing import NamedTuple

from calculations.strength import alloys
from calculations.strength.metal import ALLOWABLE_STRESS, COLLAPSE_STRESS
from calculations.strength.method import Axis
from calculations.worked.pad import Case, Line, Pad
from calculations.worked.quantity import Quantity, compare, greatest, least
from calculations.worked.sheet import Requirement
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


class Strut(NamedTuple):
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


class Capacity(NamedTuple):
    """The allowable stress, and the steps toward it that the check under load uses again."""

    stress: Quantity
    squash: Quantity
    critical: Quantity
    bow: Quantity
    softening: Quantity


def work_capacity(pad: Pad, strut: Strut) -> Capacity:
    yield_stress, _, mu, n = strut.polygon
    squash = pad.work(
        Line("squash_load", "N_y", FORCE, "Squash load"),
        yield_stress * strut.area,
        why="It would squash at this load if it could not buckle.",
    )
    critical = _work_critical_load(pad, strut)
    bow = pad.work(
        Line("imperfection", "e_0", SIZE, "Imperfection"),
        alloys.imperfection(strut.alloy, strut.imperfection, strut.axis.radius, strut.slenderness),
        why=_IMPERFECTIONS[strut.imperfection],
    )
    s = pad.work(
        Line("strut.r_cr", "r_cr", NUMBER, "Buckling load over squash load"),
        critical / squash,
        why="Under 1, it would buckle before it squashed.",
    )
    k = pad.work(
        Line("strut.r_bow", "r_bow", NUMBER, "Effect of the bow"),
        bow * squash / strut.moment_capacity,
        why="The bending that the squash load would cause, over what the section can take.",
    )
    c = pad.work(
        Line("strut.r_soft", "r_soft", NUMBER, "Effect of softening"),
        alloys.softening(mu, n),
        why="It would be 0 for a metal that stayed elastic right up to yield.",
    )
    collapse = _work_collapse_stress(pad, strut, c, s, k)
    allowed = _work_allowable_stress(pad, strut, collapse, critical)
    return Capacity(allowed, squash, critical, bow, c)


def _work_critical_load(pad: Pad, strut: Strut) -> Quantity:
    euler = pad.work(
        Line("euler_load", "N_E", FORCE, "Euler’s load"),
        alloys.euler_stress(strut.polygon.modulus, strut.slenderness) * strut.area,
        why="A perfectly straight, elastic strut would bow out at this load.",
    )
    if strut.twisting_load is None:
        return euler
    return pad.work(
        Line("critical_load", "N_cr", FORCE, "Critical load"),
        least(euler, strut.twisting_load),
        why="It bows or twists, whichever comes first.",
    )


def _work_collapse_stress(
    pad: Pad, strut: Strut, c: Quantity, s: Quantity, k: Quantity
) -> Quantity:
    (yield_stress, _, mu, _), factor, moments = strut.polygon, strut.safety_factor, strut.moments
    m = moments and pad.work(
        Line("strut.r_M", "r_M", NUMBER, "Effect of the end moments"),
        factor * moments.equivalent / moments.capacity,
    )
    larger = work_larger_root(
        pad,
        alloys.quadratics(mu, c, s, k, m),
        of="the squash load",
        why_b="At collapse, the paper’s formula ({}) is a quadratic, x² − B x + C = 0, "
        "where x is the force as a fraction of the squash load.",
        why_x="The smaller root.",
    )
    why = "Of the two fractions of the squash load, the larger is the one whose formula applies."
    if moments is None:
        return pad.work(COLLAPSE_STRESS, yield_stress * larger, why=why)
    whole = pad.work(
        Line("strut.x_strut", "x_strut", NUMBER, "Fraction that the strut can take"),
        larger,
        why=why,
    )
    end = pad.work(
        Line("strut.x_end", "x_end", NUMBER, "Fraction that the end section can take"),
        1 - factor * moments.larger / moments.capacity,
    )
    return pad.work(
        COLLAPSE_STRESS,
        yield_stress * greatest(least(whole, end), 0),
        why="The strut and its end section must both hold, so the smaller fraction counts.",
    )


def work_larger_root(
    pad: Pad, quadratics: list[tuple[Quantity, Quantity]], *, of: str, why_b: str, why_x: str = ""
) -> Quantity:
    """Of formulae (a) and (b). `why_b` has a blank for the formula's letter."""
    roots = []
    for name, (linear, fixed) in zip("ab", quadratics, strict=True):
        line = Line(f"strut.B_{name}", f"B_{name}", NUMBER, f"Formula ({name}): B")
        b = pad.work(line, linear, why=why_b.format(name))
        c = pad.work(Line(f"strut.C_{name}", f"C_{name}", NUMBER, f"Formula ({name}): C"), fixed)
        line = Line(f"strut.x_{name}", f"x_{name}", NUMBER, f"Fraction of {of}, by ({name})")
        roots.append(pad.work(line, alloys.smaller_root(b, c), why=why_x))
    return greatest(*roots)


def _work_allowable_stress(
    pad: Pad, strut: Strut, collapse: Quantity, critical: Quantity
) -> Quantity:
    stress, why = collapse / strut.safety_factor, ""
    if strut.imperfection == alloys.OMEGA:
        stress = least(stress, critical / (alloys.EULER_SAFETY_FACTOR * strut.area))
        why = "The ω method also keeps a factor of 2.5 on the critical load."
    return pad.work(ALLOWABLE_STRESS, stress, why=why)


def work_omega(pad: Pad, strut: Strut, basic: Quantity, allowable: Quantity) -> None:
    stub, (radius, plastic_modulus) = basic, strut.axis
    if strut.imperfection == alloys.OMEGA:
        stub = pad.work(
            Line("stub_stress", "S_stub", STRESS, "Allowed in a stub"),
            alloys.omega_stub_stress(basic, radius * strut.area, plastic_modulus),
            why="Even a very short strut is given a bow of i/20.",
        )
    why = "A stub, too short to buckle, is allowed this many times the stress of this strut."
    pad.work(Line("omega", "ω", NUMBER, "The ω value"), stub / allowable, why=why)


def work_interaction(
    pad: Pad, strut: Strut, capacity: Capacity, force: Quantity
) -> list[Requirement]:
    """The paper's own form of the check, which reaches 1 at the collapse stress."""
    pad.start("interaction", "The paper’s check, under your load")
    (_, _, mu, n), factor, moments = strut.polygon, strut.safety_factor, strut.moments
    _, squash, critical, bow, c = capacity
    load = pad.work(
        Line("factored_force", "N_v", FORCE, "Force times the safety factor"), factor * force
    )
    under_critical = pad.require(
        "critical_check",
        compare(load, "<", critical),
        title="Is it under the critical load?",
        why="At or past it, the formulae mean nothing.",
    )
    if under_critical.holds is False:
        return [under_critical]
    moment = _work_moment(pad, strut, load * bow)
    spare = pad.work(
        Line("strut.r_left", "r_left", NUMBER, "What is left before buckling"), 1 - load / critical
    )
    psi = pad.work(
        Line("strut.ψ", "ψ", NUMBER, "Softening factor"), 1 + c * squash / (critical - load)
    )
    switch = pad.work(
        Line("strut.r_test", "r_test", NUMBER, "The paper’s test (c)"),
        (n + 1) / 2 * load / critical,
    )
    used = pad.choose(
        "formula",
        Case(
            "a",
            "Formula (a): near buckling",
            (compare(switch, ">", 1),),
            load / (mu * squash) + moment / (spare * mu * strut.moment_capacity),
            "Force and moment are measured against the stress at which softening starts.",
        ),
        Case(
            "b",
            "Formula (b): far from buckling",
            (compare(switch, "≤", 1),),
            psi * load / squash + moment / (spare * strut.moment_capacity),
            "Force and moment are measured against yield, with ψ for the softening.",
        ),
        title="Which formula governs?",
        why="It depends on the load, so it may not be the one that gave the collapse stress. "
        "Near buckling, a strut fails as soon as its metal softens.",
        result=Line("interaction", "X", NUMBER, "Force and bending together"),
    )
    at_end = moments and pad.work(
        Line("strut.X_end", "X_end", NUMBER, "The same, at the end section"),
        load / squash + factor * moments.larger / moments.capacity,
    )
    tests = [compare(each, "≤", 1) for each in (used, at_end) if each]
    return [
        under_critical,
        pad.require("interaction_check", *tests, title="Do they stay within 1?"),
    ]


def _work_moment(pad: Pad, strut: Strut, off_centre: Quantity) -> Quantity:
    line = Line("factored_moment", "M_v", MOMENT, "Moment")
    why = "The force acts off centre, by the imperfection."
    if strut.moments is None:
        return pad.work(line, off_centre, why=why)
    from_bow = pad.work(
        Line("bow_moment", "M_u", MOMENT, "Moment from the bow"), off_centre, why=why
    )
    from_ends = strut.safety_factor * strut.moments.equivalent
    if strut.moments.capacity is strut.moment_capacity:
        return pad.work(line, from_ends + from_bow)
    return pad.work(
        line,
        from_ends * strut.moment_capacity / strut.moments.capacity + from_bow,
        why="The end moments act the other way, so they count by the fraction that they use.",
    )
