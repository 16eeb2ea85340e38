"""The real server, as a subprocess on loopback, with a port and a data folder of its own."""

import os
import re
import subprocess
import sys
import time
from contextlib import closing, contextmanager, suppress
from http.client import HTTPConnection
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import NamedTuple
from urllib.parse import urlsplit
from uuid import uuid4

import psycopg
import pytest

ROOT = Path(__file__).resolve().parents[1]
TELFORD = (sys.executable, str(ROOT / "manage.py"))
START_TIMEOUT = 90
POSTGRES = os.environ.get("TEST_DATABASE_URL", "")
needs_postgres = pytest.mark.skipif(not POSTGRES, reason="needs PostgreSQL: see .ci/postgres")
needs_sqlite = pytest.mark.skipif(bool(POSTGRES), reason="only SQLite has files of its own")
needs_linux = pytest.mark.skipif(sys.platform != "linux", reason="limits another process")
# Without bytecode, every start would compile the whole site again.
_NOT_INHERITED = ("TELFORD_", "DJANGO_", "DATABASE_URL", "PYTHONDONTWRITEBYTECODE")


class Server(NamedTuple):
    url: str  # Without a final slash.
    log: Path
    process: subprocess.Popen
    data: Path

    def output(self):
        return self.log.read_text(encoding="utf-8")

    def connect(self):
        return closing(HTTPConnection(urlsplit(self.url).netloc, timeout=60))

    def pids(self):
        """The supervisor, its workers, and any chart or PDF process. Linux only."""
        found = [self.process.pid]
        for pid in found:
            found += children_of(pid)
        return found

    def worker_pids(self):
        return children_of(self.process.pid)

    def invitation(self):
        return re.search(r"https?://\S+/invitations/\S+", self.output())[0]


def children_of(pid):
    found = []
    with suppress(FileNotFoundError, ProcessLookupError):
        for thread in list(Path(f"/proc/{pid}/task").iterdir()):
            with suppress(FileNotFoundError, ProcessLookupError):
                found += map(int, (thread / "children").read_text().split())
    return [child for child in found if is_running(child)]


def process_state(pid):
    """Linux's letter for it."""
    with suppress(FileNotFoundError, ProcessLookupError):
        return Path(f"/proc/{pid}/stat").read_text().rpartition(") ")[2][0]
    return "X"


def is_running(pid):
    """One that has ended but has not been waited for is not."""
    return process_state(pid) not in "ZX"


def environment(data, variables=None):
    """For a telford command that must see none of the settings of whoever runs the tests."""
    inherited = {key: val for key, val in os.environ.items() if not key.startswith(_NOT_INHERITED)}
    return inherited | {"TELFORD_DATA_DIR": str(data)} | (variables or {})


def run_telford(data, *arguments, command=TELFORD, variables=None):
    return subprocess.run(
        [*command, *map(str, arguments)],
        cwd=ROOT,
        env=environment(data, variables),
        capture_output=True,
        encoding="utf-8",
        timeout=START_TIMEOUT,
    )


def eventually(condition):
    """For what a server does in the background. The limit only keeps a failure from hanging."""
    deadline = time.monotonic() + 60
    while not condition():
        assert time.monotonic() < deadline, "It never happened."
        time.sleep(0.05)


@contextmanager
def postgres_database(template="template1"):
    """A new database, empty by default. Yields the variables that point a server at it."""
    name = f"telford_{uuid4().hex}"
    with psycopg.connect(POSTGRES, autocommit=True) as connection:
        connection.execute(f"CREATE DATABASE {name} TEMPLATE {template}")
        try:
            yield {
                "DATABASE_URL": urlsplit(POSTGRES)._replace(path=f"/{name}").geturl(),
                "TELFORD_SECRET_KEY": uuid4().hex + uuid4().hex,
            }
        finally:
            connection.execute(f"DROP DATABASE {name} WITH (FORCE)")


@contextmanager
def serving(*flags, command=TELFORD, cwd=ROOT, data=None, variables=None):
    """A `data` folder that is given outlives the server, so that another can start on it.

    It uses SQLite unless `variables` say otherwise. To follow TEST_DATABASE_URL, use a `Store`.
    """
    with TemporaryDirectory(prefix="telford-", ignore_cleanup_errors=True) as folder:
        data = Path(data or Path(folder, "data"))
        # A file, because a pipe that nobody reads would fill and stall the server.
        log = Path(folder, "server.log")
        with log.open("wb") as output:
            process = subprocess.Popen(
                [*command, "serve", "--port", "0", *flags],
                cwd=cwd,
                env=environment(data, variables),
                stdin=subprocess.DEVNULL,
                stdout=output,
                stderr=subprocess.STDOUT,
            )
        try:
            yield Server(_announced_address(process, log), log, process, data)
        finally:
            process.terminate()
            process.wait()


def _announced_address(process, log):
    deadline = time.monotonic() + START_TIMEOUT
    while "Press Ctrl+C" not in (output := log.read_text(encoding="utf-8", errors="replace")):
        if process.poll() is not None or time.monotonic() > deadline:
            raise RuntimeError(f"The server did not start:\n{output}")
        time.sleep(0.05)
    return re.search(r"running at (\S+)/", output)[1]
