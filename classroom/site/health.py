"""What the server knows of the site's health. What one worker finds, they all know."""

import logging
import math
from contextlib import suppress
from time import monotonic

from django.db import Error, connection, connections

from classroom.site import probes
from classroom.site.damage import DamageScan
from classroom.site.database_files import database_file, served
from classroom.site.locks import LockedError, locks
from classroom.site.shared_memory import SharedNumber
from classroom.site.static_files import require_static_files
from classroom.site.troubles import FAILURES, Trouble, TroubleError, console_line, trouble_of

INTERVAL = 2  # Seconds between the checks that requests make in passing.
_QUICK = 0.5  # Seconds. A check that takes longer is waiting for something that is broken.
_STATES = (None, *Trouble)

announcer = logging.getLogger("telford.health")


class Health:
    def __init__(self) -> None:
        self.is_serving = False
        self._state, self._checked_at = SharedNumber(), SharedNumber()
        self._damage = DamageScan()

    @property
    def trouble(self) -> Trouble | None:
        return _STATES[int(self._state.get())]

    @trouble.setter
    def trouble(self, trouble: Trouble | None) -> None:
        self._state.set(_STATES.index(trouble))

    def start_serving(self) -> None:
        probes.require_known_release()
        self.is_serving = True

    def join(self) -> None:
        """For a new worker. It may begin in the middle of a trouble, and must start even so."""
        try:
            self._require_files()
        except FAILURES as error:
            self.report(error)

    def before_request(self) -> None:
        """Raises if the request must not begin. As a rule it costs a few system calls."""
        if self._is_stopped():
            self.check(fully=False)
        elif self.is_serving and monotonic() > self._checked_at.get() + INTERVAL:
            self.check(fully=False, may_wait=False)
        if (trouble := self.trouble) and trouble.stops_requests:
            raise TroubleError(trouble)
        if served.files:
            try:
                served.files.require_in_place()
            except TroubleError:
                self._require_files()  # Another worker may have moved on to a successor.
            connection.close_if_unusable_or_obsolete()

    def after_write(self) -> None:
        """Raises if what was just written went to a file that the next start will not open."""
        if files := getattr(connections["default"], "files", None):
            files.require_in_place()

    def check(self, *, fully: bool = True, may_wait: bool = True) -> Trouble | None:
        """Looks afresh. Threads take turns, so that a silent database holds up only one."""
        asked_at = monotonic()
        patience = self._checked_at.get() + _QUICK - asked_at if self.trouble else math.inf
        with suppress(LockedError), locks.hold("health check", patience if may_wait else 0):
            try:
                if not (self.trouble and monotonic() > asked_at + _QUICK):
                    self._checked_at.set(monotonic())
                    self._examine(fully=fully or self._is_stopped())
            except FAILURES as error:
                self.report(error)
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
        with locks.hold("trouble"):
            if trouble is not self.trouble:
                self.trouble = trouble
                announcer.error("%s", console_line(error))
        return trouble

    def _is_stopped(self) -> bool:
        return (trouble := self.trouble) is not None and trouble.stops_requests

    def _examine(self, *, fully: bool) -> None:
        known = self.trouble
        if known is Trouble.SILENT and not connection.in_atomic_block:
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
        with locks.hold("trouble"):
            if known and known is self.trouble:  # This look says nothing of one that began since.
                self.trouble = None
                announcer.info("That has passed, and the site is working again.")

    def _examine_folder(self) -> None:
        if served.files:
            probes.require_room()
        if self.is_serving:
            probes.require_key()
            require_static_files()

    def _require_files(self) -> None:
        with locks.hold("database files"):
            if served.take_up_successor():
                self._damage.start_afresh()
            if files := served.files:
                files.require_in_place()
                files.require_writable()
                files.keep_open()


health = Health()
