"""The guide for designers, run as it is written, and the example that it uses."""

import re
import runpy
import shutil
from pathlib import Path

from lpsaudit.core.resources import INVENTORIES
from lpsaudit.inventory.dump import to_document
from lpsaudit.standards.protection.cad.frame import FrameOptions
from lpsaudit.standards.protection.cad.importing import import_drawing
from lpsaudit.standards.protection.cad.mapping import DrawingMap

DOCS = Path(__file__).parents[4] / "docs"
EXAMPLE = INVENTORIES / "cad"


def test_the_guide_leads_from_a_failing_design_to_a_passing_one(cli, tmp_path, monkeypatch):
    shutil.copytree(EXAMPLE, tmp_path / "inventories" / "cad")
    monkeypatch.chdir(tmp_path)
    guide = (DOCS / "zh" / "designers.md").read_text(encoding="utf-8")
    statuses = []
    for command, shown in re.findall(r"^\$ lpsaudit (.+)\n((?:[^$`].*\n)*)", guide, re.MULTILINE):
        run = cli(*command.split())
        assert set(shown.splitlines()) <= set(run.out.replace("\\", "/").splitlines()), command
        statuses.append(run.status)
    assert statuses == [0, 0, 1, 0, 0, 0, 0, 0, 0]


def test_the_example_is_what_its_script_draws(tmp_path):
    runpy.run_path(str(EXAMPLE / "make_plan.py"))["draw"]().saveas(tmp_path / "plan.dxf")
    drawn, kept = (
        import_drawing(each / "plan.dxf", None, DrawingMap(), FrameOptions()) for each in (tmp_path, EXAMPLE)
    )
    assert to_document(drawn.inventory) == to_document(kept.inventory)


def test_the_map_in_the_reference_is_valid(cli, tmp_path):
    text = re.search(r"```yaml\n(.*?)```", (DOCS / "cad.md").read_text(encoding="utf-8"), re.DOTALL)[1]
    (tmp_path / "map.yaml").write_text(text, encoding="utf-8")
    run = cli("cad", "inspect", EXAMPLE / "plan.dxf", "--map", tmp_path / "map.yaml", "--lang", "en")
    assert run.status == 0
    assert re.search(r"避雷针 +4 +rods .*杆顶标高=\+43.000 → top", run.out)


def test_cautions_are_printed_and_an_existing_file_is_left_alone(cli, tmp_path):
    arguments = [
        "cad",
        "import",
        EXAMPLE / "plan.dxf",
        "--into",
        INVENTORIES / "design.yaml",
        "-o",
        tmp_path / "o.xlsx",
    ]
    run = cli(*arguments)
    assert run.status == 0
    assert "rod-ridge-n 在记录中而不在图中" in run.out
    written = (tmp_path / "o.xlsx").read_bytes()
    assert cli(*arguments, "--prune").status == 2
    assert (tmp_path / "o.xlsx").read_bytes() == written


def test_bad_options_are_refused(cli, tmp_path):
    for option, text in (("--units", "yd"), ("--origin", "1"), ("--north", "nan"), ("--ground", "低")):
        run = cli("cad", "import", EXAMPLE / "plan.dxf", "-o", tmp_path / "o.yaml", option, text)
        assert run.status == 2
        assert run.err.startswith(option)
