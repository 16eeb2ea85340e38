"""A full disk, an absent database and a thin connection, on a real server."""

import sys
from contextlib import contextmanager, nullcontext
from functools import partial
from urllib.parse import urlsplit

import psycopg
import pytest
from playwright.sync_api import expect

from tests.browser.pages import (
    COLUMN,
    LOADS,
    expect_saved,
    expect_typed,
    fill,
    join,
    kept_on_device,
    open_worksheet,
    press,
    second_tab,
    status,
)
from tests.servers import POSTGRES, needs_postgres, postgres_database, serving

MAX_BYTES = 400_000
needs_linux = pytest.mark.skipif(sys.platform != "linux", reason="limits another process")


@contextmanager
def full_disk(server):
    """No file of the server's may be written past its first byte."""
    import resource

    limit = partial(resource.prlimit, server.process.pid, resource.RLIMIT_FSIZE)
    before = limit((1, limit()[1]))
    try:
        yield
    finally:
        limit(before)


@contextmanager
def absent_database(url):
    name = urlsplit(url).path.strip("/")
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
        pytest.param("absent database", marks=needs_postgres),
    ],
)
def failing(request, chromium):
    """A server, and a context within which it cannot save."""
    database = nullcontext({}) if request.param == "full disk" else postgres_database()
    with database as variables, serving(variables=variables | {"TELFORD_DEMO": "1"}) as server:
        url = variables.get("DATABASE_URL")
        yield server, partial(absent_database, url) if url else partial(full_disk, server)


def newcomer(page):
    join(page, "DEMO")
    open_worksheet(page)
    return page


def test_typing_stays_on_the_device_and_is_saved_when_the_fault_goes(failing, visit, watch):
    watch.allow("status of 500")
    server, fault = failing
    page = newcomer(visit(server))
    with fault():
        fill(page, COLUMN)
        expect(status(page)).to_contain_text("Not saved: the site has a fault")
        assert "Tower+post" in kept_on_device(page)[0]
    expect_saved(page)
    expect_typed(second_tab(page), COLUMN)


def test_without_javascript_the_page_holds_the_typing(failing, visit, watch):
    watch.allow("status of 500")
    server, fault = failing
    page = newcomer(visit(server, java_script_enabled=False))
    with fault():
        fill(page, COLUMN)
        press(page, "Save the draft")
        press(page, "Send it again")
        expect(page.get_by_role("heading")).to_have_text("That was not saved")
    press(page, "Send it again")
    expect_typed(second_tab(page), COLUMN)


@needs_postgres
def test_healthz_follows_an_absent_database(visit):
    with postgres_database() as variables, serving(variables=variables) as server:
        ask = partial(visit(server).request.get, "/healthz")
        with absent_database(variables["DATABASE_URL"]):
            assert ask().status == 503
        assert ask().status == 200


def transferred(page):
    """Bytes on the wire by address, charts aside."""
    page.wait_for_load_state("networkidle")
    sizes = page.evaluate("performance.getEntries().map((e) => [e.name, e.transferSize])")
    return {name: size for name, size in sizes if size and "/pictures/" not in name}


def test_a_first_visit_is_light_and_a_second_fetches_only_the_page(demo, visit):
    page = visit(demo)
    join(page, "DEMO")
    open_worksheet(page)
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


@needs_linux
def test_healthz_notices_a_full_disk(visit, empty_site):
    ask = partial(visit(empty_site).request.get, "/healthz")
    with full_disk(empty_site):
        assert ask().status == 503
    assert ask().status == 200
