"""The layout that each gradebook imports, and the ids by which it knows a student."""

import re
from collections import Counter
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from decimal import ROUND_HALF_UP, Decimal
from typing import NamedTuple

from calculations.worked.fields import Range
from calculations.worked.units import NUMBER
from classroom.courses.models import Enrolment
from classroom.courses.rubric import FULL_MARKS, Criterion, weights
from classroom.gradebook import moodle
from classroom.gradebook.files import Cell, Table, is_altered
from classroom.marking.models import Mark
from classroom.marking.scores import to_tenths
from classroom.site.text import storable
from classroom.workflow.standing import Standing

Ids = dict[str, str]
Column = tuple[str, int, int]  # A criterion's title and points, and how many like it came before.

MAXIMUMS = Range(NUMBER, 1, 10_000)  # What a gradebook's column can be out of.
# Canvas takes a column with such a name for one of its own.
_KEPT_BY_CANVAS = re.compile(
    r"(Current|Final) (Score|Points|Grade)|Override (Score|Grade)"
    r"|^(Student|ID|SIS User ID|SIS Login ID|Section)$"
)
_CANVAS_NUMBER = re.compile(r" \(\d+\)$")


class Match(NamedTuple):
    """A marked student, with the cells for those of their ids that the gradebook can go by."""

    enrolment: Enrolment
    ids: dict[str, Cell]
    mark: Mark


class LeftOut(NamedTuple):
    enrolment: Enrolment
    reason: str


class Export(NamedTuple):
    table: Table
    marks: int
    left_out: list[LeftOut]
    caution: str = ""  # Why the gradebook may not find the column.


@dataclass(frozen=True)
class Spreadsheet:
    """The whole class, marked or not, for a person to read."""

    name: str
    advice: str

    def export(
        self,
        standings: list[Standing],
        item: str = "",
        unreleased: bool = False,
        out_of: float = FULL_MARKS,
    ) -> Export:
        marks = {each: _mark_of(each, unreleased) for each in standings}
        who = ["Last name", "First name", "Username", "Student number", "Email"]
        criteria = _criteria(marks)
        header = [*who, item, "Level", "Released", "Late", "Comment", "Status"]
        header += [f"{title} ({points})" for title, points, _ in criteria]
        rows = [[*_plain_row(each, mark), *_scores(mark, criteria)] for each, mark in marks.items()]
        if out_of != FULL_MARKS:  # In a column of its own, since the criteria add up to the first.
            header.append(f"Out of {out_of:g}")
            for row, mark in zip(rows, marks.values(), strict=True):
                row.append(_scaled(mark.total if mark else None, Decimal(out_of)))
        return Export([header, *rows], sum(mark is not None for mark in marks.values()), [])


@dataclass(frozen=True)
class Gradebook:
    """Marked students only, since an empty cell could erase a mark that the gradebook holds."""

    name: str
    advice: str
    required_ids: dict[str, str]  # Any one of these ids will do. Each has its name for the teacher.
    layout: Callable[[list[Match], str, Decimal], Table]
    id_cell: Callable[[str], Cell] = str
    caution: Callable[[str], str] | None = None  # About the column's name.
    steps: tuple[str, ...] = ()

    def export(
        self,
        standings: list[Standing],
        item: str = "",
        unreleased: bool = False,
        out_of: float = FULL_MARKS,
    ) -> Export:
        everyones = [_ids_of(each.enrolment) for each in standings]
        holders = Counter((key, ids[key].casefold()) for ids in everyones for key in ids)
        matches, left_out = [], []
        for standing, ids in zip(standings, everyones, strict=True):
            enrolment = standing.enrolment
            own = {key: ids[key] for key in ids if holders[key, ids[key].casefold()] == 1}
            cells = {key: self.id_cell(value) for key, value in own.items()}
            usable = {key: cell for key, cell in cells.items() if not is_altered(cell)}
            if usable.keys().isdisjoint(self.required_ids):
                left_out.append(LeftOut(enrolment, self._why_left_out(ids, own)))
            elif mark := _mark_of(standing, unreleased):
                matches.append(Match(enrolment, usable, mark))
        table = self.layout(matches, item, Decimal(out_of))
        return Export(table, len(matches), left_out, self.caution(item) if self.caution else "")

    def _why_left_out(self, ids: Ids, own: Ids) -> str:
        if unsafe := [name for key, name in self.required_ids.items() if key in own]:
            return f"has an id that a spreadsheet would take for a formula: their {unsafe[0]}"
        if shared := [name for key, name in self.required_ids.items() if key in ids]:
            return f"has the same {' and '.join(shared)} as a classmate"
        return f"has no {' or '.join(self.required_ids.values())}"


def column_name(typed: str, title: str) -> str:
    return " ".join(storable(typed).split()) or title


def _mark_of(standing: Standing, unreleased: bool) -> Mark | None:
    return standing.newest_finished_mark if unreleased else standing.mark


def _scaled(total: Decimal | None, out_of: Decimal) -> Decimal | None:
    """To the five places that Moodle stores. Rounding to fewer could change a student's level."""
    if total is None:
        return None
    return (total * out_of / FULL_MARKS).quantize(Decimal("0.00001"), ROUND_HALF_UP)


def _ids_of(enrolment: Enrolment) -> Ids:
    ids = enrolment.external_ids | {"number": enrolment.student_number, "email": enrolment.email}
    return {key: value for key, value in ids.items() if value}


