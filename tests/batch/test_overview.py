import openpyxl
import pytest
from tests.stations import station

from lpsaudit.auditing import outputs
from lpsaudit.inventory.dump import dump_yaml

NASTY = "=1+1<script>{{7*7}}"


@pytest.fixture
def province(tmp_path, monkeypatch):
    # The reports have tests of their own, and take far longer than the overview.
    monkeypatch.setattr(
        outputs, "output_files", lambda audit, *_, **__: {"report.html": audit.inventory.sha256.encode()}
    )
    monkeypatch.setattr("lpsaudit.batch.run._REPORTS_PER_WORKER", 100)
    thin = {"b-bar-1.section": "10 mm²"}
    for name, changes in {
        "a": {"station.id": "../x", "station.name": NASTY},
        "b": thin | {"b-bar-2.section": "10 mm²", "station.id": "CON", "management.post_season_check": "无"},
        "c": thin | {"station.id": "CON", "station.date": "2026-12-01", "management.pre_season_test": ""},
    }.items():
        changes = {"management.post_season_check": "2025-10-20"} | changes
        (tmp_path / f"{name}.yaml").write_bytes(dump_yaml(station(set=changes)))
    (tmp_path / "d.xls").touch()
    return tmp_path


def tables(folder):
    """Each sheet's remarks, and its rows below the header."""
    found = {}
    for sheet in openpyxl.load_workbook(folder / "overview.xlsx"):
        top = int(sheet.freeze_panes[1:]) - 1 if sheet.freeze_panes else sheet.max_row
        lines = list(sheet.iter_rows(values_only=True))
        found[sheet.title] = " ".join(line[0] or "" for line in lines[: top - 1]), lines[top:]
    return found


def test_the_overview(cli, province):
    out = province / "out"
    assert cli("audit", province, "--out", out, "--lang", "en").status == 2
    assert sorted(path.name for path in out.iterdir() if path.is_dir()) == ["a", "b", "c"]
    sheets = tables(out)
    remarks, stations = sheets["Stations by verdict"]
    assert [(row[1], row[4], row[7][-6:]) for row in stations] == [
        ("not compliant", 3, "b.yaml"),
        ("not compliant", 2, "c.yaml"),
        ("compliant", 0, "a.yaml"),
    ]
    assert "counted: CON" in remarks
    assert [row[0][-5:] for row in sheets["Files not audited"][1]] == ["d.xls"]
    assert [(row[0], *row[3:]) for row in sheets["Commonest breaches"][1]] == [
        ("QX/T 2-2016 6.8", 2, 3),
        ("QX/T 2-2016 13.2", 2, 2),
    ]
    remark, overdue = sheets["Overdue tests"]
    assert "As of 2026-12-01, the latest inspection: a test before 2025-12-01" in remark
    assert [(row[1][:4], row[3][:8]) for row in overdue] == [
        ("post", "Overdue "),
        ("post", "A breach"),
        ("pre-", "No date "),
        ("post", "A breach"),
    ]


@pytest.mark.parametrize(("day", "lapsed"), [("2026-10-20", 0), ("2026年10月21日", 1)])
def test_a_test_counts_for_twelve_months(cli, province, day, lapsed):
    cli("audit", province, "--out", province / "out", "--as-of", day)
    assert sum("已超期" in row[3] for row in tables(province / "out")["超期未检"][1]) == lapsed


def test_a_name_stays_text_and_links_to_its_report(cli, province):
    cli("audit", province, "--out", province / "out")
    page = (province / "out" / "overview.html").read_text("utf-8")
    assert '<a href="a/report.html">=1+1&lt;script&gt;{{7*7}}' in page
    sheet = openpyxl.load_workbook(province / "out" / "overview.xlsx").worksheets[0]
    cell = sheet.cell(sheet.max_row, 1)
    assert (cell.value, cell.data_type, cell.hyperlink.target) == (f"{NASTY}（../x）", "s", "a\\report.html")


def test_one_edited_file_stops_the_run_before_anything_is_written(cli, province):
    def contents():
        return {path: path.read_bytes() for path in (province / "out").rglob("*") if path.is_file()}

    cli("audit", province, "--out", province / "out")
    first = contents()
    assert "未作改动" not in cli("audit", province, "--out", province / "out").err
    assert contents() == first
    (province / "out" / "c" / "report.html").write_text("mine")
    edited = contents()
    (province / "a.yaml").write_bytes(dump_yaml(station()))
    assert "被修改过" in cli("audit", province, "--out", province / "out").err
    assert contents() == edited
    cli("audit", province, "--out", province / "out", "--force")
    assert contents()[province / "out" / "c" / "report.html"] != b"mine"
