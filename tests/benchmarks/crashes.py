"""Kills a worker, or the whole server, while a class saves and hands in. Then it looks for what
had been acknowledged.

Run as `python -m tests.benchmarks.crashes`, under `.ci/postgres` to take in PostgreSQL. Linux only.
Exits 1 if the database is damaged, anything is lost, or the site stops with one worker.
"""

import asyncio
import os
import signal
import sys
from argparse import ArgumentParser
from collections import Counter
from contextlib import suppress
from random import Random

from tests.benchmarks.lesson.browser import Log, WrongReplyError
from tests.benchmarks.lesson.people import Student, Teacher
from tests.benchmarks.lesson.school import DATABASES, open_school

KILLS = 20
STUDENTS = 30
SECONDS_TO_KILL = (0.8, 2)
SECONDS_AFTER = 1.5
HAND_IN_SHARE = 0.2
MAX_HAND_INS = 50  # The site's limit, which a quick machine reaches.


class Lesson:
    def __init__(self, school):
        self.school, self.log, self.random = school, Log(), Random(1826)
        self.students = [Student(name, school.roll, self.log) for name in school.roll.students]
        self.teacher = Teacher(school.roll, self.log)
        self.people = (*self.students, self.teacher)
        self.faults, self.in_flight, self.is_on = [], 0, False
        self.begun = Counter()  # Hand-ins, each of which may have landed.

    async def begin(self, server):
        """Everyone signs in once. Their sign-ins and open pages must outlast every crash."""
        for person in self.people:
            person.point_at(server)
        await asyncio.gather(self.teacher.sign_in(), *(each.begin() for each in self.students))
        await self.teacher.open_desk()
        for person in self.people:
            person.close()

    async def work_through_a_kill(self, server, pids):
        """Returns how many saves were acknowledged after it."""
        for person in self.people:
            person.point_at(server)
        self.is_on = True
        parts = [self._teach(), *map(self._study, self.students)]
        work = asyncio.gather(*map(self.log.watch, parts))
        await asyncio.sleep(self.random.uniform(*SECONDS_TO_KILL))
        self.faults += self.log.errors
        self.log.errors, saves = [], len(self.log.seconds["save"])
        self.in_flight += self.log.unanswered_posts
        for pid in pids:
            with suppress(ProcessLookupError):
                os.kill(pid, signal.SIGKILL)
        await asyncio.wait([work], timeout=SECONDS_AFTER)
        self.is_on = False
        await work
        for person in self.people:
            person.close()
        # A kill may cut a connection. It excuses no wrong answer, and no long wait for one.
        self.faults += [e for e in self.log.errors if isinstance(e, WrongReplyError | TimeoutError)]
        self.log.errors = []
        return len(self.log.seconds["save"]) - saves

    def look_for_losses(self):
        self.faults += self.school.damage() + self.school.losses(self.students, self.teacher)

    async def _study(self, student):
        """With no pause, so that each kill finds the server in the middle of saves."""
        while self.is_on:
            if student.random.random() < HAND_IN_SHARE and self.begun[student] < MAX_HAND_INS:
                self.begun[student] += 1
                await student.hand_in()
            else:
                await student.save()

    async def _teach(self):
        while self.is_on:
            await self.teacher.mark()


def kill_one_worker(lesson):
    with lesson.school.serving() as server:
        for _ in range(KILLS):
            before = server.worker_pids()
            doomed = lesson.random.choice(before)
            if not asyncio.run(lesson.work_through_a_kill(server, [doomed])):
                lesson.faults.append("Nothing was saved after a worker was killed.")
            after = server.worker_pids()
            if len(after) != len(before) or set(before) - set(after) != {doomed}:
                lesson.faults.append(f"Workers {before}, less {doomed}, became {after}.")
            lesson.look_for_losses()


def kill_every_process(lesson):
    for kills in range(KILLS + 1):
        # The new server opens the database first, so the recovery is its own.
        with lesson.school.serving() as server:
            lesson.look_for_losses()
            if kills < KILLS:
                asyncio.run(lesson.work_through_a_kill(server, server.pids()))


def run(database, kill):
    with open_school(database, STUDENTS) as school:
        lesson = Lesson(school)
        with school.serving() as server:
            asyncio.run(lesson.begin(server))
        kill(lesson)
    counts = {kind: len(lesson.log.seconds[kind]) for kind in ("save", "hand-in", "mark")}
    faults = lesson.faults
    print(f"{database}: {kill.__name__} {KILLS} times, with {lesson.in_flight} posts under way")
    print("Acknowledged:", ", ".join(f"{count} {kind}s" for kind, count in counts.items()))
    print(f"{len(faults)} lost, damaged or wrongly answered", *faults[:5], sep="\n", flush=True)
    return not faults and all(counts.values())


def main():
    parser = ArgumentParser(description=__doc__)
    parser.add_argument("--databases", nargs="+", choices=DATABASES, default=DATABASES)
    databases, kills = parser.parse_args().databases, (kill_one_worker, kill_every_process)
    passed = [run(database, kill) for database in databases for kill in kills]
    return int(not all(passed))


if __name__ == "__main__":
    sys.exit(main())
