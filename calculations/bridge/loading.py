"""A worked member under other live loads, by running its sheet's own formulas again."""

from collections.abc import Callable, Sequence

from calculations.worked.expression import Variable, evaluate, exceeds
from calculations.worked.sheet import CheckResult, Result, Sheet

_CLOSE = 1e-14
_MAX_STEPS = 60


class Reloaded(dict[str, float]):
    """The sheet's values with its live rows times a factor. Each is worked when it is asked for."""

    def __init__(self, sheet: Sheet, live: Sequence[float], factor: float) -> None:
        super().__init__({f"live.{index}": factor * weight for index, weight in enumerate(live)})
        self.sheet = sheet

    def __missing__(self, key: str) -> float:
        step = self.sheet.steps[key]
        if isinstance(step, Result):
            self[key] = evaluate(step.expression, self)
        else:
            self[key] = self.sheet.values[key]
        return self[key]

    def utilisation(self, check: CheckResult) -> float:
        """No load changes a check's limit."""
        assert check.test
        assert isinstance(check.test.right, Variable)
        return evaluate(check.test.left, self) / self.sheet.values[check.test.right.key]


def can_carry(sheet: Sheet) -> bool:
    """Slenderness and misplaced bolts fail under any load, and have no utilisation."""
    return all(check.holds or check.utilisation is not None for check in sheet.checks)


def loaded_checks(sheet: Sheet) -> list[CheckResult]:
    return [check for check in sheet.checks if check.utilisation is not None]


def greatest_factor(used: Callable[[float], float]) -> float:
    """Where a check's utilisation reaches 1, or 0 if it is past that with no live load.

    A utilisation rises in a straight line, or for a chain in a curve that bends upward. So
    secants from above close in on the answer, and for a line the first one finds it.
    """
    if not exceeds(1, used(0)):
        return 0
    near = 1.0
    while (over := used(near) - 1) < 0:
        near *= 8
    far, far_over = 2 * near, used(2 * near) - 1
    for _ in range(_MAX_STEPS):
        if abs(over) < _CLOSE or over == far_over:
            break
        near, far, far_over = near - over * (far - near) / (far_over - over), near, over
        over = used(near) - 1
    return near
