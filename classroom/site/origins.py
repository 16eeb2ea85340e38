"""Whole web addresses: other sites', and this one's as they are given it."""

import re
from urllib.parse import urlsplit

from django.conf import settings
from django.urls import reverse

_DEFAULT_PORTS = {"https": 443, "http": 80}
# Python and a browser can disagree about the host of an address with anything else in it.
_AUTHORITY = re.compile(r"([a-z0-9_.-]+|\[[0-9a-f:.]+\])(:\d{1,5})?")
_LOOPBACK = re.compile(r"http://(localhost|\[::1]|127(\.\d+){3})(:\d+)?")


def address_of(route: str, *args: object) -> str:
    return f"{settings.SITE_URL}{reverse(route, args=args)}"


def origin_of(url: str) -> str:
    """As a browser would write it, or nothing if this is no plain web address."""
    try:
        parts = urlsplit(url)
        host, port = _AUTHORITY.fullmatch(parts.netloc.lower()), parts.port
    except ValueError:
        return ""
    if not (host and parts.scheme in _DEFAULT_PORTS and url.isprintable()):
        return ""
    ending = "" if port in (None, _DEFAULT_PORTS[parts.scheme]) else f":{port}"
    return f"{parts.scheme}://{host[1]}{ending}"


def is_secure(url: str) -> bool:
    """Plain HTTP will do only on this very computer, for trials."""
    origin = origin_of(url)
    return origin.startswith("https:") or _LOOPBACK.fullmatch(origin) is not None
