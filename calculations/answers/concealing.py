"""Which steps a student is asked for, and a sheet with those that are not yet open taken out."""

import hashlib
from collections.abc import Set
from dataclasses import replace
from math import isclose

from calculations.answers.replay import all_inputs, direct_inputs
from calculations.solve import SCHOOL_METHOD
from calculations.worked.expression import Variable, variables_in
from calculations.worked.keys import Action, PartKey, StepKey
from calculations.worked.quantity import Comparison
from calculations.worked.sheet import (
    Choice,
    Given,
    Part,
    Remark,
    Requirement,
    Result,
    Sheet,
    Step,
)

KEY_STEPS: dict[str, str] = {
    StepKey.AREA: "Area",
    StepKey.DEAD_LOAD: "Dead load",
    StepKey.LIVE_LOAD: "Live load",
    StepKey.MEMBER_FORCE: "Member force",
    StepKey.SLENDERNESS: "Slenderness",
    StepKey.K: "K",
    StepKey.CASE: "The case",
    StepKey.ALLOWABLE_STRESS: "Allowable stress",
    StepKey.ALLOWABLE_LOAD: "Allowable load",
    StepKey.MOMENT: "Bending moment",
    StepKey.STRESS: "Bending stress",
    StepKey.SHEAR_STRESS: "Shear stress",
    StepKey.DEFLECTION: "Sag",
    StepKey.CRUMPLING_STRESS: "Crumpling stress",
    StepKey.BOLT_LOAD: "One bolt’s load",
    StepKey.TEAR_OUT_LOAD: "Tear-out load",
    StepKey.BEARING_STRESS: "Bearing stress",
}
_DEAD_FORCE_INPUTS = {StepKey.AREA, StepKey.DEAD_LOAD, StepKey.MEMBER_FORCE}
_HELD_BACK = Remark("held_back", "Held back", "The verdict waits until every step above is open.")


def questions(sheet: Sheet) -> dict[str, str]:
    """The key steps that the sheet has worked, each with a digest of all that it rests on."""
    inputs, waiting = all_inputs(sheet), unworked(sheet)
    asked = {}
    for key in _key_steps(sheet):
        # A truss's picture and its equations both show a zero-force bar for what it is.
        if key not in waiting and (key, sheet.values.get(key)) != (StepKey.MEMBER_FORCE, 0):
            basis = sorted(f"{sheet.values.get(each, 0):.9g}" for each in (key, *inputs[key]))
            asked[key] = hashlib.sha256(" ".join(basis).encode()).hexdigest()[:16]
    return asked


def unworked(sheet: Sheet) -> set[str]:
    """The key steps that still lack an input. Their working so far may hold the answer already."""
    known = sheet.values.keys() | ({StepKey.CASE} if sheet.case else set())
    return set(_key_steps(sheet)) - known


def _key_steps(sheet: Sheet) -> list[str]:
    # Of these two, the one that is worked in the comparison would give the verdict away.
    skipped = StepKey.ALLOWABLE_LOAD if sheet.action is Action.BENDING else StepKey.STRESS
    steps = ((key, step) for key, step in sheet.steps.items() if key != skipped)
    return [key for key, step in steps if key in KEY_STEPS and isinstance(step, Result | Choice)]


def conceal(sheet: Sheet, closed: Set[str]) -> Sheet:
    """Cautions, charts and the verdict tell of results, so they wait until every step is open."""
    if not closed:
        return sheet
    hidden = _hidden(sheet, closed)
    # A number that only a hidden line would have shown gets a line of its own, to work from.
    inputs = direct_inputs(sheet)
    needed = {key for each in hidden for key in inputs.get(each, ())}
    parts = (
        part._replace(
            steps=tuple(_conceal_step(sheet, step, hidden, needed) for step in part.steps)
        )
        for part in _parts_to_try(sheet)
    )
    return replace(
        sheet,
        parts=(*parts, Part(PartKey.COMPARISON, "Comparison", (_HELD_BACK,))),
        verdict=None,
        checks=(),
        not_checked=(),
        alerts=tuple(each for each in sheet.alerts if not each.kind.reveals_result),
        notes=(SCHOOL_METHOD,),
        figures=tuple(figure for figure in sheet.figures if figure.part == PartKey.GEOMETRY),
    )


