"""What this process knows of the site's health. Each process finds out for itself."""

import logging
import threading
from contextlib import suppress
from time import monotonic

from django.db import Error, connection, connections

from classroom.site import probes
from classroom.site.damage import DamageScan
from classroom.site.database_files import HeldFiles, database_file, served
from classroom.site.static_files import require_static_files
from classroom.site.troubles import FAILURES, Trouble, TroubleError, console_line, trouble_of

INTERVAL = 2  # Seconds between the checks that requests make in passing.
_QUICK = 0.5  # Seconds. A check that takes longer is waiting for something that is broken.

announcer = logging.getLogger("telford.health")


class Health:
    def __init__(self) -> None:
        self.trouble: Trouble | None = None
        self.is_serving = False
        self._damage = DamageScan()
        self._checking = threading.Lock()
        self._replacing = threading.Lock()
        self._checked_at = 0.0

    def start_serving(self) -> None:
        if connection.vendor == "sqlite":
            served.files = HeldFiles(database_file())
        probes.require_known_release()
        self.is_serving = True

    def before_request(self) -> None:
        """Raises if the request must not begin. As a rule it costs a few system calls."""
        is_due = self.is_serving and monotonic() > self._checked_at + INTERVAL
        if self._is_stopped() or (is_due and not self._checking.locked()):
            self.check(fully=False)
        if self.trouble and self.trouble.stops_requests:
            raise TroubleError(self.trouble)
        if served.files:
            connection.close_if_unusable_or_obsolete()
            served.files.require_in_place()

    def after_write(self) -> None:
        """Raises if what was just written went to a file that the next start will not open."""
        if files := getattr(connections["default"], "files", None):
            files.require_in_place()

    def check(self, *, fully: bool = True) -> Trouble | None:
        """Looks afresh. Threads take turns, so that a silent database holds up only one."""
        asked_at = monotonic()
        patience = max(0, self._checked_at + _QUICK - asked_at) if self.trouble else -1
        if not self._checking.acquire(timeout=patience):
            return self.trouble
        try:
            if not (self.trouble and monotonic() > asked_at + _QUICK):
                self._checked_at = monotonic()
                self._examine(fully=fully or self._is_stopped())
        except FAILURES as error:
            self.report(error)
        finally:
            self._checking.release()
        return self.trouble

    def watch(self) -> None:
        """For a background thread: finds what no request has met yet, and what has passed."""
        try:
            if served.files:
                self._require_files()
                self._damage.run_if_changed(database_file())
            if not self.trouble:
                self._examine_folder()
        except FAILURES as error:
            self.report(error)
        else:
            if self.trouble or self._damage.has_found:
                self.check()

    def report(self, error: BaseException) -> Trouble:
        """Says it once on the console, however many requests meet it."""
        trouble = trouble_of(error) or Trouble.UNKNOWN
        if not isinstance(error, TroubleError):
            if trouble is Trouble.DAMAGED and served.files:
                self._damage.suspect()
            if not connection.in_atomic_block:
                with suppress(Error):
                    connection.close()  # It may be read-only for good, or have bad pages cached.
        before, self.trouble = self.trouble, trouble
        if trouble is not before:
            announcer.error("%s", console_line(error))
        return trouble

    def _is_stopped(self) -> bool:
        return self.trouble is not None and self.trouble.stops_requests

    def _examine(self, *, fully: bool) -> None:
        if self.trouble is Trouble.SILENT and not connection.in_atomic_block:
            connection.close()  # Trying the old connection first would only add to the wait.
        if served.files:
            self._require_files()
            if self._damage.has_found:
                raise TroubleError(Trouble.DAMAGED)
            connection.close_if_unusable_or_obsolete()
        with probes.time_limit():
            probes.require_known_release()
            if not fully:
                return
            probes.require_write()
        self._examine_folder()
        if self.trouble:
            self.trouble = None
            announcer.info("That has passed, and the site is working again.")

    def _examine_folder(self) -> None:
        if served.files:
            probes.require_room()
        if self.is_serving:
            probes.require_key()
            require_static_files()

    def _require_files(self) -> None:
        with self._replacing:
            if files := served.files:
                if successor := files.successor():
                    served.files = files = successor
                    self._damage = DamageScan()
                files.require_in_place()
                files.require_writable()


health = Health()
