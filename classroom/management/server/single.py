"""One process with no supervisor, for Windows and macOS."""

import socket
from collections.abc import Callable
from contextlib import suppress

from django.core.handlers.wsgi import WSGIHandler

from classroom.management.housekeeping import start_housekeeping
from classroom.management.server.web import WebServer


def serve(
    application: WSGIHandler, listeners: list[socket.socket], announce: Callable[[], None]
) -> None:
    start_housekeeping()
    server = WebServer(application, listeners)
    with suppress(KeyboardInterrupt):
        announce()
        while True:
            server.serve_a_moment()
    with suppress(KeyboardInterrupt):
        server.finish()
