"""What a part's check relies on besides its size, in words for whoever builds it."""

from collections.abc import Iterator

from calculations.bridge.joints import BoltedEnds, bolted_ends_of
from calculations.bridge.stock import trade_size
from calculations.problem import Problem
from calculations.strength.bearing import Bearing
from calculations.strength.bracing import Bracing
from calculations.strength.holes import Holes
from calculations.strength.wood_inputs import WoodInputs
from calculations.timber import WOODS
from calculations.worked.digits import USUAL_DIGITS
from calculations.worked.expression import exceeds
from calculations.worked.lists import listed
from calculations.worked.sheet import Omission, Sheet
from calculations.worked.units import SIZE, UnitSystem


def details_of(problem: Problem, sheet: Sheet) -> str:
    """Sentences, which give no load away. A plain piece has none."""
    return " ".join(_sentences(problem, sheet))


def _sentences(problem: Problem, sheet: Sheet) -> Iterator[str]:
    inputs, units = problem.inputs, sheet.units
    if sheet.omits(Omission.BRACES):
        yield _braces(inputs.bracing, problem.member.length.value or 0, units)
    if inputs.holes.are_deducted:
        yield _holes(inputs.holes, units)
    if ends := bolted_ends_of(problem):
        yield _joint(ends, units)
    if isinstance(inputs, WoodInputs) and inputs.bearing:
        yield _bearing(inputs.bearing, units)


def _braces(bracing: Bracing, length: float, units: UnitSystem) -> str:
    spacings = {
        side: _show(each.value, units)
        for side, each in bracing.spacings.items()
        if each.value and exceeds(length, each.value)
    }
    first, *others = spacings.values()
    if others == [first]:
        return f"Braced every {first}, both ways."
    return f"Braced {listed(f'every {x} across its {side}' for side, x in spacings.items())}."


def _holes(holes: Holes, units: UnitSystem) -> str:
    count, size = round(holes.count.value or 0), _show(holes.diameter.value or 0, units)
    return f"At most {_several(count, 'hole')} of {size} across its width."


def _joint(ends: BoltedEnds, units: UnitSystem) -> str:
    apart = f"{_show(ends.spacing, units)} apart and " if ends.spacing else ""
    return (
        f"At each end, {_several(ends.bolts, 'bolt')} of {trade_size(ends.diameter, units)}, "
        f"{apart}{_show(ends.end_distance, units)} from the end, through "
        f"{_several(ends.sides, 'side piece')} {_show(ends.side_thickness, units)} thick."
    )


def _bearing(bearing: Bearing, units: UnitSystem) -> str:
    sizes = {"long": bearing.length.value, "wide": bearing.width.value}
    contact = [f"{_show(size, units)} {way}" for way, size in sizes.items() if size]
    over = f", with a contact at least {listed(contact)}" if contact else ""
    return f"It rests on {WOODS[bearing.material].name}{over}."


def _several(count: int, noun: str) -> str:
    return f"{count} {noun}{'' if count == 1 else 's'}"


def _show(size: float, units: UnitSystem) -> str:
    return SIZE.show(size, units, USUAL_DIGITS)
