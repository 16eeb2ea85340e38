"""Lets a site close the pages that would give a "try it first" student their answers."""

from collections.abc import Callable
from functools import wraps
from typing import Any

from django.conf import settings
from django.http import HttpRequest, HttpResponse
from django.shortcuts import render


def is_calculator_open(request: HttpRequest) -> bool:
    return bool(settings.OPEN_CALCULATOR or getattr(request.user, "is_teacher", False))


def closed_page(request: HttpRequest) -> HttpResponse:
    return render(request, "site/closed.html", status=403)


def calculator_page(view: Callable[..., HttpResponse]) -> Callable[..., HttpResponse]:
    @wraps(view)
    def guarded(request: HttpRequest, **arguments: Any) -> HttpResponse:
        return view(request, **arguments) if is_calculator_open(request) else closed_page(request)

    return guarded
