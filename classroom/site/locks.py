"""Locks that hold among all the threads of all the workers of one server.

A worker that is killed gives up its locks, which it would not with those of `multiprocessing`.
"""

import hashlib
import math
import os
import sys
import tempfile
import time
from collections.abc import Iterator
from contextlib import contextmanager

if sys.platform != "win32":
    import fcntl

_FIRST_PAUSE, _MAX_PAUSE = 0.0005, 0.05  # Seconds.


class LockedError(Exception):
    """Someone else kept the lock for all the time allowed."""


class Locks:
    def __init__(self) -> None:
        self._holders: dict[int, object] = {}  # The system tells processes apart, but not threads.
        self._file: int | None = None

    def share_with_forks(self) -> None:
        """Each lock is a byte of a file that stays empty and has no name, so nothing spoils it."""
        with tempfile.TemporaryFile() as file:
            self._file = os.dup(file.fileno())

    @contextmanager
    def hold(self, name: str, timeout: float = math.inf) -> Iterator[None]:
        """It polls, since the system takes two waiting processes with threads for a deadlock."""
        digest = hashlib.blake2b(name.encode(errors="replace"), digest_size=7).digest()
        byte, deadline, pause = int.from_bytes(digest), time.monotonic() + timeout, _FIRST_PAUSE
        while not self._take(byte):
            if time.monotonic() >= deadline:
                raise LockedError
            time.sleep(pause)
            pause = min(pause * 2, _MAX_PAUSE)
        try:
            yield
        finally:
            if sys.platform != "win32" and self._file is not None:
                fcntl.lockf(self._file, fcntl.LOCK_UN, 1, byte)
            del self._holders[byte]

    def _take(self, byte: int) -> bool:
        holder = object()
        if self._holders.setdefault(byte, holder) is not holder:
            return False
        if sys.platform != "win32" and self._file is not None:
            try:
                fcntl.lockf(self._file, fcntl.LOCK_EX | fcntl.LOCK_NB, 1, byte)
            except (BlockingIOError, PermissionError):
                del self._holders[byte]
                return False
        return True


locks = Locks()
