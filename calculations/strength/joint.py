"""A wooden tie's bolted end: one row of bolts along the grain, and how they are placed."""

from calculations.strength import bolts, steps
from calculations.strength.method import IN_TENSION, Section
from calculations.timber import Grain
from calculations.worked.expression import exceeds
from calculations.worked.fields import SECTION_SIZES, Group, QuantityField, Range
from calculations.worked.keys import StepKey
from calculations.worked.pad import Line, Pad
from calculations.worked.quantity import Comparison, Quantity, compare, least
from calculations.worked.reader import InputReader
from calculations.worked.sheet import CheckName, CheckResult
from calculations.worked.units import FORCE, NUMBER, SIZE, STRESS

CLEARANCE = 1 / 16
# In bolt diameters.
FULL_END, FULL_END_IN_HARDWOOD, MIN_SPACING, MIN_EDGE = 7, 5, 4, 1.5

DIAMETER = QuantityField(
    "bolt_diameter", "Bolt diameter", Range(SIZE, 0.25, 1), "Its hole is taken off the tie for you."
)
BOLTS = QuantityField(
    "bolts", "Bolts in the row", Range(NUMBER, 1, 4, whole=True), "One behind another.", "1"
)
SIDES = QuantityField(
    "sides",
    "Side pieces",
    Range(NUMBER, 1, 2, whole=True),
    "1 for a plain lap, or 2 if the tie lies between two pieces.",
    "1",
)
SIDE_THICKNESS = QuantityField(
    "side_thickness", "Side piece’s thickness", SECTION_SIZES, "It is of the same wood."
)
END_DISTANCE = QuantityField(
    "end_distance", "End distance", SECTION_SIZES, "From the end to the nearest hole’s centre."
)
SPACING = QuantityField(
    "spacing", "Bolt spacing", SECTION_SIZES, "Centre to centre, for more than one bolt."
)
JOINT_GROUP = Group(
    "joint",
    (DIAMETER, BOLTS, SIDES, SIDE_THICKNESS, END_DISTANCE, SPACING),
    "Check the bolted end",
    when=IN_TENSION,
)
_JOINT_LOAD = Line(StepKey.JOINT_LOAD, "P_j", FORCE, "What the bolted end may carry")


class Joint:
    def __init__(self, table: InputReader, width: float | None, length: float | None) -> None:
        self.diameter = table.quantity(DIAMETER)
        self.count, self.sides = table.quantity(BOLTS, 1), table.quantity(SIDES, 1)
        self.side_thickness = table.quantity(SIDE_THICKNESS)
        self.end_distance = table.quantity(END_DISTANCE)
        self.has_several = self.count.value not in (1, None)
        self.spacing = table.quantity(SPACING, needed=self.has_several)
        if self.hole and width and not exceeds(width, self.hole):
            hole, whole = (table.report.show(size, SIZE) for size in (self.hole, width))
            message = f"Its hole is {hole} across, and the tie is only {whole} wide."
            self.diameter = table.reject(self.diameter, message)
        row = ((self.count.value or 1) - 1) * (self.spacing.value or 0)
        if length and not exceeds(length, row + (self.end_distance.value or 0)):
            whole = table.report.show(length, SIZE)
            message = f"The last bolt would be past the other end of a tie {whole} long."
            if row > (self.end_distance.value or 0):
                self.spacing = table.reject(self.spacing, message)
            else:
                self.end_distance = table.reject(self.end_distance, message)

    @property
    def hole(self) -> float | None:
        return self.diameter.value and self.diameter.value + CLEARANCE

    def work_hole(self, pad: Pad) -> Quantity:
        diameter = pad.given(self.diameter, "d_b")
        clearance = pad.state(
            Line("clearance", "gap", SIZE, "Room around the bolt"), CLEARANCE, inline=True
        )
        why = "It is drilled a little wider than the bolt."
        return pad.work(
            Line("bolt_hole", "d_bh", SIZE, "The bolt’s hole"), diameter + clearance, why=why
        )


def check_joint(
    pad: Pad, joint: Joint, grain: Grain, section: Section, force: Quantity
) -> CheckResult:
    count, lap, end, one_bolt = _work_bolts(pad, joint, grain, section)
    spacing = pad.quantities.get(joint.spacing.path)
    tear_out = _work_tear_out(pad, lap, grain, count, least(end, spacing) if spacing else end)

    pad.start("joint_comparison", "Does the bolted end hold?")
    misplaced = _check_placing(pad, joint, grain, section)
    pad.unchecked(
        "The side pieces beyond the bolts, which are ties too, and the tie’s other end."
        + (" A plain lap also bends the tie." if lap.sides.value == 1 else "")
    )
    pad.note(
        "The bolt formulas are the US NDS’s, from public transcriptions. Dividing the shear "
        "strength by the safety factor, for tear-out, is this site’s own choice."
    )
    if misplaced:
        return misplaced
    why = "The bolts give way or the wood tears out, whichever comes first."
    allowed = pad.work(_JOINT_LOAD, least(count * one_bolt, tear_out), why=why)
    where = "against tear-out" if allowed.value == tear_out.value else "on the bolts"
    return steps.check_within(
        pad,
        CheckName.JOINT,
        force,
        allowed,
        subject=f"the pull {where}",
        title="Is the pull within what the bolted end may carry?",
        capacity_key=_JOINT_LOAD.key,
    )


