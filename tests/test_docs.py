"""The manual stays true: its reference is current, its links lead somewhere and its guide can be followed."""

import re
import runpy
import shlex
import shutil
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[1]
PAGES = sorted([*ROOT.glob("README*.md"), *(ROOT / "docs").rglob("*.md")])


def anchors(page):
    headings = re.findall(r"(?m)^#+ (.+)", page.read_text("utf-8"))
    return {re.sub(r"[^\w\- ]", "", heading.lower()).replace(" ", "-") for heading in headings}


def test_the_reference_pages_are_current():
    wanted = runpy.run_path(str(ROOT / "docs" / "generate.py"))["pages"]()
    generated = [*(ROOT / "docs" / "reference").iterdir(), ROOT / "schemas" / "inventory.schema.json"]
    found = {path: path.read_text("utf-8") for path in generated}
    assert found == wanted, "run: python run.py python docs/generate.py"


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.relative_to(ROOT).as_posix())
def test_every_link_leads_somewhere(page):
    for target, anchor in re.findall(r"\]\(([^)#:]*)(?:#([^)]*))?\)", page.read_text("utf-8")):
        linked = page.parent / target if target else page
        assert linked.exists(), target
        assert not anchor or anchor in anchors(linked), f"{target}#{anchor}"


def test_the_readme_links_to_every_page():
    readme = (ROOT / "README.md").read_text("utf-8")
    assert [page for page in PAGES if page.relative_to(ROOT).as_posix() not in readme] == [ROOT / "README.md"]


@pytest.mark.parametrize("readme", ["README.md", "README.zh.md"])
def test_the_readme_shows_what_the_audit_prints(readme, cli, monkeypatch):
    monkeypatch.chdir(ROOT)
    text = (ROOT / readme).read_text("utf-8")
    command = re.search(r"`lpsaudit (audit .+?)`", text)[1]
    printed = cli(*command.split()).out.splitlines()
    shown = re.search(r"```text\n(.+?)```", text, re.DOTALL)[1].splitlines()
    assert [line for line in shown if line not in printed and line != "…"] == []


def test_the_inspectors_guide_can_be_followed(cli, tmp_path, monkeypatch):
    (tmp_path / "inventories").mkdir()
    for name in ("small.yaml", "x_band.yaml"):
        shutil.copy(ROOT / "inventories" / name, tmp_path / "inventories")
    monkeypatch.chdir(tmp_path)
    guide = (ROOT / "docs" / "zh" / "inspectors.md").read_text("utf-8")
    commands = [shlex.split(line) for line in re.findall(r"(?m)^lpsaudit ((?!serve)[a-z]+ .+)", guide)]
    # Next year's workbook is audited while its readings are still blank.
    assert [cli(*command).status for command in commands] == [0, 0, 0, 0, 0, 0, 0, 3, 3, 0]
