"""Terminal output that survives any console encoding and any text a user typed."""

import codecs
import io
import json
import os
import re
import sys
import unicodedata
from typing import TextIO

import orjson

# Control characters could redraw the screen, and direction overrides could reorder a verdict.
_UNPRINTABLE = re.compile("[\x00-\x08\x0b-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069\ud800-\udfff\ufffe\uffff]")
_PLAIN_SPELLINGS = {"²": "^2", "³": "^3", "−": "-", "✓": "√", "✗": "×", "Ø": "Φ"}


def printable(text: str) -> str:
    """`text` with control characters spelt out (`\\x1b`): safe for a terminal and for XML."""
    return _UNPRINTABLE.sub(lambda match: match[0].encode("unicode_escape").decode(), text)


def prepare_streams() -> None:
    """Make the standard streams respell what their encoding lacks; a GBK console has no `²`."""
    codecs.register_error("respell", _respell)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="respell")


def abandon(stream: TextIO) -> None:
    """Drop what a broken stream still holds, or Python would fail on it again as it exits."""
    try:
        stream.flush()
    except OSError:
        os.dup2(os.open(os.devnull, os.O_WRONLY), stream.fileno())


def say(text: str, *, error: bool = False) -> None:
    """Print plain text for a person."""
    # A closed stream is None, for which `print` would write into the results.
    if stream := sys.stderr if error else sys.stdout:
        print(printable(text), file=stream)


def emit(document: bytes) -> None:
    """Print a document for a program, byte for byte, whatever the console's encoding."""
    sys.stdout.flush()
    rest = memoryview(document)
    while rest:  # an unbuffered stream may take only a part, and fails when it is given the rest
        rest = rest[sys.stdout.buffer.write(rest) :]
    sys.stdout.buffer.flush()


def emit_json(data: object) -> None:
    emit(json_bytes(data, ascii_only=needs_ascii()))


def needs_ascii() -> bool:
    """Printed JSON is escaped to ASCII unless the console is UTF-8, so that it reads right either way."""
    return codecs.lookup(sys.stdout.encoding).name != "utf-8"


def json_bytes(data: object, *, ascii_only: bool = False) -> bytes:
    """The one JSON form of every stored or printed result."""
    if ascii_only:
        return json.dumps(data, indent=2).encode() + b"\n"
    return orjson.dumps(
        data, option=orjson.OPT_INDENT_2 | orjson.OPT_APPEND_NEWLINE | orjson.OPT_NON_STR_KEYS
    )


def json_line(data: object, *, ascii_only: bool = False) -> bytes:
    """One entry of a long list, with no spaces and no line end."""
    return json.dumps(data, separators=(",", ":")).encode() if ascii_only else orjson.dumps(data)


def _respell(error: UnicodeError) -> tuple[str, int]:
    if not isinstance(error, UnicodeEncodeError):
        raise error
    character = error.object[error.start]
    plain = _PLAIN_SPELLINGS.get(character) or unicodedata.normalize("NFKC", character)
    if not plain.isascii() and plain.encode(sys.stdout.encoding, "ignore") == b"":
        plain = character.encode("unicode_escape").decode()
    return plain, error.start + 1
