"""Waits on waitress's sockets, in place of its own loop.

That one asks every connection what it wants, several times for each request. With a class's idle
connections it costs a good part of a save. This asks only those that are doing something.
"""

import selectors
from time import monotonic, sleep
from typing import Any

from waitress import wasyncore
from waitress.channel import HTTPChannel
from waitress.server import BaseWSGIServer

_BETWEEN_SWEEPS = 1  # Seconds. waitress marks an idle connection for closing without an event.
# Workers race for each new connection, and a browser stays with the winner. One that has more waits
# this much longer for each, or the same worker would win two races in three.
_HANDICAP = 2e-6  # Seconds.


class Loop(dict[int, Any]):
    """waitress's map of sockets by their numbers."""

    def __init__(self, *, has_rivals: bool) -> None:
        self._has_rivals = has_rivals
        self._selector = selectors.DefaultSelector()
        self._awaited: dict[int, int] = {}
        self._active: set[int] = set()
        self._sweep_at = 0.0

    def __setitem__(self, number: int, socket: Any) -> None:
        super().__setitem__(number, socket)
        self._active.add(number)

    def __delitem__(self, number: int) -> None:
        super().__delitem__(number)
        self._active.discard(number)
        self._await(number, 0)

    def turn(self, timeout: float) -> None:
        if monotonic() > self._sweep_at:
            self._sweep_at = monotonic() + _BETWEEN_SWEEPS
            self._active.update(self)
        for number in list(self._active):
            self._ask(number)
        for key, events in self._selector.select(timeout):
            self._active.add(key.fd)
            if events & selectors.EVENT_READ and key.fd in self:
                self._read(self[key.fd])
            if events & selectors.EVENT_WRITE and key.fd in self:
                wasyncore.write(self[key.fd])

    def _read(self, socket: Any) -> None:
        if self._has_rivals and isinstance(socket, BaseWSGIServer):
            sleep(_HANDICAP * len(self))
        wasyncore.read(socket)

    def _ask(self, number: int) -> None:
        if (socket := self.get(number)) is None:  # A request's thread has closed it.
            self._active.discard(number)
            return
        reads = selectors.EVENT_READ if socket.readable() else 0
        writes = selectors.EVENT_WRITE if socket.writable() else 0
        self._await(number, reads | writes)
        if isinstance(socket, HTTPChannel) and reads and not writes:
            self._active.discard(number)  # It is waiting for its browser.

    def _await(self, number: int, events: int) -> None:
        if events != self._awaited.get(number, 0):
            if self._awaited.pop(number, 0):
                self._selector.unregister(number)
            if events:
                self._selector.register(number, events)
                self._awaited[number] = events
