"""An inventory back to YAML or JSON. Every value reads back exactly; comments and anchors are not kept."""

import json
import re
from typing import Any

import yaml

from lpsaudit.inventory.formatting import serialize
from lpsaudit.inventory.model import Inventory, Row
from lpsaudit.inventory.schema import FORMAT, tables

# Written bare where any YAML or JSON reader takes them for what they are, and a float holds them exactly.
_NUMBER = re.compile(r"-?(?:0|[1-9][0-9]{0,8})(?:\.[0-9]{0,5}[1-9])?")
_BARE = re.compile(r"(?:-[0-9]|[\w≤≥])[\w≤≥°′″·×～/+.（）、，。：； -]*(?<! )")
_UNSAFE = re.compile("[\x7f-\x9f\u2028\u2029\ufeff\ufffe\uffff]")
_RESOLVER: Any = yaml.resolver.Resolver()


def to_document(inventory: Inventory) -> dict[str, Any]:
    """Dicts, lists and text, with tables and fields in the schema's order."""
    document: dict[str, Any] = {"format": FORMAT}
    for name, rows in inventory.tables.items():
        document[name] = _entries(rows[0]) if tables()[name].single else [_entries(row) for row in rows]
    return document


def dump_yaml(inventory: Inventory) -> bytes:
    """UTF-8 YAML with a line for each thing, and for each field of a record."""
    blocks = [f"format: {FORMAT}\n"]
    for name, content in _sections(inventory):
        if not content:
            blocks.append(f"{name}: {content}\n")
        elif isinstance(content, dict):
            pairs = _pairs(name, content, as_json=False)
            blocks.append(f"{name}:\n" + "".join(f"  {pair}\n" for pair in pairs))
        else:
            rows = (", ".join(_pairs(name, row, as_json=False)) for row in content)
            blocks.append(f"{name}:\n" + "".join(f"  - {{{row}}}\n" for row in rows))
    return "\n".join(blocks).encode()


def dump_json(inventory: Inventory) -> bytes:
    """UTF-8 JSON, laid out as the YAML is."""
    blocks = [f'  "format": {FORMAT}']
    for name, content in _sections(inventory):
        if isinstance(content, dict):
            lines, (opening, closing) = _pairs(name, content, as_json=True), ("{", "}")
        else:
            lines = [f"{{{', '.join(_pairs(name, row, as_json=True))}}}" for row in content]
            opening, closing = "[", "]"
        body = "\n" + ",\n".join(f"    {line}" for line in lines) + "\n  " if lines else ""
        blocks.append(f'  "{name}": {opening}{body}{closing}')
    return ("{\n" + ",\n".join(blocks) + "\n}\n").encode()


def _entries(row: Row) -> dict[str, Any]:
    fields = row.schema.fields
    return {name: serialize(field, row.values[name]) for name, field in fields.items() if name in row.values}


def _sections(inventory: Inventory) -> list[tuple[str, Any]]:
    return [(name, content) for name, content in to_document(inventory).items() if name != "format"]


def _pairs(table: str, entries: dict[str, Any], *, as_json: bool) -> list[str]:
    fields = tables()[table].fields
    return [
        f"{_quoted(name) if as_json else name}: {_literal(spelt, fields[name].kind, as_json)}"
        for name, spelt in entries.items()
    ]


def _literal(spelt: Any, kind: str, as_json: bool) -> str:
    if isinstance(spelt, list):
        return f"[{', '.join(_literal(item, kind, as_json) for item in spelt)}]"
    if kind == "boolean" or (kind not in ("text", "reference") and _NUMBER.fullmatch(spelt)):
        return str(spelt)
    if as_json or not _BARE.fullmatch(spelt):
        return _quoted(spelt)
    is_text = _RESOLVER.resolve(yaml.ScalarNode, spelt, (True, False)) == _RESOLVER.DEFAULT_SCALAR_TAG
    return str(spelt) if is_text or kind == "date" else _quoted(spelt)


def _quoted(text: str) -> str:
    """A JSON string is a YAML string too, once the few characters that YAML bans are escaped."""
    return _UNSAFE.sub(lambda char: f"\\u{ord(char[0]):04x}", json.dumps(text, ensure_ascii=False))
