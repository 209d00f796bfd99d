"""What the system refuses gets a message and status 2: never a traceback, a verdict or cut output."""

import errno
import os
import subprocess
import sys
from pathlib import Path

import pytest

from lpsaudit.core.resources import INVENTORIES

SMALL = INVENTORIES / "small.yaml"
LONG = "n" * 300
on_linux = pytest.mark.skipif(sys.platform != "linux", reason="needs /dev/full and a POSIX shell")


def in_shell(line, folder, **environment):
    """`$@` in the line stands for the audit of a compliant station."""
    command = ["sh", "-c", line, "sh", sys.executable, "-m", "lpsaudit", "audit", SMALL]
    return subprocess.run(command, cwd=folder, capture_output=True, text=True, env=os.environ | environment)


@on_linux
@pytest.mark.parametrize(
    ("line", "message"),
    [
        ('"$@" >/dev/full', "输出中断"),
        ('"$@" --format json >/dev/full', "输出中断"),
        ('ulimit -f 8; "$@" --format json >cut.json', "输出中断"),
        ('"$@" >&-', "标准输出已关闭"),
        ('"$@" >/dev/full 2>/dev/full', ""),
    ],
)
def test_a_standard_output_that_takes_nothing_or_only_a_part(tmp_path, line, message):
    run = in_shell(line, tmp_path, PYTHONUNBUFFERED="1" if "ulimit" in line else "")
    assert run.returncode == 2
    assert message in run.stderr
    assert len(run.stderr.splitlines()) <= 1


@pytest.mark.parametrize(
    "command",
    [
        ["init", f"{LONG}.yaml"],
        ["convert", SMALL, f"{LONG}.json"],
        ["audit", f"{LONG}.yaml"],
        ["audit", SMALL, "--out", LONG],
        ["audit", SMALL, "--rules", LONG],
        ["compare", f"{LONG}.json", SMALL],
        ["cad", "inspect", f"{LONG}.dxf"],
        ["lightning-days", f"{LONG}.csv", "--at", "28,116", "--radius", "9"],
    ],
    ids=lambda command: " ".join(str(word)[:8] for word in command),
)
def test_an_over_long_name(cli, tmp_path, monkeypatch, command):
    monkeypatch.chdir(tmp_path)
    run = cli(*command)
    assert run.status == 2
    assert LONG in run.err
    assert "--force" not in run.err


def test_a_folder_that_may_not_be_entered(cli, tmp_path, monkeypatch):
    stat = Path.stat

    def guarded(path, **options):
        if "closed" in path.parent.parts:
            raise PermissionError(errno.EACCES, "Permission denied", str(path))
        return stat(path, **options)

    monkeypatch.setattr(Path, "stat", guarded)
    run = cli("init", tmp_path / "closed" / "station.yaml")
    assert run.status == 2
    assert "有权写入" in run.err