def _parts_to_try(sheet: Sheet) -> list[Part]:
    """Past the member's last key step, even which steps there are can tell the verdict.

    So a later part is shown only if it has a key step of its own.
    """
    asked = set(_key_steps(sheet))
    asks = [any(step.key in asked for step in part.steps) for part in sheet.parts]
    keys = [part.key for part in sheet.parts]
    end = keys.index(PartKey.COMPARISON) if PartKey.COMPARISON in keys else len(keys)
    last = max(index for index in range(end) if asks[index])
    return [part for index, part in enumerate(sheet.parts) if index <= last or asks[index]]


def _hidden(sheet: Sheet, closed: Set[str]) -> set[str]:
    """The closed steps, the working that leads only to them, and all that follows from either."""
    working = {k for k, step in sheet.steps.items() if isinstance(step, Result | Choice)}
    asked = set(_key_steps(sheet))
    working -= asked
    earned = _leading_to(sheet, asked - closed, working)
    hidden = {*closed, *(_leading_to(sheet, closed, working) - earned)}
    choice = sheet.steps.get(StepKey.CASE)
    if isinstance(choice, Choice) and closed & {StepKey.CASE, choice.result.key}:
        # Hiding only what the true case uses would show which case that is.
        hidden |= working & {v.key for each in choice.options for v in variables_in(each.formula)}
    # It is worked from the loads, though the sheet states it as if it had been looked up.
    if StepKey.DEAD_FORCE in sheet.steps and closed & _DEAD_FORCE_INPUTS:
        hidden.add(StepKey.DEAD_FORCE)
    secrets = [sheet.values[key] for key in closed if key in sheet.values]
    for key in working & sheet.values.keys():
        if any(isclose(abs(sheet.values[key]), secret) for secret in secrets):
            hidden.add(key)
    inputs = all_inputs(sheet)
    return hidden | {key for key in working if inputs[key] & hidden}


def _leading_to(sheet: Sheet, steps: Set[str], working: Set[str]) -> set[str]:
    direct, found = direct_inputs(sheet), set(steps)
    for key in reversed(sheet.steps):
        if key in found:
            found |= direct[key] & working
    return found - steps


def _conceal_step(sheet: Sheet, step: Step, hidden: Set[str], needed: Set[str]) -> Step:
    if isinstance(step, Requirement):
        return step._replace(tests=_undecided(step.tests, hidden))
    if isinstance(step, Choice):
        # The outcome of a test would name the case, even where both of its sides are open.
        sides = hidden | sheet.steps.keys() if step.key in hidden else hidden
        options = tuple(each._replace(tests=_undecided(each.tests, sides)) for each in step.options)
        return step._replace(options=options, chosen=None if step.key in hidden else step.chosen)
    if isinstance(step, Given) and step.key in hidden:
        return step._replace(value=None)
    if isinstance(step, Given) and step.key in needed:
        return step._replace(inline=False)
    if not isinstance(step, Result):
        return step
    value = None if step.key in hidden else step.value
    choices = (sheet.steps[key] for key in hidden)
    if any(isinstance(each, Choice) and each.result.key == step.key for each in choices):
        # Its formula would name the case too.
        return Given(step.variable, value, step.title, "Use the formula of the case that governs.")
    is_asked = value is None and step.key in KEY_STEPS
    return step._replace(value=value, why="" if is_asked else step.why)


def _undecided(tests: tuple[Comparison, ...], hidden: Set[str]) -> tuple[Comparison, ...]:
    def is_hidden(test: Comparison) -> bool:
        return any(isinstance(s, Variable) and s.key in hidden for s in (test.left, test.right))

    return tuple(test._replace(holds=None) if is_hidden(test) else test for test in tests)
