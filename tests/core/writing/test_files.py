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
