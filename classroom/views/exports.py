"""Marks as a file for a gradebook."""

from django.http import HttpResponse
from django.shortcuts import render
from django.utils.http import content_disposition_header
from django.utils.text import slugify

from classroom.courses.models import Assignment
from classroom.forms.exports import ExportForm
from classroom.gradebook.files import Table, to_csv, to_xlsx
from classroom.gradebook.formats import FORMATS
from classroom.gradebook.marks import marks_to_export
from classroom.site.logs import log_act
from classroom.views.access import taught_assignment
from classroom.views.base import SignedInRequest, post_data

XLSX = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"


def export_marks(request: SignedInRequest, pk: int) -> HttpResponse:
    assignment = taught_assignment(request, pk)
    form = ExportForm(post_data(request), initial={"item": assignment.title})
    is_warned = False
    if form.is_valid():
        chosen = form.cleaned_data
        students = marks_to_export(assignment, unreleased=chosen["unreleased"])
        item = " ".join(chosen["item"].split()) or assignment.title
        export = FORMATS[chosen["format"]].export(students, item)
        # The page asks for one warning. A program that posts without it gets its file.
        if export.marks or not request.POST.get("warn"):
            log_act(request.user, f"exported the marks of assignment {pk}")
            return _download(assignment, chosen["format"], export.table)
        is_warned = True
    released, finished = marks_to_export(assignment), marks_to_export(assignment, unreleased=True)
    context = {
        "assignment": assignment,
        "form": form,
        "is_warned": is_warned,
        "unmarked": sum(student.standing.needs_marking for student in released),
        "on_old_rubric": any(student.standing.marks_on_old_rubric for student in released),
        "recorded": sum(bool(student.standing.record) for student in released),
        "students": len(released),
        "released": sum(student.mark is not None for student in released),
        "unreleased": sum(bool(mark and not mark.released_at) for _, mark in finished),
        "formats": [
            (key, each, each.export(released, ""), each.export(finished, "").marks)
            for key, each in FORMATS.items()
        ],
    }
    return render(request, "exports/export.html", context)


def _download(assignment: Assignment, key: str, table: Table) -> HttpResponse:
    if key == "xlsx":
        response = HttpResponse(to_xlsx(table), content_type=XLSX)
    else:
        # Excel garbles accents without a byte-order mark. An importer may take it for a letter.
        content = to_csv(table).encode("utf-8-sig" if key == "csv" else "utf-8")
        response = HttpResponse(content, content_type="text/csv; charset=utf-8")
    ending = f"marks.{key}" if key in ("csv", "xlsx") else f"{key}.csv"
    words = (slugify(assignment.course.name)[:40], slugify(assignment.title)[:60], ending)
    name = "-".join(filter(None, words))
    response["Content-Disposition"] = str(content_disposition_header(True, name))
    return response
