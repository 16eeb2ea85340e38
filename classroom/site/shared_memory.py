"""Values that all the workers of one server see. Make each before the fork, as at import.

They need no disk, so they work when it is full, and they outlive any one worker.
"""

import hashlib
import mmap
import secrets
import struct
from collections.abc import Callable
from typing import NamedTuple

from classroom.site.locks import locks


class SharedNumber:
    def __init__(self, value: float = 0) -> None:
        self._cell = memoryview(mmap.mmap(-1, 8)).cast("d")
        self.set(value)

    def get(self) -> float:
        return self._cell[0]

    def set(self, value: float) -> None:
        self._cell[0] = value


class SharedText:
    _SIZE = 1024

    def __init__(self) -> None:
        self._memory, self._lock = mmap.mmap(-1, self._SIZE), secrets.token_hex()

    def get(self) -> str:
        with locks.hold(self._lock):
            return self._memory[:].rstrip(b"\0").decode(errors="ignore")

    def set(self, text: str) -> None:
        with locks.hold(self._lock):
            self._memory[:] = text.encode(errors="replace")[: self._SIZE].ljust(self._SIZE, b"\0")


class SharedCache:
    """Short texts by key. One that is too long is not kept, and a new key may push another out."""

    _SLOTS, _DIGEST, _SIZE = 16_384, 16, 512

    def __init__(self) -> None:
        self._memory = mmap.mmap(-1, self._SLOTS * self._SIZE)

    def get(self, key: str) -> str | None:
        digest, slot = self._locate(key)
        with locks.hold(f"slot {slot.start}"):
            found = self._memory[slot]
        return found[self._DIGEST :].rstrip(b"\0").decode() if found.startswith(digest) else None

    def set(self, key: str, text: str) -> None:
        digest, slot = self._locate(key)
        if len(row := digest + text.encode()) <= self._SIZE:
            with locks.hold(f"slot {slot.start}"):
                self._memory[slot] = row.ljust(self._SIZE, b"\0")

    def _locate(self, key: str) -> tuple[bytes, slice]:
        digest = hashlib.blake2b(key.encode(), digest_size=self._DIGEST).digest()
        start = int.from_bytes(digest) % self._SLOTS * self._SIZE
        return digest, slice(start, start + self._SIZE)


class Entry(NamedTuple):
    value: float = 0
    at: float = 0  # When it was written.


class SharedTable:
    """A number for each key. A new key takes the place of the stalest in its bucket."""

    _BUCKETS, _PER_BUCKET = 8192, 8
    _ROW = struct.Struct("8sdd")  # A digest of the key, and its entry.

    def __init__(self) -> None:
        self._memory = mmap.mmap(-1, self._BUCKETS * self._PER_BUCKET * self._ROW.size)
        self._salt = secrets.token_bytes()  # So that nobody can aim at another's bucket.

    def get(self, key: str) -> Entry:
        digest, bucket = self._locate(key)
        with locks.hold(f"bucket {bucket}"):
            return self._find(digest, bucket)[1]

    def update(self, key: str, change: Callable[[Entry], Entry]) -> Entry:
        digest, bucket = self._locate(key)
        with locks.hold(f"bucket {bucket}"):
            offset, before = self._find(digest, bucket)
            after = change(before)
            self._ROW.pack_into(self._memory, offset, digest, *after)
        return after

    def clear(self) -> None:
        self._memory[:] = bytes(len(self._memory))

    def _locate(self, key: str) -> tuple[bytes, int]:
        digest = hashlib.blake2b(key.encode(), digest_size=8, key=self._salt).digest()
        return digest, int.from_bytes(digest) % self._BUCKETS

    def _find(self, digest: bytes, bucket: int) -> tuple[int, Entry]:
        others = []
        for row in range(bucket * self._PER_BUCKET, (bucket + 1) * self._PER_BUCKET):
            offset = row * self._ROW.size
            found, value, at = self._ROW.unpack_from(self._memory, offset)
            if found == digest:
                return offset, Entry(value, at)
            others.append((at, offset))
        return min(others)[1], Entry()
