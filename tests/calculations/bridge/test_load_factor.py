"""The load factor, against the whole bridge worked again under that load."""

import pytest

from calculations import solve
from calculations.bridge.bridge import EXAMPLE_DESIGNS, work_bridge
from calculations.worked.sheet import Verdict
from tests.calculations.bridge.bridges import random_bridge, worked, worked_under

SEEDS = range(60)
HAIR = 1e-7


def failing(bridge, factor):
    parts = worked_under(bridge, factor).parts
    return [part for part, each in parts.items() if solve(each.problem).verdict != Verdict.ADEQUATE]


@pytest.mark.parametrize("seed", SEEDS)
def test_at_the_load_factor_the_weakest_part_is_exactly_used_up(seed):
    bridge = random_bridge(seed)
    rated = work_bridge(bridge)
    factor, weakest = rated.load_factor, rated.weakest
    if factor == 0:
        assert failing(bridge, 0)[0] == weakest
        return
    assert failing(bridge, factor) == []
    assert failing(bridge, factor * (1 + HAIR)) == [weakest]
    at_rating = worked_under(bridge, factor)
    assert at_rating.parts[weakest].utilisation == pytest.approx(1, rel=1e-12)
    assert at_rating.load_factor == pytest.approx(1)


@pytest.mark.parametrize("seed", SEEDS[:20])
def test_each_part_is_used_up_at_its_own_load_factor(seed):
    bridge = random_bridge(seed)
    for part, each in work_bridge(bridge).parts.items():
        if each.load_factor:
            sheet = worked_under(bridge, each.load_factor).parts[part].sheet
            assert sheet.verdict is Verdict.ADEQUATE
            assert sheet.utilisation == pytest.approx(1, rel=1e-12)
            assert sheet.governing.name == each.limiting_check


def test_the_random_bridges_are_limited_in_every_way():
    rated = [each for seed in SEEDS if (each := work_bridge(random_bridge(seed))).load_factor]
    assert len(rated) > len(SEEDS) / 2
    limits = {each.parts[each.weakest].limiting_check for each in rated}
    assert limits >= {"bending", "tension", "joint", "bearing"}
    assert {each.weakest for each in rated} >= {
        "plank",
        "cross-beam",
        "hanger",
        "chain",
        "backstay",
    }


@pytest.mark.parametrize("seed", SEEDS[:10])
def test_the_quick_utilisations_are_those_of_the_bridge_worked_again(seed):
    bridge = random_bridge(seed)
    once = work_bridge(bridge).parts
    for factor in (0, 0.3, 7):
        quick = {part: each.utilisation_at(factor) for part, each in once.items()}
        parts = worked_under(bridge, factor).parts
        assert quick == pytest.approx({part: each.utilisation for part, each in parts.items()})


MISPLACED = EXAMPLE_DESIGNS["hanger"]["joint"] | {"end_distance": "1/2 in"}


@pytest.mark.parametrize(
    ("part", "design", "words", "has_utilisation"),
    [
        ("chain", {"thickness": "1/4 in", "width": "1 in"}, "own weight uses up in tension", True),
        ("tower", {"thickness": "1.5 in"}, "too slender", False),
        ("cross-beam", {"thickness": "1 in", "width": "6 in"}, "too slender", False),
        ("hanger", {"joint": MISPLACED}, "too little wood around them", False),
    ],
)
def test_a_part_that_fails_with_no_live_load_leaves_none(part, design, words, has_utilisation):
    bridge = worked(**{part: design})
    assert (bridge.load_factor, bridge.weakest) == (0, part)
    assert (bridge.parts[part].utilisation is not None) == has_utilisation
    assert bridge.anchorage.at_rating is None
    assert bridge.rating.headline == "Rated for no load at all."
    assert words in bridge.rating.weakest


def test_of_equals_the_weakest_is_the_first_that_a_load_passes_through():
    assert worked(tower={"thickness": "1 in"}, hanger={"joint": MISPLACED}).weakest == "hanger"
