"""Sign-in slips for students who have yet to choose a password."""

from django.contrib import messages
from django.http import HttpResponse
from django.shortcuts import redirect, render

from classroom.accounts.passwords import issue_slips
from classroom.accounts.request import SignedInRequest
from classroom.courses.access import taught_course
from classroom.courses.models import Course
from classroom.courses.names import in_name_order
from classroom.people.accounts import HAS_NO_PASSWORD, HAS_UNUSED_SLIP, in_care_of
from classroom.people.forms import SlipsForm
from classroom.site.forms import submitted

BATCH = 60  # Each password is slow to hash, on purpose.


def slips(request: SignedInRequest, pk: int) -> HttpResponse:
    course = taught_course(request, pk)
    form = SlipsForm(submitted(request))
    if form.is_valid():
        return _make_batch(request, course, **form.cleaned_data)
    students = in_care_of(request.user, course)
    waiting = course.class_list().filter(HAS_NO_PASSWORD | HAS_UNUSED_SLIP)
    context = {
        "course": course,
        "batch": BATCH,
        "without": students.filter(HAS_NO_PASSWORD).count(),
        "unused": students.filter(HAS_UNUSED_SLIP).count(),
        "shared": in_name_order(waiting.exclude(pk__in=students.values("pk"))),
    }
    return render(request, "people/make_slips.html", context)


def _make_batch(
    request: SignedInRequest, course: Course, *, replace: bool, after: int | None
) -> HttpResponse:
    wanted = HAS_UNUSED_SLIP if replace else HAS_NO_PASSWORD
    waiting = in_care_of(request.user, course).filter(wanted, pk__gt=after or 0).order_by("pk")
    total, batch = waiting.count(), list(waiting[:BATCH])
    made = issue_slips(enrolment.student for enrolment in batch)
    if not made:
        messages.info(request, "No slips were made: nobody was waiting for one.")
        return redirect("slips", course.pk)
    by_student = {slip.user: slip for slip in made}
    listed = [each for each in in_name_order(course.class_list()) if each.student in by_student]
    context = {
        "course": course,
        "slips": [(by_student[each.student], each) for each in listed],
        "left": total - len(batch),
        "replace": replace,
        "after": batch[-1].pk,
    }
    return render(request, "people/slips.html", context)
