"""The types that describe an inventory's tables and fields. docs/pack-tables.md explains the attributes."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from fractions import Fraction
from functools import cached_property
from typing import Any

from lpsaudit.core.i18n import Wording
from lpsaudit.core.values.normalizing import fold
from lpsaudit.core.values.units import Unit

FORMAT = 1
"""The newest inventory format that this version reads, and the one it writes."""

DRAWN_CONDUCTORS = "drawn_conductors"
DOUBTS = "doubts"
"""The list in which an inventory marks its own entries as doubtful."""


@dataclass(frozen=True, eq=False, slots=True)
class Field:
    """One column of a table.

    Code and results call it by `name`, and inventory files by `key`. The two differ only where an added pack
    has declared a name that a built-in field has too.
    """

    name: str
    key: str
    pack: str | None
    """The id of the added pack that declared it; None if it is built in."""
    label: Wording
    hint: Wording = field(repr=False)
    kind: str
    many: bool
    unit: Unit | None
    range: tuple[Fraction, Fraction] | None
    exact: bool
    ceiling: bool
    rating: bool
    """Whether labels print it after `≤`, so that rules read `≤2.5 kV` as 2.5 kV."""
    ordinary: tuple[Fraction, Fraction] | None
    """Outside this range, a figure with no unit may have been meant in another one."""
    notation: str | None
    symbols: tuple[str, ...]
    choices: Mapping[str, Wording] = field(repr=False)
    spellings: Mapping[str, str] = field(repr=False)
    """Every folded word that names a choice, and that choice."""
    broad_words: Mapping[str, tuple[Any, ...]] = field(repr=False)
    """Every folded word that may mean several values, and those values."""
    yes_words: frozenset[str] = field(repr=False)
    no_words: frozenset[str] = field(repr=False)
    sets: Mapping[str, list[str]] = field(repr=False)
    targets: frozenset[str]
    none_word: str | None
    """The word for "there is none", on a field whose value may be None."""
    has_default: bool
    default: Any
    required: bool
    yearly: bool
    trend: bool
    """Whether a comparison of two years lists its change."""
    classifies: bool
    """Whether it says what kind of thing the row is."""
    stations: frozenset[str]
    """The station types it serves; empty for all."""
    job: str | None
    """How work on site changes it; None for what no work can change."""
    usual: tuple[Any, ...]
    preselected: Mapping[str, tuple[str, ...]] = field(default_factory=dict)
    """The choices that a new form starts with, by station type."""

    @property
    def symbol(self) -> str:
        return self.unit.symbol if self.unit else ""

    @property
    def signed(self) -> bool:
        """Whether a figure may be negative."""
        return self.range is None or self.range[0] < 0


@dataclass(frozen=True, eq=False)
class TableSchema:
    """A list of things, or a `single` record such as `supply`. `name`, `key` and `pack` are as in a Field."""

    name: str
    key: str
    pack: str | None
    label: Wording
    hint: Wording = field(repr=False)
    single: bool = False
    fields: Mapping[str, Field] = field(default_factory=dict, repr=False)
    addable: bool = False
    """Whether a proposed fix may add a row."""
    paperwork: bool = False
    """Whether it only records facts or tests, so that a change in it is no sign of a repair."""
    unnamed: bool = False
    """Whether findings give its fields without the name of their row."""
    stations: frozenset[str] = frozenset()

    @cached_property
    def fields_by_key(self) -> Mapping[str, Field]:
        return {each.key: each for each in self.fields.values()}

    def field_called(self, word: str) -> Field | None:
        """The field with this key, or with this label in either language."""
        labelled = (each for each in self.fields.values() if fold(word) in map(fold, each.label.values()))
        return self.fields_by_key.get(word) or next(labelled, None)

    @cached_property
    def references(self) -> tuple[Field, ...]:
        return tuple(each for each in self.fields.values() if each.kind == "reference")

    @cached_property
    def required(self) -> tuple[Field, ...]:
        return tuple(each for each in self.fields.values() if each.required)


Schema = Mapping[str, TableSchema]
"""Every table by its name, in the order of a site visit."""


def tables_by_key(schema: Schema) -> Mapping[str, TableSchema]:
    return {table.key: table for table in schema.values()}
