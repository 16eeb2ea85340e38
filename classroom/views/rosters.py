"""Importing a class list: give it, see what would happen, confirm."""

from dataclasses import replace

from django.contrib import messages
from django.http import HttpResponse
from django.shortcuts import redirect, render

from classroom.courses.models import Course
from classroom.forms.rosters import ColumnsForm, ListForm, NamesakesForm, column_labels
from classroom.rosters.columns import has_names
from classroom.rosters.enrolling import carry_out, importing
from classroom.rosters.import_state import ImportState, pack, unpack
from classroom.rosters.listing import list_students
from classroom.rosters.matching import make_plan
from classroom.site.logs import log_act
from classroom.site.refusal import RefusalError
from classroom.views.access import taught_course
from classroom.views.base import SignedInRequest, post_data

SAMPLE_ROWS = 4


def import_roster(request: SignedInRequest, pk: int) -> HttpResponse:
    course = taught_course(request, pk)
    if "progress" not in request.POST:
        return _read_list(request, course)
    try:
        state = unpack(course, request.POST["progress"])
    except RefusalError as refusal:
        messages.error(request, str(refusal))
        return _ask_for_list(request, ListForm(course))
    step = request.POST.get("step")
    form = ColumnsForm(state, request.POST if step == "columns" else None)
    try:
        if form.is_valid():
            return _preview(request, course, form.chosen())
        if step == "confirm" and has_names(state.columns):
            return _confirm(request, course, state)
    except RefusalError as refusal:
        return _ask_for_columns(request, course, form, str(refusal))
    return _ask_for_columns(request, course, form)


def _ask_for_list(request: SignedInRequest, form: ListForm) -> HttpResponse:
    return render(request, "rosters/list.html", {"course": form.course, "form": form})


def _read_list(request: SignedInRequest, course: Course) -> HttpResponse:
    form = ListForm(course, post_data(request), request.FILES or None)
    if not form.is_valid():
        return _ask_for_list(request, form)
    if doubt := form.state.table.layout().doubt:
        return _ask_for_columns(request, course, ColumnsForm(form.state), doubt)
    try:
        return _preview(request, course, form.state)
    except RefusalError as refusal:
        if not request.FILES:  # Pasted text is quickest to mend where it is.
            form.add_error("pasted", str(refusal))
            return _ask_for_list(request, form)
        return _ask_for_columns(request, course, ColumnsForm(form.state), str(refusal))


def _ask_for_columns(
    request: SignedInRequest, course: Course, form: ColumnsForm, cause: str = ""
) -> HttpResponse:
    context = {
        "course": course,
        "form": form,
        "cause": cause,
        "labels": column_labels(form.state),
        "sample": form.state.table.rows[:SAMPLE_ROWS],
        "progress": pack(course, form.state),
        "left_out": _left_out(request),
    }
    return render(request, "rosters/columns.html", context)


def _preview(
    request: SignedInRequest, course: Course, state: ImportState, *, keep_answers: bool = False
) -> HttpResponse:
    plan = make_plan(course, list_students(state.table, state.columns))
    ticked = _left_out(request)
    if request.POST.get("step") != "confirm":
        ticked |= plan.likely_teachers
    left_out = {each.row for each in plan.added} & ticked
    data = request.POST if keep_answers else None
    context = {
        "course": course,
        "plan": plan,
        "skipped": sorted(plan.skipped, key=lambda each: each.row),
        "notes": state.table.notes,
        "form": NamesakesForm(plan.questions, state.answers, data),
        "left_out": left_out,
        "to_add": len(plan.added) - len(left_out),
        "to_skip": len(plan.skipped) + len(left_out),
        "progress": pack(course, state),
    }
    return render(request, "rosters/preview.html", context)


def _confirm(request: SignedInRequest, course: Course, state: ImportState) -> HttpResponse:
    listing = list_students(state.table, state.columns)
    summary = ""
    try:
        # Planned afresh: a student may have joined since the preview was drawn.
        with importing(course, listing) as plan:
            form = NamesakesForm(plan.questions, state.answers, request.POST)
            if form.is_valid() and not form.later:
                plan.settle(form.answers())
                plan.leave_out(_left_out(request), "Left out")
                summary = carry_out(course, plan)
    except RefusalError as refusal:
        messages.error(request, str(refusal))
        return _preview(request, course, replace(state, answers={}), keep_answers=True)
    if summary:
        messages.success(request, f"The class list is imported. {summary}")
        log_act(request.user, f"imported a class list into course {course.pk}")
        return redirect("sign-in-cards", course.pk) if plan.added else redirect(course)
    if form.is_valid():
        return _preview(request, course, replace(state, answers=form.given()))
    messages.error(request, "Nothing is imported yet: some names below still need an answer.")
    return _preview(request, course, state, keep_answers=True)


def _left_out(request: SignedInRequest) -> set[int]:
    rows = request.POST.getlist("leave_out")
    return {int(row) for row in rows if row.isdecimal() and len(row) < 9}
