"""One student's whole term, with their accommodations and the teachers' private note."""

from typing import Any

from django import forms
from django.contrib import messages
from django.db import transaction
from django.http import HttpResponse
from django.shortcuts import redirect, render

from classroom.accounts.request import SignedInRequest
from classroom.courses.access import taught_enrolment
from classroom.courses.models import Assignment, Enrolment
from classroom.peers.queue import leave_queue
from classroom.site.forms import GuardedForm, ParagraphField, paragraph, submitted
from classroom.workflow.standing import standings


class SupportForm(GuardedForm, forms.ModelForm):  # type: ignore[type-arg]
    working = forms.ChoiceField(
        label="How they work",
        choices=[("", "As each assignment is set"), *Assignment.Working.choices],
        required=False,
    )

    class Meta:
        model = Enrolment
        fields = (*Enrolment.ACCOMMODATIONS, "note")
        field_classes = {"note": ParagraphField}
        widgets = {"note": paragraph(4)}
        help_texts = {
            "extra_days": "Added to every due time in this course, past ones too.",
            "most_tries": "Leave it empty for each assignment’s own number.",
            "note": "Only this course’s teachers see it on the site. It is in backups.",
        }

    @transaction.atomic
    def save(self, commit: bool = True) -> Any:
        self.instance.save(update_fields=self.Meta.fields)
        if self.instance.is_excused_from_clues:
            leave_queue(self.instance)
        return self.instance


def term(request: SignedInRequest, pk: int) -> HttpResponse:
    # The form changes the copy that it is given, even when it is refused.
    enrolment, edited = taught_enrolment(request, pk), taught_enrolment(request, pk)
    form = SupportForm(submitted(request), instance=edited)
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
    }
    return render(request, "overview/term.html", context)
