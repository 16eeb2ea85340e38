"""Every call to another host goes through `guarded`, which limits where, how long and how much."""

import json
import socket
import ssl
import threading
import time
from collections.abc import Collection
from contextlib import suppress
from contextvars import ContextVar
from http import HTTPStatus
from io import BytesIO
from ipaddress import IPv4Address, IPv6Address, IPv6Network, ip_address
from typing import Any, Self, TypeVar
from urllib.parse import urlsplit

import requests
import urllib3
from django.conf import settings
from requests.adapters import HTTPAdapter
from urllib3.connection import HTTPConnection, HTTPSConnection

from classroom import __version__
from classroom.site.origins import origin_of
from classroom.site.refusal import RefusalError

MAX_SECONDS = 10  # For all of one call. Only the system's look-up of a name can overrun it.
MAX_BYTES = 5_000_000
USER_AGENT = f"Telford/{__version__}"  # Some sites refuse a library's own.

_NAT64 = IPv6Network("64:ff9b::/96")  # A gateway passes these on, to the IPv4 address in them.
_Session = TypeVar("_Session", bound=requests.Session)


class CallError(RefusalError):
    """A call was not made, or got no answer of any use. Its text is for a page."""


def guarded(
    session: _Session, origins: Collection[str] | None = None, *, is_private: bool = False
) -> _Session:
    """With no `origins`, any may be called. `is_private` opens the school's own network."""
    session.trust_env = False  # A proxy would hide the address, and .netrc replace a token.
    session.headers.update({"User-Agent": USER_AGENT, "Accept-Encoding": "identity"})
    session.adapters.clear()
    session.mount("", _Adapter(origins, is_private=is_private))
    return session


def require_callable(url: str, origins: Collection[str] | None = None) -> None:
    if not (origin := origin_of(url)) or "://." in origin:
        raise CallError("The address to call is not a web address.")
    if origins is not None and origin not in origins:
        raise CallError(
            f"Telford may not call {origin}. The site’s owner can add it to the LMS’s addresses."
        )


def objection_to(address: str, *, is_https: bool, is_private: bool) -> str:
    """Why this IP address may not be called, as what follows its host's name."""
    ip = ip_address(address)
    if isinstance(ip, IPv6Address):
        ip = IPv4Address(ip.packed[-4:]) if ip.ipv4_mapped or ip in _NAT64 else ip
    is_site_local = isinstance(ip, IPv6Address) and ip.is_site_local  # Python calls it global.
    if ip.is_link_local or ip.is_multicast or ip.is_unspecified:
        return "has an address that is never called"
    if not (is_https or ip.is_loopback):
        return "does not use HTTPS"
    if (is_site_local or not ip.is_global) and not is_private:
        return "is on a private network, and the site’s owner has not allowed that"
    return ""


def json_of(response: requests.Response, kind: type[Any] = dict) -> Any:
    """The body of a successful answer, however that is labelled."""
    host = urlsplit(response.url).hostname
    if not response.ok:
        raise CallError(f"{host} answered with error {response.status_code}.")
    with suppress(ValueError, RecursionError):
        if isinstance(body := json.loads(response.content), kind):
            return body
    raise CallError(f"The answer from {host} could not be read.")


class _Call:
    """One call's connection, which is cut when its time is up.

    A socket's timeout would not do, since it starts again with each byte.
    """

    current: ContextVar["_Call"] = ContextVar("call")

    def __init__(self, url: str, *, is_private: bool) -> None:
        self.is_https, self.is_private = url.startswith("https:"), is_private
        self._deadline = time.monotonic() + MAX_SECONDS
        self._timer = threading.Timer(MAX_SECONDS, self._cut)
        self._timer.daemon = True
        self._sockets: list[socket.socket] = []

    def __enter__(self) -> Self:
        self._token = self.current.set(self)
        self._timer.start()
        return self

    def __exit__(self, *error: object) -> None:
        self._timer.cancel()
        self.current.reset(self._token)
        for each in self._sockets:
            each.close()

    @property
    def seconds_left(self) -> float:
        return max(self._deadline - time.monotonic(), 0)

    def connect(self, host: str, port: int) -> socket.socket:
        """To the very address that was checked, which a second look-up could change."""
        found = socket.getaddrinfo(host, port, type=socket.SOCK_STREAM)
        addresses = [str(each[4][0]) for each in found]
        for address in addresses:
            if why := objection_to(address, is_https=self.is_https, is_private=self.is_private):
                raise CallError(f"{host} {why}.")
        while True:
            try:
                share = max(self.seconds_left / min(len(addresses), 2), 0.001)
                connection = socket.create_connection((addresses.pop(0), port), share)
            except OSError:
                if not addresses:
                    raise
            else:
                connection.settimeout(max(self.seconds_left, 0.001))
                self._sockets.append(connection.dup())  # TLS takes over the original.
                return connection

    def _cut(self) -> None:
        for each in self._sockets:
            with suppress(OSError):
                each.shutdown(socket.SHUT_RDWR)


class _Connection(HTTPConnection):
    def _new_conn(self) -> socket.socket:
        return _Call.current.get().connect(self.host, self.port)


class _SecureConnection(_Connection, HTTPSConnection):
    pass


def _with_own_authorities() -> ssl.SSLContext:
    """requests adds the usual ones, which Google, Microsoft and any other LMS still need."""
    context = urllib3.util.create_urllib3_context()
    try:
        context.load_verify_locations(settings.CA_BUNDLE)
    except OSError as error:
        raise CallError(
            "The certificates in TELFORD_CA_BUNDLE could not be read. Tell the site’s owner."
        ) from error
    return context


class _Adapter(HTTPAdapter):
    def __init__(self, origins: Collection[str] | None, *, is_private: bool) -> None:
        super().__init__()
        self.origins, self.is_private = origins, is_private

    def get_connection_with_tls_context(self, *args: Any, **options: Any) -> Any:
        pool: Any = super().get_connection_with_tls_context(*args, **options)
        pool.ConnectionCls = _SecureConnection if pool.scheme == "https" else _Connection
        if pool.scheme == "https" and settings.CA_BUNDLE:
            pool.conn_kw["ssl_context"] = _with_own_authorities()
        return pool

    def send(self, request: Any, *args: Any, **options: Any) -> requests.Response:
        require_callable(request.url, self.origins)
        host, options["timeout"] = urlsplit(request.url).hostname, MAX_SECONDS
        too_slow = CallError(f"{host} did not answer within {MAX_SECONDS} seconds.")
        with _Call(request.url, is_private=self.is_private) as call:
            try:
                response = super().send(request, *args, **options)
                with response.raw as raw:
                    body = raw.read(MAX_BYTES + 1, decode_content=False)
            except (OSError, UnicodeError, urllib3.exceptions.HTTPError) as error:
                if not call.seconds_left:
                    raise too_slow from error
                if isinstance(error, requests.exceptions.SSLError):
                    raise CallError(f"The certificate of {host} could not be verified.") from error
                raise CallError(f"{host} could not be reached.") from error
            finally:
                self.close()  # The next call makes its own connection, which it can cut.
            if not call.seconds_left:
                raise too_slow
        if len(body) > MAX_BYTES:
            raise CallError(f"The answer from {host} is over {MAX_BYTES // 10**6} MB.")
        if HTTPStatus.MULTIPLE_CHOICES <= response.status_code < HTTPStatus.BAD_REQUEST:
            raise CallError(f"{host} answered with a redirect, which is not followed.")
        response.raw = BytesIO(body)
        return response
