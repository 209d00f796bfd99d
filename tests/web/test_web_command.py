"""`lpsaudit serve` itself. Nothing here binds any address but loopback."""

import signal
import socket
import sys
from http.client import HTTPConnection
from urllib.parse import urlsplit

import pytest

from lpsaudit.web import server


def get(address, **headers):
    connection = HTTPConnection(urlsplit(address).netloc, timeout=60)
    connection.request("GET", "/", headers=headers)
    with connection.getresponse() as answer:
        result = answer.status, answer.read().decode()
    connection.close()
    return result


def test_a_port_in_use(cli):
    with socket.create_server(("127.0.0.1", 0)) as taken:
        port = taken.getsockname()[1]
        run = cli("serve", "--port", port, "--no-browser", "--lang", "en")
    assert (run.status, run.out) == (2, "")
    assert run.err.startswith(f"Port {port} is in use")


@pytest.mark.parametrize(
    ("options", "message"),
    [
        (["--port", "70000"], "from 0 to 65535"),
        (["--host", ""], "--host is empty"),
        (["--port", "0", "--rules", "no-such-pack"], "no-such-pack"),
    ],
)
def test_bad_options_start_nothing(cli, options, message):
    run = cli("serve", *options, "--no-browser", "--lang", "en")
    assert (run.status, run.out) == (2, "")
    assert message in run.err


def test_a_missing_extra_gets_one_line(cli, monkeypatch):
    monkeypatch.setattr("lpsaudit.core.extras.find_spec", lambda module: None)
    run = cli("serve", "--lang", "en")
    assert run.status == 2
    assert run.err.count("\n") == 1
    assert '".[web]"' in run.err


@pytest.mark.parametrize("exposed", [False, True])
def test_only_an_exposed_server_warns(cli, monkeypatch, exposed):
    monkeypatch.setattr(server, "run", lambda *_: None)
    if exposed:
        monkeypatch.setattr(server, "is_exposed", lambda _: True)
    run = cli("serve", "--port", "0", "--no-browser", "--lang", "en")
    assert ("no password" in run.err) is exposed


@pytest.mark.skipif(sys.platform == "win32", reason="Ctrl-C cannot be sent to one process alone")
def test_it_serves_in_its_language_until_ctrl_c(serving):
    # A shell starts a background job with Ctrl-C ignored, and the server would inherit that.
    inherited = signal.signal(signal.SIGINT, signal.default_int_handler)
    try:
        with serving("--lang", "en") as (process, address):
            assert '<html lang="en">' in get(address)[1]
            assert get(address, Host="other.example")[0] == 403
            process.send_signal(signal.SIGINT)
            assert process.communicate(timeout=60) == ("", "")
            assert process.returncode == 0
    finally:
        signal.signal(signal.SIGINT, inherited)
