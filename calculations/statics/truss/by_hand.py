"""Finds a short chain of equations, each with one unknown, that leads to one bar's force."""

from collections.abc import Iterator, Sequence
from enum import Enum, auto
from functools import lru_cache
from itertools import combinations
from math import dist
from typing import NamedTuple

from calculations.statics.truss.equilibrium import (
    NEGLIGIBLE,
    RIGHT,
    UP,
    Force,
    bar_forces,
    joint_loads,
    reactions,
)
from calculations.statics.truss.frame import Frame, Point

# With more joints than this to work through, a section is quicker.
FEW_JOINTS = 2
# One free body gives three equations, so a section may cut three bars.
MAX_CUTS = 3


class Balance(Enum):
    """What an equation adds up."""

    UPRIGHT = auto()
    LEVEL = auto()
    SQUARE_TO = auto()  # The forces square to another unknown, which so drops out.
    MOMENTS = auto()


class Acting(NamedTuple):
    """A force where it acts on a free body."""

    force: Force
    joint: str
    direction: Point


class Body(NamedTuple):
    """A joint, the part on one side of a cut, or the whole truss."""

    joints: frozenset[str]
    acting: tuple[Acting, ...]


class Equation(NamedTuple):
    """The forces on a free body, each times its factor, add up to nothing."""

    body: Body
    unknown: Force
    factor: float
    terms: tuple[tuple[Force, float], ...]  # A factor is a lever arm for moments, or else a sine.
    balance: Balance
    reference: str  # The point that moments are about, or the force that the sum is square to.


def _cross(a: Point, b: Point) -> float:
    return a[0] * b[1] - a[1] * b[0]


def _minus(a: Point, b: Point) -> Point:
    return a[0] - b[0], a[1] - b[1]


@lru_cache(maxsize=256)
def plan(frame: Frame, bar: Force) -> tuple[Equation, ...] | None:
    """The reactions, then the joints and sections that lead to the bar. None if none do."""
    planner = _Planner(frame)
    planner.solve_reactions()
    whole = tuple(planner.solved.values())
    if section := planner.section_through(bar):
        chain = planner.chain_from_joints(bar, planner.joints_near(bar))
        if not 0 < len({each.body.joints for each in chain}) <= FEW_JOINTS:
            chain = [section]
        return (*whole, *chain)
    # A compound truss brings the joints to a halt, until a section gives one more bar.
    while not (chain := planner.chain_from_joints(bar, list(planner.points))):
        if not planner.solve_a_section(bar):
            return None
    return (*whole, *chain)


