"""Closing, opening and changing a course's join code."""

from django.contrib import messages
from django.http import HttpResponse
from django.shortcuts import redirect
from django.views.decorators.http import require_POST

from classroom.accounts.request import SignedInRequest
from classroom.courses.access import taught_course
from classroom.courses.models import new_code

DEMO_CODE = "DEMO"  # It has vowels, so no real course can have it.


@require_POST
def set_joining(request: SignedInRequest, pk: int) -> HttpResponse:
    course = taught_course(request, pk)
    course.is_open = "open" in request.POST
    course.save(update_fields=["is_open"])
    news = "The code works again." if course.is_open else "Nobody can join with the code now."
    messages.success(request, news)
    return redirect(course)


@require_POST
def change_code(request: SignedInRequest, pk: int) -> HttpResponse:
    course = taught_course(request, pk)
    if course.code == DEMO_CODE:
        messages.warning(request, "The demo keeps its code. Try this in a course of your own.")
    else:
        course.code = new_code()
        course.save(update_fields=["code"])
        messages.success(request, "The code is changed. Students who have joined stay joined.")
    return redirect(course)
