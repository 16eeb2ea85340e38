"""What a server does unasked."""

import threading
import time
from collections.abc import Callable
from contextlib import closing

from django.conf import settings
from django.db import connection

from classroom.backups.daily import daily_backups
from classroom.site import wal
from classroom.site.health import INTERVAL, health
from classroom.site.locks import locks
from classroom.site.logs import logger
from classroom.site.static_files import prepare_static_files
from classroom.site.troubles import Trouble, trouble_of
from classroom.site.turns import one_process_at_a_time


def prepare_to_serve() -> None:
    """Call it once, before any fork, when the database is ready."""
    health.start_serving()
    wal.truncate_wal()  # The last server may have stopped with an erasure unfinished.
    daily_backups.keep()  # Before the class arrives.


def start_housekeeping() -> None:
    """Call it in each worker. One keeps house, and another takes over if it dies."""
    health.join()
    chores = {"housekeeping": _do_round}
    if settings.HAS_LMS:
        chores["outbox"] = _send_marks  # In a thread of its own, since an LMS may be slow.
    for name, chore in chores.items():
        threading.Thread(target=_repeat, args=(name, chore), name=name, daemon=True).start()


def _repeat(name: str, chore: Callable[[], None]) -> None:
    with locks.hold(name):
        while True:
            time.sleep(INTERVAL)
            try:
                with closing(connection):
                    chore()
            except Exception as error:
                if not trouble_of(error):
                    logger.exception("%s failed", name.capitalize())


def _send_marks() -> None:
    from classroom.lti import launches, outbox  # Late, since they need the extra.

    if not health.trouble or health.trouble is Trouble.STATIC_MISSING:
        health.before_request()
        launches.forget_expired()
        outbox.send_due()


def _do_round() -> None:
    health.watch()
    if (trouble := health.trouble) and trouble.stops_requests:
        return
    if wal.is_owed.get():
        wal.truncate_wal()
    daily_backups.keep()
    # The folder itself is never made again, since its owner may be about to put it back.
    if health.trouble is Trouble.STATIC_MISSING and settings.DATA_DIR.is_dir():
        with one_process_at_a_time():
            prepare_static_files()
