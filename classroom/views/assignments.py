"""Setting an assignment, and all that a teacher can change about it."""

from typing import Any

from django import forms
from django.contrib import messages
from django.http import HttpResponse
from django.shortcuts import redirect, render
from django.template.defaultfilters import pluralize
from django.utils import timezone
from django.views.decorators.http import require_POST

from classroom.courses.copying import unsaved_copy
from classroom.courses.defaults import new_assignment
from classroom.courses.names import labelled
from classroom.forms.assignments import AssignmentForm, ExtensionForm
from classroom.forms.courses import ChooseCourseForm
from classroom.forms.privacy import ConfirmForm
from classroom.forms.rubric import RubricFormSet
from classroom.marking.scores import format_points
from classroom.overview.effects import after_saving, effects
from classroom.privacy.erasing import FOR_GOOD, erase_assignment, work_on
from classroom.site.logs import log_act
from classroom.views.access import taught_assignment, taught_course
from classroom.views.base import SignedInRequest, form_page, post_data
from classroom.views.set_members import sight_of
from classroom.workflow.rubric_moves import Move, make_moves, moves_in
from classroom.workflow.standing import Stage, class_standings, standings


def create_assignment(request: SignedInRequest, pk: int) -> HttpResponse:
    course = taught_course(request, pk)
    with timezone.override(course.zone):
        form = AssignmentForm(post_data(request), new_assignment(course), request.user)
        if form.is_valid() and "preview" not in request.POST:
            return redirect(form.save())
        context = {
            **_form_context(request, form),
            "title": "New assignment",
            "button": "Set the assignment",
            "course": course,
            "back": course.get_absolute_url(),
        }
        return render(request, "assignments/form.html", context)


def edit_assignment(request: SignedInRequest, pk: int) -> HttpResponse:
    # The form changes the copy that it is given.
    stored, edited = taught_assignment(request, pk), taught_assignment(request, pk)
    with timezone.override(stored.course.zone):
        form = AssignmentForm(post_data(request), edited, request.user)
        affected = effects(stored, edited) if form.is_valid() else None
        if form.is_valid() and "preview" not in request.POST:
            form.save()
            messages.success(request, after_saving("The settings are saved.", affected or {}))
            return redirect(edited)
        found = [each for each in class_standings(stored) if not each.worksheet.is_warm_up]
        context = {
            **_form_context(request, form),
            "title": "Assignment settings",
            "button": "Save",
            "assignment": stored,
            "course": stored.course,
            "back": stored.get_absolute_url(),
            "effects": affected,
            "drafting": [each for each in found if each.worksheet.draft and not each.versions],
            "handed_in": [each for each in found if each.versions],
        }
        return render(request, "assignments/settings.html", context)


def _form_context(request: SignedInRequest, form: AssignmentForm) -> dict[str, Any]:
    return {"form": form, "sight": sight_of(form.instance), "is_preview": "preview" in request.POST}


def edit_rubric(request: SignedInRequest, pk: int) -> HttpResponse:
    assignment = taught_assignment(request, pk)
    rows = RubricFormSet(post_data(request), rubric=assignment.rubric)
    if rows.is_valid():
        assignment.rubric = rows.criteria()
        assignment.save(update_fields=["rubric"])
        messages.success(request, "The rubric is saved. No score that you gave has changed.")
        return redirect(assignment)
    return render(request, "assignments/rubric.html", {"assignment": assignment, "rows": rows})


def move_marks(request: SignedInRequest, pk: int) -> HttpResponse:
    assignment = taught_assignment(request, pk)
    if request.method != "POST":
        context = {"assignment": assignment, "moves": moves_in(class_standings(assignment))}
        return render(request, "assignments/move_marks.html", context)
    keys = set(request.POST.getlist("move"))
    made = make_moves(assignment, keys, request.user)
    news = f"{len(made)} mark{pluralize(len(made), ' is,s are')} moved to the new rubric."
    messages.success(request, " ".join([news, *map(_released_change, made)]).strip())
    if len(made) < len(keys):
        messages.warning(request, "Some changed while that page was open, and were not moved.")
        return redirect("move-marks", pk)
    return redirect(assignment)


def _released_change(move: Move) -> str:
    if not move.before.released_at or move.before.total == move.after.total:
        return ""
    old, new = format_points(move.before.total), format_points(move.after.total)
    return f"{move.standing.enrolment.label}’s released mark went from {old} to {new}."


def copy_assignment(request: SignedInRequest, pk: int) -> HttpResponse:
    assignment = taught_assignment(request, pk)
    form = ChooseCourseForm(post_data(request), request.user.courses_taught.all(), "Copy it to")
    if form.is_valid():
        copy = unsaved_copy(assignment, form.cleaned_data["course"])
        copy.save()
        copied = "It is copied, and hidden" if copy.is_hidden else "It is copied"
        messages.success(request, f"{copied}. Check its due time.")
        if copy.tested_values != assignment.tested_values:
            messages.info(request, "The copy uses Table 2. A class’s tests stay with its course.")
        return redirect("edit-assignment", copy.pk)
    lead = "The instructions, settings and rubric are copied. No student’s work is."
    return form_page(request, form, f"Copy “{assignment}”", "Copy it", lead, back=assignment)


def extensions(request: SignedInRequest, pk: int) -> HttpResponse:
    assignment = taught_assignment(request, pk)
    with timezone.override(assignment.course.zone):
        form = ExtensionForm(post_data(request), assignment, request.GET.get("student", ""))
        if form.is_valid():
            form.save()
            enrolment = form.cleaned_data["student"]
            messages.success(request, f"The due time is set for {labelled(enrolment).label}.")
            if standings([assignment], [enrolment])[0].stage is Stage.MISSING:
                messages.warning(request, "They are recorded as missing until they hand in.")
            return redirect("extensions", pk)
        extended = [each for each in class_standings(assignment) if each.has_more_time]
        context = {"assignment": assignment, "form": form, "extended": extended}
        return render(request, "assignments/extensions.html", context)


@require_POST
def preview(request: SignedInRequest, pk: int) -> HttpResponse:
    assignment = taught_assignment(request, pk)
    enrolment, _ = assignment.course.enrolments.get_or_create(student=request.user, is_preview=True)
    if "restart" in request.POST:
        assignment.worksheets.filter(enrolment=enrolment).delete()
    worksheet, _ = assignment.worksheets.get_or_create(enrolment=enrolment)
    if worksheet.is_warm_up != bool(assignment.set_member):
        messages.info(
            request, "This is what you began earlier. Start again to see what is set now."
        )
    return redirect(worksheet)


def delete_assignment(request: SignedInRequest, pk: int) -> HttpResponse:
    assignment = taught_assignment(request, pk)
    losses = work_on(assignment)
    form = ConfirmForm(post_data(request), "delete") if losses else forms.Form(post_data(request))
    if form.is_valid():
        erase_assignment(assignment)
        log_act(request.user, f"deleted assignment {pk}")
        messages.success(request, f"“{assignment}” is deleted.")
        return redirect(assignment.course)
    lead = "No student has any work on it. Its instructions, settings and rubric go with it."
    if losses:
        lead = f"These go with it: {losses}. {FOR_GOOD} To keep them, hide it in its settings."
    return form_page(request, form, f"Delete “{assignment}”", "Delete it", lead, back=assignment)
