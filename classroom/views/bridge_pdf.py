"""The PDF of a whole bridge, for a class's page and for the visitors'."""

from collections.abc import Mapping

from django.http import HttpRequest, HttpResponse
from django.shortcuts import render

from calculations.bridge.bridge import WorkedBridge
from calculations.bridge.parts import BridgePart
from classroom.pdf.bridge import bridge_pdf_content
from classroom.pdf.content import file_stem
from classroom.pdf.render import is_installed, typeset
from classroom.pictures.workers import PDF_POOL, BusyError, TooSlowError
from classroom.views.base import file_response
from classroom.views.pdf_refusal import pdf_refusal


def bridge_pdf_response(
    request: HttpRequest,
    worked: WorkedBridge,
    title: str,
    subtitle: str = "",
    credits: Mapping[BridgePart, str] | None = None,
    back: str = "/",
) -> HttpResponse:
    """If it cannot be made, a page says why, and leads `back` to the bridge."""
    context = {"back": back, "instead": "the bridge’s page"}
    if not is_installed():
        return render(request, "pdf/unavailable.html", context)
    content = bridge_pdf_content(worked, title, subtitle, credits, is_short="short" in request.GET)
    try:
        pdf = PDF_POOL.run(typeset, content)
    except (BusyError, TooSlowError) as error:
        return pdf_refusal(request, error, context)
    name = f"{file_stem(title) or 'Bridge'}.pdf"
    return file_response(pdf.content, name, "application/pdf", inline=True)
