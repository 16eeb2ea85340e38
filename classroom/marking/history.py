"""The record of a mark's changes, with who made each and when."""

from collections.abc import Iterable
from itertools import groupby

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
    changes = mark.changes.select_related("teacher").reverse() if mark.pk else ()
    runs = groupby(changes, lambda each: (each.teacher_id, each.action, each.total))
    return [next(run) for _, run in runs]
