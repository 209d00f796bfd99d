"""Every name that an expression may use: the inventory's tables and fields, facts, and definitions."""

from collections.abc import Iterable
from copy import copy
from functools import partial

from lpsaudit.core.i18n import wording
from lpsaudit.core.values.units import Units
from lpsaudit.inventory.schema import Schema, TableSchema
from lpsaudit.inventory.schema.first_release import first_names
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

    def __init__(self, facts: Facts, schema: Schema, units: Units) -> None:
        """`schema` may have what added packs declare, which stays out of sight until `for_added_pack`."""
        self._built_in = self
        self._schema = schema
        self.units = units
        self._own: set[tuple[str, str]] = set()
        self.facts = facts
        self.functions = facts.functions
        self.tables: dict[str, Node] = {}
        self.properties: dict[str, dict[str, Property]] = {}
        for name, table in schema.items():
            built_in = (field for field in table.fields.values() if field.pack is None)
            self.properties[name] = {field.name: Stored.of_field(field) for field in built_in}
            if table.pack is None:
                self.tables[name] = _table_node(table, name)
        for name, derived in facts.tables.items():
            self.properties[name] = {
                field: Stored(field, wording(label), type) for field, (label, type) in derived.fields.items()
            }
            if derived.rows:
                self.tables[name] = Rows(rows(name), name, wording(derived.label), derived.rows)

    def with_units(self, units: Units) -> "Vocabulary":
        vocabulary = copy(self)
        vocabulary.units = units
        return vocabulary

    def for_added_pack(self, pack: str, units: Units) -> "Vocabulary":
        """A copy with the tables and fields that the pack declares. Any other name may be defined anew."""
        vocabulary = self.with_units(units)
        vocabulary.tables = dict(self.tables)
        vocabulary.properties = {table: dict(names) for table, names in self.properties.items()}
        vocabulary._own = set()
        for table in self._schema.values():
            if table.pack == pack:
                vocabulary._add_table(table)
            for field in (each for each in table.fields.values() if each.pack == pack):
                vocabulary.properties[table.name][field.key] = Stored.of_field(field)
                vocabulary._own.add((table.name, field.key))
        return vocabulary

    def table_name(self, word: str) -> str:
        """The name in the schema of the table that this vocabulary calls `word`."""
        return next(iter(self.tables[word].type.tables)) if word in self.tables else word

    def define(self, name: str, definition: Definition, of: Iterable[str]) -> None:
        is_added = self is not self._built_in
        if is_added:
            self._hide_newer(name)
        for table in of:
            if table not in self.properties:
                raise ExpressionError.not_among("expression.unknown_table", table, self.properties)
            is_known = name in self.properties[table] or (table == STATION and name in self.tables)
            if (table, name) in self._own or (is_known and not is_added):
                raise ExpressionError("expression.name_taken", name=name, table=table)
            self.properties[table][name] = definition
            self._own.add((table, name))

    def built_in(self, name: str) -> Definition:
        """A definition of the station in a built-in pack, whatever an added pack calls by its name."""
        definition = self._built_in.properties[STATION].get(name)
        if not isinstance(definition, Definition):
            raise ExpressionError.not_among(
                "expression.unknown_name", name, self._built_in.station_definitions()
            )
        return definition

    def properties_named(self, name: str, of: Iterable[str]) -> dict[str, Property]:
        """The property `name` of each of these tables that has one."""
        return {table: self.properties[table][name] for table in sorted(of) if name in self.properties[table]}

    def property_names(self, of: Iterable[str]) -> list[str]:
        return [name for table in sorted(of) for name in self.properties[table]]

    def station_definitions(self) -> dict[str, Definition]:
        return {name: each for name, each in self.properties[STATION].items() if isinstance(each, Definition)}

    def _add_table(self, table: TableSchema) -> None:
        self.tables[table.key] = _table_node(table, table.key)
        self._own.add((STATION, table.key))
        # A field or a definition of that name would be found before the table.
        self._hide_newer(table.key)
        if isinstance(self.properties[STATION].get(table.key), Definition):
            del self.properties[STATION][table.key]

    def _hide_newer(self, name: str) -> None:
        """Hide every built-in field or definition of this name that may be younger than the pack."""
        for table, properties in self._built_in.properties.items():
            is_built_in = name in properties and self.properties[table].get(name) is properties[name]
            if is_built_in and name not in first_names().get(table, ()):
                del self.properties[table][name]


def _table_node(table: TableSchema, text: str) -> Node:
    if table.single:
        return SingleRow(row(table.name), text, table.name, table.label)
    return Rows(rows(table.name), text, table.label, partial(EvaluationContext.rows, table=table.name))
