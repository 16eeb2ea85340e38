"""The answer to a request that Django would not read. It names the cause, and a way back."""

from django.conf import settings
from django.contrib.sessions.exceptions import SessionInterrupted
from django.core import exceptions
from django.http import HttpRequest, HttpResponse, HttpResponseRedirect
from django.template.loader import render_to_string
from django.utils.encoding import escape_uri_path
from django.utils.http import escape_leading_slashes, url_has_allowed_host_and_scheme

from classroom.photos import limits


def bad_request(request: HttpRequest, exception: Exception) -> HttpResponse:
    match exception:
        case exceptions.DisallowedHost():
            cause = "The site was reached by a name that it does not answer to."
            return _page("This is not the site’s address", cause, site_url=settings.SITE_URL)
        case exceptions.DisallowedRedirect() if request.META.get("QUERY_STRING"):
            # Such as the way to the sign-in page, with all of a huge query to come back to.
            return HttpResponseRedirect(escape_leading_slashes(escape_uri_path(request.path)))
        case exceptions.TooManyFilesSent() if _route_of(request) == "add-photos":
            return HttpResponse(too_many_photos(), status=400)
    return refused(request, *_in_words(exception))


def _route_of(request: HttpRequest) -> str | None:
    return request.resolver_match.url_name if request.resolver_match else None


def too_many_photos() -> str:
    """The page for a post that is not read. Only a browser without scripts sends so much."""
    return render_to_string("photos/too_many.html", {"limits": limits})


def _in_words(exception: Exception) -> tuple[str, str]:
    too_much = "That was too much to send"
    match exception:
        case exceptions.RequestDataTooBig():
            megabytes = settings.DATA_UPLOAD_MAX_MEMORY_SIZE / 1e6
            return too_much, f"This is too much text: a form can hold {megabytes:g} MB."
        case exceptions.TooManyFieldsSent():
            fields = settings.DATA_UPLOAD_MAX_NUMBER_FIELDS
            return too_much, f"This has too many fields: a form can have {fields:,}."
        case exceptions.TooManyFilesSent():
            files = settings.DATA_UPLOAD_MAX_NUMBER_FILES
            return too_much, f"This has too many files: a form can have {files:,}."
        case exceptions.DisallowedRedirect():
            return "That address is too long", "The site cannot follow an address of this length."
        case SessionInterrupted():
            return "You were signed out", "Your sign-in ended while this page was loading."
    return "That could not be read", "What the browser sent was cut short or garbled."


def refused(request: HttpRequest, title: str, cause: str) -> HttpResponse:
    back = request.headers.get("Referer", "")
    is_ours = url_has_allowed_host_and_scheme(back, request.get_host())
    return _page(title, cause, back=back if is_ours else "", was_posted=request.method == "POST")


def _page(title: str, cause: str, **context: object) -> HttpResponse:
    """Rendered without the request, whose host, form or user may be what cannot be read."""
    page = render_to_string("400.html", context | {"title": title, "cause": cause})
    return HttpResponse(page, status=400)
