"""Loaded, type-checked rules."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from enum import StrEnum
from pathlib import Path
from typing import Any, NamedTuple

from lpsaudit.core.errors import Source, did_you_mean, refusal
from lpsaudit.core.i18n import Wording
from lpsaudit.inventory.amend import amend
from lpsaudit.inventory.model import Inventory
from lpsaudit.inventory.schema import Schema
from lpsaudit.rules.language.node import Node
from lpsaudit.rules.language.properties import Definition
from lpsaudit.rules.language.scope import EvaluationContext
from lpsaudit.rules.language.vocabulary import Vocabulary
from lpsaudit.rules.templates import Sentences


class Status(StrEnum):
    """Worst first."""

    FAIL = "fail"
    WARN = "warn"
    UNKNOWN = "unknown"
    PASS = "pass"
    NOT_APPLICABLE = "not_applicable"


class Clause(NamedTuple):
    """An entry of a pack's clause register."""

    number: str
    state: str
    summary: Wording
    realised_by: Sequence[str]
    limits: Wording | None
    source: Source


class ClauseReading(NamedTuple):
    """How a pack settles what some clauses leave open."""

    clauses: Sequence[str]
    text: Wording


@dataclass(frozen=True, eq=False)
class Pack:
    """One folder of rule files. A pack that only overrides parameters has no `standard`."""

    id: str
    standard: str
    title: Wording | None
    version: str | None
    chapters: Mapping[str, Wording]
    """What a report calls each chapter or annex, by its number."""
    folder: Path
    built_in: bool
    sha256: str
    applies: Node
    asks_for_readings: bool
    """Whether naming the pack in `station.standards` only makes it ask for readings that are missing."""
    example_base: str | None
    parameters: Sequence[str]
    clauses: Sequence[Clause]
    readings: Sequence[ClauseReading]
    vocabulary: Vocabulary
    schema: Schema
    """The tables that its rules and examples may use."""


class DoubtTarget(NamedTuple):
    """What a contradiction casts doubt on: a field of some rows, or with no `field`, the rows themselves.

    `other` is the one value that the field may have in place of the written one.
    """

    rows: Node
    field: str | None
    other: Node | None


@dataclass(frozen=True, eq=False)
class Rule:
    """docs/rule-packs.md explains each part. `written` is the rule as its file has it.

    A contradiction's `require` is the opposite of its `doubt_if`.
    """

    id: str
    pack: Pack
    clauses: Sequence[str]
    clause_by: Node | None
    clause_from: Node | None
    level: str
    attested: bool
    title: Wording
    sentences: Sentences
    fix: Wording
    fix_values: Mapping[str, Node]
    undecided: Wording | None
    when: Node
    subjects: Node
    where: Node
    deferred: Node
    require: Node
    about: Node | None
    empty: str
    doubts: Sequence[DoubtTarget]
    written: Mapping[str, Any]
    source: Source

    @property
    def is_contradiction(self) -> bool:
        return "doubt_if" in self.written

    @property
    def breach(self) -> Status:
        return Status.FAIL if self.level == "shall" else Status.WARN


class Override(NamedTuple):
    parameter: Definition
    default: Node
    pack: str


@dataclass(frozen=True, eq=False)
class RuleSet:
    """`reported` are the station's definitions that every result states.

    `vocabulary` is that of the built-in packs. Load inventories with `schema`, which has all tables.
    """

    packs: Sequence[Pack]
    rules: Sequence[Rule]
    parameters: Mapping[str, Definition]
    overrides: Sequence[Override]
    reported: Sequence[tuple[Pack, Definition]]
    vocabulary: Vocabulary
    schema: Schema

    def station_value(self, name: str, context: EvaluationContext) -> Any:
        """The value of a built-in definition or parameter."""
        return self.vocabulary.built_in(name).read(context, context.station)

    def without_asking_for_readings(self, inventory: Inventory) -> Inventory:
        """A copy to try proposals on. It has the same breaches, but a new part needs no reading."""
        asking = {pack.id for pack in self.packs if pack.asks_for_readings}
        standards = [each for each in inventory.station.values.get("standards", ()) if each not in asking]
        return amend(inventory, set={"station.standards": standards})

    def rule(self, id: str) -> Rule:
        by_id = {rule.id: rule for rule in self.rules}
        if id not in by_id:
            raise refusal("rules.no_rule", id=id, hint=did_you_mean(id, by_id))
        return by_id[id]
