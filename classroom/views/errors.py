"""The answers to a request that could not be taken. Those to a form keep what was typed."""

import time
from typing import Any

from django.http import HttpRequest, HttpResponse, HttpResponseServerError
from django.middleware.csrf import get_token
from django.shortcuts import render
from django.template.loader import render_to_string

from classroom.site.ratelimit import Limit


def too_often(request: HttpRequest, limit: Limit) -> HttpResponse:
    wait = limit.seconds - int(time.time()) % limit.seconds
    response = render(request, "site/too_often.html", {"minutes": wait // 60 + 1}, status=429)
    response["Retry-After"] = wait
    return response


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
