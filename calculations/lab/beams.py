"""Beams in their elastic range: bending, deflection and end fixity."""

from calculations.lab import beam_failure
from calculations.lab.beam_failure import DEPTH, state_rectangle, work_section_modulus
from calculations.lab.pad import LabPad
from calculations.lab.structural import (
    LINE_LOADS,
    MAGNESIUM_ELASTICITY,
    MAGNESIUM_YIELD,
    MODULUS,
    POISSON,
    SAFETY_FACTOR,
    SPAN,
    YIELD,
    along_span,
    work_span_moment,
)
from calculations.lab.topic import Chart, Topic
from calculations.strength.magnesium import SOURCE
from calculations.worked.curves import Curve, X
from calculations.worked.fields import STRENGTHS, WIDTH, Field, QuantityField, Range
from calculations.worked.pad import Line, Pad
from calculations.worked.quantity import Operand, Quantity, compare, greatest
from calculations.worked.units import INERTIA, MOMENT, NUMBER, SIZE, STRESS

LOAD = QuantityField(
    "load", "Load along the beam", LINE_LOADS, "Spread evenly, with its own weight."
)
TENSILE_YIELD = QuantityField("tensile_yield", "Tensile yield strength", STRENGTHS)
FIXITY = QuantityField(
    "fixity", "End fixity", Range(NUMBER, 0, 1), "0 is pinned, and 1 is built in."
)
BEAM: dict[Field, str] = {SPAN: "5 ft", LOAD: "800 lb/ft", WIDTH: "2 in", DEPTH: "4 in"}
STAYS_ELASTIC = "This holds only while the beam stays elastic and its sag is small beside its span."


def _state_beam(pad: LabPad) -> tuple[Quantity, Quantity, Quantity, Quantity, Quantity]:
    """Load, span, width, depth, and span over depth."""
    pad.start("beam", "The beam")
    load, span = pad.ask(LOAD, "w"), pad.ask(SPAN, "L")
    width, depth = state_rectangle(pad)
    ratio = pad.work(Line("ratio", "r", NUMBER, "Span over depth"), span / depth)
    ratio = pad.within(SPAN, ratio, "a span over depth", 1)
    return load, span if ratio.value else span.withheld(), width, depth, ratio


def _work_bending(pad: LabPad) -> None:
    load, span, width, depth, _ = _state_beam(pad)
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


def _work_simple_sag(
    pad: Pad, load: Quantity, span: Quantity, modulus: Quantity, width: Quantity, depth: Quantity
) -> Quantity:
    inertia = pad.work(
        Line("inertia", "I", INERTIA, "Second moment of area"),
        beam_failure.inertia(width, depth),
        why="Depth counts three times over: twice as deep is eight times as stiff.",
    )
    pad.note(STAYS_ELASTIC)
    return pad.work(
        Line("simple_sag", "δ_b", SIZE, "Sag from bending, with pinned ends"),
        5 * load * span**4 / (384 * modulus * inertia),
    )


def _shear_factor(poisson: Operand, ratio: Quantity) -> Quantity:
    return 1 + 2.4 * (0.8 + 0.5 * poisson) / ratio**2


def _work_deflection(pad: LabPad) -> None:
    load, span, width, depth, ratio = _state_beam(pad)
    modulus, poisson = pad.ask(MODULUS, "E"), pad.ask(POISSON, "ν")
    pad.start("deflection", "Deflection at the middle")
    sag = _work_simple_sag(pad, load, span, modulus, width, depth)
    factor = pad.work(
        Line("factor", "k", NUMBER, "Shear correction"),
        _shear_factor(poisson, ratio),
        why="Slices of the beam also slide past one another, which adds to the sag.",
    )
    pad.work(Line("deflection", "δ", SIZE, "Deflection"), factor * sag)
    pad.note(
        "The correction is for solid rectangles. At a span of 5 depths the paper prints 1.095; "
        "its formula gives 1.093."
    )
    pad.chart("deflection", poisson=poisson, ratio=ratio, factor=factor)


