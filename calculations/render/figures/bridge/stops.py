"""The slider's stops, from no sandbags to the load that uses up the first part."""

from dataclasses import replace
from math import isclose
from typing import Any, NamedTuple

from calculations.bridge.whole import WorkedBridge
from calculations.bridge.wording import show_rated
from calculations.render.figures.bridge import tags
from calculations.render.figures.bridge.drawing import BridgeDrawing, drawing_of
from calculations.render.figures.bridge.gauges import gauges_of
from calculations.render.figures.bridge.sandbags import Heap, heap_name
from calculations.worked.digits import USUAL_DIGITS
from calculations.worked.units import FORCE

STEPS = 12


class Stop(NamedTuple):
    factor: float  # Of the test loads.
    load: str
    outcome: str
    drawing: BridgeDrawing

    def changes(self) -> dict[str, Any]:
        """All that differs from one stop's drawing to another's, for a script to put in."""
        drawing = self.drawing
        assert drawing.heap
        assert drawing.weakest
        return {
            "load": self.load,
            "outcome": self.outcome,
            "description": drawing.describe_gauges(),
            "heap": heap_name(drawing.heap.now),
            "flag": drawing.flag_of(drawing.gauge_of(drawing.weakest)),
            "parts": {
                part: {
                    "colour": gauge.colour,
                    "number": tags.number_of(gauge),
                    "meter": tags.meter_width(gauge),
                    "burst": tags.has_burst(gauge),
                }
                for part, gauge in (drawing.gauges or {}).items()
                if gauge.is_designed
            },
        }


def stops_of(worked: WorkedBridge) -> list[Stop]:
    """The test load is one of them, if the bridge holds it. There are none if it holds nothing."""
    if not (most := worked.load_factor):
        return []
    factors = [most * step / STEPS for step in range(STEPS)]
    if most > 1 and not isclose(most, 1):
        nearest = min(range(1, STEPS), key=lambda step: abs(factors[step] - 1))
        factors[nearest] = 1
    factors.append(most)
    drawing, shares = drawing_of(worked), tuple(factor / most for factor in factors)
    stops = []
    for factor, share in zip(factors, shares, strict=True):
        loaded = replace(drawing, gauges=gauges_of(worked, factor), heap=Heap(share, shares))
        stops.append(Stop(factor, load_words(worked, factor), _outcome(worked, loaded), loaded))
    return stops


def load_words(worked: WorkedBridge, factor: float) -> str:
    if factor == 0:
        return "No sandbags: only the bridge’s own weight."
    layout, units, is_test = worked.bridge.layout, worked.bridge.units, isclose(factor, 1)
    places = {"spread": layout.spread_load, "in one pile": layout.standing_load}
    loads = " and ".join(
        f"{FORCE.show(load, units, USUAL_DIGITS) if is_test else show_rated(factor * load, units)}"
        f" {place}"
        for place, load in places.items()
        if load
    )
    return f"{'The test load' if is_test else 'Sandbags'}: {loads}."


def _outcome(worked: WorkedBridge, drawing: BridgeDrawing) -> str:
    assert drawing.weakest
    if drawing.gauge_of(drawing.weakest).is_used_up:
        return f"The {drawing.weakest.noun} is used up."
    if worked.ties_without_joints:
        return "Nothing is used up, but some joints are not checked."
    if worked.bridge.layout.chains == 1:
        return "Nothing is used up, but the deck would tip."
    return "Every part holds." if drawing.is_whole else "Every checked part holds."
