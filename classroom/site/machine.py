"""How many workers suit this computer, or the container that the server is in."""

import math
import os
import sys
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path

CAN_FORK = sys.platform != "win32"
# Apple's own libraries, SQLite among them, may crash in a fork. So there it has to be asked for.
FORKS_SAFELY = CAN_FORK and sys.platform != "darwin"
# No school needs more, and they would crowd SQLite's one writer or PostgreSQL's connections.
MAX_BY_DEFAULT = 4
_BYTES_FOR_EACH = 256 * 2**20  # A worker takes a third of this. Charts and PDFs need the rest.


def default_workers(root: Path = Path("/")) -> int:
    if sys.platform == "win32" or not FORKS_SAFELY:
        return 1
    cores: list[float] = [
        len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
    ]
    memory = [os.sysconf("SC_PAGE_SIZE") * os.sysconf("SC_PHYS_PAGES")]
    for group in _control_groups(root):
        for files in (["cpu.max"], ["cpu.cfs_quota_us", "cpu.cfs_period_us"]):
            if quota := _limits_in(group, files):
                cores.append(quota[0] / quota[1])
        memory += _limits_in(group, ["memory.max"]) + _limits_in(group, ["memory.limit_in_bytes"])
    return max(1, min(math.ceil(min(cores)), min(memory) // _BYTES_FOR_EACH, MAX_BY_DEFAULT))


def _control_groups(root: Path) -> Iterator[Path]:
    """Linux's, of either version. A limit on any group above this process's binds it too."""
    with suppress(OSError):
        for line in (root / "proc/self/cgroup").read_text().splitlines():
            _, controllers, name = line.split(":", 2)
            own = Path(name.lstrip("/"))
            yield from (root / "sys/fs/cgroup" / controllers / each for each in (own, *own.parents))


def _limits_in(group: Path, files: list[str]) -> list[int]:
    """None where there is no such file, or it says "max" or -1."""
    with suppress(OSError, ValueError):
        numbers = [int(word) for file in files for word in (group / file).read_text().split()]
        if min(numbers) > 0:
            return numbers
    return []
