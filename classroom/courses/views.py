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
from classroom.courses.models import Assignment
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


def show_course(request: SignedInRequest, pk: int) -> HttpResponse:
    course = taught_course(request, pk)
    context = {
        "course": course,
        "assignments": course.assignments.all(),
        "enrolments": course.class_list(),
        "removable": course.teachers_after(request.user),
    }
    return render(request, "courses/course.html", context)


def edit_course(request: SignedInRequest, pk: int) -> HttpResponse:
    course = taught_course(request, pk)
    form = CourseForm(submitted(request), instance=course)
    if form.is_valid():
        return redirect(form.save())
    return form_page(request, form, "Course settings", "Save", back=course.get_absolute_url())


def create_assignment(request: SignedInRequest, pk: int) -> HttpResponse:
    assignment = new_assignment(taught_course(request, pk))
    return _assignment_form(request, assignment, "New assignment", "Set the assignment")


def edit_assignment(request: SignedInRequest, pk: int) -> HttpResponse:
    return _assignment_form(request, taught_assignment(request, pk), "Assignment settings", "Save")


def _assignment_form(
    request: SignedInRequest, assignment: Assignment, title: str, button: str
) -> HttpResponse:
    course = assignment.course
    with timezone.override(course.zone):
        form = AssignmentForm(submitted(request), assignment)
        if form.is_valid():
            return redirect(form.save())
        back = (assignment if assignment.pk else course).get_absolute_url()
        context = {"form": form, "title": title, "button": button, "course": course, "back": back}
        return render(request, "courses/assignment_form.html", context)


def edit_rubric(request: SignedInRequest, pk: int) -> HttpResponse:
    assignment = taught_assignment(request, pk)
    rows = RubricForm(submitted(request), initial=assignment.rubric)
    if rows.is_valid():
        assignment.rubric = rows.criteria()  # type: ignore[attr-defined]
        assignment.save(update_fields=["rubric"])
        messages.success(request, "The rubric is saved. Marks already begun keep the one they had.")
        return redirect(assignment)
    return render(request, "courses/rubric.html", {"assignment": assignment, "rows": rows})


def copy_assignment(request: SignedInRequest, pk: int) -> HttpResponse:
    assignment = taught_assignment(request, pk)
    form = CopyForm(submitted(request), request.user)
    if form.is_valid():
        course = form.cleaned_data["course"]
        assignment.pk, assignment.course, assignment.created_at = None, course, timezone.now()
        assignment.due_at = due_in_two_days(course)
        assignment.save(force_insert=True)
        messages.success(request, "It is copied. Check its due time.")
        return redirect("edit-assignment", assignment.pk)
    lead = "The instructions, settings and rubric are copied. No student’s work is."
    back = assignment.get_absolute_url()
    return form_page(request, form, f"Copy “{assignment}”", "Copy it", lead=lead, back=back)
