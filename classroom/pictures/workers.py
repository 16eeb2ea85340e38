"""Draws and typesets in other processes. In a thread, either would hold up everyone's saves."""

import atexit
import logging
import os
import pickle
import secrets
import subprocess
import sys
import tempfile
import threading
import time
from collections.abc import Callable
from contextlib import ExitStack, suppress
from functools import partial
from multiprocessing import AuthenticationError
from multiprocessing.connection import Client, Connection
from pathlib import Path
from typing import TypeVar, TypeVarTuple

from calculations.render.figures import picture_of
from calculations.worked.sheet import Figure
from calculations.worked.units import UnitSystem
from classroom.site.locks import locks
from classroom.site.shared_memory import SharedText

logger = logging.getLogger("telford")  # Not imported, since a pool's process loads no Django.
Arguments = TypeVarTuple("Arguments")
Made = TypeVar("Made")
MAX_SECONDS = 45  # nginx waits 60 for an answer.
_PROGRAM = str(Path(__file__).with_name("process.py"))
_MAX_STARTS = 3  # For one job, whose turn may come only after another's has ended the process.
_PIPE_IS_BUSY = (121, 231)  # Windows has no queue for a pipe, and gives up after 20 seconds.


class BusyError(Exception):
    """Nothing was made, and asking again in a moment may work."""


class DiedError(BusyError):
    """The process ended in the middle of the job, which may be what ended it."""


class TooSlowError(Exception):
    """The job ran past its time, and its process was ended."""


class WorkerPool:
    """One process for the whole server, and a limit on the threads of each worker that wait on it.

    Whichever worker needs the process starts it. Left idle, it ends, and gives back its memory.
    """

    def __init__(
        self, max_waiting: int, max_seconds: float = MAX_SECONDS, idle_seconds: float = 60
    ) -> None:
        self.max_seconds, self.idle_seconds = max_seconds, idle_seconds
        self.slots = threading.BoundedSemaphore(max_waiting)
        self._key = secrets.token_bytes()
        self._address, self._starting = SharedText(), secrets.token_hex()
        self._started: subprocess.Popen[bytes] | None = None
        self._own_address = ""
        atexit.register(self.stop)

    def run(self, job: Callable[[*Arguments], Made], *args: *Arguments) -> Made:
        if not self.slots.acquire(blocking=False):
            raise BusyError
        try:
            with self._wait_for_turn() as process:
                return self._run(process, partial(job, *args))
        finally:
            self.slots.release()

    def stop(self) -> None:
        """Ends the process, if it was this worker that started it."""
        if self._started:
            self._started.kill()
            self._started.wait()
            _remove(self._own_address)

    def _run(self, process: Connection, job: Callable[[], Made]) -> Made:
        start = time.monotonic()
        try:
            process.send((self.max_seconds, job))
            made: Made
            made, failure = process.recv()
        except (OSError, EOFError) as error:
            if time.monotonic() - start >= self.max_seconds:
                logger.error(
                    "A chart, PDF or photo process ran out of time, and will be started again"
                )
                raise TooSlowError from error
            logger.error("A chart, PDF or photo process died, and will be started again")
            raise DiedError from error
        if failure:
            raise failure
        return made

    def _wait_for_turn(self) -> Connection:
        """A job is sent only when its turn comes, so the end of the process does not lose it."""
        address = self._address.get() or self._replace("")
        for _ in range(_MAX_STARTS):
            with suppress(OSError, EOFError, AuthenticationError), ExitStack() as failing:
                process = failing.enter_context(_connect(address, self._key))
                process.recv()
                failing.pop_all()
                return process
            address = self._replace(address)
        logger.error("A chart, PDF or photo process could not be started")
        raise BusyError

    def _replace(self, silent: str) -> str:
        with locks.hold(self._starting):
            if self._address.get() == silent:
                self._address.set(self._start())
            return self._address.get()

    def _start(self) -> str:
        self.stop()
        address = ""
        with suppress(OSError):
            self._own_address = address = _new_address()
            command, pipe = [sys.executable, "-P", _PROGRAM], subprocess.PIPE
            self._started = process = subprocess.Popen(command, stdin=pipe, stdout=pipe, bufsize=0)
            threading.Thread(target=_clear_up_after, args=[process, address], daemon=True).start()
            assert process.stdin
            assert process.stdout
            with process.stdout:
                process.stdin.write(pickle.dumps((address, self._key, self.idle_seconds, sys.path)))
                process.stdout.readline()
        return address


def _new_address() -> str:
    if sys.platform == "win32":
        return rf"\\.\pipe\telford-{secrets.token_hex(8)}"
    return str(Path(tempfile.mkdtemp(prefix="telford-"), "socket"))  # Closed to other users.


def _connect(address: str, key: bytes) -> Connection:
    """Once a process has ended, anyone on this computer could take its address."""
    if sys.platform != "win32" and Path(address).parent.lstat().st_uid != os.geteuid():
        raise PermissionError
    try:
        return Client(address, authkey=key)
    except OSError as error:
        if getattr(error, "winerror", None) in _PIPE_IS_BUSY:
            raise BusyError from error
        raise


def _clear_up_after(process: "subprocess.Popen[bytes]", address: str) -> None:
    process.wait()
    if process.stdin:
        process.stdin.close()
    _remove(address)


def _remove(address: str) -> None:
    if sys.platform != "win32":
        with suppress(OSError):
            Path(address).unlink(missing_ok=True)
            Path(address).parent.rmdir()


# Together they hold fewer threads than a worker has, so that some are always free for saves.
# They are apart so that a class's PDFs do not keep a chart waiting.
CHART_POOL = WorkerPool(max_waiting=4, idle_seconds=600)
PDF_POOL = WorkerPool(max_waiting=2)


def draw(figure: Figure, units: UnitSystem) -> str:
    return CHART_POOL.run(_to_svg, figure, units)


def _to_svg(figure: Figure, units: UnitSystem) -> str:
    return picture_of(figure, units).to_svg()
