"""Each student's sheet, tries and self-assessment, in the same few queries for any class."""

from typing import NamedTuple
from uuid import UUID

from django.db.models import prefetch_related_objects

from calculations.worked.sheet import Sheet
from classroom.courses.models import Assignment
from classroom.workflow.standing import Standing, class_standings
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
    # A standing's own versions come without their sheets.
    whole = Version.objects.of(assignment).hand_ins().exclude(source=Version.Source.PAPER).in_bulk()
    return [_work(each, whole) for each in found]


def _work(standing: Standing, whole: dict[UUID, Version]) -> Work:
    worksheet = standing.worksheet
    if not worksheet.draft:
        return Work(standing)
    tries = tuple(worksheet.tries.all())
    if standing.with_teacher and (version := whole.get(standing.with_teacher.pk)):
        return Work(standing, version.sheet, version.words.needs, tries)
    sheet = worksheet.work().sheet
    unsolved = (
        question.title
        for question in Practice(worksheet, sheet).questions.values()
        if not question.is_open and question.last and question.last.outcome == Try.Outcome.WRONG
    )
    return Work(standing, sheet, Reflection.of(worksheet.draft).needs, tries, next(unsolved, ""))
