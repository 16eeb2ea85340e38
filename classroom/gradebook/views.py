from django import forms
from django.http import HttpResponse
from django.shortcuts import render
from django.utils.http import content_disposition_header
from django.utils.text import slugify

from classroom.accounts.request import SignedInRequest
from classroom.courses.access import taught_assignment
from classroom.courses.models import Assignment
from classroom.gradebook.entries import entries_of
from classroom.gradebook.files import Table, to_csv, to_xlsx
from classroom.gradebook.formats import FORMATS
from classroom.site.forms import submitted

XLSX = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"


class ExportForm(forms.Form):
    item = forms.CharField(
        label="Name of the gradebook’s column",
        max_length=200,
        required=False,
        help_text="Spell it as your gradebook does. Marks are out of 100.",
    )
    unreleased = forms.BooleanField(label="Include marks that are not released", required=False)
    format = forms.ChoiceField(choices=[(key, key) for key in FORMATS])


def export_marks(request: SignedInRequest, pk: int) -> HttpResponse:
    assignment = taught_assignment(request, pk)
    form = ExportForm(submitted(request), initial={"item": assignment.title})
    is_warned = False
    if form.is_valid():
        chosen = form.cleaned_data
        entries = entries_of(assignment, unreleased=chosen["unreleased"])
        item = " ".join(chosen["item"].split()) or assignment.title
        export = FORMATS[chosen["format"]].export(entries, item)
        # The page asks for one warning. A program that posts without it gets its file.
        if export.marks or not request.POST.get("warn"):
            return _download(assignment, chosen["format"], export.table)
        is_warned = True
    released, finished = entries_of(assignment), entries_of(assignment, unreleased=True)
    context = {
        "assignment": assignment,
        "form": form,
        "is_warned": is_warned,
        "unmarked": sum(entry.standing.needs_marking for entry in released),
        "on_old_rubric": any(entry.standing.marks_on_old_rubric for entry in released),
        "recorded": sum(bool(entry.standing.record) for entry in released),
        "students": len(released),
        "released": sum(entry.mark is not None for entry in released),
        "unreleased": sum(bool(mark and not mark.released_at) for _, mark in finished),
        "formats": [
            (key, each, each.export(released, ""), each.export(finished, "").marks)
            for key, each in FORMATS.items()
        ],
    }
    return render(request, "gradebook/export.html", context)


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
