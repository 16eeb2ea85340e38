import os

import pytest

from classroom.pictures.workers import BusyError, WorkerPool


@pytest.mark.slow
def test_work_is_done_in_another_process_which_is_replaced_if_it_dies():
    studio = WorkerPool(max_waiting=1)
    with pytest.raises(BusyError):
        studio.run(os._exit, 1)
    assert studio.run(os.getpid) != os.getpid()
    studio.pool().shutdown()
