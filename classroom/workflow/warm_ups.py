"""A warm-up: the student works the teacher's set member, one question at a time.

Their member becomes their draft at their first answer. From then on no setting changes it.
"""

import json
from collections.abc import Mapping
from typing import Any

from django.db import transaction
from django.utils import timezone

from calculations.timber import TestedValues
from classroom.courses.models import Assignment
from classroom.site.refusal import RefusalError
from classroom.site.revisions import digest
from classroom.workflow.hand_ins import hand_in
from classroom.workflow.standing import Standing, locked_standing
from classroom.worksheets.checking import TESTED, only_words, with_material, without_words
from classroom.worksheets.models import SET_BY, Worksheet
from classroom.worksheets.outline import Draft, picked, typed_at, with_member
from classroom.worksheets.practice import Practice
from classroom.worksheets.varying import varied

CHANGED = "Your teacher changed this assignment while that page was open, so nothing was checked."


def member_at(assignment: Assignment, seat: int) -> Draft:
    member = with_settings(assignment)
    if assignment.varies_member:
        member = varied(member, seat)
    return member | {SET_BY: settings_digest(assignment)}


def settings_digest(assignment: Assignment) -> str:
    """Of all that decides which member a student gets."""
    if not assignment.set_member:
        return ""
    return _digest_of(with_settings(assignment), assignment)


def _digest_of(member: Draft, assignment: Assignment) -> str:
    return digest(json.dumps(member, sort_keys=True), assignment.varies_member)


def what_changed(member: Draft, assignment: Assignment) -> str:
    """The noun for all that differs, between the settings that gave a member and these."""
    now, tested = with_settings(assignment), member.get(TESTED, {})
    factor, material = (typed_at(member, f"member.{key}") for key in ("safety_factor", "material"))
    but_for_values = _with_tested(now, tested)
    but_for_both = with_member(but_for_values, safety_factor=factor)
    undone = {
        "safety factor": with_member(now, safety_factor=factor),
        "set of values for the wood": but_for_values,
        "safety factor and set of values for the wood": but_for_both,
        # Each material has its own safety factor and values, which change with it.
        "material": with_member(but_for_both, material=material),
    }
    matching = (
        noun for noun in undone if _digest_of(undone[noun], assignment) == member.get(SET_BY)
    )
    return next(matching, "member")


def with_settings(assignment: Assignment) -> Draft:
    member = with_material(assignment.set_member, assignment.safety_factors)
    material, own = picked(member, "member.material"), typed_at(member, "member.safety_factor")
    member = with_member(member, safety_factor=own or f"{assignment.safety_factors[material]:.14g}")
    values = {
        key: value
        for key, value in assignment.tested_values.get(material, {}).items()
        if not typed_at(member, f"material.{key}")
    }
    return _with_tested(member, {material: values} if values else {})


def _with_tested(member: Draft, tested: TestedValues) -> Draft:
    """With none it has no such key, so that its digest is that of a release without them."""
    others = {name: table for name, table in member.items() if name != TESTED}
    return others | {TESTED: tested} if tested else others


def member_of(worksheet: Worksheet) -> Draft:
    """The one that they began, or else the one that they would get."""
    return worksheet.draft or _newest_member(worksheet)


def _newest_member(worksheet: Worksheet) -> Draft:
    # The assignment counts too, so that setting one member twice gives fresh numbers.
    return member_at(worksheet.assignment, worksheet.enrolment_id + 31 * worksheet.assignment_id)


def member_digest(member: Draft) -> str:
    """A page sends it with each answer, to say which member it was showing."""
    return digest(json.dumps(without_words(member), sort_keys=True))


def can_switch(standing: Standing) -> bool:
    """Whether the teacher has changed or removed the member since they began, in time for them."""
    began_with = standing.worksheet.draft.get(SET_BY)
    newest = settings_digest(standing.assignment)
    if began_with in (None, newest):
        return False
    # With no set member, a warm-up that has come in is not the work that is asked for.
    return not (standing.with_teacher if newest else standing.is_closed)


@transaction.atomic
def switch(worksheet: Worksheet) -> None:
    """To the member that is set now, or with none to a blank worksheet. The tries are kept."""
    standing = locked_standing(worksheet)
    worksheet.refresh_from_db(fields=["draft", "revision"])
    if not can_switch(standing):
        return
    if worksheet.assignment.set_member:
        _store(worksheet, only_words(worksheet.draft) | _newest_member(worksheet))
    else:
        _store(worksheet, {})


@transaction.atomic
def act(worksheet: Worksheet, posted: Mapping[str, Any]) -> Practice:
    """Do what the warm-up's button says. No post has any say in what the member is."""
    worksheet.lock()
    worksheet.refresh_from_db(fields=["draft", "revision"])
    if not worksheet.is_warm_up or posted.get("member") != member_digest(member_of(worksheet)):
        raise RefusalError(CHANGED)
    _store(worksheet, member_of(worksheet))
    practice = Practice(worksheet, worksheet.work().sheet)
    # The member is fixed, so once it has been seen worked there is nothing left to try.
    if worksheet.mode == Assignment.Mode.CHOSEN and posted.get("mode") == "show":
        practice.open_all()
    # A second tab, or a double click, can answer a question that is no longer the one asked.
    key = next(iter(practice.closed), None)
    if key and key in (posted.get("check"), posted.get("open")):
        names = ("check" if posted.get("check") == key else "open", f"answer.{key}")
        practice.record_answers({name: posted[name] for name in names if name in posted})
    if "finish" in posted and not practice.closed:
        hand_in(worksheet)
    return practice


def _store(worksheet: Worksheet, member: Draft) -> None:
    """Each answer counts as a save, which is how the class page knows of it."""
    worksheet.draft, worksheet.saved_at = member, timezone.now()
    worksheet.revision += 1
    worksheet.rules_corrected_at = None
    worksheet.save(update_fields=["draft", "saved_at", "revision", "rules_corrected_at"])