class _Planner:
    def __init__(self, frame: Frame) -> None:
        self.points = dict(frame.joints)
        self.bars = bar_forces(frame)
        self.known = {force.key for force in joint_loads(frame)}
        self.solved: dict[str, Equation] = {}
        self.at: dict[str, list[Acting]] = {joint: [] for joint in self.points}
        self.neighbours: dict[str, dict[str, str]] = {joint: {} for joint in self.points}
        for force in (*reactions(frame), *joint_loads(frame), *self.bars):
            for joint, direction in force.acts:
                self.at[joint].append(Acting(force, joint, direction))
        for (start, end), bar in zip(frame.bars, self.bars, strict=True):
            self.neighbours[start][end] = self.neighbours[end][start] = bar.key

    def solve_reactions(self) -> None:
        whole = self._body(frozenset(self.points))
        while True:
            # As by hand: an upright one by moments, then the rest by adding forces.
            upright_first = sorted(self._unknown(whole), key=lambda each: each.direction != UP)
            equations = (self._equation(whole, each) for each in upright_first)
            if not (equation := next(filter(None, equations), None)):
                return
            self._accept(equation)

    def joints_near(self, bar: Force) -> list[str]:
        near = {other for joint in bar.joints for other in self.neighbours[joint]}
        return [joint for joint in self.points if joint in near]

    def chain_from_joints(self, bar: Force, joints: Sequence[str]) -> list[Equation]:
        bodies = [Body(frozenset([joint]), tuple(self.at[joint])) for joint in joints]
        changed = set(joints)
        while bar.key not in self.solved:
            # A round at a time, so that each force is reached by its shortest way.
            found = [
                each for body in bodies if body.joints & changed for each in self._at_joint(body)
            ]
            if not found:
                return []
            for equation in found:
                self._accept(equation)
            changed = {joint for equation in found for joint in equation.unknown.joints}
        needed, chain = {bar.key}, []
        for key, equation in reversed(self.solved.items()):
            if key in needed and len(equation.body.joints) < len(self.points):
                needed.update(force.key for force, _ in equation.terms)
                chain.append(equation)
        return chain[::-1]

    def solve_a_section(self, preferred: Force) -> bool:
        for bar in (preferred, *self.bars):
            if bar.key not in self.known and (section := self.section_through(bar)):
                self._accept(section)
                return True
        return False

    def section_through(self, bar: Force) -> Equation | None:
        start, end = bar.joints
        parts = dict.fromkeys(self._parts(start, end, (bar.key,)))
        for body in map(self._body, sorted(parts, key=len)):
            wanted = next(each for each in body.acting if each.force.key == bar.key)
            if equation := self._equation(body, wanted):
                return equation
        return None

    def _accept(self, equation: Equation) -> None:
        self.solved.setdefault(equation.unknown.key, equation)
        self.known.add(equation.unknown.key)

    def _body(self, joints: frozenset[str]) -> Body:
        """A bar with both ends in the body pulls it both ways, and so is left out."""
        acting = [
            each
            for joint in self.points
            if joint in joints
            for each in self.at[joint]
            if not each.force.is_bar or not joints.issuperset(each.force.joints)
        ]
        return Body(joints, tuple(acting))

    def _at_joint(self, body: Body) -> list[Equation]:
        unknown = self._unknown(body)
        # Of three unknowns, one can be found if the other two are in line.
        if len(unknown) > 3:
            return []
        found = [equation for each in unknown if (equation := self._equation(body, each))]
        return [each for each in found if each.balance is not Balance.SQUARE_TO] or found

    def _parts(self, start: str, end: str, cut: tuple[str, ...]) -> Iterator[frozenset[str]]:
        """The pieces that fall apart when these bars and as few more as allowed are cut."""
        routes: dict[str, tuple[str, ...]] = {start: ()}
        reached = [start]
        for joint in reached:
            for other, bar in self.neighbours[joint].items():
                if other not in routes and bar not in cut:
                    routes[other] = (*routes[joint], bar)
                    reached.append(other)
            if end in routes:
                # Whatever still joins the two ends has to be cut somewhere along its way.
                for bar in routes[end] if len(cut) < MAX_CUTS else ():
                    yield from self._parts(start, end, (*cut, bar))
                return
        yield frozenset(routes)
        yield frozenset(self.points.keys() - routes.keys())

    def _unknown(self, body: Body) -> list[Acting]:
        return [each for each in body.acting if each.force.key not in self.known]

    def _equation(self, body: Body, wanted: Acting) -> Equation | None:
        """One in which every other unknown drops out, if there is one."""
        others = [each for each in self._unknown(body) if each is not wanted]
        for balance, reference, line, pivot in self._ways(body, others, wanted):
            if any(self._factor(each, line, pivot) for each in others):
                continue
            if abs(factor := self._factor(wanted, line, pivot)) > 1e-6:
                rest = (each for each in body.acting if each is not wanted)
                terms = tuple((e.force, by) for e in rest if (by := self._factor(e, line, pivot)))
                return Equation(body, wanted.force, factor, terms, balance, reference)
        return None

    def _factor(self, acting: Acting, line: Point | None, pivot: Point) -> float:
        """The part of a force that is square to the line or, with no line, its lever arm."""
        line = line or _minus(self.points[acting.joint], pivot)
        factor = _cross(line, acting.direction)
        return factor if abs(factor) > NEGLIGIBLE * max(1, abs(line[0]), abs(line[1])) else 0

    def _ways(
        self, body: Body, others: Sequence[Acting], wanted: Acting
    ) -> Iterator[tuple[Balance, str, Point | None, Point]]:
        here = self.points[wanted.joint]
        plain = [(Balance.UPRIGHT, "", RIGHT, here), (Balance.LEVEL, "", UP, here)]
        yield from plain if abs(wanted.direction[0]) <= abs(wanted.direction[1]) else plain[::-1]
        for other in others[:1]:
            yield Balance.SQUARE_TO, other.force.name, other.direction, here
        if len(body.joints) == 1:
            return
        # If all the other unknowns meet at one point, any two that cross will find it.
        for first, second in combinations(others, 2):
            if pivot := self._meeting_point(first, second):
                named = (name for name, point in self.points.items() if dist(point, pivot) < 1e-6)
                crossing = (
                    f"the point where the lines of {first.force.name} and {second.force.name}"
                )
                yield Balance.MOMENTS, next(named, f"{crossing} meet"), None, pivot
                return

    def _meeting_point(self, first: Acting, second: Acting) -> Point | None:
        sine = _cross(first.direction, second.direction)
        if abs(sine) <= NEGLIGIBLE:
            return None
        x, y = start = self.points[first.joint]
        along = _cross(_minus(self.points[second.joint], start), second.direction) / sine
        return x + along * first.direction[0], y + along * first.direction[1]