def _chart_deflection(poisson: float, ratio: float, factor: float) -> Chart:
    return Chart(
        "When shear matters",
        "The correction is large for a stubby beam, and close to 1 past a span of ten depths.",
        ("Span over depth", NUMBER),
        ("Shear correction", NUMBER),
        (1, max(20, 1.2 * ratio)),
        3.6,
        [Curve("With shear", _shear_factor(poisson, X)), Curve("Bending alone", 1)],
        (ratio, factor),
    )


def _end_moment(fixity: Quantity, free: Operand) -> Quantity:
    return 2 * fixity * free / 3


def _work_fixity(pad: LabPad) -> None:
    load, span, width, depth, _ = _state_beam(pad)
    modulus, fixity = pad.ask(MODULUS, "E"), pad.ask(FIXITY, "φ")
    pad.start("moments", "Sharing the moment")
    free = work_span_moment(pad, load, span, MOMENT, "Moment with pinned ends")
    end = pad.work(
        Line("end_moment", "M_e", MOMENT, "At each end"),
        _end_moment(fixity, free),
        why="Fully built in, each end takes w L² / 12, which is two thirds of M.",
    )
    middle = pad.work(
        Line("middle_moment", "M_m", MOMENT, "At the middle"),
        free - end,
        why="What the ends take, the middle is spared.",
    )
    worst = pad.work(
        Line("worst_moment", "M_max", MOMENT, "The larger"),
        greatest(end, middle),
        why="It is least at a fixity of 0.75, where both are w L² / 16.",
    )
    pad.start("deflection", "Deflection at the middle")
    pad.work(
        Line("deflection", "δ", SIZE, "Sag with your ends"),
        _work_simple_sag(pad, load, span, modulus, width, depth) * (1 - 0.8 * fixity),
        why="Fully built in, it sags a fifth as far. Shear is left out.",
    )
    pad.note(
        "The paper gives the pinned, built-in and balanced cases. The scale of fixity between "
        "them is reconstructed: it is the end moment as a fraction of the built-in one."
    )
    pad.chart("end-fixity", free=free, fixity=fixity, worst=worst)


def _chart_fixity(free: float, fixity: float, worst: float) -> Chart:
    end = _end_moment(X, free)
    return Chart(
        "Moments by end fixity",
        "As the ends are held more firmly their moment rises and the middle’s falls. The two are "
        "equal at a fixity of 0.75.",
        ("End fixity", NUMBER),
        ("Bending moment", MOMENT),
        (0, 1),
        1.1 * free,
        [Curve("At the middle", free - end), Curve("At each end", end)],
        (fixity, worst),
    )


TOPICS = {
    "bending": Topic(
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
    ),
    "deflection": Topic(
        "Deflection",
        "How far does a beam sag, and when does shear add to it?",
        (
            "A beam can be strong enough and still sag too much. Double the span with the same "
            "load on each foot, and it sags sixteen times as far. Magnesium sags about four and a "
            "half times as far as steel of the same size.",
            "The usual formula counts only bending. A beam also shears, like a pack of cards "
            "pushed out of square. That adds about 2% when the span is ten depths, and much more "
            "in a short, deep beam.",
        ),
        SOURCE,
        {**BEAM, **MAGNESIUM_ELASTICITY},
        _work_deflection,
        _chart_deflection,
    ),
    "end-fixity": Topic(
        "End fixity",
        "What is gained by clamping the ends of a beam?",
        (
            "Lay a ruler across two books and press it: its ends tip up. Hold the ends flat and "
            "it is far stiffer, because they now carry some of the bending.",
            "Fully clamped is stiffest, but not strongest: the ends then work twice as hard as "
            "the middle. Let them give a little, and ends and middle share equally. The largest "
            "moment is then half that of a pinned beam.",
        ),
        SOURCE,
        {FIXITY: "0.75", **BEAM, MODULUS: MAGNESIUM_ELASTICITY[MODULUS]},
        _work_fixity,
        _chart_fixity,
    ),
    **beam_failure.TOPICS,
}
