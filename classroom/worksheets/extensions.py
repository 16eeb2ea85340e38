"""More time for one student."""

from datetime import datetime, timedelta
from typing import Any

from django import forms
from django.contrib import messages
from django.http import HttpResponse
from django.shortcuts import redirect, render
from django.utils import timezone

from classroom.accounts.request import SignedInRequest
from classroom.courses.access import taught_assignment
from classroom.courses.forms import LocalTimeField
from classroom.courses.models import Assignment, Enrolment
from classroom.site.forms import submitted
from classroom.worksheets.models import Worksheet


def days_later(assignment: Assignment, days: int) -> datetime:
    """Counted on the course's wall clock, so that 6 pm stays 6 pm when the clocks change."""
    return assignment.due_at.astimezone(assignment.course.zone) + timedelta(days=days)


class StudentField(forms.ModelChoiceField):  # type: ignore[type-arg]
    def label_from_instance(self, obj: Enrolment) -> str:
        return f"{obj} ({obj.student.username})"


class ExtensionForm(forms.Form):
    days = forms.IntegerField(
        label="Extra days", min_value=0, max_value=365, required=False, help_text="0 takes it back."
    )
    until = LocalTimeField(label="Or a new due time", required=False)

    def __init__(self, data: Any, assignment: Assignment) -> None:
        super().__init__(data)
        self.assignment = assignment
        self.fields["student"] = StudentField(assignment.course.class_list(), empty_label="Choose…")
        self.order_fields(["student"])

    def clean(self) -> None:
        days, until = self.cleaned_data.get("days"), self.cleaned_data.get("until")
        if not self.errors and (days is None) == (until is None):
            self.add_error("days", "Give either extra days or a new due time.")
        elif until and until <= self.assignment.due_at:
            self.add_error("until", "This must be later than the assignment’s due time.")

    def save(self) -> None:
        days, until = self.cleaned_data["days"], self.cleaned_data["until"]
        Worksheet.objects.update_or_create(
            assignment=self.assignment,
            enrolment=self.cleaned_data["student"],
            defaults={"extended_to": days_later(self.assignment, days) if days else until},
        )


def extensions(request: SignedInRequest, pk: int) -> HttpResponse:
    assignment = taught_assignment(request, pk)
    with timezone.override(assignment.course.zone):
        form = ExtensionForm(submitted(request), assignment)
        if form.is_valid():
            form.save()
            messages.success(request, f"The due time is set for {form.cleaned_data['student']}.")
            return redirect("extensions", pk)
        extended = assignment.worksheets.filter(extended_to__gt=assignment.due_at).defer("draft")
        context = {
            "assignment": assignment,
            "form": form,
            "extended": extended.select_related("enrolment__student").order_by("extended_to"),
        }
        return render(request, "worksheets/extensions.html", context)
