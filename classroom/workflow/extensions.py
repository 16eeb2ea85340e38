"""More time for one student, on one assignment."""

from typing import Any

from django import forms
from django.contrib import messages
from django.http import HttpResponse
from django.shortcuts import redirect, render
from django.utils import timezone

from classroom.accounts.request import SignedInRequest
from classroom.courses.access import taught_assignment
from classroom.courses.forms import LocalTimeField, StudentField
from classroom.courses.models import Assignment
from classroom.courses.names import labelled
from classroom.site.forms import submitted
from classroom.workflow.standing import Stage, class_standings, standings
from classroom.worksheets.models import Worksheet


class ExtensionForm(forms.Form):
    days = forms.IntegerField(
        label="Extra days",
        min_value=0,
        max_value=365,
        required=False,
        help_text="On top of any that their accommodations give. 0 takes it back.",
    )
    until = LocalTimeField(label="Or a new due time", required=False)

    def __init__(self, data: Any, assignment: Assignment, student: str) -> None:
        super().__init__(data, initial={"student": student})
        self.assignment = assignment
        self.fields["student"] = StudentField(assignment.course.class_list())
        self.order_fields(["student"])

    def clean(self) -> None:
        if self.errors:
            return
        days, until = self.cleaned_data["days"], self.cleaned_data["until"]
        if (days is None) == (until is None):
            self.add_error("days", "Give either extra days or a new due time.")
        elif until and until <= self.cleaned_data["student"].due_at(self.assignment):
            self.add_error("until", "This must be later than it is due for them without one.")

    def save(self) -> None:
        enrolment, days, until = (self.cleaned_data[each] for each in ("student", "days", "until"))
        if days:
            until = self.assignment.course.days_after(enrolment.due_at(self.assignment), days)
        Worksheet.objects.update_or_create(
            assignment=self.assignment, enrolment=enrolment, defaults={"extended_to": until}
        )


def extensions(request: SignedInRequest, pk: int) -> HttpResponse:
    assignment = taught_assignment(request, pk)
    with timezone.override(assignment.course.zone):
        form = ExtensionForm(submitted(request), assignment, request.GET.get("student", ""))
        if form.is_valid():
            form.save()
            enrolment = form.cleaned_data["student"]
            messages.success(request, f"The due time is set for {labelled(enrolment).label}.")
            if standings([assignment], [enrolment])[0].stage is Stage.MISSING:
                messages.warning(request, "They are recorded as missing until they hand in.")
            return redirect("extensions", pk)
        extended = [each for each in class_standings(assignment) if each.has_more_time]
        context = {"assignment": assignment, "form": form, "extended": extended}
        return render(request, "workflow/extensions.html", context)
