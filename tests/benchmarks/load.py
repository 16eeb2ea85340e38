"""A class signs in, saves every 5 seconds, fetches its charts and hands in, while a teacher marks.

Run as `python -m tests.benchmarks.load`, under `.ci/postgres` to take in PostgreSQL. Linux only.
Exits 1 on any error, any lost save, or a server over its memory.
"""

import asyncio
import re
import resource
import sys
from argparse import ArgumentParser
from pathlib import Path
from statistics import median
from time import monotonic

from tests.benchmarks.lesson.browser import Log
from tests.benchmarks.lesson.people import Person, Student, Teacher
from tests.benchmarks.lesson.school import DATABASES, open_school

SIGNING_IN, HANDING_IN, END = 60, 70, 100  # Seconds from the start.
BETWEEN_SAVES = 5
BETWEEN_MARKS = 2
BETWEEN_BARE_VIEWS = 0.2
MAX_MEGABYTES = 300
KINDS = ("bare view", "save", "sign-in", "page", "hand-in", "class page", "mark", "chart", "busy")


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


async def write_rows(bystander, start):
    await bystander.sign_in()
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


def peak_megabytes(pid):
    return int(re.search(r"VmHWM:\s+(\d+)", Path(f"/proc/{pid}/status").read_text())[1]) // 1024


def children(pid):
    lists = Path(f"/proc/{pid}/task").glob("*/children")
    return [child for each in lists for child in each.read_text().split()]


def report(log, seconds):
    print(f"{'':12}{'count':>7}{'a second':>10}{'median ms':>11}{'p95 ms':>8}")
    for kind in KINDS:
        if times := sorted(log.seconds[kind]):
            middle, p95 = median(times) * 1000, times[int(len(times) * 0.95)] * 1000
            print(f"{kind:12}{len(times):7}{len(times) / seconds:10.1f}{middle:11.1f}{p95:8.0f}")
    print(f"Requests a second: {sum(map(len, log.seconds.values())) / seconds:.0f}")
    ends = {end: log.charts[end] for end in ("drawn", "superseded")}
    ends["still waiting"] = log.charts["wanted"] - sum(ends.values())
    print(f"Charts: {log.charts['wanted']} wanted,", ", ".join(f"{n} {e}" for e, n in ends.items()))


def run(database, size):
    print(f"\n{size} students on {database}", flush=True)
    log = Log()
    with open_school(database, size) as school, school.serving() as server:
        students = [Student(name, school.roll, log) for name in school.roll.students]
        teacher = Teacher(school.roll, log)
        bystander = Person(school.roll.bystander, school.roll, log)
        parts = dict.fromkeys(students, study) | {teacher: teach, bystander: write_rows}
        report(log, asyncio.run(hold_lesson(server, log, parts)))
        memory = peak_megabytes(server.process.pid)
        others = [peak_megabytes(child) for child in children(server.process.pid)]
        losses = school.damage() + school.losses(students, teacher)
    print(f"Peak MB: {memory} in the server (limit {MAX_MEGABYTES}), {others} in its children")
    print(f"{len(log.errors)} errors, {len(losses)} lost", *map(repr, (log.errors + losses)[:5]))
    return not log.errors and not losses and memory < MAX_MEGABYTES


def main():
    parser = ArgumentParser(description=__doc__)
    parser.add_argument("--students", type=int, nargs="+", default=(30, 300))
    parser.add_argument("--databases", nargs="+", choices=DATABASES, default=DATABASES)
    options = parser.parse_args()
    _, most_files = resource.getrlimit(resource.RLIMIT_NOFILE)
    resource.setrlimit(resource.RLIMIT_NOFILE, (most_files, most_files))
    passed = [run(database, size) for database in options.databases for size in options.students]
    return int(not all(passed))


if __name__ == "__main__":
    sys.exit(main())
