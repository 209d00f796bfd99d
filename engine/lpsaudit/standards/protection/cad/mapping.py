"""The map: which layers, blocks and attributes of a drawing mean what."""

import re
from collections.abc import Iterator, Mapping, Sequence
from pathlib import Path
from typing import Any, NamedTuple

from lpsaudit.core.errors import InputError, Problem, did_you_mean
from lpsaudit.core.i18n import pick, t
from lpsaudit.core.reading.text import decode, read_bytes
from lpsaudit.core.reading.yaml_tree import parse_yaml
from lpsaudit.core.resources import TEMPLATES
from lpsaudit.core.values.normalizing import NotationError, fold
from lpsaudit.inventory.fields import read_field
from lpsaudit.inventory.schema import Field, tables
from lpsaudit.rules.files import schema_problems

DEFAULT_MAP = TEMPLATES / "cad" / "map.yaml"

TABLES = ("buildings", "radome", "rods", "wires", "fixtures", "terminals")
TAPE, DOWN, RING, LINK, TEST_POINT = "roof_tape", "down_conductor", "earth_ring", "ring_link", "test_point"
CONDUCTORS = (TAPE, DOWN, RING, LINK, TEST_POINT)
"""What gives no row of its own, but values of a building or an electrode."""
IGNORED, BACKGROUND, AXIS, NORTH = "ignored", "background", "axis", "north"
"""What else an entry may say that something is. Things are still sought within the background."""
RADIUS = "radius"
LENGTH, LENGTH_OR_TOP, LEVEL = "length", "length_or_top", "level"
"""Attributes that are no field: a rod's length, its height said loosely, and a whole wire's height."""

_FROM_GEOMETRY = ("x", "y", "outline", "start", "end", "drawing")
_EXTRAS = {"rods": [LENGTH, LENGTH_OR_TOP], "wires": [LEVEL], "radome": [RADIUS]}
_REFERENCE_PREFIX = re.compile(r"^.*(?:\$\d+\$|\|)")
"""What CAD puts before the names of an external reference's layers and blocks."""


class Meaning(NamedTuple):
    """`given` are fields for every thing of this meaning; its own attributes override them."""

    what: str
    given: Mapping[str, Any]


class _Entry(NamedTuple):
    meaning: Meaning
    patterns: Mapping[str, Sequence[str]]


class DrawingMap:
    """A user's map, if any, ahead of the default one."""

    def __init__(self, path: Path | None = None) -> None:
        trees = [_read(each) for each in (path, DEFAULT_MAP) if each]
        self._maps = [[_entry(each) for each in tree.get("things", ())] for tree in trees]
        written = {table: _own_tags(table) for table in TABLES}
        for tree in reversed(trees):
            for table, fields in tree.get("attributes", {}).items():
                written[table] |= {str(tag): str(name) for name, tags in fields.items() for tag in tags}
        self._tags = {table: {fold(tag): name for tag, name in written[table].items()} for table in TABLES}
        self._in_words = {table: _tags_in_words(table, written[table]) for table in TABLES}
        self._known: dict[tuple[str | None, str | None], Meaning | None] = {}

    def meaning(self, layer: str | None, block: str | None = None) -> Meaning | None:
        """Within each map, what is ignored goes first, then a block's name, then the layer's."""
        if (layer, block) not in self._known:
            self._known[layer, block] = next(self._meanings(layer, block), None)
        return self._known[layer, block]

    def field(self, table: str, tag: str) -> str | None:
        return self._tags[table].get(fold(tag))

    def tags_in_words(self, table: str) -> re.Pattern[str]:
        """Finds the `tag` of a figure in running text, and the Chinese word that runs on `before` it."""
        return self._in_words[table]

    def _meanings(self, layer: str | None, block: str | None) -> Iterator[Meaning]:
        for entries in self._maps:
            # A user's map may name the reference too.
            in_full = entries is not self._maps[-1]
            by_block = _matching(entries, "blocks", block, in_full)
            by_layer = _matching(entries, "layers", layer, in_full)
            found = sorted([*by_block, *by_layer], key=lambda each: each.what == BACKGROUND)
            yield from (each for each in found if each.what == IGNORED)
            if found:
                # A plain rod symbol on a layer of perimeter rods is a perimeter rod.
                alike = [
                    each[0].given for each in (by_layer, by_block) if each and each[0].what == found[0].what
                ]
                yield Meaning(found[0].what, {name: value for each in alike for name, value in each.items()})


