"""A save while someone floods every worker with one kind of request, against a quiet save.

Run as `python -m tests.benchmarks.floods [WORD...]`, for only the floods with those words.
Exits 1 if a ratio is over its limit, or if a class in the open calculator is refused.
"""

import asyncio
import re
import sys
from collections import Counter
from contextlib import suppress
from itertools import count
from random import Random
from statistics import median
from time import monotonic
from typing import NamedTuple

from tests.benchmarks.lesson.browser import Browser, Log
from tests.benchmarks.lesson.people import Student
from tests.benchmarks.lesson.school import open_school
from tests.benchmarks.saves import WORKSHEET, post, reversing_bar

CONNECTIONS = 16  # For each worker, since the student's save may go to any of them.
SETTLING, MEASURING = 12, 10  # Seconds. A flood's first burst is let through.
BETWEEN_SAVES = 0.25
MAX_DELAY = 15
CHARTED, CHARTS = "/lab/column-curves/", 300
ANY_STATUS = range(200, 500)
LOADS = {
    f"{name}.{row}.{key}": text
    for name in ("dead", "live")
    for row in range(30)
    for key, text in (("label", f"Load {row}"), ("force", "10"))
}
_edits = count()


def heavy():
    """A 12-panel truss with 60 load rows, never the same twice."""
    bar = {"subsystem.panels": "12", "subsystem.bar": "F-Q"}
    return WORKSHEET | reversing_bar(next(_edits) % 5000) | bar | LOADS


class Flooder(Browser):
    """It counts what it is told, and carries on."""

    def __init__(self, server, statuses, cookies=None):
        super().__init__(Log(), Random())
        self.point_at(server)
        self.statuses = statuses
        self._cookies = {} if cookies is None else cookies

    async def send(self, path, fields=None, kind="page"):
        reply = await self.ask(kind, path, fields, expected=ANY_STATUS)
        self.statuses[reply.status] += 1
        return reply.text

    def discard_cookies(self):
        self._cookies = {"csrftoken": f"{self.random.getrandbits(128):032x}"}


class Flood(NamedTuple):
    cookies: str  # "discarded", "kept" by each connection, or a "student"'s.
    target: str
    posts: bool = False


FLOODS = {
    "visitor: heavy sheets": Flood("discarded", "calculator", posts=True),
    "visitor as many browsers: heavy sheets": Flood("kept", "calculator", posts=True),
    "visitor: first pages": Flood("discarded", "calculator"),
    "visitor: advice": Flood("discarded", "advice"),
    "visitor: second opinions": Flood("discarded", "opinions"),
    "visitor: the lab": Flood("discarded", "lab"),
    "visitor: pictures": Flood("discarded", "pictures"),
    "visitor: sign-ins": Flood("discarded", "sign-in"),
    "student: heavy saves": Flood("student", "worksheet", posts=True),
    "student: PDFs": Flood("student", "pdf"),
    "student: own data": Flood("student", "data"),
}


async def chart_of(server, number):
    reader = Flooder(server, Counter())
    page = await reader.send(f"{CHARTED}?slenderness={20 + number / 10}")
    reader.close()
    return re.search(r'/pictures/[^"]+\.svg', page)[0]


async def targets(server, pest, wanted):
    visitor = Flooder(server, Counter())
    await visitor.send("/calculator/")
    sheets = "".join([await visitor.send("/calculator/", heavy(), "save") for _ in range(20)])
    await pest.hand_in()
    # More than a worker's cache would soon hold, or there would be nothing left to draw.
    charts = [await chart_of(server, number) for number in range(CHARTS) if wanted == "pictures"]
    return {
        "calculator": ["/calculator/"],
        "advice": re.findall(r'/calculator/[^"/]+/advice/', sheets),
        "opinions": re.findall(r'/calculator/[^"/]+/opinions/', sheets),
        "lab": ["/lab/bending-test/"],
        "pictures": charts,
        "sign-in": ["/accounts/login/"],
        "worksheet": [pest.draft.path],
        "pdf": [f"{pest.receipts[0].path}pdf/"],
        "data": ["/accounts/data/"],
    }[wanted]


async def keep_asking(flooder, flood, paths, account):
    if flood.cookies == "kept":
        flooder.discard_cookies()
    while True:
        if flood.cookies == "discarded":
            flooder.discard_cookies()
        fields = heavy() | {"overwrite": ""} if flood.posts else None
        fields = account if flood.target == "sign-in" else fields
        with suppress(TimeoutError):
            await flooder.send(flooder.random.choice(paths), fields)


async def time_saves(student, seconds):
    times, end = [], monotonic() + seconds
    while monotonic() < end:
        fields = WORKSHEET | post(next(_edits) % 5000) | {"live.0.force": "100", "overwrite": ""}
        start = monotonic()
        await student.ask("save", student.draft.path, fields)
        times.append(monotonic() - start)
        await asyncio.sleep(BETWEEN_SAVES)
    return times


async def measure(server, roll, name):
    statuses = Counter()
    student, pest = (Student(each, roll, Log()) for each in roll.students[:2])
    for each in (student, pest):
        each.point_at(server)
        await each.begin()
    flood = FLOODS[name]
    paths = await targets(server, pest, flood.target)
    cookies = pest._cookies if flood.cookies == "student" else None
    quiet = median(await time_saves(student, 3))
    connections = CONNECTIONS * len(server.worker_pids())
    flooders = [Flooder(server, statuses, cookies) for _ in range(connections)]
    account = {"username": pest.username, "password": roll.password}
    tasks = [asyncio.create_task(keep_asking(each, flood, paths, account)) for each in flooders]
    first, later = await time_saves(student, SETTLING), await time_saves(student, MEASURING)
    for task in tasks:
        task.cancel()
        with suppress(asyncio.CancelledError):
            await task
    delay = median(later) / quiet
    print(
        f"{name:38}{quiet * 1000:6.0f}{median(later) * 1000:9.0f}{delay:7.1f}"
        f"{max(first + later) * 1000:9.0f}{statuses[200] + statuses[302]:8}{statuses[429]:9}",
        flush=True,
    )
    return delay <= MAX_DELAY


async def open_together(server, size):
    """They all open the calculator at one instant, then change a number every 5 seconds."""

    async def work(visitor):
        await visitor.send("/calculator/")
        for _ in range(4):
            await asyncio.sleep(visitor.random.uniform(0, 10))
            fields = WORKSHEET | post(next(_edits) % 5000) | {"live.0.force": "100"}
            await visitor.send("/calculator/", fields, "save")

    statuses = Counter()
    await asyncio.gather(*(work(Flooder(server, statuses)) for _ in range(size)))
    print(f"A class of {size} in the calculator: {statuses[200]} served, {statuses[429]} refused")
    return set(statuses) == {200}


def main():
    words, passed = sys.argv[1:] or [""], []
    print(f"{'':38}{'quiet':>6}{'flooded':>9}{'ratio':>7}{'slowest':>9}{'served':>8}{'refused':>9}")
    with open_school("sqlite", 30) as school:
        # A new server for each, so that none starts with its share used up.
        for name in (each for each in FLOODS if any(word in each for word in words)):
            with open_school("sqlite", 4) as small, small.serving() as server:
                passed.append(asyncio.run(measure(server, small.roll, name)))
        for size in (30, 300) if any(word in "class" for word in words) else ():
            with school.serving() as server:
                passed.append(asyncio.run(open_together(server, size)))
    return int(not all(passed))


if __name__ == "__main__":
    sys.exit(main())
