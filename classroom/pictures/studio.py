"""Draws in a process of its own. In a thread, matplotlib would hold up everyone's saves."""

import multiprocessing
import os
import signal
import sys
import threading
from concurrent.futures import ProcessPoolExecutor
from concurrent.futures.process import BrokenProcessPool
from functools import cache
from importlib import import_module

from calculations.render.figures import picture_of
from calculations.worked.sheet import Figure
from calculations.worked.units import UnitSystem

_starting = threading.Lock()


def draw(figure: Figure, units: UnitSystem) -> str:
    with _starting:
        pool = _pool()
    try:
        return pool.submit(_to_svg, figure, units).result()
    except BrokenProcessPool:
        _pool.cache_clear()
        raise


def warm_up() -> None:
    """Start the process now, so that the first reader does not wait for matplotlib to load."""
    _pool().submit(_load_matplotlib)


@cache
def _pool() -> ProcessPoolExecutor:
    return ProcessPoolExecutor(1, multiprocessing.get_context("spawn"), _start_worker)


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
