"""What goes into the PDF of a hand-in, and what its reader may not see."""

import json
from typing import Any

from django.utils import dateformat

from calculations.render.typeset import to_typeset
from classroom.marking.models import Mark
from classroom.marking.scores import format_points
from classroom.pdf.render import PdfContent
from classroom.peers.models import Clue
from classroom.site.revisions import digest
from classroom.site.text import storable
from classroom.workflow.standing import Standing
from classroom.worksheets.models import Version
from classroom.worksheets.photos import photos_on
from classroom.worksheets.summary import summarise

MAX_NAME_BYTES = 160  # Well inside what any disk allows.


def pdf_content(
    standing: Standing, version: Version, *, for_teacher: bool = False, is_short: bool = False
) -> PdfContent:
    """A teacher's copy names everyone and has the hidden clues. Neither has an unreleased mark.

    The short one leaves out the site's own working and its pictures, and has the photos small.
    """
    sheet = version.sheet if for_teacher else standing.sheet_for_student(version)
    course = standing.assignment.course
    feedback, mark = standing.feedback_on(version), standing.mark_shown_with(version)
    comments = {
        key: storable(text) for key, text in (feedback.step_comments if feedback else {}).items()
    }
    photos = photos_on(version)
    data = {
        "student": standing.enrolment.label,
        "course": course.name,
        "assignment": standing.assignment.title,
        "source": version.get_source_display(),
        "is_on_paper": version.is_on_paper,
        "is_warm_up": version.is_warm_up,
        "handed_in": dateformat.format(
            version.created_at.astimezone(course.zone), "j F Y, g:i a T"
        ),
        "is_late": standing.is_late,
        "receipt": f"{version.receipt_code}, version {version.number}",
        "for_teacher": for_teacher,
        "is_short": is_short,
        "summary": _plain(summarise(version.draft, sheet)._asdict()),
        "sheet": to_typeset(sheet, also_shown=comments),
        "words": version.words._asdict() | {"answer": version.words.answer},
        "photos": [
            {"key": f"photo-{photo.pk}", "caption": caption, "shape": photo.width / photo.height}
            for _, photo, caption in photos
        ],
        "clues": _clues(standing, for_teacher=for_teacher),
        "mark": _mark(mark, standing, version) if mark else None,
        "returned": storable(feedback.comment) if feedback and feedback != mark else "",
        "step_comments": comments,
    }
    figures, jpegs = (
        () if is_short else sheet.figures,
        tuple(bytes(each.photo.content) for each in photos),
    )
    return PdfContent(data, figures, sheet.units, photos=jpegs)


def pdf_digest(standing: Standing) -> str:
    """Of what can change in the PDF of a student's newest version."""
    marks = (standing.mark, standing.latest and standing.feedback_on(standing.latest))
    return digest(
        [mark and (mark.pk, mark.revision, mark.released_at) for mark in marks], standing.is_late
    )


def file_stem(*names: object) -> str:
    """A name that every system accepts for a file, in whatever script it came."""
    text = " ".join(map(str, names))
    kept = "".join(
        each if each.isprintable() and each not in '<>:"/\\|?*' else " " for each in text
    )
    return " ".join(kept.split()).encode()[:MAX_NAME_BYTES].decode(errors="ignore").strip(". ")


def _plain(value: object) -> Any:
    """The PDF process runs without Django, and so cannot unpickle the site's own classes."""
    return json.loads(json.dumps(value))


def _clues(standing: Standing, *, for_teacher: bool) -> dict[str, list[dict[str, Any]]]:
    if not for_teacher:
        shown = standing.clues_for_student()
        return {kind: [_clue(*each) for each in clues] for kind, clues in shown.items()}
    received = (each for each in standing.received if each.given_at)
    return {
        "received": [_clue(each, each.assessor or each.assessor_label) for each in received],
        "given": [_clue(each, each.request.author) for each in standing.given],
    }


def _clue(clue: Clue, person: object) -> dict[str, Any]:
    return {
        "key": f"clue-{clue.pk}",
        "person": str(person),
        "notes": storable(clue.notes),
        "text": storable(clue.text),
        "is_hidden": clue.hidden_at is not None,
    }


def _mark(mark: Mark, standing: Standing, version: Version) -> dict[str, Any]:
    note = ""
    if mark.version != version:
        note = f"This mark is for version {mark.version.number}. It stands until a newer one."
    elif standing.mark and standing.mark != mark:
        note = f"The mark for version {standing.mark.version.number} has replaced this one."
    rows = [
        {
            "title": row.criterion["title"],
            "guidance": row.meaning or row.criterion["guidance"],
            "level": row.level,
            "earned": format_points(row.earned),
            "points": row.criterion["points"],
        }
        for row in mark.rows
    ]
    return {
        "total": format_points(mark.total),
        "level": mark.level,
        "rows": [] if mark.is_one_number else rows,
        "comment": storable(mark.comment),
        "note": note,
        "name": "Mark" if mark.version == version else f"Mark, version {mark.version.number}",
        "is_rounded": mark.rows_round_apart,
    }
