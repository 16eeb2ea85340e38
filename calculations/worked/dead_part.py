"""The part of a member's force that dead load alone causes."""

from collections.abc import Iterable

from calculations.worked.expression import evaluate
from calculations.worked.keys import PartKey, StepKey
from calculations.worked.sheet import Numeric, Part, Result


def dead_part(parts: Iterable[Part], prefix: str = "") -> float | None:
    """Runs the sheet's own statics again with no live load. None for a force found earlier.

    It is negative where the live load reverses the force. `prefix` picks a bar's other way.
    """
    values: dict[str, float] = {}
    for part in parts:
        for step in part.steps:
            if not isinstance(step, Numeric) or step.value is None:
                continue
            if part.key == PartKey.LIVE:
                values[step.key] = 0
            elif part.key.removeprefix(prefix) == PartKey.FORCE and isinstance(step, Result):
                values[step.key] = evaluate(step.expression, values)
            else:
                values[step.key] = step.value
        if part.key == prefix + PartKey.FORCE:
            break
    return values.get(prefix + StepKey.MEMBER_FORCE) if StepKey.TOTAL_LOAD in values else None
