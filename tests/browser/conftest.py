import os
import shutil

import pytest
from playwright.sync_api import expect, sync_playwright

from tests.browser.pages import join, open_worksheet
from tests.browser.watch import Watch
from tests.servers import serving

CHROMEBOOK = {"width": 1366, "height": 768}
NAMES = ("chromium", "chromium-browser", "google-chrome", "chrome")
FLAGS = ["--disable-gpu", "--disable-quic"]
PATIENCE = 20_000


# Django refuses its database while Playwright's event loop runs, so that ends with this folder.
@pytest.fixture(scope="package")
def chromium():
    path = next(filter(None, map(shutil.which, NAMES)), None)
    if path is None:
        stop = pytest.fail if os.environ.get("CI") else pytest.skip
        stop("The browser tests need Chromium on PATH.")
    expect.set_options(timeout=PATIENCE)
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=path, args=FLAGS)
        yield browser
        browser.close()


@pytest.fixture(scope="package")
def demo(chromium):
    with serving("--demo") as server:
        yield server


@pytest.fixture
def empty_site(chromium):
    with serving() as server:
        yield server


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
    page = visit(demo)
    join(page, "DEMO")
    open_worksheet(page)
    return page
