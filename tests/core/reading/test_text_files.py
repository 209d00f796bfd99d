import pytest

from lpsaudit.core.errors import InputError
from lpsaudit.core.reading.text import decode, read_bytes

TEXT = "station:\n  name: 青山天气雷达站\n  section: 16 mm² Φ12 𠮷\n"


@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r"])
@pytest.mark.parametrize("mark", ["", "\ufeff"])
@pytest.mark.parametrize("encoding", ["utf-8", "gb18030", "utf-16-le", "utf-16-be"])
def test_every_encoding_and_line_end(encoding, mark, line_end):
    assert decode((mark + TEXT.replace("\n", line_end)).encode(encoding), "a.yaml") == TEXT


def test_damaged_utf8_is_not_read_as_gb18030():
    data = "a: b\nname: 青山天气雷达站青山天气雷达站\nnote: ".encode() + "雷".encode("gbk")
    assert data.decode("gb18030")
    with pytest.raises(InputError, match=r"a\.yaml:3: .*UTF-8"):
        decode(data, "a.yaml")


@pytest.mark.parametrize("data", [b"PK\x03\x04\x14\x00\x00\x00\x08\x00\xff", b"a: b" * 20 + b"\0"])
def test_binary_is_refused(data):
    with pytest.raises(InputError, match="不是文本文件"):
        decode(data, "a.yaml")


def test_reads_under_a_chinese_path_up_to_the_limit(tmp_path):
    path = tmp_path / "青山 站.yaml"
    path.write_bytes(b"12345")
    assert read_bytes(path, limit=5) == b"12345"
    with pytest.raises(InputError, match="上限"):
        read_bytes(path, limit=4)


def test_missing_file_and_folder(tmp_path):
    with pytest.raises(InputError, match=r"absent\.yaml: 找不到"):
        read_bytes(tmp_path / "absent.yaml")
    with pytest.raises(InputError, match="文件夹"):
        read_bytes(tmp_path)


def test_a_locked_file(tmp_path, monkeypatch):
    def locked(*_):
        raise PermissionError(13, "Permission denied")

    path = tmp_path / "a.yaml"
    path.touch()
    monkeypatch.setattr(type(path), "open", locked)
    with pytest.raises(InputError, match="Permission denied"):
        read_bytes(path)
