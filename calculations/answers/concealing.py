"""Which steps a student is asked for, and a sheet with those that are not yet open taken out."""

import hashlib
from collections.abc import Set
from dataclasses import replace
from math import isclose

from calculations.answers.replay import all_inputs, direct_inputs
from calculations.worked.expression import Variable
from calculations.worked.quantity import Comparison
from calculations.worked.results import CASE
from calculations.worked.sheet import Check, Choice, Given, Result, Sheet, Step

KEY_STEPS = {
    "area": "Area",
    "dead_load": "Dead load",
    "live_load": "Live load",
    "member_force": "Member force",
    "slenderness": "Slenderness",
    "K": "K",
    CASE: "The case",
    "allowable_stress": "Allowable stress",
    "allowable_load": "Allowable load",
}


def questions(sheet: Sheet) -> dict[str, str]:
    """The key steps that the sheet has worked, each with a digest of all that it rests on."""
    inputs = all_inputs(sheet)
    asked = {}
    for key, step in sheet.steps.items():
        is_worked = isinstance(step, Result) and step.value is not None
        if key in KEY_STEPS and (is_worked or (isinstance(step, Choice) and step.chosen)):
            basis = sorted(f"{sheet.values.get(each, 0):.9g}" for each in (key, *inputs[key]))
            asked[key] = hashlib.sha256(" ".join(basis).encode()).hexdigest()[:16]
    return asked


def conceal(sheet: Sheet, closed: Set[str]) -> Sheet:
    """Cautions, charts and the verdict tell of results, so they wait until every step is open."""
    if not closed:
        return sheet
    hidden = _hidden(sheet, closed)
    parts = (
        part._replace(steps=tuple(_conceal_step(sheet, step, hidden) for step in part.steps))
        for part in sheet.parts
    )
    return replace(
        sheet,
        parts=tuple(parts),
        verdict=None,
        alerts=(),
        notes=sheet.notes[-1:],
        figures=tuple(figure for figure in sheet.figures if figure.part == "geometry"),
    )


def _hidden(sheet: Sheet, closed: Set[str]) -> set[str]:
    """The closed steps, the working that leads up to them, and all that follows from them."""
    direct, every = direct_inputs(sheet), all_inputs(sheet)
    working = {k for k, step in sheet.steps.items() if isinstance(step, Result | Choice)}
    working -= KEY_STEPS.keys()
    hidden = set(closed)
    for key in reversed(sheet.steps):
        if key in hidden:
            hidden |= direct[key] & working
    secrets = [sheet.values[key] for key in closed if key in sheet.values]
    for key in working:
        value = sheet.values.get(key)
        is_twin = value is not None and any(isclose(abs(value), secret) for secret in secrets)
        if is_twin or every[key] & closed:
            hidden.add(key)
    return hidden


def _conceal_step(sheet: Sheet, step: Step, hidden: Set[str]) -> Step:
    if isinstance(step, Check):
        return step._replace(tests=_undecided(step.tests, hidden))
    if isinstance(step, Choice):
        # The outcome of a test would name the case, even where both of its sides are open.
        sides = hidden | sheet.steps.keys() if step.key in hidden else hidden
        options = tuple(each._replace(tests=_undecided(each.tests, sides)) for each in step.options)
        return step._replace(options=options, chosen=None if step.key in hidden else step.chosen)
    if not isinstance(step, Result):
        return step
    value = None if step.key in hidden else step.value
    choices = (sheet.steps[key] for key in hidden)
    if any(isinstance(each, Choice) and each.result.key == step.key for each in choices):
        return Given(step.variable, value, step.title)  # Its formula would name the case too.
    is_asked = value is None and step.key in KEY_STEPS
    return step._replace(value=value, why="" if is_asked else step.why)


def _undecided(tests: tuple[Comparison, ...], hidden: Set[str]) -> tuple[Comparison, ...]:
    def is_hidden(test: Comparison) -> bool:
        return any(isinstance(s, Variable) and s.key in hidden for s in (test.left, test.right))

    return tuple(test._replace(holds=None) if is_hidden(test) else test for test in tests)
