"""The files of an SQLite database, as a running server holds them.

SQLite goes on writing to a file that has been moved or deleted, and reports success. So the
server notes which files it opened, and checks that their names still lead to them.
"""

import atexit
import os
import sqlite3
import sys
import threading
from contextlib import closing, suppress
from pathlib import Path

from django.db import connection

from classroom.site.shared_memory import SharedText
from classroom.site.troubles import FAILURES, Trouble, TroubleError, trouble_of

if sys.platform != "win32":
    import fcntl

_HEADER = b"SQLite format 3\0"
_CHUNK = 1 << 20
_READERS_BYTES = 510, (1 << 30) + 2  # Their length and start, in SQLite's lock-byte page.


def database_file() -> Path:
    return Path(connection.settings_dict["NAME"])


def with_journals(file: Path) -> list[Path]:
    return [file.with_name(file.name + suffix) for suffix in ("", "-wal", "-shm")]


def is_damaged(file: Path, *, thorough: bool = False) -> bool:
    """Reads all of it, on a connection with nothing cached. `thorough` compares indexes too."""
    pragma = "integrity_check" if thorough else "quick_check"
    try:
        with closing(sqlite3.connect(_address(file), uri=True)) as reader:
            return bool(reader.execute(f"PRAGMA {pragma}(1)").fetchone()[0] != "ok")
    except UnicodeDecodeError:  # SQLite's complaint quotes a spoiled schema.
        return True
    except sqlite3.Error as error:
        if trouble_of(error) is Trouble.DAMAGED:
            return True
        raise


def approve(file: Path) -> None:
    """Tells any running server that this new file is meant to take the old one's place."""
    file.with_suffix(".approved").write_text(str(file.stat().st_ino), encoding="ascii")


def _is_approved(file: Path) -> bool:
    with suppress(OSError, ValueError):
        return int(file.with_suffix(".approved").read_bytes()) == file.stat().st_ino
    return False


def _address(file: Path) -> str:
    return f"{file.as_uri()}?mode=rw"  # Unlike a plain name, this never creates the file.


def _keeper_of(file: Path) -> sqlite3.Connection:
    """While one connection is open, SQLite keeps the same journal files."""
    keeper = sqlite3.connect(_address(file), uri=True, check_same_thread=False)
    keeper.execute("PRAGMA journal_mode=WAL")
    keeper.execute("PRAGMA schema_version").fetchall()
    atexit.register(keeper.close)
    return keeper


class HeldFiles:
    """Workers inherit the server's, so one that starts later knows the same files."""

    def __init__(self, file: Path, keeper: sqlite3.Connection | None = None) -> None:
        self.file, self.address, self._keeper = file, _address(file), keeper
        self._paths = with_journals(file)
        # Never closed: that would drop every lock that this process has on the file.
        flags = os.O_RDONLY | getattr(os, "O_BINARY", 0)
        self._handles = [os.open(file, flags)]
        if keeper is None and sys.platform != "win32":
            # No connection may cross a fork. This is the lock by which one keeps the journals.
            fcntl.lockf(self._handles[0], fcntl.LOCK_SH, *_READERS_BYTES)
        # SQLite takes up an empty journal as it would a new one.
        mode = file.stat().st_mode & 0o777
        self._handles += [os.open(path, flags | os.O_CREAT, mode) for path in self._paths[1:]]
        self._seeking = threading.Lock()

    def keep_open(self) -> None:
        if self._keeper is None:
            self._keeper = _keeper_of(self.file)

    def require_in_place(self) -> None:
        for path, handle in zip(self._paths, self._handles, strict=True):
            if not _leads_to(path, handle):
                raise TroubleError(
                    Trouble.REPLACED if os.access(self.file, os.F_OK) else Trouble.MISSING
                )
        # Open connections have the first page cached, and would not notice.
        if self._read(self._handles[0], 0, len(_HEADER)) != _HEADER:
            raise TroubleError(Trouble.DAMAGED)

    def require_writable(self) -> None:
        if not all(os.access(path, os.W_OK) for path in (self.file.parent, *self._paths)):
            raise TroubleError(Trouble.READ_ONLY)

    def has_successor(self) -> bool:
        """Whether another file has its name, and serving that can lose nothing by surprise."""
        if _leads_to(self.file, self._handles[0]):
            if self._keeper and not _leads_to(self._paths[1], self._handles[1]):
                # The latest saves are in a journal that only this server can still read.
                self._keeper.execute("PRAGMA wal_checkpoint(PASSIVE)").fetchall()
            return False
        if not _is_approved(self.file):
            if not self._is_copied():
                return False
            approve(self.file)  # For the other processes, since it will not stay the same.
        return True

    def _is_copied(self) -> bool:
        """As when the folder was moved to another drive, and back."""
        pairs = list(zip(self._paths, self._handles, strict=True))
        with suppress(OSError):
            if all(path.stat().st_size == os.fstat(held).st_size for path, held in pairs):
                return self._is_same(*pairs[1]) and self._is_same(*pairs[0])
        return False

    def _is_same(self, path: Path, handle: int) -> bool:
        with path.open("rb") as copy:
            starts = range(0, os.fstat(handle).st_size, _CHUNK)
            return all(copy.read(_CHUNK) == self._read(handle, at, _CHUNK) for at in starts)

    def _read(self, handle: int, start: int, length: int) -> bytes:
        if hasattr(os, "pread"):
            return os.pread(handle, length, start)
        with self._seeking:
            os.lseek(handle, start, os.SEEK_SET)
            return os.read(handle, length)


def _leads_to(path: Path, handle: int) -> bool:
    """Both are asked afresh, since not every file system keeps a file's number for life."""
    try:
        return os.path.samestat(path.stat(), os.fstat(handle))
    except PermissionError:
        raise TroubleError(Trouble.READ_ONLY) from None
    except OSError:
        return False


def _numbers_of(file: Path) -> str:
    return " ".join(str(each.stat().st_ino) for each in with_journals(file) if each.exists())


class Served:
    def __init__(self) -> None:
        self.files: HeldFiles | None = None  # None on PostgreSQL, and in any other command.
        # The numbers of the last successor that this worker took up, and that any did.
        self._own, self._latest = "", SharedText()

    def begin(self) -> None:
        """Call it before any fork, with every connection closed."""
        if connection.vendor == "sqlite":
            self.files = HeldFiles(database_file())

    def take_up_successor(self) -> bool:
        """Says whether this worker is the first to. Workers must take turns at it."""
        if not self.files:
            return False
        file, latest = self.files.file, self._latest.get()
        if not self.files.has_successor():
            if self._own != latest and file.exists():
                raise TroubleError(Trouble.REPLACED)  # This worker's own files are out of date.
            return False
        found = _numbers_of(file)
        if found != latest and found.split()[:1] == latest.split()[:1]:
            raise TroubleError(Trouble.REPLACED)  # The others are writing to another journal.
        self.files = HeldFiles(file, _keeper_of(file))
        self._own = _numbers_of(file)
        self._latest.set(self._own)
        return found != latest

    def close(self) -> None:
        """Once the workers have gone. The last connection to close folds the journal in."""
        if self.files:
            with suppress(*FAILURES):
                self.files.require_in_place()
                _keeper_of(self.files.file).close()


served = Served()
