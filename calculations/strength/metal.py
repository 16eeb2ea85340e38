"""What the metal methods share: the section, its holes and braces, and the steps for a tie."""

from collections.abc import Iterable

from calculations.opinions.verdicts import leave_out_codes
from calculations.strength import steps, walls
from calculations.strength.bracing import BRACES_GROUP, ENDS_GROUP, Bracing, work_slendernesses
from calculations.strength.holes import (
    HOLE_DIAMETER,
    HOLES,
    HOLES_GROUP,
    Holes,
    warn_if_tight,
    work_gross_area,
    work_net_area,
)
from calculations.strength.method import Member, Section
from calculations.strength.sections import SECTION_GROUPS, SHAPE, SHAPES
from calculations.strength.stretch import work_stretch
from calculations.worked.keys import StepKey
from calculations.worked.pad import Line, Pad
from calculations.worked.quantity import Quantity
from calculations.worked.reader import Entry, InputReader
from calculations.worked.sheet import CheckResult, Omission
from calculations.worked.units import DENSITY, STRESS

METAL_GROUPS = (*SECTION_GROUPS, BRACES_GROUP, ENDS_GROUP, HOLES_GROUP)
WATER = 1000 * DENSITY.si.size
# Relative to water, from Ghaswala's Table IV.
MAGNESIUM_DENSITY, ALUMINIUM_DENSITY, STEEL_DENSITY = 1.82, 2.80, 7.84
COLLAPSE_STRESS = Line(StepKey.COLLAPSE_STRESS, "S_s", STRESS, "Collapse stress")
ALLOWABLE_STRESS = Line(StepKey.ALLOWABLE_STRESS, "S_ac", STRESS, "Allowable stress")


class MetalInputs:
    def __init__(
        self,
        problem: InputReader,
        member: Member,
        relative_density: float,
        elasticity: walls.Elasticity,
        needed: set[str],
    ) -> None:
        """`needed` names the section's properties, beside its area, that the method uses."""
        table = problem.table("member")
        self.member, self.elasticity = member, elasticity
        self.density = Entry("material.density", DENSITY, relative_density * WATER)
        self.needs_axes = bool(needed)
        shape = SHAPES[problem.table("section").choice(SHAPE)]
        self.shape = shape(problem.table(shape.table), needed)
        self.bracing = Bracing(table, member)
        width = self.shape.pierceable_width() if table.has(HOLE_DIAMETER.key) else None
        self.holes = Holes(table, width)
        self.are_holes_left_out = self.holes.are_deducted and not self.shape.pierced
        if self.are_holes_left_out:
            self.holes.are_deducted = False
            if member.is_tie:
                table.refuse(HOLES.key, "Give the section’s net area instead.")


def work_section(pad: Pad, inputs: MetalInputs, length: Quantity) -> Section:
    shape, holes = inputs.shape, inputs.holes
    sizes = shape.work_sizes(pad)
    area = gross = work_gross_area(
        pad, shape.area(sizes), has_holes=holes.are_deducted, title=shape.area_title
    )
    if holes.are_deducted:
        lost = holes.work_lost_width(pad) * sizes[shape.pierced]
        area = work_net_area(pad, gross - lost, shape.about_holes)
        warn_if_tight(pad, shape.pierceable_width(), (holes.count.value, holes.diameter.value))
    elif inputs.are_holes_left_out:
        pad.unchecked("The holes. For a section from a table, give its net area.")
    axes = shape.work_axes(pad, sizes, gross) if inputs.needs_axes else ()
    return Section(length, sizes, gross, area, inputs.density, axes)


def work_basic_stress(pad: Pad, strength: Quantity, safety_factor: Quantity) -> Quantity:
    return pad.work(
        Line(StepKey.BASIC_STRESS, "S_a", STRESS, "Strength over the safety factor"),
        strength / safety_factor,
        why="Only this much of it may be used.",
    )


def work_tie(
    pad: Pad, inputs: MetalInputs, section: Section, strength: Quantity
) -> steps.Allowance:
    basic = work_basic_stress(pad, strength, steps.state_safety_factor(pad, inputs.member))
    pad.unchecked(steps.TIE_JOINTS, Omission.JOINTS)
    return steps.work_allowance(pad, steps.work_tie_stress(pad, basic), section)


def finish_tie(
    pad: Pad, inputs: MetalInputs, section: Section, force: Quantity
) -> list[CheckResult]:
    work_stretch(pad, section, force, lambda: inputs.elasticity.state_modulus(pad), "stretches")
    leave_out_codes(pad)
    return []


def finish_strut(
    pad: Pad, inputs: MetalInputs, section: Section, force: Quantity
) -> list[CheckResult]:
    """Its wall is checked, if it has one."""
    # Past its method's range a strut is allowed nothing, and its wall must not suggest otherwise.
    is_in_range = StepKey.ALLOWABLE_LOAD in pad.quantities
    wall = is_in_range and inputs.shape.work_wall(pad, section.sizes, inputs.elasticity)
    checks = [walls.check_wall(pad, wall, section)] if wall else []
    steps.leave_out_joints(pad, inputs.member)
    inputs.bracing.work_brace_force(pad, force)
    work_stretch(pad, section, force, lambda: inputs.elasticity.state_modulus(pad), "shortens")
    leave_out_codes(pad)
    return checks


def work_strut_slendernesses(
    pad: Pad, section: Section, lengths: Iterable[Quantity]
) -> list[Quantity]:
    why = "For a metal, slenderness is length over radius of gyration."
    return work_slendernesses(pad, "λ", lengths, [axis.radius for axis in section.axes], why=why)


def add_column_figure(pad: Pad, inputs: MetalInputs, **data: object) -> None:
    """Once the comparison is worked. `data` has what the method's `column_curves` need."""
    keys = (StepKey.SLENDERNESS, StepKey.ALLOWABLE_STRESS, StepKey.STRESS)
    slenderness, allowed, stress = (pad.quantities[key].value for key in keys)
    if allowed is not None:
        pad.figure(
            "metal-column",
            material=inputs.member.material,
            safety_factor=inputs.member.safety_factor.value,
            slenderness=slenderness,
            allowable_stress=allowed,
            stress=stress,
            curves=None,
            **data,
        )
