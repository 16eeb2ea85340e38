"""The backup file: lines of JSON in gzip.

A header comes first. Each table is a heading and then an array a row. The last line holds the
SHA-256 of all the lines before it.
"""

import base64
import gzip
import hashlib
import json
import zlib
from collections.abc import Iterable, Iterator
from typing import IO, Any, NamedTuple

from django.utils import timezone

from classroom.site.refusal import RefusalError

FORMAT = 1
MAX_LINE_BYTES = 10_000_000
MAX_NESTING = 100
MAX_UNPACKED_BYTES = 100 * 10**9
SUFFIX = ".telford"

LATER_RELEASE = "This backup is from a later release of Telford. Upgrade, then restore it."
_NOT_A_BACKUP = "This is not a Telford backup, or it was unpacked or changed after it was made."
_TOO_DEEP = f"A row of a backup can be nested {MAX_NESTING} deep at most."


class DamageError(RefusalError):
    def __init__(self, cause: str) -> None:
        super().__init__(f"This backup is damaged: {cause}.")


class Heading(NamedTuple):
    table: str
    columns: list[str]


Row = list[Any]


class Archive(NamedTuple):
    migrations: list[str]  # Those applied, which say what shape the tables had.
    entries: Iterable[Heading | Row]


def write_archive(stream: IO[bytes], archive: Archive) -> None:
    digest = hashlib.sha256()
    with gzip.GzipFile("", "wb", compresslevel=6, fileobj=stream, mtime=0) as packed:
        for item in _items(archive):
            line = _line(item)
            _require_fit(len(line), packed.tell())  # Never write what would be refused later.
            digest.update(line)
            packed.write(line)
        packed.write(_line({"sha256": digest.hexdigest()}))


def read_archive(stream: IO[bytes]) -> Archive:
    """The entries are read on demand, so damage may show as late as the last of them."""
    stream.seek(0)
    if stream.read(2) != b"\x1f\x8b":
        raise RefusalError(_NOT_A_BACKUP)
    stream.seek(0)
    items = _verified_items(_lines(stream))
    match next(items, None):
        case {"telford_backup": int(version)} if version > FORMAT:
            raise RefusalError(LATER_RELEASE)
        case {"telford_backup": 1, "migrations": list(migrations)} if _are_names(migrations):
            return Archive(migrations, _entries(items))
    raise RefusalError(_NOT_A_BACKUP)


def as_text(value: object) -> str:
    """A value that JSON has no type for. Unlike Django's encoder, this keeps microseconds."""
    return base64.b64encode(value).decode() if isinstance(value, bytes | memoryview) else str(value)


def _items(archive: Archive) -> Iterator[object]:
    yield {"telford_backup": FORMAT, "made_at": timezone.now(), "migrations": archive.migrations}
    for entry in archive.entries:
        yield entry._asdict() if isinstance(entry, Heading) else entry


def _line(item: object) -> bytes:
    return json.dumps(item, default=as_text, separators=(",", ":")).encode() + b"\n"


def _require_fit(length: int, before: int) -> None:
    if length > MAX_LINE_BYTES:
        raise RefusalError(f"A row of a backup can be {MAX_LINE_BYTES // 10**6} MB at most.")
    if before + length > MAX_UNPACKED_BYTES:
        raise RefusalError(f"A backup can unpack to {MAX_UNPACKED_BYTES // 10**9} GB at most.")


def _lines(stream: IO[bytes]) -> Iterator[bytes]:
    unpacked = 0
    try:
        with gzip.GzipFile(fileobj=stream, mode="rb") as packed:
            while line := packed.readline(MAX_LINE_BYTES + 1):
                _require_fit(len(line), unpacked)
                unpacked += len(line)
                yield line
    except EOFError as error:
        raise DamageError("it is cut short") from error
    except (gzip.BadGzipFile, zlib.error) as error:
        raise DamageError("it cannot be unpacked") from error


def _verified_items(lines: Iterator[bytes]) -> Iterator[object]:
    digest = hashlib.sha256()
    for number, line in enumerate(lines, 1):
        item = _parse(line, number)
        if isinstance(item, dict) and "sha256" in item:
            if item["sha256"] != digest.hexdigest():
                raise DamageError("its checksum does not match")
            if next(lines, None) is not None:
                raise DamageError("it goes on after its checksum")
            return
        digest.update(line)
        yield item
    raise DamageError("it is cut short")


def _parse(line: bytes, number: int) -> object:
    try:
        item = json.loads(line.decode())
    except RecursionError as error:
        raise RefusalError(_TOO_DEEP) from error
    except ValueError as error:
        raise DamageError(f"line {number} cannot be read") from error
    level: list[Any] = [[item]]
    for _ in range(MAX_NESTING + 1):
        members = (each.values() if isinstance(each, dict) else each for each in level)
        level = [one for each in members for one in each if isinstance(one, dict | list)]
        if not level:
            return item
    raise RefusalError(_TOO_DEEP)


def _entries(items: Iterator[object]) -> Iterator[Heading | Row]:
    width = None
    for number, item in enumerate(items, 2):
        match item:
            case {"table": str(table), "columns": list(columns)} if _are_names(columns):
                width = len(columns)
                yield Heading(table, columns)
            case list() if len(item) == width:
                yield item
            case _:
                raise DamageError(f"line {number} is neither a heading nor a row")


def _are_names(names: list[object]) -> bool:
    return bool(names) and all(isinstance(name, str) for name in names)
