"""A pack as its entries (header, parameters, definitions, rules), and which of them each one needs."""

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from typing import Any

from lpsaudit.core.reading.tree import Map, Scalar
from lpsaudit.rules.files import PackFiles
from lpsaudit.rules.language.functions import Facts
from lpsaudit.rules.template_compiler import SENTENCE_KEYS

_NAME = re.compile(r"[a-z][a-z0-9_]*")
_WITHOUT_NAMES = (
    "id",
    "name",
    "label",
    "note",
    "title",
    "fix",
    "undecided",
    "setup",
    "set",
    "unset",
    "remove",
    "add",
    "doubted",
)


@dataclass(frozen=True, eq=False)
class PackEntry:
    """`written` stands in the part `section` of a file of the pack at position `pack`."""

    pack: int
    section: str
    name: Scalar
    written: Any


class PackEntries:
    """Dependencies are found by matching names, so there may be too many but never too few."""

    def __init__(self, packs: Sequence[PackFiles], facts: Facts) -> None:
        self._packs = packs
        self.all = [entry for position, files in enumerate(packs) for entry in _entries(position, files)]
        self._named: dict[str, list[PackEntry]] = defaultdict(list)
        for entry in self.all:
            if entry.section in ("parameters", "overrides", "define"):
                self._named[entry.name].append(entry)
        for name, function in facts.functions.items():
            self._named[name] += (entry for each in function.implied for entry in self._named[each])
        self._headers = {entry.pack: entry for entry in self.all if entry.section == "pack"}
        self._needs = {entry: self._closure(entry) for entry in self.all}

    def rules_that_need(self, entry: PackEntry) -> list[PackEntry]:
        """Only rules of its own pack: a pack must be proved by its own examples."""
        rules = (each for each in self.all if each.section == "rules" and each.pack == entry.pack)
        return [rule for rule in rules if entry in self._needs[rule]]

    def excerpt(self, rules: Iterable[PackEntry], changed: PackEntry, written: Any) -> list[PackFiles]:
        """The packs cut down to what `rules` need, with `written` in place of the changed entry."""
        needed = self._needs[changed].union(*(self._needs[rule] for rule in rules))
        documents: dict[int, list[Any]] = defaultdict(list)
        for entry in (each for each in self.all if each in needed):
            documents[entry.pack].append(_document(entry, written if entry is changed else entry.written))
        # An added pack stays even if no entry of it is needed, for the tables and units that it declares.
        return [
            files._replace(documents=documents[position])
            for position, files in enumerate(self._packs)
            if position in documents or not files.built_in
        ]

    def _closure(self, first: PackEntry) -> set[PackEntry]:
        found: set[PackEntry] = set()
        waiting = [first]
        while waiting:
            if (entry := waiting.pop()) not in found:
                found.add(entry)
                waiting += (each for name in _names(entry.written) for each in self._named.get(name, ()))
                waiting.append(self._headers.get(entry.pack, entry))
        return found


def _entries(pack: int, files: PackFiles) -> Iterator[PackEntry]:
    for document in files.documents:
        if "pack" in document:
            yield PackEntry(pack, "pack", document["pack"]["id"], document["pack"])
    for section in ("parameters", "overrides"):
        yield from (PackEntry(pack, section, name, written) for name, written in files.entries(section))
    for section, key in (("define", "name"), ("rules", "id")):
        yield from (PackEntry(pack, section, written[key], written) for written in files.entries(section))


def _document(entry: PackEntry, written: Any) -> dict[str, Any]:
    if entry.section == "pack":
        return {"pack": written}
    if entry.section == "rules":
        # A sentence quotes the rule's conditions, so with it a changed rule would not load, and go untested.
        written = Map({key: written[key] for key in written if key not in SENTENCE_KEYS}, written.source)
    return {entry.section: [written] if entry.section in ("define", "rules") else {entry.name: written}}


def _names(written: Any) -> set[str]:
    if isinstance(written, str):
        return set(_NAME.findall(written))
    if isinstance(written, dict):
        written = [
            list(value) if key == "overrides" else value
            for key, value in written.items()
            if key not in (*_WITHOUT_NAMES, *SENTENCE_KEYS)
        ]
    return set().union(*map(_names, written))
