"""Wall time and peak memory of `audit FOLDER --format json`: python benchmarks/province.py [COUNT...]"""

import os
import subprocess
import sys
import tempfile
import time
from pathlib import Path

from stations import different_station


def measure(count: int) -> None:
    with tempfile.TemporaryDirectory() as folder:
        for number in range(count):
            (Path(folder) / f"{number}.yaml").write_text(different_station(number), "utf-8")
        command = [sys.executable, "-m", "lpsaudit", "audit", folder, "--format", "json"]
        start = time.perf_counter()
        with subprocess.Popen(command, stdout=subprocess.PIPE) as run:
            assert run.stdout
            results = sum(b'"verdict"' in line for line in run.stdout)
            *_, usage = os.wait4(run.pid, 0)  # POSIX only; it covers the workers too
        wall, cpu = time.perf_counter() - start, usage.ru_utime + usage.ru_stime
    assert results == count
    print(f"{count} stations: {wall:.1f} s, {cpu:.1f} s of CPU, largest process {usage.ru_maxrss // 1024} MB")


if __name__ == "__main__":
    for each in sys.argv[1:] or ["1000"]:
        measure(int(each))
