"""The results that a sheet reports by name, and a student's own answers for them."""

from typing import NamedTuple

from calculations.worked.fields import QuantityField, Range
from calculations.worked.keys import StepKey
from calculations.worked.parsing import rounding_of
from calculations.worked.reader import InputReader
from calculations.worked.units import AREA, FORCE, MOMENT, NUMBER, SIZE, STRESS, Measure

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
    StepKey.JOINT_LOAD: FORCE,
    StepKey.BEARING_STRESS: STRESS,
    StepKey.MOMENT: MOMENT,
    StepKey.SHEAR_STRESS: STRESS,
    StepKey.DEFLECTION: SIZE,
    StepKey.STRETCH: SIZE,
}
ANSWER_MEASURES = RESULT_MEASURES | {
    StepKey.BOLT_LOAD: FORCE,
    StepKey.TEAR_OUT_LOAD: FORCE,
    StepKey.CRUMPLING_STRESS: STRESS,
}
_CASES = {"1": 1, "2": 2, "3": 3, "one": 1, "two": 2, "three": 3}


class Answer(NamedTuple):
    value: float
    rounding: float = 0  # How far off, as a fraction, its figures alone could leave it.


def read_answers(table: InputReader) -> dict[str, Answer]:
    answers = {}
    for name, measure in ANSWER_MEASURES.items():
        if table.has(name):
            value = table.quantity(QuantityField(name, name, Range(measure, 0, 1e30))).value
            if value is not None:
                answers[name] = Answer(value, rounding_of(str(table.raw(name))))
    if table.has(StepKey.CASE):
        typed = str(table.raw(StepKey.CASE)).lower().removeprefix("case").strip()
        if typed in _CASES:
            answers[StepKey.CASE] = Answer(_CASES[typed])
        else:
            table.refuse(StepKey.CASE, "The case is 1, 2 or 3.")
    return answers
