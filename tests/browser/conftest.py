"""Chromium, and pages that record console errors and may not leave this machine."""

import os
import re
import shutil
import subprocess
import sys
from pathlib import Path

import pytest
from playwright.sync_api import sync_playwright

REMOTE = re.compile(r"^(?:http|ws)s?://(?!(?:127\.0\.0\.1|localhost|\[::1\])(?:[:/]|$))")
# The first has no interface of its own to draw, and takes half the processor time.
CHROMIUMS = ["chromium-headless-shell", "chromium", "chromium-browser", "google-chrome"]
SMALL_CONTENTS = """
format: jb-book
root: course/progresso.md
chapters:
  - file: notebooks/laboratorio/primeiros-passos
  - file: notebooks/modulo-13/02-equacao-logistica
"""
BUILD = """
import pathlib
from dinapop.publishing import website
website.build(pathlib.Path.cwd(), pathlib.Path("_build/html").resolve())
"""


@pytest.fixture(scope="session")
def small_site(root, tmp_path_factory):
    """The whole site if it is built already, or else one with two lessons."""
    if built := os.environ.get("DINAPOP_SITE"):
        return Path(built).resolve()
    book = tmp_path_factory.mktemp("livro")
    for folder in ("course", "notebooks"):
        shutil.copytree(root / folder, book / folder)
    shutil.copy(root / "_config.yml", book)
    (book / "_toc.yml").write_text(SMALL_CONTENTS, encoding="utf-8")
    subprocess.run([sys.executable, "-c", BUILD], cwd=book, check=True)
    return book / "_build/html"


@pytest.fixture(scope="session")
def browser():
    setting = os.environ.get("DINAPOP_CHROMIUM")
    names = [setting] if setting else CHROMIUMS
    executable = next(filter(None, map(shutil.which, names)), None)
    if not executable:
        reason = "Chromium was not found: install it, or set DINAPOP_CHROMIUM to its path"
        (pytest.fail if setting or os.environ.get("CI") else pytest.skip)(reason)
    with sync_playwright() as playwright:
        chromium = playwright.chromium.launch(executable_path=executable)
        yield chromium
        chromium.close()


@pytest.fixture(scope="session")
def new_page(browser):
    """Open a page with the lists `errors` and `remote_requests`. Options go to Playwright."""

    def open_page(**options):
        page = browser.new_page(**{"viewport": {"width": 1280, "height": 900}, **options})
        page.errors, page.remote_requests = [], []

        def record(message):
            if message.type == "error":
                page.errors.append(f"{message.text} ({message.location['url']})")

        def abort(route):
            page.remote_requests.append(route.request.url)
            route.abort()

        page.on("console", record)
        page.on("pageerror", lambda error: page.errors.append(str(error)))
        page.route(REMOTE, abort)
        return page

    return open_page


@pytest.fixture(scope="module")
def engine(new_page, request):
    """A blank page that has run the test file's `SCRIPT`, shared by its tests."""
    page = new_page()
    page.add_script_tag(content=request.module.SCRIPT)
    yield page
    page.close()
    assert page.errors == []


@pytest.fixture
def page(new_page):
    """A fresh page. A console error or a remote request fails the test that used it."""
    page = new_page()
    yield page
    page.close()
    assert page.remote_requests == []
    assert page.errors == []
