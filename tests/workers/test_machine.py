"""The default number of workers, by the files that a container's limits show in."""

import os

import pytest

from classroom.site.machine import MAX_BY_DEFAULT, default_workers
from tests.servers import needs_linux

pytestmark = needs_linux


@pytest.mark.parametrize(
    ("group", "files", "most"),
    [
        ("0::/", {"cpu.max": "max 100000", "memory.max": "max"}, MAX_BY_DEFAULT),
        ("0::/", {"cpu.max": "50000 100000"}, 1),
        ("0::/", {"cpu.max": "150000 100000"}, 2),
        ("0::/a/b", {"a/b/cpu.max": "max 100000", "a/cpu.max": "100000 100000"}, 1),
        ("0::/", {"memory.max": "100000000"}, 1),
        ("3:cpu:/a", {"cpu/cpu.cfs_quota_us": "100000", "cpu/cpu.cfs_period_us": "100000"}, 1),
        ("3:cpu:/", {"cpu/cpu.cfs_quota_us": "-1", "cpu/cpu.cfs_period_us": "100000"}, 4),
        ("4:memory:/", {"memory/memory.limit_in_bytes": "400000000"}, 1),
    ],
)
def test_a_containers_limits_are_kept(tmp_path, group, files, most):
    texts = {f"sys/fs/cgroup/{name}": text for name, text in files.items()}
    for name, text in (texts | {"proc/self/cgroup": group}).items():
        (tmp_path / name).parent.mkdir(parents=True, exist_ok=True)
        (tmp_path / name).write_text(f"{text}\n")
    assert default_workers(tmp_path) == min(most, len(os.sched_getaffinity(0)))
