"""Real things that go wrong around a server."""

import os
import select
import socket
import threading
from contextlib import contextmanager, suppress
from functools import partial
from socketserver import BaseRequestHandler, ThreadingTCPServer
from urllib.parse import urlsplit

from tests.servers import TELFORD

# Root ignores permissions unless it gives up the right to.
_IS_ROOT = hasattr(os, "geteuid") and os.geteuid() == 0
_OBEYING = ("setpriv", "--bounding-set=-dac_override", "--inh-caps=-dac_override")
UNPRIVILEGED = (*_OBEYING, *TELFORD) if _IS_ROOT else TELFORD
LATER_MIGRATION = """
    INSERT INTO django_migrations (app, name, applied)
    VALUES ('classroom', '9001_later', CURRENT_TIMESTAMP)
"""


def limited(*limits):
    return ("prlimit", *limits, *TELFORD)


@contextmanager
def full_disk(server):
    """No file of the server's may be written past its first byte."""
    import resource

    limits = [partial(resource.prlimit, pid, resource.RLIMIT_FSIZE) for pid in server.pids()]
    before = [limit((1, limit()[1])) for limit in limits]
    try:
        yield
    finally:
        for limit, usual in zip(limits, before, strict=True):
            limit(usual)


@contextmanager
def read_only(folder):
    modes = {each: each.stat().st_mode for each in (folder, *folder.iterdir())}
    for each, mode in modes.items():
        each.chmod(mode & ~0o222)
    try:
        yield
    finally:
        for each, mode in modes.items():
            each.chmod(mode)


@contextmanager
def moved(path):
    elsewhere = path.rename(path.with_name(f"{path.name}-moved"))
    try:
        yield elsewhere
    finally:
        elsewhere.rename(path)


def overwrite(file, start, content):
    """In place, as a failing disk would. Returns what was there."""
    with file.open("r+b") as stream:
        stream.seek(start)
        before = stream.read(len(content))
        stream.seek(start)
        stream.write(content)
    return before


def damage(store, table="classroom_clue"):
    """Spoils one table, and leaves the file's header sound. Returns a function that undoes it."""
    store.execute("PRAGMA wal_checkpoint(TRUNCATE)")
    ((page,),) = store.execute(f"SELECT rootpage FROM sqlite_master WHERE name = '{table}'")
    ((size,),) = store.execute("PRAGMA page_size")
    write = partial(overwrite, store.data / "telford.sqlite3", (page - 1) * size)
    return partial(write, write(b"\xff" * size))


class Relay(ThreadingTCPServer):
    """Stands before PostgreSQL. While silent, it accepts connections and passes nothing on."""

    daemon_threads = True
    request_queue_size = 64

    def __init__(self, url):
        super().__init__(("127.0.0.1", 0), _Passing)
        parts = urlsplit(url)
        self.target = (parts.hostname, parts.port)
        account = parts.netloc.rpartition("@")[0]
        self.url = parts._replace(netloc=f"{account}@127.0.0.1:{self.server_address[1]}").geturl()
        self.is_open = threading.Event()
        self.is_open.set()
        threading.Thread(target=self.serve_forever, args=[0.05], daemon=True).start()

    def __exit__(self, *details):
        self.shutdown()
        super().__exit__(*details)

    @contextmanager
    def silent(self):
        self.is_open.clear()
        try:
            yield
        finally:
            self.is_open.set()


class _Passing(BaseRequestHandler):
    def handle(self):
        with suppress(OSError), socket.create_connection(self.server.target) as database:
            other = {self.request: database, database: self.request}
            while True:
                for end in select.select(list(other), [], [])[0]:
                    self.server.is_open.wait()
                    if not (data := end.recv(65536)):
                        return
                    other[end].sendall(data)
