"""The record of a mark's changes, with who made each and when."""

from collections.abc import Iterable

from classroom.accounts.models import User
from classroom.courses.rubric import weights
from classroom.marking.models import Mark, MarkChange


def add_to_history(marks: Iterable[Mark], action: MarkChange.Action, teacher: User) -> None:
    MarkChange.objects.bulk_create(
        MarkChange(
            mark=mark,
            action=action,
            teacher=teacher,
            rubric=[{"title": title, "points": points} for title, points in weights(mark.rubric)],
            scores=mark.scores,
            total=mark.total,
            comment=mark.comment,
            step_comments=mark.step_comments,
        )
        for mark in marks
    )


def milestones(mark: Mark) -> list[MarkChange]:
    """Newest first. A run of autosaves by one teacher at one total shows as its last."""
    changes = list(mark.changes.select_related("teacher")) if mark.pk else []
    runs = [(each.teacher_id, each.action, each.total) for each in changes]
    last_of_runs = (each for i, each in enumerate(changes) if runs[i + 1 : i + 2] != [runs[i]])
    return list(last_of_runs)[::-1]
