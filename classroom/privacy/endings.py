"""The teacher's pages for archiving a course, and for deleting it, an assignment or a student."""

from typing import Any

from django import forms
from django.contrib import messages
from django.http import HttpResponse
from django.shortcuts import redirect
from django.template.defaultfilters import pluralize
from django.utils import timezone
from django.views.decorators.http import require_POST

from classroom.accounts.request import SignedInRequest
from classroom.courses.access import taught_assignment, taught_course, taught_enrolment
from classroom.courses.models import Assignment
from classroom.marking.models import Mark
from classroom.peers.models import Clue
from classroom.people.codes import DEMO_CODE
from classroom.privacy.erasing import erase_assignment, erase_course, erase_student
from classroom.site.forms import form_page, submitted
from classroom.worksheets.models import Version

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
    back = enrolment.get_absolute_url()
    return form_page(request, form, f"Delete {enrolment.label}", "Delete", lead=lead, back=back)


def delete_assignment(request: SignedInRequest, pk: int) -> HttpResponse:
    assignment = taught_assignment(request, pk)
    losses = _work_on(assignment)
    form = ConfirmForm(submitted(request), "delete") if losses else forms.Form(submitted(request))
    if form.is_valid():
        erase_assignment(assignment)
        messages.success(request, f"“{assignment}” is deleted.")
        return redirect(assignment.course)
    lead = "No student has any work on it. Its instructions, settings and rubric go with it."
    if losses:
        lead = f"These go with it: {losses}. {FOR_GOOD} To keep them, hide it in its settings."
    title, back = f"Delete “{assignment}”", assignment.get_absolute_url()
    return form_page(request, form, title, "Delete it", lead=lead, back=back)


def _work_on(assignment: Assignment) -> str:
    """In words, with that of removed students."""
    worksheets = assignment.worksheets.filter(enrolment__is_preview=False)
    marks = Mark.objects.filter(version__worksheet__in=worksheets)
    doomed = {
        "draft": worksheets.exclude(revision=0),
        "hand-in": Version.objects.filter(
            worksheet__in=worksheets, purpose=Version.Purpose.HAND_IN
        ),
        "clue": Clue.objects.filter(request__assignment=assignment).exclude(given_at=None),
        "released mark": marks.exclude(released_at=None),
        "unreleased mark": marks.filter(released_at=None).exclude(revision=0),
        "draft comment": worksheets.exclude(comment=""),
        "extension": worksheets.exclude(extended_to=None),
        "missing or excused record": worksheets.exclude(recorded_as=""),
    }
    counts = {noun: each.count() for noun, each in doomed.items()}
    return ", ".join(f"{n} {noun}{pluralize(n)}" for noun, n in counts.items() if n)
