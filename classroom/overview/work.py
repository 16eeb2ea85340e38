"""Each student's sheet, tries and self-assessment, in the same few queries for any class."""

from typing import NamedTuple

from django.db.models import prefetch_related_objects

from calculations.worked.sheet import Sheet
from classroom.courses.models import Assignment
from classroom.workflow.standing import Stage, Standing, class_standings
from classroom.worksheets.models import Try, Version
from classroom.worksheets.practice import Practice
from classroom.worksheets.reflection import Reflection


class Work(NamedTuple):
    standing: Standing
    sheet: Sheet | None = None
    needs: tuple[str, ...] = ()
    tries: tuple[Try, ...] = ()
    stuck_at: str = ""  # The title of the first step that was got wrong and is still closed.


def class_work(assignment: Assignment) -> list[Work]:
    found = class_standings(assignment)
    prefetch_related_objects([each.worksheet for each in found if each.worksheet.draft], "tries")
    versions = Version.objects.of(assignment).hand_ins().exclude(source=Version.Source.PAPER)
    whole = {each.pk: each for each in versions}
    work = []
    for standing in found:
        version = whole.get(standing.latest.pk) if standing.latest else None
        if not standing.worksheet.draft:
            work.append(Work(standing))
        elif version and standing.stage is not Stage.RETURNED:
            work.append(_handed_in(standing, version))
        else:
            work.append(_drafted(standing))
    return work


def _handed_in(standing: Standing, version: Version) -> Work:
    needs = Reflection.of(version.draft).needs
    return Work(standing, version.sheet, needs, tuple(standing.worksheet.tries.all()))


def _drafted(standing: Standing) -> Work:
    worksheet = standing.worksheet
    sheet = worksheet.work().sheet
    unsolved = (
        question.title
        for question in Practice(worksheet, sheet).questions.values()
        if not question.is_open and question.last and question.last.outcome == Try.Outcome.WRONG
    )
    needs = Reflection.of(worksheet.draft).needs
    return Work(standing, sheet, needs, tuple(worksheet.tries.all()), next(unsolved, ""))
