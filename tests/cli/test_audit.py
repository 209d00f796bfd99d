import json
import os
import shutil
import signal
import subprocess
import sys
from xml.etree import ElementTree

import pytest
from jsonschema import validate

import lpsaudit
from lpsaudit.batch import task
from lpsaudit.batch.search import STATION_FILES
from lpsaudit.core.resources import INVENTORIES, SCHEMAS
from lpsaudit.core.writing.files import MANIFEST

FAULTY, COMPLIANT = INVENTORIES / "faulty.yaml", INVENTORIES / "compliant.yaml"
COMMAND = [sys.executable, "-m", "lpsaudit", "audit"]
posix_only = pytest.mark.skipif(os.name != "posix", reason="needs signals, pipes or byte names")


@pytest.fixture
def files(tmp_path):
    """A file for each exit status."""
    (tmp_path / "坏.yaml").write_text("station: {id: s, altitude: high}\n")
    (tmp_path / "空 表.yaml").write_text("station: {id: s}\n")
    return {0: COMPLIANT, 1: FAULTY, 2: tmp_path / "坏.yaml", 3: tmp_path / "空 表.yaml"}


def many(folder, count):
    folder.mkdir()
    for number in range(count):
        (folder / f"{number:03}.yaml").write_text(f"station: {{id: s{number}}}\n")
    return folder


@pytest.mark.parametrize("format", ["text", "json", "junit"])
@pytest.mark.parametrize(
    ("given", "worst"), [([0], 0), ([1], 1), ([2], 2), ([3], 3), ([0, 3], 3), ([3, 1], 1), ([2, 1], 2)]
)
def test_the_exit_status_is_the_worst(cli, files, format, given, worst):
    assert cli("audit", *(files[each] for each in given), "--format", format).status == worst


def test_json_of_one_file_is_the_result(cli):
    printed = json.loads(cli("audit", FAULTY, "--format", "json").out)
    assert printed == lpsaudit.audit(FAULTY).to_dict()
    validate(printed, json.loads((SCHEMAS / "result.schema.json").read_bytes()))


def test_json_of_several_is_a_list_with_the_bad_files(cli, files):
    bad, good = json.loads(cli("audit", files[2], COMPLIANT, "--format", "json").out)
    assert (bad["path"], "verdict" in bad) == (files[2].as_posix(), False)
    assert [each["source"] for each in bad["errors"]] == [{"file": str(files[2]), "line": 1}]
    assert good == {"path": COMPLIANT.as_posix(), **lpsaudit.audit(COMPLIANT).to_dict()}


def test_junit_shows_nothing_green_that_is_not(cli, files):
    suites = ElementTree.fromstring(cli("audit", FAULTY, files[2], COMPLIANT, "--format", "junit").out)
    assert [(each.get("failures"), each.get("errors")) for each in suites] == [
        ("11", "6"),
        ("0", "1"),
        ("0", "0"),
    ]


def test_passes_are_listed_only_on_request(cli):
    assert "Passed (" not in cli("audit", FAULTY, "--lang", "en").out
    assert "Passed (" in cli("audit", FAULTY, "--lang", "en", "--all").out


def test_a_folder_gets_a_line_a_station(cli, files, tmp_path):
    shutil.copy(FAULTY, tmp_path / "a.yaml")
    (tmp_path / "~$a.xlsx").touch()
    run = cli("audit", tmp_path, "--lang", "en")
    *stations, _, totals = run.out.splitlines()
    assert [line[:15].strip() for line in stations] == ["not compliant", "not audited", "incomplete"]
    assert stations[0].endswith("11 failed, 5 warned, 6 undecided, 1 in doubt")
    assert totals == "3 in all: 1 not compliant, 1 incomplete, 0 compliant, 1 not audited"
    assert "~$a.xlsx" in run.err
    assert "\r" not in run.err


def test_an_empty_folder_is_unusable(cli, tmp_path):
    run = cli("audit", tmp_path, "--format", "json")
    assert run.status == 2
    assert "没有台站记录" in json.loads(run.out)[0]["errors"][0]["message"]


def test_a_fault_of_ours_on_one_file_does_not_stop_the_rest(cli, monkeypatch):
    load = task.load_inventory
    monkeypatch.setattr(
        task, "load_inventory", lambda path, schema: 1 / 0 if path == FAULTY else load(path, schema)
    )
    run = cli("audit", FAULTY, COMPLIANT, "--format", "json")
    crashed, good = json.loads(run.out)
    assert (run.status, good["verdict"]) == (2, "compliant")
    assert "ZeroDivisionError" in crashed["errors"][0]["message"]


