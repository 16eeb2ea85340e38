"""For every test: the markers that pick parts of the suite, and servers to test against."""

import gc
import os
import sys
from contextlib import ExitStack
from functools import partial

import pytest

from tests.stores import prepared_store

# A test that uses one of these, even through another fixture, runs again on PostgreSQL.
DATABASE_FIXTURES = {"db", "transactional_db", "new_site", "empty_site"}
# These start a browser or a server.
SLOW_FIXTURES = {"chromium", "new_site", "empty_store", "demo_store"}


def pytest_configure():
    # By default the collector takes an eighth of the time, in going over what never dies.
    gc.set_threshold(50_000)
    # Where PYTHONDONTWRITEBYTECODE is set, each worker would compile every test at every run.
    sys.dont_write_bytecode = False
    # No test's data need survive a power cut. Servers inherit this.
    os.environ.setdefault("PGOPTIONS", "-c synchronous_commit=off")


def pytest_collection_finish():
    gc.freeze()


def _with_room(function):
    return function()


# CPython 3.11 maps and unmaps memory at each call that crosses the end of a 16 kB piece of
# its stack, which takes a tenth of the time. A huge frame gets a piece with room.
_with_room.__code__ = _with_room.__code__.replace(co_stacksize=140_000)


@pytest.hookimpl(tryfirst=True)
def pytest_runtest_call(item):
    item.runtest = partial(_with_room, item.runtest)


@pytest.hookimpl(wrapper=True)
def pytest_collection_modifyitems(items):
    # First, so that -m sees the markers.
    for item in items:
        if item.get_closest_marker("django_db") or DATABASE_FIXTURES & set(item.fixturenames):
            item.add_marker("database")
        if SLOW_FIXTURES & set(item.fixturenames):
            item.add_marker("slow")
    yield
    # Last, since pytest-django sorts too. One worker starts on the long browser tests at once,
    # and short tests are left to even out the end.
    items.sort(key=lambda item: "chromium" not in item.fixturenames)


@pytest.fixture(scope="session")
def empty_store():
    with prepared_store() as store:
        yield store


@pytest.fixture(scope="session")
def demo_store():
    with prepared_store("--demo") as store:
        yield store


@pytest.fixture
def store(demo_store):
    """A copy of the demo's data, for the test to start servers on."""
    with demo_store.copy() as store:
        yield store


@pytest.fixture
def new_site(request):
    """Starts a server with data of its own, which lasts until the test ends."""
    with ExitStack() as stack:

        def new_site(*flags, variables=None):
            original = request.getfixturevalue("demo_store" if "--demo" in flags else "empty_store")
            store = stack.enter_context(original.copy())
            return stack.enter_context(store.serving(*flags, variables=variables))

        yield new_site
