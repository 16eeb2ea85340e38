"""Locks, shared memory and the log, among processes that are forked as workers are."""

import subprocess
import sys
from textwrap import dedent

import pytest

from classroom.site.shared_memory import Entry, SharedTable
from tests.servers import ROOT, needs_linux

PRELUDE = """
import logging, os, signal, sys
from concurrent.futures import ThreadPoolExecutor
from classroom.site.locks import locks
from classroom.site.logs import LogFile
from classroom.site.shared_memory import Entry, SharedTable
from classroom.site.shares import OverShareError, Shares

def in_forks(count, work):
    for _ in range(count):
        if not os.fork():
            work()
            os._exit(0)
    for _ in range(count):
        os.wait()

locks.share_with_forks()
"""


def printed_by(program, *arguments):
    command = [sys.executable, "-c", PRELUDE + dedent(program), *arguments]
    return subprocess.check_output(command, cwd=ROOT, text=True, timeout=60).strip()


@needs_linux
@pytest.mark.slow
def test_no_count_is_lost_in_a_race():
    program = """
        table = SharedTable()
        def add_one(_):
            table.update("key", lambda entry: os.sched_yield() or Entry(entry.value + 1))
        in_forks(3, lambda: list(ThreadPoolExecutor(4).map(add_one, range(500))))
        print(table.get("key").value)
    """
    assert printed_by(program) == "1500.0"


@needs_linux
@pytest.mark.slow
def test_a_process_that_is_killed_gives_up_its_lock():
    program = """
        def die():
            with locks.hold("name"):
                os.kill(os.getpid(), signal.SIGKILL)
        in_forks(1, die)
        with locks.hold("name", timeout=0):
            print("free")
    """
    assert printed_by(program) == "free"


@needs_linux
@pytest.mark.slow
def test_a_share_of_a_pool_is_used_up_through_any_worker():
    program = """
        now = [0]
        shares = Shares(1 / 2, in_pool=True, clock=lambda: now[0])
        def use():
            for who, seconds in (("classmate", 0), ("pest", 30)):
                with shares.turn(who):
                    now[0] += seconds
        in_forks(1, use)
        try:
            with shares.turn("pest"), shares.turn("pest"):
                print("served")
        except OverShareError:
            print("refused")
    """
    assert printed_by(program) == "refused"


@needs_linux
@pytest.mark.slow
def test_no_line_is_lost_as_the_log_turns_over(tmp_path):
    program = """
        log = LogFile(sys.argv[1], maxBytes=100, backupCount=80, delay=True)
        line = logging.makeLogRecord({"msg": "A line"})
        in_forks(3, lambda: [log.handle(line) for _ in range(300)])
    """
    printed_by(program, tmp_path / "log")
    assert sum(file.read_text().count("A line") for file in tmp_path.iterdir()) == 900


@pytest.mark.slow
def test_a_flood_of_keys_pushes_out_only_the_stale():
    table = SharedTable()
    table.update("stale", lambda _: Entry(7, at=0))
    table.update("recent", lambda _: Entry(7, at=2))
    for number in range(10**6):
        table.update(str(number), lambda _: Entry(1, at=1))
        if number % 1000 == 0 and not table.get("stale").value:
            break
    assert (table.get("stale").value, table.get("recent").value) == (0, 7)
