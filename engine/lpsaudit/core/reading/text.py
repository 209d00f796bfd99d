"""Files to text, however Windows, Notepad or WPS saved them."""

import codecs
import os
import re
import stat
from contextlib import suppress
from pathlib import Path

from lpsaudit.core.errors import Source, refusal
from lpsaudit.core.reading.limits import MAX_FILE_BYTES

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),  # before UTF-16, whose mark it starts with
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8"),
)
_CHINESE = re.compile("[\u4e00-\u9fff]")


def read_bytes(path: str | os.PathLike[str], limit: int = MAX_FILE_BYTES) -> bytes:
    """The whole of an ordinary file of at most `limit` bytes."""
    file = os.fspath(path)
    try:
        # Asked first, because opening a pipe would wait for ever.
        if not stat.S_ISREG(Path(path).stat().st_mode):
            raise refusal("reading.not_a_file", Source(file))
        with Path(path).open("rb") as stream:
            data = stream.read(limit + 1)
    except (FileNotFoundError, NotADirectoryError, ValueError):
        raise refusal("reading.no_file", Source(file)) from None
    except OSError as error:
        raise refusal("reading.cannot_read", Source(file), cause=error.strerror) from None
    check_size(data, file, limit)
    return data


def check_size(data: bytes, file: str, limit: int = MAX_FILE_BYTES) -> None:
    if len(data) > limit:
        raise refusal("reading.too_large", Source(file), limit=f"{limit / 2**20:g}")


def decode(data: bytes, file: str) -> str:
    """Text in UTF-8, UTF-16 or GB18030, without its byte-order mark and with `\\n` for every line end."""
    failed_at = 0
    for encoding in _candidates(data):
        try:
            text = data.decode(encoding)
        except UnicodeDecodeError as error:
            failed_at = max(failed_at, error.start)
            continue
        if "\0" in text:
            raise refusal("reading.not_text", Source(file))
        return text.lstrip("\ufeff").replace("\r\n", "\n").replace("\r", "\n")
    if b"\0" in data:
        raise refusal("reading.not_text", Source(file))
    raise refusal("reading.bad_encoding", Source(file, data.count(b"\n", 0, failed_at) + 1))


def encode_like(text: str, original: bytes) -> bytes:
    """The text with the encoding, byte-order mark and line ends of a file that `decode` has read."""
    mark = next((mark for mark, _ in _MARKS if original.startswith(mark)), b"")
    for encoding in _candidates(original):
        if mark and encoding != "utf-8":
            encoding += "-le" if mark.startswith(codecs.BOM_UTF16_LE) else "-be"
        with suppress(UnicodeDecodeError):
            line_end = "\r\n" if "\r\n" in original.decode(encoding) else "\n"
            return mark + text.replace("\n", line_end).encode(encoding)
    return text.encode()


def _candidates(data: bytes) -> tuple[str, ...]:
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return (encoding,)
    # Unmarked UTF-16 shows itself by the zero half of each ASCII character.
    head = data[:4096]
    even, odd = head[0::2].count(0), head[1::2].count(0)
    if even + odd > len(head) // 8:
        return ("utf-16-be" if even > odd else "utf-16-le",)
    return ("utf-8",) if _is_damaged_utf8(data) else ("utf-8", "gb18030")


def _is_damaged_utf8(data: bytes) -> bool:
    """UTF-8 with a few bad bytes may happen to be valid GB18030, in which it would read as nonsense."""
    text = data.decode("utf-8", "replace")
    return 0 < 2 * text.count("\ufffd") < len(_CHINESE.findall(text, 0, 2**20))
