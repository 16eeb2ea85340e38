from typing import Any

from django.conf import settings
from django.contrib import messages
from django.contrib.auth.middleware import LoginRequiredMiddleware
from django.contrib.auth.views import redirect_to_login
from django.db import connection
from django.http import Http404, HttpRequest, HttpResponse
from django.http.response import HttpResponseBase
from django.shortcuts import redirect
from django.utils.deprecation import MiddlewareMixin

from classroom.accounts.models import User
from classroom.accounts.sessions import IS_FROM_OUTSIDE
from classroom.site.backends.errors import take_error
from classroom.site.health import health
from classroom.site.troubles import TroubleError
from classroom.views.access import PasswordNeededError
from classroom.views.errors import not_saved
from classroom.views.health import healthz, trouble_page

_STILL_OPEN = ("login", "logout", "healthz", "picture")


class KeepOutOfCachesMiddleware(MiddlewareMixin):
    """After signing out of a shared computer, Back must not show the last student's page."""

    def process_response(self, request: HttpRequest, response: HttpResponse) -> HttpResponse:
        response.headers.setdefault("Cache-Control", "no-store")
        return response


class TroubleMiddleware(MiddlewareMixin):
    """Answers in the view's place while the site cannot store work, or did not store this.

    It stands outside the sessions, whose own writes can fail too.
    """

    def process_request(self, request: HttpRequest) -> None:
        take_error(connection)

    def process_view(self, request: HttpRequest, view: Any, *details: Any) -> HttpResponse | None:
        # Not sooner, since a page that holds a form needs the CSRF cookie to have been read.
        try:
            if view is not healthz:
                health.before_request()
        except TroubleError as error:
            return trouble_page(request, health.report(error))
        return None

    def process_response(self, request: HttpRequest, response: HttpResponseBase) -> Any:
        error = take_error(connection)
        if hasattr(request, "trouble"):
            return response
        try:
            # Whatever SQLite has said of a file that is gone, that is the cause.
            if error or request.method == "POST":
                health.after_write()
        except TroubleError as loss:
            error = loss
        return trouble_page(request, health.report(error)) if error else response


class SignInRequiredMiddleware(LoginRequiredMiddleware):
    def handle_no_permission(self, request: HttpRequest, view_func: Any) -> Any:
        if hasattr(view_func, "needs_https") and not settings.HAS_LMS:
            raise Http404  # Signing in would only lead to that.
        # A redirect to the sign-in page would drop what was posted, and look like success.
        if request.method == "POST":
            return not_saved(request, status=401)
        return super().handle_no_permission(request, view_func)


class OwnPasswordRequiredMiddleware(MiddlewareMixin):
    """A one-time password opens only the page that replaces it. The owner's pages need theirs."""

    def process_view(self, request: HttpRequest, view: Any, *details: Any) -> HttpResponse | None:
        route = request.resolver_match and request.resolver_match.url_name
        if route in _STILL_OPEN or hasattr(view, "ignores_sign_in"):
            return None
        if not isinstance(user := request.user, User):
            return None
        user.is_from_outside = IS_FROM_OUTSIDE in request.session
        if route == "password" or user.is_from_outside or not user.must_change_password:
            return None
        # A redirect would drop what was posted, and look like success.
        return not_saved(request, status=401) if request.method == "POST" else redirect("password")

    def process_exception(self, request: HttpRequest, error: Exception) -> HttpResponse | None:
        if not isinstance(error, PasswordNeededError):
            return None
        undone = "Nothing was changed. " if request.method == "POST" else ""
        messages.warning(request, f"{undone}The owner’s pages need your Telford password.")
        return redirect_to_login(request.get_full_path())
