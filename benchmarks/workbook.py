"""Time and peak memory of `lpsaudit convert` on a large workbook, and on files at or past each limit.

Run: python benchmarks/workbook.py (on Linux, for the memory figure)
"""

import io
import os
import subprocess
import sys
import tempfile
import time
import zipfile
from collections.abc import Callable
from pathlib import Path

ROW = b'<row><c t="str"><v>e%d</v></c><c r="E1"><v>3.6</v></c><c r="G1" t="str"><v>note</v></c></row>'
CASES: dict[str, Callable[[], bytes]] = {
    "blank": lambda: b"",
    "19,000 rows": lambda: b"".join(ROW % row for row in range(19_000)),
    "100,000 rows": lambda: b"".join(ROW % row for row in range(100_000)),
    "a million empty rows": lambda: b"<row/>" * 2**20,
    "390,000 cells": lambda: (b"<row>" + b"<c><v>1</v></c>" * 39 + b"</row>") * 10_000,
    "100 MB unzipped": lambda: b" " * 10**8,
    "nested 700,000 deep": lambda: b'<a b="c">' * 700_000 + b"</a>" * 700_000,
}


def write_case(name: str, path: Path) -> None:
    """The blank workbook with the case's XML at the end of its sheet of electrodes."""
    from lpsaudit.inventory.form_contents import blank_contents, form_layout
    from lpsaudit.inventory.schema import tables
    from lpsaudit.inventory.workbook.writer import workbook_bytes

    contents = {"station": [{"id": "s"}]}
    layout = form_layout(blank_contents("cinrad", tables()), tables())
    number = 2 + [table.name for table in layout].index("electrodes")
    blank = zipfile.ZipFile(io.BytesIO(workbook_bytes(contents, tables())))
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as edited:
        for part in blank.namelist():
            rows = CASES[name]() if part.endswith(f"/sheet{number}.xml") else b""
            edited.writestr(part, blank.read(part).replace(b"</sheetData>", rows + b"</sheetData>"))


def main() -> None:
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "a.xlsx")
        for name in CASES:
            # In a process of its own, or its memory would be counted in the next one's peak.
            subprocess.run([sys.executable, __file__, name, path], check=True)
            command = [sys.executable, "-m", "lpsaudit", "convert", path, Path(folder, "a.json"), "--force"]
            start = time.perf_counter()
            child = subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
            _, status, usage = os.wait4(child.pid, 0)
            outcome = {0: "read", 2: "refused"}.get(os.waitstatus_to_exitcode(status), "CRASHED")
            seconds, cpu = time.perf_counter() - start, usage.ru_utime + usage.ru_stime
            print(f"{name:<22}{outcome:<9}{seconds:5.1f} s ({cpu:.1f} s CPU){usage.ru_maxrss // 1024:5} MB")


if __name__ == "__main__":
    write_case(sys.argv[1], Path(sys.argv[2])) if sys.argv[1:] else main()
