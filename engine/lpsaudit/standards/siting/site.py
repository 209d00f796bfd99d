"""A site's values as the siting packs define them, doubts included, so that charts agree with findings."""

from fractions import Fraction
from hashlib import file_digest
from pathlib import Path
from typing import Any, NamedTuple

from lpsaudit.auditing.result_types import FileEntry
from lpsaudit.core.errors import refusal
from lpsaudit.core.values.units import unit
from lpsaudit.core.writing.console import printable
from lpsaudit.inventory.load import load_inventory
from lpsaudit.inventory.model import Inventory, Row
from lpsaudit.rules.contradictions import context_with_doubts
from lpsaudit.rules.evaluate import applicable_packs
from lpsaudit.rules.language.scope import EvaluationContext
from lpsaudit.rules.model import RuleSet
from lpsaudit.standards.siting.facts.terrain import tile_paths

X_BAND_PACK = "qxt722"
PROFILER_PACK = "qxt675"


class Site(NamedTuple):
    rules: RuleSet
    context: EvaluationContext

    @property
    def inventory(self) -> Inventory:
        return self.context.inventory

    def uses_pack(self, pack: str) -> bool:
        return any(each.id == pack for each in applicable_packs(self.rules, self.context))

    def value(self, name: str, row: Row | None = None) -> Any:
        """A field or a definition of the row, or else of the station."""
        row = row or self.context.station
        return self.rules.vocabulary.properties[row.table][name].read(self.context, row)

    def number(self, name: str, symbol: str, row: Row | None = None) -> Fraction | None:
        """The value in the unit `symbol`, if it is known exactly."""
        row = row or self.context.station
        value, own_unit = self.value(name, row), self.rules.vocabulary.properties[row.table][name].type.unit
        return value * own_unit.factor_to(unit(symbol)) if isinstance(value, Fraction) else None

    def siting_number(self, name: str, symbol: str) -> Fraction | None:
        """A number of the `siting` record."""
        siting = self.inventory.record("siting")
        return self.number(name, symbol, siting) if siting else None

    def parameter(self, name: str, symbol: str) -> Fraction:
        number = self.number(name, symbol)
        assert number is not None  # a parameter is a constant
        return number


def load_x_band_site(file: Path, rules: RuleSet) -> Site:
    """Refuses a station that is not under QX/T 722."""
    site = Site(rules, context_with_doubts(load_inventory(file, rules.schema), rules.rules))
    if not site.uses_pack(X_BAND_PACK):
        raise refusal("siting.error.not_x_band", site.context.station.source_of("type"))
    return site


def as_float(number: Fraction | None) -> float | None:
    return None if number is None else float(number)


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
