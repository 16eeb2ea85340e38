"""Importing a class list: give it, check and correct it, confirm."""

from django.contrib import messages
from django.core.paginator import Paginator
from django.http import HttpResponse, QueryDict
from django.shortcuts import redirect, render

from classroom.courses.models import Course
from classroom.forms.rosters import ColumnsForm, ListForm, PartForm, read_rows, shown_row
from classroom.lms.models import CourseLink
from classroom.rosters.enrolling import carry_out, importing
from classroom.rosters.import_state import ImportState, newest_in, pack, unpack
from classroom.rosters.limits import ROWS_A_PAGE
from classroom.rosters.listing import offer_in_words
from classroom.rosters.preview import Group, Preview, read
from classroom.site.refusal import RefusalError
from classroom.views.access import taught_course
from classroom.views.base import SignedInRequest, post_data

SAMPLE_ROWS = 4


def import_roster(request: SignedInRequest, pk: int) -> HttpResponse:
    course, data = taught_course(request, pk), request.POST
    if "progress" not in data:
        form = ListForm(course, post_data(request), request.FILES or None)
        if form.is_valid():
            return show_preview(request, Preview(course, form.state))
        return _ask_for_list(request, form)
    try:
        state = unpack(course, data["progress"])
    except RefusalError as refusal:
        messages.error(request, str(refusal))
        return _ask_for_list(request, ListForm(course))
    columns = ColumnsForm(state, data if "first_name" in data else None)
    is_read_anew = _record(data, state, columns)
    if data.get("step") == "confirm":
        if not is_read_anew:
            return _confirm(request, course, state)
        messages.warning(request, "Nothing is imported yet. Check the list as it now reads.")
    preview = Preview(course, state, all_same="all_same" in data and not is_read_anew)
    return show_preview(request, preview, columns if is_read_anew and columns.errors else None)


def _ask_for_list(request: SignedInRequest, form: ListForm) -> HttpResponse:
    context = {"course": form.course, "form": form, "lms_link": CourseLink.of(form.course)}
    return render(request, "rosters/list.html", context)


def _record(data: QueryDict, state: ImportState, columns: ColumnsForm) -> bool:
    """Put all that the page says into the state. True if that changes how the list is read."""
    listing, _ = read(state)
    choices = state.choices
    read_rows(data, listing.rows, choices)
    if (page := data.get("page", "")).isdecimal():
        state.page = int(page[:6])
    if data.get("step") == "swap":
        choices.swap_all()
    part = PartForm(state, listing.classes, data)
    is_valid = columns.is_valid()
    if part.chosen("sheet") not in ("", str(state.sheet)):
        state.choose_sheet(int(part.chosen("sheet")))
        columns.errors.clear()  # They are about the other sheet.
        return True
    is_other_class = part.chosen("class") not in ("", choices.class_name)
    if is_other_class:
        choices.class_name, state.page = part.chosen("class"), 1
    if columns.is_bound and (columns.has_changed() or not is_valid):
        if is_valid:
            columns.save()
        return True
    if (name := data.get("offer", "")) in listing.offers:
        choices.columns[name] = listing.offers[name]
    return is_other_class


def _confirm(request: SignedInRequest, course: Course, state: ImportState) -> HttpResponse:
    all_same, summary = "all_same" in request.POST, ""
    reading = read(state)  # Before the transaction, which on SQLite holds up every save.
    try:
        # Planned afresh: a student may have joined since the preview was drawn.
        with importing(course):
            preview = Preview(course, state, reading, all_same=all_same)
            if not (obstacle := preview.obstacle()):
                summary = carry_out(course, preview.plan, request.user)
    except RefusalError as refusal:
        messages.error(request, str(refusal))
        return show_preview(request, Preview(course, state, all_same=all_same))
    if obstacle:
        messages.error(request, f"Nothing is imported yet. {obstacle}")
        state.page = (preview.first_blocking or 0) // ROWS_A_PAGE + 1
        return show_preview(request, preview)
    messages.success(request, f"The class list is imported. {summary}")
    if withheld := list(preview.plan.withheld.values()):
        messages.warning(request, " ".join(withheld[:5]) + " And others." * (len(withheld) > 5))
    needs_cards = preview.plan.added and not state.platform
    return redirect("sign-in-cards", course.pk) if needs_cards else redirect(course)


def show_preview(
    request: SignedInRequest, preview: Preview, columns: ColumnsForm | None = None
) -> HttpResponse:
    course, state, listing = preview.course, preview.state, preview.listing
    page = Paginator(preview.rows, ROWS_A_PAGE).get_page(state.page)
    state.page = page.number
    state.newest = newest_in(course)
    to_check = sum(each.group == Group.TO_CHECK for each in preview.rows)
    step = request.POST.get("step")
    context = {
        "course": course,
        "state": state,
        "preview": preview,
        "progress": pack(course, state),
        "part": PartForm(state, listing.classes),
        "columns": columns or ColumnsForm(state),
        "shows_columns": columns or preview.cause or step == "pick",
        "sample": state.table.body[:SAMPLE_ROWS],
        "offers": {
            name: offer_in_words(state.table, name, at) for name, at in listing.offers.items()
        },
        "page": page,
        "page_numbers": page.paginator.get_elided_page_range(page.number),
        "rows": [shown_row(each, preview, is_refused=step == "confirm") for each in page],
        "to_check": to_check,
        "to_check_later": max(to_check - page.end_index(), 0),
        "swapped_row": request.POST.get("swap"),
    }
    return render(request, "rosters/preview.html", context)
