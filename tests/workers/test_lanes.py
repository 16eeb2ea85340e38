from queue import Queue
from threading import Event
from types import SimpleNamespace
from uuid import uuid4

import pytest

from classroom.management.server.lanes import PASSWORD_THREADS, THREADS, Lanes
from classroom.photos.reading import UPLOAD_THREADS

SAVE, SIGN_IN = ("POST", f"/worksheets/{uuid4()}/"), ("POST", "/accounts/login/")
UPLOAD = ("POST", f"{SAVE[1]}photos/")
MORE_THAN_FIT = 20


@pytest.fixture
def lanes():
    """Its requests say when they start, and end only with the test."""
    real, started, is_over = Lanes(), Queue(), Event()

    def send(method, path, error=None):
        def service():
            started.put((method, path))
            is_over.wait()

        request = SimpleNamespace(command=method, path=path, error=error)
        real.add_task(SimpleNamespace(requests=[request], service=service))

    yield SimpleNamespace(send=send, next_started=lambda: started.get(timeout=30))
    is_over.set()


@pytest.mark.parametrize(
    ("crowd", "at_once", "other"),
    [(SIGN_IN, PASSWORD_THREADS, SAVE), (SAVE, THREADS, SIGN_IN), (UPLOAD, UPLOAD_THREADS, SAVE)],
)
def test_a_crowd_of_one_kind_takes_its_own_threads_and_no_others(lanes, crowd, at_once, other):
    for _ in range(MORE_THAN_FIT):
        lanes.send(*crowd)
    assert [lanes.next_started() for _ in range(at_once)] == [crowd] * at_once
    lanes.send(*other)
    assert lanes.next_started() == other


def test_a_request_that_could_not_be_read_is_still_answered(lanes):
    lanes.send(None, None, error="Bad request")
    assert lanes.next_started() == (None, None)
