import random

import pytest

from calculations.bridge.bridge import work_bridge
from calculations.bridge.parts import BridgePart
from calculations.render.figures.bridge.stops import stops_of
from tests.calculations.bridge.bridges import worked, worked_under
from tests.calculations.render.figures.reading import Drawn


def bags_shown(stop):
    heaps = Drawn(stop.drawing).root.findall(".//*[@data-heap]")
    return sum(each.get("d").count("M") for each in heaps if each.get("display") != "none")


def test_the_slider_runs_from_nothing_through_the_test_load_to_the_rating():
    first, *between, last = stops_of(worked())
    assert first.load == "No sandbags: only the bridge’s own weight."
    assert "The test load: 600 lb spread and 100 lb in one pile." in [s.load for s in between]
    assert last.factor == pytest.approx(1.384, abs=1e-3)
    assert last.load == "Sandbags: 830 lb spread and 138 lb in one pile."
    assert last.outcome == "The deck plank is used up."
    assert {"used up", "100%"} <= set(Drawn(last.drawing).words)


def test_each_stop_adds_sandbags():
    counts = [bags_shown(stop) for stop in stops_of(worked())]
    assert counts[0] == 0
    assert counts == sorted(set(counts))


@pytest.mark.parametrize("seed", range(8))
def test_only_the_last_stop_uses_a_part_up_and_each_agrees_with_a_bridge_worked_afresh(seed):
    rng = random.Random(seed)
    loads = {"spread_load": f"{10 ** rng.uniform(0, 4):f}", "standing_load": rng.choice("059")}
    bridge = worked(loads, chain={"width": f"{rng.uniform(1, 4):f}"})
    *before, last = stops = stops_of(bridge)
    assert [stop.factor for stop in stops] == sorted({stop.factor for stop in stops})
    [outcome] = {stop.outcome for stop in before}
    assert outcome == "Nothing is used up, but some joints are not checked."
    assert last.changes()["parts"][bridge.weakest]["number"] == "100%"
    for stop in (rng.choice(before), last):
        for part, each in worked_under(bridge.bridge, stop.factor).parts.items():
            assert stop.drawing.gauge_of(part).utilisation == pytest.approx(each.utilisation)


def test_a_bridge_that_holds_nothing_or_has_no_design_has_no_stops():
    assert stops_of(worked(tower={"thickness": "1 in"})) == []
    assert stops_of(work_bridge(worked().bridge.without(set(BridgePart)))) == []
