"""Setting, changing and removing an assignment's bridge. No hand-in is touched."""

from collections import defaultdict
from collections.abc import Iterator, Mapping
from copy import copy

from django.db import transaction

from classroom.courses.models import Assignment
from classroom.site.refusal import RefusalError
from classroom.workflow.standing import Standing, class_standings
from classroom.worksheets.bridge_news import changes_for, refit
from classroom.worksheets.models import Worksheet
from classroom.worksheets.on_bridge import part_of

IS_WARM_UP = "A warm-up gives everyone the same member, so it cannot have a bridge as well."


@transaction.atomic
def set_bridge(assignment: Assignment, bridge: Mapping[str, str]) -> None:
    """Drafts take its dimensions with no new revision, so that no open page goes stale."""
    assignment.lock()
    assignment.refresh_from_db(fields=["bridge", "set_member"])
    if assignment.set_member:
        raise RefusalError(IS_WARM_UP)
    earlier, assignment.bridge = assignment.bridge, dict(bridge)
    assignment.allows_beams = True  # For the deck.
    assignment.save(update_fields=["bridge", "allows_beams"])
    worksheets = assignment.worksheets.select_for_update().order_by("pk")
    changed = [each for each in worksheets if refit(each, earlier)]
    Worksheet.objects.bulk_update(changed, ["draft", "bridge_was"], batch_size=100)


@transaction.atomic
def remove_bridge(assignment: Assignment) -> None:
    """Each draft keeps the dimensions, as its student's own to change."""
    assignment.bridge, assignment.bridge_showing = {}, Assignment.Showing.CLOSED
    assignment.save(update_fields=["bridge", "bridge_showing"])
    assignment.adoptions.all().delete()
    assignment.worksheets.update(team="", bridge_was={})


def effects_of(assignment: Assignment, bridge: Mapping[str, str]) -> dict[str, list[str]]:
    """The students' names, by what setting this bridge would do to them."""
    after, found = copy(assignment), defaultdict(list)
    after.bridge, after.allows_beams = dict(bridge), True
    for standing in class_standings(assignment):
        for effect in _effects_on(standing, after):
            found[effect].append(standing.enrolment.label)
    return dict(found)


def _effects_on(standing: Standing, after: Assignment) -> Iterator[str]:
    old, new = standing.worksheet, copy(standing.worksheet)
    new.assignment, new.bridge_was = after, {}
    if not (old.draft and new.design_brief):
        return
    if part_of(old.draft) is None:
        if new.design_brief.objection(old.draft) and not (old.design_brief or standing.is_closed):
            yield "Their member is not on the bridge. They keep their typing, and must pick one"
        return
    refit(new, standing.assignment.bridge)
    if changes_for(new) and not standing.is_closed:
        yield "They are told what changed"
    if new.draft == old.draft:
        return
    was, now = old.work().sheet.verdict, new.work().sheet.verdict
    if was and was != now:
        yield f"Their worksheet goes from {was.label} to {now.label if now else 'no verdict'}"
    if standing.with_teacher and not standing.with_teacher.is_on_paper:
        again = "unless you return it" if standing.is_closed else "unless they hand in again"
        yield f"Their hand-in stays as it was, {again}"
