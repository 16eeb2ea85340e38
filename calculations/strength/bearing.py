"""Bearing across the grain: a post on a wooden sill, or a beam on its seat."""

from dataclasses import replace

from calculations.strength import steps
from calculations.strength.method import NOT_IN_TENSION, Member, Section
from calculations.timber import GRAINS, WOOD, WOODS
from calculations.worked.expression import exceeds
from calculations.worked.fields import SECTION_SIZES, Group, QuantityField
from calculations.worked.keys import StepKey
from calculations.worked.pad import Line, Pad
from calculations.worked.quantity import Quantity
from calculations.worked.reader import Entry, InputReader
from calculations.worked.sheet import CheckName, CheckResult, Omission, Unchecked
from calculations.worked.units import AREA, FORCE, SIZE, STRESS

MARGIN = 2  # Far less than a safety factor, since a dent breaks nothing.

PLATE = Unchecked("The plate that spreads the load, as the contact is larger than the member.")

LOWER_WOOD = replace(
    WOOD,
    label="Wood that it rests on",
    hint="Choose one, or give a size, and the bearing is checked.",
    when_blank="Not chosen",
)
LENGTH = QuantityField(
    "length",
    "Length of the contact",
    SECTION_SIZES,
    "For a beam, along its span. For a post, blank means its thickness.",
)
WIDTH = QuantityField("width", "Width of the contact", SECTION_SIZES, when_blank="the member’s own")
BEARING_GROUP = Group(
    "bearing", (LOWER_WOOD, LENGTH, WIDTH), "Check the wood that it rests on", when=NOT_IN_TENSION
)
_BEARING_LOAD = Line("bearing_load", "P_b", FORCE, "Load that the bearing allows")


class Bearing:
    def __init__(self, table: InputReader, member: Member) -> None:
        self.member = member
        self.material = table.choice(LOWER_WOOD, member.material)
        self.length = table.quantity(LENGTH, needed=member.is_beam)
        if member.is_beam:
            too_long = "A seat cannot be longer than the span, {}."
            self.length = table.at_most(self.length, member.length.value, too_long)
        self.width = table.quantity(WIDTH, needed=False)


def check_bearing(
    pad: Pad, bearing: Bearing | None, section: Section, load: Quantity
) -> list[CheckResult]:
    if bearing is None:
        text = "Whatever its ends press on. Wood dents easily across its grain."
        pad.unchecked(text, Omission.BEARING)
        return []
    pad.unchecked("The strength of the piece that it rests on. Only its denting is checked.")
    pad.start("bearing", "Bearing across the grain")
    is_beam = bearing.member.is_beam
    force = pad.quantities[StepKey.SHEAR_FORCE] if is_beam else load
    area = _work_contact(pad, bearing, section)
    stress = pad.work(
        Line(StepKey.BEARING_STRESS, "S_b", STRESS, "Bearing stress"),
        force / area,
        why="The most that one support holds up is V." if is_beam else "",
    )
    strength = pad.state(
        Line("bearing_strength", "S_p", STRESS, "Strength across the grain"),
        GRAINS[bearing.material].bearing_strength,
        why=f"The stress at which the lower piece starts to dent. {WOODS[bearing.material].name}, "
        "from the US Wood Handbook.",
    )
    allowed = pad.work(
        Line("allowable_bearing", "S_ap", STRESS, "Allowable bearing stress"),
        strength / MARGIN,
        why="A dent breaks nothing, so the margin is small. That is this site’s own choice.",
    )

    pad.start("bearing_comparison", "Does the bearing hold?")
    pad.work(Line("needed_contact", "A_need", AREA, "Area of contact needed"), force / allowed)
    if not is_beam:
        pad.work(_BEARING_LOAD, allowed * area)
    elif stress.value != 0:
        pad.work(_BEARING_LOAD, load * allowed / stress, why="With the loads in these proportions.")
        _warn_if_beam_dents(pad, bearing, stress)
    check = steps.check_within(
        pad,
        CheckName.BEARING,
        stress,
        allowed,
        subject="the stress across the grain",
        title="Is the bearing stress within what is allowed?",
        capacity_key=_BEARING_LOAD.key if _BEARING_LOAD.key in pad.quantities else "",
    )
    return [check]


def _work_contact(pad: Pad, bearing: Bearing, section: Section) -> Quantity:
    def side(entry: Entry, symbol: str, own: Quantity | None) -> Quantity:
        if entry.is_blank and own:
            return pad.work(Line(entry.path, symbol, SIZE, entry.label), own)
        return pad.given(entry, symbol)

    thickness, own_width = section.sizes.values()
    breadth = pad.quantities.get(StepKey.BREADTH)
    length = side(bearing.length, "l_c", None if breadth else thickness)
    width = side(bearing.width, "w_c", breadth or own_width)
    area = pad.work(Line(StepKey.CONTACT_AREA, "A_c", AREA, "Area of contact"), length * width)
    contact, own = ([width], [breadth]) if breadth else ([length, width], [thickness, own_width])
    sizes = (sorted(each.value or 0 for each in sides) for sides in (contact, own))
    if any(map(exceeds, *sizes)):
        pad.not_checked.append(PLATE)
    return area


def _warn_if_beam_dents(pad: Pad, bearing: Bearing, stress: Quantity) -> None:
    """A beam is pressed across its own grain too, and may be the softer of the two."""
    own, lower = (GRAINS[k].bearing_strength for k in (bearing.member.material, bearing.material))
    if own < lower:
        pad.unchecked("Denting of the beam itself, which is softer than its seat.")
    if stress.value and own < lower and exceeds(stress.value, own / MARGIN):
        pad.alert(
            "The beam is softer than its seat, and is pressed harder than its own wood allows. "
            "Give it a longer seat, or it may dent."
        )
