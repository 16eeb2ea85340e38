import os
from concurrent.futures import ThreadPoolExecutor
from multiprocessing import AuthenticationError
from multiprocessing.connection import Listener
from pathlib import Path

import pytest

from classroom.pictures.workers import BusyError, TooSlowError, WorkerPool
from tests.servers import eventually, is_running, needs_linux


@pytest.mark.slow
def test_work_is_done_in_another_process_which_is_replaced_if_it_dies():
    studio = WorkerPool(max_waiting=1)
    with pytest.raises(BusyError):
        studio.run(os._exit, 1)
    assert studio.run(os.getpid) != os.getpid()
    studio.stop()


@pytest.mark.slow
def test_a_job_that_never_ends_is_stopped_even_in_compiled_code():
    pool = WorkerPool(max_waiting=1, max_seconds=0.5)
    with pytest.raises(TooSlowError):
        pool.run(sum, range(10**15))
    assert pool.run(sum, range(4)) == 6
    pool.stop()


@pytest.mark.slow
def test_a_jobs_own_failure_is_raised_and_costs_no_process():
    pool = WorkerPool(max_waiting=1)
    pid = pool.run(os.getpid)
    with pytest.raises(ValueError, match="seven"):
        pool.run(int, "seven")
    assert pool.run(os.getpid) == pid
    pool.stop()


@needs_linux
@pytest.mark.slow
def test_an_idle_process_ends_and_the_next_job_starts_another():
    pool = WorkerPool(max_waiting=1, idle_seconds=0.5)
    pid = pool.run(os.getpid)
    eventually(lambda: not is_running(pid))
    assert pool.run(os.getpid) != pid
    pool.stop()


@pytest.mark.slow
def test_a_job_that_waits_behind_one_that_is_stopped_is_still_done(tmp_path):
    pool, started = WorkerPool(max_waiting=2, max_seconds=1), tmp_path / "started"
    with ThreadPoolExecutor() as threads:
        endless = threads.submit(pool.run, exec, f"open({str(started)!r}, 'w')\nwhile True: pass")
        eventually(started.exists)
        assert pool.run(sum, range(4)) == 6
    assert isinstance(endless.exception(), TooSlowError)
    pool.stop()


@needs_linux
@pytest.mark.slow
def test_whoever_takes_the_address_of_an_ended_process_gets_no_job(tmp_path):
    pool, taken = WorkerPool(max_waiting=1), str(tmp_path / "socket")
    pool._address.set(taken)
    with Listener(taken, authkey=b"another") as squatter, ThreadPoolExecutor() as threads:
        call = threads.submit(squatter.accept)
        assert pool.run(sum, range(4)) == 6
    assert isinstance(call.exception(), AuthenticationError)
    folder = Path(pool._address.get()).parent
    assert folder.stat().st_mode & 0o777 == 0o700
    pool.stop()
    eventually(lambda: not folder.exists())
