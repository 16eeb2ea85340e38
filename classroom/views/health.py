"""How the site says that it is unwell: to a monitor, to its owner, and to whoever asked."""

from contextlib import suppress

from django.contrib.auth.decorators import login_not_required
from django.db import Error, connection
from django.http import HttpRequest, HttpResponse
from django.template.loader import render_to_string
from django.views.decorators.http import require_safe

from classroom.accounts.models import User
from classroom.backups.daily import daily_backups
from classroom.site.backends.errors import take_error
from classroom.site.health import health
from classroom.site.troubles import Trouble
from classroom.views.errors import form_to_resend


@login_not_required
@require_safe
def healthz(request: HttpRequest) -> HttpResponse:
    if trouble := health.check():
        return _unavailable(request, trouble, str(trouble), "text/plain; charset=utf-8")
    take_error(connection)  # One that the check itself has got over.
    return HttpResponse("ok", "text/plain")


def known_trouble(request: HttpRequest) -> dict[str, object]:
    """A context processor. With a full disk, teachers' pages still open, and must say so."""
    return {"known_trouble": lambda: str(health.trouble or daily_backups.failure)}


def trouble_page(request: HttpRequest, trouble: Trouble) -> HttpResponse:
    """Rendered without the request, whose user and messages are in the database."""
    context = {"trouble": trouble, "role": _role(request, trouble)} | form_to_resend(request)
    return _unavailable(request, trouble, render_to_string("site/trouble.html", context))


def _role(request: HttpRequest, trouble: Trouble) -> str:
    """It is unknown if the database cannot say, or if a teacher cannot even sign in."""
    with suppress(Error):
        if not trouble.stops_requests and isinstance(user := request.user, User):
            return "teacher" if user.is_teacher else "student"
    return "unknown"


def _unavailable(
    request: HttpRequest, trouble: Trouble, content: str, kind: str | None = None
) -> HttpResponse:
    request.trouble = trouble  # type: ignore[attr-defined]  # The log has its line already.
    return HttpResponse(content, kind, status=503)
