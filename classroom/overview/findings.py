"""What a class's work says about the next lesson."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Sequence
from decimal import Decimal
from statistics import mean
from typing import NamedTuple

from calculations.answers.concealing import KEY_STEPS
from classroom.marking.levels import BANDS, level_of, spelled
from classroom.overview.work import Work
from classroom.workflow.standing import Stage, Standing
from classroom.worksheets.models import Try

WHOLE_LEVELS = tuple(dict.fromkeys(level[0] for level in BANDS))


class Finding(NamedTuple):
    title: str
    students: list[Standing]
    question: str = ""


class StepCount(NamedTuple):
    title: str
    reached: int
    at_once: int  # Right or carried, with no wrong try and without being shown.
    asked_to_see: int


class Spread(NamedTuple):
    title: str
    percents: list[Decimal]

    @property
    def counts(self) -> list[tuple[str, int]]:
        found = Counter(level_of(percent)[0] for percent in self.percents)
        return [(level, found[level]) for level in WHOLE_LEVELS]

    @property
    def mean_level(self) -> str:
        return spelled(level_of(mean(self.percents)))


def mistakes_made(work: Iterable[Work]) -> list[Finding]:
    """The commonest first. A student counts once, however often they made it."""
    makers = defaultdict(list)
    for each in work:
        for mistake in {made.mistake for made in each.tries if made.mistake}:
            makers[mistake].append(each.standing)
    return _largest_first(Finding(each.title, who, each.question) for each, who in makers.items())


def held_up(work: Iterable[Work]) -> list[Finding]:
    groups = defaultdict(list)
    for each in work:
        for reason in _hindrances(each):
            groups[reason].append(each.standing)
    return _largest_first(Finding(reason, students) for reason, students in groups.items())


def _hindrances(work: Work) -> Iterator[str]:
    stage = work.standing.stage
    if stage is Stage.EXCUSED or work.standing.is_closed:
        return
    if work.stuck_at:
        yield f"Stuck at a step: {work.stuck_at}"
    if work.sheet and not work.sheet.verdict:
        yield "Sizes or loads unfinished"
    if stage in (Stage.UNTOUCHED, Stage.WAITING, Stage.RETURNED):
        yield str(stage.label)


def _largest_first(groups: Iterable[Finding]) -> list[Finding]:
    return sorted(groups, key=lambda group: (-len(group.students), group.title))


def step_counts(work: Sequence[Work]) -> list[StepCount]:
    """They show the trouble that no known mistake explains."""
    counts = []
    for key, title in KEY_STEPS.items():
        outcomes = [{made.outcome for made in each.tries if made.step == key} for each in work]
        if reached := list(filter(None, outcomes)):
            at_once = sum(each <= {Try.Outcome.RIGHT, Try.Outcome.CARRIED} for each in reached)
            asked = sum(Try.Outcome.OPENED in each for each in reached)
            counts.append(StepCount(title, len(reached), at_once, asked))
    return counts


def spreads(work: Iterable[Work]) -> list[Spread]:
    """By each criterion's title, since a mark keeps the rubric that it was begun on."""
    percents = defaultdict(list)
    for each in work:
        mark = each.standing.newest_finished_mark
        for row in mark.rows if mark and not mark.is_one_number else ():
            if row.earned is not None and row.criterion["points"]:
                percents[row.criterion["title"]].append(100 * row.earned / row.criterion["points"])
    return [Spread(title, earned) for title, earned in percents.items()]
