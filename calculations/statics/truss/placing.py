"""Where a standing load does the most to one bar of a pattern truss."""

from collections.abc import Mapping, Sequence
from math import fsum
from typing import NamedTuple

from calculations.statics.loads import LoadRow
from calculations.statics.truss.equilibrium import NEGLIGIBLE, Force, influences
from calculations.statics.truss.frame import Frame
from calculations.worked.keys import Action


class Weights(NamedTuple):
    dead: float
    spread_live: float
    standing: float


def weights_of(dead: Sequence[LoadRow], live: Sequence[LoadRow]) -> Weights:
    """A row that cannot be read yet counts as nothing."""
    groups = (dead, [r for r in live if r.is_spread], [r for r in live if not r.is_spread])
    return Weights(*(fsum(row.weight or 0 for row in rows) for rows in groups))


class Influence:
    """The force in a bar under a load of 1 at each deck joint in turn."""

    def __init__(self, frame: Frame, bar: Force) -> None:
        self.at: Mapping[str, float] = {j: each[bar.key] for j, each in influences(frame).items()}
        self.mean = fsum(self.at.values()) / len(self.at)

    @property
    def changes_sign(self) -> bool:
        return min(self.at.values()) < 0 < max(self.at.values())

    def worst_joint(self, action: Action) -> str:
        """The first from the left, of two that are as bad as each other."""
        return max(self.at, key=lambda joint: round(_sign(action) * self.at[joint], 9))

    def actions(self, weights: Weights, *, at_worst: bool = False) -> tuple[Action, ...]:
        """`at_worst` counts on less of any load that helps.

        The spread live load then lies only where it adds to the force, and the supports take their
        half panels of the dead load, as they do under a real deck.
        """
        found, on_joints = [], len(self.at) / (len(self.at) + 1)
        for action in (Action.TENSION, Action.COMPRESSION):
            sign = _sign(action)
            adding = fsum(max(sign * each, 0) for each in self.at.values()) / len(self.at)
            dead = weights.dead * sign * self.mean
            force = (
                (max(dead, dead * on_joints) if at_worst else dead)
                + weights.spread_live * (adding if at_worst else sign * self.mean)
                + weights.standing * sign * self.at[self.worst_joint(action)]
            )
            if force > NEGLIGIBLE * sum(weights):
                found.append(action)
        return tuple(found)


def _sign(action: Action) -> int:
    return 1 if action is Action.TENSION else -1
