"""The answer to a form whose sign-in ran out: it says so, and keeps what was typed."""

from django.http import HttpRequest, HttpResponse
from django.shortcuts import render


def not_saved(request: HttpRequest, status: int) -> HttpResponse:
    # Offering to resend a form that another site made would finish that site's forgery.
    is_ours = request.headers.get("Origin") == f"{request.scheme}://{request.get_host()}"
    has_secret = any("password" in name for name in request.POST)
    fields = [
        (name, value)
        for name, values in request.POST.lists()
        for value in values
        if name != "csrfmiddlewaretoken"
    ]
    context = {"can_resend": is_ours and not has_secret and not request.FILES, "fields": fields}
    return render(request, "site/not_saved.html", context, status=status)


def csrf_failure(request: HttpRequest, reason: str = "") -> HttpResponse:
    return not_saved(request, status=403)
