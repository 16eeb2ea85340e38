"""Every force in a truss at once, from the equilibrium of all its joints."""

from collections.abc import Mapping
from functools import lru_cache
from math import dist, fsum
from typing import NamedTuple

from calculations.statics.truss.frame import Frame, Point, bar_name
from calculations.worked.lists import listed
from calculations.worked.pad import Line
from calculations.worked.units import FORCE

NEGLIGIBLE = 1e-9
UP, RIGHT, DOWN = (0.0, 1.0), (1.0, 0.0), (0.0, -1.0)


class Force(NamedTuple):
    """A bar's tension, a reaction or a load: the way that it acts on each joint that it touches."""

    key: str
    symbol: str
    name: str  # As a sentence names it.
    title: str
    acts: tuple[tuple[str, Point], ...]

    @property
    def is_bar(self) -> bool:
        return len(self.acts) == 2

    @property
    def line(self) -> Line:
        return Line(self.key, self.symbol, FORCE, self.title)

    @property
    def joints(self) -> list[str]:
        return [joint for joint, _ in self.acts]


class UnsolvableError(ValueError):
    """Statics gives no single answer. The message says why, and where."""

    def __init__(self, message: str, at_fault: list[str]) -> None:
        super().__init__(message)
        self.at_fault = at_fault  # The names of joints, or of forces.


@lru_cache(maxsize=8)
def bar_forces(frame: Frame) -> tuple[Force, ...]:
    points, forces = dict(frame.joints), []
    for start, end in frame.bars:
        a, b = points[start], points[end]
        name, length = bar_name((start, end)), dist(a, b)
        x, y = (b[0] - a[0]) / length, (b[1] - a[1]) / length
        short = start + end if len(name) == 3 else name
        acts = ((start, (x, y)), (end, (-x, -y)))
        forces.append(Force(f"bar.{name}", f"F_{short}", name, f"Force in {name}", acts))
    return tuple(forces)


def _at_joint(key: str, letter: str, noun: str, joint: str, way: Point) -> Force:
    name, title = f"the {noun} at {joint}", f"{noun.capitalize()} at {joint}"
    return Force(f"{key}.{joint}", f"{letter}_{joint}", name, title, ((joint, way),))


def reactions(frame: Frame) -> list[Force]:
    forces = []
    for joint, kind in frame.supports:
        forces.append(_at_joint("reaction", "R", "reaction", joint, UP))
        if kind == "pin":
            forces.append(_at_joint("thrust", "H", "level reaction", joint, RIGHT))
    return forces


def joint_loads(frame: Frame) -> list[Force]:
    return [_at_joint("load", "W", "load", joint, DOWN) for joint, _ in frame.shares]


@lru_cache(maxsize=256)
def unit_forces(frame: Frame) -> Mapping[str, float]:
    """Each force, by its key, under a total load of 1. Tension is positive."""
    return forces_under(frame, dict(frame.shares))


def forces_under(frame: Frame, loads: Mapping[str, float]) -> dict[str, float]:
    """The same, under these loads at the frame's loaded joints."""
    at = influences(frame)
    cases = [(load, at[joint]) for joint, load in loads.items()]
    forces = {key: fsum(load * case[key] for load, case in cases) for key in cases[0][1]}
    noise = NEGLIGIBLE * fsum(loads.values())
    forces = {key: force if abs(force) >= noise else 0.0 for key, force in forces.items()}
    return forces | {f"load.{joint}": load for joint, load in loads.items()}


@lru_cache(maxsize=128)
def influences(frame: Frame) -> Mapping[str, Mapping[str, float]]:
    """For each loaded joint, every force under a load of 1 there alone."""
    import numpy as np  # Late, since most sheets have no truss.

    names = [name for name, _ in frame.joints]
    unknowns = [*bar_forces(frame), *reactions(frame)]
    loaded = [joint for joint, _ in frame.shares]
    matrix, loads = (np.zeros((len(names), 2, len(each))) for each in (unknowns, loaded))
    for column, force in enumerate(unknowns):
        for joint, direction in force.acts:
            matrix[names.index(joint), :, column] = direction
    for column, joint in enumerate(loaded):
        loads[names.index(joint), 1, column] = 1
    equations = matrix.reshape(2 * len(names), -1)

    # What the matrix cannot resist is a way to move; what it cannot see is a locked-in stress.
    rank = np.linalg.matrix_rank(equations, NEGLIGIBLE)
    if rank < equations.shape[0]:
        motions = np.linalg.svd(equations).U
        movement = np.abs(motions[:, rank:]).reshape(len(names), -1).max(axis=1)
        loose = [name for name, by in zip(names, movement, strict=True) if by > 1e-6]
        raise UnsolvableError(
            f"This is a mechanism: {listed(loose)} can move without any bar changing length. "
            "Add a bar to make triangles, or another support.",
            loose,
        )
    if rank < len(unknowns):
        locked = np.abs(np.linalg.svd(equations).Vh[rank:]).max(axis=0)
        spare = [f.name for f, by in zip(unknowns, locked, strict=True) if by > 1e-6]
        raise UnsolvableError(
            f"This truss is redundant: statics cannot tell how {listed(spare)} share the load. "
            "Take one of them away.",
            spare,
        )
    solved = np.linalg.solve(equations, loads.reshape(2 * len(names), -1))
    solved[np.abs(solved) < NEGLIGIBLE] = 0
    keys = [force.key for force in unknowns]
    cases = (dict(zip(keys, column, strict=True)) for column in solved.T.tolist())
    return dict(zip(loaded, cases, strict=True))
