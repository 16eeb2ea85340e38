"""The results that a sheet reports by name, and a student's own answers for them."""

from calculations.worked.fields import QuantityField, Range
from calculations.worked.keys import StepKey
from calculations.worked.reader import InputReader
from calculations.worked.units import AREA, FORCE, NUMBER, STRESS, Measure

RESULT_MEASURES: dict[str, Measure] = {
    StepKey.AREA: AREA,
    StepKey.DEAD_LOAD: FORCE,
    StepKey.LIVE_LOAD: FORCE,
    StepKey.OWN_WEIGHT: FORCE,
    StepKey.MEMBER_FORCE: FORCE,
    StepKey.STRESS: STRESS,
    StepKey.SLENDERNESS: NUMBER,
    StepKey.K: NUMBER,
    StepKey.BASIC_STRESS: STRESS,
    StepKey.ALLOWABLE_STRESS: STRESS,
    StepKey.ALLOWABLE_LOAD: FORCE,
    StepKey.UTILISATION: NUMBER,
    StepKey.COLLAPSE_STRESS: STRESS,
}
_CASES = {"1": 1, "2": 2, "3": 3, "one": 1, "two": 2, "three": 3}


def read_answers(table: InputReader) -> dict[str, float]:
    answers: dict[str, float | None] = {}
    for name, measure in RESULT_MEASURES.items():
        if table.has(name):
            answers[name] = table.quantity(QuantityField(name, name, Range(measure, 0, 1e30))).value
    if table.has(StepKey.CASE):
        typed = str(table.raw(StepKey.CASE)).lower().removeprefix("case").strip()
        answers[StepKey.CASE] = _CASES.get(typed)
        if answers[StepKey.CASE] is None:
            table.refuse(StepKey.CASE, "The case is 1, 2 or 3.")
    return {name: value for name, value in answers.items() if value is not None}
