"""Inviting a co-teacher."""

from django.contrib import messages
from django.http import HttpResponse
from django.shortcuts import redirect, render
from django.urls import reverse
from django.utils import timezone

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
