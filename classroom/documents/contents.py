"""What goes into the PDF of a hand-in, and what its reader may not see."""

from decimal import Decimal
from typing import Any

from django.utils import dateformat

from calculations.render.figures import picture_of
from calculations.render.typeset import to_typeset
from classroom.documents.press import Manuscript
from classroom.marking.models import Mark
from classroom.peers import queue
from classroom.peers.models import Clue
from classroom.worksheets.models import Version, Worksheet
from classroom.worksheets.reflection import Reflection

MOST_NAME_BYTES = 160  # Well inside what any disk allows.


def manuscript_of(version: Version, *, for_teacher: bool = False) -> Manuscript:
    """A teacher's copy names everyone and has the hidden clues. Neither has an unreleased mark."""
    worksheet, sheet = version.worksheet, version.sheet
    course = worksheet.assignment.course
    mark = Mark.objects.filter(version=version).exclude(released_at=None).first()
    step_comments = mark.step_comments if mark else {}
    words = Reflection.of(version.draft)
    contents = {
        "student": str(worksheet.enrolment),
        "course": course.name,
        "assignment": worksheet.assignment.title,
        "handed_in": dateformat.format(
            version.created_at.astimezone(course.zone), "j F Y, g:i a T"
        ),
        "is_late": version.is_late,
        "receipt": f"{version.receipt_code}, version {version.number}",
        "for_teacher": for_teacher,
        "sheet": to_typeset(sheet, also_shown=step_comments),
        "words": words._asdict() | {"answer": words.answer},
        "clues": _clues(worksheet, for_teacher=for_teacher),
        "mark": _mark(mark) if mark else None,
        "step_comments": step_comments,
    }
    return Manuscript(contents, [picture_of(figure, sheet.units) for figure in sheet.figures])


def file_stem(*names: object) -> str:
    """A name that every system accepts for a file, in whatever script it came."""
    text = " ".join(map(str, names))
    kept = "".join(
        each if each.isprintable() and each not in '<>:"/\\|?*' else " " for each in text
    )
    return " ".join(kept.split()).encode()[:MOST_NAME_BYTES].decode(errors="ignore").strip(". ")


def _clues(worksheet: Worksheet, *, for_teacher: bool) -> dict[str, list[dict[str, Any]]]:
    received = queue.given_to(worksheet)
    given = queue.written_by(worksheet.enrolment.student, worksheet.assignment)
    given = given.exclude(given_at=None)
    if for_teacher:
        return {
            "received": [_clue(each, each.assessor or each.assessor_label) for each in received],
            "given": [_clue(each, each.request.author) for each in given],
        }
    return {
        "received": [_clue(each, each.assessor_label) for each in received.filter(hidden_at=None)],
        "given": [_clue(each, each.request.author_label) for each in given.filter(hidden_at=None)],
    }


def _clue(clue: Clue, person: object) -> dict[str, Any]:
    return {
        "person": str(person),
        "notes": clue.notes,
        "text": clue.text,
        "is_hidden": clue.hidden_at is not None,
    }


def _mark(mark: Mark) -> dict[str, Any]:
    rows = [
        {**row.criterion, "level": row.level, "earned": _points(row.earned)} for row in mark.rows
    ]
    return {
        "total": _points(mark.total),
        "level": mark.level,
        "rows": rows,
        "comment": mark.comment,
    }


def _points(value: Decimal | None) -> str:
    return "" if value is None else f"{value.normalize():f}"
