"""YAML and JSON to a tree. It is built from the parser's events, so no tag can ever construct an object."""

import re
from pathlib import Path
from typing import Any

import yaml

from lpsaudit.core.errors import InputError, Problem, Source, refusal
from lpsaudit.core.i18n import t
from lpsaudit.core.reading.limits import (
    CHARACTERS_PER_NODE,
    MAX_DEPTH,
    MAX_NODES,
    MAX_PROBLEMS,
    MAX_VALUE_LENGTH,
)
from lpsaudit.core.reading.text import decode, read_bytes
from lpsaudit.core.reading.tree import Map, Scalar, Seq, TreeNode

_Parser = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
_NULLS = frozenset({"~", "null", "Null", "NULL"})
_MERGE = "<<"
_NESTING = {
    yaml.MappingStartEvent: 1,
    yaml.SequenceStartEvent: 1,
    yaml.MappingEndEvent: -1,
    yaml.SequenceEndEvent: -1,
}
_UNPRINTABLE = re.compile("[\0-\x08\x0b\x0c\x0e-\x1f\x7f-\x84\x86-\x9f\ud800-\udfff\ufffe\uffff]")
_TAG_DIRECTIVE = re.compile("%TAG[ \t]+!")
_JSON_ONLY = re.compile(
    r"\\u(d[89ab][0-9a-f]{2})\\u(d[c-f][0-9a-f]{2})|\\\\|[\x7f-\x9f\u2028\u2029\ufffe\uffff]", re.IGNORECASE
)


def read_yaml(file: Path) -> TreeNode:
    return parse_yaml(decode(read_bytes(file), str(file)), str(file))


def parse_yaml(text: str, file: str, problems: list[Problem] | None = None) -> TreeNode:
    """The one document in `text`, which is JSON if `file` ends in .json.

    A duplicate key is an error. A caller with checks of its own passes `problems` to collect those
    and go on, so that the user sees every fault in one run.
    """
    if file.lower().endswith(".json"):
        text = _json_as_yaml(text)
    if stray := _UNPRINTABLE.search(text):
        raise refusal("reading.control_character", _source_at(stray, file), code=f"U+{ord(stray[0]):04X}")
    if directive := _TAG_DIRECTIVE.search(text):  # the parser takes quadratic time over many of them
        raise refusal("reading.tag", _source_at(directive, file), tag="%TAG")
    composer = _Composer(text, file)
    try:
        _refuse_if_too_many(text, file)
        tree = composer.document()
    except yaml.MarkedYAMLError as error:
        raise InputError(*composer.duplicates, _syntax_problem(error, text, file)) from None
    except UnicodeDecodeError:  # the C parser lets a tag such as !%ed%a0%80 through, and then chokes
        raise refusal("reading.tag", Source(file), tag="!%…") from None
    if problems is not None:
        problems.extend(composer.duplicates)
    elif composer.duplicates:
        raise InputError(*composer.duplicates)
    return tree


def _refuse_if_too_many(text: str, file: str) -> None:
    """Counting is several times quicker than building, so a file with many separators is counted first."""
    if sum(map(text.count, ",:\n")) <= MAX_NODES:
        return
    nodes = depth = 0
    for event in iter(_Parser(text).get_event, None):
        step = _NESTING.get(type(event), 0)
        depth += step
        nodes += step > 0 or type(event) is yaml.ScalarEvent
        if nodes > MAX_NODES:
            raise refusal("reading.too_many_values", Source(file, event.start_mark.line + 1), limit=MAX_NODES)
        if depth > MAX_DEPTH:
            return  # the composer says so at once, and the parser slows down with depth


