"""Several workers, which gunicorn starts, replaces and stops. It does not run on Windows."""

import gc
import logging
import os
import signal
import socket
import time
from collections.abc import Callable
from typing import Any

from django.core.handlers.wsgi import WSGIHandler
from gunicorn.app.base import BaseApplication
from gunicorn.arbiter import Arbiter
from gunicorn.glogging import Logger
from gunicorn.workers.base import Worker

from classroom.management.housekeeping import start_housekeeping
from classroom.management.server.web import SECONDS_TO_FINISH, WebServer
from classroom.site import wal
from classroom.site.database_files import served
from classroom.site.logs import logger

_SECONDS_HUNG = 60  # A worker that gives no sign of life for this long is replaced.
_MEMORY = "/dev/shm"  # A folder that a full disk does not affect.


def serve(
    application: WSGIHandler,
    listeners: list[socket.socket],
    workers: int,
    announce: Callable[[], None],
) -> None:
    """No database connection may be open, since a fork would spoil it."""

    def when_ready(worker: Worker) -> None:
        if worker.age == workers:  # The last of those that the server starts with.
            announce()

    options = {
        "bind": [f"fd://{each.detach()}" for each in listeners],
        "workers": workers,
        "worker_class": _Worker,
        "logger_class": _Logger,
        "timeout": _SECONDS_HUNG,
        "graceful_timeout": SECONDS_TO_FINISH + 2,
        # Each new worker needs a file, and without one the whole server would stop.
        "worker_tmp_dir": _MEMORY if os.access(_MEMORY, os.W_OK) else None,
        "control_socket_disable": True,
        "post_worker_init": when_ready,
        "child_exit": _note_death,
        "on_exit": lambda supervisor: served.close(),
    }
    gc.freeze()  # Or the collector would make each worker copy the memory that they share.
    _Supervisor(_Application(application, options)).run()


class _Application(BaseApplication):
    def __init__(self, application: WSGIHandler, options: dict[str, Any]) -> None:
        self.application, self.options = application, options
        super().__init__()

    def load_config(self) -> None:
        for name, value in self.options.items():
            self.cfg.set(name, value)

    def load(self) -> WSGIHandler:
        return self.application


class _Supervisor(Arbiter):
    """Every signal that it takes means stop. To gunicorn, a closed terminal means reload."""

    SIGNALS = [signal.SIGINT, signal.SIGTERM, signal.SIGQUIT]
    if signal.getsignal(signal.SIGHUP) is not signal.SIG_IGN:  # As under nohup.
        SIGNALS.append(signal.SIGHUP)
    handle_int = handle_quit = handle_hup = Arbiter.handle_term


def _note_death(supervisor: Arbiter, worker: Worker) -> None:
    if supervisor.LISTENERS:  # It closes them when it stops.
        logger.error("Worker %s died, and is being replaced", worker.pid)
        wal.is_owed.set(True)  # It may have left an erasure unfinished.


class _Worker(Worker):
    def init_signals(self) -> None:
        super().init_signals()
        # A terminal sends these to every process, and they are for the supervisor to answer.
        for each in (signal.SIGINT, signal.SIGHUP):
            signal.signal(each, signal.SIG_IGN)

    def load_wsgi(self) -> None:
        start_housekeeping()
        listeners = [each.sock for each in self.sockets]
        self.server = WebServer(self.app.wsgi(), listeners, self.cfg.workers)

    def run(self) -> None:
        notify_at = 0.0
        while self.alive and os.getppid() == self.ppid:
            if time.monotonic() > notify_at:
                self.notify()
                notify_at = time.monotonic() + 1
            self.server.serve_a_moment()
        self.server.finish()


class _Logger(Logger):
    def setup(self, cfg: Any) -> None:
        """Only its failures reach the site's log. A death has a line of the site's own."""
        self.error_log.propagate = True
        self.error_log.addFilter(lambda line: bool(line.exc_info) or line.levelno > logging.ERROR)
