"""Where the site's own files are, and where it keeps its data."""

import os
import secrets
from collections.abc import Iterator
from contextlib import contextmanager
from functools import cache
from pathlib import Path
from typing import IO

from platformdirs import user_data_path

from classroom.site.troubles import Trouble, TroubleError

_PACKAGE = Path(__file__).resolve().parents[1]
# A wheel has templates/, static/ and fixtures/ inside the package; a checkout has them beside it.
RESOURCES = _PACKAGE if (_PACKAGE / "templates").is_dir() else _PACKAGE.parent
FIXTURES = RESOURCES / "fixtures"
PARTIAL_FILES = ".telford-*.partial"


def default_data_folder(*, demo: bool) -> Path:
    return user_data_path("telford-demo" if demo else "telford", appauthor=False)


def make_data_folder(folder: Path) -> None:
    folder.mkdir(mode=0o700, parents=True, exist_ok=True)


@contextmanager
def whole_file(file: Path) -> Iterator[IO[bytes]]:
    """A file that appears whole or not at all, and that only its owner can read."""
    # On Windows, tempfile takes a folder's refusal for a clash of names, and tries for hours.
    partial = file.with_name(PARTIAL_FILES.replace("*", secrets.token_hex(8)))
    stream = open(partial, "xb", opener=lambda name, flags: os.open(name, flags, 0o600))  # noqa: SIM115
    try:
        with stream:
            yield stream
            stream.flush()
            os.fsync(stream.fileno())
        partial.replace(file)
    finally:
        partial.unlink(missing_ok=True)


@cache
def secret_key(folder: Path) -> str:
    """The key that signs sessions. It is made when first needed, and then kept in memory."""
    if not (folder / "secret-key").exists():
        make_data_folder(folder)
        with whole_file(folder / "secret-key") as file:
            file.write(secrets.token_urlsafe(50).encode())
    return read_secret_key(folder)


def read_secret_key(folder: Path) -> str:
    # A crash can leave a file full of zeros.
    key = (folder / "secret-key").read_bytes().strip(b"\0").strip()
    if not (key and key.isascii()):
        raise TroubleError(Trouble.EMPTY_KEY)
    return key.decode()
