import os

import pytest

from classroom.pictures.workers import BusyError, TooSlowError, WorkerPool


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
