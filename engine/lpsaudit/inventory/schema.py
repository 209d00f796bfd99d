"""The tables and fields of an inventory, read from schemas/inventory.schema.json.

The schema drives validation, but the jsonschema library only meets it in the tests: whether `≤2.5kV` is a
plausible voltage is said by x- keywords that it cannot judge, and it knows neither lines nor Chinese.
"""

import json
from collections.abc import Mapping
from dataclasses import dataclass, field
from fractions import Fraction
from functools import cache
from pathlib import Path
from typing import Any

from lpsaudit.core.i18n import Wording
from lpsaudit.core.resources import SCHEMAS
from lpsaudit.core.values.normalizing import fold
from lpsaudit.core.values.units import Unit, unit

FORMAT = 1
"""The newest inventory format that this version reads, and the one it writes."""

_Node = dict[str, Any]


@dataclass(frozen=True, eq=False, slots=True)
class Field:
    """One column of a table. docs/notation.md explains the schema keyword behind each attribute."""

    name: str
    label: Wording
    hint: Wording = field(repr=False)
    kind: str
    many: bool
    unit: Unit | None
    range: tuple[Fraction, Fraction] | None
    exact: bool
    ceiling: bool
    notation: str | None
    symbols: tuple[str, ...]
    choices: Mapping[str, Wording] = field(repr=False)
    spellings: Mapping[str, str] = field(repr=False)
    """Every folded word that names a choice, and that choice."""
    sets: Mapping[str, list[str]] = field(repr=False)
    targets: frozenset[str]
    none_word: str | None
    """The word for "there is none", on a field whose value may be None."""
    has_default: bool
    default: Any
    required: bool
    yearly: bool
    stations: frozenset[str]
    """The station types it serves; empty for all."""
    job: str | None
    """How work on site changes it; None for what no work can change."""
    usual: tuple[Any, ...]

    @property
    def symbol(self) -> str:
        return self.unit.symbol if self.unit else ""

    @property
    def signed(self) -> bool:
        """Whether a figure may be negative."""
        return self.range is None or self.range[0] < 0


@dataclass(frozen=True, eq=False, slots=True)
class TableSchema:
    """A list of things, or a `single` record such as `supply`."""

    name: str
    label: Wording
    hint: Wording = field(repr=False)
    single: bool
    fields: Mapping[str, Field] = field(repr=False)
    references: tuple[Field, ...] = field(repr=False)
    required: tuple[Field, ...] = field(repr=False)
    addable: bool
    stations: frozenset[str]


Schema = Mapping[str, TableSchema]
"""Every table by its name, in the order of a site visit."""


@cache
def tables() -> Schema:
    """The schema of the built-in packs together. With added packs, use `RuleSet.schema`."""
    root = SCHEMAS / "inventory.schema.json"
    sections = _document(root)["properties"]
    return {name: _table(name, _resolve(node, root)) for name, node in sections.items() if name != "format"}


def _table(name: str, node: _Node) -> TableSchema:
    row = node.get("items", node)
    # The id leads and the note closes a row, wherever the schema brought them in.
    names = sorted(row["properties"], key=lambda key: (key != "id", key == "note"))
    fields = {key: _field(key, row["properties"][key], key in row["required"]) for key in names}
    return TableSchema(
        name=name,
        label=node["x-label"],
        hint=node["x-hint"],
        single="items" not in node,
        fields=fields,
        references=tuple(each for each in fields.values() if each.kind == "reference"),
        required=tuple(each for each in fields.values() if each.required),
        addable=node.get("x-addable", False),
        stations=frozenset(node.get("x-stations", ())),
    )


def _field(name: str, node: _Node, required: bool) -> Field:
    node = node.get("items", {}) | node
    choices = node.get("x-choices", {})
    limits = node.get("x-range")
    return Field(
        name=name,
        label=node["x-label"],
        hint=node["x-hint"],
        kind=node["x-kind"],
        many=node.get("x-many", False),
        unit=unit(node["x-unit"]) if "x-unit" in node else None,
        range=(Fraction(limits[0]), Fraction(limits[1])) if limits else None,
        exact=node.get("x-exact", False),
        ceiling=node.get("x-ceiling", False),
        notation=node.get("x-notation"),
        symbols=tuple(node.get("x-symbols", ())),
        choices={word: {"zh": entry["zh"], "en": entry["en"]} for word, entry in choices.items()},
        spellings={
            fold(spelling): word
            for word, entry in choices.items()
            for spelling in (word, entry["zh"], entry["en"], *entry.get("also", ()))
        },
        sets=node.get("x-sets", {}),
        targets=frozenset(node.get("x-targets", ())),
        none_word=node.get("x-none"),
        has_default="default" in node,
        default=_default(node.get("default")),
        required=required,
        yearly=node.get("x-yearly", False),
        job=node.get("x-job"),
        usual=tuple(map(_default, node.get("x-usual", ()))),
        stations=frozenset(node.get("x-stations", ())),
    )


def _default(value: object) -> object:
    if isinstance(value, list):
        return tuple(value)
    return Fraction(value) if type(value) is int else value


def _resolve(node: _Node, file: Path) -> _Node:
    """The node with all that it refers to folded in. Its own keywords win; properties add up."""
    base: _Node = {"properties": {}, "required": []}
    if "$ref" in node:
        target, _, name = node["$ref"].partition("#/$defs/")
        base = _definition(file, target, name)
    properties = {key: _resolve(child, file) for key, child in node.get("properties", {}).items()}
    for part in node.get("allOf", ()):
        properties |= _resolve(part, file)["properties"]
    resolved = base | node
    resolved["properties"] = base["properties"] | properties
    resolved["required"] = base["required"] + node.get("required", [])
    if "items" in node:
        resolved["items"] = _resolve(node["items"], file)
    return resolved


@cache
def _definition(referrer: Path, target: str, name: str) -> _Node:
    file = referrer.parent / target if target else referrer
    return _resolve(_document(file)["$defs"][name], file)


@cache
def _document(file: Path) -> Any:
    return json.loads(file.read_bytes(), parse_float=Fraction)