class _Composer:
    def __init__(self, text: str, file: str) -> None:
        self.duplicates: list[Problem] = []
        self._next: Any = _Parser(text).get_event
        self._source = Source(file, 1)
        self._nodes = 0
        self._deepest = 0
        self._anchors: dict[str, tuple[TreeNode, int, int]] = {}
        """Each anchored node, with the count and the depth of the nodes that it expands to."""

    def document(self) -> TreeNode:
        tree: TreeNode = Scalar("", self._source)
        self._next()  # the start of the stream
        while isinstance(self._next(), yaml.DocumentStartEvent):
            node = self._node(self._next(), 0)
            if tree != "" and node != "":  # a stray `---` makes an empty document, which does no harm
                raise refusal("reading.several_documents", node.source)
            tree = tree if node == "" else node
            self._next()  # the end of the document
        return tree

    def _node(self, event: Any, depth: int) -> TreeNode:
        line = event.start_mark.line + 1
        if line != self._source.line:  # the values of one line share one Source
            self._source = Source(self._source.file, line)
        self._nodes += 1
        if self._nodes > MAX_NODES:
            raise refusal("reading.too_many_values", self._source, limit=MAX_NODES)
        if type(event) is yaml.AliasEvent:
            return self._alias(str(event.anchor), depth)
        if event.tag is not None:
            raise refusal("reading.tag", self._source, tag=event.tag.replace("tag:yaml.org,2002:", "!!")[:80])
        if event.anchor is not None:
            return self._anchored(event, depth)
        return self._scalar(event) if type(event) is yaml.ScalarEvent else self._collection(event, depth + 1)

    def _scalar(self, event: Any) -> Scalar:
        value = event.value
        if len(value) > MAX_VALUE_LENGTH:
            raise refusal("reading.too_long", self._source, limit=MAX_VALUE_LENGTH)
        self._nodes += len(value) // CHARACTERS_PER_NODE
        if not value and event.style == ">":  # to YAML, `distance: >5` begins a block of text
            raise refusal("reading.bare_greater_than", self._source)
        return Scalar("" if value in _NULLS and not event.style else value, self._source)

    def _anchored(self, event: Any, depth: int) -> TreeNode:
        nodes, deepest = self._nodes, self._deepest
        self._deepest = depth
        node = self._scalar(event) if type(event) is yaml.ScalarEvent else self._collection(event, depth + 1)
        self._anchors[event.anchor] = node, self._nodes - nodes, self._deepest - depth
        self._deepest = max(deepest, self._deepest)
        return node

    def _alias(self, name: str, depth: int) -> TreeNode:
        if name not in self._anchors:  # also an alias inside its own anchor, which would never end
            raise refusal("reading.unknown_alias", self._source, name=name[:80])
        node, nodes, height = self._anchors[name]
        self._nodes += nodes
        if self._nodes > MAX_NODES:
            raise refusal("reading.too_many_values", self._source, limit=MAX_NODES)
        self._reach(depth + height)
        return node

    def _reach(self, depth: int) -> None:
        if depth > MAX_DEPTH:
            raise refusal("reading.too_deep", self._source, limit=MAX_DEPTH)
        self._deepest = max(self._deepest, depth)

    def _collection(self, start: Any, depth: int) -> Map | Seq:
        self._reach(depth)
        if type(start) is yaml.MappingStartEvent:
            return self._mapping(depth)
        items = Seq((), self._source)
        while type(event := self._next()) is not yaml.SequenceEndEvent:
            items.append(self._node(event, depth))
        return items

    def _mapping(self, depth: int) -> Map:
        mapping = Map((), self._source)
        while type(event := self._next()) is not yaml.MappingEndEvent:
            key = self._node(event, depth)
            if not isinstance(key, Scalar):
                raise refusal("reading.complex_key", key.source)
            value = self._node(self._next(), depth)
            if key in mapping:
                self._duplicate(key, mapping[key])
            else:
                mapping[key] = value
        return _merged(mapping) if _MERGE in mapping else mapping

    def _duplicate(self, key: Scalar, first: TreeNode) -> None:
        message = t("reading.duplicate_key", key=key[:80], line=first.source.line)
        self.duplicates.append(Problem(message, key.source))
        if len(self.duplicates) >= MAX_PROBLEMS:
            raise InputError(*self.duplicates)


def _merged(mapping: Map) -> Map:
    """The mapping's own keys, then those it lacks from each mapping that `<<` names, in order."""
    bases = mapping.pop(_MERGE)
    for base in bases if isinstance(bases, Seq) else [bases]:
        if not isinstance(base, Map):
            raise refusal("reading.bad_merge", mapping.source)
        for key, value in base.items():
            mapping.setdefault(key, value)
    return mapping


def _json_as_yaml(text: str) -> str:
    """Respell, line for line, the little that JSON allows and YAML does not."""

    def respell(found: re.Match[str]) -> str:
        if found[1]:
            return f"\\U{ord(bytes.fromhex(found[1] + found[2]).decode('utf-16-be')):08x}"
        return found[0] if found[0] == "\\\\" else f"\\u{ord(found[0]):04x}"

    # Past this count, what is left is refused by the parser, which is quicker than respelling millions.
    return _JSON_ONLY.sub(respell, text.replace("\t", " "), count=MAX_NODES)


def _source_at(found: re.Match[str], file: str) -> Source:
    return Source(file, found.string.count("\n", 0, found.start()) + 1)


def _syntax_problem(error: yaml.MarkedYAMLError, text: str, file: str) -> Problem:
    """The parser notices a slip where it gives up, so the line where the construct began is named too."""
    marks = [mark.line for mark in (error.context_mark, error.problem_mark) if mark] or [0]
    if "nesting depth" in str(error.problem):  # the parser looks ahead, and has a limit of its own
        return Problem(t("reading.too_deep", limit=MAX_DEPTH), Source(file, marks[-1] + 1))
    lines = text.rstrip("\n").split("\n", marks[-1] + 1)
    first, last = (min(mark, len(lines) - 1) for mark in (marks[0], marks[-1]))
    nearby = lines[first] + lines[max(last - 1, 0)] + lines[last]
    if "\t" in lines[last]:
        mend = t("reading.mend_tab")
    elif re.search('[A-Za-z"]：|，\\s*"?[a-z_]+"?:|[\u3000\u00a0]', nearby):
        mend = t("reading.mend_full_width")
    else:
        mend = t("reading.mend_syntax")
    begun = t("reading.begun_at", line=first + 1) if first != last else ""
    return Problem(t("reading.syntax", cause=error.problem, begun=begun, mend=mend), Source(file, last + 1))
