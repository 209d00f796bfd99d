"""What a stored value means to a rule, where that is not just what it reads as."""

from dataclasses import dataclass
from typing import Any

from lpsaudit.core.values.conductors import STRAND_COUNTS, as_strands
from lpsaudit.core.values.formatting import format_section
from lpsaudit.core.values.kinds import Bound, Flat, OneOf
from lpsaudit.inventory.materials import GENERAL, WIRES, Kinds, kinds_of, partner
from lpsaudit.inventory.model import Row
from lpsaudit.inventory.schema import Field


@dataclass(frozen=True, slots=True)
class GeneralWord:
    """A choice such as `copper`, which may be any of its `kinds`."""

    word: str
    kinds: Kinds


def meaning(row: Row, name: str) -> Any:
    """The value of a field that was given, read together with the rest of its row."""
    value = row.values[name]
    is_general = isinstance(value, str) and value in GENERAL
    if not (is_general or isinstance(value, Flat | Bound)) or not (field := row.schema.fields.get(name)):
        return value
    if isinstance(value, Bound):
        return value.high if field.rating and value.is_at_most else value
    if isinstance(value, Flat):
        return _bar_or_strands(value, _beside(row, field))
    if field.notation != "material":
        return value
    size = _beside(row, field)
    return GeneralWord(
        value, kinds_of(value, _bar_or_strands(size, value) if isinstance(size, Flat) else size)
    )


def _beside(row: Row, field: Field) -> object:
    other = partner(row.schema, field)
    return row.values.get(other.name) if other else None


def _bar_or_strands(bar: Flat, material: object) -> Flat | OneOf:
    """`19×0.52` is strands on a wire, and may be on whatever is not known to be flat."""
    strands = as_strands(bar)
    if strands and material and kinds_of(material) <= WIRES:
        return OneOf(format_section(bar), (strands,), "nominal_area")
    if strands and bar.width in STRAND_COUNTS and material not in ("copper_strip", "copper_foil"):
        return OneOf(format_section(bar), (strands, bar), "strands_or_bar")
    return bar
