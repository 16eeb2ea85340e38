"""The sockets that a server listens on, and how many connections it can hold."""

import errno
import socket
import sys
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager, suppress

from django.core.management import CommandError

from classroom.site.addresses import EVERY_INTERFACE

# Each browser holds several idle connections. Windows can watch no more than 512 sockets at once.
MAX_CONNECTIONS = 500 if sys.platform == "win32" else 900
_WANTED_FILES = 4096
_OTHER_FILES = 100  # The database for each thread, the pools' pipes, files being sent.


def connection_limit() -> int:
    """Raises the limit on open files, which macOS sets at 256, and keeps within what it gets."""
    if sys.platform == "win32":
        return MAX_CONNECTIONS
    import resource

    soft, hard = resource.getrlimit(resource.RLIMIT_NOFILE)
    if soft == resource.RLIM_INFINITY:
        return MAX_CONNECTIONS
    wanted = _WANTED_FILES if hard == resource.RLIM_INFINITY else min(_WANTED_FILES, hard)
    if soft < wanted:
        with suppress(OSError, ValueError):
            resource.setrlimit(resource.RLIMIT_NOFILE, (wanted, hard))
            soft = wanted
    return min(MAX_CONNECTIONS, max(soft - _OTHER_FILES, soft // 4))


@contextmanager
def listening(host: str, port: int) -> Iterator[list[socket.socket]]:
    with ExitStack() as stack:
        try:
            _require_unanswered(host, port)
            listeners = [stack.enter_context(_listener(host, port))]
            if host == "::":
                # Students are given IPv4 addresses. One socket for both would disguise theirs.
                same_port = listeners[0].getsockname()[1]
                listeners.append(stack.enter_context(_listener("0.0.0.0", same_port)))
        except (OSError, OverflowError) as error:
            cause = str(getattr(error, "strerror", None) or error)
            raise CommandError(
                f"Cannot listen on {host}, port {port}: {cause}. Try another --port or --host."
            ) from error
        yield listeners


def _require_unanswered(host: str, port: int) -> None:
    """Windows and macOS let one server take 127.0.0.1 and another 0.0.0.0, on the same port."""
    if port and host in (*EVERY_INTERFACE, "127.0.0.1", "localhost"):
        with socket.socket() as caller:
            caller.settimeout(0.2)
            if caller.connect_ex(("127.0.0.1", port)) == 0:
                raise OSError(errno.EADDRINUSE, "Address already in use")


@contextmanager
def _listener(host: str, port: int) -> Iterator[socket.socket]:
    with socket.socket(socket.AF_INET6 if ":" in host else socket.AF_INET) as listener:
        # On Windows, SO_REUSEADDR lets a second server take the port. Elsewhere it only lets a
        # restart have it at once.
        sharing = getattr(socket, "SO_EXCLUSIVEADDRUSE", socket.SO_REUSEADDR)
        listener.setsockopt(socket.SOL_SOCKET, sharing, 1)
        if listener.family == socket.AF_INET6:
            listener.setsockopt(socket.IPPROTO_IPV6, socket.IPV6_V6ONLY, 1)
        listener.bind((host, port))
        listener.listen(1024)
        yield listener
