"""Tiles in an inventory and on the command line."""

import hashlib
import json
import re
import subprocess
import sys
from fractions import Fraction
from pathlib import Path

import jsonschema
import numpy as np
import pytest
from tests.standards.siting.sites import PROFILER, SECOND, X_BAND, audited, findings
from tests.standards.siting.terrain.tiles import LATITUDE, LONGITUDE, Grid, angle

import lpsaudit
from lpsaudit.auditing.audit import Audit
from lpsaudit.auditing.result import build_result
from lpsaudit.core.i18n import language
from lpsaudit.core.resources import SCHEMAS
from lpsaudit.inventory.doubt import Doubt, Entry
from lpsaudit.inventory.dump import dump_yaml
from lpsaudit.inventory.load import load_inventory, parse_inventory
from lpsaudit.rules.language.logic import Unknown
from lpsaudit.rules.language.scope import EvaluationContext
from lpsaudit.standards.rulebook import load_rules
from lpsaudit.standards.siting.horizon import horizon_result
from lpsaudit.standards.siting.site import Site
from lpsaudit.standards.siting.survey import site_survey

PLACE = {"station.latitude": LATITUDE, "station.longitude": LONGITUDE, "station.altitude": 80}


@pytest.fixture
def grid():
    """Flat ground to beyond 50 km."""
    return Grid(cell=0.004, half=140)


@pytest.fixture
def site(tmp_path, grid):
    def write(changes=(), unset=(), **profile):
        (tmp_path / "dem").mkdir(exist_ok=True)
        grid.write(tmp_path / "dem" / "tile.tif", **profile)
        inventory = audited(set=PLACE, unset=unset).inventory
        text = dump_yaml(inventory).decode().replace("siting:\n", "siting:\n  tiles: dem\\tile.tif\n")
        for old, new in changes:
            text = text.replace(old, new)
        (tmp_path / "site.yaml").write_text(text, "utf-8")
        return tmp_path / "site.yaml"

    return write


def horizon(cli, *arguments):
    run = cli("siting", "horizon", *arguments, "--format", "json", "--lang", "en")
    assert run.status == 0, run.err
    return json.loads(run.out)


def test_a_cone_is_merged_with_the_obstacles(cli, grid, site):
    summit = grid.cell(135, 30_000)
    rows, columns = np.indices(grid.altitudes.shape)
    grid.altitudes = np.maximum(1200 - 150 * np.hypot(rows - summit[0], columns - summit[1]), 0)
    bearing, distance = grid.polar(*summit)
    found = horizon(cli, site(), "--range", "50")["horizon"]
    assert [each["bearing"] for each in found] == list(range(360))
    peak = found[round(bearing)]
    assert peak["elevation_deg"] == pytest.approx(angle(1200, distance), abs=0.001)
    assert (peak["distance_km"], peak["source"]) == (pytest.approx(distance / 1000, abs=0.01), "terrain")
    assert (found[40]["elevation_deg"], found[40]["distance_km"], found[40]["id"]) == (4, 8, "mountain")
    assert found[270]["elevation_deg"] < 0  # the far range is out of this range


def test_ground_beyond_the_tiles_is_never_clear(cli, site):
    found = horizon(cli, site())
    assert {each["status"] for each in found["horizon"]} == {"unknown"}
    assert [found["horizon"][bearing]["elevation_deg"] for bearing in (40, 100)] == [4, None]
    assert "360 of 360" in found["cautions"][0]
    covered = re.search(r"--range (\d+)", found["cautions"][1])[1]
    for reach, statuses in ((int(covered), {"known"}), (int(covered) + 2, {"known", "unknown"})):
        assert {each["status"] for each in horizon(cli, site(), "--range", reach)["horizon"]} == statuses


def test_tiles_on_the_command_line_are_joined_and_may_need_a_crs(cli, grid, site, tmp_path):
    halves = [
        grid.write(tmp_path / f"{name}, v2.tif", part, crs=None)
        for name, part in (("west", slice(0, 100)), ("east", slice(100, None)))
    ]
    refused = cli("siting", "horizon", site(), "--dem", *halves)
    assert refused.status == 2
    assert "--crs" in refused.err
    found = horizon(cli, site(), "--dem", *halves, "--crs", "EPSG:4326", "--range", "50 km")
    assert {each["status"] for each in found["horizon"]} == {"known"}
    assert [each["file"] for each in found["tiles"]] == ["west, v2.tif", "east, v2.tif"]


