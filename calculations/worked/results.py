"""The steps and parts that are known by key outside their method, and a student's own answers."""

from enum import StrEnum

from calculations.worked.fields import QuantityField, Range
from calculations.worked.reader import InputReader
from calculations.worked.units import AREA, FORCE, NUMBER, STRESS, Measure


class StepKey(StrEnum):
    """Sheets, tries and comments are stored under these, so a value is never changed."""

    LENGTH = "length"
    GROSS_AREA = "gross_area"
    AREA = "area"
    DEAD_LOAD = "dead_load"
    LIVE_LOAD = "live_load"
    OWN_WEIGHT = "own_weight"
    TOTAL_LOAD = "total_load"
    STANDING_LOAD = "standing_load"
    DECK_LOAD = "deck_load"
    UPRIGHT_FORCE = "upright_force"
    MEMBER_FORCE = "member_force"
    DEAD_FORCE = "dead_force"
    SAFETY_FACTOR = "member.safety_factor"
    OTHER_STRENGTH = "other_strength"
    BASIC_STRESS = "basic_stress"
    PASS_ONE_LOAD = "pass_one_load"
    END_FACTOR = "end_factor"
    SLENDERNESS = "slenderness"
    K = "K"
    CASE = "case"
    COLLAPSE_STRESS = "collapse_stress"
    ALLOWABLE_STRESS = "allowable_stress"
    ALLOWABLE_LOAD = "allowable_load"
    STRESS = "stress"
    UTILISATION = "utilisation"

    def __repr__(self) -> str:
        return repr(self.value)


class PartKey(StrEnum):
    GEOMETRY = "geometry"
    DEAD = "dead"
    LIVE = "live"
    FORCE = "force"
    COMPARISON = "comparison"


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
