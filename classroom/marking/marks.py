"""The mark of one hand-in: reading it and saving it."""

from django.db import transaction

from classroom.accounts.models import User
from classroom.courses.rubric import weights
from classroom.marking.history import add_to_history
from classroom.marking.models import Mark, MarkChange
from classroom.marking.scores import Score, ScoredRow, format_points
from classroom.site.refusal import RefusalError
from classroom.site.revisions import RevisionToken
from classroom.worksheets.models import Version


class IncompleteMarkError(RefusalError):
    """A released mark would be left without a total."""


def mark_of(version: Version) -> Mark:
    """Its mark, or an unsaved blank one. It follows the assignment's rubric while that is free."""
    rubric = version.worksheet.assignment.rubric
    mark = Mark.objects.filter(version=version).first() or Mark(rubric=rubric)
    mark.version = version
    if weights(mark.rubric) == weights(rubric):
        mark.rubric = mark.rubric if mark.released_at else rubric
    elif not (mark.is_scored or mark.released_at or mark.is_one_number):
        mark.rubric, mark.scores = rubric, []
    return mark


@transaction.atomic
def save_mark(
    version: Version,
    teacher: User,
    token: RevisionToken,
    scores: list[Score],
    comment: str,
    step_comments: dict[str, str] | None = None,
) -> Mark:
    # Or a colleague could release it between this reading and the save.
    version.worksheet.lock()
    mark = mark_of(version)
    typed = Mark.unsaved(mark.rubric, scores, comment, step_comments)
    if mark.pk is None:
        mark.save()
    if not changes_between(mark, typed):
        mark.save_changes(token)  # Which shuts out any save that the tab gave up on.
        return mark
    if mark.released_at and not typed.is_complete:
        raise IncompleteMarkError(
            "Not saved. A released mark needs a score in every row, and no error."
        )
    names = ("rubric", "scores", "comment", "step_comments", "total")
    mark.save_changes(token, marked_by=teacher, **{name: getattr(typed, name) for name in names})
    add_to_history([mark], MarkChange.Action.SAVED, teacher)
    if mark.released_at:
        version.worksheet.assignment.activities.queue()
    return mark


def changes_between(before: Mark, after: Mark) -> list[str]:
    """In words, for two states of a mark on one rubric."""
    changes = [
        f"{new.criterion['title']}, from {_score_in_words(old)} to {_score_in_words(new)}"
        for old, new in zip(before.rows, after.rows, strict=True)
        if old != new
    ]
    if before.comment != after.comment:
        changes.append("the comment")
    if before.step_comments != after.step_comments:
        changes.append("the comments beside the work")
    return changes


def _score_in_words(row: ScoredRow) -> str:
    if row.earned is None:
        return "no score"
    return f"level {row.level}" if row.level else f"{format_points(row.earned)} points"