def _plain_row(standing: Standing, mark: Mark | None) -> list[Cell]:
    enrolment = standing.enrolment
    student = enrolment.student
    names = (student.last_name, student.first_name, student.username)
    who: list[Cell] = [*names, enrolment.student_number, enrolment.email]
    late = _yes_or_no(standing.is_late) if standing.is_handed_in else ""
    status = f"{standing.stage.label}{', overdue' if standing.is_overdue else ''}"
    if mark and mark.version != standing.latest:
        status += f", with the mark for version {mark.version.number}"
    if mark is None:
        return [*who, None, "", "", late, "", status]
    return [*who, mark.total, mark.level, _yes_or_no(mark.released_at), late, mark.comment, status]


def _yes_or_no(fact: object) -> str:
    return "yes" if fact else "no"


def _criteria(marks: dict[Standing, Mark | None]) -> list[Column]:
    """The assignment's, then any others that a mark on an earlier rubric has."""
    rubrics = [each.assignment.rubric for each in marks][:1]
    rubrics += [mark.rubric for mark in marks.values() if mark and not mark.is_one_number]
    return list(dict.fromkeys(column for rubric in rubrics for column in _columns(rubric)))


def _columns(rubric: Sequence[Criterion]) -> list[Column]:
    rows = weights(rubric)
    return [(*row, rows[:index].count(row)) for index, row in enumerate(rows)]


def _scores(mark: Mark | None, criteria: list[Column]) -> list[Cell]:
    rows = zip(_columns(mark.rubric), mark.rows, strict=True) if mark else ()
    earned = {column: to_tenths(row.earned) for column, row in rows if row.earned is not None}
    return [earned.get(column) for column in criteria]


def _brightspace(matches: list[Match], item: str, out_of: Decimal) -> Table:
    table: list[list[Cell]] = [
        ["OrgDefinedId", "Username", f"{item} Points Grade", "End-of-Line Indicator"]
    ]
    for _, ids, mark in matches:
        known = (ids.get(key) for key in ("number", "brightspace_username"))
        table.append([*known, _scaled(mark.total, out_of), "#"])
    return table


def _formula_caution(item: str) -> str:
    if not is_altered(item):
        return ""
    return (
        f"“{item}” looks like a formula, so the file adds an apostrophe, and the gradebook will "
        "not know the name. Rename the column, there and here."
    )


def _moodle(matches: list[Match], item: str, out_of: Decimal) -> Table:
    rows = (
        (ids["email"], _scaled(mark.total, out_of), moodle.feedback(mark.comment))
        for _, ids, mark in matches
    )
    return [("Email address", moodle.heading(item), "Feedback"), *rows]


def _canvas(matches: list[Match], item: str, out_of: Decimal) -> Table:
    table: list[list[Cell]] = [
        ["Student", "ID", "SIS User ID", "SIS Login ID", "Section", item],
        ["    Points Possible", "", "", "", "", _scaled(Decimal(FULL_MARKS), out_of)],
    ]
    for enrolment, ids, mark in matches:
        known = (ids.get(key) for key in ("canvas_id", "number", "canvas_login"))
        section = enrolment.external_ids.get("canvas_section")
        # Canvas goes by the ID, but takes any row with these words for the row of maximums.
        name = enrolment.student.last_name_first.replace("Points Possible", "points possible")
        table.append([name, *known, section, _scaled(mark.total, out_of)])
    return table


def _canvas_caution(item: str) -> str:
    if kept := _KEPT_BY_CANVAS.search(item):
        return (
            f"Canvas keeps “{kept[0]}” for a column of its own, and would not import these marks. "
            "Give the column another name."
        )
    return "" if _CANVAS_NUMBER.search(item) else _formula_caution(item)


FORMATS: dict[str, Spreadsheet | Gradebook] = {
    "xlsx": Spreadsheet("Excel", "The whole class. Student numbers keep their leading zeros."),
    "csv": Spreadsheet("CSV", "The same as plain text. Google Classroom has no import: use this."),
    "brightspace": Gradebook(
        "Brightspace",
        "Students see these marks as soon as Brightspace imports them.",
        {"number": "student number", "brightspace_username": "Brightspace username"},
        _brightspace,
        id_cell="#{}".format,
        caution=_formula_caution,
        steps=(
            "In Grades, make a numeric item, if there is none. Give its name and its Maximum "
            "Points above: Brightspace does not scale marks.",
            "Under Enter Grades, choose Import.",
        ),
    ),
    "moodle": Gradebook(
        "Moodle",
        "Your comments go in as feedback. Skip step 3 and Moodle may report success with no marks.",
        {"email": "email address"},
        _moodle,
        id_cell=moodle.email,
        steps=(
            "In Grades, under Gradebook setup, add a grade item, if there is none. Give its "
            "Maximum grade above. Moodle usually refuses marks over 100.",
            "In Grades, choose Import, and upload the file.",
            "On the next page, set “Map to” to “Email address”. Under “Grade item mappings”, set "
            "the second column to your item, and “Feedback” to “Feedback for” your item.",
        ),
    ),
    "canvas": Gradebook(
        "Canvas",
        "Canvas offers to make a new assignment if it does not know the column’s name.",
        {"canvas_id": "Canvas ID"},
        _canvas,
        caution=_canvas_caution,
        steps=(
            "To fill an assignment that exists, publish it. Above, give its points, and its name "
            "as Canvas’s export has it: Thinking (5501). Canvas does not scale marks.",
            "In Grades, choose Import.",
        ),
    ),
}
