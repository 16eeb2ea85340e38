"""Lets a post of photos be larger than any other. Either is refused by its length, unread."""

import re
from copy import copy
from functools import cache
from uuid import UUID

from django.urls import reverse
from waitress.channel import HTTPChannel
from waitress.parser import HTTPRequestParser
from waitress.utilities import RequestEntityTooLarge

from classroom.photos.limits import MAX_MEGABYTES, MAX_UPLOAD_BYTES

MAX_BODY_BYTES = 10_100_000  # The largest class list, and its form.
# Only a browser without scripts gets this far with so much.
_TOO_MUCH = (
    f"Nothing was added. A photo can be {MAX_MEGABYTES} MB at most, and large ones must be sent "
    "two at a time. Your worksheet is saved. Go back, and choose again."
)


def is_upload(method: str, path: str) -> bool:
    return method == "POST" and _address().fullmatch(path) is not None


@cache
def _address() -> re.Pattern[str]:
    """Django's resolver would take longer than the rest of the loop does over a save."""
    blank = UUID(int=0)
    return re.compile(reverse("add-photos", args=[blank]).replace(str(blank), "[^/]+"))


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
            self.error = RequestEntityTooLarge(_TOO_MUCH)
        return consumed


class Channel(HTTPChannel):
    parser_class = _Parser
