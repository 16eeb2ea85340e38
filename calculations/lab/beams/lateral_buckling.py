"""When a thin, deep beam tips sideways."""

from math import pi

from calculations.lab.beams.rectangle import DEPTH, inertia, state_rectangle, work_first_yield
from calculations.lab.pad import LabPad
from calculations.lab.structural import MAGNESIUM_YIELD, YIELD
from calculations.lab.topic import Chart, Topic
from calculations.strength.magnesium import ELASTIC_MODULUS, SOURCE
from calculations.worked.curves import Curve, X
from calculations.worked.expression import exceeds
from calculations.worked.fields import LENGTHS, WIDTH, QuantityField
from calculations.worked.pad import Line
from calculations.worked.quantity import Quantity, constant, sqrt
from calculations.worked.units import INERTIA, LENGTH, MOMENT, NUMBER, RIGIDITY, STRESS

SHEAR_MODULUS = 2.4e6
NARROWEST_DEPTH_RATIO = 2
FREE_LENGTH = QuantityField("length", "Length between side supports", LENGTHS)


def _classical(length: Quantity, weak: Quantity, twist: Quantity) -> Quantity:
    return pi / length * sqrt(weak * twist)


def _neal(classical: Quantity, bending: Quantity, twisting: Quantity) -> Quantity:
    """The paper's form, rearranged to start from the classical moment."""
    return classical / sqrt((1 - bending) * (1 - twisting))


def _work_rigidities(
    pad: LabPad, width: Quantity, depth: Quantity
) -> tuple[Quantity, Quantity, Quantity]:
    """Against bending sideways, twisting, and bending downwards."""
    if pad.within(DEPTH, depth / width, "a depth over width", NARROWEST_DEPTH_RATIO).value is None:
        depth = depth.withheld()
    pad.start("rigidities", "Three stiffnesses")
    modulus = pad.state(Line("modulus", "E", STRESS, "Young’s modulus"), ELASTIC_MODULUS)
    shear = pad.state(Line("shear_modulus", "G", STRESS, "Shear modulus"), SHEAR_MODULUS)
    torsion = pad.work(
        Line("torsion", "J", INERTIA, "Torsion constant"),
        depth * width**3 / 3 * (1 - 0.63 * width / depth),
    )
    return (
        pad.work(
            Line("weak", "F", RIGIDITY, "Against bending sideways"), modulus * inertia(depth, width)
        ),
        pad.work(Line("twist", "T", RIGIDITY, "Against twisting"), shear * torsion),
        pad.work(
            Line("stiff", "A", RIGIDITY, "Against bending down"), modulus * inertia(width, depth)
        ),
    )


def _work_lateral(pad: LabPad) -> None:
    pad.start("beam", "A magnesium beam")
    width, depth = state_rectangle(pad)
    length = pad.ask(FREE_LENGTH, "L")
    first = work_first_yield(pad, pad.ask(YIELD, "f_y"), width, depth)
    weak, twist, stiff = _work_rigidities(pad, width, depth)
    bending = pad.work(Line("bending", "r_F", NUMBER, "Sideways over downwards"), weak / stiff)
    twisting = pad.work(Line("twisting", "r_T", NUMBER, "Twisting over downwards"), twist / stiff)
    shortest = _neal(_classical(constant(1), weak, twist), bending, twisting) / first
    if shortest.value is None:
        length = length.withheld()
    elif length.value is not None and exceeds(shortest.value, length.value):
        pad.reader.refuse(
            FREE_LENGTH.key,
            "These formulae hold only while the beam is elastic, which for this one is at lengths "
            f"over {pad.report.show(shortest.value, LENGTH)}. Any shorter, it yields first.",
        )
        length = length.withheld()
    pad.start("buckling", "The moment at which it tips")
    classical = pad.work(
        Line("classical", "M_c", MOMENT, "The classical formula"),
        _classical(length, weak, twist),
        why="It ignores how far the beam has already curved downwards.",
    )
    neal = pad.work(
        Line("neal", "M_N", MOMENT, "Neal’s formula, rearranged"),
        _neal(classical, bending, twisting),
        why="It counts that curve, and so gives a little more.",
    )
    pad.note(
        "The moment is the same all along, and the ends cannot twist. The paper gives no torsion "
        "constant: this is the usual one for a rectangle at least twice as deep as it is wide."
    )
    moments = {"classical": classical, "neal": neal, "first": first}
    pad.chart("lateral-buckling", length=length, shortest=shortest, **moments)


def _chart_lateral(
    length: float, shortest: float, classical: float, neal: float, first: float
) -> Chart:
    return Chart(
        "Tipping moment by length",
        "The moment halves each time the length doubles. Neal’s curve lies a little above the "
        "classical one, and both are below the moment at first yield.",
        ("Length between side supports", LENGTH),
        ("Bending moment", MOMENT),
        (shortest, 2 * length),
        1.2 * first,
        [
            Curve("Classical", classical * length / X),
            Curve("Neal", neal * length / X),
            Curve("First yield", first),
        ],
        (length, classical),
    )


LATERAL_BUCKLING = Topic(
    "Lateral buckling",
    "When does a thin, deep beam flip sideways?",
    (
        "Bend a plastic ruler the hard way, on edge, and it suddenly twists and flops over. "
        "Its squeezed edge is a column, and it buckles in the only direction that it can.",
        "So making a beam deeper and thinner works only up to a point. What saves it is "
        "stiffness against twisting and against bending sideways, or side supports that are "
        "closer together. That is one job of the bridging between floor joists.",
    ),
    f"{SOURCE}, quoting Neal (1950)",
    {WIDTH: "0.5 in", DEPTH: "4 in", FREE_LENGTH: "5 ft", **MAGNESIUM_YIELD},
    _work_lateral,
    _chart_lateral,
)
