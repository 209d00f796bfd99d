"""Reads and writes the codes and escapes of DXF text."""

import re

from ezdxf.lldxf.encoding import decode_mif_to_unicode
from ezdxf.tools.text import caret_decode

from lpsaudit.core.writing.console import printable

_CODES = re.compile(r"%%([cdpuok%]|\d{3})", re.IGNORECASE)
_SIGNS = {"c": "Φ", "d": "°", "p": "±", "%": "%"}
_ESCAPES = re.compile(r"(?:\\U\+[0-9A-F]{4})+", re.IGNORECASE)
_SPECIAL = re.compile(r"[\\^\n\t]|%(?=[%<])")


def decode_text(text: str) -> str:
    """What a name or a line of text shows, with `%%c`, `\\M+5B1DC` and `\\U+907F` read."""
    return unescaped(_CODES.sub(_sign, caret_decode(text))).strip()


def unescaped(text: str) -> str:
    # A run at a time, because two escapes may be the halves of one character.
    return _ESCAPES.sub(_characters, decode_mif_to_unicode(text))


def escape_text(text: str) -> str:
    """A user's text, so that CAD takes none of it for a code or a field."""
    return _SPECIAL.sub(lambda match: _escape(match[0]), printable(text))


def in_ascii(text: str) -> bytes:
    """Bytes that read the same whatever code page a header names."""
    return re.sub(r"[^\x00-\x7f]", lambda match: _escape(match[0]), text).encode()


def _sign(match: re.Match[str]) -> str:
    return chr(int(match[1])) if match[1].isdigit() else _SIGNS.get(match[1].lower(), "")


def _characters(match: re.Match[str]) -> str:
    return bytes.fromhex(re.sub(r"\\[Uu]\+", "", match[0])).decode("utf-16-be", "replace")


def _escape(character: str) -> str:
    units = character.encode("utf-16-be", "replace").hex(" ", 2).upper().split()
    return "".join(f"\\U+{each}" for each in units)
