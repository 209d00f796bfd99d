"""Makes changes in the text of a YAML or JSON inventory, and leaves every other character as it is."""

import json
from collections.abc import Iterable, Sequence

from lpsaudit.inventory.dump import field_literal
from lpsaudit.inventory.editing.changes import TableChange, given_fields
from lpsaudit.inventory.editing.yaml_spans import Span, comments_in, root_span
from lpsaudit.inventory.model import Inventory, Row
from lpsaudit.inventory.schema import Field


def edited_text(text: str, before: Inventory, changes: Iterable[TableChange], *, is_json: bool) -> str:
    editor = _Editor(text if text.endswith("\n") else f"{text}\n", is_json)
    new_tables = []
    for change in changes:
        if entry := editor.root.entries().get(change.table.key):
            editor.change_table(*entry, before.rows(change.table.name), change)
        else:
            new_tables.append(change)
    editor.add_tables(new_tables)
    return editor.finish()


class _Editor:
    def __init__(self, text: str, is_json: bool) -> None:
        self.root = root_span(text, is_json=is_json)
        self._text, self._is_json = text, is_json
        self._splices: list[tuple[int, int, str]] = []
        self._dropped: set[Span] = set()

    def change_table(self, key: Span, value: Span, old_rows: Sequence[Row], change: TableChange) -> None:
        spans = [value] if change.table.single else value.children
        if not (old_rows and change.rows and spans and all(span.is_mapping for span in spans)):
            self._replace(key, value, self._table(change))
            return
        span_of = dict(zip(old_rows, spans, strict=True))
        for old, new, fields in change.changed:
            self._change_row(span_of[old], new, fields)
        removed = {span_of[row] for row in change.removed}
        if value.is_block:
            for span in removed:
                self._remove_lines(span)
            if change.added:
                self._add_block_rows(spans[-1], change.added)
        elif removed or change.added:
            self._change_flow_rows(value, removed, change.added)

    def add_tables(self, changes: Sequence[TableChange]) -> None:
        entries = [_joined(f"{self._key(change.table.key)}:", self._table(change)) for change in changes]
        if self.root.is_block:
            entries = [f"\n{self._indent(self.root.children[0].start)}{entry}" for entry in entries]
            self._insert(self._line_end(self.root.end), "".join(f"\n{entry}" for entry in entries))
        else:
            self._add_entries(self.root, entries)

    def finish(self) -> str:
        for span in self.root.walk():
            if span.alias_of in self._dropped and span not in self._dropped:  # its anchor is gone
                self._splices.append((span.start, span.end, json.dumps(span.data(), ensure_ascii=False)))
        pieces, done = [], 0
        for start, end, new in sorted(self._splices, key=lambda splice: splice[:2]):
            pieces += [self._text[done:start], new]
            done = end
        return "".join([*pieces, self._text[done:]])

    def _change_row(self, span: Span, row: Row, fields: Sequence[Field]) -> None:
        """A value that is taken away leaves its key, as the place to fill in."""
        entries, added = span.entries(), []
        for field in fields:
            blank = "" if span.is_block else "null"
            literal = self._literal(row, field) if field.name in row.values else blank
            if field.key in entries:
                self._replace(*entries[field.key], literal)
            else:
                added.append(_joined(f"{self._key(field.key)}:", literal))
        self._add_entries(span, added)

    def _replace(self, key: Span, value: Span, literal: str) -> None:
        anchored = _joined(f"&{value.anchor}", literal) if value.anchor else literal
        self._dropped.update(span for child in value.children for span in child.walk())
        if value.alias_of:
            self._dropped.add(value)
        if literal and "\n" not in literal and not value.is_block and value.start < value.end:
            self._splices.append((value.start, value.end, anchored))
        else:
            self._splices.append((key.end, value.end, _joined(":", anchored)))
        indent = self._indent(key.start)
        comments = comments_in(self._text, value, key.end, value.end)
        self._insert(self._line_end(value.end), "".join(f"\n{indent}{comment}" for comment in comments))

    def _add_entries(self, mapping: Span, entries: Sequence[str]) -> None:
        if mapping.is_block:
            indent = self._indent(mapping.children[0].start)
            self._insert(self._line_end(mapping.end), "".join(f"\n{indent}{entry}" for entry in entries))
        elif mapping.children:
            gap = self._gap(mapping.children[-2])
            self._insert(mapping.children[-1].end, "".join(f",{gap}{entry}" for entry in entries))
        else:
            self._insert(mapping.end - 1, ", ".join(entries))

    def _add_block_rows(self, last: Span, rows: Sequence[Row]) -> None:
        """In the style of the last row."""
        indent = self._indent(self._dash(last))
        texts = [f"\n{indent}  ".join(self._pairs(row)) if last.is_block else self._flow(row) for row in rows]
        self._insert(self._line_end(last.end), "".join(f"\n{indent}- {text}" for text in texts))

    def _change_flow_rows(self, rows: Span, removed: set[Span], added: Sequence[Row]) -> None:
        """Each removed row takes one comma with it: the one before it, or after it if it comes first."""
        spans, any_kept = rows.children, False
        for index, span in enumerate(spans):
            if span not in removed:
                any_kept = True
                continue
            self._dropped.update(span.walk())
            if any_kept:
                self._splices.append((spans[index - 1].end, span.end, ""))
            else:
                self._splices.append(
                    (span.start, spans[index + 1].start if span is not spans[-1] else span.end, "")
                )
        if added:
            comma = f",{self._gap(spans[-1])}"
            self._insert(spans[-1].end, (comma if any_kept else "") + comma.join(map(self._flow, added)))

    def _remove_lines(self, row: Span) -> None:
        """Its comments stay."""
        dash, end = self._dash(row), self._line_end(row.end)
        self._dropped.update(row.walk())
        kept = "".join(
            f"\n{self._indent(dash)}{comment}" for comment in comments_in(self._text, row, dash, end)
        )
        self._splices.append((self._text.rfind("\n", 0, dash), end, kept))

    def _table(self, change: TableChange) -> str:
        if change.rows is None:
            return "" if self.root.is_block else "null"
        rows = [self._flow(row) for row in change.rows]
        if change.table.single:
            return rows[0]
        if rows and self.root.is_block:
            return "".join(f"\n{self._indent(self.root.children[0].start)}  - {row}" for row in rows)
        return f"[{', '.join(rows)}]"

    def _flow(self, row: Row) -> str:
        return f"{{{', '.join(self._pairs(row))}}}"

    def _pairs(self, row: Row) -> list[str]:
        return [f"{self._key(field.key)}: {self._literal(row, field)}" for field in given_fields(row)]

    def _key(self, key: str) -> str:
        return json.dumps(key) if self._is_json else key

    def _literal(self, row: Row, field: Field) -> str:
        return field_literal(field, row.values[field.name], as_json=self._is_json)

    def _insert(self, place: int, text: str) -> None:
        if text:
            self._splices.append((place, place, text))

    def _dash(self, row: Span) -> int:
        """Where the `-` of a row of a block list is."""
        end = row.start
        while True:
            start = self._text.rfind("\n", 0, end) + 1
            if self._text[start:end].lstrip().startswith("-"):
                return self._text.index("-", start)
            end = start - 1

    def _gap(self, neighbour: Span) -> str:
        """What follows a comma: a new line if the neighbour begins one."""
        indent = self._indent(neighbour.start)
        return f"\n{indent}" if self._text.endswith(indent, 0, neighbour.start) else " "

    def _indent(self, place: int) -> str:
        return " " * (place - self._text.rfind("\n", 0, place) - 1)

    def _line_end(self, place: int) -> int:
        return self._text.index("\n", place)


def _joined(head: str, literal: str) -> str:
    return f"{head} {literal}" if literal and not literal.startswith("\n") else head + literal
