"""What each assignment has waiting for its teacher."""

from collections import defaultdict
from collections.abc import Sequence
from typing import NamedTuple

from classroom.courses.models import Assignment, Course, Enrolment
from classroom.workflow.standing import Standing, standings


class ToDo(NamedTuple):
    to_mark: int
    to_release: int
    overdue: int


def to_do_in(
    courses: Sequence[Course], enrolments: Sequence[Enrolment]
) -> list[tuple[Assignment, ToDo]]:
    assignments = list(Assignment.objects.filter(course__in=courses).select_related("course"))
    classes = defaultdict(list)
    for each in standings(assignments, enrolments, to_count=True):
        classes[each.assignment].append(each)
    return [(each, _count(classes[each])) for each in assignments]


def _count(found: Sequence[Standing]) -> ToDo:
    return ToDo(
        to_mark=sum(each.needs_marking for each in found),
        to_release=sum(each.unreleased_mark is not None for each in found),
        overdue=sum(each.is_overdue for each in found),
    )
