"""Gives each person a share of the server's time, so that no one can hold up a class.

Each worker counts its own time: a share of every worker is the same share of them all. They share
one chart process and one PDF process, so they count the time of those together.
"""

import math
import threading
import time
from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager
from dataclasses import dataclass, field
from zlib import crc32

from classroom.site.shared_memory import Entry, SharedNumber, SharedTable

MEMORY = 40  # Seconds. A share of 1/5 allows a burst of 8 seconds' work.
HEAVY = 0.3  # Seconds. Several times an ordinary page.
MAX_HEAVY_IN_PROGRESS = 2
MAX_WAIT = 10  # Seconds, behind one's own requests.


class OverShareError(Exception):
    """Nothing was done, and asking again in a few seconds may work."""


@dataclass
class Tally:
    """The share of recent time that was used: a moving average, over `memory` seconds."""

    memory: float = MEMORY
    _share: float = 0
    _at: float = 0

    def share(self, now: float) -> float:
        return self._share * math.exp(min(self._at - now, 0) / self.memory)

    def add(self, seconds: float, now: float, ceiling: float = math.inf) -> None:
        self._share, self._at = min(self.share(now), ceiling) + seconds / self.memory, now


class SharedTally(Tally):
    """One that every worker adds to."""

    def __init__(self, table: SharedTable, who: str) -> None:
        self._table, self._who = table, who

    def share(self, now: float) -> float:
        return Tally(MEMORY, *self._table.get(self._who)).share(now)

    def add(self, seconds: float, now: float, ceiling: float = math.inf) -> None:
        def added(entry: Entry) -> Entry:
            tally = Tally(MEMORY, *entry)
            tally.add(seconds, now, ceiling)
            return Entry(tally.share(now), now)

        self._table.update(self._who, added)


@dataclass
class Usage:
    """One person's."""

    tally: Tally
    in_progress: int = 0
    heavy_in_a_row: int = 0
    is_refused: bool = False
    turn: threading.Lock = field(default_factory=threading.Lock)


class Shares:
    """The accounts of one kind of work.

    Within their share, anyone is served. Past it they still are, while they ask for one light thing
    at a time. Otherwise they are refused until enough of their use has faded.
    """

    def __init__(
        self,
        share: float,
        *,
        in_pool: bool = False,
        clock: Callable[[], float] = time.monotonic,
        stopwatch: Callable[[], float] = time.thread_time,
    ) -> None:
        """Work `in_pool` is done in another process, which has its own queue."""
        self.share, self.in_pool, self._clock = share, in_pool, clock
        # A thread's own time leaves out waits for the database or for others, which are no one's.
        self._stopwatch = clock if in_pool else stopwatch
        self._lock = threading.Lock()
        self._usages: dict[str, Usage] = {}
        self._swept_at = clock()
        self._pool_tallies = SharedTable() if in_pool else None
        self._last, self._changed_hands_at = SharedNumber(), SharedNumber(-math.inf)

    @contextmanager
    def turn(
        self, who: str, *, strict_share: float = math.inf, may_be_many: bool = False
    ) -> Iterator[None]:
        """Raises OverShareError. Past a `strict_share`, even one light request is refused."""
        usage, arrived_at = self._arrive(who), self._clock()
        with ExitStack() as leaving:
            leaving.callback(self._leave, usage)
            self._require_room(usage, strict_share)
            if not self.in_pool:
                # One at a time, so that what the first ones cost is known before the rest run.
                if not usage.turn.acquire(timeout=MAX_WAIT):
                    raise OverShareError
                leaving.callback(usage.turn.release)
                self._require_room(usage, strict_share)
            # A request that waits holds a thread. One person has no need to pile them up.
            waited = 0 if may_be_many else self._clock() - arrived_at
            leaving.callback(self._charge, usage, self._stopwatch(), waited)
            yield

    def _arrive(self, who: str) -> Usage:
        with self._lock:
            now = self._clock()
            if now - self._swept_at > MEMORY:
                self._forget_the_idle(now)
            if self._last.get() not in (0, mark := crc32(who.encode()) + 1):
                self._changed_hands_at.set(now)
            self._last.set(mark)
            tally = SharedTally(self._pool_tallies, who) if self._pool_tallies else Tally()
            usage = self._usages.setdefault(who, Usage(tally))
            usage.in_progress += 1
            return usage

    def _require_room(self, usage: Usage, strict_share: float) -> None:
        with self._lock:
            now = self._clock()
            used, is_heavy = usage.tally.share(now), usage.heavy_in_a_row > 1
            # A pool that nobody else wants may as well work.
            is_wanted = not self.in_pool or now - self._changed_hands_at.get() < MEMORY
            is_greedy = usage.is_refused or is_heavy or usage.in_progress > 1
            usage.is_refused = used > self.share and is_wanted and is_greedy
            is_piling_up = is_heavy and usage.in_progress > MAX_HEAVY_IN_PROGRESS
            if usage.is_refused or is_piling_up or used > strict_share:
                raise OverShareError

    def _charge(self, usage: Usage, start: float, waited: float) -> None:
        spent = self._stopwatch() - start
        with self._lock:
            # Light requests that were let past the share do not build up a long wait.
            usage.tally.add(spent + waited, self._clock(), ceiling=self.share)
            is_heavy = spent > HEAVY and not self.in_pool
            usage.heavy_in_a_row = usage.heavy_in_a_row + 1 if is_heavy else 0

    def _leave(self, usage: Usage) -> None:
        with self._lock:
            usage.in_progress -= 1

    def _forget_the_idle(self, now: float) -> None:
        self._swept_at = now
        self._usages = {
            who: usage
            for who, usage in self._usages.items()
            if usage.in_progress or usage.tally.share(now) * MEMORY > HEAVY
        }
