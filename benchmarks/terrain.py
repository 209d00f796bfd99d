"""Time `lpsaudit siting horizon` against wradlib, both as whole processes, and compare their angles.

    python benchmarks/terrain.py TILE PYTHON_WITH_WRADLIB

TILE is in WGS 84 degrees, such as bonn_gtopo.tif of wradlib-data.
The other Python needs wradlib and rasterio.
"""

import argparse
import json
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path

BOXPOL = (50.73052, 7.071663, 99.5)
RANGE_KM = 100
TARGET_RATIO = 2

SITE = """
station: {{id: benchmark, type: x_band, latitude: {}, longitude: {}, altitude: {}}}
siting: {{feed_height: 0}}
obstacles: []
"""

# One ray a degree and one bilinear sample every 100 m.
WRADLIB = """
import json, sys
import numpy as np, rasterio, wradlib
tile, (latitude, longitude, feed, range_km) = sys.argv[1], map(float, sys.argv[2:])
with rasterio.open(tile) as dataset:
    altitudes = dataset.read(1).astype(float)
    rows, columns = np.indices(altitudes.shape) + 0.5
    grid = np.dstack(dataset.transform * (columns, rows))
ranges = np.arange(100, 1000 * range_km + 1, 100)
bins = wradlib.georef.spherical_to_proj(ranges, np.arange(360.0), 0, (longitude, latitude, feed))
# South row first: given the north row first, wradlib 2.9.6 samples one row too far south.
ground = wradlib.ipol.map_coordinates(grid[::-1], altitudes[::-1], bins[..., :2], order=1)
print(json.dumps(np.degrees(np.arctan((ground - bins[..., 2]) / ranges)).max(axis=1).tolist()))
"""


def run(command: list[str]) -> tuple[float, list[float]]:
    """The seconds that a process takes, and the 360 angles that it prints."""
    start = time.perf_counter()
    printed = subprocess.run(command, check=True, stdout=subprocess.PIPE).stdout
    seconds, found = time.perf_counter() - start, json.loads(printed)
    if isinstance(found, list):
        return seconds, found
    if unknown := [entry["bearing"] for entry in found["horizon"] if entry["status"] == "unknown"]:
        sys.exit(f"The tile does not reach {RANGE_KM} km at {len(unknown)} bearings.")
    return seconds, [entry["elevation_deg"] for entry in found["horizon"]]


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("tile")
    parser.add_argument("wradlib_python")
    parser.add_argument("--site", nargs=3, type=float, default=BOXPOL, metavar=("LAT", "LON", "FEED_M"))
    parser.add_argument("--runs", type=int, default=5)
    options = parser.parse_args()
    with tempfile.TemporaryDirectory() as folder:
        site = Path(folder, "site.yaml")
        site.write_text(SITE.format(*options.site), encoding="utf-8")
        ours = ["--dem", options.tile, "--crs", "EPSG:4326", "--range", str(RANGE_KM), "--format", "json"]
        theirs = [options.tile, *map(str, options.site), str(RANGE_KM)]
        commands = {
            "lpsaudit": [sys.executable, "-m", "lpsaudit", "siting", "horizon", str(site), *ours],
            "wradlib": [options.wradlib_python, "-c", WRADLIB, *theirs],
        }
        return compare(commands, options.runs)


def compare(commands: dict[str, list[str]], runs: int) -> int:
    angles = {name: run(command)[1] for name, command in commands.items()}  # Also warms the caches.
    # Taking turns spreads other load on the machine over both.
    rounds = [{name: run(command)[0] for name, command in commands.items()} for _ in range(runs)]
    seconds = {name: statistics.median(each[name] for each in rounds) for name in commands}
    for name, found in angles.items():
        print(
            f"{name}: {seconds[name]:.2f} s; highest {max(found):.3f}° at bearing {found.index(max(found))}°"
        )
    excess = [ours - theirs for ours, theirs in zip(angles["lpsaudit"], angles["wradlib"], strict=True)]
    print(
        f"lpsaudit less wradlib, by bearing: least {min(excess):+.3f}°, "
        f"median {statistics.median(excess):+.3f}°, most {max(excess):+.3f}°; "
        f"{sum(abs(each) <= 0.05 for each in excess)} of 360 within 0.05°"
    )
    ratio = seconds["wradlib"] / seconds["lpsaudit"]
    print(f"{ratio:.1f} times as fast (target {TARGET_RATIO})")
    return 0 if ratio >= TARGET_RATIO else 1


if __name__ == "__main__":
    sys.exit(main())
