"""Each of these tries one thing that the site needs, and raises if it does not work."""

import shutil
from collections.abc import Iterator
from contextlib import contextmanager
from functools import cache
from secrets import token_hex

from django.conf import settings
from django.db import connection, connections, transaction
from django.db.migrations.loader import MigrationLoader
from django.utils import timezone

from classroom.site.folders import read_secret_key
from classroom.site.models import RateCount
from classroom.site.troubles import Trouble, TroubleError

TIME_LIMIT = 3  # Seconds.
MIN_FREE_BYTES = 1_000_000  # The largest form. A smaller write may fit when a save would not.


def require_known_release() -> None:
    with connection.cursor() as cursor:
        cursor.execute("SELECT name FROM django_migrations WHERE app = 'classroom'")
        if any(("classroom", name) not in _known_migrations() for (name,) in cursor.fetchall()):
            raise TroubleError(Trouble.LATER_RELEASE)


@cache
def _known_migrations() -> frozenset[tuple[str, str]]:
    """Read once, since an upgrade replaces the files under a server that runs the old code."""
    return frozenset(MigrationLoader(None).graph.nodes)


def require_write() -> None:
    """A full disk can still be read."""
    with transaction.atomic():
        if connection.vendor == "postgresql":
            # Within the time limit, so that waiting for a lock is not taken for silence.
            with connection.cursor() as cursor:
                cursor.execute("SET LOCAL lock_timeout = '1s'")
        RateCount.objects.create(key=token_hex(8), expires_at=timezone.now()).delete()


def require_room(size: int = 0) -> None:
    if shutil.disk_usage(settings.DATA_DIR).free < size + MIN_FREE_BYTES:
        raise TroubleError(Trouble.DISK_FULL)


def require_key() -> None:
    """A running server has the key in memory, but could not start again. None at all is fine."""
    if not settings.SHARED_SECRET_KEY and (settings.DATA_DIR / "secret-key").exists():
        read_secret_key(settings.DATA_DIR)


@contextmanager
def time_limit(seconds: float = TIME_LIMIT) -> Iterator[None]:
    """No statement inside waits longer than this for a lock or an answer."""
    if connection.vendor == "postgresql":
        with connections["default"].time_limit(seconds):  # type: ignore[attr-defined]
            yield
        return
    usual = connection.settings_dict["OPTIONS"]["timeout"]
    with connection.cursor() as cursor:
        cursor.execute(f"PRAGMA busy_timeout = {seconds * 1000:.0f}")
    try:
        yield
    finally:
        if connection.connection:
            connection.connection.execute(f"PRAGMA busy_timeout = {usual * 1000}")
