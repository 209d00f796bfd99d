"""Opens a DXF file in any encoding, and refuses other files with advice on what to do."""

import codecs
import io
import logging
import re
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import NamedTuple

from ezdxf import recover
from ezdxf.document import Drawing
from ezdxf.lldxf.const import DXFError
from ezdxf.lldxf.tagger import binary_tags_loader

from lpsaudit.core.errors import Source, refusal
from lpsaudit.core.reading.text import read_bytes
from lpsaudit.standards.protection.cad.text import in_ascii

MAX_BYTES = 128 * 2**20

_BINARY = b"AutoCAD Binary DXF"
_CODE_PAGE = re.compile(rb"\$DWGCODEPAGE\s+3\s+ANSI_(\d+)", re.IGNORECASE)
_ENTITIES = re.compile(r"^ *0\nSECTION\n *2\nENTITIES$", re.MULTILINE)
_END_OF_SECTION = re.compile(r"^ *0\nENDSEC$", re.MULTILINE)
# ezdxf meets malformed data with whatever error its own code runs into.
_MALFORMED = (DXFError, ValueError, LookupError, TypeError, AttributeError, ArithmeticError, AssertionError)


class OpenedDrawing(NamedTuple):
    """`repaired` says that the file was damaged, so that things may be missing from it."""

    drawing: Drawing
    file: str
    repaired: bool


def open_drawing(path: Path) -> OpenedDrawing:
    data, file = read_bytes(path, MAX_BYTES), str(path)
    if re.match(rb"AC\d{4}", data):
        raise refusal("cad.dwg", Source(file))
    with refusing_damage(file):
        if data.startswith(_BINARY):
            return OpenedDrawing(Drawing.load(binary_tags_loader(data)), file, False)
        lines = io.StringIO(_decoded(data).lstrip("\ufeff"), newline=None)
        text = "\n".join(line.rstrip() for line in lines)
        entities = _ENTITIES.search(text)
        if entities is None:
            raise refusal("cad.cut_short" if "SECTION" in text[:1000] else "cad.not_dxf", Source(file))
        if not _END_OF_SECTION.search(text, entities.end()):
            raise refusal("cad.cut_short", Source(file))
        with suppress(*_MALFORMED, StopIteration):
            return OpenedDrawing(Drawing.read(io.StringIO(text.strip() + "\n")), file, "\ufffd" in text)
        return OpenedDrawing(recover.read(io.BytesIO(in_ascii(text)))[0], file, True)


@contextmanager
def refusing_damage(file: str) -> Iterator[None]:
    """Turn ezdxf's errors into a refusal. Wrap all reading in it, since ezdxf parses lazily."""
    logger = logging.getLogger("ezdxf")
    was_disabled, logger.disabled = logger.disabled, True
    try:
        yield
    except (*_MALFORMED, StopIteration) as error:
        raise refusal("cad.damaged", Source(file), cause=str(error).strip()[:200]) from error
    finally:
        logger.disabled = was_disabled


def _decoded(data: bytes) -> str:
    """Decode by trial, because the declared code page is often wrong."""
    if data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        return data.decode("utf-16")
    encodings = ["utf-8", "gb18030", "cp1252"]
    declared = _CODE_PAGE.search(data)
    if declared and declared[1] in (b"932", b"949", b"950"):
        encodings.insert(1, f"cp{declared[1].decode()}")
    for encoding in encodings[:-1]:
        with suppress(UnicodeDecodeError):
            return data.decode(encoding)
    # Blocks pasted from an older drawing keep their old encoding.
    return "".join(_decoded_line(line, encodings) for line in data.splitlines(keepends=True))


def _decoded_line(line: bytes, encodings: list[str]) -> str:
    for encoding in encodings:
        with suppress(UnicodeDecodeError):
            return line.decode(encoding)
    return line.decode("utf-8", "replace")
