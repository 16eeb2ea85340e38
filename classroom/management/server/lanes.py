"""Gives passwords and photos threads of their own. A class would otherwise hold all of them."""

from typing import Any

from django.urls import reverse
from waitress.task import ThreadedTaskDispatcher

from classroom.management.server.uploads import is_upload
from classroom.photos.reading import UPLOAD_THREADS

THREADS = 8  # Six of them may be waiting for charts and PDFs.
PASSWORD_THREADS = 2  # With one, a flood would never be seen to pile up, and be refused.


class Lanes:
    """Stands where waitress has its one queue of requests."""

    def __init__(self) -> None:
        self._main, self._passwords = ThreadedTaskDispatcher(), ThreadedTaskDispatcher()
        self._main.set_thread_count(THREADS)
        self._passwords.set_thread_count(PASSWORD_THREADS)
        self._uploads = ThreadedTaskDispatcher()  # Those that wait their turn do so on disk.
        self._uploads.set_thread_count(UPLOAD_THREADS)
        self._hashing = {("POST", reverse(route)) for route in ("login", "join", "password")}

    def add_task(self, channel: Any) -> None:
        self._lane_for(channel.requests[0]).add_task(channel)

    def _lane_for(self, request: Any) -> ThreadedTaskDispatcher:
        if request.error:
            return self._main
        if (request.command, request.path) in self._hashing:
            return self._passwords
        return self._uploads if is_upload(request.command, request.path) else self._main
