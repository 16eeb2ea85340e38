"""Setting, changing and removing an assignment's bridge. No hand-in is touched."""

from collections.abc import Mapping

from django.db import transaction

from classroom.courses.models import Assignment
from classroom.site.refusal import RefusalError
from classroom.worksheets.bridge_news import refit
from classroom.worksheets.models import Worksheet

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
