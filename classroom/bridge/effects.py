"""What a change to an assignment would do to its bridge, and to those who design it."""

from collections import defaultdict
from collections.abc import Iterator, Mapping
from copy import copy

from calculations.bridge.bridge import show_factor
from classroom.bridge.adopting import ClassBridge
from classroom.courses.models import Assignment
from classroom.workflow.standing import Standing, class_standings
from classroom.worksheets.bridge_news import changes_for, refit
from classroom.worksheets.on_bridge import part_of


def effects_on_bridge(before: Assignment, after: Assignment) -> dict[str, list[str]]:
    """In the shape of the effects on students, with nobody's name."""
    if not (before.bridge and after.bridge):
        return {}
    old, new = ClassBridge(before), ClassBridge(after)
    lost = (part for part in new.misfits if part not in old.misfits)
    said = [f"The bridge loses its adopted {part.noun}, which no longer fits" for part in lost]
    was, now = (show_factor(each.worked.load_factor or 0) for each in (old, new))
    if old.bridge.designed == new.bridge.designed and was != now:
        so_far = "" if new.worked.is_rated else " so far"
        fails = ", so it does not hold its test loads" * ((new.worked.load_factor or 0) < 1)
        said.append(f"The bridge’s load factor{so_far} goes from {was} to {now}{fails}")
    if (reasons := new.worked.rating.provisional) and not old.worked.rating.provisional:
        said.append(reasons.removesuffix("."))
    return {each: [] for each in said}


def effects_of(assignment: Assignment, bridge: Mapping[str, str]) -> dict[str, list[str]]:
    """The students' names, by what setting this bridge would do to them."""
    after = copy(assignment)
    after.bridge, after.allows_beams = dict(bridge), True
    found = defaultdict(list, effects_on_bridge(assignment, after))
    for standing in class_standings(assignment):
        for effect in _effects_on(standing, after):
            found[effect].append(standing.enrolment.label)
    return dict(found)


def _effects_on(standing: Standing, after: Assignment) -> Iterator[str]:
    old, new = standing.worksheet, copy(standing.worksheet)
    new.assignment, new.bridge_was = after, {}
    if not (old.draft and (brief := new.design_brief)):
        return
    if part_of(old.draft) is None:
        is_changed = bool(brief.objection(old.draft)) and not old.design_brief
        if is_changed and not standing.is_closed:
            yield "Students whose member is not on the bridge keep their typing, and must pick one"
    else:
        refit(new, standing.assignment.bridge)
        if changes_for(new) and not standing.is_closed:
            yield "Students are told what changed"
        is_changed = new.draft != old.draft
        was, now = (each.work().sheet.verdict if is_changed else None for each in (old, new))
        if was and was != now:
            yield f"Their worksheet goes from {was.label} to {now.label if now else 'no verdict'}"
    if is_changed and standing.with_teacher and not standing.with_teacher.is_on_paper:
        again = "unless you return it" if standing.is_closed else "unless they hand in again"
        yield f"Their hand-in and any mark stay as they were, {again}"
