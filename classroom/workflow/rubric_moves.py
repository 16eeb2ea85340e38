"""Moving marks that were begun on an earlier rubric to the assignment's present one."""

from collections.abc import Collection, Iterable
from typing import NamedTuple

from django.db import transaction

from classroom.accounts.models import User
from classroom.courses.models import Assignment
from classroom.courses.rubric import weights
from classroom.marking.carry_over import carried_scores
from classroom.marking.history import add_to_history
from classroom.marking.models import Mark, MarkChange
from classroom.site.revisions import RevisionToken, digest
from classroom.workflow.standing import Standing, locked_class_standings


class Move(NamedTuple):
    standing: Standing
    before: Mark
    after: Mark  # Unsaved.

    @property
    def key(self) -> str:
        """It changes with anything that the teacher was shown of this move."""
        mark = self.before
        return digest(mark.pk, mark.revision, bool(mark.released_at), weights(self.after.rubric))

    @property
    def unscored(self) -> list[str]:
        return [row.criterion["title"] for row in self.after.rows if row.earned is None]

    @property
    def is_possible(self) -> bool:
        """A released mark must keep a total."""
        return not (self.before.released_at and self.unscored)


def moves_in(standings: Iterable[Standing]) -> list[Move]:
    moves = []
    for standing in standings:
        rubric = standing.assignment.rubric
        for mark in standing.marks_on_old_rubric:
            after = Mark.unsaved(rubric, carried_scores(mark, rubric))
            moves.append(Move(standing, mark, after))
    return moves


@transaction.atomic
def make_moves(assignment: Assignment, keys: Collection[str], teacher: User) -> list[Move]:
    """Those with these keys. One that has changed since it was offered has another key."""
    offered = moves_in(locked_class_standings(assignment))
    made = [move for move in offered if move.key in keys and move.is_possible]
    for _, before, after in made:
        mark = Mark.objects.get(pk=before.pk)
        changes = {name: getattr(after, name) for name in ("rubric", "scores", "total")}
        mark.save_changes(RevisionToken(mark.revision, ""), **changes)
        add_to_history([mark], MarkChange.Action.MOVED, teacher)
    assignment.activities.queue()
    return made
