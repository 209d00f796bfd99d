import re
import shutil
from pathlib import Path, PureWindowsPath

from hypothesis import given
from hypothesis import strategies as st

from lpsaudit.batch.search import Search, safe_name
from lpsaudit.core.resources import INVENTORIES


def make(root, *names):
    for name in names:
        (root / name).parent.mkdir(parents=True, exist_ok=True)
        (root / name).touch()


def relative(paths, root):
    return [path.relative_to(root).as_posix() for path in paths]


def test_a_folder_is_searched_in_order_and_says_what_it_passed_over(tmp_path):
    wanted = ["a/z.XLSX", "b.yaml", "old.xls", "赣州/站.json"]
    make(
        tmp_path,
        *wanted,
        "~$b.xlsx",
        ".git/c.yaml",
        "a/result.json",
        "a/rectification.xlsx",
        "out/d.yaml",
        "e.pdf",
    )
    search = Search([tmp_path, tmp_path / "b.yaml"], [tmp_path / "out"])
    assert relative((each.path for each in search.targets), tmp_path) == wanted
    assert [each.folder_name for each in search.targets] == ["a-z", "b", "old", "赣州-站"]
    assert {reason: relative(paths, tmp_path) for reason, paths in search.passed_over.items()} == {
        "lock": ["~$b.xlsx"],
        "hidden": [".git"],
        "own": ["a/rectification.xlsx", "a/result.json", "out"],
        "other": ["e.pdf"],
        "repeated": ["b.yaml"],
    }


def test_stored_results_are_not_taken_for_inventories(cli, tmp_path):
    (tmp_path / "site.json").write_text('{"format": 1, "station": {"id": "s"}}')
    for name, path in {"one.json": tmp_path / "site.json", "all.json": tmp_path}.items():
        (tmp_path / name).write_text(cli("audit", path, "--format", "json").out, "utf-8")
    shutil.copy(INVENTORIES / "lightning" / "lightning.json", tmp_path)
    assert [each.path.name for each in Search([tmp_path]).targets] == ["site.json"]


def test_folder_names_differ_even_where_case_does_not_count():
    paths = ["x/Site.yaml", "y/site.yaml", "x/Site.xlsx", "site-2.yaml", "CON.yaml", "com¹.yaml", "....yaml"]
    names = [each.folder_name for each in Search(map(Path, paths)).targets]
    assert names == ["Site", "site-2", "Site-3", "site-2-2", "CON_", "com1_", "_"]


@given(st.text() | st.sampled_from(["../x", "nul", "a.", "a ", "C:\\x", "长" * 300, "\udcb9"]))
def test_any_name_is_one_legal_step_on_windows(text):
    name = safe_name(text)
    assert PureWindowsPath(name).parts == (name,)
    assert not re.search(r'[\x00-\x20<>:"/\\|?*.]|^(?i:nul)$', name)
    assert len(name.encode()) < 250
