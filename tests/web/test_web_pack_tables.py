"""The page has the tables that an added pack declares."""

import io
import json

import openpyxl
import pytest

from lpsaudit.core.resources import INVENTORIES
from lpsaudit.standards.rulebook import load_rules
from lpsaudit.web.app import create_app
from lpsaudit.web.guard import Hosts

STATION = (INVENTORIES / "small.yaml").read_bytes() + b"\ntest_wells: [{id: well-1, depth: 0.3}]\n"


@pytest.fixture(scope="module")
def client():
    return create_app(load_rules([INVENTORIES.parent / "docs" / "example-pack"]), Hosts()).test_client()


def post(client, path, edits=()):
    form = {"file": (io.BytesIO(STATION), "station.yaml"), "edits": json.dumps(edits), "part": "findings"}
    return client.post(path, query_string={"lang": "en"}, data=form | {"status": "fail"})


def test_a_field_of_the_pack_can_be_edited(client):
    assert "Depth (m)" in post(client, "/audit").text
    edit = {"id": "well-1", "field": "depth", "value": "60 cm"}
    findings = json.loads(post(client, "/downloads/result.json", [edit]).data)["findings"]
    assert [each["status"] for each in findings if each["subjects"] == ["well-1"]] == ["pass"]


def test_the_blank_form_has_its_sheet(client):
    assert "接地测试井" in openpyxl.load_workbook(io.BytesIO(client.get("/forms/blank.xlsx").data))
