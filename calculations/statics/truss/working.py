"""Writes a truss's equations on the pad."""

from math import asin, atan2, degrees

from calculations.statics.subsystem import Arrow, draw_free_body
from calculations.statics.truss.by_hand import Equation, acting_on, plan
from calculations.statics.truss.equilibrium import NEGLIGIBLE, Force, joint_loads, unit_forces
from calculations.statics.truss.frame import Frame
from calculations.worked.actions import COMPRESSION, TENSION
from calculations.worked.pad import Pad
from calculations.worked.quantity import Quantity, apply, total
from calculations.worked.table import Entry
from calculations.worked.units import ANGLE, FORCE, LENGTH, NUMBER


def work_bar(pad: Pad, frame: Frame, bar: Force, load: Quantity) -> Quantity:
    """The bar's force, with tension positive."""
    equations = plan(frame, bar.key)
    if equations is None:
        why = (
            "No joint or section of this truss has few enough unknowns to work by hand, so the "
            "equations of all its joints were solved together."
        )
        entry = Entry("force_per_load", NUMBER, unit_forces(frame)[bar.key])
        ratio = pad.given(entry, "c", "Force for each unit of load", why)
        return pad.work(bar.key, bar.symbol, FORCE, ratio * load, f"Force in {bar.name}")

    known = _work_joint_loads(pad, frame, load)
    why = "Take every bar as pulling on its joints. A negative force is then a push."
    pad.remark("truss_signs", "Signs", why)
    for equation in equations:
        known[equation.unknown] = _work_equation(pad, frame, equation, known)
    _draw(pad, frame, equations[-1], load)
    return known[bar]


def _work_joint_loads(pad: Pad, frame: Frame, load: Quantity) -> dict[Force, Quantity]:
    forces = joint_loads(frame)
    shares = [share for _, share in frame.shares]
    if len(shares) > 1 and len(set(shares)) == 1:
        share = pad.given(Entry("joint_share", NUMBER, shares[0]), "s", "Share", inline=True)
        title = f"Load at each of {', '.join(joint for joint, _ in frame.shares)}"
        return dict.fromkeys(forces, pad.work("joint_load", "W_j", FORCE, share * load, title))
    known = {}
    for force, value in zip(forces, shares, strict=True):
        share = pad.given(Entry(f"{force.key}.share", NUMBER, value), "s", "Share", inline=True)
        known[force] = pad.work(force.key, force.symbol, FORCE, share * load, _title(force))
    return known


def _title(force: Force) -> str:
    name = force.name.removeprefix("the ")
    return f"Force in {name}" if len(force.acts) == 2 else name[0].upper() + name[1:]


def _describe(frame: Frame, body: frozenset[str]) -> str:
    if len(body) == len(frame.joints):
        return "the whole truss"
    if len(body) == 1:
        return f"joint {min(body)}"
    cut = ", ".join(a.force.name for a in acting_on(frame, body) if len(a.force.acts) == 2)
    return f"the part with {', '.join(sorted(body))}, after cutting {cut}"


def _work_equation(
    pad: Pad, frame: Frame, equation: Equation, known: dict[Force, Quantity]
) -> Quantity:
    unknown = equation.unknown
    why = f"{equation.method}, for {_describe(frame, equation.body)}."
    if not equation.terms:
        why += " Nothing else counts, so it is zero."
        return pad.given(Entry(unknown.key, FORCE, 0), unknown.symbol, _title(unknown), why)

    def scale(force: Force, factor: float) -> Quantity | None:
        """The force's lever arm, or the sine that gives the part of it that counts."""
        key, subscript = f"{unknown.key}.by.{force.key}", force.symbol.partition("_")[2]
        if equation.is_moment:
            arm = Entry(key, LENGTH, abs(factor))
            return pad.given(arm, f"r_{subscript}", "Lever arm", inline=True)
        if abs(factor) > 1 - NEGLIGIBLE:
            return None
        angle = Entry(key, ANGLE, degrees(asin(abs(factor))))
        return apply("sin", pad.given(angle, f"θ_{subscript}", "Angle", inline=True))

    adding: list[Quantity] = []
    opposing: list[Quantity] = []
    for force, factor in equation.terms:
        scaled = known[force] * by if (by := scale(force, factor)) else known[force]
        (opposing if factor * equation.factor > 0 else adding).append(scaled)
    formula = total(*adding) if adding else apply("negate", opposing.pop(0))
    for term in opposing:
        formula -= term
    if divisor := scale(unknown, equation.factor):
        formula /= divisor
    if equation.is_moment:
        why += " Each r is a lever arm, measured square to its force."
    elif divisor or any(abs(factor) < 1 - NEGLIGIBLE for _, factor in equation.terms):
        why += " The sine gives the part of a slanting force that acts that way."
    return pad.work(unknown.key, unknown.symbol, FORCE, formula, _title(unknown), why)


def _draw(pad: Pad, frame: Frame, equation: Equation, load: Quantity) -> None:
    """The last free body, with each force the way that it really acts."""
    forces, arrows = unit_forces(frame), []
    for force, joint, (x, y) in acting_on(frame, equation.body):
        size = forces[force.key]
        if size or force == equation.unknown:
            heading = degrees(atan2(y, x)) + (180 if size < 0 else 0)
            action = "" if len(force.acts) == 1 else COMPRESSION if size < 0 else TENSION
            is_marked = force == equation.unknown
            arrows.append(Arrow(force.symbol, heading, load * abs(size), action, joint, is_marked))
    draw_free_body(
        pad,
        _describe(frame, equation.body),
        *arrows,
        joints={name: list(point) for name, point in frame.joints if name in equation.body},
        bars=[list(bar) for bar in frame.bars if equation.body.issuperset(bar)],
    )
