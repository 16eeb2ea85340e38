"""A wooden plank or cross-beam: bending, shear and sag."""

from math import pi, sqrt

from calculations.opinions.verdicts import consult_briefly
from calculations.strength import steps
from calculations.strength.method import Section
from calculations.strength.sections import rectangle_torsion
from calculations.strength.wood_inputs import (
    Source,
    WoodInputs,
    state_modulus,
    state_other_strength,
    state_property,
    work_basic_stress,
)
from calculations.timber import E_OVER_G
from calculations.worked.expression import exceeds
from calculations.worked.fields import WIDTH
from calculations.worked.keys import Action, PartKey, StepKey
from calculations.worked.pad import Line, Pad
from calculations.worked.quantity import Quantity, compare, constant, greatest
from calculations.worked.sheet import CheckName, CheckResult, Omission
from calculations.worked.units import FORCE, FRACTION, INERTIA, NUMBER, SIZE, STRESS

SPANS_PER_SAG = 240
STANDS_ALONE, MAX_DEPTH = 2, 4  # Depths, in breadths.

TIPPING_MARGIN = 2.74  # The handout's own margin against buckling.


def check_beam(pad: Pad, wood: WoodInputs, section: Section, load: Quantity) -> list[CheckResult]:
    pad.start("bending", "Bending")
    breadth, depth = _work_sides(pad, wood, section)
    bending = pad.work(
        Line(StepKey.STRESS, "S", STRESS, "Bending stress"),
        6 * pad.quantities[StepKey.MOMENT] / (breadth * depth**2),
        why="It pushes the top face and pulls the bottom one.",
        in_stages=True,
    )
    allowed = _work_allowable_stress(pad, wood)

    pad.start("shear", "Shear")
    shear = pad.work(
        Line(StepKey.SHEAR_STRESS, "S_s", STRESS, "Shear stress"),
        1.5 * pad.quantities[StepKey.SHEAR_FORCE] / (breadth * depth),
        why="At mid-depth it is half as much again as the average, and tries to split the beam.",
    )
    allowed_shear = steps.work_allowable_shear(pad, wood.grain)
    _work_sag(pad, wood, section.length, breadth, depth, load)

    pad.start(PartKey.COMPARISON, "Comparison")
    checks = [
        steps.check_within(
            pad,
            name,
            stress,
            limit,
            subject=f"the {name} stress",
            title=f"Is the {name} stress within what is allowed?",
            capacity_key="",
        )
        for name, stress, limit in (
            (CheckName.BENDING, bending, allowed),
            (CheckName.SHEAR, shear, allowed_shear),
        )
    ]
    _work_utilisation(pad, load)
    if StepKey.ALLOWABLE_LOAD in pad.quantities:
        checks = [each._replace(capacity_key=StepKey.ALLOWABLE_LOAD) for each in checks]
    pad.note(
        "Turning a 2 × 4 on edge makes it twice as strong and four times as stiff. The handout’s "
        "“8 times” is true only of stiffness, and only when the depth alone is doubled."
    )
    consult_briefly(pad, wood.member.material, wood.grade, Action.BENDING, holds=None)
    if _may_twist(
        section.length, breadth, depth, state_modulus(pad, wood), pad.quantities[StepKey.MOMENT]
    ):
        pad.alert(
            "A beam so long and narrow can twist and tip sideways under this load, even with its "
            "ends held. Hold its top edge all along, or make it broader."
        )
    _draw(pad, section.length, breadth, depth)
    return [*checks, _check_tipping(pad, breadth, depth)]


def _work_sides(pad: Pad, wood: WoodInputs, section: Section) -> tuple[Quantity, Quantity]:
    is_on_edge = wood.upright == WIDTH.key
    thickness, width = section.sizes.values()
    level, upright = (thickness, width) if is_on_edge else (width, thickness)
    why = f"The upright size: its {wood.upright}. It counts for far more than the breadth."
    return (
        pad.work(Line(StepKey.BREADTH, "b", SIZE, "Breadth"), level),
        pad.work(Line(StepKey.DEPTH, "d", SIZE, "Depth"), upright, why=why),
    )


