"""The memory that it takes to back up and restore 300 students, each with six photos.

Run as `python -m tests.benchmarks.backups`, on Linux or macOS. It needs 3 GB of disk. Exits 1 if
either command is over the limit.
"""

import os
import subprocess
import sys
from time import perf_counter

import django

from tests.servers import POSTGRES, ROOT, TELFORD, environment
from tests.stores import prepared_store

STUDENTS = 300
MAX_MEGABYTES = 500
_STORED = "SELECT COUNT(*), SUM(LENGTH(content)) FROM classroom_photo"


def fill():
    django.setup()
    from classroom.workflow.hand_ins import hand_in
    from tests.classroom import builders
    from tests.classroom.photos.steps import add_six_pages

    teacher = builders.make_user("teacher", is_teacher=True)
    assignment = builders.make_assignment(builders.make_course(teacher))
    for number in range(STUDENTS):
        enrolment = builders.make_listed(assignment.course, f"student{number}", "Sam Jones")
        hand_in(add_six_pages(builders.make_worksheet(assignment, enrolment.student)))


def run(store, *command):
    """Its seconds, and its peak in MB. That counts this process's own size, which stays small."""
    variables = store.variables | {"DJANGO_SETTINGS_MODULE": "classroom.settings"}
    started = perf_counter()
    process = subprocess.Popen(
        command, cwd=ROOT, env=environment(store.data, variables), stdout=subprocess.DEVNULL
    )
    _, status, usage = os.wait4(process.pid, 0)
    process.returncode = os.waitstatus_to_exitcode(status)
    assert not process.returncode, command
    return perf_counter() - started, usage.ru_maxrss / (
        1e6 if sys.platform == "darwin" else 1e6 / 1024
    )


def measure(name, *, on_postgres):
    with prepared_store(on_postgres=on_postgres) as store:
        run(store, sys.executable, "-m", __spec__.name, "fill")
        [(count, size)] = before = store.execute(_STORED)
        print(f"{name}: {count:,} photos, {size / 1e6:.0f} MB")
        file = store.data.with_name("site.telford")
        for command, *flags in (["backup"], ["restore", "--overwrite"]):
            seconds, megabytes = run(store, *TELFORD, command, file, *flags)
            print(f"  {command}: {megabytes:.0f} MB (limit {MAX_MEGABYTES}), in {seconds:.0f} s")
            yield megabytes
        print(f"  The file is {file.stat().st_size / 1e6:.0f} MB.")
        assert store.execute(_STORED) == before


def main():
    peaks = list(measure("SQLite", on_postgres=False))
    if POSTGRES:
        peaks += measure("PostgreSQL", on_postgres=True)
    return max(peaks) >= MAX_MEGABYTES


if __name__ == "__main__":
    sys.exit(fill() if sys.argv[1:] == ["fill"] else main())
