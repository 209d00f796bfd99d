"""A unit in a header that is not the field's own. It holds for the numbers typed without one."""

import re
from dataclasses import replace
from functools import lru_cache

from lpsaudit.core.reading.tree import Scalar
from lpsaudit.core.values.decimals import find_unit
from lpsaudit.core.values.normalizing import NotationError, normalize_text
from lpsaudit.core.values.units import Unit, unit
from lpsaudit.core.values.words import read_count
from lpsaudit.inventory.fields import ABSENT, read_field
from lpsaudit.inventory.formatting import serialize
from lpsaudit.inventory.schema import Field

_GEOMETRY = ("point", "size", "outline")
_BARE_END = re.compile(r"(?<=[0-9.])(?= ?(?:[,;、)\]]|$))")


class NotAUnitError(ValueError):
    """What follows a field's name is no unit that the field can be given in."""


def changed_unit(field: Field, typed: str) -> Unit | None:
    """The unit that a header names, or None if it changes nothing."""
    if not typed or (field.unit and not field.symbol and _is_counter(typed)):
        return None
    declared = field.unit.declared if field.unit else ()
    found = find_unit(typed, declared) or find_unit(typed.removeprefix("/"), declared)
    if field.unit is None or found is None:
        raise NotAUnitError
    if found == field.unit:
        return found if field.kind == "quantity" and field.notation == "marked" else None
    # The grammar of sections and angles has its units built in.
    if field.kind == "section" and found == unit("mm"):
        return found
    if field.kind == "section" or field.symbol == "°" or found.dimension != field.unit.dimension:
        raise NotAUnitError
    return found


def with_unit(field: Field, given: Unit, text: Scalar) -> Scalar:
    """The text with its unit spelt out. Raises NotationError."""
    if field.kind in (*_GEOMETRY, "section"):
        lines = (_BARE_END.sub(f" {given.symbol}", normalize_text(line)) for line in text.splitlines())
        return Scalar("\n".join(lines), text.source)
    # Only the grammar knows where the bare numbers of `Up≤2500` or `25(8/20μs)` are.
    restated = _in_unit(field, given)
    value = read_field(restated, text)
    if value is ABSENT or value is None or value == ():
        return text
    serialized = serialize(restated, value)
    return Scalar(serialized if isinstance(serialized, str) else "; ".join(map(str, serialized)), text.source)


@lru_cache(maxsize=256)
def _in_unit(field: Field, given: Unit) -> Field:
    assert field.unit
    factor = field.unit.factor_to(given)
    limits = field.range and (field.range[0] * factor, field.range[1] * factor)
    given = replace(given, declared=field.unit.declared)
    # The header has supplied the unit that a `marked` field insists on.
    return replace(
        field, unit=given, range=limits, notation=None if field.notation == "marked" else field.notation
    )


def _is_counter(typed: str) -> bool:
    """Whether it is a Chinese counting word, such as the 根 in 引下线根数(根)."""
    try:
        return read_count("1" + typed.removeprefix("/")) == 1
    except NotationError:
        return False
