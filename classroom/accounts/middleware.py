from typing import Any

from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.utils.deprecation import MiddlewareMixin

from classroom.accounts.models import User
from classroom.site.unsent import not_saved

_STILL_OPEN = ("password", "login", "logout", "healthz", "picture")


class OwnPasswordRequiredMiddleware(MiddlewareMixin):
    """A one-time password opens nothing but the page that replaces it."""

    def process_view(self, request: HttpRequest, *view: Any) -> HttpResponse | None:
        if request.resolver_match and request.resolver_match.url_name in _STILL_OPEN:
            return None
        if not (isinstance(request.user, User) and request.user.must_change_password):
            return None
        # A redirect would drop what was posted, and look like success.
        return not_saved(request, status=401) if request.method == "POST" else redirect("password")
