"""Writes a truss's equations on the pad."""

from collections.abc import Mapping
from math import asin, atan2, degrees, fsum, isclose
from typing import NamedTuple

from calculations.statics.loads import Split
from calculations.statics.subsystem import Arrow, draw_free_body
from calculations.statics.truss.by_hand import Balance, Body, Equation, plan
from calculations.statics.truss.equilibrium import (
    NEGLIGIBLE,
    Force,
    forces_under,
    joint_loads,
    unit_forces,
)
from calculations.statics.truss.frame import Frame
from calculations.worked.keys import Action
from calculations.worked.pad import Line, Pad
from calculations.worked.quantity import Quantity, apply, total
from calculations.worked.units import ANGLE, FORCE, LENGTH, NUMBER

_EACH = "load_each"
_BALANCES = {
    Balance.UPRIGHT: "the upright forces balance",
    Balance.LEVEL: "the level forces balance",
    Balance.SQUARE_TO: "the forces square to {} balance",
    Balance.MOMENTS: "the moments about {} balance",
}


class Standing(NamedTuple):
    """A pattern truss's load, when part of it stands at one joint."""

    split: Split
    joint: str


def loaded_forces(frame: Frame, standing: Standing | None) -> Mapping[str, float]:
    """Each force, by its key, as a multiple of the total load."""
    spread, weight = (each.value or 0 for each in standing.split) if standing else (0, 0)
    if standing is None or not weight:
        return unit_forces(frame)
    loads = {joint: share * spread / (spread + weight) for joint, share in frame.shares}
    loads[standing.joint] += weight / (spread + weight)
    return forces_under(frame, loads)


def work_bar(
    pad: Pad, frame: Frame, bar: Force, load: Quantity, standing: Standing | None = None
) -> Quantity:
    """The bar's force, with tension positive."""
    why = (
        "Take every bar as pulling on its joints, so that a negative force is a push. "
        "Take reactions as acting up and to the right."
    )
    pad.remark("truss_signs", title="Signs", why=why)
    equations, exact = plan(frame, bar), loaded_forces(frame, standing)
    if equations is None:
        ratio = pad.state(
            Line("force_per_load", "c", NUMBER, "Force for each unit of load"),
            exact[bar.key],
            why="Going joint by joint, or cutting three bars at a time, does not reach this bar. "
            "So the computer solved the equations of all the joints together.",
        )
        return pad.work(bar.line, ratio * load)

    known = (
        _work_standing(pad, frame, standing) if standing else _work_joint_loads(pad, frame, load)
    )
    writer = _Writer(pad, frame, known, exact)
    for equation in equations:
        writer.work(equation)
    _draw(pad, frame, equations[-1], load, exact)
    return writer.known[bar.key]


def _describe(frame: Frame, body: Body) -> str:
    if len(body.joints) == len(frame.joints):
        return "the whole truss"
    if len(body.joints) == 1:
        return f"joint {min(body.joints)}"
    cut = ", ".join(each.force.name for each in body.acting if each.force.is_bar)
    return f"the part with joints {', '.join(sorted(body.joints))} (cut through {cut})"


def _work_joint_loads(pad: Pad, frame: Frame, load: Quantity) -> dict[str, Quantity]:
    forces, shares = joint_loads(frame), dict(frame.shares)
    if len(set(shares.values())) == 1 and isclose(fsum(shares.values()), 1):
        if len(shares) == 1:
            only = forces[0]
            return {only.key: pad.work(only.line, load)}
        each = pad.work(
            Line(_EACH, "W_each", FORCE, f"Load at each of {', '.join(shares)}"),
            load / len(shares),
        )
        return {force.key: each for force in forces}
    known = {}
    for force, value in zip(forces, shares.values(), strict=True):
        share = pad.state(Line(f"{force.key}.share", "s", NUMBER, "Share"), value, inline=True)
        why = "It is this joint’s share, s, of the total."
        known[force.key] = pad.work(force.line, share * load, why=why)
    return known


def _work_standing(pad: Pad, frame: Frame, standing: Standing) -> dict[str, Quantity]:
    forces, (spread, weight) = joint_loads(frame), standing.split
    if len(forces) > 1:
        title = f"Spread load at each of {', '.join(dict(frame.shares))}"
        spread = pad.work(Line(_EACH, "W_each", FORCE, title), spread / len(forces))
    under = next(force for force in forces if force.joints == [standing.joint])
    known = {force.key: spread for force in forces}
    return known | {under.key: pad.work(under.line, spread + weight)}