def test_an_audit_uses_the_named_tiles_and_records_them(grid, site, tmp_path):
    assert lpsaudit.audit(site()).verdict == "compliant"
    grid.altitudes[grid.cell(230, 45_000)] = 1100  # 1.12°
    result = lpsaudit.audit(site()).to_dict()
    assert "qxt722-5.1-horizon" in {each["rule"] for each in result["findings"] if each["status"] == "fail"}
    digest = hashlib.sha256((tmp_path / "dem" / "tile.tif").read_bytes()).hexdigest()
    assert result["input"]["tiles"] == [{"file": "tile.tif", "sha256": digest}]
    jsonschema.validate(result, json.loads((SCHEMAS / "result.schema.json").read_bytes()))


@pytest.mark.parametrize(("bearing", "verdict"), [(230, "incomplete"), (100, "compliant")])
def test_a_void_matters_only_in_a_key_sector(grid, site, bearing, verdict):
    grid.altitudes[grid.cell(bearing, 20_000)] = np.nan
    assert lpsaudit.audit(site()).verdict == verdict


def test_a_peak_before_a_void_is_still_a_breach(grid, site):
    grid.altitudes[grid.cell(230, 30_000)] = 1100
    grid.altitudes[:, :40] = np.nan
    assert lpsaudit.audit(site()).verdict == "non_compliant"


def statuses(path):
    findings = lpsaudit.audit(path).to_dict()["findings"]
    return {
        each["rule"].removeprefix("qxt722-5.1-"): each["status"]
        for each in findings
        if each["clause"] == "5.1"
    }


# The cells are 443 m long, so the tolerance is 50 m + 111 m.
@pytest.mark.parametrize(
    ("ground", "doubted"), [(-75, False), (-85, True), (235, False), (245, True), (2000, True)]
)
def test_an_altitude_far_from_the_tiles_ground_is_doubted(grid, site, ground, doubted):
    grid.altitudes[:] = ground
    found = statuses(site())
    assert ("altitude" in found) == doubted
    assert not doubted or found["total"] == "unknown"


@pytest.mark.parametrize("filling", [0, np.nan])
@pytest.mark.parametrize(
    ("sea", "shore", "status"),
    [
        ("", 60, "unknown"),
        ("180～360", 60, "pass"),
        ("180～270", 60, "unknown"),
        ("180～360", 350, "unknown"),
    ],
)
def test_what_lies_beyond_the_land_is_unknown_unless_it_is_said_to_be_sea(
    grid, site, filling, sea, shore, status
):
    grid.altitudes[:] = 60
    grid.altitudes[:, 20] = shore  # 46 km to the west, where 350 m just rises above the beam
    grid.altitudes[:, :20] = filling
    changes = [
        ("siting:\n", f"siting:\n  open_sea: {sea}\n"),
        ("lowest_elevation: 0.5", "lowest_elevation: 1.0"),
    ]
    assert statuses(site(changes))["total"] == status


def test_tiles_show_what_near_trees_hide(site):
    trees = "- {id: trees, from_bearing: 230, to_bearing: 240, elevation: 10, distance: 60 m, measured_at: 0}"
    path = site()
    indent = re.search(r"^obstacles:\n( *)", text := path.read_text("utf-8"), re.MULTILINE)[1]
    path.write_text(text := text.replace("obstacles:\n", f"obstacles:\n{indent}{trees}\n"), "utf-8")
    assert statuses(path)["total"] == "pass"
    path.write_text(text.replace("tiles:", "# tiles:"), "utf-8")
    assert statuses(path)["total"] == "unknown"


def test_a_report_charts_short_tiles_as_far_as_they_reach(site):
    audit = Audit(load_inventory(site()), load_rules())
    with language("en"):
        survey = site_survey(Site(audit.rules, audit.context))
    # The tile reaches 140.5 cells of 384 m to the west and the east.
    assert (survey["terrain_km"], survey["unknown_arcs"]) == (53, [])
    (caution,) = survey["horizon"]["cautions"]
    assert "53 km" in caution
    assert "lpsaudit" not in caution
    assert survey["horizon"]["horizon"][270]["id"] == "far-range"


