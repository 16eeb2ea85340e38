"""Workers are started, replaced and stopped."""

import os
import signal
import sqlite3
import sys
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing
from pathlib import Path

import pytest

from tests.health.sites import Site
from tests.servers import TELFORD, eventually, is_running, needs_linux, needs_sqlite
from tests.visitors import Visitor
from tests.workers.workers import connect, each_worker, lab_chart, replace

pytestmark = needs_linux
AS_ON_WINDOWS = (
    sys.executable,
    "-c",
    "import sys; sys.modules['gunicorn'] = None; from classroom.site import machine; "
    "machine.CAN_FORK = machine.FORKS_SAFELY = False; from classroom.cli import main; main()",
)


@pytest.mark.database
def test_the_supervisor_has_no_database_connection_to_pass_on(server):
    process = Path(f"/proc/{server.process.pid}")
    held = [str(each.readlink()) for each in (process / "fd").iterdir()]
    assert sum(each.startswith("socket") for each in held) == 1  # The one that it listens on.
    # An open SQLite connection maps this file.
    assert "telford.sqlite3-shm" not in (process / "maps").read_text()


@pytest.mark.database
def test_a_worker_that_dies_is_replaced_and_the_log_says_so(server):
    student, (doomed, spared) = Visitor(), server.worker_pids()
    student.sign_in(server)
    start = len(server.output())
    replace(server, doomed)
    assert spared in server.worker_pids()
    with each_worker(server) as workers:
        assert ["Sign out" in student.send(each, "/").text for each in workers] == [True, True]
    (line,) = server.output()[start:].splitlines()
    assert f"Worker {doomed} died" in line
    assert line in (server.data / "telford.log").read_text()


@pytest.mark.parametrize(
    ("send", "name"),
    [(os.killpg, "SIGINT"), (os.killpg, "SIGHUP"), (os.kill, "SIGTERM"), (os.kill, "SIGKILL")],
    ids=["Ctrl+C", "terminal closed", "terminated", "killed"],
)
def test_every_process_ends_with_the_server_and_says_nothing(store, send, name):
    in_a_terminal = ("env", "--default-signal", "setsid", *TELFORD)
    with store.serving("--workers", "2", command=in_a_terminal) as server:
        assert Visitor().send(server, lab_chart(server)).status == 200
        pids, announcement = server.pids(), server.output()
        assert len(pids) == 4
        send(server.process.pid, signal.Signals[name])
        assert server.process.wait() == (-signal.SIGKILL if name == "SIGKILL" else 0)
        eventually(lambda: not any(map(is_running, pids)))
        assert server.output() == announcement
        with pytest.raises(ConnectionRefusedError):
            connect(server)


@needs_sqlite
def test_a_stop_answers_the_save_under_way_and_leaves_one_whole_file(store):
    with store.serving("--workers", "1") as server, ThreadPoolExecutor() as pool:
        site = Site(server, store)
        with closing(sqlite3.connect(store.data / "telford.sqlite3")) as writer:
            writer.execute("BEGIN IMMEDIATE")
            saving = pool.submit(site.save)
            with pytest.raises(TimeoutError):
                saving.result(timeout=1)
            server.process.terminate()
        assert saving.result().status == 200
        server.process.wait()
    assert [file.name for file in store.data.glob("*.sqlite3*")] == ["telford.sqlite3"]
    assert site.has_stored(saving.result())


def test_by_default_there_is_a_worker_for_each_core_that_it_may_use(store):
    one_core = ("taskset", "-c", str(min(os.sched_getaffinity(0))), *TELFORD)
    with store.serving(command=one_core) as server:
        assert len(server.worker_pids()) == 1
        assert "with 1 worker\n" in server.output()


@pytest.mark.parametrize("workers", ["0", "two", "1.5", "65"])
def test_a_bad_number_of_workers(store, workers):
    result = store.run("serve", "--port", "0", "--workers", workers)
    (line,) = result.stderr.splitlines()
    assert (result.returncode, "from 1 to 64" in line) == (1, True)


def test_without_fork_one_process_serves_and_more_are_refused(store):
    refused = store.run("serve", "--port", "0", "--workers", "2", command=AS_ON_WINDOWS)
    assert (refused.returncode, "one process" in refused.stderr) == (1, True)
    with store.serving(command=("env", "--default-signal", *AS_ON_WINDOWS)) as server:
        Site(server, store).expect_well()
        assert server.pids() == [server.process.pid]
        server.process.send_signal(signal.SIGINT)
        assert server.process.wait() == 0
        assert server.output().endswith("Press Ctrl+C to stop.\n")
        assert "with 1 worker\n" in server.output()
