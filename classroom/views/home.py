"""The home page of a visitor, a student and a teacher."""

from collections import Counter
from typing import NamedTuple

from django.contrib.auth.decorators import login_not_required
from django.db.models import Exists, OuterRef
from django.http import HttpRequest, HttpResponse
from django.shortcuts import render

from classroom.accounts.models import User
from classroom.courses.models import Assignment, Course, Enrolment
from classroom.overview.to_do import to_do_in
from classroom.peers.models import Clue
from classroom.peers.queue import open_to
from classroom.people.lookalikes import Lookalikes
from classroom.people.models import JoinRequest
from classroom.samples.models import Sample
from classroom.workflow.standing import Standing, standings


class Task(NamedTuple):
    """One assignment on a student's home page."""

    standing: Standing
    to_assess: list[Clue]
    can_assess: bool


@login_not_required
def home(request: HttpRequest) -> HttpResponse:
    user = request.user
    if not isinstance(user, User):
        return render(request, "home/welcome.html")
    if user.is_teacher:
        return _teacher_home(request, user)
    listed = user.enrolments.listed().select_related("course").order_by("-joined_at")
    tested = Exists(Sample.objects.filter(course=OuterRef("course")))
    enrolments = list(listed.annotate(has_samples=tested))
    assignments = Assignment.objects.filter(course__in=[each.course for each in enrolments])
    visible = [each for each in assignments.select_related("course") if each.is_visible]
    tasks = [_task(user, each) for each in standings(visible, enrolments)]
    work = [
        (own.course, [each for each in tasks if each.standing.enrolment == own], own.has_samples)
        for own in enrolments
    ]
    return render(
        request,
        "home/student.html",
        {"work": work, "waiting": user.join_requests.select_related("course")},
    )


def _task(student: User, standing: Standing) -> Task:
    assignment = standing.assignment
    if not (assignment.takes_work and standing.enrolment.takes_part_in_clues):
        return Task(standing, [], can_assess=False)
    held = [clue for clue in standing.begun if clue.is_held]
    can_assess = standing.asked is not None and open_to(student, assignment).exists()
    return Task(standing, held, can_assess)


def _teacher_home(request: HttpRequest, teacher: User) -> HttpResponse:
    courses = list(Course.objects.taught_by(teacher).with_size())
    current = [each for each in courses if not each.archived_at]
    enrolments = list(
        Enrolment.objects.listed().filter(course__in=current).select_related("student")
    )
    to_do = to_do_in(current, enrolments)
    waiting = Counter(
        JoinRequest.objects.filter(course__in=current).values_list("course", flat=True)
    )
    twins = Counter(one.course_id for one, _ in Lookalikes(enrolments).twins())
    clues = Clue.objects.filter(request__assignment__course__in=current, hidden_at=None)
    context = {
        "courses": [(each, [row for row in to_do if row[0].course == each]) for each in current],
        "to_settle": [(each, waiting[each.pk], twins[each.pk]) for each in current],
        "archived": [each for each in courses if each.archived_at],
        "reported": clues.exclude(reported_at=None).select_related("request__assignment"),
    }
    return render(request, "home/teacher.html", context)
