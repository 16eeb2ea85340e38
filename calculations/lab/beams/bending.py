"""Whether an evenly loaded beam is strong enough."""

from calculations.lab.beams.rectangle import BEAM, state_beam, work_section_modulus
from calculations.lab.pad import LabPad
from calculations.lab.structural import (
    MAGNESIUM_YIELD,
    SAFETY_FACTOR,
    YIELD,
    along_span,
    work_span_moment,
)
from calculations.lab.topic import Chart, Topic
from calculations.strength.magnesium import SOURCE
from calculations.worked.fields import STRENGTHS, QuantityField
from calculations.worked.pad import Line
from calculations.worked.quantity import compare
from calculations.worked.units import MOMENT, STRESS

TENSILE_YIELD = QuantityField("tensile_yield", "Tensile yield strength", STRENGTHS)


def _work_bending(pad: LabPad) -> None:
    load, span, width, depth, _ = state_beam(pad)
    pad.start("bending", "Bending stress")
    stress = pad.work(
        Line("stress", "f", STRESS, "Bending stress"),
        work_span_moment(pad, load, span, MOMENT) / work_section_modulus(pad, width, depth),
        why="It is greatest at the top and bottom faces, and zero half way between.",
    )
    pad.start("strength", "Strength")
    strength = pad.work(
        Line("strength", "S_b", STRESS, "Yield strength in bending"),
        (pad.ask(TENSILE_YIELD, "S_t") + pad.ask(YIELD, "S_c")) / 2,
        why="One face is pulled and the other pushed, so the paper takes the mean.",
    )
    allowed = pad.work(
        Line("allowable", "S_a", STRESS, "Allowable stress"),
        strength / pad.ask(SAFETY_FACTOR, "SF"),
    )
    pad.require("check", compare(stress, "≤", allowed), title="Is it strong enough?")
    pad.note("The paper prints f = M Z. It is M / Z, as used here.")
    pad.note("The mean suits solid sections. A thin, deep beam may buckle sideways first.")
    pad.chart("bending", span=span, stress=stress, allowed=allowed)


def _chart_bending(span: float, stress: float, allowed: float) -> Chart:
    axis = ("Bending stress", STRESS)
    return along_span("Bending stress along the beam", axis, span, stress, ("Allowable", allowed))


BENDING = Topic(
    "Bending",
    "Is a beam strong enough for its load?",
    (
        "A loaded beam curves, so its top gets shorter and its bottom longer. The push in the "
        "top and the pull in the bottom together resist the load’s turning effect, which is "
        "called the bending moment.",
        "Material far from the middle does most of that work. Swap the width and the depth "
        "here: the beam weighs the same, but the stress doubles. That is why joists stand on "
        "edge. The example is magnesium, which yields sooner when pushed than when pulled.",
    ),
    SOURCE,
    {**BEAM, TENSILE_YIELD: "30,000 psi", **MAGNESIUM_YIELD, SAFETY_FACTOR: "3"},
    _work_bending,
    _chart_bending,
)
