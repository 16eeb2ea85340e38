"""The rules of marking: saving, releasing and returning."""

from django.db import transaction
from django.db.models import Exists, OuterRef, Q, QuerySet
from django.utils import timezone

from classroom.accounts.models import User
from classroom.courses.models import Assignment
from classroom.marking.history import record
from classroom.marking.models import Mark, MarkChange
from classroom.marking.scores import Score, score_rows, total_of
from classroom.site.refusal import RefusalError
from classroom.site.stamps import Stamp
from classroom.site.text import too_long
from classroom.worksheets.models import Version

LONGEST_COMMENT = 5000
LONGEST_STEP_COMMENT = 500


def mark_of(version: Version) -> Mark:
    """Its mark, or an unsaved blank one on the assignment's present rubric."""
    stored = Mark.objects.filter(version=version).first()
    return stored or Mark(version=version, rubric=version.worksheet.assignment.rubric)


def latest_hand_ins(assignment: Assignment) -> QuerySet[Version]:
    """The newest hand-in of each student on the class list, earliest first."""
    hand_ins = Version.objects.filter(purpose=Version.Purpose.HAND_IN)
    newer = hand_ins.filter(worksheet=OuterRef("worksheet"), number__gt=OuterRef("number"))
    return hand_ins.filter(
        ~Exists(newer), worksheet__assignment=assignment, worksheet__enrolment__removed_at=None
    ).order_by("created_at", "pk")


def unmarked(assignment: Assignment) -> QuerySet[Version]:
    return latest_hand_ins(assignment).filter(mark__total=None, mark__returned_at=None)


def next_unmarked(version: Version) -> Version | None:
    """The one after this, going round again for any that were skipped."""
    others = unmarked(version.worksheet.assignment).exclude(pk=version.pk).only("pk")
    moment = version.created_at
    later = Q(created_at__gt=moment) | Q(created_at=moment, pk__gt=version.pk)
    return others.filter(later).first() or others.first()


def mark_errors(mark: Mark) -> dict[str, str]:
    errors = {f"points.{index}": row.error for index, row in enumerate(mark.rows)}
    errors["comment"] = too_long(mark.comment, LONGEST_COMMENT)
    for key, text in mark.step_comments.items():
        errors[f"step.{key}"] = too_long(text, LONGEST_STEP_COMMENT)
    return {name: error for name, error in errors.items() if error}


@transaction.atomic
def save_mark(
    version: Version,
    teacher: User,
    stamp: Stamp,
    scores: list[Score],
    comment: str,
    step_comments: dict[str, str] | None = None,
) -> Mark:
    version.worksheet.lock()
    # Locked too, or a colleague could release it between this reading and the save.
    stored = Mark.objects.select_for_update().filter(version=version).first()
    mark, step_comments = stored or mark_of(version), step_comments or {}
    is_scored = any(score["level"] or score["points"] for score in scores)
    if mark.pk is None and not (is_scored or comment or step_comments):
        return mark
    total = total_of(score_rows(mark.rubric, scores))
    if mark.released_at and total is None:
        raise RefusalError("A released mark needs a score in every row. Nothing was changed.")
    if mark.pk is None:
        mark.save()
    if (scores, comment, step_comments) != (mark.scores, mark.comment, mark.step_comments):
        typed = {"scores": scores, "comment": comment, "step_comments": step_comments}
        mark.save_changes(stamp, total=total, marked_by=teacher, **typed)
        record([mark], MarkChange.Action.SAVED, teacher)
    return mark


def release(mark: Mark, teacher: User) -> None:
    if mark.total is None or mark_errors(mark):
        raise RefusalError("Score every row, and mend any error, before you release the mark.")
    _release(Mark.objects.filter(pk=mark.pk), teacher)


def releasable(assignment: Assignment) -> QuerySet[Mark]:
    return Mark.objects.filter(
        version__in=latest_hand_ins(assignment).values("pk"),
        total__isnull=False,
        released_at=None,
        returned_at=None,
    )


def release_all(assignment: Assignment, teacher: User) -> int:
    return _release(releasable(assignment), teacher)


@transaction.atomic
def _release(marks: QuerySet[Mark], teacher: User) -> int:
    waiting = marks.filter(released_at=None, total__isnull=False).select_for_update()
    sound = [mark for mark in waiting if not mark_errors(mark)]
    record(sound, MarkChange.Action.RELEASED, teacher)
    return Mark.objects.filter(pk__in=[mark.pk for mark in sound]).update(
        released_at=timezone.now()
    )


@transaction.atomic
def return_for_revision(mark: Mark, teacher: User) -> None:
    """The student sees the comments and may hand in again. Scores stay hidden unless released."""
    if not mark.comment.strip():
        raise RefusalError("Write a comment first, so that the student knows what to revise.")
    if Mark.objects.filter(pk=mark.pk, returned_at=None).update(returned_at=timezone.now()):
        record([mark], MarkChange.Action.RETURNED, teacher)
