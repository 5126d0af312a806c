import os
import re
import shutil
import signal
import subprocess
import sys
from contextlib import contextmanager
from importlib.util import find_spec
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[2]
BROWSERS = ("chromium", "chromium-browser", "google-chrome")
QUIET = [
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-default-apps",
    "--disable-domain-reliability",
    "--disable-sync",
    "--no-first-run",
    "--no-pings",
    "--no-proxy-server",
    "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
]


def without_browser(reason):
    if os.environ.get("CONFIGURATOR_REQUIRE_BROWSER") == "1":
        pytest.fail(f"{reason}, and CONFIGURATOR_REQUIRE_BROWSER is set.", pytrace=False)
    pytest.skip(f"{reason}, so the page is not tested in a browser.")


@pytest.fixture(scope="session")
def serving(tmp_path_factory):
    """Runs the real command on a free loopback port, and gives an HTTP client for it."""
    httpx = pytest.importorskip("httpx")
    pytest.importorskip("fastapi", reason="The web extra is not installed.")

    @contextmanager
    def start(*arguments):
        scratch, log = tmp_path_factory.mktemp("scratch"), tmp_path_factory.mktemp("log") / "log"
        command = [sys.executable, "-m", "configurator", "serve", "--port", "0", *arguments]
        with (
            log.open("w") as errors,
            subprocess.Popen(
                command,
                cwd=ROOT,
                env=os.environ | {"TMPDIR": str(scratch)},
                stdout=subprocess.PIPE,
                stderr=errors,
                text=True,
            ) as process,
        ):
            try:
                address = re.search(r"http://127\.0\.0\.1:\d+", process.stdout.readline())
                assert address, log.read_text()
                with httpx.Client(base_url=address[0], timeout=120, trust_env=False) as client:
                    client.address, client.process, client.scratch = address[0], process, scratch
                    yield client
            finally:
                process.send_signal(signal.SIGTERM)
        assert "Traceback" not in log.read_text()

    return start


@pytest.fixture(scope="session")
def server(serving):
    with serving() as client:
        yield client


@pytest.fixture(scope="module")
def browser():
    named = os.environ.get("CONFIGURATOR_BROWSER")
    names = [named] if named else BROWSERS
    executable = next(filter(None, map(shutil.which, names)), None)
    if not executable:
        without_browser(f"No browser was found (looked for {', '.join(names)})")
    if not (find_spec("playwright") and find_spec("fastapi") and find_spec("httpx")):
        without_browser("The dev extra, with Playwright, is not installed")
    from playwright.sync_api import sync_playwright

    with sync_playwright() as playwright:
        chromium = playwright.chromium.launch(executable_path=executable, args=QUIET)
        yield chromium
        chromium.close()


@pytest.fixture
def expect(browser):
    from playwright.sync_api import expect

    expect.set_options(timeout=30_000)
    return expect


@pytest.fixture
def page(browser, server):
    """The open page. A script error, a breach of the policy or a foreign request fails the test."""
    context = browser.new_context(
        base_url=server.address,
        viewport={"width": 1440, "height": 900},
        permissions=["clipboard-read", "clipboard-write"],
    )
    requested, faults, logged = [], [], []
    context.on("request", lambda request: requested.append(request.url.removeprefix("blob:")))
    context.on("weberror", lambda error: faults.append(error.error))
    context.on("console", lambda message: logged.append(message.text))
    opened = context.new_page()
    opened.goto("/")
    yield opened
    context.close()
    assert requested
    assert [url for url in requested if not url.startswith(f"{server.address}/")] == []
    assert faults == []
    assert [text for text in logged if "Content Security Policy" in text] == []


@pytest.fixture
def drive():
    """The GEAREX catalogue's example, with a driving shaft that needs the next size."""
    return {
        "power_kw": 30,
        "speed_rpm": 250,
        "application": "textile_machine",
        "shaft1_mm": 70,
        "shaft2_mm": 65,
    }
