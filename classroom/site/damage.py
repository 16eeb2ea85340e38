"""Looks for damage to an SQLite file that is being served, before a request comes upon it."""

from pathlib import Path
from time import monotonic

from classroom.site.database_files import is_damaged

_REST = 100  # Times as long as a scan took, so that a large site gives it 1% of a core.


class DamageScan:
    def __init__(self) -> None:
        self.has_found = False
        self._scanned: tuple[int, ...] = ()
        self._due = 0.0

    def suspect(self) -> None:
        """A query has met damage. That stands until a thorough scan says otherwise."""
        if not self.has_found:
            self.has_found, self._scanned, self._due = True, (), 0.0

    def run_if_changed(self, file: Path) -> None:
        """Saves go to the journal, so the file itself seldom changes."""
        stat, started = file.stat(), monotonic()
        state = (stat.st_ino, stat.st_size, stat.st_mtime_ns)
        if state != self._scanned and (self.has_found or started >= self._due):
            self.has_found = is_damaged(file, thorough=self.has_found)
            self._scanned, self._due = state, started + _REST * (monotonic() - started)
