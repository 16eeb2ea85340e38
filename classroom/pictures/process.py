"""The process behind a `WorkerPool`. It does one job for each connection, and loads no site."""

import faulthandler
import os
import pickle
import signal
import sys
import threading
from collections.abc import Callable
from contextlib import suppress
from multiprocessing import AuthenticationError
from multiprocessing.connection import Connection, Listener
from pathlib import Path
from traceback import format_tb
from typing import Any, NoReturn

_MAX_QUEUE = 128


def main() -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl+C is for the server to answer.
    address, key, idle_seconds, sys.path = pickle.load(sys.stdin.buffer)
    if sys.platform != "win32":
        os.nice(10)
    listener = Listener(address, backlog=_MAX_QUEUE, authkey=key)
    lifeline = os.dup(sys.stdin.fileno())
    threading.Thread(target=_exit_with_starter, args=[lifeline, listener], daemon=True).start()
    print(flush=True)  # It is listening.
    # On Windows, a library that looks at standard input as it loads would wait behind that thread.
    for stream in (sys.stdin, sys.stdout):
        os.dup2(os.open(os.devnull, os.O_RDWR), stream.fileno())
    while True:
        idle = threading.Timer(idle_seconds, _exit, [listener])
        idle.start()
        # Whoever asked may have died since.
        with suppress(OSError, EOFError, AuthenticationError), listener.accept() as caller:
            idle.cancel()
            _answer(caller)
        idle.cancel()


def _answer(caller: Connection) -> None:
    caller.send(None)  # Its turn has come, and from here on a silence means that the job failed.
    seconds, job = caller.recv()
    reply: tuple[Any, Exception | None]
    try:
        reply = _within(seconds, job), None
    except Exception as error:
        error.add_note("".join(format_tb(error.__traceback__)))
        reply = None, error
    caller.send(reply)


def _within(seconds: float, job: Callable[[], Any]) -> Any:
    """faulthandler's timer ends the process on any system, even from inside compiled code."""
    with Path(os.devnull).open("w") as nowhere:
        faulthandler.dump_traceback_later(seconds, exit=True, file=nowhere)
        try:
            return job()
        finally:
            faulthandler.cancel_dump_traceback_later()


def _exit_with_starter(lifeline: int, listener: Listener) -> None:
    os.read(lifeline, 1)  # The pipe closes however that process ends.
    _exit(listener)


def _exit(listener: Listener) -> NoReturn:
    with suppress(OSError):
        folder = Path(str(listener.address)).parent
        listener.close()
        if sys.platform != "win32":
            folder.rmdir()
    os._exit(0)


if __name__ == "__main__":
    main()
