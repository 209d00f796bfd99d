"""Time and memory of `lpsaudit lightning-days` against polars parsing the same columns. Linux and macOS.

python benchmarks/lightning.py [--rows 10000000] [--repeat 4] [--ten-times]

The data is twenty years of a province 6° by 5°, written to a temporary folder and deleted afterwards:
0.45 GB for ten million rows, and 4.5 GB more with --ten-times. Every figure is of a whole process,
start-up included, and is the best of the repeats, which take turns.
"""

import argparse
import sys
from collections.abc import Sequence
from multiprocessing import get_context
from pathlib import Path
from tempfile import TemporaryDirectory

from processes import LPSAUDIT, best_of, use_bytecode

# The quickest typed parse that polars offers: left to find the time format itself it is five times slower.
PARSE = """
import sys, polars as pl
time = pl.col("时间").str.to_datetime("%Y-%m-%d %H:%M:%S", cache=False)
pl.scan_csv(sys.argv[1]).select(time, "纬度", "经度", "定位站数").collect(engine="streaming")
"""
BATCH_ROWS = 1_000_000
START, END = 1072915200, 1704067200  # 2004 and 2024, in seconds since 1970


def write_strokes(path: Path, rows: int) -> None:
    import numpy as np
    import polars as pl

    random = np.random.default_rng(794)
    with path.open("wb") as stream:
        for done in range(0, rows, BATCH_ROWS):
            size = min(BATCH_ROWS, rows - done)
            first, last = (START + (END - START) * row // rows for row in (done, done + size))
            columns = {
                "时间": (np.sort(random.integers(first, last, size)) * 1000).astype("datetime64[ms]"),
                "纬度": random.uniform(24.5, 30.5, size).round(4),
                "经度": random.uniform(113.5, 118.5, size).round(4),
                "强度": random.normal(-30, 25, size).round(1),
                "定位站数": random.integers(2, 7, size),
            }
            pl.DataFrame(columns).write_csv(stream, include_header=not done, datetime_format="%F %T")


def generated(path: Path, rows: int) -> Path:
    """In a process of its own: a child's peak memory starts from its parent's."""
    writer = get_context("spawn").Process(target=write_strokes, args=(path, rows))
    writer.start()
    writer.join()
    return path


def run(folder: Path, rows: int, repeat: int, ten_times: bool) -> None:
    # Observations that vary widely, so that some radius passes the t test at any size.
    observed, stations = folder / "observed.csv", folder / "stations.csv"
    observed.write_text("year,days\n" + "".join(f"{2004 + n},{160 + n * 17}\n" for n in range(10)))
    places = [f"{n},{25 + n // 10 * 0.6},{114 + n % 10 * 0.45}\n" for n in range(90)]
    stations.write_text("id,lat,lon\n" + "".join(places))
    command = [*LPSAUDIT, "lightning-days", "--format", "json"]
    calibrate = [*command, "--at", "27.95,116.35", "--observed", observed, "--base-year", 2013]
    jobs: dict[str, Sequence[object]] = {
        "polars, parsing only": [sys.executable, "-c", PARSE],
        "one station, calibrated": calibrate,
        "90 stations, radius given": [*command, "--stations", stations, "--radius", 9],
    }
    use_bytecode(folder)
    strokes = generated(folder / "strokes.csv", rows)
    polars, ours, _ = best_of(repeat, {name: [*job, strokes] for name, job in jobs.items()}).values()
    if ten_times:
        best_of(1, {f"one station, {10 * rows:,} rows": [*calibrate, generated(strokes, 10 * rows)]})
    print(f"\none station ÷ polars: {ours.wall_s / polars.wall_s:.2f} (target: at most 1.5)")


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("--rows", type=int, default=10_000_000)
    parser.add_argument("--repeat", type=int, default=4)
    parser.add_argument("--ten-times", action="store_true", help="also run once on ten times the rows")
    options = parser.parse_args()
    with TemporaryDirectory() as scratch:
        run(Path(scratch), options.rows, options.repeat, options.ten_times)
