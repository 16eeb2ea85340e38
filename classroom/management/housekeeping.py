"""What a serving process does unasked."""

import threading
import time

from django.conf import settings
from django.db import connection

from classroom.backups.daily import daily_backups
from classroom.site import wal
from classroom.site.health import INTERVAL, health
from classroom.site.logs import logger
from classroom.site.static_files import prepare_static_files
from classroom.site.troubles import Trouble, trouble_of
from classroom.site.turns import one_process_at_a_time


def start_housekeeping() -> None:
    """Call it once in each process that serves, after any fork, when the database is ready."""
    health.start_serving()
    wal.truncate_wal()  # The last process may have stopped with an erasure unfinished.
    daily_backups.keep()  # Before the class arrives.
    threading.Thread(target=_keep_house, name="housekeeping", daemon=True).start()


def _keep_house() -> None:
    while True:
        time.sleep(INTERVAL)
        try:
            _do_round()
            connection.close()
        except Exception as error:
            if not trouble_of(error):
                logger.exception("Housekeeping failed")


def _do_round() -> None:
    health.watch()
    if health.trouble and health.trouble.stops_requests:
        return
    if wal.is_owed.is_set():
        wal.truncate_wal()
    daily_backups.keep()
    # The folder itself is never made again, since its owner may be about to put it back.
    if health.trouble is Trouble.STATIC_MISSING and settings.DATA_DIR.is_dir():
        with one_process_at_a_time():
            prepare_static_files()
