"""What a bridge fixes about each of its members, in the words of a problem file."""

from calculations.bridge import layout as fields
from calculations.bridge.layout import Layout
from calculations.bridge.parts import BridgePart
from calculations.worked.digits import ALL_DIGITS
from calculations.worked.fields import THICKNESS, WIDTH
from calculations.worked.keys import Action
from calculations.worked.units import LENGTH, Measure, UnitSystem

_HUNG = (fields.SPAN, fields.SAG, fields.CHAINS)
_SUSPENSION_FIELDS = {
    BridgePart.HANGER: (*_HUNG, fields.SPACING),
    BridgePart.CHAIN: _HUNG,
    BridgePart.BACKSTAY: (*_HUNG, fields.BACKSTAY_ANGLE),
    BridgePart.TOWER: (*_HUNG, fields.BACKSTAY_ANGLE, fields.POSTS),
}


def fixed_fields(
    layout: Layout,
    part: BridgePart,
    units: UnitSystem = UnitSystem.IMPERIAL,
    digits: int | None = ALL_DIGITS,
) -> dict[str, str]:
    """Text by path, such as `subsystem.span`. With no `digits`, only what never ends is rounded."""

    def show(value: float, measure: Measure) -> str:
        return measure.show(value, units, digits)

    fixed = {"member.length": show(layout.length_of(part), LENGTH)}
    if part.is_beam:
        upright = THICKNESS if part is BridgePart.PLANK else WIDTH
        beam = {"member.action": Action.BENDING.value, "member.upright": upright.key}
        return fixed | beam | {"subsystem.kind": "direct"}
    fixed |= {"subsystem.kind": "suspension", "subsystem.part": part.value}
    for field in _SUSPENSION_FIELDS[part]:
        fixed[f"subsystem.{field.key}"] = show(getattr(layout, field.key), field.range.measure)
    if part is BridgePart.TOWER:
        fixed["member.ends"] = "fixed-free"
    return fixed
