from django.contrib.auth.decorators import login_not_required
from django.db.models import Count, Q
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render

from classroom.accounts.models import User
from classroom.accounts.request import SignedInRequest
from classroom.courses.access import taught_assignment
from classroom.courses.models import Enrolment
from classroom.marking.marks import releasable, unmarked
from classroom.overview.progress import Progress, count_stages, progress_of
from classroom.peers.models import Clue
from classroom.peers.queue import open_to
from classroom.worksheets.models import Worksheet


@login_not_required
def home(request: HttpRequest) -> HttpResponse:
    user = request.user
    if not isinstance(user, User):
        return render(request, "overview/welcome.html")
    if user.is_teacher:
        size = Count("enrolments", filter=Q(enrolments__removed_at=None))
        courses = user.courses_taught.annotate(size=size).prefetch_related("assignments")
        reported = Clue.objects.filter(
            request__assignment__course__teachers=user, reported_at__isnull=False, hidden_at=None
        ).select_related("request__assignment")
        context = {"courses": courses.order_by("-created_at"), "reported": reported}
        return render(request, "overview/teacher.html", context)
    enrolments = user.enrolments.filter(removed_at=None).select_related("course")
    work = [(each.course, _work_in(each)) for each in enrolments.order_by("-joined_at")]
    return render(request, "overview/student.html", {"work": work})


def _work_in(enrolment: Enrolment) -> list[tuple[Progress, bool]]:
    """The student's progress with each assignment, and whether there is a sheet to assess."""
    rows = (progress_of(each, [enrolment])[0] for each in enrolment.course.assignments.all())
    return [
        (row, row.asked is not None and open_to(enrolment.student, row.assignment).exists())
        for row in rows
    ]


def assignment(request: SignedInRequest, pk: int) -> HttpResponse:
    """One address for the whole class: a student's own worksheet, or the teacher's overview."""
    if not request.user.is_teacher:
        enrolment = get_object_or_404(
            Enrolment,
            course__assignments__id=pk,
            course__archived_at=None,
            student=request.user,
            removed_at=None,
        )
        return redirect(Worksheet.objects.get_or_create(assignment_id=pk, enrolment=enrolment)[0])
    taught = taught_assignment(request, pk)
    rows = progress_of(taught, taught.course.class_list())
    context = {
        "assignment": taught,
        "course": taught.course,
        "rows": rows,
        "stages": count_stages(rows),
        "to_mark": list(unmarked(taught).values_list("pk", flat=True)),
        "to_release": releasable(taught).count(),
    }
    return render(request, "overview/assignment.html", context)