def check_pushed_joint(
    pad: Pad, joint: Joint, grain: Grain, section: Section, force: Quantity, *, is_placed: bool
) -> CheckResult:
    """The same bolts carry a bar's push. Nothing can tear out that way."""
    count, _, _, one_bolt = _work_bolts(pad, joint, grain, section)
    pad.start("joint_comparison", "Do the bolts hold the push?")
    if not is_placed and (misplaced := _check_placing(pad, joint, grain, section)):
        return misplaced
    line = Line("bolts_load", "P_bolts", FORCE, "What the bolts may carry")
    return steps.check_within(
        pad,
        CheckName.JOINT,
        force,
        pad.work(line, count * one_bolt, why="A push cannot tear the wood out."),
        subject="the push on the bolts",
        title="Is the push within what the bolts may carry?",
        capacity_key=line.key,
    )


def _full_end(grain: Grain) -> int:
    return FULL_END_IN_HARDWOOD if grain.is_dense_hardwood else FULL_END


def _work_bolts(
    pad: Pad, joint: Joint, grain: Grain, section: Section
) -> tuple[Quantity, bolts.Lap, Quantity, Quantity]:
    """Their number, the lap, the end distance, and what one of them may carry."""
    pad.start("joint", "The bolted end")
    count = pad.given(joint.count, "n_b")
    sides, side = pad.given(joint.sides, "n_s"), pad.given(joint.side_thickness, "t_s")
    lap = bolts.Lap(pad.quantities[joint.diameter.path], section.sizes["d_t"], side, sides)
    end = pad.given(joint.end_distance, "l_e")
    if joint.has_several:
        pad.given(joint.spacing, "l_s")
    return count, lap, end, _work_one_bolt(pad, lap, grain, end, _full_end(grain))


def _work_one_bolt(
    pad: Pad, lap: bolts.Lap, grain: Grain, end: Quantity, full_end: int
) -> Quantity:
    bearing = pad.state(
        Line("dowel_bearing", "F_e", STRESS, "Stress that crushes the side of a hole"),
        bolts.dowel_bearing(grain),
        why=f"It goes by the wood’s specific gravity, which is {grain.specific_gravity:g}.",
    )
    weakest = bolts.work_weakest_way(pad, lap, bearing)
    factor = pad.work(
        Line("end_distance_factor", "C_e", NUMBER, "Factor for the end distance"),
        least(end / (full_end * lap.diameter), 1),
        why=f"A bolt nearer the end than {full_end} diameters may carry less, in proportion.",
    )
    return pad.work(
        Line(StepKey.BOLT_LOAD, "Z", FORCE, "What one bolt may carry"), factor * weakest
    )


def _work_tear_out(
    pad: Pad, lap: bolts.Lap, grain: Grain, count: Quantity, shortest: Quantity
) -> Quantity:
    stress = steps.work_allowable_shear(pad, grain)
    thickness = pad.work(
        Line("torn_thickness", "t_tear", SIZE, "Thickness that can tear"),
        least(lap.thickness, lap.sides * lap.side_thickness),
        why="The tie, or the side pieces together, whichever is thinner.",
    )
    length = pad.work(
        Line("torn_length", "l_tear", SIZE, "Length that can tear"),
        shortest,
        why="The shortest stretch of wood in front of any bolt.",
    )
    return pad.work(
        Line(StepKey.TEAR_OUT_LOAD, "P_tear", FORCE, "Load allowed against tear-out"),
        count * stress * thickness * length,
        why="Each bolt can push out a plug of wood along the grain.",
    )


def _check_placing(pad: Pad, joint: Joint, grain: Grain, section: Section) -> CheckResult | None:
    """The joint's failure, if a bolt has too little wood around it."""
    tests = _work_placing(pad, joint, section.sizes["d_w"], _full_end(grain))
    faults = [name for name, test in tests.items() if test.holds is False]
    _draw(pad, joint, section, faults)
    if not faults:
        return None
    pad.state(_JOINT_LOAD, 0, why="Bolts placed like this can split the wood under any load.")
    return CheckResult(
        CheckName.JOINT,
        holds=False,
        capacity_key=_JOINT_LOAD.key,
        test=tests[faults[0]],
        subject="the bolt spacing" if faults[0] == "spacing" else f"the {faults[0]} distance",
    )


def _work_placing(pad: Pad, joint: Joint, width: Quantity, full_end: int) -> dict[str, Comparison]:
    bolt, end = (pad.quantities[each.path] for each in (joint.diameter, joint.end_distance))
    spacing = pad.quantities.get(joint.spacing.path)
    line = Line("edge_distance", "l_edge", SIZE, "Edge distance")
    edge = pad.work(line, width / 2, why="The row is on the tie’s centre line.")
    tests = {}
    for name, noun, symbol, distance, diameters in (
        ("end", "end distance", "e", end, full_end / 2),
        ("spacing", "spacing", "s", spacing, MIN_SPACING),
        ("edge", "edge distance", "edge", edge, MIN_EDGE),
    ):
        if distance:
            line = Line(f"least_{name}", f"l_{symbol},min", SIZE, f"Least {noun}")
            tests[name] = compare(distance, "≥", pad.work(line, diameters * bolt))
    pad.require("placing_check", *tests.values(), title="Is there enough wood around each bolt?")
    return tests


def _draw(pad: Pad, joint: Joint, section: Section, faults: list[str]) -> None:
    sizes = {
        "bolts": joint.count.value,
        "diameter": joint.diameter.value,
        "sides": joint.sides.value,
        "thickness": section.sizes["d_t"].value,
        "width": section.sizes["d_w"].value,
        "side_thickness": joint.side_thickness.value,
        "end_distance": joint.end_distance.value,
    }
    spacing = joint.spacing.value if joint.has_several else None
    if all(sizes.values()) and (spacing or not joint.has_several):
        pad.figure("joint", pad.part_key, **sizes, spacing=spacing, faults=faults)
