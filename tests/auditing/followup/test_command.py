import json

import pytest

import lpsaudit
from lpsaudit.core.resources import INVENTORIES

FAULTY, COMPLIANT, SMALL = (INVENTORIES / f"{name}.yaml" for name in ("faulty", "compliant", "small"))


def test_the_exit_status_is_that_of_the_new_audit(cli):
    worse = cli("compare", COMPLIANT, FAULTY, "--lang", "en")
    assert worse.status == 1
    assert "0 still open, 16 new, 0 not verified, 0 closed" in worse.out
    drift = "Measure: earth resistance Before: 3.6 Ω Now: 4.6 Ω Required: ≤ 5 Ω Headroom used: 71%"
    assert drift in " ".join(worse.out.split())
    assert "50% or more" in worse.out
    assert cli("compare", FAULTY, COMPLIANT).status == 0


@pytest.mark.parametrize("encoding", ["utf-8", "utf-16", "gb18030"])
def test_a_stored_result_compares_as_its_inventory_does(cli, tmp_path, encoding):
    stored = tmp_path / "去年.json"
    stored.write_text(cli("audit", FAULTY, "--format", "json").out, encoding)
    assert cli("compare", stored, COMPLIANT, "--format", "json") == cli(
        "compare", FAULTY, COMPLIANT, "--format", "json"
    )


def test_an_inventory_in_json_is_audited(cli, tmp_path):
    cli("convert", FAULTY, tmp_path / "old.json")
    assert (
        len(json.loads(cli("compare", tmp_path / "old.json", FAULTY, "--format", "json").out)["open"]) == 16
    )


def _passed_by_hand(result):
    result["findings"][0]["status"] = "warn"
    return result


@pytest.mark.parametrize(
    ("spoil", "words"),
    [
        (lambda result: json.dumps(result | {"format": 2, "findings": 0}), "has format 2"),
        (lambda result: json.dumps(result | {"findings": [{}]}), "$.findings[0] is wrong"),
        (
            lambda result: json.dumps(result | {"inventory": {"station": {}, "rods": [3]}}),
            "$.inventory.rods[0]",
        ),
        (lambda result: json.dumps(result | {"findings": result["findings"][1:]}), "edited"),
        (lambda result: json.dumps(_passed_by_hand(result)), "edited"),
        (lambda result: json.dumps(result | {"verdict": "non_compliant"}), "edited"),
        (lambda result: json.dumps([result, result]), "list of results"),
        (lambda result: json.dumps(result)[:-9], "not whole JSON"),
        (lambda result: json.dumps(result | {"grade": float("nan")}), "not whole JSON"),
    ],
)
def test_a_spoilt_result_is_refused(cli, tmp_path, spoil, words):
    (file := tmp_path / "result.json").write_text(spoil(lpsaudit.audit(SMALL).to_dict()))
    run = cli("compare", file, tmp_path / "absent.yaml", "--lang", "en")
    assert (run.status, run.out) == (2, "")
    first, second = run.err.splitlines()
    assert first.startswith(str(file))
    assert words in first
    assert "absent.yaml" in second


def test_previous_reaches_the_terminal_and_the_report(cli, tmp_path):
    totals = "仍未整改 0 项，新增 16 项"
    assert totals in cli("audit", FAULTY, "--previous", COMPLIANT, "--out", tmp_path).out
    assert totals in (tmp_path / "report.html").read_text("utf-8")
