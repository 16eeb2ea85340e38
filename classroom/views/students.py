"""The teacher’s pages for one student."""

from typing import Any

from django import forms
from django.contrib import messages
from django.http import Http404, HttpResponse
from django.shortcuts import redirect, render
from django.template.defaultfilters import pluralize
from django.views.decorators.http import require_POST

from classroom.accounts import passwords
from classroom.accounts.models import Act
from classroom.accounts.record import record_act
from classroom.bridge.models import Adoption
from classroom.courses.models import Enrolment
from classroom.courses.names import in_name_order
from classroom.forms.courses import ChooseCourseForm
from classroom.forms.privacy import ConfirmForm
from classroom.forms.students import AccommodationsForm, StudentForm
from classroom.privacy.erasing import FOR_GOOD, erase_student
from classroom.site.refusal import RefusalError
from classroom.views.access import taught_course, taught_enrolment
from classroom.views.base import SignedInRequest, form_page, post_data
from classroom.workflow.enrolments import move, remove, restore
from classroom.workflow.standing import standings


def term(request: SignedInRequest, pk: int) -> HttpResponse:
    # The form changes the copy that it is given, even when it is refused.
    enrolment, edited = taught_enrolment(request, pk), taught_enrolment(request, pk)
    form = AccommodationsForm(post_data(request), instance=edited)
    if form.is_valid():
        form.save()
        messages.success(request, "The accommodations and note are saved.")
        return redirect(enrolment)
    course = enrolment.course
    context = {
        "enrolment": enrolment,
        "course": course,
        "standings": standings(course.assignments.order_by("due_at", "pk"), [enrolment]),
        "form": form,
        "identities": enrolment.student.identities.all(),
        "may_unlink": _may_manage(request, enrolment),
    }
    return render(request, "students/term.html", context)


def correct_student(request: SignedInRequest, pk: int) -> HttpResponse:
    enrolment = _listed(request, pk)
    may_rename = _may_manage(request, enrolment)
    form = StudentForm(post_data(request), enrolment, may_rename=may_rename)
    if form.is_valid():
        form.save()
        if form.has_changed():
            record_act(request.user, Act.Kind.CORRECTED, enrolment.student, enrolment.course)
        return _done(request, enrolment, f"The details of {enrolment} are saved.")
    lead = f"Signs in as {enrolment.student.username}."
    if not may_rename:
        lead += " Another teacher’s course uses this name too, so you cannot change it."
    return _ask(request, enrolment, form, enrolment.label, "Save", lead)


def reset_password(request: SignedInRequest, pk: int) -> HttpResponse:
    enrolment = _listed(request, pk)
    context: dict[str, Any] = {"course": enrolment.course, "student": enrolment.student}
    if not _may_manage(request, enrolment):
        return render(request, "students/not_yours.html", context, status=403)
    if request.method == "POST":
        try:
            card = passwords.reset_password(
                enrolment.student, request.user, request.POST.get("reset", "")
            )
        except RefusalError as refusal:
            messages.warning(request, str(refusal))
        else:
            return render(request, "students/cards.html", context | {"cards": [(enrolment, card)]})
    lead = (
        f"{enrolment.student.name_and_username} gets a one-time password. The old one stops "
        "working, they are signed out everywhere, and any lockout ends."
    )
    for identity in enrolment.student.identities.all():
        fate = "is undone, since a password made it" if identity.by_password else "stays"
        lead += f" The link to {identity} {fate}."
    context["stamp"] = enrolment.student.password_stamp
    return form_page(
        request, forms.Form(), "Reset a password", "Reset it", lead, enrolment, **context
    )


def move_student(request: SignedInRequest, pk: int) -> HttpResponse:
    enrolment = _listed(request, pk)
    others = request.user.courses_taught.exclude(pk=enrolment.course_id)
    form = ChooseCourseForm(post_data(request), others, "Move to", "Choose a course")
    if form.is_valid():
        course = form.cleaned_data["course"]
        move(enrolment, course)
        record_act(request.user, Act.Kind.MOVED, enrolment.student, course)
        return _done(request, enrolment, f"{enrolment} is now in {course}.")
    if not others:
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
        record_act(request.user, Act.Kind.REMOVED, enrolment.student, enrolment.course)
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
    record_act(request.user, Act.Kind.RESTORED, enrolment.student, enrolment.course)
    return _done(request, enrolment, f"{enrolment} is back, with all their work.")


def removed_students(request: SignedInRequest, pk: int) -> HttpResponse:
    course = taught_course(request, pk)
    removed = in_name_order(course.enrolments.removed().select_related("student"))
    return render(request, "students/removed.html", {"course": course, "enrolments": removed})


def delete_student(request: SignedInRequest, pk: int) -> HttpResponse:
    enrolment = taught_enrolment(request, pk)
    course = enrolment.course
    form = ConfirmForm(post_data(request), enrolment.student.username)
    if form.is_valid():
        erase_student(enrolment)
        record_act(request.user, Act.Kind.DELETED, course=course)
        messages.success(request, "The student is deleted.")
        return redirect(course)
    lead = (
        "Their work, photos and marks in this course are deleted, and so is their account unless "
        f"another course has it. Clues that they gave stay, without their name. {FOR_GOOD}"
    )
    if count := enrolment.samples.count():
        lead += (
            f" The {count} piece{pluralize(count)} that they tested will leave the class’s charts. "
            "Values that were adopted stay as they are."
        )
    for adoption in Adoption.objects.filter(version__worksheet__enrolment=enrolment):
        part = adoption.get_part_display().lower()
        lead += (
            f" The bridge of “{adoption.assignment}” will lose its {part}, which is their design."
        )
    return form_page(request, form, f"Delete {enrolment.label}", "Delete", lead, back=enrolment)


def _listed(request: SignedInRequest, pk: int) -> Enrolment:
    enrolment = taught_enrolment(request, pk)
    if enrolment.removed_at:
        raise Http404
    return enrolment


def _may_manage(request: SignedInRequest, enrolment: Enrolment) -> bool:
    return Enrolment.objects.managed_by(request.user).contains(enrolment)


def _ask(
    request: SignedInRequest,
    enrolment: Enrolment,
    form: forms.Form,
    title: str,
    button: str,
    lead: str,
) -> HttpResponse:
    return form_page(request, form, title, button, lead, back=enrolment, course=enrolment.course)


def _done(request: SignedInRequest, enrolment: Enrolment, news: str) -> HttpResponse:
    messages.success(request, news)
    return redirect(enrolment.course)
