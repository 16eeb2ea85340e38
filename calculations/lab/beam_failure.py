"""Two ways for a beam to give way: a plastic hinge, and lateral buckling."""

from math import pi

from calculations.lab.pad import LabPad
from calculations.lab.structural import MAGNESIUM_YIELD, YIELD
from calculations.lab.topic import Chart, Topic
from calculations.strength.magnesium import ELASTIC_MODULUS, SOURCE
from calculations.worked.curves import Curve, X
from calculations.worked.expression import exceeds
from calculations.worked.fields import (
    LENGTHS,
    SECTION_SIZES,
    STRENGTHS,
    WIDTH,
    QuantityField,
    Range,
)
from calculations.worked.pad import Line, Pad
from calculations.worked.quantity import Quantity, constant, sqrt
from calculations.worked.units import (
    INERTIA,
    LENGTH,
    MOMENT,
    NUMBER,
    RIGIDITY,
    SECTION_MODULUS,
    STRESS,
)

SHEAR_MODULUS = 2.4e6
NARROWEST_DEPTH_RATIO = 2
DEPTH = QuantityField("depth", "Depth", SECTION_SIZES)
STRENGTH = QuantityField("yield", "Yield strength", STRENGTHS)
WORKING_STRESS = QuantityField(
    "working_stress", "Working stress", STRENGTHS, "Under the everyday load."
)
SHAPE_FACTOR = QuantityField(
    "shape_factor", "Shape factor of another section", Range(NUMBER, 1, 3), "An I-section has 1.15."
)
FREE_LENGTH = QuantityField("length", "Length between side supports", LENGTHS)


def state_rectangle(pad: LabPad) -> tuple[Quantity, Quantity]:
    return pad.ask(WIDTH, "b"), pad.ask(DEPTH, "d")


def inertia(width: Quantity, depth: Quantity) -> Quantity:
    return width * depth**3 / 12


def work_section_modulus(pad: Pad, width: Quantity, depth: Quantity) -> Quantity:
    return pad.work(
        Line("section_modulus", "Z", SECTION_MODULUS, "Section modulus"),
        width * depth**2 / 6,
        why="It says how well this solid rectangle resists bending.",
    )


def _work_first_yield(pad: Pad, strength: Quantity, width: Quantity, depth: Quantity) -> Quantity:
    return pad.work(
        Line("yield_moment", "M_y", MOMENT, "Moment at first yield"),
        strength * work_section_modulus(pad, width, depth),
    )


def _work_plastic(pad: LabPad) -> None:
    pad.start("rectangle", "A solid rectangle")
    width, depth = state_rectangle(pad)
    strength = pad.ask(STRENGTH, "f_y")
    working = pad.ask_up_to(WORKING_STRESS, "f", strength, "the yield strength")
    first = _work_first_yield(pad, strength, width, depth)
    plastic = pad.work(
        Line("plastic_moment", "M_p", MOMENT, "Plastic moment"),
        strength * width * depth**2 / 4,
        why="The whole top half has yielded in compression, and the whole bottom half in tension.",
    )
    shape = pad.work(Line("rectangle_shape", "s", NUMBER, "Shape factor"), plastic / first)
    pad.work(
        Line("load_factor", "q", NUMBER, "Load factor"),
        shape * strength / working,
        why="The everyday load could grow this many times before the beam folds.",
    )
    pad.start("other", "Another section, at the same working stress")
    pad.work(
        Line("other_load_factor", "q_2", NUMBER, "Load factor"),
        pad.ask(SHAPE_FACTOR, "s_2") * strength / working,
    )
    pad.note(
        "The load factor is for a beam on two simple supports that does not buckle first. The "
        "example’s stresses are the paper’s 12 and 8 tons per square inch. The chart is not in "
        "the paper: it is worked for a metal that yields at one steady stress."
    )
    pad.chart("plastic-bending", first=first, plastic=plastic, working=working / strength * first)


def _chart_plastic(first: float, plastic: float, working: float) -> Chart:
    return Chart(
        "From first yield to a hinge",
        "The moment rises in a straight line to first yield, then levels off at the plastic "
        "moment, which is half as much again.",
        ("Curvature, as a multiple of that at first yield", NUMBER),
        ("Bending moment", MOMENT),
        (0, 5),
        1.2 * plastic,
        [
            Curve("Rectangle", first * X, plastic * (1 - 1 / X**2 / 3), ends=[1]),
            Curve("Plastic moment", plastic),
            Curve("First yield", first),
            Curve("Everyday load", working),
        ],
    )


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
    first = _work_first_yield(pad, pad.ask(YIELD, "f_y"), width, depth)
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


TOPICS = {
    "plastic-bending": Topic(
        "Plastic moment and load factor",
        "How much is left in a beam after it starts to yield?",
        (
            "A metal beam does not fail when its outer faces yield, because the metal inside can "
            "still take more. Yielding spreads inwards until it meets in the middle. Then the beam "
            "folds like a hinge, as a paper clip does.",
            "The shape factor measures that reserve. A rectangle has 50% in hand. An I-section "
            "has about 15%, since most of its metal is already at the faces. The load factor is "
            "the load that folds the beam over the load that it carries every day.",
        ),
        SOURCE,
        {
            WIDTH: "2 in",
            DEPTH: "4 in",
            STRENGTH: "26,880 psi",
            WORKING_STRESS: "17,920 psi",
            SHAPE_FACTOR: "1.15",
        },
        _work_plastic,
        _chart_plastic,
    ),
    "lateral-buckling": Topic(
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
    ),
}
