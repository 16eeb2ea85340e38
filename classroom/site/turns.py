"""Processes that share a database take turns at preparing it and backing it up."""

import sqlite3
import threading
from collections.abc import Iterator
from contextlib import closing, contextmanager

from django.conf import settings
from django.db import connection

LOCK_FILE = "telford.lock"
_ADVISORY_LOCK = 1826  # Any number would do, so long as every process uses it.
_MAX_WAIT = 3600  # Seconds.
_this_thread = threading.local()


@contextmanager
def one_process_at_a_time() -> Iterator[None]:
    """It can be nested. A process that is killed gives up its turn."""
    if getattr(_this_thread, "has_turn", False):
        yield
        return
    with _advisory_lock() if connection.vendor == "postgresql" else _file_lock():
        _this_thread.has_turn = True
        try:
            yield
        finally:
            _this_thread.has_turn = False


@contextmanager
def _advisory_lock() -> Iterator[None]:
    with connection.cursor() as cursor:
        cursor.execute("SELECT pg_advisory_lock(%s)", [_ADVISORY_LOCK])
        try:
            yield
        finally:
            cursor.execute("SELECT pg_advisory_unlock(%s)", [_ADVISORY_LOCK])


@contextmanager
def _file_lock() -> Iterator[None]:
    """An empty database, since SQLite knows how to lock a file on every system."""
    with closing(sqlite3.connect(settings.DATA_DIR / LOCK_FILE, timeout=_MAX_WAIT)) as lock:
        lock.execute("PRAGMA journal_mode=OFF")
        lock.execute("BEGIN EXCLUSIVE")
        yield
