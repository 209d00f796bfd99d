"""What the server refuses, and what it never does. Every request goes to Flask's test client."""

import io
import re
import shutil
import tempfile

import pytest
from werkzeug.datastructures import FileStorage
from werkzeug.test import encode_multipart

from lpsaudit.core.reading.limits import MAX_FILE_BYTES
from lpsaudit.core.resources import INVENTORIES
from lpsaudit.web import parts
from lpsaudit.web.app import MAX_REQUEST_BYTES
from lpsaudit.web.guard import Hosts


@pytest.mark.parametrize(
    ("host", "origin", "status"),
    [
        ("localhost:8765", None, 200),
        ("127.0.0.1:8765", "http://127.0.0.1:8765", 200),
        ("[::1]:8765", "http://[::1]:8765", 200),
        ("other.example:8765", None, 403),
        ("other.example:8765", "http://other.example:8765", 403),
        ("localhost.other.example", None, 403),
        ("127.0.0.1.other.example", None, 403),
        ("other.example@localhost", None, 403),
        ("192.0.2.1:8765", None, 403),
        ("localhost:8765", "http://other.example", 403),
        ("localhost:8765", "http://localhost:9000", 403),
        ("localhost:8765", "null", 403),
    ],
)
def test_host_and_origin(client, host, origin, status):
    headers = {"Host": host} | ({"Origin": origin} if origin else {})
    assert client.get("/", headers=headers).status_code == status
    assert client.post("/audit", headers=headers).status_code == {200: 400, 403: 403}[status]


def test_an_exposed_server_answers_to_addresses_but_not_to_other_names():
    hosts = Hosts("radar.example", exposed=True)
    assert hosts.admit("192.0.2.1:8765", "http://192.0.2.1:8765")
    assert hosts.admit("RADAR.example:8765", None)
    assert not hosts.admit("other.example:8765", None)
    assert not hosts.admit("192.0.2.1:8765", "http://192.0.2.2:8765")


def test_the_page_has_no_inline_script_and_its_policy_allows_none(client):
    answer = client.get("/")
    policy = dict(each.split(" ", 1) for each in answer.headers["Content-Security-Policy"].split("; "))
    assert (policy["default-src"], policy["script-src"]) == ("'none'", "'self'")
    assert re.findall(r"<script[^>]*>.*?</script>", answer.text, re.DOTALL) == [
        '<script type="module" src="scripts/main.js"></script>'
    ]
    assert answer.headers["Cache-Control"] == "no-store"
    assert "Set-Cookie" not in answer.headers


@pytest.mark.parametrize(
    "path", ["/scripts/none.js", "/scripts/..%5Cweb.js", "/examples/small.yaml", "/examples/../README.md"]
)
def test_only_listed_files_are_served(client, path):
    assert client.get(path).status_code == 404


def test_a_file_is_limited_as_on_the_command_line(post):
    answer = post((b"#" * (MAX_FILE_BYTES + 1), "a.yaml"))
    assert answer.status_code == 422
    assert "over the limit of 8 MB" in answer.json["html"]


def test_a_request_that_is_too_long_is_not_read(client):
    answer = client.post(
        "/audit?lang=en",
        content_type="multipart/form-data; boundary=b",
        environ_overrides={"CONTENT_LENGTH": str(MAX_REQUEST_BYTES + 1)},
    )
    assert answer.status_code == 413
    assert "8 MB" in answer.json["errors"][0]


@pytest.mark.parametrize(
    "edits",
    [
        "{",
        "7",
        '["a"]',
        "[" * 5000,
        '[{"id": "station"}]',
        '[{"id": "station", "field": "name", "value": 1}]',
        '[{"id": "station", "field": "name", "value": "\\ud800"}]',
        '[{"id": "station", "field": "id", "value": "b"}]',
        '[{"id": "station", "field": "colour", "value": "b"}]',
        '[{"id": "nobody", "field": "name", "value": "b"}]',
    ],
    ids=lambda text: text[:60],
)
def test_malformed_edits_get_a_message(post, edits):
    answer = post("small.yaml", edits=edits)
    assert answer.status_code == 422
    assert "not understood" in answer.json["errors"][0]


def test_a_fault_of_ours_shows_no_traceback(post, monkeypatch):
    monkeypatch.setitem(parts.PARTS, "verdict", lambda *_: {}["private"])
    answer = post("small.yaml", part="verdict")
    assert answer.status_code == 500
    assert "fault of its own" in answer.json["errors"][0]
    assert "private" not in answer.text


@pytest.mark.parametrize("as_edit", [False, True])
def test_an_upload_cannot_name_a_local_file(post, tmp_path, monkeypatch, as_edit):
    """To read the tile would be an error, and to read the lightning result is noticed."""
    stored = shutil.copy(INVENTORIES / "lightning" / "lightning.json", tmp_path)
    monkeypatch.chdir(tmp_path)
    (tmp_path / "tile.tif").write_text("not a tile")
    station = "station: {id: a, latitude: 27.85, longitude: 116.35, altitude: 100"
    named = f"{station}, lightning_result: '{stored}'}}\nsiting: {{feed_height: 10, tiles: [tile.tif]}}"
    if as_edit:
        file, edits = f"{station}}}", [("station", "lightning_result", str(stored))]
    else:
        file, edits = named.replace("id: a", "id: a, standards: [qxt2, qxt722]"), []
    opened = []
    monkeypatch.setattr("lpsaudit.standards.lightning_days.stored.read_stored", opened.append)
    upload = file.encode(), "a.yaml"
    answer = post(upload, *edits, part=list(parts.PARTS), previous=upload)
    assert answer.json["verdict"] == "incomplete"
    assert "cannot be used" not in answer.json["parts"]["comparison"]
    assert post(upload, *edits, path="/downloads/result.json").status_code == 200
    assert opened == []


def test_nothing_is_written_to_a_temporary_file(client, monkeypatch):
    large = (INVENTORIES / "x_band.yaml").read_bytes() + b"# padding\n" * 100_000
    file = FileStorage(io.BytesIO(large), "a.yaml")
    boundary, body = encode_multipart({"file": file})
    monkeypatch.setattr(tempfile, "tempdir", "no such folder")
    answer = client.post(
        "/downloads/inventory.xlsx", data=body, content_type=f"multipart/form-data; boundary={boundary}"
    )
    assert answer.status_code == 200
