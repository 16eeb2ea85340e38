import random
import re
from dataclasses import replace
from math import atan2, degrees

import pytest

from calculations.bridge.layout import EXAMPLE_LAYOUT, layout_of
from calculations.bridge.parts import BridgePart
from calculations.render.figures.bridge import (
    DESIGNED,
    FAILS,
    UNDESIGNED,
    BridgeDrawing,
    Gauge,
    drawing_of,
)
from calculations.render.figures.bridge.sandbags import Heap
from calculations.worked.units import UnitSystem
from tests.calculations.bridge.bridges import worked
from tests.calculations.render.figures.reading import Drawn, _lines

EXAMPLE = layout_of(EXAMPLE_LAYOUT)


def random_drawing(seed):
    rng = random.Random(seed)

    def between(low, high):
        return low * (high / low) ** rng.random()

    span, bays = between(2, 1000), rng.choice([2, 3, 200, rng.randint(2, 200)])
    layout = layout_of(
        EXAMPLE_LAYOUT
        | {
            "span": f"{span:.9f} ft",
            "sag": f"{between(0.01, span):.9f} ft",
            "hanger_spacing": f"{span / bays:.9f} ft",
            "deck_width": f"{between(0.01, 1000):.9f} ft",
            "clearance": f"{between(0.1, 1200):.9f} in",
            "chains": str(rng.randint(1, 10)),
            "backstay_angle": str(rng.choice([1, 89, round(rng.uniform(1, 89), 3)])),
        }
    )
    states = [DESIGNED, UNDESIGNED, FAILS, Gauge(1), Gauge(1.00001), Gauge(between(0.001, 1000))]
    gauges = {part: rng.choice(states) for part in BridgePart}
    shown = [part for part in BridgePart if gauges[part] not in (DESIGNED, UNDESIGNED)]
    return BridgeDrawing(
        layout,
        rng.choice(list(UnitSystem)),
        gauges,
        weakest=rng.choice(shown) if shown else None,
        has_dimensions=True,
        planks=rng.randint(1, 40),
        heap=Heap(rng.random()),
    )


def lines_of(drawn, part):
    """In the side view, which comes first."""
    return _lines(drawn.root.find(f".//*[@data-bridge-part='{part}']//{{*}}path").get("d"))


@pytest.mark.parametrize("seed", range(60))
def test_nothing_collides_or_runs_off(seed):
    drawing = random_drawing(seed)
    narrow, wide = Drawn(replace(drawing, is_narrow=True)), Drawn(drawing)
    assert narrow.faults() == []
    assert [fault for fault in wide.faults() if "too small" not in fault] == []
    for drawn in (narrow, wide):
        points = [at for part in BridgePart for line in lines_of(drawn, part) for at in line]
        assert all(drawn.holds(at.real, at.imag) for at in points)


def test_it_is_true_to_the_layout_but_for_the_stretch_that_it_states():
    drawn = Drawn(BridgeDrawing(EXAMPLE, UnitSystem.IMPERIAL))
    stretch = float(re.search(r"Heights are drawn ×([\d.]+)\.", " ".join(drawn.words))[1])
    (chain,) = lines_of(drawn, "chain")
    foot = (chain[-1].real - chain[0].real) / 36
    assert len(chain) == 19
    assert len(lines_of(drawn, "hanger")) == len(lines_of(drawn, "cross-beam")) == 17
    assert chain[0].imag / foot / stretch == pytest.approx(3.5, abs=0.01)
    assert chain[9].imag / foot / stretch == pytest.approx(0.5, abs=0.01)
    top, anchor = lines_of(drawn, "backstay")[0]
    assert degrees(atan2(top.imag / stretch, top.real - anchor.real)) == pytest.approx(30, abs=0.1)


@pytest.mark.parametrize(("angle", "is_said"), [(1, True), (30, False), (89, True)])
def test_it_says_when_the_backstays_are_not_to_scale(angle, is_said):
    svg = BridgeDrawing(EXAMPLE._replace(backstay_angle=angle), UnitSystem.SI).to_svg()
    assert ("Backstays, thicknesses" in svg) == is_said


def test_each_part_says_how_hard_it_works_and_the_weakest_is_named():
    drawing = drawing_of(worked())
    words = Drawn(drawing).words
    for label, used in zip(BridgePart, ("72%", "43%", "15%", "61%", "68%", "25%"), strict=True):
        assert words[words.index(label.label) + 1] == used
        assert f"{label.label}: {used} used." in drawing.describe()
    assert words[words.index("Deck plank") - 1] == "weakest link"
    assert "span 36 ft: 18 bays of 2 ft" in words
    assert not re.search(r" (id|style)=", drawing.to_svg())


def test_a_concealed_drawing_is_the_same_however_hard_the_parts_work():
    light, heavy = worked(), worked({"spread_load": "6000 lb"})
    assert drawing_of(light).to_svg() != drawing_of(heavy).to_svg()
    hidden = [drawing_of(each, is_concealed=True).to_svg() for each in (light, heavy)]
    assert hidden[0] == hidden[1]


@pytest.mark.parametrize(
    ("used", "words"), [(0.996, "99.6%"), (1 - 1e-12, "100%"), (1.002, "100.2%"), (55, "999%+")]
)
def test_a_part_never_reads_100_percent_unless_it_is(used, words):
    assert Gauge(used).words == words
