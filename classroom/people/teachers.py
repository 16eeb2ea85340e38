"""Inviting a co-teacher, and removing one."""

from django.contrib import messages
from django.http import HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse
from django.utils import timezone
from django.views.decorators.http import require_POST

from classroom.accounts.invitations import invite
from classroom.accounts.request import SignedInRequest
from classroom.courses.access import taught_course


def invite_teacher(request: SignedInRequest, pk: int) -> HttpResponse:
    course = taught_course(request, pk)
    link = ""
    if "withdraw" in request.POST:
        course.invitation_set.all().delete()
        messages.success(request, "The unused links no longer work.")
        return redirect("invite-teacher", pk)
    if request.method == "POST":
        _, token = invite(course.pk)
        link = request.build_absolute_uri(reverse("invitation", args=[token]))
    unused = course.invitation_set.filter(expires_at__gt=timezone.now()).count()
    return render(request, "people/invite.html", {"course": course, "link": link, "unused": unused})


@require_POST
def remove_teacher(request: SignedInRequest, pk: int) -> HttpResponse:
    course, username = taught_course(request, pk), request.POST.get("teacher", "")
    if not username.isprintable() or not username:
        return redirect(course)
    teacher = get_object_or_404(course.teachers_after(request.user), username=username)
    course.teachers.remove(teacher)
    course.enrolments.filter(student=teacher, is_preview=True).delete()
    course.invitation_set.all().delete()  # They may have made a link to come back by.
    messages.success(request, f"{teacher} no longer teaches this course. Unused links are ended.")
    return redirect(course)
