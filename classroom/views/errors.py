"""The answers to a request that could not be taken. Those to a form keep what was typed."""

import time
from typing import Any

from django.http import HttpRequest, HttpResponse, HttpResponseServerError
from django.middleware.csrf import get_token
from django.shortcuts import render
from django.template.loader import render_to_string

from classroom.site.lengths import Typed
from classroom.site.ratelimit import Limit
from classroom.views.autosave import is_autosave


def too_often(request: HttpRequest, limit: Limit) -> HttpResponse:
    wait = limit.seconds - int(time.time()) % limit.seconds
    response = render(request, "site/too_often.html", {"minutes": wait // 60 + 1}, status=429)
    response["Retry-After"] = wait
    return response


def busy(request: HttpRequest, seconds: int) -> HttpResponse:
    """For someone past their share of the server. Rendered without the request, to be quick."""
    response = HttpResponse(render_to_string("site/busy.html", form_to_resend(request)), status=429)
    response["Retry-After"] = seconds
    if request.method != "POST":
        response["Refresh"] = seconds
    return response


def too_long_page(request: HttpRequest, too_long: list[Typed]) -> HttpResponse:
    """Each of those fields is shown to be shortened, even one that its own page keeps hidden."""
    context, names = form_to_resend(request), {each.name for each in too_long}
    context["fields"] = [each for each in context.get("fields", ()) if each[0] not in names]
    page = render_to_string("site/too_long.html", context | {"too_long": too_long})
    return HttpResponse(page, status=413)


def form_to_resend(request: HttpRequest) -> dict[str, Any]:
    """For a page that is rendered without the request. A script's own page still has the typing."""
    if request.method != "POST":
        return {}
    if is_autosave(request):
        return {"was_posted": True}
    return _held_form(request) | {"was_posted": True, "csrf_token": get_token(request)}


def not_saved(request: HttpRequest, status: int) -> HttpResponse:
    return render(request, "site/not_saved.html", _held_form(request), status=status)


def csrf_failure(request: HttpRequest, reason: str = "") -> HttpResponse:
    return not_saved(request, status=403)


def server_error(request: HttpRequest) -> HttpResponse:
    """Rendered without the request, whose user and messages are in the database."""
    return HttpResponseServerError(render_to_string("500.html", form_to_resend(request)))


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
