"""The real server, as a subprocess on loopback, with a port and a data folder of its own."""

import os
import re
import subprocess
import sys
import time
from contextlib import contextmanager
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import NamedTuple

ROOT = Path(__file__).resolve().parents[1]
TELFORD = (sys.executable, str(ROOT / "manage.py"))
LONGEST_START = 90
_SITE_VARIABLES = ("TELFORD_", "DJANGO_", "DATABASE_URL")


class Server(NamedTuple):
    url: str  # Without a final slash.
    log: Path

    def output(self):
        return self.log.read_text(encoding="utf-8")

    def invitation(self):
        return re.search(r"http://\S+/invitations/\S+", self.output())[0]


@contextmanager
def serving(*flags, command=TELFORD, cwd=ROOT):
    inherited = {key: val for key, val in os.environ.items() if not key.startswith(_SITE_VARIABLES)}
    with TemporaryDirectory(prefix="telford-", ignore_cleanup_errors=True) as folder:
        # A file, because a pipe that nobody reads would fill and stall the server.
        log = Path(folder, "server.log")
        with log.open("wb") as output:
            process = subprocess.Popen(
                [*command, "serve", "--port", "0", *flags],
                cwd=cwd,
                env=inherited | {"TELFORD_DATA_DIR": str(Path(folder, "data"))},
                stdin=subprocess.DEVNULL,
                stdout=output,
                stderr=subprocess.STDOUT,
            )
        try:
            yield Server(_announced_address(process, log), log)
        finally:
            process.terminate()
            process.wait()


def _announced_address(process, log):
    deadline = time.monotonic() + LONGEST_START
    while "Press Ctrl+C" not in (output := log.read_text(encoding="utf-8", errors="replace")):
        if process.poll() is not None or time.monotonic() > deadline:
            raise RuntimeError(f"The server did not start:\n{output}")
        time.sleep(0.05)
    return re.search(r"running at (\S+)/", output)[1]
