"""Where each node of a YAML or JSON text begins and ends."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any

import yaml

_Parser = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
_LINE_BREAK = re.compile("[\n\x85\u2028\u2029]")
_COMMENT = re.compile(r"(?<!\S)#.*")
_JSON_ONLY = re.compile(r"(?<=\\u)[dD]|[\x7f-\x9f\u2028\u2029\ufffe\uffff]")


@dataclass(eq=False)
class Span:
    """`start` includes the anchor. A mapping's `children` are its keys and values in turn."""

    start: int
    end: int
    anchor: str | None = None
    text: str | None = None
    """None for a collection or an alias."""
    alias_of: "Span | None" = None
    is_mapping: bool = False
    is_block: bool = False
    children: list["Span"] = field(default_factory=list)

    def entries(self) -> dict[str | None, tuple["Span", "Span"]]:
        pairs = zip(self.children[::2], self.children[1::2], strict=True)
        return {(key.alias_of or key).text: (key, value) for key, value in pairs}

    def walk(self) -> Iterator["Span"]:
        yield self
        for child in self.children:
            yield from child.walk()

    def data(self) -> object:
        if self.alias_of:
            return self.alias_of.data()
        if self.is_mapping:
            return {name: value.data() for name, (_, value) in self.entries().items()}
        return [child.data() for child in self.children] if self.text is None else self.text


def root_span(text: str, *, is_json: bool) -> Span:
    """The top mapping of a text that has already been read as an inventory."""
    if is_json:  # what YAML does not allow is masked, letter for letter
        text = _JSON_ONLY.sub("0", text.replace("\t", " "))
    lines = [0, *(found.end() for found in _LINE_BREAK.finditer(text)), len(text)]
    anchors: dict[str, Span] = {}
    open_spans = [Span(0, len(text))]
    event: Any
    for event in iter(_Parser(text).get_event, None):
        start, end = (lines[mark.line] + mark.column for mark in (event.start_mark, event.end_mark))
        if isinstance(event, yaml.CollectionEndEvent):
            closed = open_spans.pop()
            closed.end = closed.children[-1].end if closed.is_block else end
        elif isinstance(event, yaml.AliasEvent):
            open_spans[-1].children.append(Span(start, end, alias_of=anchors[str(event.anchor)]))
        elif isinstance(event, yaml.NodeEvent):
            span = Span(start, start + len(text[start:end].rstrip()), event.anchor)
            open_spans[-1].children.append(span)
            if span.anchor:
                anchors[span.anchor] = span
            if isinstance(event, yaml.ScalarEvent):
                span.text = event.value
            elif isinstance(event, yaml.CollectionStartEvent):
                span.is_mapping = isinstance(event, yaml.MappingStartEvent)
                span.is_block = not event.flow_style
                open_spans.append(span)
    return next(span for span in open_spans[0].children if span.is_mapping)


def comments_in(text: str, span: Span, start: int, end: int) -> list[str]:
    """The comments from `start` to `end`, between which only `span` stands."""
    scalars = [each for each in span.walk() if each.text is not None]
    gaps = zip(
        [start, *(each.end for each in scalars)], [*(each.start for each in scalars), end], strict=True
    )
    return [comment for left, right in gaps for comment in _COMMENT.findall(text[left:right])]
