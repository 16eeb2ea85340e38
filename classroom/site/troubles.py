"""What can keep the site from storing work, and the words for whoever can mend it."""

import errno
import sqlite3
from enum import Enum
from pathlib import Path

from django.conf import settings
from django.db import Error, InterfaceError, OperationalError

FAILURES = (Error, sqlite3.Error, OSError)  # A trouble shows itself as one of these.


class Trouble(Enum):
    """Anyone may read these words, so they hold no path."""

    MISSING = (
        "the data folder or its database is missing",
        "If it was moved or deleted, put it back where it was. Otherwise restore a backup.",
    )
    REPLACED = (
        "the files in the data folder were replaced",
        "Put the originals back. To use the files that are there now, restart Telford.",
    )
    STATIC_MISSING = (
        "the style sheets and scripts are missing from the data folder",
        "Put the folder back where it was, or restart Telford.",
    )
    DISK_FULL = (
        "the disk is full",
        "Make room on the computer that holds Telford’s data.",
    )
    DISK_FAILING = (
        "the disk cannot be read or written",
        "Check the drive that holds Telford’s data.",
    )
    READ_ONLY = (
        "the data is read-only",
        "Allow Telford to change its data folder and its database again.",
    )
    DAMAGED = (
        "the database is damaged",
        "Restore the latest backup, as the administrator’s guide describes.",
    )
    LATER_RELEASE = (
        "the database is from a later release of Telford",
        "Install that release, or restore a backup from before the upgrade.",
    )
    EMPTY_KEY = (
        "the secret key is empty or unreadable",
        "Delete the file secret-key from the data folder. Everyone must then sign in again.",
    )
    SILENT = (
        "the database does not answer",
        "Check that PostgreSQL is running, and that Telford can reach it and sign in to it.",
    )
    LOCKED = (
        "the database is locked",
        "Close any other program that has it open, or wait for that to finish.",
    )
    UNKNOWN = (
        "the database does not take a write",
        "Telford’s log says more.",
    )

    def __init__(self, cause: str, advice: str) -> None:
        self.cause, self.advice = cause, advice

    def __str__(self) -> str:
        return f"{self.cause[0].upper()}{self.cause[1:]}. {self.advice}"

    @property
    def stops_requests(self) -> bool:
        """With any other, pages can still be read, and a write that cannot work fails unaided."""
        return self in _STOPPING


_STOPPING = (
    Trouble.MISSING,
    Trouble.REPLACED,
    Trouble.READ_ONLY,
    Trouble.DAMAGED,
    Trouble.LATER_RELEASE,
    Trouble.SILENT,
)
_BY_SQLITE_CODE = {
    sqlite3.SQLITE_FULL: Trouble.DISK_FULL,
    # SQLite has only these for a quota, or for a limit on a file's size.
    sqlite3.SQLITE_IOERR_WRITE: Trouble.DISK_FULL,
    sqlite3.SQLITE_IOERR_SHMSIZE: Trouble.DISK_FULL,
    sqlite3.SQLITE_IOERR: Trouble.DISK_FAILING,
    sqlite3.SQLITE_READONLY: Trouble.READ_ONLY,
    sqlite3.SQLITE_CORRUPT: Trouble.DAMAGED,
    sqlite3.SQLITE_NOTADB: Trouble.DAMAGED,
    sqlite3.SQLITE_BUSY: Trouble.LOCKED,
}
_BY_SQLSTATE = {
    "53100": Trouble.DISK_FULL,
    "58030": Trouble.DISK_FAILING,
    "55P03": Trouble.LOCKED,
    "25006": Trouble.READ_ONLY,
    "XX001": Trouble.DAMAGED,
    "XX002": Trouble.DAMAGED,
}
_BY_ERRNO = {
    errno.ENOSPC: Trouble.DISK_FULL,
    errno.EDQUOT: Trouble.DISK_FULL,
    errno.EFBIG: Trouble.DISK_FULL,
    errno.EROFS: Trouble.READ_ONLY,
}


class TroubleError(OperationalError):
    def __init__(self, trouble: Trouble) -> None:
        super().__init__(trouble.cause)
        self.trouble = trouble


def trouble_of(error: BaseException | None) -> Trouble | None:
    """The trouble behind an exception. One that tells of a fault in the code has none."""
    if error is None:
        return None
    if isinstance(error, TroubleError):
        return error.trouble
    if isinstance(error, sqlite3.Error):
        code = getattr(error, "sqlite_errorcode", 0)
        return _BY_SQLITE_CODE.get(code) or _BY_SQLITE_CODE.get(code & 0xFF)
    if isinstance(error, OSError):
        return _trouble_with_file(error)
    if isinstance(error, Error) and hasattr(error.__cause__, "sqlstate"):
        state = getattr(error.__cause__, "sqlstate", None) or ""
        # With no state, the server never spoke. The others are a lost connection and a shutdown.
        is_cut_off = not state or state.startswith(("08", "57P"))
        if is_cut_off and isinstance(error, OperationalError | InterfaceError):
            return Trouble.SILENT
        return _BY_SQLSTATE.get(state)
    return trouble_of(error.__cause__ or error.__context__)


def _trouble_with_file(error: OSError) -> Trouble | None:
    static = settings.DATA_DIR / "static"
    is_absent = isinstance(error, FileNotFoundError) and not static.exists()
    if is_absent and Path(str(error.filename)).is_relative_to(static):
        return Trouble.STATIC_MISSING
    return _BY_ERRNO.get(error.errno or 0)


def first_line(error: BaseException) -> str:
    """Without the row that PostgreSQL quotes below it, or the text that SQLite cannot decode."""
    return str(error).partition("\n")[0].partition(" with text ")[0]


def in_words(error: BaseException) -> str:
    """A sentence or two for the site's owner."""
    words = trouble_of(error) or getattr(error, "strerror", None) or first_line(error)
    return f"{str(words).removesuffix('.')}."


def console_line(error: BaseException) -> str:
    """For whoever runs the server, who alone may see paths and the database's own words."""
    trouble, detail = trouble_of(error), first_line(error)
    if not isinstance(error, TroubleError | OSError):
        place = f"The database {settings.DATABASES['default']['NAME']} cannot be used: {detail}"
    elif trouble:
        place = f"The data folder is {settings.DATA_DIR}"
    else:
        place = f"The data folder {settings.DATA_DIR} cannot be used: {in_words(error)}"
    return f"{trouble} {place}" if trouble else place
