"""The teacher's pages for a course and its assignments."""

from django.contrib import messages
from django.db import transaction
from django.http import Http404, HttpResponse
from django.shortcuts import redirect, render
from django.urls import reverse
from django.utils import timezone

from classroom.accounts.request import SignedInRequest
from classroom.courses.access import taught_assignment, taught_course
from classroom.courses.forms import (
    AssignmentForm,
    CopyForm,
    CourseForm,
    RubricForm,
    due_in_two_days,
    new_assignment,
)
from classroom.site.forms import form_page, submitted


def create_course(request: SignedInRequest) -> HttpResponse:
    if not request.user.is_teacher:
        raise Http404
    form = CourseForm(submitted(request))
    if form.is_valid():
        with transaction.atomic():
            course = form.save()
            course.teachers.add(request.user)
        return redirect(course)
    return form_page(request, form, "New course", "Make the course", back=reverse("home"))


def edit_course(request: SignedInRequest, pk: int) -> HttpResponse:
    course = taught_course(request, pk)
    form = CourseForm(submitted(request), instance=course)
    if form.is_valid():
        return redirect(form.save())
    return form_page(request, form, "Course settings", "Save", back=course.get_absolute_url())


def create_assignment(request: SignedInRequest, pk: int) -> HttpResponse:
    course = taught_course(request, pk)
    with timezone.override(course.zone):
        form = AssignmentForm(submitted(request), new_assignment(course))
        if form.is_valid():
            return redirect(form.save())
        context = {
            "form": form,
            "title": "New assignment",
            "button": "Set the assignment",
            "course": course,
            "back": course.get_absolute_url(),
        }
        return render(request, "courses/assignment_form.html", context)


def edit_rubric(request: SignedInRequest, pk: int) -> HttpResponse:
    assignment = taught_assignment(request, pk)
    rows = RubricForm(submitted(request), rubric=assignment.rubric)  # type: ignore[call-arg]
    if rows.is_valid():
        assignment.rubric = rows.criteria()  # type: ignore[attr-defined]
        assignment.save(update_fields=["rubric"])
        messages.success(request, "The rubric is saved. No score that you gave has changed.")
        return redirect(assignment)
    return render(request, "courses/rubric.html", {"assignment": assignment, "rows": rows})


def copy_assignment(request: SignedInRequest, pk: int) -> HttpResponse:
    assignment = taught_assignment(request, pk)
    form = CopyForm(submitted(request), request.user)
    if form.is_valid():
        course = form.cleaned_data["course"]
        assignment.pk, assignment.course, assignment.created_at = None, course, timezone.now()
        assignment.due_at = due_in_two_days(course)
        assignment.is_hidden, assignment.opens_at = not assignment.is_visible, None
        assignment.save(force_insert=True)
        copied = "It is copied, and hidden" if assignment.is_hidden else "It is copied"
        messages.success(request, f"{copied}. Check its due time.")
        return redirect("edit-assignment", assignment.pk)
    lead = "The instructions, settings and rubric are copied. No student’s work is."
    back = assignment.get_absolute_url()
    return form_page(request, form, f"Copy “{assignment}”", "Copy it", lead=lead, back=back)
