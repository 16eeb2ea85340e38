"""Looks for damage to an SQLite file that is being served, before a request comes upon it."""

from pathlib import Path
from time import monotonic

from classroom.site.database_files import is_damaged
from classroom.site.shared_memory import SharedNumber

_REST = 100  # Times as long as a scan took, so that a large site gives it 1% of a core.


class DamageScan:
    """One worker scans, and all of them see what it finds."""

    def __init__(self) -> None:
        self._has_found, self._is_urgent = SharedNumber(False), SharedNumber(False)
        self._scanned: tuple[int, ...] = ()
        self._due = 0.0

    @property
    def has_found(self) -> bool:
        return bool(self._has_found.get())

    def suspect(self) -> None:
        """A query has met damage. That stands until a thorough scan says otherwise."""
        if not self.has_found:
            self._has_found.set(True)
            self._is_urgent.set(True)

    def start_afresh(self) -> None:
        self._has_found.set(False)
        self._is_urgent.set(True)

    def run_if_changed(self, file: Path) -> None:
        """Saves go to the journal, so the file itself seldom changes."""
        if self._is_urgent.get():
            self._is_urgent.set(False)
            self._scanned, self._due = (), 0.0
        stat, started = file.stat(), monotonic()
        state = (stat.st_ino, stat.st_size, stat.st_mtime_ns)
        if state != self._scanned and (self.has_found or started >= self._due):
            has_found = is_damaged(file, thorough=self.has_found)
            if not self._is_urgent.get():  # Or there is later news than this scan's.
                self._has_found.set(has_found)
            self._scanned, self._due = state, started + _REST * (monotonic() - started)
