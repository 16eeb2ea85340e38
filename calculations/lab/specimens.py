"""One piece that a class broke, a stick or a block: what was typed, worked into its results."""

from collections.abc import Callable, Mapping
from dataclasses import replace
from typing import NamedTuple

from calculations.lab import sticks
from calculations.lab.bending_test import TESTED_WOOD, is_believable
from calculations.lab.pad import LabPad
from calculations.problem import UNITS
from calculations.strength.wood_column import SHORT_COLUMN
from calculations.strength.wood_inputs import PROPERTIES
from calculations.timber import WOODS
from calculations.worked.digits import USUAL_DIGITS, format_number
from calculations.worked.expression import exceeds
from calculations.worked.fields import SECTION_SIZES, Field, QuantityField
from calculations.worked.pad import Line
from calculations.worked.quantity import Quantity
from calculations.worked.reader import InputReader, ValidationReport
from calculations.worked.sheet import Sheet
from calculations.worked.units import AREA, STRESS, UnitSystem

RUPTURE, MODULUS, CRUSHING = "rupture_strength", "elastic_modulus", "crushing_strength"
# Those that a test can find, as a worksheet declares them.
MEASURED = {
    key: each for key in (RUPTURE, MODULUS, CRUSHING) for each in PROPERTIES if each.key == key
}

WOOD = replace(TESTED_WOOD, hint="")
STICK = sticks.FIRST._replace(
    load=replace(sticks.FIRST.load, when_blank="optional"),
    sag=replace(sticks.FIRST.sag, when_blank="optional"),
)
THICKNESS = QuantityField("thickness", "Thickness", SECTION_SIZES, "As measured, across the grain.")
WIDTH = QuantityField("width", "Width", SECTION_SIZES, "The other side of that end.")
HEIGHT = QuantityField("height", "Height", SECTION_SIZES, "Along the grain.", "optional")
CRUSHING_LOAD = QuantityField("load", "Greatest load", sticks.LOADS, "The most that it carried.")


class Specimen(NamedTuple):
    """A kind of piece."""

    fields: tuple[Field, ...]
    work: Callable[[LabPad], None]


class WorkedSpecimen(NamedTuple):
    sheet: Sheet
    report: ValidationReport  # Its doubts are questions, by field.
    wood: str
    results: dict[str, float]  # In psi, by property. There are none while anything is at fault.


def work_specimen(kind: str, typed: Mapping[str, object]) -> WorkedSpecimen:
    report = ValidationReport()
    pad = LabPad(InputReader(typed, report))
    report.units = UnitSystem(pad.reader.choice(UNITS))
    SPECIMENS[kind].work(pad)
    wood = pad.reader.choice(WOOD)
    pad.reader.refuse_unknown_keys()
    sheet = Sheet("The working", "", report.units, pad.parts, None, (), ())
    found = () if report.faults else (key for key in MEASURED if key in pad.quantities)
    return WorkedSpecimen(sheet, report, wood, {key: pad[key] for key in found})


def _work_stick(pad: LabPad) -> None:
    reader = pad.reader
    pad.start("readings", "Your readings")
    span = pad.ask(sticks.SPAN, "L")
    has_sag = reader.gives(STICK.load) or reader.gives(STICK.sag)
    read = (reader.quantity(each, needed=has_sag or not each.when_blank) for each in STICK)
    entries = sticks.refuse_nonsense(pad, sticks.Readings._make(read), span.value)
    symbols = sticks.SYMBOLS
    width, depth = pad.given(entries.width, symbols.width), pad.given(entries.depth, symbols.depth)
    breaking = pad.given(entries.breaking_load, symbols.breaking_load)
    if span.value and depth.value and not sticks.is_comparable(depths := span.value / depth.value):
        reader.doubt(
            sticks.SPAN.key,
            f"That is {format_number(depths, 3)} times the depth. Table 2’s sticks had about "
            f"{sticks.STANDARD_SPAN}, so yours will compare less well. Are both sizes right?",
        )
    pad.start("strength", "How strong it was")
    strength = sticks.rupture_formula(breaking, span, width, depth)
    _work_result(pad, RUPTURE, "S_r", strength, STICK.breaking_load, sticks.WHY_RUPTURE)
    if not has_sag:
        return
    pad.start("stiffness", "How stiff it was")
    load, sag = pad.given(entries.load, symbols.load), pad.given(entries.sag, symbols.sag)
    if sticks.is_near_breaking(load.value, breaking.value):
        reader.doubt(
            STICK.load.key,
            "That is over half of the breaking load. Wood starts to give before it breaks, so "
            "Young’s modulus may read low. Do you have a sag under a smaller load?",
        )
    modulus = sticks.modulus_formula(load, span, width, depth, sag)
    _work_result(pad, MODULUS, "E", modulus, STICK.sag, sticks.WHY_MODULUS)


def _work_block(pad: LabPad) -> None:
    pad.start("readings", "Your readings")
    thickness, width = pad.ask(THICKNESS, "d_t"), pad.ask(WIDTH, "d_w")
    load = pad.ask(CRUSHING_LOAD, "P_max")
    height = pad.reader.quantity(HEIGHT, needed=False).value
    if height and thickness.value and width.value:
        slenderness = height / min(thickness.value, width.value)
        if exceeds(slenderness, SHORT_COLUMN):
            pad.reader.doubt(
                HEIGHT.key,
                f"That is {format_number(slenderness, 3)} times its thinner side. Past "
                f"{SHORT_COLUMN}, a piece starts to bow before it is crushed. Did yours stay "
                "straight?",
            )
    pad.start("strength", "How strong it was")
    area = pad.work(Line("area", "A", AREA, "Area of its end"), thickness * width)
    why = "The stress along the grain when it could carry no more."
    _work_result(pad, CRUSHING, "S_c", load / area, CRUSHING_LOAD, why)


def _work_result(
    pad: LabPad, key: str, symbol: str, formula: Quantity, blamed: QuantityField, why: str
) -> None:
    """What is odd about a result is said at the reading that is likeliest to be wrong."""
    measured, wood = MEASURED[key], WOODS[pad.reader.choice(WOOD)]
    value = pad.work(Line(key, symbol, STRESS, measured.label), formula, why=why).value
    if value is None:
        return
    tabled = getattr(wood, key)
    gives = f"{measured.label} comes to {pad.shown(key)}"
    if not measured.range.minimum <= value <= measured.range.maximum:
        pad.reader.refuse(blamed.key, f"{gives}, which no wood has. Check each number’s unit.")
    elif not is_believable(ratio := value / tabled):
        shown = STRESS.show(tabled, pad.report.units, USUAL_DIGITS)
        pad.reader.doubt(
            blamed.key,
            f"{gives}, which is {ratio:,.0%} of Table 2’s {shown}. Are the units and the "
            f"wood right?{' A knot can also do this.' if ratio < 1 else ''}",
        )


# A course stores these keys, so a key is never changed.
SPECIMENS = {
    "stick": Specimen(
        (WOOD, STICK.width, STICK.depth, sticks.SPAN, STICK.breaking_load, STICK.load, STICK.sag),
        _work_stick,
    ),
    "block": Specimen((WOOD, THICKNESS, WIDTH, CRUSHING_LOAD, HEIGHT), _work_block),
}
