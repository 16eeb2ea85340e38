"""From a pause in typing to the new picture, in Chromium slowed four times, as on a Chromebook.

Run as `python -m tests.benchmarks.typing_pause`. It needs Chromium on PATH.
Exits 1 if the picture comes too long after the wait that tells a pause from typing.
"""

import sys
from statistics import median

from playwright.sync_api import sync_playwright

from tests.benchmarks.saves import WORKSHEET, post, truss_bar
from tests.browser.chromium import find_chromium, launch
from tests.browser.pages import expect_saved, field, open_as_newcomer
from tests.servers import serving

SLOWDOWN = 4
EDITS = 20
MAX_RATIO = 1.5
# The moments of the last key, the request, the reply, and the first frame with a new picture.
STOPWATCH = """() => {
  const pictures = () => [...document.querySelectorAll("#sheet svg")].map((each) => each.outerHTML).join();
  const before = pictures();
  let key;
  addEventListener("input", (event) => (key = event.timeStamp), { once: true });
  window.timed = new Promise((resolve, reject) => {
    document.addEventListener("telford:updated", () => requestAnimationFrame(() => setTimeout(() => {
      const painted = performance.now();
      const { startTime, responseEnd } = performance.getEntriesByType("resource").at(-1);
      if (pictures() === before) reject(new Error("No picture changed."));
      resolve([startTime - key, responseEnd - startTime, painted - responseEnd, painted - key]);
    })), { once: true });
  });
}"""


def measure(page, member):
    typed = WORKSHEET | member(0) | {"live.0.force": "180 lb", "overwrite": ""}
    typed["csrfmiddlewaretoken"] = field(page, "csrfmiddlewaretoken").first.input_value()
    page.request.post(page.url, form=typed)
    page.reload()
    page.locator("#sheet figure").last.scroll_into_view_if_needed()
    slowing = page.context.new_cdp_session(page)
    slowing.send("Emulation.setCPUThrottlingRate", {"rate": SLOWDOWN})
    times = []
    for edit in range(EDITS):
        page.evaluate(STOPWATCH)
        field(page, "live.0.force").fill(f"{100 + 7 * edit} lb")
        times.append(page.evaluate("timed"))
        expect_saved(page)
    slowing.detach()
    return [median(each) for each in zip(*times, strict=True)]


def main():
    ratios = []
    with serving("--demo") as server, sync_playwright() as playwright:
        browser = launch(playwright, find_chromium())
        context = browser.new_context(base_url=server.url, viewport={"width": 1366, "height": 768})
        page = open_as_newcomer(context.new_page())
        for title, member in (("A post", post), ("A bar of a 21-bar truss", truss_bar)):
            wait, request, drawing, whole = measure(page, member)
            ratios.append(whole / wait)
            print(f"{title}: {whole:.0f} ms, {whole / wait:.2f} times the wait (bound {MAX_RATIO})")
            print(f"  wait {wait:.0f} ms, request {request:.0f} ms, showing {drawing:.0f} ms")
    return int(max(ratios) > MAX_RATIO)


if __name__ == "__main__":
    sys.exit(main())
