"""The one order in which a class is listed, and how namesakes are told apart."""

from collections import defaultdict
from collections.abc import Iterable

from classroom.accounts.models import User
from classroom.courses.models import Course, Enrolment
from classroom.site.text import fold


def in_name_order(enrolments: Iterable[Enrolment]) -> list[Enrolment]:
    """Sorted here, since no two databases collate alike. It also fills in each `label`."""
    listed = sorted(enrolments, key=name_order)
    namesakes = defaultdict(list)
    for enrolment in listed:
        namesakes[enrolment.course_id, fold(str(enrolment))].append(enrolment)
    for group in namesakes.values():
        if len(group) > 1:
            for enrolment, detail in zip(group, _details(group), strict=True):
                enrolment.told_apart_by = detail
    return listed


def name_order(enrolment: Enrolment) -> tuple[str, str, str]:
    return by_name(enrolment.student)


def by_name(user: User) -> tuple[str, str, str]:
    first = fold(user.first_name)
    return fold(user.last_name) or first, first, user.username


def labelled(enrolment: Enrolment) -> Enrolment:
    """The same student, with the label that they have on the class list."""
    in_name_order([enrolment, *enrolment.course.class_list().exclude(pk=enrolment.pk)])
    return enrolment


def labels_in(course: Course) -> dict[int | None, str]:
    """By the id of each student's account."""
    return {each.student_id: each.label for each in in_name_order(course.class_list())}


def _details(namesakes: list[Enrolment]) -> list[str]:
    """An id from the school's own list if it will do, since a teacher can look that up."""
    for ids in ([each.student_number for each in namesakes], [each.email for each in namesakes]):
        if all(ids) and len(set(ids)) == len(ids):
            return ids
    return [each.student.username for each in namesakes]
