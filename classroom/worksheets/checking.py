"""Works a draft, and says what it lacks for a clue or a hand-in."""

from collections.abc import Collection, Mapping
from typing import Any

from calculations.problem import KIND, MATERIALS, read_problem
from calculations.solve import Attempt, work_problem
from calculations.statics.loads import KIND as LOAD_KIND
from calculations.timber import TestedValues
from calculations.worked.fields import ChoiceField, TextField
from calculations.worked.keys import Action
from calculations.worked.parsing import trim
from classroom.site.text import too_long
from classroom.worksheets.outline import (
    LOAD_LISTS,
    PROBLEM_SECTIONS,
    REFLECTION_SECTIONS,
    ROW_LISTS,
    Draft,
    applying,
    path_of,
    picked,
    put,
    typed_at,
    typed_fields,
    with_member,
)
from classroom.worksheets.reflection import Reflection

WORDS = {*REFLECTION_SECTIONS, *(ROW_LISTS.keys() - LOAD_LISTS.keys())}

# An assignment's safety factor for each material that it allows. None in the open calculator.
SafetyFactors = Mapping[str, float] | None
# A key that no form can post. Under it, a warm-up keeps the class's values that it began with.
TESTED = "tested"


def without_words(draft: Draft) -> Draft:
    return {name: table for name, table in draft.items() if name not in WORDS}


def only_words(draft: Draft) -> Draft:
    return {name: table for name, table in draft.items() if name in WORDS}


def overlong_words(draft: Draft) -> dict[str, str]:
    """An error by the path of each field. None of them stops the draft being worked."""
    return {
        path: error
        for path, field, table in typed_fields(only_words(draft))
        if isinstance(field, TextField) and (error := too_long(table[field.key], field.max_length))
    }


def allowed_materials(safety_factors: SafetyFactors) -> list[str]:
    return [key for key in MATERIALS if safety_factors is None or key in safety_factors]


def with_material(draft: Draft, safety_factors: SafetyFactors) -> Draft:
    """The draft, with the assignment's first material if none has been chosen."""
    if typed_at(draft, "member.material"):
        return draft
    return with_member(draft, material=allowed_materials(safety_factors)[0])


def work_draft(
    draft: Draft,
    safety_factors: SafetyFactors,
    *,
    allows_beams: bool = True,
    keeps_order: bool = False,
    tested: TestedValues | None = None,
) -> Attempt:
    """Fields that do not apply stay in the draft, but are left out of the problem."""
    draft, tested = with_material(draft, safety_factors), draft.get(TESTED, tested)
    chosen = picked(draft, "member.action")
    typed, errors = _as_problem(draft, safety_factors, [chosen])
    problem, report = read_problem(typed, tested)
    if (actions := problem.member.possible_actions) != (chosen,):
        # The statics overrule the student, and a true action has other fields: braces, or a joint.
        typed, errors = _as_problem(draft, safety_factors, actions)
        problem, report = read_problem(typed, tested)
    if chosen == Action.BENDING and not allows_beams:
        report.errors["member.action"] = (
            "This assignment is for a member in tension or compression. Choose one of those."
        )
    worked = work_problem(problem, report, keeps_order=keeps_order)
    report.errors.update(overlong_words(draft) | errors)
    return worked


def problem_in(draft: Draft, safety_factors: SafetyFactors, action: Action) -> dict[str, Any]:
    """In the shape of a problem file, for a member that is known to be loaded this way."""
    return _as_problem(with_material(draft, safety_factors), None, [action])[0]


def _as_problem(
    draft: Draft, safety_factors: SafetyFactors, actions: Collection[str]
) -> tuple[dict[str, Any], dict[str, str]]:
    """The problem, and those errors in the draft that do not stop it being worked."""
    problem: dict[str, Any] = {
        name: [{LOAD_KIND.key: LOAD_KIND.default} for _ in draft.get(name, ())]
        for name in LOAD_LISTS
    }
    problem["subsystem"] = {KIND.key: KIND.default}
    # A choice that has only just appeared in the form is showing its default.
    for group in applying(PROBLEM_SECTIONS["member"], draft):
        for field in group.fields:
            if isinstance(field, ChoiceField) and group.table == "subsystem":
                put(problem, path_of(group.table, field), field.default)
    for path, field, table in typed_fields(without_words(draft), actions):
        name, *rest = path.split(".")
        typed = table[field.key]
        if name in LOAD_LISTS:
            problem[name][int(rest[0])][field.key] = typed
        elif trim(typed):  # A stray space must not make a table, and so turn its check on.
            put(problem, path, typed)

    errors: dict[str, str] = {}
    if typed_at(draft, "member.action"):
        problem["member"]["action"] = picked(draft, "member.action")
    material = picked(draft, "member.material")
    if safety_factors is not None and material not in safety_factors:
        errors["member.material"] = "This assignment does not allow that material. Choose another."
    elif safety_factors is not None and not typed_at(draft, "member.safety_factor").strip():
        problem["member"]["safety_factor"] = safety_factors[material]
    return problem, errors


def missing_for_clue(draft: Draft, worked: Attempt) -> dict[str, str]:
    """A message by the path of each field. An assessor needs a result and something to question."""
    missing = worked.report.faults
    for path, field, _ in typed_fields(draft):
        if error := worked.report.errors.get(path):
            missing[path] = f"{field.label}{'' if field.label.endswith('?') else ':'} {error}"
    if worked.needs_a_load:
        missing["dead"] = "List at least one load."
    return missing | _missing_assumption(draft)


def missing_for_hand_in(draft: Draft, worked: Attempt, *, has_clue: bool) -> dict[str, str]:
    return missing_for_clue(draft, worked) | missing_words(draft, has_clue=has_clue)


def _missing_assumption(draft: Draft) -> dict[str, str]:
    if any(each.text for each in Reflection.of(draft).assumptions):
        return {}
    return {"assumptions.0.text": "State at least one assumption."}


def missing_words(draft: Draft, *, has_clue: bool) -> dict[str, str]:
    """What a hand-in lacks that can be told without working it."""
    missing = _missing_assumption(draft)
    for index, row in enumerate(draft.get("assumptions", ())):
        text, reason = (row.get(key, "").strip() for key in ("text", "reason"))
        if text and not reason:
            missing[f"assumptions.{index}.reason"] = f"Give a reason for assumption {index + 1}."
        elif reason and not text:
            missing[f"assumptions.{index}.text"] = f"Say what assumption {index + 1} is."
    words = Reflection.of(draft)
    for path, is_there, message in (
        ("conclusion.holds", words.answer, "Say whether the member holds."),
        ("conclusion.governs", words.governs, "Explain what governs, and why."),
        ("conclusion.limits", words.limits, "Give the limits of use."),
        ("needs.0.text", words.needs, "List at least one thing that you still need to learn."),
        ("clue.changes", words.changes or not has_clue, "Say what you changed after the clue."),
    ):
        if not is_there:
            missing[path] = message
    return missing