def _work_allowable_stress(pad: Pad, wood: WoodInputs) -> Quantity:
    meaning = "The stress that breaks the wood in bending."
    strength = state_property(pad, wood, wood.rupture, "S_r", meaning)
    basic = work_basic_stress(pad, wood, strength, "S_a", title="Strength over the safety factor")
    state_other_strength(pad, wood.crushing)
    return pad.work(Line(StepKey.ALLOWABLE_STRESS, "S_ab", STRESS, "Allowable stress"), basic)


def _work_sag(
    pad: Pad, wood: WoodInputs, span: Quantity, breadth: Quantity, depth: Quantity, load: Quantity
) -> None:
    pad.start("sag", "Sag")
    modulus = state_modulus(pad, wood)
    inertia = pad.work(
        Line("inertia", "I", INERTIA, "Second moment of area"),
        breadth * depth**3 / 12,
        why="It says how stiff the section’s shape makes the beam.",
    )
    effect = 5 * pad.quantities.get(StepKey.BEAM_SPREAD, load) / 384
    if standing := pad.quantities.get(StepKey.BEAM_STANDING):
        effect += standing / 48
    whose = "The class’s" if wood.sources[wood.modulus.path] is Source.CLASS else "Table 2’s"
    sag = pad.work(
        Line(StepKey.DEFLECTION, "δ", SIZE, "Sag at mid-span"),
        effect * span**3 / (modulus * inertia),
        why=f"{whose} modulus already allows for shear. Under a lasting load, wood sags more.",
        in_stages=True,
    )
    limit = pad.work(
        Line("sag_limit", "δ_max", SIZE, "Sag that still feels firm"),
        span / SPANS_PER_SAG,
        why="More than this is a warning, and not a failure. That is this site’s own choice.",
    )
    if sag.value and limit.value and exceeds(sag.value, limit.value):
        pad.alert(f"It sags more than 1/{SPANS_PER_SAG} of its span, so it will feel springy.")


def _work_utilisation(pad: Pad, load: Quantity) -> None:
    used = pad.work(
        Line(StepKey.UTILISATION, "U", FRACTION, "Utilisation"),
        greatest(*(pad.quantities[f"{name}_utilisation"] for name in ("bending", "shear"))),
        why="The greater of the two is the beam’s.",
    )
    if used.value != 0:
        pad.work(
            Line(StepKey.ALLOWABLE_LOAD, "P_a", FORCE, "Allowable load"),
            load / used,
            why="With the standing and spread loads in these proportions.",
        )


def _check_tipping(pad: Pad, breadth: Quantity, depth: Quantity) -> CheckResult:
    ratio = pad.work(Line("depth_ratio", "d/b", NUMBER, "Depth over breadth"), depth / breadth)
    if ratio.value and exceeds(ratio.value, STANDS_ALONE):
        pad.unchecked(
            "Rolling over. It is more than twice as deep as it is broad, so its ends must be "
            "held upright.",
            Omission.SIDEWAYS,
        )
    return steps.check_slenderness(
        pad,
        compare(ratio, "≤", MAX_DEPTH),
        subject="the depth over the breadth",
        title="Is it broad enough for its depth?",
        why="A deep, narrow beam twists and tips sideways. The limit is this site’s own choice.",
    )


def _may_twist(*quantities: Quantity) -> bool:
    """By the classical formula for lateral buckling, under a uniform moment."""
    span, b, d, modulus, moment = (each.value or 0 for each in quantities)
    if not (span and modulus and d > b > 0):
        return False
    sideways, torsion = d * b**3 / 12, rectangle_torsion(constant(b), constant(d)).known
    tipping = pi / span * modulus * sqrt(sideways * torsion / E_OVER_G)
    return exceeds(TIPPING_MARGIN * moment, tipping)


def _draw(pad: Pad, span: Quantity, breadth: Quantity, depth: Quantity) -> None:
    if span.value and breadth.value and depth.value:
        spread = pad.quantities.get(StepKey.BEAM_SPREAD, pad.quantities[StepKey.MEMBER_FORCE])
        pad.figure(
            "beam",
            PartKey.GEOMETRY,
            span=span.value,
            breadth=breadth.value,
            depth=depth.value,
            has_spread_load=bool(spread.value),
            has_standing_load=StepKey.BEAM_STANDING in pad.quantities,
        )
