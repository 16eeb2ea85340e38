"""Each student's work as it stands, in the same few queries for any size of class."""

from typing import NamedTuple

from calculations.worked.sheet import Sheet
from classroom.courses.models import Assignment
from classroom.marking.marks import latest_hand_ins
from classroom.overview.progress import Progress, Stage, progress_of
from classroom.worksheets.checking import work_draft
from classroom.worksheets.models import Try, Version, Worksheet
from classroom.worksheets.practice import Practice
from classroom.worksheets.reflection import Reflection


class Standing(NamedTuple):
    progress: Progress
    sheet: Sheet | None = None
    needs: tuple[str, ...] = ()
    tries: tuple[Try, ...] = ()
    stuck_at: str = ""  # The title of the first step that was got wrong and is still closed.


def standings(assignment: Assignment) -> list[Standing]:
    worksheets = {each.pk: each for each in assignment.worksheets.prefetch_related("tries")}
    hand_ins = {each.worksheet_id: each for each in latest_hand_ins(assignment)}
    found = []
    for row in progress_of(assignment, assignment.course.class_list()):
        worksheet = worksheets.get(row.worksheet.pk) if row.worksheet else None
        if worksheet is None or not worksheet.draft:
            found.append(Standing(row))
        elif worksheet.pk in hand_ins and row.stage is not Stage.RETURNED:
            found.append(_handed_in(row, worksheet, hand_ins[worksheet.pk]))
        else:
            found.append(_drafted(row, worksheet))
    return found


def _handed_in(row: Progress, worksheet: Worksheet, version: Version) -> Standing:
    needs = Reflection.of(version.draft).needs
    return Standing(row, version.sheet, needs, tuple(worksheet.tries.all()))


def _drafted(row: Progress, worksheet: Worksheet) -> Standing:
    sheet = work_draft(worksheet.draft, row.assignment.safety_factors).sheet
    unsolved = (
        question.title
        for question in Practice(worksheet, sheet).questions.values()
        if not question.is_open and question.last and question.last.outcome == Try.Outcome.WRONG
    )
    needs = Reflection.of(worksheet.draft).needs
    return Standing(row, sheet, needs, tuple(worksheet.tries.all()), next(unsolved, ""))
