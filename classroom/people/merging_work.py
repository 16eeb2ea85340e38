"""Makes one worksheet of two, where a student began an assignment under two accounts."""

from collections.abc import Iterable
from datetime import datetime
from itertools import count

from django.db.models import F, Max

from classroom.courses.models import Enrolment
from classroom.peers.models import Clue, ClueRequest
from classroom.site.text import joined
from classroom.workflow.photos import delete_unlisted_photos, take_photos_of
from classroom.workflow.set_aside import set_draft_aside
from classroom.workflow.standing import standing_of
from classroom.worksheets.models import Version, Worksheet
from classroom.worksheets.on_bridge import team_in
from classroom.worksheets.outline import Draft
from classroom.worksheets.versions import typed_content

# Past the manager that refuses updates. A version's owner and number change, and never its content.
_VERSIONS = Version._base_manager


def merge_worksheets(kept: Enrolment, other: Enrolment) -> None:
    both = Worksheet.objects.filter(enrolment__in=[kept, other]).order_by("pk")
    locked = list(both.select_for_update())
    own = {each.assignment_id: each for each in locked if each.enrolment_id == kept.pk}
    for spare in (each for each in locked if each.enrolment_id == other.pk):
        if worksheet := own.get(spare.assignment_id):
            _absorb(worksheet, spare)
        else:
            spare.enrolment = kept
            spare.save(update_fields=["enrolment"])


def in_merged_order(versions: Iterable[Version]) -> list[Version]:
    """By time, except that what a teacher took from an unused account buries no real hand-in."""
    versions = list(versions)
    hand_ins = [each for each in versions if each.purpose == Version.Purpose.HAND_IN]
    used = {each.worksheet_id for each in hand_ins if each.is_from_student}
    return sorted(versions, key=lambda v: (v in hand_ins and v.worksheet_id in used, v.created_at))


def _progress(worksheet: Worksheet) -> tuple[float, int, int]:
    """The draft that stays in use is the one last handed in, or else the fuller."""
    own = worksheet.versions.hand_ins().filter(source=Version.Source.STUDENT)
    last: datetime | None = own.aggregate(last=Max("created_at"))["last"]
    answered = worksheet.tries.count() if worksheet.is_warm_up else 0
    filled = len(typed_content(worksheet.draft)) + len(worksheet.photos)
    return last.timestamp() if last else 0, answered, filled


def _absorb(leading: Worksheet, spare: Worksheet) -> None:
    """The kept account's worksheet stays, so that a page which is open on it can still save."""
    _merge_teachers_entries(leading, spare)
    if _progress(spare) > _progress(leading):
        set_draft_aside(leading, unless_same_as=spare)
        leading.rules_corrected_at = spare.rules_corrected_at
        leading.save_changes(leading.new_token(), draft=spare.draft)
        take_photos_of(spare, leading)
    else:
        set_draft_aside(spare, unless_same_as=leading)
    leading.team = _team_for(leading.draft, [leading.team, spare.team])
    leading.save()
    _drop_spare_request(leading, spare)
    spare.tries.update(worksheet=leading)
    spare.uploads.update(worksheet=leading)
    versions = _VERSIONS.filter(worksheet__in=[leading, spare])
    in_order = in_merged_order(versions.defer("draft", "frozen_sheet"))
    # Out of the way first, since no two may ever share a number.
    versions.update(number=F("number") + len(in_order))
    numbers = {purpose: count(1) for purpose in Version.Purpose.values}
    for each in in_order:
        _VERSIONS.filter(pk=each.pk).update(worksheet=leading, number=next(numbers[each.purpose]))
    spare.delete()
    delete_unlisted_photos(leading)


def _team_for(draft: Draft, given: list[str]) -> str:
    """Never one that would bar the member in the draft that stays."""
    own = team_in(draft)
    return next((team for team in given if team and own in (None, team)), "")


def _merge_teachers_entries(leading: Worksheet, spare: Worksheet) -> None:
    # "Missing" or "excused" on an account that was never used says nothing of the student.
    standings = [standing_of(each) for each in (leading, spare)]
    used = [each for each in standings if each.versions] or [
        each for each in standings if each.worksheet.draft
    ]
    recorded = next((each.worksheet for each in used or standings if each.record), Worksheet())
    leading.recorded_as, leading.recorded_at = recorded.recorded_as, recorded.recorded_at
    leading.comment = joined(leading.comment, spare.comment)
    leading.projected_needs = [*leading.projected_needs, *spare.projected_needs]
    for name in ("commented_at", "extended_to"):
        times = filter(None, (getattr(leading, name), getattr(spare, name)))
        setattr(leading, name, max(times, default=None))


def _drop_spare_request(leading: Worksheet, spare: Worksheet) -> None:
    """A student waits in the queue once. A request that anyone has written on always stays."""
    asked = [ClueRequest.objects.filter(version__worksheet=w).first() for w in (spare, leading)]
    written_on = Clue.objects.exclude(notes="", text="")
    if all(asked):
        for request in filter(None, asked):
            if not written_on.filter(request=request).exists():
                request.version.delete()
                return
