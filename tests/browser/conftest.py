import os

import pytest
from playwright.sync_api import expect, sync_playwright

from tests.browser.chromium import find_chromium, launch
from tests.browser.pages import PASSWORD, open_as_newcomer, post
from tests.browser.watch import Watch

CHROMEBOOK = {"width": 1366, "height": 768}
PATIENCE = 20_000


# Django refuses its database while Playwright's event loop runs, so that ends with this folder.
@pytest.fixture(scope="package")
def chromium():
    path = find_chromium()
    if path is None:
        stop = pytest.fail if os.environ.get("CI") else pytest.skip
        stop("The browser tests need Chromium on PATH.")
    expect.set_options(timeout=PATIENCE)
    with sync_playwright() as playwright:
        browser = launch(playwright, path)
        yield browser
        browser.close()


@pytest.fixture(scope="package")
def demo_server(chromium, demo_store):
    with demo_store.copy() as store, store.serving("--demo") as server:
        yield server, store


@pytest.fixture
def demo(demo_store, demo_server):
    """One server for all tests, with its data put back as it was for each."""
    server, store = demo_server
    store.reset_to(demo_store)
    return server


@pytest.fixture(scope="package")
def empty_server(chromium, empty_store):
    # The second copy has the invitation that this start has printed.
    with empty_store.copy() as store, store.serving() as server, store.copy() as started:
        yield server, store, started


@pytest.fixture
def empty_site(empty_server):
    server, store, started = empty_server
    store.reset_to(started)
    return server


@pytest.fixture
def watch():
    watch = Watch()
    yield watch
    assert watch.faults == []


@pytest.fixture
def visit(chromium, watch):
    """Opens a site on a computer of its own: no cookies or storage are shared."""
    contexts = []

    def visit(server, **options):
        context = chromium.new_context(
            base_url=server.url, viewport=CHROMEBOOK, reduced_motion="reduce", **options
        )
        context.set_default_timeout(PATIENCE)
        contexts.append(context)
        watch.follow(context, server.url)
        return context.new_page()

    yield visit
    for context in contexts:
        context.close()


@pytest.fixture
def page(visit, demo):
    """A newcomer to the demo course, at a blank worksheet."""
    return open_as_newcomer(visit(demo))


@pytest.fixture
def signed_in(visit, demo):
    """A blank page for one of the demo's people, who is signed in already."""

    def signed_in(username):
        page = visit(demo)
        post(page, "/accounts/login/", {"username": username, "password": PASSWORD})
        return page

    return signed_in
