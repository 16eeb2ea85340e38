"""Draws and typesets in other processes. In a thread, either would hold up everyone's saves."""

import atexit
import faulthandler
import logging
import multiprocessing
import os
import signal
import sys
import threading
import time
from collections.abc import Callable
from concurrent.futures import ProcessPoolExecutor
from concurrent.futures.process import BrokenProcessPool
from functools import partial
from importlib import import_module
from pathlib import Path
from typing import TypeVar, TypeVarTuple

from calculations.render.figures import picture_of
from calculations.worked.sheet import Figure
from calculations.worked.units import UnitSystem

logger = logging.getLogger("telford")  # Not imported, since a worker loads no Django.
Arguments = TypeVarTuple("Arguments")
Made = TypeVar("Made")
MAX_SECONDS = 45  # nginx waits 60 for an answer.


class BusyError(Exception):
    """Nothing was made, and asking again in a moment may work."""


class TooSlowError(Exception):
    """The job ran past its time, and its process was ended."""


class WorkerPool:
    """One process, started when it is first needed, and a limit on the threads that wait on it."""

    def __init__(self, max_waiting: int, max_seconds: float = MAX_SECONDS) -> None:
        self.max_seconds = max_seconds
        self.slots = threading.BoundedSemaphore(max_waiting)
        self._starting = threading.Lock()
        self._running = threading.Lock()
        self._pool: ProcessPoolExecutor | None = None

    def run(self, job: Callable[[*Arguments], Made], *args: *Arguments) -> Made:
        if not self.slots.acquire(blocking=False):
            raise BusyError
        try:
            # Jobs wait here and not in the process, whose end would take them with it.
            with self._running:
                return self._run(job, *args)
        finally:
            self.slots.release()

    def _run(self, job: Callable[[*Arguments], Made], *args: *Arguments) -> Made:
        start, pool = time.monotonic(), self.pool()
        try:
            return pool.submit(_within, self.max_seconds, partial(job, *args)).result()
        except BrokenProcessPool as error:
            atexit.unregister(pool.shutdown)
            self._pool = None
            if time.monotonic() - start >= self.max_seconds:
                logger.error("A worker process ran out of time, and will be started again")
                raise TooSlowError from error
            logger.error("A worker process died, and will be started again")
            raise BusyError from error

    def pool(self) -> ProcessPoolExecutor:
        with self._starting:
            if self._pool is None:
                spawn = multiprocessing.get_context("spawn")
                self._pool = ProcessPoolExecutor(1, spawn, _start_worker)
                atexit.register(self._pool.shutdown)
            return self._pool


# Together they hold fewer threads than the server has, so that some are always free for saves.
# They are apart so that a class's PDFs do not keep a chart waiting.
CHART_POOL = WorkerPool(max_waiting=4)
PDF_POOL = WorkerPool(max_waiting=2)


def draw(figure: Figure, units: UnitSystem) -> str:
    return CHART_POOL.run(_to_svg, figure, units)


def warm_up() -> None:
    """Start the process now, so that the first reader does not wait for matplotlib to load."""
    CHART_POOL.pool().submit(_load_matplotlib)


def _within(seconds: float, job: Callable[[], Made]) -> Made:
    """faulthandler's timer ends the process on any system, even from inside compiled code."""
    with Path(os.devnull).open("w") as nowhere:
        faulthandler.dump_traceback_later(seconds, exit=True, file=nowhere)
        try:
            return job()
        finally:
            faulthandler.cancel_dump_traceback_later()


def _start_worker() -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl+C is for the server to answer.
    if sys.platform != "win32":
        os.nice(10)
    threading.Thread(target=_exit_with_server, daemon=True).start()


def _exit_with_server() -> None:
    if server := multiprocessing.parent_process():
        server.join()
        os._exit(0)


def _load_matplotlib() -> None:
    import_module("matplotlib.figure")


def _to_svg(figure: Figure, units: UnitSystem) -> str:
    return picture_of(figure, units).to_svg()
