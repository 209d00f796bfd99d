"""The tables and fields of an inventory: those in schemas/inventory, and those that packs declare."""

from functools import cache

from lpsaudit.core.reading.yaml_tree import read_yaml
from lpsaudit.core.resources import SCHEMAS, built_in_pack_folders
from lpsaudit.inventory.schema.builder import Declarations, Declared, declare
from lpsaudit.inventory.schema.model import (
    DOUBTS,
    DRAWN_CONDUCTORS,
    FORMAT,
    Field,
    Schema,
    TableSchema,
    tables_by_key,
)

__all__ = [
    "DOUBTS",
    "DRAWN_CONDUCTORS",
    "FORMAT",
    "Field",
    "Schema",
    "TableSchema",
    "built_in_declared",
    "tables",
    "tables_by_key",
]

# A built-in pack declares only in these files, so that an inventory can be read without reading any rule.
_DECLARING_FILES = ("pack.yaml", "inventory.yaml")


def tables() -> Schema:
    """The schema of the built-in packs together. With added packs, use `RuleSet.schema`."""
    return built_in_declared().schema


@cache
def built_in_declared() -> Declared:
    """The common tables, then what each built-in pack declares."""
    sources = [sorted((SCHEMAS / "inventory" / "tables").glob("*.yaml"))]
    sources += ([folder / name for name in _DECLARING_FILES] for folder in built_in_pack_folders())
    declared = Declared({}, {})
    for files in sources:
        documents = [read_yaml(file) for file in files if file.exists()]
        declared = declare(declared, Declarations(documents, built_in=True))
    return declared