@pytest.mark.parametrize("options", [["--format", "json"], ["--all"]])
def test_workers_print_what_one_process_would(cli, tmp_path, monkeypatch, options):
    folder, pack = many(tmp_path / "省", 3), tmp_path / "local"
    shutil.copy(FAULTY, folder)
    (folder / "bad.yaml").write_text("station: {id: s, colour: red}")
    pack.mkdir()
    (pack / "pack.yaml").write_text("format: 1\noverrides: {high_voltage_drop_share: 0.05}\n")
    arguments = ["audit", folder, "--rules", pack, "--lang", "en", *options]
    alone = cli(*arguments)
    monkeypatch.setattr("lpsaudit.batch.run._FILES_PER_WORKER", 1)
    monkeypatch.setattr(task, "load_inventory", None)  # so that only a worker can do it
    assert cli(*arguments) == alone
    assert "local" in alone.out


@pytest.mark.parametrize(
    ("options", "words"),
    [
        ([COMPLIANT, "--previous", COMPLIANT], "one station"),
        (["--previous", COMPLIANT, "--format", "json"], "no comparison"),
        (["--out", COMPLIANT, "--force"], "takes a folder"),
        (["--letterhead", "head.docx"], "Add --out"),
        (["--letterhead", COMPLIANT, "--out", "out"], "compliant.yaml"),
        (["--as-of", "2026-01-01"], "overview"),
        ([COMPLIANT, "--out", "out", "--as-of", "soon"], "soon"),
        (["--out", ".", "--previous", "result.json", "--force"], "is an input"),
    ],
)
def test_misuse_is_refused_before_any_work(cli, tmp_path, monkeypatch, options, words):
    monkeypatch.chdir(tmp_path)
    run = cli("audit", FAULTY, *options, "--lang", "en")
    assert (run.status, run.out, list(tmp_path.iterdir())) == (2, "", [])
    assert words in run.err


def test_out_writes_the_reports_and_spares_a_filled_in_checklist(cli, files, tmp_path):
    out = tmp_path / "报告"
    run = cli("audit", FAULTY, "--out", out, "--format", "json")
    assert {path.name for path in out.iterdir()} == {*STATION_FILES, MANIFEST}
    assert json.loads((out / "result.json").read_bytes()) == json.loads(run.out)
    assert cli("audit", files[3], "--out", out).status == 3
    (out / "rectification.xlsx").write_bytes(b"filled in")
    assert cli("audit", files[3], "--out", out).status == 2
    assert (out / "rectification.xlsx").read_bytes() == b"filled in"


def spawned(*arguments, **environment):
    return subprocess.run([*COMMAND, *arguments], capture_output=True, env=os.environ | environment)


def test_a_gbk_console_and_a_chinese_path(tmp_path):
    file = shutil.copy(FAULTY, tmp_path / "青山 站.yaml")
    run = spawned(file, PYTHONIOENCODING="gbk")
    assert (run.returncode, run.stderr) == (1, b"")
    assert "16 mm^2" in run.stdout.decode("gbk")
    assert "青山 站.yaml:" in run.stdout.decode("gbk")


def test_the_same_bytes_twice_which_read_right_on_any_console():
    first, second = (
        spawned(FAULTY, "--format", "json", PYTHONHASHSEED=seed, PYTHONIOENCODING="gbk").stdout
        for seed in "12"
    )
    assert first == second
    assert json.loads(first.decode("ascii"))["station"]["name"] == "青山天气雷达站（示例）"


def test_a_plain_audit_loads_no_heavy_library():
    imported = spawned(FAULTY, PYTHONPROFILEIMPORTTIME="1").stderr.decode().split()
    assert "yaml" in imported
    assert not {"matplotlib", "openpyxl", "docx", "jinja2", "jsonschema", "multiprocessing"} & set(imported)


@pytest.mark.skipif(sys.platform != "linux", reason="other systems have no such names")
def test_a_name_that_was_unzipped_as_gbk(cli, tmp_path):
    shutil.copy(COMPLIANT, tmp_path / os.fsdecode("青山.yaml".encode("gbk")))
    assert json.loads(cli("audit", tmp_path, "--format", "json").out)[0]["verdict"] == "compliant"


@posix_only
@pytest.mark.parametrize(
    ("stop", "status"),
    [(lambda run: run.stdout.close(), 141), (lambda run: os.killpg(run.pid, signal.SIGINT), 130)],
    ids=["broken pipe", "Ctrl-C"],
)
def test_stopping_a_run_is_quiet_and_gives_no_verdict(tmp_path, stop, status):
    with subprocess.Popen(
        [*COMMAND, many(tmp_path / "in", 200), "--format", "json"],
        stdout=subprocess.PIPE,
        stderr=subprocess.PIPE,
        start_new_session=True,
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),  # a background task ignores it
    ) as run:
        assert run.stdout.readline() == b"[\n"
        stop(run)
        # The workers hold stderr too, so this also waits for them to be gone.
        _, errors = run.communicate(timeout=120)
    assert (run.returncode, errors) == (status, b"")
