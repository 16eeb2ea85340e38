"""What a student is shown of a mark: releasing it, returning it, and taking either back."""

from collections.abc import Iterable, Sequence
from datetime import datetime

from django.db import transaction
from django.utils import timezone

from classroom.accounts.models import User
from classroom.courses.models import Assignment
from classroom.marking.history import add_to_history
from classroom.marking.models import Mark, MarkChange
from classroom.site.refusal import RefusalError
from classroom.site.revisions import digest
from classroom.workflow.standing import Stage, Standing, locked_class_standings, locked_standing


@transaction.atomic
def release(mark: Mark, teacher: User) -> None:
    standing, mark = _read_again(mark)
    if mark.released_at:
        return
    _require_not_excused(standing, "Not released")
    if standing.mark and standing.mark.version.number > mark.version.number:
        raise RefusalError("Not released. A newer version’s mark is released, and that one counts.")
    if not mark.is_complete:
        raise RefusalError("Not released. Score every row, and mend any error, first.")
    _set([mark], MarkChange.Action.RELEASED, teacher, released_at=timezone.now())


def releasable(standings: Iterable[Standing]) -> list[Mark]:
    return [each.unreleased_mark for each in standings if each.unreleased_mark]


def release_digest(marks: Iterable[Mark]) -> str:
    return digest(sorted((mark.pk, mark.total) for mark in marks))


@transaction.atomic
def release_all(assignment: Assignment, teacher: User, seen: str = "") -> int:
    """`seen` is the digest of the marks that the teacher was offered."""
    marks = releasable(locked_class_standings(assignment))
    if marks and seen and seen != release_digest(marks):
        raise RefusalError(
            "Nothing was released: marks or hand-ins changed while that page was open. "
            "Look over the list, then release again."
        )
    _set(marks, MarkChange.Action.RELEASED, teacher, released_at=timezone.now())
    return len(marks)


@transaction.atomic
def take_back_release(mark: Mark, teacher: User) -> None:
    _, mark = _read_again(mark)
    if mark.released_at:
        _set([mark], MarkChange.Action.UNRELEASED, teacher, released_at=None)


@transaction.atomic
def return_for_revision(mark: Mark, teacher: User) -> None:
    """The student sees the comments and may hand in again. Scores stay hidden unless released."""
    standing, mark = _read_again(mark)
    _require_not_excused(standing, "Not returned")
    if mark.version != standing.latest:
        raise RefusalError("Not returned. There is a newer version.")
    if not mark.comment.strip() or mark.errors:
        raise RefusalError(
            "Not returned. Write a comment that says what to revise, and mend any error, first."
        )
    if not mark.returned_at:
        _set([mark], MarkChange.Action.RETURNED, teacher, returned_at=timezone.now())


@transaction.atomic
def take_back_return(mark: Mark, teacher: User) -> None:
    standing, mark = _read_again(mark)
    if mark.version != standing.latest:
        raise RefusalError("The student has handed in again already.")
    if mark.returned_at:
        _set([mark], MarkChange.Action.UNRETURNED, teacher, returned_at=None)


def _read_again(mark: Mark) -> tuple[Standing, Mark]:
    standing = locked_standing(mark.version.worksheet)
    return standing, standing.mark_on(mark.version) or mark


def _require_not_excused(standing: Standing, refusal: str) -> None:
    if standing.stage is Stage.EXCUSED:
        raise RefusalError(f"{refusal}. This student is recorded as excused. Clear that first.")


def _set(
    marks: Sequence[Mark], action: MarkChange.Action, teacher: User, **times: datetime | None
) -> None:
    Mark.objects.filter(pk__in=[mark.pk for mark in marks]).update(**times)
    add_to_history(marks, action, teacher)
    if marks and "released_at" in times:
        marks[0].version.worksheet.assignment.activities.queue()