class _Writer:
    def __init__(
        self, pad: Pad, frame: Frame, loads: dict[str, Quantity], exact: Mapping[str, float]
    ) -> None:
        self.pad, self.frame, self.points = pad, frame, dict(frame.joints)
        self.known, self.exact = loads, exact

    def work(self, equation: Equation) -> None:
        unknown = equation.unknown
        balance = _BALANCES[equation.balance].format(equation.reference)
        why = f"On {_describe(self.frame, equation.body)}, {balance}."
        if not equation.terms:
            is_moment = equation.balance is Balance.MOMENTS
            acts = "has a moment about that point" if is_moment else "acts that way"
            why += f" No other force {acts}, so this one must be zero."
            force = self.pad.state(unknown.line, 0, why=why)
        else:
            formula = self._solved_for_unknown(equation)
            if formula.value and not self.exact[unknown.key]:
                formula = Quantity(formula.expression, 0.0)  # What was left is rounding.
            why += _explain_arms(equation)
            force = self.pad.work(unknown.line, formula, why=why)
        self.known[unknown.key] = force

    def _solved_for_unknown(self, equation: Equation) -> Quantity:
        # Equal loads are one Quantity, so they gather here under it.
        adding: dict[Quantity, list[Quantity | None]] = {}
        opposing: dict[Quantity, list[Quantity | None]] = {}
        for force, factor in equation.terms:
            side = opposing if factor * equation.factor > 0 else adding
            side.setdefault(self.known[force.key], []).append(self._scale(equation, force, factor))
        plus, minus = ([_gathered(*each) for each in side.items()] for side in (adding, opposing))
        formula = total(*plus) if plus else apply("negate", minus.pop(0))
        for term in minus:
            formula -= term
        divisor = self._scale(equation, equation.unknown, equation.factor)
        return formula / divisor if divisor else formula

    def _scale(self, equation: Equation, force: Force, factor: float) -> Quantity | None:
        """A force's lever arm, or the part of it that counts. None if all of it does."""
        key, subscript = f"{equation.unknown.key}.by.{force.key}", force.symbol.partition("_")[2]
        if equation.balance is Balance.MOMENTS:
            letter, title = _arm_letter(force), f"Lever arm of {force.name}"
            why = f"It is the shortest distance to the bar’s line from {equation.reference}."
            return self.pad.state(
                Line(key, f"{letter}_{subscript}", LENGTH, title),
                abs(factor),
                why=why if force.is_bar else "",
                inline=not force.is_bar,
            )
        if abs(factor) > 1 - NEGLIGIBLE:
            return None
        if equation.balance is Balance.SQUARE_TO:
            symbol = f"φ_{subscript if force.is_bar else force.symbol[0]}"
            title = f"Angle between {force.name} and {equation.reference}"
            angle = self.pad.state(Line(key, symbol, ANGLE, title), degrees(asin(abs(factor))))
            return apply("sin", angle)
        return apply("sin" if equation.balance is Balance.UPRIGHT else "cos", self._slope(force))

    def _slope(self, bar: Force) -> Quantity:
        key, subscript = f"{bar.key}.slope", bar.symbol.partition("_")[2]
        if key in self.pad.quantities:
            return self.pad.quantities[key]
        start, end = (self.points[joint] for joint in bar.joints)
        run, rise = (
            self.pad.state(Line(f"{bar.key}.{n}", n, LENGTH, n.title()), abs(a - b), inline=True)
            for n, a, b in zip(("run", "rise"), start, end, strict=True)
        )
        return self.pad.work(
            Line(key, f"θ_{subscript}", ANGLE, f"Slope of {bar.name}"),
            apply("arctan", rise / run),
            why="Its sine gives the upright part of the force, and its cosine the level part.",
        )


def _gathered(force: Quantity, scales: list[Quantity | None]) -> Quantity:
    """Loads all hang the same way, so either all of them have a scale or none has."""
    if scaled := list(filter(None, scales)):
        return force * total(*scaled)
    return len(scales) * force if len(scales) > 1 else force


def _arm_letter(force: Force) -> str:
    _, (across, _) = force.acts[0]
    return "r" if force.is_bar else "y" if across else "x"


def _explain_arms(equation: Equation) -> str:
    if equation.balance is not Balance.MOMENTS:
        return ""
    letters = {_arm_letter(force) for force in (equation.unknown, *dict(equation.terms))}
    meanings = {
        "x": " Each x is the level distance from that point to the joint it names.",
        "y": " Each y is the height between that point and the joint it names.",
    }
    return "".join(meaning for letter, meaning in meanings.items() if letter in letters)


def _draw(
    pad: Pad, frame: Frame, equation: Equation, load: Quantity, forces: Mapping[str, float]
) -> None:
    """The last free body, with each force the way that it really acts."""
    arrows, joints = [], equation.body.joints
    for force, joint, (x, y) in equation.body.acting:
        size, is_marked = forces[force.key], force.key == equation.unknown.key
        if size or is_marked:
            heading = degrees(atan2(y, x)) + (180 if size < 0 else 0)
            action = (Action.COMPRESSION if size < 0 else Action.TENSION) if force.is_bar else ""
            arrows.append(Arrow(force.symbol, heading, load * abs(size), action, joint, is_marked))
    draw_free_body(
        pad,
        _describe(frame, equation.body),
        *arrows,
        joints={name: list(point) for name, point in frame.joints if name in joints},
        bars=[list(bar) for bar in frame.bars if joints.issuperset(bar)],
    )
