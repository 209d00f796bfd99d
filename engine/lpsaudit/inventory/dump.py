"""Writes an inventory as YAML or JSON. Every value reads back exactly; comments and anchors are not kept."""

import json
import re
from typing import Any

import yaml

from lpsaudit.inventory.formatting import serialize
from lpsaudit.inventory.model import Inventory, Row
from lpsaudit.inventory.schema import FORMAT, Field, TableSchema, tables_by_key

# Written bare where any YAML or JSON reader takes them for what they are, and a float holds them exactly.
_NUMBER = re.compile(r"-?(?:0|[1-9][0-9]{0,8})(?:\.[0-9]{0,5}[1-9])?")
_BARE = re.compile(r"(?:-[0-9]|[\w≤≥])[\w≤≥°′″·×～/+.（）、，。：； -]*(?<! )")
_UNSAFE = re.compile("[\x7f-\x9f\u2028\u2029\ufeff\ufffe\uffff]")
_RESOLVER: Any = yaml.resolver.Resolver()


def to_document(inventory: Inventory) -> dict[str, Any]:
    """Dicts, lists and text, with tables and fields in the schema's order."""
    document: dict[str, Any] = {"format": FORMAT}
    for name, rows in inventory.tables.items():
        table = inventory.schema[name]
        document[table.key] = _entries(rows[0]) if table.single else [_entries(row) for row in rows]
    return document


def dump_yaml(inventory: Inventory) -> bytes:
    """UTF-8 YAML with a line for each thing, and for each field of a record."""
    blocks = [f"format: {FORMAT}\n"]
    for table, content in _sections(inventory):
        name = table.key
        if not content:
            blocks.append(f"{name}: {content}\n")
        elif isinstance(content, dict):
            pairs = _pairs(table, content, as_json=False)
            blocks.append(f"{name}:\n" + "".join(f"  {pair}\n" for pair in pairs))
        else:
            rows = (", ".join(_pairs(table, row, as_json=False)) for row in content)
            blocks.append(f"{name}:\n" + "".join(f"  - {{{row}}}\n" for row in rows))
    return "\n".join(blocks).encode()


def dump_json(inventory: Inventory) -> bytes:
    """UTF-8 JSON, laid out as the YAML is."""
    blocks = [f'  "format": {FORMAT}']
    for table, content in _sections(inventory):
        name = table.key
        if isinstance(content, dict):
            lines, (opening, closing) = _pairs(table, content, as_json=True), ("{", "}")
        else:
            lines = [f"{{{', '.join(_pairs(table, row, as_json=True))}}}" for row in content]
            opening, closing = "[", "]"
        body = "\n" + ",\n".join(f"    {line}" for line in lines) + "\n  " if lines else ""
        blocks.append(f'  "{name}": {opening}{body}{closing}')
    return ("{\n" + ",\n".join(blocks) + "\n}\n").encode()


def field_literal(field: Field, value: Any, *, as_json: bool) -> str:
    """One value as it stands after its key."""
    return _literal(serialize(field, value), field.kind, as_json)


def _entries(row: Row) -> dict[str, Any]:
    given = (field for field in row.schema.fields.values() if field.name in row.values)
    return {field.key: serialize(field, row.values[field.name]) for field in given}


def _sections(inventory: Inventory) -> list[tuple[TableSchema, Any]]:
    tables = tables_by_key(inventory.schema)
    return [(tables[key], content) for key, content in to_document(inventory).items() if key != "format"]


def _pairs(table: TableSchema, entries: dict[str, Any], *, as_json: bool) -> list[str]:
    fields = table.fields_by_key
    return [
        f"{_quoted(name) if as_json else name}: {_literal(written, fields[name].kind, as_json)}"
        for name, written in entries.items()
    ]


def _literal(written: Any, kind: str, as_json: bool) -> str:
    if isinstance(written, list):
        return f"[{', '.join(_literal(item, kind, as_json) for item in written)}]"
    if (kind == "boolean" and written in ("true", "false")) or (
        kind not in ("text", "reference") and _NUMBER.fullmatch(written)
    ):
        return str(written)
    if as_json or not _BARE.fullmatch(written):
        return _quoted(written)
    is_text = _RESOLVER.resolve(yaml.ScalarNode, written, (True, False)) == _RESOLVER.DEFAULT_SCALAR_TAG
    return str(written) if is_text or kind == "date" else _quoted(written)


def _quoted(text: str) -> str:
    """A JSON string is a YAML string too, once the few characters that YAML bans are escaped."""
    return _UNSAFE.sub(lambda char: f"\\u{ord(char[0]):04x}", json.dumps(text, ensure_ascii=False))
