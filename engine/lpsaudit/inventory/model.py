"""A checked inventory."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path
from typing import Any

from lpsaudit.core.errors import Source
from lpsaudit.inventory.doubt import Doubt, stated_doubt
from lpsaudit.inventory.schema import DOUBTS, Schema, TableSchema
from lpsaudit.inventory.site_names import SiteNames


@dataclass(eq=False, slots=True)
class Row:
    """One thing: a row of a list, or a single record such as `station`. Rows compare by identity.

    A record without an id of its own (`supply`, `management`) has its table's name as its id.
    `values` holds only the fields that were given. A reference holds the `Row` it names.
    """

    table: str
    id: str
    values: dict[str, Any] = field(repr=False)
    source: Source
    sources: Mapping[str, Source] = field(default_factory=dict, repr=False)
    schema: TableSchema = field(kw_only=True, repr=False)
    site_names: SiteNames | None = field(default=None, init=False, repr=False)

    @property
    def name(self) -> str:
        """Its name as written, or else its id."""
        return str(self.values.get("name", self.id))

    @property
    def site_name(self) -> str:
        """What documents call it, in the current language: by name, or by kind and place."""
        return self.site_names.of(self) if self.site_names else self.name

    def source_of(self, name: str) -> Source:
        """Where a field was written; for a field that is absent, where the row is."""
        return self.sources.get(name, self.source)


@dataclass(frozen=True, eq=False)
class Inventory:
    """A station as surveyed or designed. A table that was not surveyed is absent from `tables`.

    `folder` is where files that the inventory names are looked for. It is None for an upload,
    which must never cause a local file to be read.
    """

    tables: Mapping[str, Sequence[Row]]
    by_id: Mapping[str, Row]
    file: str
    sha256: str
    folder: Path | None
    schema: Schema

    def __post_init__(self) -> None:
        names = SiteNames(self.tables)
        for rows in self.tables.values():
            for row in rows:
                row.site_names = row.site_names or names

    @property
    def station(self) -> Row:
        return self.tables["station"][0]

    @cached_property
    def doubts(self) -> Mapping[Row, Doubt]:
        """What each row of the list `doubts` states. A cell that its reader doubted has such a row too."""
        return {row: stated_doubt(row, self.station) for row in self.rows(DOUBTS)}

    def rows(self, table: str) -> Sequence[Row]:
        """The rows that were listed; none for a table that was not surveyed."""
        return self.tables.get(table, ())

    def named_file(self, name: str) -> Path | None:
        """A file that the inventory names, with either kind of slash; None for an upload."""
        return None if self.folder is None else self.folder / name.replace("\\", "/")

    def record(self, table: str) -> Row | None:
        """The one row of a table such as `radome`."""
        return next(iter(self.rows(table)), None)
