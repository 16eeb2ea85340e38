"""How far an evenly loaded beam sags."""

from calculations.lab.beams.rectangle import BEAM, state_beam, work_simple_sag
from calculations.lab.pad import LabPad
from calculations.lab.structural import MAGNESIUM_ELASTICITY, MODULUS, POISSON
from calculations.lab.topic import Chart, Topic
from calculations.strength.magnesium import SOURCE
from calculations.worked.curves import Curve, X
from calculations.worked.pad import Line
from calculations.worked.quantity import Operand, Quantity
from calculations.worked.units import NUMBER, SIZE


def _shear_factor(poisson: Operand, ratio: Quantity) -> Quantity:
    return 1 + 2.4 * (0.8 + 0.5 * poisson) / ratio**2


def _work_deflection(pad: LabPad) -> None:
    load, span, width, depth, ratio = state_beam(pad)
    modulus, poisson = pad.ask(MODULUS, "E"), pad.ask(POISSON, "ν")
    pad.start("deflection", "Deflection at the middle")
    sag = work_simple_sag(pad, load, span, modulus, width, depth)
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


DEFLECTION = Topic(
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
)
