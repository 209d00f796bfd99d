import errno
import shutil
from itertools import count
from pathlib import Path

import pytest

from lpsaudit.core.errors import InputError
from lpsaudit.core.writing.files import MANIFEST, write_folder


def test_our_own_files_are_replaced_until_one_is_edited(tmp_path):
    write_folder(tmp_path, {"a": b"1", "b": b"1"}, force=False)
    write_folder(tmp_path, {"a": b"2", "b": b"2"}, force=False)
    (tmp_path / "b").write_bytes(b"filled in")
    with pytest.raises(InputError, match="被修改过"):
        write_folder(tmp_path, {"a": b"3", "b": b"2"}, force=False)
    assert [(tmp_path / name).read_bytes() for name in "ab"] == [b"2", b"filled in"]
    write_folder(tmp_path, {"a": b"3", "b": b"3"}, force=True)
    assert (tmp_path / "b").read_bytes() == b"3"


@pytest.mark.parametrize("manifest", [b"", b"[]", b'{"files": 3}', b'{"files": {"a": null}}', b"\xff"])
def test_without_a_sound_manifest_only_an_identical_file_may_stay(tmp_path, manifest):
    (tmp_path / MANIFEST).write_bytes(manifest)
    (tmp_path / "a").write_bytes(b"1")
    with pytest.raises(InputError, match="已存在"):
        write_folder(tmp_path, {"a": b"2"}, force=False)
    write_folder(tmp_path, {"a": b"1", "b": b"1"}, force=False)
    assert (tmp_path / "b").read_bytes() == b"1"


OLD, NEW = dict.fromkeys("abc", b"old"), dict.fromkeys("abc", b"new")


def visible(folder):
    return {path.name: path.read_bytes() for path in folder.iterdir() if not path.name.startswith(".")}


@pytest.mark.parametrize("failing", range(8))
def test_a_move_that_fails_leaves_all_as_it_was(tmp_path, monkeypatch, failing):
    write_folder(tmp_path, OLD, force=False)
    before, moves, replace = sorted(tmp_path.iterdir()), count(), Path.replace

    def move(source, target):
        if next(moves) == failing:
            raise PermissionError(errno.EACCES, "in use")
        return replace(source, target)

    monkeypatch.setattr(Path, "replace", move)
    with pytest.raises(InputError, match="请先关闭"):
        write_folder(tmp_path, NEW, force=False)
    assert (visible(tmp_path), sorted(tmp_path.iterdir())) == (OLD, before)


def test_a_run_killed_at_any_moment_mixes_nothing_and_can_be_repeated(tmp_path, monkeypatch):
    folder, replace, moments = tmp_path / "out", Path.replace, []
    write_folder(folder, OLD, force=False)

    def move(source, target):
        moments.append(shutil.copytree(folder, tmp_path / str(len(moments))))
        return replace(source, target)

    with monkeypatch.context() as patched:
        patched.setattr(Path, "replace", move)
        write_folder(folder, NEW, force=False)
    assert len(moments) == 8
    for left in moments:
        assert len(set(visible(left).values())) <= 1
        write_folder(left, NEW, force=False)
        assert visible(left) == NEW


def test_a_full_disk_is_not_blamed_on_excel(tmp_path, monkeypatch):
    def sync(file):
        raise OSError(errno.ENOSPC, "No space left on device")

    monkeypatch.setattr("os.fsync", sync)
    with pytest.raises(InputError, match="磁盘空间不足") as raised:
        write_folder(tmp_path, NEW, force=False)
    assert "Excel" not in str(raised.value)
    assert not list(tmp_path.iterdir())
