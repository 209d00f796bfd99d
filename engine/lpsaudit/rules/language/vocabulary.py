"""Every name that an expression may use: the inventory's tables and fields, facts, and definitions."""

import json
from collections.abc import Iterable
from copy import copy
from functools import cache, partial

from lpsaudit.core.i18n import wording
from lpsaudit.core.resources import SCHEMAS
from lpsaudit.inventory.schema import tables
from lpsaudit.rules.language.functions import Facts
from lpsaudit.rules.language.node import Node
from lpsaudit.rules.language.properties import Definition, Property, Stored
from lpsaudit.rules.language.reads import Rows, SingleRow
from lpsaudit.rules.language.scope import EvaluationContext
from lpsaudit.rules.language.syntax import ExpressionError
from lpsaudit.rules.language.types import row, rows

STATION = "station"
"""Definitions of this table can be named from anywhere."""


class Vocabulary:
    """The built-in packs share one. Each added pack has its own, in which its own names win."""

    def __init__(self, facts: Facts) -> None:
        self._built_in = self
        self._own: set[tuple[str, str]] = set()
        self.facts = facts
        self.functions = facts.functions
        self.tables: dict[str, Node] = {}
        self.properties: dict[str, dict[str, Property]] = {}
        for name, table in tables().items():
            self.properties[name] = {field.name: Stored.of_field(field) for field in table.fields.values()}
            self.tables[name] = (
                SingleRow(row(name), name, name)
                if table.single
                else Rows(rows(name), name, table.label, partial(EvaluationContext.rows, table=name))
            )
        for name, derived in facts.tables.items():
            self.properties[name] = {
                field: Stored(field, wording(f"{derived.label}.{field}"), type)
                for field, type in derived.fields.items()
            }
            if derived.rows:
                self.tables[name] = Rows(rows(name), name, wording(derived.label), derived.rows)

    def for_added_pack(self) -> "Vocabulary":
        """A copy in which every name of this one may be defined anew."""
        vocabulary = copy(self)
        vocabulary.properties = {table: dict(names) for table, names in self.properties.items()}
        vocabulary._own = set()
        return vocabulary

    def define(self, name: str, definition: Definition, of: Iterable[str]) -> None:
        is_added = self is not self._built_in
        if is_added:
            self._hide_newer(name)
        for table in of:
            if table not in self.properties:
                raise ExpressionError.not_among("unknown_table", table, self.properties)
            is_known = name in self.properties[table] or (table == STATION and name in self.tables)
            if (table, name) in self._own or (is_known and not is_added):
                raise ExpressionError("name_taken", name=name, table=table)
            self.properties[table][name] = definition
            self._own.add((table, name))

    def built_in(self, name: str) -> Definition:
        """A definition of the station in a built-in pack, whatever an added pack calls by its name."""
        definition = self._built_in.properties[STATION].get(name)
        if not isinstance(definition, Definition):
            raise ExpressionError.not_among("unknown_name", name, self._built_in.station_definitions())
        return definition

    def properties_named(self, name: str, of: Iterable[str]) -> dict[str, Property]:
        """The property `name` of each of these tables that has one."""
        return {table: self.properties[table][name] for table in sorted(of) if name in self.properties[table]}

    def property_names(self, of: Iterable[str]) -> list[str]:
        return [name for table in sorted(of) for name in self.properties[table]]

    def station_definitions(self) -> dict[str, Definition]:
        return {name: each for name, each in self.properties[STATION].items() if isinstance(each, Definition)}

    def _hide_newer(self, name: str) -> None:
        """A stored pack cannot have meant a field or definition that came after it, in any table."""
        for table, properties in self._built_in.properties.items():
            is_built_in = name in properties and self.properties[table].get(name) is properties[name]
            if is_built_in and name not in _first_names().get(table, ()):
                del self.properties[table][name]


@cache
def _first_names() -> dict[str, list[str]]:
    """The fields and definitions of each table in the first release."""
    names: dict[str, list[str]] = json.loads((SCHEMAS / "format-1-names.json").read_bytes())
    return names
