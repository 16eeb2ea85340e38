"""The results that are known by name outside a sheet, and a student's own answers for them."""

from calculations.worked.fields import QuantityField, Range
from calculations.worked.reader import InputReader
from calculations.worked.units import AREA, FORCE, NUMBER, STRESS

CASE = "case"
MEASURES = {
    "area": AREA,
    "dead_load": FORCE,
    "live_load": FORCE,
    "own_weight": FORCE,
    "member_force": FORCE,
    "stress": STRESS,
    "slenderness": NUMBER,
    "K": NUMBER,
    "basic_stress": STRESS,
    "allowable_stress": STRESS,
    "allowable_load": FORCE,
    "utilisation": NUMBER,
    "collapse_stress": STRESS,
}
_CASES = {"1": 1, "2": 2, "3": 3, "one": 1, "two": 2, "three": 3}


def read_answers(table: InputReader) -> dict[str, float]:
    answers: dict[str, float | None] = {}
    for name, measure in MEASURES.items():
        if table.has(name):
            answers[name] = table.quantity(QuantityField(name, name, Range(measure, 0, 1e30))).value
    if table.has(CASE):
        answers[CASE] = _CASES.get(str(table.raw(CASE)).lower().removeprefix(CASE).strip())
        if answers[CASE] is None:
            table.refuse(CASE, "The case is 1, 2 or 3.")
    return {name: value for name, value in answers.items() if value is not None}
