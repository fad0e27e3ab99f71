"""A page in the Chromium that the browser tests use."""

import os
import shutil
from collections.abc import Iterator
from contextlib import contextmanager

from playwright.sync_api import Page, sync_playwright

# Even headless, Chromium builds its address bar out of web pages, at more than a second for each
# window. This list replaces Playwright's own, from which the last row comes.
_UNUSED = [
    "WebUIOmniboxPopup", "WebUIOmniboxAimPopup", "WebUIOmniboxFullPopup", "InitialWebUI",
    "WebUIReloadButton", "PreloadTopChromeWebUI",
    "DialMediaRouteProvider", "MediaRouter", "OptimizationHints", "PaintHolding", "Translate",
]  # fmt: skip
ARGUMENTS = [f"--disable-features={','.join(_UNUSED)}"]


@contextmanager
def open_page() -> Iterator[Page]:
    executable = shutil.which(os.environ.get("DINAPOP_CHROMIUM", "chromium"))
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=executable, args=ARGUMENTS)
        yield browser.new_page(viewport={"width": 1280, "height": 1000})
        browser.close()
