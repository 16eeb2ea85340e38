"""Finds a short chain of equations, each with one unknown, that leads to one bar's force."""

from collections.abc import Iterator, Sequence
from functools import lru_cache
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


class Acting(NamedTuple):
    """A force where it acts on a free body."""

    force: Force
    joint: str
    direction: Point


class Equation(NamedTuple):
    """The forces on a free body, each times its factor, add up to nothing."""

    body: frozenset[str]
    unknown: Force
    factor: float
    terms: tuple[tuple[Force, float], ...]
    method: str  # In words, as in "Add the upright forces".
    is_moment: bool  # Its factors are lever arms. Otherwise they are sines.


def _cross(a: Point, b: Point) -> float:
    return a[0] * b[1] - a[1] * b[0]


def _minus(a: Point, b: Point) -> Point:
    return a[0] - b[0], a[1] - b[1]


def acting_on(frame: Frame, body: frozenset[str]) -> list[Acting]:
    """A bar with both ends in the body pulls it both ways, and so is left out."""
    acting = []
    for force in _forces(frame):
        inside = [act for act in force.acts if act[0] in body]
        if len(inside) == 1:
            acting.append(Acting(force, *inside[0]))
    return acting


@lru_cache(maxsize=8)
def _forces(frame: Frame) -> list[Force]:
    return reactions(frame) + joint_loads(frame) + bar_forces(frame)


@lru_cache(maxsize=256)
def plan(frame: Frame, key: str) -> tuple[Equation, ...] | None:
    """The reactions, then joints or one section. None if no such chain reaches the bar."""
    planner = _Planner(frame)
    planner.solve_reactions()
    whole = list(planner.solved.values())
    section = planner.section_through(key)
    planner.solve_joints_until(key)
    by_joints = [each for each in planner.leading_to(key) if each not in whole]
    if section and not 0 < len({each.body for each in by_joints}) <= FEW_JOINTS:
        return (*whole, section)
    return (*whole, *by_joints) if by_joints else None


class _Planner:
    def __init__(self, frame: Frame) -> None:
        self.frame = frame
        self.points = dict(frame.joints)
        self.loads = {force.key for force in joint_loads(frame)}
        self.solved: dict[str, Equation] = {}

    def solve_reactions(self) -> None:
        whole = frozenset(self.points)
        acting = acting_on(self.frame, whole)
        for _ in range(3):
            # The roller's comes first, by moments about the pin.
            for each in sorted(self._unknown(acting), key=lambda a: a.direction != UP):
                if equation := self._equation(whole, acting, each):
                    self.solved[each.force.key] = equation
                    break

    def solve_joints_until(self, key: str) -> None:
        joints = [
            (frozenset([name]), acting_on(self.frame, frozenset([name]))) for name in self.points
        ]
        while key not in self.solved:
            # A round at a time, so that each force is reached by its shortest way.
            found = {
                each.force.key: equation
                for body, acting in reversed(joints)
                for each in self._unknown(acting)
                if (equation := self._equation(body, acting, each))
            }
            if not found:
                return
            self.solved |= found

    def leading_to(self, key: str) -> list[Equation]:
        needed, chain = {key}, []
        for equation in reversed(self.solved.values()):
            if equation.unknown.key in needed:
                needed.update(force.key for force, _ in equation.terms)
                chain.append(equation)
        return chain[::-1]

    def section_through(self, key: str) -> Equation | None:
        bar = next(force for force in _forces(self.frame) if force.key == key)
        equations = []
        for body in self._parts(bar, (bar,)):
            acting = acting_on(self.frame, body)
            wanted = next(each for each in acting if each.force == bar)
            equations.append(self._equation(body, acting, wanted))
        return min(filter(None, equations), key=lambda each: len(each.body), default=None)

    def _parts(self, bar: Force, cut: tuple[Force, ...]) -> Iterator[frozenset[str]]:
        """The pieces that fall apart when this bar and at most two others are cut."""
        (start, _), (end, _) = bar.acts
        routes = self._routes_from(start, cut)
        if end not in routes:
            yield frozenset(routes)
            yield frozenset(self.points.keys() - routes.keys())
        elif len(cut) < 3:
            # Whatever still joins the two ends has to be cut somewhere along its way.
            for other in routes[end]:
                yield from self._parts(bar, (*cut, other))

    def _routes_from(self, start: str, cut: Sequence[Force]) -> dict[str, tuple[Force, ...]]:
        bars = [force for force in _forces(self.frame) if len(force.acts) == 2 and force not in cut]
        routes: dict[str, tuple[Force, ...]] = {start: ()}
        reached = [start]
        for joint in reached:
            for bar in bars:
                (a, _), (b, _) = bar.acts
                other = b if a == joint else a if b == joint else start
                if other not in routes:
                    routes[other] = (*routes[joint], bar)
                    reached.append(other)
        return routes

    def _is_known(self, force: Force) -> bool:
        return force.key in self.solved or force.key in self.loads

    def _unknown(self, acting: Sequence[Acting]) -> list[Acting]:
        return [each for each in acting if not self._is_known(each.force)]

    def _equation(
        self, body: frozenset[str], acting: Sequence[Acting], wanted: Acting
    ) -> Equation | None:
        """One in which every other unknown drops out, if there is one."""
        others = [each for each in self._unknown(acting) if each != wanted]
        for method, is_moment, factors in self._ways(acting, others, wanted):
            tiny = NEGLIGIBLE * (max(map(abs, factors)) if is_moment else 1)
            counted = {a.force: f for a, f in zip(acting, factors, strict=True) if abs(f) > tiny}
            factor = counted.pop(wanted.force, 0)
            if abs(factor) > 1e-6 and all(map(self._is_known, counted)):
                terms = tuple(counted.items())
                return Equation(body, wanted.force, factor, terms, method, is_moment)
        return None

    def _ways(
        self, acting: Sequence[Acting], others: Sequence[Acting], wanted: Acting
    ) -> Iterator[tuple[str, bool, list[float]]]:
        lines = [("Add the upright forces", RIGHT), ("Add the level forces", UP)]
        if abs(wanted.direction[0]) > abs(wanted.direction[1]):
            lines.reverse()
        lines += [(f"Add the forces square to {o.force.name}", o.direction) for o in others[:1]]
        for method, line in lines:
            yield method, False, [_cross(line, each.direction) for each in acting]
        if len(others) == 2 and (pivot := self._meeting_point(*others)):
            named = (name for name, point in self.points.items() if dist(point, pivot) < 1e-6)
            where = next(named, f"where {others[0].force.name} and {others[1].force.name} meet")
            arms = [_cross(_minus(self.points[a.joint], pivot), a.direction) for a in acting]
            yield f"Take moments about {where}", True, arms

    def _meeting_point(self, first: Acting, second: Acting) -> Point | None:
        sine = _cross(first.direction, second.direction)
        if abs(sine) <= NEGLIGIBLE:
            return None
        x, y = start = self.points[first.joint]
        along = _cross(_minus(self.points[second.joint], start), second.direction) / sine
        return x + along * first.direction[0], y + along * first.direction[1]
