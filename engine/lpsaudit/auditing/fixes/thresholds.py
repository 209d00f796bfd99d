"""The value of one field at which a condition just holds."""

import math
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from fractions import Fraction
from typing import Any, Literal, NamedTuple

from lpsaudit.auditing.fixes.plan import Relation, Setting
from lpsaudit.core.values import measures
from lpsaudit.core.values.kinds import Area, Flat, Round, Section, Voltage
from lpsaudit.inventory.model import Row
from lpsaudit.inventory.schema import Field

_STEP = Fraction(1, 100)
_FINEST = Fraction(1, 10_000)
_SIGNIFICANT_DIGITS = 3


@contextmanager
def temporary_value(row: Row, name: str, value: Any) -> Iterator[None]:
    """Put a value in a row until the block ends. Copying the inventory for each probe would be far slower.

    Only for the solver's own copies of an inventory, and to be read through a new `EvaluationContext`.
    """
    before = row.values
    row.values = {**before, name: value}
    try:
        yield
    finally:
        row.values = before


class NumericField(NamedTuple):
    """A field that holds one number. `current` says whether a voltage is AC or DC."""

    row: Row
    field: Field
    current: Literal["ac", "dc"] | None = None

    @staticmethod
    def of(row: Row, name: str, current: Literal["ac", "dc"] | None = None) -> "NumericField | None":
        field = row.schema.fields[name]
        is_numeric = field.kind in ("quantity", "voltage") and not field.many and field.range
        return NumericField(row, field, current) if is_numeric else None

    def value(self, number: Fraction) -> Fraction | Voltage:
        return Voltage(number, self.current) if self.field.kind == "voltage" else number

    def read(self, number: Fraction, reading: Callable[[], Any]) -> Any:
        with temporary_value(self.row, self.field.name, self.value(number)):
            return reading()

    @property
    def step(self) -> Fraction:
        return _STEP if self.field.symbol and self.field.kind == "quantity" else Fraction(1)

    @property
    def ends(self) -> tuple[Fraction, Fraction]:
        assert self.field.range is not None
        low, high = self.field.range
        return math.ceil(low / self.step) * self.step, math.floor(high / self.step) * self.step


def threshold(
    numeric: NumericField, holds: Callable[[], bool], excess: Callable[[], Fraction | None] = lambda: None
) -> Setting | None:
    """The limit beyond which the condition holds; None if the field alone does not decide it.

    `excess` is the difference between the two sides of a comparison. With it, a limit that lies between
    two steps, or that must be exceeded, is found exactly.
    """
    if (bracket := _bracket(numeric, holds)) is None:
        return None
    bad, good = bisect(numeric, holds, *bracket)
    rising = good > bad
    inclusive: Relation = "≥" if rising else "≤"
    root = _root(numeric, excess, bad, good)
    if root is not None and not numeric.read(root, holds):
        return Setting(numeric.value(good), ">" if rising else "<", numeric.value(root))
    if root is None and numeric.step < 1 and numeric.read(rounded := _rounded(good, rising), holds):
        good = rounded
    value = numeric.value(good if root is None else root)
    return Setting(value, inclusive, value)


def bisect(
    numeric: NumericField, holds: Callable[[], bool], bad: Fraction, good: Fraction
) -> tuple[Fraction, Fraction]:
    """Bisect between a number that fails and one that holds, until no whole step lies between them."""
    step = numeric.step
    while min(bad, good) < (middle := round((bad + good) / 2 / step) * step) < max(bad, good):
        bad, good = (bad, middle) if numeric.read(middle, holds) else (middle, good)
    return bad, good


def _bracket(numeric: NumericField, holds: Callable[[], bool]) -> tuple[Fraction, Fraction] | None:
    low, high = numeric.ends
    working = [end for end in (low, high) if numeric.read(end, holds)]
    present = numeric.row.values.get(numeric.field.name)
    if working and isinstance(present, Fraction):
        return present, working[0]
    return (low + high - working[0], working[0]) if len(working) == 1 else None


def _root(
    numeric: NumericField, excess: Callable[[], Fraction | None], bad: Fraction, good: Fraction
) -> Fraction | None:
    """Where the two sides are equal, if that is a number that a person would write."""
    at_bad, at_good = numeric.read(bad, excess), numeric.read(good, excess)
    if at_bad is None or at_good is None or at_bad == at_good:
        return None
    root: Fraction = bad + (good - bad) * at_bad / (at_bad - at_good)
    is_tidy = root % (_FINEST if numeric.field.symbol else 1) == 0
    return root if is_tidy and numeric.read(root, excess) == 0 else None


def _rounded(number: Fraction, up: bool) -> Fraction:
    if not number:
        return number
    step = max(_STEP, Fraction(10) ** (math.floor(math.log10(abs(number))) + 1 - _SIGNIFICANT_DIGITS))
    return (math.ceil if up else math.floor)(number / step) * step


def section_with(present: Section | None, aspect: str, least: Fraction) -> Section | None:
    """The smallest section whose `aspect` is at least `least`, and that is no smaller than `present`."""
    area = measures.area(present) if present else None
    thickness = present.thickness if isinstance(present, Flat) else None
    if aspect == "diameter":
        return Round(least)
    if aspect == "area" and isinstance(thickness, Fraction):
        return Flat(max(thickness, Fraction(math.ceil(least / thickness))), thickness)
    if aspect == "area":
        return Area(least)
    other = Fraction(math.ceil(area / least)) if isinstance(area, Fraction) else None
    if aspect == "thickness":
        width = present.width if isinstance(present, Flat) else other
        return Flat(max(least, width) if isinstance(width, Fraction) else least, least)
    thickness = thickness or other
    return Flat(least, min(least, thickness)) if isinstance(thickness, Fraction) else None
