"""The home pages, and a course's page."""

from collections import defaultdict
from collections.abc import Sequence
from typing import Any, NamedTuple

from django.contrib.auth.decorators import login_not_required
from django.db.models import Count, Q
from django.http import HttpRequest, HttpResponse
from django.shortcuts import render

from classroom.accounts.models import User
from classroom.accounts.request import SignedInRequest
from classroom.courses.access import taught_course
from classroom.courses.models import Assignment, Course, Enrolment
from classroom.courses.names import in_name_order
from classroom.peers.models import Clue
from classroom.peers.queue import begun_by, open_to
from classroom.workflow.standing import Standing, Waiting, standings, waiting_in


class Task(NamedTuple):
    """One assignment on a student's home page."""

    standing: Standing
    to_assess: list[Clue]
    can_assess: bool


@login_not_required
def home(request: HttpRequest) -> HttpResponse:
    user = request.user
    if not isinstance(user, User):
        return render(request, "overview/welcome.html")
    if user.is_teacher:
        return render(request, "overview/teacher.html", _teaching(user))
    enrolments = list(user.enrolments.listed().select_related("course").order_by("-joined_at"))
    assignments = Assignment.objects.filter(course__in=[each.course for each in enrolments])
    visible = [each for each in assignments.select_related("course") if each.is_visible]
    tasks = [_task(user, each) for each in standings(visible, enrolments)]
    work = [
        (enrolment.course, [each for each in tasks if each.standing.enrolment == enrolment])
        for enrolment in enrolments
    ]
    return render(request, "overview/student.html", {"work": work})


def _task(student: User, standing: Standing) -> Task:
    assignment = standing.assignment
    if not (assignment.takes_work and standing.enrolment.takes_part_in_clues):
        return Task(standing, [], can_assess=False)
    held = [clue for clue in begun_by(student, assignment) if clue.is_held]
    can_assess = standing.asked is not None and open_to(student, assignment).exists()
    return Task(standing, held, can_assess)


def _teaching(teacher: User) -> dict[str, Any]:
    size = Count("enrolments", filter=Q(enrolments__removed_at=None, enrolments__is_preview=False))
    courses = list(teacher.courses_taught.annotate(size=size).order_by("-created_at"))
    current = [each for each in courses if not each.archived_at]
    cards = _assignments_in(current, list(Enrolment.objects.listed().filter(course__in=current)))
    reported = Clue.objects.filter(
        request__assignment__course__in=current, reported_at__isnull=False, hidden_at=None
    ).select_related("request__assignment")
    return {
        "courses": [(each, [card for card in cards if card[0].course == each]) for each in current],
        "archived": [each for each in courses if each.archived_at],
        "reported": reported,
    }


def course(request: SignedInRequest, pk: int) -> HttpResponse:
    taught = taught_course(request, pk)
    enrolments = in_name_order(taught.class_list())
    cards = _assignments_in([taught], enrolments)
    context = {
        "course": taught,
        "cards": cards,
        "to_mark": sum(waiting.to_mark for _, waiting in cards),
        "to_release": sum(waiting.to_release for _, waiting in cards),
        "enrolments": enrolments,
        "removable": taught.teachers_after(request.user),
    }
    return render(request, "courses/course.html", context)


def _assignments_in(
    courses: Sequence[Course], enrolments: Sequence[Enrolment]
) -> list[tuple[Assignment, Waiting]]:
    assignments = list(Assignment.objects.filter(course__in=courses).select_related("course"))
    classes = defaultdict(list)
    for each in standings(assignments, enrolments, to_count=True):
        classes[each.assignment].append(each)
    return [(each, waiting_in(classes[each])) for each in assignments]
