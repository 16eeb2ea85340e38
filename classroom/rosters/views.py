"""Importing a class list: give it, see what would happen, confirm."""

from dataclasses import replace

from django.contrib import messages
from django.http import HttpResponse
from django.shortcuts import redirect, render

from classroom.accounts.request import SignedInRequest
from classroom.courses.access import taught_course
from classroom.courses.models import Course
from classroom.rosters.carrying import Progress, pack, unpack
from classroom.rosters.columns import has_names
from classroom.rosters.enrolling import carry_out, importing
from classroom.rosters.forms import ColumnsForm, ListForm, NamesakesForm, column_labels
from classroom.rosters.listing import list_students
from classroom.rosters.matching import make_plan
from classroom.site.refusal import RefusalError

SAMPLE_ROWS = 4


def import_roster(request: SignedInRequest, pk: int) -> HttpResponse:
    course = taught_course(request, pk)
    if request.method != "POST":
        return _ask_for_list(request, ListForm(course))
    if "progress" not in request.POST:
        return _read_list(request, course)
    try:
        progress = unpack(course, request.POST["progress"])
    except RefusalError as refusal:
        messages.error(request, str(refusal))
        return _ask_for_list(request, ListForm(course))
    step = request.POST.get("step")
    try:
        if step == "columns":
            form = ColumnsForm(progress, request.POST)
            if form.is_valid():
                return _preview(request, course, form.chosen())
            return _ask_for_columns(request, course, form)
        if step == "confirm" and has_names(progress.columns):
            return _confirm(request, course, progress)
    except RefusalError as refusal:
        form = ColumnsForm(progress, request.POST if step == "columns" else None)
        return _ask_for_columns(request, course, form, str(refusal))
    return _ask_for_columns(request, course, ColumnsForm(progress))


def _ask_for_list(request: SignedInRequest, form: ListForm) -> HttpResponse:
    return render(request, "rosters/list.html", {"course": form.course, "form": form})


def _read_list(request: SignedInRequest, course: Course) -> HttpResponse:
    form = ListForm(course, request.POST, request.FILES)
    if not form.is_valid():
        return _ask_for_list(request, form)
    if doubt := form.progress.table.layout().doubt:
        return _ask_for_columns(request, course, ColumnsForm(form.progress), doubt)
    try:
        return _preview(request, course, form.progress)
    except RefusalError as refusal:
        if not request.FILES:  # Pasted text is quickest to mend where it is.
            form.add_error("pasted", str(refusal))
            return _ask_for_list(request, form)
        return _ask_for_columns(request, course, ColumnsForm(form.progress), str(refusal))


def _ask_for_columns(
    request: SignedInRequest, course: Course, form: ColumnsForm, cause: str = ""
) -> HttpResponse:
    context = {
        "course": course,
        "form": form,
        "cause": cause,
        "labels": column_labels(form.progress),
        "sample": form.progress.table.rows[:SAMPLE_ROWS],
        "progress": pack(course, form.progress),
    }
    return render(request, "rosters/columns.html", context)


def _preview(
    request: SignedInRequest,
    course: Course,
    progress: Progress,
    *,
    keep_answers: bool = False,
) -> HttpResponse:
    plan = make_plan(course, list_students(progress.table, progress.columns))
    is_confirming = request.POST.get("step") == "confirm"
    data = request.POST if keep_answers else None
    context = {
        "course": course,
        "plan": plan,
        "skipped": sorted(plan.skipped, key=lambda each: each.row),
        "notes": progress.table.notes,
        "form": NamesakesForm(plan.questions, progress.answers, data),
        "left_out": _left_out(request) if is_confirming else plan.likely_teachers,
        "progress": pack(course, progress),
    }
    return render(request, "rosters/preview.html", context)


def _confirm(request: SignedInRequest, course: Course, progress: Progress) -> HttpResponse:
    listing = list_students(progress.table, progress.columns)
    summary = ""
    try:
        # Planned afresh: a student may have joined since the preview was drawn.
        with importing(course, listing) as plan:
            form = NamesakesForm(plan.questions, progress.answers, request.POST)
            if form.is_valid() and not form.later:
                plan.settle(form.answers())
                plan.leave_out(_left_out(request), "Left out")
                summary = carry_out(course, plan)
    except RefusalError as refusal:
        messages.error(request, str(refusal))
        return _preview(request, course, replace(progress, answers={}), keep_answers=True)
    if summary:
        messages.success(request, f"The class list is imported. {summary}")
        return redirect("slips", course.pk) if plan.added else redirect(course)
    if form.is_valid():
        return _preview(request, course, replace(progress, answers=form.given()))
    messages.error(request, "Nothing is imported yet: some names below still need an answer.")
    return _preview(request, course, progress, keep_answers=True)


def _left_out(request: SignedInRequest) -> set[int]:
    return {
        int(row) for row in request.POST.getlist("leave_out") if row.isdecimal() and len(row) < 9
    }
