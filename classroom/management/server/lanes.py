"""Gives passwords, photos and calls to other hosts threads of their own, apart from saves."""

from typing import Any

from django.conf import settings
from django.urls import Resolver404, resolve, reverse
from waitress.task import ThreadedTaskDispatcher

from classroom.management.server.uploads import is_upload
from classroom.photos.reading import UPLOAD_THREADS

THREADS = 8  # Six of them may be waiting for charts and PDFs.
PASSWORD_THREADS = 2  # With one, a flood would never be seen to pile up, and be refused.
CALLING_THREADS = 4  # A slow LMS can hold all of these, and no others.
_LMS_PATHS = ("/lti/", "/school/", "/connections/")  # Resolving every path would slow the loop.
_CALLING = {"lti-launch", "lti-deep-link", "lti-register", "lms-class-list", "lms", "provider"}
_CALLING |= {"school-sign-in", "school-callback"}
_LINKING = {"lti-step", "school-first-visit"}  # A post to these may hold a password.


class Lanes:
    """Stands where waitress has its one queue of requests."""

    def __init__(self) -> None:
        self._main, self._passwords = ThreadedTaskDispatcher(), ThreadedTaskDispatcher()
        self._main.set_thread_count(THREADS)
        self._passwords.set_thread_count(PASSWORD_THREADS)
        self._uploads = ThreadedTaskDispatcher()  # Those that wait their turn do so on disk.
        self._uploads.set_thread_count(UPLOAD_THREADS)
        self._calling = ThreadedTaskDispatcher()
        self._calling.set_thread_count(CALLING_THREADS if settings.HAS_LMS else 0)
        self._hashing = {("POST", reverse(route)) for route in ("login", "join", "password")}

    def add_task(self, channel: Any) -> None:
        self._lane_for(channel.requests[0]).add_task(channel)

    def _lane_for(self, request: Any) -> ThreadedTaskDispatcher:
        if request.error:
            return self._main
        if (request.command, request.path) in self._hashing:
            return self._passwords
        if settings.HAS_LMS and request.path.startswith(_LMS_PATHS):
            route = _route_of(request.path)
            if route in _CALLING:
                return self._calling
            if route in _LINKING and request.command == "POST":
                return self._passwords
        return self._uploads if is_upload(request.command, request.path) else self._main


def _route_of(path: str) -> str | None:
    try:
        return resolve(path).url_name
    except Resolver404:
        return None
