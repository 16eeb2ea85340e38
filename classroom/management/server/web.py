"""One process's web server.

waitress reads a whole request before it gives it a thread, so a stalled upload holds up nobody.
"""

import gc
import socket
import sys
import time
from typing import Any

from django.conf import settings
from django.core.handlers.wsgi import WSGIHandler
from waitress import wasyncore
from waitress.channel import HTTPChannel
from waitress.server import BaseWSGIServer, create_server

from classroom.management.server.lanes import Lanes
from classroom.management.server.loop import Loop
from classroom.management.server.uploads import MAX_BODY_BYTES, Channel
from classroom.site.listening import MAX_CONNECTIONS, connection_limit

SECONDS_TO_FINISH = 3
_TICK = 0.1  # Seconds. A worker notices this soon that it should stop.


class WebServer:
    def __init__(
        self, application: WSGIHandler, listeners: list[socket.socket], workers: int = 1
    ) -> None:
        _shorten_pauses()
        self._sockets = Loop(has_rivals=workers > 1)
        connections = connection_limit()
        # At its limit waitress stops accepting, so where that is low, idle connections go sooner.
        idle_seconds = 30 if connections == MAX_CONNECTIONS else 3
        create_server(
            application,
            self._sockets,
            _dispatcher=Lanes(),  # type: ignore[arg-type]
            sockets=listeners,
            connection_limit=connections,
            channel_timeout=idle_seconds,
            cleanup_interval=idle_seconds // 3,
            max_request_body_size=MAX_BODY_BYTES,
            ident="Telford",
            **_proxy_trust(),
        )
        for each in self._sockets.values():
            if isinstance(each, BaseWSGIServer):
                each.channel_class = Channel

    def serve_a_moment(self) -> None:
        self._sockets.turn(_TICK)

    def finish(self) -> None:
        """Takes no more connections, and answers the requests that it has already read."""
        for each in list(self._sockets.values()):
            if isinstance(each, BaseWSGIServer):
                wasyncore.dispatcher.close(each)  # Its own close would stop replies too.
        deadline = time.monotonic() + SECONDS_TO_FINISH
        while self._is_answering() and time.monotonic() < deadline:
            self.serve_a_moment()

    def _is_answering(self) -> bool:
        channels = [each for each in list(self._sockets.values()) if isinstance(each, HTTPChannel)]
        return any(each.requests or each.total_outbufs_len for each in channels)


def _shorten_pauses() -> None:
    # A save gives up the interpreter's lock some twenty times. Behind a teacher's long page, it
    # would wait 5 ms to get it back each time.
    sys.setswitchinterval(0.001)
    # At the usual 700, a full collection stops a busy worker for 50 ms every few seconds.
    gc.set_threshold(10_000)


def _proxy_trust() -> dict[str, Any]:
    """With no proxy in front, these headers would be the visitor's own word, and are dropped."""
    if not settings.SITE_URL:
        return {}
    return {
        "trusted_proxy": settings.TRUSTED_PROXY,
        "trusted_proxy_headers": {"x-forwarded-for", "x-forwarded-proto"},
    }
