"""Measure whole processes side by side. Linux and macOS."""

import os
import subprocess
import sys
import time
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import NamedTuple

LPSAUDIT = (sys.executable, "-m", "lpsaudit")
# lpsaudit's 1 and 3 are verdicts, and so is Checkov's 1.
_ANSWERED = (0, 1, 3)


class Cost(NamedTuple):
    """CPU time is of the process and its children together; the peak is of the largest one."""

    wall_s: float
    cpu_s: float
    peak_mb: float


def use_bytecode(folder: Path) -> None:
    """An installed package has its bytecode compiled. Give every side that, whatever this checkout has."""
    os.environ.pop("PYTHONDONTWRITEBYTECODE", None)
    os.environ["PYTHONPYCACHEPREFIX"] = str(folder / "bytecode")


def measure(command: Sequence[object]) -> Cost:
    started = time.perf_counter()
    process = subprocess.Popen(list(map(str, command)), stdout=subprocess.PIPE)
    assert process.stdout
    printed = sum(map(len, iter(lambda: process.stdout.read(1 << 20), b"")))
    _, status, usage = os.wait4(process.pid, 0)
    wall = time.perf_counter() - started
    # A traceback exits with 1 too, but prints nothing here.
    if (code := os.waitstatus_to_exitcode(status)) not in _ANSWERED or (code and not printed):
        sys.exit(f"failed: {command}")
    peak_bytes = usage.ru_maxrss * (1 if sys.platform == "darwin" else 1024)
    return Cost(wall, usage.ru_utime + usage.ru_stime, peak_bytes / 1e6)


def best_of(repeat: int, commands: Mapping[str, Sequence[object]]) -> dict[str, Cost]:
    """The commands take turns, which spreads any other load over all of them. Each is printed."""
    turns = [[measure(command) for command in commands.values()] for _ in range(repeat)]
    best = {
        name: Cost(*map(min, zip(*costs, strict=True)))
        for name, costs in zip(commands, zip(*turns, strict=True), strict=True)
    }
    for name, cost in best.items():
        print(f"{name:<44}{cost.wall_s:8.2f} s{cost.cpu_s:8.2f} s CPU{cost.peak_mb:7.0f} MB", flush=True)
    return best
