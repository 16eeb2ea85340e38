"""Kills the server while a class saves and hands in, and looks for what it had acknowledged.

Run as `python -m tests.benchmarks.crashes`, under `.ci/postgres` to take in PostgreSQL.
Exits 1 if the database is damaged, or anything is lost.
"""

import asyncio
import sys
from argparse import ArgumentParser
from random import Random

from tests.benchmarks.lesson.browser import Log, WrongReplyError
from tests.benchmarks.lesson.people import Student, Teacher
from tests.benchmarks.lesson.school import DATABASES, open_school

KILLS = 20
STUDENTS = 30
SECONDS_TO_KILL = (0.8, 2)
HAND_IN_SHARE = 0.2


async def study(student):
    """With no pause, so that each kill finds the server in the middle of saves."""
    while True:
        await (student.hand_in() if student.random.random() < HAND_IN_SHARE else student.save())


async def teach(teacher):
    while True:
        await teacher.mark()


async def begin(server, students, teacher):
    """Everyone signs in once. Their sign-ins and open pages must outlast every crash."""
    for person in (*students, teacher):
        person.point_at(server)
    await asyncio.gather(teacher.sign_in(), *(student.begin() for student in students))
    await teacher.open_desk()
    for person in (*students, teacher):
        person.close()


async def work_until_killed(server, log, students, teacher, seconds):
    """Returns how many posts the kill cut off, and what went wrong other than by the kill."""
    for person in (*students, teacher):
        person.point_at(server)
    work = asyncio.gather(*map(log.watch, [teach(teacher), *map(study, students)]))
    await asyncio.sleep(seconds)
    cut_off, before = log.unanswered_posts, len(log.errors)
    server.process.kill()
    await work
    for person in (*students, teacher):
        person.close()
    wrong = [error for error in log.errors[before:] if isinstance(error, WrongReplyError)]
    errors, log.errors = log.errors[:before] + wrong, []
    return cut_off, errors


def run(database):
    log, random, faults, cut_off = Log(), Random(1826), [], 0
    with open_school(database, STUDENTS) as school:
        students = [Student(name, school.roll, log) for name in school.roll.students]
        teacher = Teacher(school.roll, log)
        with school.serving() as server:
            asyncio.run(begin(server, students, teacher))
        for kills in range(KILLS + 1):
            # The new server opens the database first, so the recovery is its own.
            with school.serving() as server:
                faults += school.damage() + school.losses(students, teacher)
                if kills < KILLS:
                    seconds = random.uniform(*SECONDS_TO_KILL)
                    lesson = work_until_killed(server, log, students, teacher, seconds)
                    posts, errors = asyncio.run(lesson)
                    cut_off += posts
                    faults += errors
    counts = {kind: len(log.seconds[kind]) for kind in ("save", "hand-in", "mark")}
    print(f"{database}: {KILLS} kills cut off {cut_off} posts")
    print("Acknowledged:", ", ".join(f"{count} {kind}s" for kind, count in counts.items()))
    print(f"{len(faults)} lost, damaged or wrongly answered", *faults[:5], sep="\n", flush=True)
    return not faults and all(counts.values())


def main():
    parser = ArgumentParser(description=__doc__)
    parser.add_argument("--databases", nargs="+", choices=DATABASES, default=DATABASES)
    passed = [run(database) for database in parser.parse_args().databases]
    return int(not all(passed))


if __name__ == "__main__":
    sys.exit(main())
