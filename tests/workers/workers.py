"""Ways to reach a server's processes, and to kill its workers. Linux only."""

import os
import re
import signal
import socket
from contextlib import ExitStack, contextmanager, nullcontext
from urllib.parse import urlsplit

from tests.servers import eventually, process_state
from tests.visitors import Visitor


def connect(server):
    return socket.create_connection(("127.0.0.1", urlsplit(server.url).port), timeout=60)


def lab_chart(server):
    return re.search(r'/pictures/[^"]+', Visitor().send(server, "/lab/column-curves/").text)[0]


class KeptConnection:
    """Stands for the server in a visitor's requests, and sends them all to one worker."""

    def __init__(self, url, connection):
        self.url, self._connection = url, connection

    def connect(self):
        return nullcontext(self._connection)


@contextmanager
def each_worker(server, times=1):
    """Connections that go round the workers, in the order of their pids."""
    pids, kept = sorted(server.worker_pids()), []
    with ExitStack() as stack:
        for pid in pids * times:
            connection = stack.enter_context(server.connect())
            with _paused(set(pids) - {pid}):
                connection.request("GET", "/static/site/site.css")  # This needs no lock.
                connection.getresponse().read()
            kept.append(KeptConnection(server.url, connection))
        yield kept


@contextmanager
def _paused(pids):
    try:
        for pid in pids:
            os.kill(pid, signal.SIGSTOP)
        eventually(lambda: all(process_state(pid) == "T" for pid in pids))
        yield
    finally:
        for pid in pids:
            os.kill(pid, signal.SIGCONT)


def replace(server, *pids):
    """Kills those workers, or all of them, and waits for as many new ones."""
    before = set(server.worker_pids())
    doomed = set(pids) or before
    for pid in doomed:
        os.kill(pid, signal.SIGKILL)
    eventually(lambda: len(set(server.worker_pids()) - doomed) == len(before))
