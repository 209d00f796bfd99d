"""Every name that an expression may use: the inventory's tables and fields, facts, and definitions."""

from collections.abc import Iterable
from functools import partial

from lpsaudit.i18n import wording
from lpsaudit.inventory.schema import tables
from lpsaudit.rules.language.functions import Facts
from lpsaudit.rules.language.node import Node
from lpsaudit.rules.language.properties import Definition, Property, Stored
from lpsaudit.rules.language.reads import Record, Rows
from lpsaudit.rules.language.scope import Survey
from lpsaudit.rules.language.syntax import ExpressionError
from lpsaudit.rules.language.types import row, rows

STATION = "station"
"""Definitions of this table can be named from anywhere."""


class Vocabulary:
    def __init__(self, facts: Facts) -> None:
        self.functions = facts.functions
        self.tables: dict[str, Node] = {}
        self.properties: dict[str, dict[str, Property]] = {}
        for name, table in tables().items():
            self.properties[name] = {field.name: Stored.of_field(field) for field in table.fields.values()}
            self.tables[name] = (
                Record(row(name), name, name)
                if table.single
                else Rows(rows(name), name, table.label, partial(Survey.rows, table=name))
            )
        for name, derived in facts.tables.items():
            self.properties[name] = {
                field: Stored(field, wording(f"{derived.label}.{field}"), type)
                for field, type in derived.fields.items()
            }
            if derived.rows:
                self.tables[name] = Rows(rows(name), name, wording(derived.label), derived.rows)

    def define(self, definition: Definition, of: Iterable[str]) -> None:
        for table in of:
            if table not in self.properties:
                raise ExpressionError.not_among("unknown_table", table, self.properties)
            if definition.name in self.properties[table] or (
                table == STATION and definition.name in self.tables
            ):
                raise ExpressionError("name_taken", name=definition.name, table=table)
            self.properties[table][definition.name] = definition

    def properties_named(self, name: str, of: Iterable[str]) -> dict[str, Property]:
        """The property `name` of each of these tables that has one."""
        return {table: self.properties[table][name] for table in sorted(of) if name in self.properties[table]}

    def property_names(self, of: Iterable[str]) -> list[str]:
        return [name for table in sorted(of) for name in self.properties[table]]

    def station_definitions(self) -> dict[str, Definition]:
        return {name: each for name, each in self.properties[STATION].items() if isinstance(each, Definition)}
