"""The answers to a form that could not be taken: they say so, and keep what was typed."""

from typing import Any

from django.http import HttpRequest, HttpResponse, HttpResponseServerError
from django.middleware.csrf import get_token
from django.shortcuts import render
from django.template.loader import render_to_string


def not_saved(request: HttpRequest, status: int) -> HttpResponse:
    return render(request, "site/not_saved.html", _held_form(request), status=status)


def csrf_failure(request: HttpRequest, reason: str = "") -> HttpResponse:
    return not_saved(request, status=403)


def server_error(request: HttpRequest) -> HttpResponse:
    """Rendered without the request, whose user and messages are in the database."""
    context = {}
    if request.method == "POST":
        context = _held_form(request) | {"was_posted": True, "csrf_token": get_token(request)}
    return HttpResponseServerError(render_to_string("500.html", context))


def _held_form(request: HttpRequest) -> dict[str, Any]:
    # Offering to resend a form that another site made would finish that site's forgery.
    is_ours = request.headers.get("Origin") == f"{request.scheme}://{request.get_host()}"
    has_secret = any("password" in name for name in request.POST)
    fields = [
        (name, value)
        for name, values in request.POST.lists()
        for value in values
        if name != "csrfmiddlewaretoken"
    ]
    return {"can_resend": is_ours and not has_secret and not request.FILES, "fields": fields}
