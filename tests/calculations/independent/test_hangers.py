"""Hangers against a deck of stringers and cross-beams, with a load stood all over it."""

from random import Random

import numpy as np
import pytest

from calculations import solve
from tests.calculations.statics.structures import loaded


def on_cross_beams(stations, x):
    """What each takes of a load of 1 at x, from stringers that rest on them."""
    return np.array([np.interp(x, stations, one) for one in np.eye(len(stations))])


def on_hangers(across, y):
    """What each takes of a load of 1 at y, on a rigid cross-beam hung from equal springs."""
    movements = np.array([np.ones_like(across), across]).T  # Dropping, and tilting.
    return movements @ np.linalg.pinv(movements.T @ movements) @ [1, y]


@pytest.mark.parametrize("chains", [1, 2, 4, 6, 16])
@pytest.mark.parametrize("bays", [2, 7, 18])
def test_no_place_on_the_deck_loads_a_hanger_more_than_the_sheet_does(chains, bays):
    """Half of the chains run along each edge of the deck. A lone chain has to take it all."""
    random = Random(f"{chains} {bays}")
    span, dead, crowd = (random.uniform(*each) for each in ((12, 60), (50, 4000), (0, 2000)))
    person, people = random.uniform(100, 250), random.randint(1, 3)
    stations, across = np.linspace(0, span, bays + 1), np.resize([-1.0, 1.0], chains) * (chains > 1)
    # The spread load, as equal weights down the deck's middle.
    strips = (np.arange(10 * bays) + 0.5) * span / (10 * bays)
    spread = np.outer(on_cross_beams(stations, strips).mean(axis=1), on_hangers(across, 0))
    along = [*stations, *(random.uniform(0, span) for _ in range(20))]
    standing = np.einsum(
        "sx,yh->xysh",
        on_cross_beams(stations, along),
        [on_hangers(across, y) for y in np.linspace(-1, 1, 7)],
    )
    pulls = (dead + crowd) * spread + people * person * standing

    bridge = {"kind": "suspension", "part": "hanger", "span": span, "chains": chains}
    problem = loaded(bridge | {"hanger_spacing": span / bays}, dead)
    problem["live"] = [{"force": person, "count": people}, {"force": crowd, "spread_out": True}]
    assert solve(problem).values["member_force"] == pytest.approx(pulls.max())
