"""SQLite overwrites deleted rows, but their old pages stay until its write-ahead log is emptied."""

from contextlib import suppress

from django.db import Error, connection

from classroom.site.probes import time_limit
from classroom.site.shared_memory import SharedNumber

# Seconds. Every save waits while this waits for readers, and a backup reads for a long time.
_MAX_WAIT = 0.05
is_owed = SharedNumber(False)


def truncate_wal() -> None:
    """If a reader is in the way, it is left owed, for the server's housekeeping to try again."""
    if connection.vendor != "sqlite":
        return
    is_owed.set(False)
    is_busy = True
    with suppress(Error), time_limit(_MAX_WAIT), connection.cursor() as cursor:
        is_busy = cursor.execute("PRAGMA wal_checkpoint(TRUNCATE)").fetchone()[0]
    if is_busy:
        is_owed.set(True)
