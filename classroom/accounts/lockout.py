"""Tells django-axes whose wrong passwords to count."""

from collections.abc import Mapping

from django.http import HttpRequest

from classroom.accounts.models import User
from classroom.site.text import storable


def attempted_username(request: HttpRequest, credentials: Mapping[str, str] | None) -> str:
    typed = (credentials or request.POST).get("username") or ""
    return str(User.normalize_username(storable(typed).strip()))[:150]


def no_address(request: HttpRequest) -> None:
    """Addresses play no part in a lockout, so none is stored."""
