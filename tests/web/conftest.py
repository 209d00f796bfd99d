import io
import json
import os
import re
import shutil
import subprocess
import sys
from contextlib import contextmanager

import pytest

from lpsaudit.core.resources import INVENTORIES
from lpsaudit.standards.rulebook import load_rules
from lpsaudit.web.app import create_app
from lpsaudit.web.guard import Hosts

OFFLINE = [
    "--disable-gpu",
    "--disable-quic",
    "--no-first-run",
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
]


@pytest.fixture(scope="session")
def app():
    return create_app(load_rules(), Hosts())


@pytest.fixture
def client(app):
    return app.test_client()


@pytest.fixture(scope="session")
def post(app):
    """Send a sample by its name, or (bytes, file name), with edits as (id, field, value[, finding])."""

    def upload(file):
        data, name = ((INVENTORIES / file).read_bytes(), file) if isinstance(file, str) else file
        return io.BytesIO(data), name

    def send(file, *edits, path="/audit", lang="en", previous=None, **fields):
        entries = [dict(zip(("id", "field", "value", "finding"), each, strict=False)) for each in edits]
        form = {"file": upload(file), "edits": json.dumps(entries), **fields}
        if previous:
            form["previous"] = upload(previous)
        return app.test_client().post(path, query_string={"lang": lang}, data=form)

    return send


@pytest.fixture(scope="session")
def serving():
    """Runs the real command on a free loopback port; gives the process and the address that it printed."""

    @contextmanager
    def start(*options):
        command = [sys.executable, "-m", "lpsaudit", "serve", "--port", "0", "--no-browser", *options]
        environment = os.environ | {"PYTHONUTF8": "1", "PYTHONUNBUFFERED": ""}
        pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE, "encoding": "utf-8"}
        with subprocess.Popen(command, env=environment, **pipes) as process:
            try:
                [address] = re.findall(r"http://127\.0\.0\.1:\d+/", process.stdout.readline())
                yield process, address
            finally:
                process.kill()

    return start


@pytest.fixture(scope="session")
def address(serving):
    with serving() as (_, address):
        yield address


@pytest.fixture(scope="module")
def browser():
    chromium = next(filter(None, map(shutil.which, ("chromium", "chromium-browser", "google-chrome"))), None)
    if not chromium:
        pytest.skip("Chromium is not on PATH")
    from playwright.sync_api import expect, sync_playwright

    expect.set_options(timeout=60_000)
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=chromium, args=OFFLINE)


@pytest.fixture
def page(browser, address):
    """The English page. Whatever a test does, it may not reach another origin, throw, or break its policy."""
    context = browser.new_context()
    context.set_default_timeout(60_000)
    page, requests, faults = context.new_page(), [], []
    context.on("request", lambda request: requests.append(request.url))
    page.on("pageerror", faults.append)
    page.on("console", lambda message: "Content Security" in message.text and faults.append(message.text))
    page.goto(f"{address}?lang=en")
    yield page
    assert context.cookies() == []
    context.close()
    assert faults == []
    assert [url for url in requests if not url.removeprefix("blob:").startswith(address)] == []
