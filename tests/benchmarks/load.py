"""A school signs in, saves every 5 seconds and hands in, while a teacher marks.

Run as `python -m tests.benchmarks.load`, under `.ci/postgres` to take in PostgreSQL. Linux only.
Exits 1 on any error, lost save or missing picture, or on a server over its memory or too slow.
"""

import asyncio
import re
import resource
import sys
from argparse import ArgumentParser
from contextlib import contextmanager, suppress
from pathlib import Path
from statistics import median
from threading import Event, Thread
from time import monotonic

from tests.benchmarks.lesson.browser import Log
from tests.benchmarks.lesson.people import Student, Teacher
from tests.benchmarks.lesson.school import DATABASES, open_school
from tests.benchmarks.saves import post

SIGNING_IN, HANDING_IN, END = 60, 70, 100  # Seconds from the start.
BETWEEN_SAVES = 5
BETWEEN_MARKS = 2
BETWEEN_BARE_VIEWS = 0.2
BETWEEN_READINGS = 5
QUIET_SAVES = 300
MAX_MEGABYTES = 600
MAX_DELAY, UP_TO_STUDENTS = 15, 300  # A save's p95, as times a quiet one. More may miss it.
KINDS = ("bare view", "save", "sign-in", "page", "hand-in", "class page", "mark")


async def sleep_until(moment):
    await asyncio.sleep(moment - monotonic())


async def study(student, start):
    await sleep_until(start + student.random.uniform(0, SIGNING_IN))
    await student.begin()
    hands_in_at = start + student.random.uniform(HANDING_IN, END)
    saves_at = monotonic()
    while (saves_at := max(saves_at + BETWEEN_SAVES, monotonic())) < hands_in_at:
        await sleep_until(saves_at)
        await student.save()
    await sleep_until(hands_in_at)
    await student.hand_in()


async def teach(teacher, start):
    await teacher.sign_in()
    while monotonic() < start + END:
        await teacher.open_desk()
        for _ in range(3):
            await asyncio.sleep(BETWEEN_MARKS)
            await teacher.mark()


async def save_quietly(server, bystander):
    """Times a post's saves, one straight after another, with nobody else there."""
    bystander.point_at(server)
    bystander.member, bystander.log = post, Log()
    if not bystander.draft.path:
        await bystander.begin()
    for _ in range(QUIET_SAVES):
        await bystander.save()
    bystander.close()
    return bystander.log.seconds["save"]


async def write_rows(bystander, start):
    while monotonic() < start + END:
        await bystander.ask("bare view", "/bare/", {"text": monotonic()})
        await asyncio.sleep(BETWEEN_BARE_VIEWS)


async def hold_lesson(server, log, parts):
    start = monotonic()
    for person in parts:
        person.point_at(server)
    await asyncio.gather(*(log.watch(part(person, start)) for person, part in parts.items()))
    seconds = monotonic() - start
    for person in parts:
        person.close()
    return seconds


def megabytes(pids):
    """What processes share is counted once."""
    total = 0
    for pid in pids:
        with suppress(OSError, TypeError):  # It has ended.
            total += int(
                re.search(r"Pss: +(\d+)", Path(f"/proc/{pid}/smaps_rollup").read_text())[1]
            )
    return total // 1024


@contextmanager
def watching_memory(server, school):
    """Yields a list that fills with the server's megabytes and the database's."""
    readings, is_over = [], Event()

    def watch():
        while not is_over.wait(BETWEEN_READINGS):
            readings.append((megabytes(server.pids()), megabytes(school.database_pids())))

    watcher = Thread(target=watch)
    watcher.start()
    try:
        yield readings
    finally:
        is_over.set()
        watcher.join()


def p95(times):
    return sorted(times)[int(len(times) * 0.95)]


def report(log, seconds):
    print(f"{'':12}{'count':>7}{'a second':>10}{'median ms':>11}{'p95 ms':>8}")
    for kind in KINDS:
        if times := log.seconds[kind]:
            middle, tail = median(times) * 1000, p95(times) * 1000
            print(f"{kind:12}{len(times):7}{len(times) / seconds:10.1f}{middle:11.1f}{tail:8.0f}")
    print(f"Requests a second: {sum(map(len, log.seconds.values())) / seconds:.0f}")
    print(f"Pictures: {log.pictures['delivered']} delivered, of {log.pictures['wanted']}")


def run(database, size):
    print(f"\n{size} students on {database}", flush=True)
    log = Log()
    with open_school(database, size) as school, school.serving() as server:
        students = [Student(name, school.roll, log) for name in school.roll.students]
        teacher = Teacher(school.roll, log)
        bystander = Student(school.roll.bystander, school.roll, log)
        before, bystander.log = asyncio.run(save_quietly(server, bystander)), log
        parts = dict.fromkeys(students, study) | {teacher: teach, bystander: write_rows}
        with watching_memory(server, school) as readings:
            report(log, asyncio.run(hold_lesson(server, log, parts)))
        quiet = median(before + asyncio.run(save_quietly(server, bystander)))
        losses = school.damage() + school.losses(students, teacher)
    delay, memory = p95(log.seconds["save"]) / quiet, max(readings, key=sum)
    print(f"A save's p95 is {delay:.1f} times a quiet one of {quiet * 1000:.1f} ms")
    print("Peak MB: {} in the server, and {} in PostgreSQL".format(*memory))
    print(f"{len(log.errors)} errors, {len(losses)} lost", *map(repr, (log.errors + losses)[:5]))
    return (
        not (log.errors or losses)
        and log.pictures["delivered"] == log.pictures["wanted"]
        and sum(memory) < MAX_MEGABYTES
        and (delay <= MAX_DELAY or size > UP_TO_STUDENTS)
    )


def main():
    parser = ArgumentParser(description=__doc__)
    parser.add_argument("--students", type=int, nargs="+", default=(30, 300, 450))
    parser.add_argument("--databases", nargs="+", choices=DATABASES, default=DATABASES)
    options = parser.parse_args()
    _, most_files = resource.getrlimit(resource.RLIMIT_NOFILE)
    resource.setrlimit(resource.RLIMIT_NOFILE, (most_files, most_files))
    passed = [run(database, size) for database in options.databases for size in options.students]
    return int(not all(passed))


if __name__ == "__main__":
    sys.exit(main())
