"""A full disk, an absent database and a thin connection, on a real server."""

import re
from contextlib import contextmanager
from functools import partial

import psycopg
import pytest
from playwright.sync_api import expect

from tests.browser.pages import (
    COLUMN,
    LOADS,
    expect_saved,
    expect_typed,
    fill,
    kept_on_device,
    open_as_newcomer,
    press,
    second_tab,
    skip_to_retry,
    status,
)
from tests.conditions import full_disk
from tests.servers import POSTGRES, needs_linux, needs_postgres
from tests.stores import prepared_store

MAX_BYTES = 400_000


@contextmanager
def absent_database(name):
    with psycopg.connect(POSTGRES, autocommit=True) as connection:
        connection.execute(f"ALTER DATABASE {name} ALLOW_CONNECTIONS false")
        ending = "SELECT pg_terminate_backend(pid, 5000) FROM pg_stat_activity WHERE datname = %s"
        connection.execute(ending, [name])
        try:
            yield
        finally:
            connection.execute(f"ALTER DATABASE {name} ALLOW_CONNECTIONS true")


@pytest.fixture(
    scope="module",
    params=[
        pytest.param("full disk", marks=needs_linux),
        pytest.param("absent database", marks=[needs_postgres, pytest.mark.database]),
    ],
)
def failing(request, chromium, demo_store):
    """A server, and a context within which it cannot save."""
    # A full disk stops only SQLite, since PostgreSQL writes from another process.
    needs_sqlite = request.param == "full disk" and POSTGRES
    new_store = prepared_store(on_postgres=False) if needs_sqlite else demo_store.copy()
    with new_store as store, store.serving("--demo") as server:
        name = store.database
        yield server, partial(absent_database, name) if name else partial(full_disk, server)


def test_typing_stays_on_the_device_and_is_saved_when_the_fault_goes(failing, visit, watch):
    watch.allow("status of 503")
    server, fault = failing
    page = open_as_newcomer(visit(server))
    page.clock.install()
    with fault():
        fill(page, COLUMN)
        expect(status(page)).to_contain_text(re.compile("Not saved: .*, so tell"))
        assert "Tower+post" in kept_on_device(page)[0]
    skip_to_retry(page)
    expect_saved(page)
    expect_typed(second_tab(page), COLUMN)


def test_without_javascript_the_page_holds_the_typing(failing, visit, watch):
    watch.allow("status of 503")
    server, fault = failing
    page = open_as_newcomer(visit(server, java_script_enabled=False))
    with fault():
        fill(page, COLUMN)
        press(page, "Save the draft")
        press(page, "Send it again")
        expect(page.get_by_role("heading")).to_have_text("That was not saved")
    press(page, "Send it again")
    expect_typed(second_tab(page), COLUMN)


def test_healthz_follows_the_fault(failing, visit):
    server, fault = failing
    ask = partial(visit(server).request.get, "/healthz")
    with fault():
        assert ask().status == 503
    assert ask().status == 200


def transferred(page):
    """Bytes on the wire by address."""
    page.wait_for_load_state("networkidle")
    sizes = page.evaluate("performance.getEntries().map((e) => [e.name, e.transferSize])")
    return {name: size for name, size in sizes if size}


def test_a_first_visit_is_light_and_a_second_fetches_only_the_page(page, demo, visit):
    fill(page, COLUMN | LOADS)
    expect_saved(page)

    fresh = visit(demo, storage_state=page.context.storage_state())
    fresh.goto(page.url)
    first = transferred(fresh)
    assert any(name.endswith(".woff2") for name in first)
    assert sum(first.values()) < MAX_BYTES
    assert first[page.url] < len(fresh.content()) / 3
    fresh.goto(page.url)
    assert list(transferred(fresh)) == [page.url]
