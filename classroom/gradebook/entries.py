"""The one mark that counts for each student on the class list."""

from typing import NamedTuple

from django.db.models import Q

from classroom.courses.models import Assignment, Enrolment
from classroom.marking.models import Mark


class Entry(NamedTuple):
    enrolment: Enrolment
    mark: Mark | None


def entries_of(assignment: Assignment, *, unreleased: bool = False) -> list[Entry]:
    """Each student's newest released mark or, if asked, their newest finished one."""
    counts = Q(released_at__isnull=False)
    if unreleased:
        counts |= Q(returned_at=None)  # A sheet sent back to be revised has no mark to report yet.
    marks = (
        Mark.objects.filter(counts, version__worksheet__assignment=assignment, total__isnull=False)
        .select_related("version__worksheet")
        .defer("rubric", "scores", "step_comments")
        .defer("version__draft", "version__frozen_sheet", "version__worksheet__draft")
    )
    newest = {}
    for mark in marks.order_by("version__number"):
        mark.version.worksheet.assignment = assignment
        newest[mark.version.worksheet.enrolment_id] = mark
    return [Entry(each, newest.get(each.pk)) for each in assignment.course.class_list()]
