"""Finds what breaks WCAG 2.2 AA on a page, as far as axe can tell, on two sizes of screen."""

from pathlib import Path

from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect

SCREENS = ({"width": 360, "height": 740}, {"width": 1366, "height": 768})
TAGS = ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa"]
AUDIT = Path(__file__).with_name("audit.js").read_text(encoding="utf-8")
# Playwright would call the function if that were the value of the script.
LOADER = f"window.loadAudit = () => {{ {Axe().axe_script}\n{AUDIT} }}; undefined"
# A panel begins to load at its toggle event.
UNFOLD = """Promise.all([...document.querySelectorAll('details:not([open])')].map((each) =>
    new Promise((opened) => Object.assign(each, {ontoggle: () => opened(), open: true}))))"""
OVERFLOW = "document.documentElement.scrollWidth - document.documentElement.clientWidth"
TOO_WIDE = """[...document.querySelectorAll('body *')]
    .filter((each) => each.getBoundingClientRect().right > innerWidth)
    .map((each) => each.outerHTML.slice(0, 60)).slice(0, 3)"""


def barriers(page):
    found = []
    page.evaluate(UNFOLD)
    _load_audit(page)
    expect(page.locator(".panel[aria-busy]")).to_have_count(0)
    for screen in SCREENS:
        page.set_viewport_size(screen)
        page.evaluate("scrollTo(0, 0)")
        where = f"{page.title()} at {screen['width']} px"
        for violation in page.evaluate("(tags) => audit(tags)", TAGS):
            targets = [node["target"] for node in violation["nodes"]]
            found.append(f"{where}: {violation['id']} at {targets}")
        if page.evaluate(OVERFLOW) > 0:
            found.append(f"{where}: scrolls sideways, for {page.evaluate(TOO_WIDE)}")
    return found


def _load_audit(page):
    if not page.evaluate("'loadAudit' in window"):
        # Chromium compiles an init script once for all the pages that follow in this tab.
        page.add_init_script(LOADER)
        page.evaluate(LOADER)
    page.evaluate("loadAudit()")