def test_tiles_do_not_stand_in_for_the_survey(site):
    assert lpsaudit.audit(site(unset=["obstacles"])).verdict == "incomplete"


def test_tiles_that_bury_the_feed_prove_nothing(cli, grid, site):
    grid.altitudes[140, 140] = 130
    assert lpsaudit.audit(site()).verdict == "incomplete"
    assert any("30.0 m above the feed" in each for each in horizon(cli, site(), "--range", "50")["cautions"])


def test_an_upload_touches_no_local_file(site, tmp_path, monkeypatch):
    tile = tmp_path / "dem" / "tile.tif"
    upload = parse_inventory(site([("dem\\tile.tif", json.dumps(str(tile)))]).read_bytes(), "site.yaml", None)
    stat = Path.stat
    monkeypatch.setattr(
        Path, "stat", lambda path, **options: pytest.fail("read") if path == tile else stat(path, **options)
    )
    with language("en"):
        audit = Audit(upload, load_rules())
        found = horizon_result(Site(audit.rules, audit.context))
    assert audit.verdict == "incomplete"
    assert all("upload" in each["message"] for each in findings(audit, "unknown"))
    assert "tiles" not in build_result(audit)["input"]
    assert {each["status"] for each in found["horizon"]} == {"unknown"}


def test_a_missing_tile_is_refused_by_name(cli, site):
    run = cli("audit", site([("tile.tif", "gone.tif")]))
    assert run.status == 2
    assert "gone.tif" in run.err


def test_the_command_says_what_it_lacks(cli, site):
    assert "latitude" in cli("siting", "horizon", site(unset=["station.latitude"]), "--lang", "en").err
    assert "x_band" in cli("siting", "horizon", PROFILER).err


def test_a_record_is_corrected_to_the_feed_and_its_gaps_are_unknown():
    audit = audited(SECOND, remove=["b95"])
    found = horizon_result(Site(audit.rules, audit.context))["horizon"]
    assert [each["bearing"] for each in found if each["status"] == "unknown"] == list(range(95, 105))
    assert found[265]["elevation_deg"] == pytest.approx(1.6 - np.degrees(23.5 / 1800), abs=0.001)


def test_without_tiles_the_terrain_extra_is_not_imported():
    code = "import sys, lpsaudit; lpsaudit.audit(sys.argv[1]).to_dict(); sys.exit('rasterio' in sys.modules)"
    assert subprocess.run([sys.executable, "-c", code, X_BAND], check=False).returncode == 0


def test_readings_of_an_expired_instrument_are_unknown_as_in_the_audit(cli, tmp_path):
    expired = audited(set={"theodolite.valid_until": "2026-01-11"})
    (path := tmp_path / "site.yaml").write_bytes(dump_yaml(expired.inventory))
    found = horizon(cli, path)
    assert (found["horizon"][40]["status"], found["horizon"][40]["elevation_deg"]) == ("unknown", None)
    assert any("calibration is not shown to cover" in each for each in found["cautions"])


def doubting(audit, row, field):
    doubt = Doubt({"zh": "", "en": ""}, {"zh": "", "en": ""}, {Entry(row, field): []})
    return Site(audit.rules, EvaluationContext(audit.inventory, [doubt]))


@pytest.mark.parametrize(
    ("base", "id", "field", "bearing"),
    [
        (X_BAND, "hill", "to_bearing", 100),
        (X_BAND, "mountain", None, 40),
        (SECOND, "b95", "last_bearing", 100),
        (SECOND, "b95", None, 100),
    ],
)
def test_a_doubted_bearing_or_row_is_never_clear(base, id, field, bearing):
    audit = audited(base)
    sites = Site(audit.rules, audit.context), doubting(audit, audit.inventory.by_id[id], field)
    assert [horizon_result(site)["horizon"][bearing]["status"] for site in sites] == ["known", "unknown"]


def test_tiles_are_not_read_from_a_doubted_position(site):
    audit = Audit(load_inventory(site()), load_rules())
    assert isinstance(Site(audit.rules, audit.context).value("blocked_total"), Fraction)
    assert isinstance(doubting(audit, audit.inventory.station, "altitude").value("blocked_total"), Unknown)
