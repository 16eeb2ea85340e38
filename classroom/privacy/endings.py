"""The teacher's pages for archiving a course, and for deleting a course or a student."""

from typing import Any

from django import forms
from django.contrib import messages
from django.http import HttpResponse
from django.shortcuts import redirect
from django.utils import timezone
from django.views.decorators.http import require_POST

from classroom.accounts.request import SignedInRequest
from classroom.courses.access import taught_course
from classroom.people.codes import DEMO_CODE
from classroom.people.enrolments import taught_enrolment
from classroom.privacy.erasing import erase_course, erase_student
from classroom.site.forms import form_page, submitted

FOR_GOOD = "This cannot be undone. Export any marks that your board must keep first."


class ConfirmForm(forms.Form):
    confirm = forms.CharField(widget=forms.TextInput({"autocomplete": "off"}))

    def __init__(self, data: Any, word: str) -> None:
        super().__init__(data)
        self.word = word
        self.fields["confirm"].label = f"To confirm, type {word}"

    def clean_confirm(self) -> None:
        if self.cleaned_data["confirm"].casefold() != self.word.casefold():
            raise forms.ValidationError("That does not match, so nothing was deleted.")


@require_POST
def archive_course(request: SignedInRequest, pk: int) -> HttpResponse:
    course = taught_course(request, pk)
    course.archived_at = timezone.now() if "archive" in request.POST else None
    course.save(update_fields=["archived_at"])
    return redirect(course)


def delete_course(request: SignedInRequest, pk: int) -> HttpResponse:
    course = taught_course(request, pk)
    if course.code == DEMO_CODE:
        messages.warning(request, "The demo course stays. To start afresh, delete its data folder.")
        return redirect(course)
    form = ConfirmForm(submitted(request), course.code)
    if form.is_valid():
        erase_course(course)
        messages.success(request, "The course is deleted.")
        return redirect("home")
    lead = (
        "Its assignments, work, clues and marks are deleted, and so is the account of each student "
        f"who is in no other course. {FOR_GOOD}"
    )
    back = course.get_absolute_url()
    return form_page(request, form, f"Delete {course}", "Delete it", lead=lead, back=back)


def delete_student(request: SignedInRequest, pk: int) -> HttpResponse:
    enrolment = taught_enrolment(request, pk)
    course = enrolment.course
    form = ConfirmForm(submitted(request), enrolment.student.username)
    if form.is_valid():
        erase_student(enrolment)
        messages.success(request, "The student is deleted.")
        return redirect(course)
    lead = (
        "Their work and marks in this course are deleted, and so is their account unless another "
        f"course has it. Clues that they gave stay, without their name. {FOR_GOOD}"
    )
    back = course.get_absolute_url()
    return form_page(request, form, f"Delete {enrolment}", "Delete", lead=lead, back=back)
