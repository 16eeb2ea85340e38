"""What an LMS opens to register itself, and the key set with which it checks the site."""

from django.contrib.auth.decorators import login_not_required
from django.http import HttpRequest, HttpResponse, JsonResponse
from django.views.decorators.http import require_GET, require_safe

from classroom.lti import registration, signing
from classroom.outbound.calls import CallError
from classroom.views.lms.base import ANYWHERE, bare_page, needs_https, opened_by_lms


@opened_by_lms
@require_GET
def register(request: HttpRequest, token: str) -> HttpResponse:
    link, asked = registration.open_link(token), request.GET
    context: dict[str, object] = {}
    if url := asked.get("openid_configuration"):
        try:
            context["lms"] = registration.register(link, url, asked.get("registration_token", ""))
        except CallError as error:
            context["failure"] = error
    return bare_page(
        "lms/registered.html", context, ANYWHERE, status=400 if "failure" in context else 200
    )


@login_not_required
@needs_https
@require_safe
def key_set(request: HttpRequest) -> HttpResponse:
    return JsonResponse(signing.key_set())
