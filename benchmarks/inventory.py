"""Time loading and amending inventories, and refusing files that are past the input limits.

python benchmarks/inventory.py
"""

import time
import timeit
from contextlib import suppress
from functools import partial
from pathlib import Path

from lpsaudit.core.errors import InputError
from lpsaudit.core.reading.limits import MAX_FILE_BYTES
from lpsaudit.inventory.amend import amend
from lpsaudit.inventory.load import load_inventory, parse_inventory

SAMPLE = Path(__file__).parents[1] / "tests" / "conformance" / "station.yaml"


def with_bonds(count: int) -> str:
    rows = (
        f"- {{id: b{n}, from: a, to: b, material: copper, section: 16 mm², resistance: 0.0{n % 300} Ω}}\n"
        for n in range(count)
    )
    return "station: {id: s}\nparts: [{id: a}, {id: b}]\nbonds:\n" + "".join(rows)


def filled_with(piece: str) -> str:
    return "[" + piece * (MAX_FILE_BYTES // len(piece) - 1)


def parse(text: str) -> None:
    parse_inventory(text.encode(), "benchmark.yaml", None)


def refuse(text: str) -> None:
    with suppress(InputError):
        parse(text)
        raise AssertionError("the file was accepted")


def main() -> None:
    sample = load_inventory(SAMPLE)
    laughs = "- &a0 [x]\n" + "".join(f"- &a{n + 1} [{f'*a{n}, ' * 9}]\n" for n in range(12))
    jobs = {
        "load the sample": partial(load_inventory, SAMPLE),
        "amend the sample": partial(amend, sample, set={"b-rda.section": "4 mm²"}),
        "load 1,000 bonds": partial(parse, with_bonds(1000)),
        "load 10,000 bonds": partial(parse, with_bonds(10_000)),
        "refuse 50,000 bonds": partial(refuse, with_bonds(50_000)),
        "refuse a file of empty lists": partial(refuse, filled_with("[],")),
        "refuse a file of brackets": partial(refuse, filled_with("[")),
        "refuse nested aliases": partial(refuse, laughs),
    }
    for name, job in jobs.items():
        # timeit would switch the garbage collector off, which a real run does not.
        best = min(timeit.repeat(job, "import gc; gc.enable()", time.process_time, repeat=5, number=1))
        print(f"{name:30}{best * 1000:8.1f} ms")


if __name__ == "__main__":
    main()
