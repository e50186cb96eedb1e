"""A real server and a real Chromium. With REQUIRE_BROWSER set, a missing Chromium fails instead of skipping."""

import os
import re
import shutil
import subprocess
from contextlib import contextmanager

import pytest
from sessions_support import COMMAND, PATIENCE

from advisor.interview.interview import Interview


@pytest.fixture(scope="session")
def interview():
    return Interview()


@contextmanager
def _serving(*options):
    with subprocess.Popen([*COMMAND, "serve", "--port", "0", *options], stdout=subprocess.PIPE, text=True) as server:
        try:
            yield re.search(r"http://127\.0\.0\.1:\d+", server.stdout.readline())[0]
        finally:
            server.kill()


@pytest.fixture(scope="session")
def serving():
    return _serving


@pytest.fixture(scope="session")
def address():
    with _serving() as url:
        yield url


@pytest.fixture(scope="module")
def browser():
    """Playwright keeps an event loop in this thread while it runs, so it must not outlive the module."""
    from playwright.sync_api import Error, expect, sync_playwright

    expect.set_options(timeout=PATIENCE * 1000)
    installed = map(shutil.which, ("chromium", "chromium-browser", "google-chrome"))
    with sync_playwright() as playwright:
        for path in (*filter(None, installed), None):  # None is Playwright's own
            try:
                launched = playwright.chromium.launch(executable_path=path, timeout=PATIENCE * 1000)
                break
            except Error as error:
                cause = f"no Chromium starts, so the page is not tested: {error.message.splitlines()[0]}"
        else:
            (pytest.fail if os.environ.get("REQUIRE_BROWSER") else pytest.skip)(cause)
        yield launched
        launched.close()


@pytest.fixture
def page(browser, address):
    """A new user's page. A script error, a blocked resource or a request to another host fails the test."""
    context = browser.new_context(viewport={"width": 1400, "height": 900})
    context.set_default_timeout(PATIENCE * 1000)
    page, faults = context.new_page(), []
    page.on("pageerror", faults.append)
    page.on("console", lambda message: "Content Security Policy" in message.text and faults.append(message.text))
    page.on("request", lambda request: address in request.url or faults.append(request.url))
    page.goto(address)
    yield page
    context.close()
    assert not faults
