"""The mark to export for each student on the class list."""

from typing import NamedTuple

from classroom.courses.models import Assignment
from classroom.marking.models import Mark
from classroom.workflow.standing import Standing, class_standings


class StudentMark(NamedTuple):
    standing: Standing
    mark: Mark | None


def marks_to_export(assignment: Assignment, *, unreleased: bool = False) -> list[StudentMark]:
    """The mark that counts or, if asked, a newer one that waits only to be released."""
    return [
        StudentMark(each, (each.unreleased_mark if unreleased else None) or each.mark)
        for each in class_standings(assignment)
    ]
