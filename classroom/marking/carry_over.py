"""Carries scores from one rubric to another."""

from collections.abc import Sequence
from difflib import SequenceMatcher

from classroom.courses.rubric import Criterion, weights
from classroom.marking.models import Mark
from classroom.marking.scores import Score, format_points
from classroom.site.text import fold

_RENAMED = 0.7  # How alike two titles must be to name one criterion.


def carried_scores(mark: Mark, rubric: Sequence[Criterion]) -> list[Score]:
    """A level stays, typed points keep their share, and a new criterion is left unscored."""
    if weights(mark.rubric) == weights(rubric):
        return list(mark.scores)
    scores = [Score(level="", points="") for _ in rubric]
    rows = mark.rows
    for new, old in _same_criteria(mark.rubric, rubric).items():
        row = rows[old]
        if row.level:
            scores[new]["level"] = mark.scores[old]["level"]
        elif row.earned is not None:
            share = row.earned / row.criterion["points"]
            scores[new]["points"] = format_points(share * rubric[new]["points"])
    return scores


def _same_criteria(before: Sequence[Criterion], after: Sequence[Criterion]) -> dict[int, int]:
    """The place that each new row had in the old rubric, where it had one."""
    places: dict[int, int] = {}
    for is_same in (_has_same_title, _is_renamed):
        for new, criterion in enumerate(after):
            free = (old for old in range(len(before)) if old not in places.values())
            found = next((old for old in free if is_same(before[old], criterion)), None)
            if found is not None:
                places.setdefault(new, found)
    return places


def _has_same_title(old: Criterion, new: Criterion) -> bool:
    return fold(old["title"]) == fold(new["title"])


def _is_renamed(old: Criterion, new: Criterion) -> bool:
    if old["guidance"] and old["guidance"] == new["guidance"]:
        return True
    return SequenceMatcher(None, fold(old["title"]), fold(new["title"])).ratio() >= _RENAMED
