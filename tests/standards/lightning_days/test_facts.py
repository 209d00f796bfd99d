"""A grade from a stored result of lightning-days."""

import json
import shutil

import pytest
from tests.stations import station

import lpsaudit
from lpsaudit.auditing.audit import Audit
from lpsaudit.cli import main
from lpsaudit.inventory.dump import dump_yaml
from lpsaudit.inventory.load import parse_inventory
from lpsaudit.standards.rulebook import load_rules

# Flashes just north of the station: 800 a year.
FLASHES_A_DAY, DAYS = 8, 100


@pytest.fixture(scope="module")
def stored(tmp_path_factory):
    folder = tmp_path_factory.mktemp("climate")
    near = [
        (f"{year}-{1 + day // 10:02}-{1 + day % 10:02} 10:{n:02}:00", 27.86, 116.35)
        for year in (2023, 2024)
        for day in range(DAYS)
        for n in range(FLASHES_A_DAY)
    ]
    far = [
        (f"2024-06-20 09:00:0{n}", 27.85 + north, 116.35 + east)
        for n, (north, east) in enumerate([(1, 1), (-1, -1)])
    ]
    rows = "".join(f"{time},{north},{east},-20,4\n" for time, north, east in sorted(near + far))
    (folder / "strokes.csv").write_text(f"时间,纬度,经度,强度,定位站数\n{rows}", "utf-8")
    options = [
        "--at",
        "27.85,116.35",
        "--radius",
        "9",
        "--density-radius",
        "5",
        "--complete-years",
        "2023-2024",
    ]
    assert main(["lightning-days", str(folder / "strokes.csv"), *options, "--out", str(folder)]) == 0
    return folder / "lightning.json"


@pytest.fixture
def audit(stored, tmp_path):
    def run(unset=("station.thunderstorm_days",), **fields):
        shutil.copy(stored, tmp_path)
        changes = {
            f"station.{name}": value for name, value in {"lightning_result": stored.name, **fields}.items()
        }
        (tmp_path / "station.yaml").write_bytes(dump_yaml(station(set=changes, unset=unset)))
        return lpsaudit.audit(tmp_path / "station.yaml", lang="en").to_dict()

    return run


def test_the_stored_density_gives_the_grade_and_the_result_says_where_from(audit):
    found = audit()
    assert found["values"]["nr"]["value"] == pytest.approx(800 / (3.14159265 * 5**2))
    assert (found["grade"], found["verdict"]) == (1, "compliant")
    assert "lightning.json" in found["values"]["grade"]["derivation"][0]
    assert "2 complete years from 2023 to 2024" in found["values"]["grade"]["derivation"][0]


def test_the_stored_days_take_the_terrain_factor(audit):
    assert audit(lightning_basis="days")["values"]["nr"]["value"] == 2 * 0.1 * DAYS


@pytest.mark.parametrize(
    ("fields", "complaint"),
    [
        ({"flash_density": "5"}, "Remove one"),
        ({"lightning_basis": "days", "unset": ()}, "Remove one"),
        ({"latitude": "27.86"}, "1.1 km from the station"),
        ({"latitude": "28.31", "lightning_basis": "days"}, "51.2 km from the station"),
        ({"lightning_result": "absent.json"}, "absent.json"),
    ],
)
def test_a_result_that_does_not_fit_is_refused_at_the_field(audit, fields, complaint):
    with pytest.raises(lpsaudit.InputError, match=rf"station\.yaml:\d+: .*{complaint}"):
        audit(**fields)


def test_without_the_station_s_position_the_result_is_not_trusted(audit):
    assert audit(unset=["station.latitude"])["grade"] is None


def test_data_that_may_have_gaps_cannot_ease_the_grade(audit, stored, tmp_path):
    doubtful = json.loads(stored.read_bytes())
    doubtful["cautions"].append({"code": "beyond_data", "message": ""})
    (tmp_path / "doubtful.json").write_text(json.dumps(doubtful))
    assert audit(lightning_result="doubtful.json")["grade"] == 1
    lenient = {"lightning_basis": "days", "terrain": "ordinary", "high_mountain": False}
    assert audit(**lenient)["values"]["nr"]["text"] == "10 /km²/a"
    assert audit(lightning_result="doubtful.json", **lenient)["values"]["nr"]["text"] == "≥10 /km²/a"


def test_an_upload_reads_no_local_file(stored):
    upload = dump_yaml(station(set={"station.lightning_result": str(stored)}))
    assert Audit(parse_inventory(upload, "upload.yaml", None), load_rules()).verdict == "incomplete"
