"""Starts Chromium without the work that it does for a person, which costs a second a window."""

import re
import shutil

# The headless shell is the same engine without a browser around it, and is quicker.
NAMES = ("chromium-headless-shell", "chromium", "chromium-browser", "google-chrome", "chrome")
FLAGS = ["--disable-gpu", "--disable-quic", "--disable-smooth-scrolling"]
UNNEEDED_FEATURES = [
    "WebUIOmniboxPopup",  # The address bar's menus are pages, loaded with each window.
    "WebUIOmniboxAimPopup",
    "SpareRendererForSitePerProcess",  # A process kept ready for another site.
    "RenderDocument",  # A new frame for each page of the same site.
]


def find_chromium():
    return next(filter(None, map(shutil.which, NAMES)), None)


def launch(playwright, path):
    # A second --disable-features replaces Playwright's own, so a trial start reads that list.
    trial = playwright.chromium.launch(executable_path=path, args=FLAGS)
    command = trial.new_browser_cdp_session().send("SystemInfo.getInfo")["commandLine"]
    trial.close()
    features = ",".join(re.findall(r"--disable-features=([\w,]+)", command) + UNNEEDED_FEATURES)
    flags = [*FLAGS, f"--disable-features={features}"]
    return playwright.chromium.launch(executable_path=path, args=flags)
