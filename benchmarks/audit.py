"""The speed targets of `lpsaudit audit`, measured as whole processes side by side.

python benchmarks/audit.py [--checkov PROGRAM]

Install Checkov in an environment of its own. It is run with its downloads and its update check off.
"""

import argparse
import os
import sys
from pathlib import Path
from tempfile import TemporaryDirectory

from processes import LPSAUDIT, Cost, best_of, use_bytecode
from stations import SAMPLE, different_station, with_bonds

IMPORTS = "import yaml, jsonschema, networkx, pint, numpy"
CHECK = """\
metadata: {id: CKV2_BENCH_1, name: Volumes are large enough, category: GENERAL_SECURITY}
definition: {cond_type: attribute, resource_types: ["AWS::EC2::Volume"], attribute: Size, operator: greater_than_or_equal, value: 6}
"""  # noqa: E501


def written(path: Path, text: str) -> Path:
    path.parent.mkdir(exist_ok=True)
    path.write_text(text, "utf-8")
    return path


def checkov(program: str, folder: Path, count: int) -> list[object]:
    """One attribute check on `count` resources, one in a hundred of which fails it."""
    volumes = "".join(
        f"  Volume{n}:\n    Type: AWS::EC2::Volume\n    Properties:\n      Size: {6 if n % 100 else 4}\n"
        for n in range(count)
    )
    template = written(folder / f"template-{count}.yaml", f"Resources:\n{volumes}")
    checks = written(folder / "checks" / "size.yaml", CHECK).parent
    os.environ["CKV_SKIP_PACKAGE_UPDATE_CHECK"] = "True"
    only = ["--framework", "cloudformation", "--external-checks-dir", checks, "--check", "CKV2_BENCH_1"]
    return [program, "--file", template, *only, "--skip-download", "--quiet", "--compact"]


def province(folder: Path, count: int) -> list[object]:
    for number in range(count):
        written(folder / str(count) / f"{number}.yaml", different_station(number))
    return [*LPSAUDIT, "audit", folder / str(count), "--format", "json"]


def costs(folder: Path, program: str | None) -> dict[str, Cost]:
    audit = [*LPSAUDIT, "audit"]
    one, thousand, ten_thousand = (
        written(folder / f"{name}.yaml", text)
        for name, text in {"one": SAMPLE, "1000": with_bonds(1000), "10000": with_bonds(10_000)}.items()
    )
    quick = {"imports": [sys.executable, "-c", IMPORTS], "one station": [*audit, one]}
    slow = {
        "1,000 bonds": [*audit, thousand],
        "10,000 bonds": [*audit, ten_thousand],
        "10,000 bonds, json": [*audit, ten_thousand, "--format", "json"],
    }
    if program:
        quick["Checkov, one resource"] = checkov(program, folder, 1)
        slow["Checkov, 10,000 resources"] = checkov(program, folder, 10_000)
    many = {f"{count:,} stations, json": province(folder, count) for count in (100, 1000)}
    return best_of(10, quick) | best_of(3, slow) | best_of(1, many)


def judge(found: dict[str, Cost]) -> bool:
    wall = {name: cost.wall_s for name, cost in found.items()}
    growth = found["1,000 stations, json"].peak_mb / found["100 stations, json"].peak_mb
    at_most = [
        ("one station ÷ imports", wall["one station"] / wall["imports"], 1.5),
        ("10,000 bonds, MB", found["10,000 bonds"].peak_mb, 500),
        ("10,000 ÷ 1,000 bonds", wall["10,000 bonds"] / wall["1,000 bonds"], 12),
        ("1,000 stations, s", wall["1,000 stations, json"], 30),
        ("memory, 1,000 ÷ 100 stations", growth, 1.2),
    ]
    if "Checkov, one resource" in wall:
        at_most += [
            ("one station ÷ Checkov", wall["one station"] / wall["Checkov, one resource"], 1 / 3),
            ("10,000 bonds ÷ Checkov", wall["10,000 bonds"] / wall["Checkov, 10,000 resources"], 1 / 10),
        ]
    print()
    for name, figure, target in at_most:
        print(f"{name:<44}{figure:8.3g}   at most {target:<6.3g}{'met' if figure <= target else 'MISSED'}")
    return all(figure <= target for _, figure, target in at_most)


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("--checkov", metavar="PROGRAM")
    options = parser.parse_args()
    with TemporaryDirectory() as scratch:
        use_bytecode(Path(scratch))
        sys.exit(0 if judge(costs(Path(scratch), options.checkov)) else 1)
