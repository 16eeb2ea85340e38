"""The two requests with which an LMS opens the site: its login, and its signed message."""

from urllib.parse import urlencode

from django.http import HttpRequest, HttpResponse, HttpResponseRedirect
from django.urls import reverse
from django.views.decorators.debug import sensitive_post_parameters

from classroom.lti import launches
from classroom.lti.messages import LaunchError
from classroom.site.lengths import MAX_LOCATION_LENGTH
from classroom.site.origins import address_of
from classroom.views.lms.base import ANYWHERE, bare_page, is_framed, opened_by_lms

_LOGIN_FIELDS = ("iss", "client_id", "login_hint", "lti_message_hint", "target_link_uri")
_MAX_LOGIN_LENGTH = 8000


@opened_by_lms
def login(request: HttpRequest) -> HttpResponse:
    given = request.POST if request.method == "POST" else request.GET
    asked = {name: given[name] for name in _LOGIN_FIELDS if name in given}
    if len(query := urlencode(asked)) > _MAX_LOGIN_LENGTH:
        raise LaunchError("The login request is too long.")
    platform = launches.platform_asking(asked)
    is_deep_link = asked.get("target_link_uri", "").startswith(address_of("lti-deep-link")[:-1])
    if _may_be_framed(request) and not is_deep_link:
        # No sign-in lasts in a frame. The LMS's hint is not used yet, so it works in a new tab.
        page = {"lms": platform, "address": f"{request.path}?{query}&tab=new"}
        return bare_page("lms/new_tab.html", page, ANYWHERE)
    begun = launches.begin(platform, asked)
    if len(begun.location) > MAX_LOCATION_LENGTH:
        response = bare_page("lms/onward.html", {"address": begun.location}, ANYWHERE)
    else:
        response = HttpResponseRedirect(begun.location)
    seconds = (launches.TO_RETURN + launches.TO_FINISH).seconds
    set_launch_cookie(response, begun.nonce, begun.cookie_value, seconds)
    return response


@opened_by_lms
@sensitive_post_parameters("id_token")
def launch(request: HttpRequest) -> HttpResponse:
    if request.method != "POST":
        raise LaunchError("This address works only when an LMS posts a launch to it.")
    token = launches.accept(request.POST, request.COOKIES)
    return HttpResponseRedirect(reverse("lti-step", args=[token]), status=303)


def set_launch_cookie(response: HttpResponse, nonce: str, value: str, seconds: int) -> None:
    """It must come back with a post from the LMS, even where third-party cookies are blocked."""
    name = launches.cookie_name(nonce)
    response.set_cookie(name, value, seconds, secure=True, httponly=True, samesite="None")
    response.cookies[name]["samesite"] = "None; Partitioned"  # Django has no argument for it.


def _may_be_framed(request: HttpRequest) -> bool:
    """Safari before 16.4 does not say, so it is always offered the link."""
    if "Sec-Fetch-Dest" in request.headers:
        return is_framed(request)
    return "Safari/" in request.headers.get("User-Agent", "") and "tab" not in request.GET
