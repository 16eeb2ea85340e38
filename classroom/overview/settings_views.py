"""An assignment's settings, with whom a change would affect."""

from django.contrib import messages
from django.http import HttpResponse
from django.shortcuts import redirect, render
from django.utils import timezone

from classroom.accounts.request import SignedInRequest
from classroom.courses.access import taught_assignment
from classroom.courses.forms import AssignmentForm
from classroom.overview.effects import effects
from classroom.site.forms import submitted
from classroom.workflow.standing import class_standings

MAX_NAMED = 3


def edit_assignment(request: SignedInRequest, pk: int) -> HttpResponse:
    # The form changes the copy that it is given.
    stored, edited = taught_assignment(request, pk), taught_assignment(request, pk)
    with timezone.override(stored.course.zone):
        form = AssignmentForm(submitted(request), edited)
        affected = effects(stored, edited) if form.is_valid() else None
        if form.is_valid() and "preview" not in request.POST:
            form.save()
            messages.success(request, _saved(affected or {}))
            return redirect(edited)
        found = class_standings(stored)
        context = {
            "form": form,
            "title": "Assignment settings",
            "button": "Save",
            "assignment": stored,
            "course": stored.course,
            "back": stored.get_absolute_url(),
            "effects": affected,
            "drafting": [each for each in found if each.worksheet.draft and not each.versions],
            "handed_in": [each for each in found if each.versions],
        }
        return render(request, "overview/settings.html", context)


def _saved(affected: dict[str, list[str]]) -> str:
    sentences = ["The settings are saved."]
    for effect, names in affected.items():
        whom = ", ".join(names) if len(names) <= MAX_NAMED else f"{len(names)} students"
        sentences.append(f"{effect} ({whom}).")
    return " ".join(sentences)
