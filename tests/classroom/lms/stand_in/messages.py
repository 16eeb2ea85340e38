"""Requests, answers and refusals, and the checks that many endpoints share."""

import json
import math
from collections.abc import Iterable
from dataclasses import dataclass, field
from email.message import Message
from typing import NamedTuple
from urllib.parse import parse_qsl, urlsplit

from .names import FORM_TYPE


class Refused(Exception):
    """The LMS would not do it. Over HTTP, this becomes an answer with that status."""

    def __init__(self, reason, status=400):
        super().__init__(reason)
        self.status = status


def require(condition, reason, status=400):
    if not condition:
        raise Refused(reason, status)


def is_text(value):
    return isinstance(value, str) and bool(value.strip())


def is_number(value):
    return type(value) in (int, float) and math.isfinite(value)


def is_url(value):
    return is_text(value) and value.startswith(("http://", "https://"))


def is_map_of_text(value):
    return isinstance(value, dict) and all(isinstance(each, str) for each in value.values())


def parameters(encoded):
    pairs = parse_qsl(encoded, keep_blank_values=True)
    require(len(dict(pairs)) == len(pairs), "A parameter is repeated")
    return dict(pairs)


class Form(NamedTuple):
    """What the LMS has a browser post."""

    url: str
    fields: dict


@dataclass
class Request:
    """A line of the log. `status` is None until there is an answer, or if there never is one."""

    method: str
    url: str
    headers: Message = field(repr=False)
    body: bytes
    kind: str = "unknown"
    status: int | None = None
    refusal: str = ""

    @property
    def query(self):
        return parameters(urlsplit(self.url).query)

    @property
    def form(self):
        self.require_type(FORM_TYPE)
        return parameters(self.body.decode(errors="replace"))

    @property
    def json(self):
        try:
            value = json.loads(self.body)
        except ValueError:
            value = None
        require(isinstance(value, dict), "The body is not a JSON object")
        return value

    @property
    def bearer(self):
        scheme, _, token = self.headers.get("Authorization", "").partition(" ")
        return token if scheme == "Bearer" else None

    @property
    def user(self):
        """The `sub` that a score or a request for results is about."""
        return self.json.get("userId") if self.kind == "score" else self.query.get("user_id")

    def require_type(self, media_type):
        require(self.headers.get_content_type() == media_type, f"Content-Type is not {media_type}")

    def require_accept(self, media_type):
        # Moodle compares the whole header, so a list will not do.
        require(self.headers.get("Accept") == media_type, f"Accept is not {media_type}")


@dataclass
class Response:
    """A body that is not bytes is sent piece by piece, with no length."""

    status: int = 200
    body: bytes | Iterable[bytes] = b""
    headers: dict = field(default_factory=dict)


def as_json(value, media_type="application/json", status=200, headers=None):
    headers = {"Content-Type": media_type, **(headers or {})}
    return Response(status, json.dumps(value).encode(), headers)
