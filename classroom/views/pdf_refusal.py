"""The page that stands in for a PDF that could not be made."""

from collections.abc import Mapping

from django.http import HttpRequest, HttpResponse
from django.shortcuts import render

from classroom.pictures.workers import BusyError, TooSlowError


def pdf_refusal(
    request: HttpRequest, error: BusyError | TooSlowError, context: Mapping[str, str]
) -> HttpResponse:
    if isinstance(error, TooSlowError):
        return render(request, "pdf/too_slow.html", context, status=422)
    response = render(request, "pdf/busy.html", context, status=429)
    response["Retry-After"] = response["Refresh"] = "3"
    return response
