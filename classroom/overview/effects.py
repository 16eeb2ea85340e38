"""Whom a change to an assignment's settings affects."""

from collections import defaultdict
from collections.abc import Iterator

from classroom.bridge.effects import effects_on_bridge
from classroom.courses.models import Assignment
from classroom.overview.members import drafted_member
from classroom.workflow.standing import Standing, class_standings
from classroom.workflow.warm_ups import can_switch, settings_digest, what_changed, with_settings
from classroom.worksheets.models import SET_BY
from classroom.worksheets.outline import typed_at
from classroom.worksheets.photos import PHOTOS, missing_photos
from classroom.worksheets.tested import rests_on_change
from classroom.worksheets.versions import is_barred_beam

MAX_NAMED = 3


def effects(before: Assignment, after: Assignment) -> dict[str, list[str]]:
    """The students' names, by what happens to them. `after` need not be saved."""
    found = defaultdict(list, effects_on_bridge(before, after))
    changed = {each.enrolment: each for each in class_standings(after)}
    for old in class_standings(before):
        for effect in _effects_on(old, changed.get(old.enrolment, old)):
            found[effect].append(old.enrolment.label)
    return dict(found)


def after_saving(news: str, affected: dict[str, list[str]]) -> str:
    sentences = [news]
    for effect, names in affected.items():
        whom = ", ".join(names) if len(names) <= MAX_NAMED else f"{len(names)} students"
        sentences.append(f"{effect} ({whom})." if names else f"{effect}.")
    return " ".join(sentences)


def _effects_on(old: Standing, new: Standing) -> Iterator[str]:
    draft = old.worksheet.draft
    if not old.worksheet.is_warm_up:
        yield from _effects_on_own_member(old, new)
        yield from _effects_of_requiring_a_photo(old, new)
    if effect := _effect_of_set_member(old, new):
        yield effect
    if new.has_new_settings and not old.has_new_settings:
        again = "unless you return it" if new.is_closed else "unless they hand in again"
        yield f"Their hand-in stays on the old settings, {again}"
    if old.is_late != new.is_late:
        yield f"Their hand-in becomes {'late' if new.is_late else 'on time'}"
    if old.is_overdue != new.is_overdue:
        yield "They become overdue" if new.is_overdue else "They are no longer overdue"
    if (draft or old.versions) and old.assignment.is_visible and not new.assignment.is_visible:
        yield "They cannot see their work or any mark while it is hidden"
    if draft and not old.is_closed and old.worksheet.mode != new.worksheet.mode:
        mode = Assignment.Mode(new.worksheet.mode).label
        yield f"Their begun worksheet changes to “{mode}”"


def _effects_on_own_member(old: Standing, new: Standing) -> Iterator[str]:
    draft, safety_factors = old.worksheet.draft, new.assignment.safety_factors
    material = typed_at(draft, "member.material")
    has_new_values = bool(draft) and rests_on_change(new.worksheet, old.assignment.tested_values)
    if material in old.assignment.safety_factors and material not in safety_factors:
        yield "Their material is no longer allowed"
    elif is_barred_beam(new.worksheet) and not is_barred_beam(old.worksheet):
        yield "Their beam is no longer allowed"
    elif has_new_values or safety_factors != old.assignment.safety_factors:
        was, now = drafted_member(old).verdict, drafted_member(new).verdict
        if was and now and was != now:
            yield f"Their worksheet goes from {was.label} to {now.label}"
    if has_new_values and new.worksheet.tries_first and not new.is_closed:
        yield "They answer again any step that rests on a changed value"


def _effects_of_requiring_a_photo(old: Standing, new: Standing) -> Iterator[str]:
    if PHOTOS in missing_photos(new.worksheet).keys() - missing_photos(old.worksheet):
        if new.with_teacher:
            yield "Their work has come in, and stands without a photo"
        elif new.worksheet.draft:
            yield "They must add a photo before they can hand in"


def _effect_of_set_member(old: Standing, new: Standing) -> str:
    before, after = settings_digest(old.assignment), settings_digest(new.assignment)
    draft = old.worksheet.draft
    if before == after:
        return ""
    if not after:
        return _effect_of_no_member(new)
    if not draft:
        was = with_settings(old.assignment) | {SET_BY: before} if before else {}
        gets = f"new {what_changed(was, new.assignment)}" if before else "set member"
        return f"They have not begun, and will get the {gets}"
    if not old.worksheet.is_warm_up:
        return "They began a member of their own, and keep it"
    if old.with_teacher:
        return "Their warm-up has come in, and stays as it is"
    if not can_switch(new):
        return "They keep the member that they began"
    changed = what_changed(draft, new.assignment)
    return f"They keep the {changed} that they began with, and are offered the new one"


def _effect_of_no_member(new: Standing) -> str:
    if not new.worksheet.draft:
        return "They have not begun, and will choose their own member"
    if not new.worksheet.is_warm_up:
        return ""
    if not can_switch(new):
        return "Their warm-up is marked, and stays as it is unless you return it"
    if new.needs_marking:
        return "Their warm-up will wait to be marked, and they are offered a worksheet of their own"
    return "They are offered a worksheet of their own, in place of the warm-up that they began"
