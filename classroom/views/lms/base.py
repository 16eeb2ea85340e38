"""What the pages that an LMS opens have in common."""

from functools import wraps
from typing import Any

from csp.decorators import csp_replace
from django.conf import settings
from django.http import Http404, HttpRequest, HttpResponse
from django.template.loader import render_to_string
from django.views.decorators.clickjacking import xframe_options_exempt
from django.views.decorators.csrf import csrf_exempt

from classroom.lti.messages import LaunchError
from classroom.site.refusal import RefusalError
from classroom.views.base import View, ignores_sign_in

ANYWHERE = "*"  # For a page that holds nothing private, and changes nothing.


def needs_https(view: View) -> View:
    @wraps(view)
    def checked(request: HttpRequest, **parts: Any) -> HttpResponse:
        if not settings.HAS_LMS:
            raise Http404
        return view(request, **parts)

    checked.needs_https = True  # type: ignore[attr-defined]
    return checked


def opened_by_lms(view: View) -> View:
    """It takes no notice of any sign-in or CSRF cookie: a signature or a token stands for both.

    Only the content security policy says where its page may be framed.
    """

    @wraps(view)
    def answered(request: HttpRequest, **parts: Any) -> HttpResponse:
        try:
            response = view(request, **parts)
        except LaunchError as error:
            response = bare_page("lms/not_opened.html", {"cause": error}, ANYWHERE, status=400)
        except RefusalError as refusal:
            response = bare_page("lms/refused.html", {"refusal": refusal}, ANYWHERE, status=403)
        # An LMS may have opened this in a window of its own, and be waiting to hear from it.
        response["Cross-Origin-Opener-Policy"] = "unsafe-none"
        return response

    return ignores_sign_in(csrf_exempt(xframe_options_exempt(needs_https(answered))))


def bare_page(
    template: str,
    context: dict[str, Any],
    framed_by: str = "",
    *,
    posts_to: str = "",
    status: int = 200,
) -> HttpResponse:
    """Rendered without the request, so it shows nothing of whoever is signed in there."""
    response = HttpResponse(render_to_string(template, context), status=status)
    policy = {"frame-ancestors": framed_by, "form-action": posts_to}
    replacing = csp_replace({name: [source] for name, source in policy.items() if source})
    replacing(lambda request: response)(HttpRequest())
    return response


def is_framed(request: HttpRequest) -> bool:
    return request.headers.get("Sec-Fetch-Dest") in ("iframe", "frame")
