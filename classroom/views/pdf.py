"""The PDF of one hand-in, and those of a class."""

from contextlib import suppress
from uuid import UUID

from django.contrib import messages
from django.http import FileResponse, Http404, HttpResponse
from django.http.response import HttpResponseBase
from django.shortcuts import redirect, render
from django.views.decorators.http import require_GET, require_http_methods

from classroom.courses.names import labelled
from classroom.pdf import runs
from classroom.pdf.content import file_stem, pdf_content
from classroom.pdf.models import PrintRun
from classroom.pdf.render import is_installed, typeset
from classroom.pictures.workers import PDF_POOL, BusyError, TooSlowError
from classroom.views.access import own_hand_in, taught_assignment, taught_hand_in
from classroom.views.base import SignedInRequest, file_response
from classroom.views.pdf_refusal import pdf_refusal
from classroom.workflow.standing import class_standings, standing_of

_BINDINGS = {"pdf": runs.as_one_pdf, "zip": runs.as_zip}


@require_GET
def hand_in_pdf(request: SignedInRequest, pk: UUID) -> HttpResponse:
    try:
        version, for_teacher = own_hand_in(request, pk), False
    except Http404:
        version, for_teacher = taught_hand_in(request, pk), True
    worksheet = version.worksheet
    back = (worksheet.assignment if for_teacher else version).get_absolute_url()
    if not is_installed():
        return render(request, "pdf/unavailable.html", {"back": back})
    PrintRun.objects.expired().delete()
    if for_teacher:
        labelled(worksheet.enrolment)
    content = pdf_content(
        standing_of(worksheet), version, for_teacher=for_teacher, is_short="short" in request.GET
    )
    try:
        pdf = PDF_POOL.run(typeset, content)
    except (BusyError, TooSlowError) as error:
        return pdf_refusal(request, error, {"back": back})
    if pdf.unprintable and "anyway" not in request.GET:
        context = {"back": back, "unprintable": [(worksheet.enrolment, pdf.unprintable)]}
        return render(request, "pdf/unprintable.html", context)
    name = f"{file_stem(worksheet.enrolment.label, '-', worksheet.assignment)}.pdf"
    return file_response(pdf.content, name, "application/pdf", inline=True)


@require_http_methods(["GET", "POST"])
def class_pdf(request: SignedInRequest, pk: int) -> HttpResponseBase:
    assignment = taught_assignment(request, pk)
    if not is_installed():
        return render(request, "pdf/unavailable.html", {"back": assignment.get_absolute_url()})
    PrintRun.objects.expired().delete()
    own_runs = PrintRun.objects.of(assignment, request.user)
    run = own_runs.first()
    if run and "continue" in request.GET:
        with suppress(BusyError, TooSlowError):  # The page asks again.
            runs.advance(run)
        if not (so_far := runs.progress_of(run)).is_done:
            return render(request, "pdf/class.html", {"assignment": assignment, "progress": so_far})
    standings = class_standings(assignment)
    if run:
        runs.refresh(run, standings)
    if request.method == "GET":
        context = {
            "assignment": assignment,
            "run": run,
            "handed_in": sum(each.latest is not None for each in standings),
            "released": sum(each.mark is not None for each in standings),
            "enrolled": len(standings),
            "progress": run and runs.progress_of(run),
            "unprintable": run and runs.unprintable_in(run),
            "max_in_one_pdf": runs.MAX_IN_ONE_PDF,
            "max_megabytes": runs.MAX_MEGABYTES_IN_ONE_PDF,
            "kept_minutes": runs.KEPT_MINUTES,
        }
        return render(request, "pdf/class.html", context)
    if "download" in request.POST:
        return _download(request, run)
    if "discard" in request.POST:
        own_runs.delete()
    elif any(each.latest for each in standings):
        runs.start(assignment, request.user, is_short=request.POST.get("length") == "short")
    return redirect(request.path)


def _download(request: SignedInRequest, run: PrintRun | None) -> HttpResponseBase:
    kind = request.POST["download"]
    if run is None:
        messages.warning(request, "Those PDFs were downloaded or have expired. Make them again.")
    elif kind in runs.progress_of(run).downloads:
        try:
            file = _BINDINGS[kind](run)
        except BusyError:
            messages.warning(request, "Other PDFs are being made. Try again in a moment.")
        except TooSlowError:
            messages.warning(request, "One PDF took too long to make. Download the ZIP instead.")
        else:
            run.delete()
            name = file_stem(run.assignment.course, "-", run.assignment)
            return FileResponse(
                file,
                as_attachment=True,
                filename=f"{name}.{kind}",
                content_type=f"application/{kind}",
            )
    return redirect(request.path)
