"""The backup that a server makes each day, since a teacher's laptop has no scheduled jobs."""

from time import monotonic

from django.db import connection

from classroom.accounts.models import User
from classroom.backups import kept
from classroom.backups.saving import save_backup
from classroom.site.database_files import database_file
from classroom.site.health import announcer
from classroom.site.logs import logger
from classroom.site.probes import require_room
from classroom.site.refusal import RefusalError
from classroom.site.shared_memory import SharedText
from classroom.site.startup import require_undamaged
from classroom.site.troubles import FAILURES, in_words
from classroom.site.turns import one_process_at_a_time

_REST = 100  # Times as long as a try took, so that one that keeps failing holds nobody up.


def makes_daily_backups() -> bool:
    """On PostgreSQL, every machine would hold its own copies of a whole board's records."""
    return connection.vendor == "sqlite"


def _is_due() -> bool:
    return makes_daily_backups() and not kept.has_todays()


class DailyBackups:
    def __init__(self) -> None:
        self._failure = SharedText()
        self._next_try = 0.0

    @property
    def failure(self) -> str:
        """In words for the owner, if today's backup was tried and is still not made."""
        failure = self._failure.get()
        return failure if failure and _is_due() else ""

    def keep(self) -> None:
        """Makes today's backup and deletes the expired ones, if either is still to be done."""
        if (started := monotonic()) < self._next_try:
            return
        try:
            if _is_due() or kept.expired():
                with one_process_at_a_time():
                    _renew()
            self._failure.set("")
        except (*FAILURES, RefusalError) as error:
            failure = f"The daily backups are failing. {in_words(error)}"
            if failure != self._failure.get():
                announcer.error("%s They are kept in %s", failure, kept.folder())
            self._failure.set(failure)
            self._next_try = started + _REST * (monotonic() - started)


def _renew() -> None:
    # Of an empty or damaged site, the old backups may be all that is left.
    if not User.objects.exists():
        return
    require_undamaged()
    try:
        if _is_due():
            require_room(database_file().stat().st_size)  # Saves need it more.
            save_backup(kept.new_file(kept.DAILY))
            logger.info("Made the daily backup")
    finally:
        # The newest goes only once another is made: whatever stopped that may be damage.
        spared = kept.files(kept.DAILY, kept.BEFORE_UPGRADE)[-1:] if _is_due() else []
        for file in set(kept.expired()).difference(spared):
            file.unlink()


daily_backups = DailyBackups()
