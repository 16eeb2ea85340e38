"""Gives passwords threads of their own. A class that signs in would otherwise hold all of them."""

from typing import Any

from django.urls import reverse
from waitress.task import ThreadedTaskDispatcher

THREADS = 8  # Six of them may be waiting for charts and PDFs.
PASSWORD_THREADS = 2  # With one, a flood would never be seen to pile up, and be refused.


class Lanes:
    """Stands where waitress has its one queue of requests."""

    def __init__(self) -> None:
        self._main, self._passwords = ThreadedTaskDispatcher(), ThreadedTaskDispatcher()
        self._main.set_thread_count(THREADS)
        self._passwords.set_thread_count(PASSWORD_THREADS)
        self._hashing = {("POST", reverse(route)) for route in ("login", "join", "password")}

    def add_task(self, channel: Any) -> None:
        request = channel.requests[0]
        hashes = not request.error and (request.command, request.path) in self._hashing
        (self._passwords if hashes else self._main).add_task(channel)
