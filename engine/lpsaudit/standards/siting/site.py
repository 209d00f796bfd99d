"""A site as the siting packs see it. Charts ask the packs' own definitions, so they agree with findings."""

from fractions import Fraction
from hashlib import file_digest
from typing import Any, NamedTuple

from lpsaudit.auditing.result_types import FileEntry
from lpsaudit.core.values.units import unit
from lpsaudit.core.writing.console import printable
from lpsaudit.inventory.model import Inventory, Row
from lpsaudit.rules.evaluate import applicable_packs
from lpsaudit.rules.language.scope import EvaluationContext
from lpsaudit.rules.model import RuleSet
from lpsaudit.standards.siting.facts.terrain import tile_paths

X_BAND = "qxt722"
PROFILER = "qxt675"


class Site(NamedTuple):
    rules: RuleSet
    context: EvaluationContext

    @property
    def inventory(self) -> Inventory:
        return self.context.inventory

    def follows(self, pack: str) -> bool:
        return any(each.id == pack for each in applicable_packs(self.rules, self.context))

    def value(self, name: str, row: Row | None = None) -> Any:
        """A field or a definition of the row, or else of the station."""
        row = row or self.inventory.station
        return self.rules.vocabulary.properties[row.table][name].read(self.context, row)

    def figure(self, name: str, symbol: str, row: Row | None = None) -> Fraction | None:
        """The value in a unit, if it is known exactly."""
        row = row or self.inventory.station
        value, own = self.value(name, row), self.rules.vocabulary.properties[row.table][name].type.unit
        return value * own.factor_to(unit(symbol)) if isinstance(value, Fraction) else None

    def setting(self, name: str, symbol: str) -> Fraction | None:
        """A figure of the `siting` record."""
        siting = self.inventory.record("siting")
        return self.figure(name, symbol, siting) if siting else None

    def parameter(self, name: str, symbol: str) -> Fraction:
        figure = self.figure(name, symbol)
        assert figure is not None  # a parameter is a constant
        return figure


def tile_entries(inventory: Inventory) -> list[FileEntry]:
    """The tiles that a result may rest on. One that cannot be read was not used, or the audit is refused."""
    entries: list[FileEntry] = []
    for path in dict.fromkeys(tile_paths(inventory)):
        try:
            if path.is_file():
                with path.open("rb") as file:
                    digest = file_digest(file, "sha256").hexdigest()
                entries.append({"file": printable(path.name), "sha256": digest})
        except OSError:
            continue
    return entries
