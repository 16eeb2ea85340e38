"""A whole bridge against the balance of each of its joints, which is told only where they are."""

from random import Random

import numpy as np
import pytest

from tests.calculations.bridge.bridges import worked


def balance(span, sag, clearance, angle, loads):
    """The pull in each bar of one chain's frame, under these loads at the deck's inner stations."""
    x = np.linspace(0, span, len(loads) + 2)
    chain = list(zip(x, clearance + 4 * sag * (x / span - 0.5) ** 2, strict=True))
    deck, reach = [(at, 0) for at in x[1:-1]], (sag + clearance) / np.tan(np.radians(angle))
    bars = {("link", at): (chain[at], chain[at + 1]) for at in range(len(x) - 1)}
    bars |= {("hanger", at): ends for at, ends in enumerate(zip(chain[1:-1], deck, strict=True))}
    for at, (top, anchor) in enumerate([(chain[0], -reach), (chain[-1], span + reach)]):
        bars |= {("tower", at): (top, (top[0], 0)), ("backstay", at): (top, (anchor, 0))}
    joints = chain + deck
    matrix = np.zeros((len(joints), 2, len(bars)))
    for column, ends in enumerate(bars.values()):
        for near, far in (ends, ends[::-1]):
            if near in joints:
                way = np.subtract(far, near)
                matrix[joints.index(near), :, column] = way / np.linalg.norm(way)
    weights = np.array([(0, 0)] * len(chain) + [(0, load) for load in loads]).ravel()
    matrix = matrix.reshape(len(weights), -1)
    pulls = np.linalg.lstsq(matrix, weights, rcond=None)[0]
    assert matrix @ pulls == pytest.approx(weights, abs=1e-6)
    return dict(zip(bars, pulls, strict=True))


@pytest.mark.parametrize("bays", [2, 3, 7, 18, 25])
@pytest.mark.parametrize("chains", [2, 4])
def test_the_joints_balance_under_a_spread_load(bays, chains):
    random = Random(f"{bays} {chains}")
    span, sag, angle = 24 * bays, random.uniform(2, 5) * bays, random.uniform(15, 60)
    layout = {"span": f"{span} in", "sag": f"{sag} in", "backstay_angle": angle, "chains": chains}
    bridge = worked(layout | {"standing_load": 0})
    bay = (bridge.dead_load + 600) / bays / chains
    pulls = balance(span, sag, 6, angle, [bay] * (bays - 1))
    values = {part: each.sheet.values for part, each in bridge.parts.items()}

    backstay, way = pulls["backstay", 0], np.radians(angle)
    anchorage = backstay * np.array([1, np.cos(way), np.sin(way)])
    assert bridge.anchorage.at_test_loads == pytest.approx(anchorage)
    # The sheets also hang the half bay at each end, which really rests on a pier.
    assert values["tower"]["saddle_load"] == pytest.approx(bay / 2 - pulls["tower", 0])
    upright = np.sqrt(pulls["link", 0] ** 2 - anchorage[1] ** 2) + bay / 2
    assert values["chain"]["member_force"] == pytest.approx(np.hypot(anchorage[1], upright))


def test_with_each_piece_where_it_really_is_the_level_pull_is_nearly_the_same():
    """By moments about the chain's lowest point, with the standing load at mid-span."""
    pine, x = 25 / 1728, np.arange(1, 18) * 24
    hangers = 6 + 4 * 36 * (x / 432 - 0.5) ** 2
    links = np.hypot(24, np.diff([42, *hangers, 42])) * 2 * pine
    deck = (36 * 24 * pine + 6 * 36 * pine + (40 + 600) / 18) / 2
    loads = deck + hangers * pine + (links[1:] + links[:-1]) / 2
    moment_of_one = np.minimum(x, 432 - x) / 2
    level = (loads @ moment_of_one + 100 * moment_of_one.max()) / 36
    assert worked().anchorage.at_test_loads.level == pytest.approx(level, rel=2e-3)
