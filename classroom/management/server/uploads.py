"""Lets a post of photos be larger than any other. Either is refused by its length, unread."""

import re
from copy import copy
from functools import cache
from typing import Any
from uuid import UUID

from csp.utils import build_policy
from django.urls import reverse
from waitress.channel import HTTPChannel
from waitress.parser import HTTPRequestParser
from waitress.utilities import RequestEntityTooLarge

from classroom.photos.limits import MAX_UPLOAD_BYTES
from classroom.views.bad_requests import too_many_photos

MAX_BODY_BYTES = 10_100_000  # The largest class list, and its form.


def is_upload(method: str, path: str) -> bool:
    return method == "POST" and _address().fullmatch(path) is not None


@cache
def _address() -> re.Pattern[str]:
    """Django's resolver would take longer than the rest of the loop does over a save."""
    blank = UUID(int=0)
    return re.compile(reverse("add-photos", args=[blank]).replace(str(blank), "[^/]+"))


class _TooManyPhotos(RequestEntityTooLarge):
    def to_response(self, ident: str | None = None) -> Any:
        """A page of the site's, in place of plain text. No middleware sees it."""
        headers = [
            ("Content-Type", "text/html; charset=utf-8"),
            ("Content-Security-Policy", build_policy()),
            ("Cache-Control", "no-store"),
        ]
        return f"{self.code} {self.reason}", headers, too_many_photos().encode()


class _Parser(HTTPRequestParser):
    _is_upload = False

    def parse_header(self, header_plus: bytes) -> None:
        super().parse_header(header_plus)
        self._is_upload = is_upload(self.command, self.path)  # type: ignore[arg-type,attr-defined]
        if self._is_upload:
            self.adj = copy(self.adj)
            self.adj.max_request_body_size = MAX_UPLOAD_BYTES

    def received(self, data: bytes) -> int:
        consumed = super().received(data)
        if self._is_upload and isinstance(self.error, RequestEntityTooLarge):
            self.error = _TooManyPhotos("")
        return consumed


class Channel(HTTPChannel):
    parser_class = _Parser
