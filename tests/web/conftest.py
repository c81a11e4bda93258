import os
import shutil

import pytest

from tests.web.sample import Site, build

_QUIET = [
    *("--disable-gpu", "--disable-quic", "--no-first-run", "--disable-background-networking"),
    *("--disable-component-update", "--disable-sync"),
]


@pytest.fixture
def serve(course):
    """Builds the sample with these homework settings, and serves it without a socket."""
    sites = []

    def start(*settings):
        if settings or not course.out.exists():
            build(course, *settings)
        sites.append(Site(course))
        return sites[-1]

    yield start
    for site in sites:
        site.app.log.close()


def _without_browser(reason):
    if os.environ.get("QUIZGEN_REQUIRE_BROWSER") == "1":
        pytest.fail(reason)
    pytest.skip(reason)


@pytest.fixture(scope="module")
def browser():
    names = [os.environ.get("QUIZGEN_CHROMIUM")] if "QUIZGEN_CHROMIUM" in os.environ else []
    found = next(
        filter(None, map(shutil.which, names or ["chromium", "chromium-browser", "google-chrome"])), None
    )
    if not found:
        _without_browser("Chromium is not on PATH, nor named by QUIZGEN_CHROMIUM")
    try:
        from playwright.sync_api import sync_playwright
    except ImportError:
        _without_browser("the playwright package is not installed")
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=found, args=_QUIET)


@pytest.fixture
def page(browser):
    """A phone's screen. Script errors, refusals by the page's policy and outside requests fail the test."""
    context = browser.new_context(viewport={"width": 375, "height": 700})
    page, faults = context.new_page(), []
    page.on("pageerror", lambda error: faults.append(str(error)))
    page.on("console", lambda message: "Content Security" in message.text and faults.append(message.text))
    local = ("http://127.0.0.1:", "file:", "data:")
    page.on("request", lambda request: request.url.startswith(local) or faults.append(request.url))
    yield page
    context.close()
    assert faults == []
