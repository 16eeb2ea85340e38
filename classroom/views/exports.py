"""Marks as a file for a gradebook."""

from django.http import HttpResponse
from django.shortcuts import render
from django.utils.text import slugify

from classroom.courses.models import Assignment
from classroom.forms.exports import ExportForm
from classroom.gradebook.files import Table, to_csv, to_xlsx
from classroom.gradebook.formats import FORMATS, column_name
from classroom.site.logs import log_act
from classroom.views.access import taught_assignment
from classroom.views.base import SignedInRequest, file_response, post_data
from classroom.workflow.standing import class_standings

XLSX = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"


def export_marks(request: SignedInRequest, pk: int) -> HttpResponse:
    assignment = taught_assignment(request, pk)
    standings = class_standings(assignment)
    form = ExportForm(post_data(request), initial={"item": assignment.title})
    export = None
    if form.is_valid():
        key, unreleased = form.cleaned_data["format"], form.cleaned_data["unreleased"]
        item = column_name(form.cleaned_data["item"], assignment.title)
        export = FORMATS[key].export(standings, item, unreleased, form.cleaned_data["out_of"])
        # The page asks for one warning. A program that posts without it gets its file.
        if (export.marks and not export.caution) or not request.POST.get("warn"):
            log_act(request.user, f"exported the marks of assignment {pk}")
            return _download(assignment, key, export.table)
    context = {
        "assignment": assignment,
        "form": form,
        "withheld": export,
        "unmarked": sum(each.needs_marking for each in standings),
        "on_old_rubric": any(each.marks_on_old_rubric for each in standings),
        "recorded": sum(bool(each.record) for each in standings),
        "students": len(standings),
        "released": sum(each.mark is not None for each in standings),
        "unreleased": sum(each.unreleased_mark is not None for each in standings),
        "formats": [
            (key, each, each.export(standings), each.export(standings, unreleased=True).marks)
            for key, each in FORMATS.items()
        ],
    }
    return render(request, "exports/export.html", context)


def _download(assignment: Assignment, key: str, table: Table) -> HttpResponse:
    ending = f"marks.{key}" if key in ("csv", "xlsx") else f"{key}.csv"
    words = (slugify(assignment.course.name)[:40], slugify(assignment.title)[:60], ending)
    name = "-".join(filter(None, words))
    if key == "xlsx":
        return file_response(to_xlsx(table), name, XLSX)
    # Excel garbles accents without a byte-order mark. An importer may take it for a letter.
    content = to_csv(table).encode("utf-8-sig" if key == "csv" else "utf-8")
    return file_response(content, name, "text/csv; charset=utf-8")
