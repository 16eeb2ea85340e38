"""Guards the pages that calculate for anyone: a site can close them, and limits their rate."""

from collections.abc import Callable
from functools import wraps
from typing import Any

from django.conf import settings
from django.contrib.auth.decorators import login_not_required
from django.http import HttpRequest, HttpResponse
from django.shortcuts import render

from classroom.site.ratelimit import CALCULATIONS
from classroom.views.errors import too_often


def is_calculator_open(request: HttpRequest) -> bool:
    return bool(settings.OPEN_CALCULATOR or getattr(request.user, "is_teacher", False))


def calculator_refusal(request: HttpRequest) -> HttpResponse | None:
    if not is_calculator_open(request):
        return render(request, "site/closed.html", status=403)
    return None if CALCULATIONS.admits(request) else too_often(request, CALCULATIONS)


def calculator_page(view: Callable[..., HttpResponse]) -> Callable[..., HttpResponse]:
    @login_not_required
    @wraps(view)
    def guarded(request: HttpRequest, **arguments: Any) -> HttpResponse:
        return calculator_refusal(request) or view(request, **arguments)

    return guarded
