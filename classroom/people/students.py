"""The teacher's pages for one student."""

from django import forms
from django.contrib import messages
from django.http import Http404, HttpResponse
from django.shortcuts import redirect, render
from django.views.decorators.http import require_POST

from classroom.accounts.passwords import issue_slips
from classroom.accounts.request import SignedInRequest
from classroom.courses.access import taught_course, taught_enrolment
from classroom.courses.models import Enrolment
from classroom.courses.names import in_name_order
from classroom.people.accounts import is_in_care_of
from classroom.people.enrolments import move, remove, restore
from classroom.people.forms import MoveForm, StudentForm
from classroom.site.forms import form_page, submitted


def correct_student(request: SignedInRequest, pk: int) -> HttpResponse:
    enrolment = _listed(request, pk)
    may_rename = is_in_care_of(request.user, enrolment)
    form = StudentForm(submitted(request), enrolment, may_rename=may_rename)
    if form.is_valid():
        form.save()
        return _done(request, enrolment, f"The details of {enrolment} are saved.")
    lead = f"Signs in as {enrolment.student.username}."
    if not may_rename:
        lead += " Another teacher’s course uses this name too, so you cannot change it."
    return _ask(request, enrolment, form, enrolment.label, "Save", lead)


def reset_password(request: SignedInRequest, pk: int) -> HttpResponse:
    enrolment = _listed(request, pk)
    context = {"course": enrolment.course, "student": enrolment.student}
    if not is_in_care_of(request.user, enrolment):
        return render(request, "people/not_yours.html", context, status=403)
    if request.method == "POST":
        if slips := issue_slips([enrolment.student]):
            return render(
                request, "people/slips.html", context | {"slips": [(slips[0], enrolment)]}
            )
        messages.warning(request, "Their password was changed a moment ago, so it is not reset.")
    lead = (
        f"{enrolment} ({enrolment.student.username}) gets a one-time password. The old one stops "
        "working, they are signed out everywhere, and any lockout ends."
    )
    return _ask(request, enrolment, forms.Form(), "Reset a password", "Reset it", lead)


def move_student(request: SignedInRequest, pk: int) -> HttpResponse:
    enrolment = _listed(request, pk)
    form = MoveForm(submitted(request), request.user, enrolment.course)
    if form.is_valid():
        course = form.cleaned_data["course"]
        move(enrolment, course)
        return _done(request, enrolment, f"{enrolment} is now in {course}.")
    if not form.courses:
        messages.warning(request, f"You teach no other course to move {enrolment} to.")
        return redirect(enrolment.course)
    lead = (
        "They keep their account and accommodations, and start the other course’s assignments "
        "afresh. Their work and marks here are kept, but are left out of exports unless you "
        "restore them."
    )
    return _ask(request, enrolment, form, f"Move {enrolment.label}", "Move", lead)


def remove_student(request: SignedInRequest, pk: int) -> HttpResponse:
    enrolment = taught_enrolment(request, pk)
    if request.method == "POST":
        remove(enrolment)
        return _done(request, enrolment, f"{enrolment} is removed. Their work is kept.")
    lead = (
        f"{enrolment.student.username} will not be able to open this course or join it again, and "
        "is left out of its marks. Their work is kept, and you can restore them."
    )
    return _ask(request, enrolment, forms.Form(), f"Remove {enrolment.label}", "Remove", lead)


@require_POST
def restore_student(request: SignedInRequest, pk: int) -> HttpResponse:
    enrolment = taught_enrolment(request, pk)
    restore(enrolment)
    return _done(request, enrolment, f"{enrolment} is back, with all their work.")


def removed_students(request: SignedInRequest, pk: int) -> HttpResponse:
    course = taught_course(request, pk)
    removed = in_name_order(course.enrolments.exclude(removed_at=None).select_related("student"))
    return render(request, "people/removed.html", {"course": course, "enrolments": removed})


def _listed(request: SignedInRequest, pk: int) -> Enrolment:
    enrolment = taught_enrolment(request, pk)
    if enrolment.removed_at:
        raise Http404
    return enrolment


def _ask(
    request: SignedInRequest,
    enrolment: Enrolment,
    form: forms.Form,
    title: str,
    button: str,
    lead: str,
) -> HttpResponse:
    back = enrolment.get_absolute_url()
    return form_page(request, form, title, button, lead=lead, course=enrolment.course, back=back)


def _done(request: SignedInRequest, enrolment: Enrolment, news: str) -> HttpResponse:
    messages.success(request, news)
    return redirect(enrolment.course)
