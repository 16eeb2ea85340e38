"""The cookie by which a browser is known again after its user signs out."""

import hashlib
from datetime import timedelta
from typing import NamedTuple, Self

from django.conf import settings
from django.http import HttpRequest, HttpResponse

COOKIE = "browser"
LIFETIME = timedelta(days=180)
MAX_PROOFS = 30  # A lab's computer is used by several classes.


class Browser(NamedTuple):
    id: str  # Empty if it keeps no cookies.
    proofs: tuple[str, ...]  # One for each account that has signed in there, the newest last.

    @classmethod
    def of(cls, request: HttpRequest) -> Self:
        known, *proofs = request.COOKIES.get(COOKIE, "").split(".")
        # Until its first sign-in it has only the forms' cookie, which a sign-in replaces.
        token = request.COOKIES.get(settings.CSRF_COOKIE_NAME)
        new = hashlib.sha256(token.encode()).hexdigest() if token else ""
        return cls((known if known.isascii() and known.isalnum() else new)[:24], tuple(proofs))

    def keep(self, proof: str, response: HttpResponse) -> None:
        proofs = [*(each for each in self.proofs if each != proof), proof][-MAX_PROOFS:]
        response.set_cookie(
            COOKIE,
            ".".join([self.id, *proofs]),
            max_age=LIFETIME,
            secure=settings.SESSION_COOKIE_SECURE,
            httponly=True,
            samesite="Lax",
        )