def label_of(word: str) -> str:
    """What people call a word of the map."""
    return pick(tables()[word].label) if word in TABLES else t(f"cad.meaning.{word}")


def _matching(entries: list[_Entry], kind: str, name: str | None, in_full: bool) -> list[Meaning]:
    if name is None:
        return []
    names = [_REFERENCE_PREFIX.sub("", name), *([name] if in_full else [])]
    return [
        entry.meaning
        for entry in entries
        if any(_fits(each, pattern) for each in names for pattern in entry.patterns[kind])
    ]


def _tags_in_words(table: str, tags: Mapping[str, str]) -> re.Pattern[str]:
    texts = [name for name, field in _fields(table).items() if field.kind == "text"]
    words = sorted(
        (tag for tag, name in tags.items() if len(tag) > 1 and name not in texts), key=len, reverse=True
    )
    choice = "|".join("[ _]".join(map(re.escape, word.split())) for word in words)
    return re.compile(
        rf"(?P<before>[\u4e00-\u9fff]{{0,12}}?)(?<![a-z_])(?P<tag>{choice})\s*[=:：＝为]?\s*(?=[-+＋±▽▼∇Φ\d]|EL)",
        re.IGNORECASE,
    )


def _fits(name: str, pattern: str) -> bool:
    """`*` stands for anything. Words are compared whole, so that `*ROD*` is in E-ROD-1 and not in PRODUCT."""
    first, *others = map(_whole_words, re.split(r"\*+", _words(pattern)))
    # Atomic groups never backtrack, so no pattern can make the search slow.
    between = "".join(f"(?>.*?{piece})" for piece in others[:-1])
    last = f".*{others[-1]}" if others else ""
    return re.fullmatch(first + between + last, _words(name), re.DOTALL) is not None


def _whole_words(piece: str) -> str:
    """A regular expression for the text, which matches only where no Latin word runs on past its ends."""
    before = "(?<![a-z])" if re.match("[a-z]", piece) else ""
    after = "(?![a-z])" if re.match("[a-z]", piece[-1:]) else ""
    return before + re.escape(piece) + after


def _words(name: str) -> str:
    return re.sub("[-_ ]+", " ", name.lower())


def _entry(written: Any) -> _Entry:
    patterns = {kind: written.get(kind, ()) for kind in ("layers", "blocks")}
    return _Entry(Meaning(str(written["is"]), written.get("set", {})), patterns)


def _fields(table: str) -> dict[str, Field]:
    return {name: field for name, field in tables()[table].fields.items() if name not in _FROM_GEOMETRY}


def _own_tags(table: str) -> dict[str, str]:
    """A field's name or label always serves as a tag."""
    return {tag: name for name, field in _fields(table).items() for tag in (name, *field.label.values())}


def _read(path: Path) -> Any:
    tree = parse_yaml(decode(read_bytes(path), str(path)), str(path))
    problems = [] if path == DEFAULT_MAP else schema_problems(tree, "cad-map") or list(_faults(tree))
    if problems:
        raise InputError(*problems)
    return tree


def _faults(tree: Any) -> Iterator[Problem]:
    """The problems that the JSON Schema cannot detect."""
    for table, fields in tree.get("attributes", {}).items():
        yield from _unknown_fields(table, fields)
    for entry in tree.get("things", ()):
        if not entry.get("layers") and not entry.get("blocks"):
            yield Problem(t("cad.map.matches_nothing"), entry.source)
        yield from _unknown_fields(entry["is"], entry.get("set", {}))
        known = _fields(entry["is"]) if entry["is"] in TABLES else {}
        for name, text in entry.get("set", {}).items():
            try:
                if name in known and known[name].kind != "quantity":
                    read_field(known[name], text)
            except NotationError as error:
                yield Problem(t("cad.bad_attribute", tag=name, text=text, cause=error), text.source)


def _unknown_fields(table: str, names: Any) -> Iterator[Problem]:
    known = [*_fields(table), *_EXTRAS.get(table, ())] if table in TABLES else []
    for name in names:
        if name not in known:
            hint = did_you_mean(name, known)
            yield Problem(t("cad.map.unknown_field", table=table, name=name, hint=hint), name.source)
