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
def tried(row: Row, name: str, value: Any) -> Iterator[None]:
    """Put a value in a row for a moment. A checked copy for each of dozens of probes would be far slower.

    Only for the solver's own copies of an inventory, and to be read through a new `Survey`.
    """
    before = row.values
    row.values = {**before, name: value}
    try:
        yield
    finally:
        row.values = before


class NumericField(NamedTuple):
    """A field that holds one figure. `current` is what a voltage is given as."""

    row: Row
    field: Field
    current: Literal["ac", "dc"] | None = None

    @staticmethod
    def of(row: Row, name: str, current: Literal["ac", "dc"] | None = None) -> "NumericField | None":
        field = row.schema.fields[name]
        is_figure = field.kind in ("quantity", "voltage") and not field.many and field.range
        return NumericField(row, field, current) if is_figure else None

    def value(self, figure: Fraction) -> Fraction | Voltage:
        return Voltage(figure, self.current) if self.field.kind == "voltage" else figure

    def read(self, figure: Fraction, reading: Callable[[], Any]) -> Any:
        with tried(self.row, self.field.name, self.value(figure)):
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
    dial: NumericField, holds: Callable[[], bool], excess: Callable[[], Fraction | None] = lambda: None
) -> Setting | None:
    """The figure from which on the condition holds; None if the field alone does not decide it.

    `excess` is the difference between the two sides of a comparison. With it, a limit that lies between
    two steps, or that must be exceeded, is found exactly.
    """
    if (bracket := _bracket(dial, holds)) is None:
        return None
    bad, good = edge(dial, holds, *bracket)
    rising = good > bad
    inclusive: Relation = "≥" if rising else "≤"
    root = _root(dial, excess, bad, good)
    if root is not None and not dial.read(root, holds):
        return Setting(dial.value(good), ">" if rising else "<", dial.value(root))
    if root is None and dial.step < 1 and dial.read(rounded := _rounded(good, rising), holds):
        good = rounded
    value = dial.value(good if root is None else root)
    return Setting(value, inclusive, value)


def edge(
    dial: NumericField, holds: Callable[[], bool], bad: Fraction, good: Fraction
) -> tuple[Fraction, Fraction]:
    """Close in from a figure that fails and one that holds until no whole step lies between them."""
    step = dial.step
    while min(bad, good) < (middle := round((bad + good) / 2 / step) * step) < max(bad, good):
        bad, good = (bad, middle) if dial.read(middle, holds) else (middle, good)
    return bad, good


def _bracket(dial: NumericField, holds: Callable[[], bool]) -> tuple[Fraction, Fraction] | None:
    low, high = dial.ends
    working = [end for end in (low, high) if dial.read(end, holds)]
    present = dial.row.values.get(dial.field.name)
    if working and isinstance(present, Fraction):
        return present, working[0]
    return (low + high - working[0], working[0]) if len(working) == 1 else None


def _root(
    dial: NumericField, excess: Callable[[], Fraction | None], bad: Fraction, good: Fraction
) -> Fraction | None:
    """Where the two sides are equal, if that is a figure that a person would write."""
    at_bad, at_good = dial.read(bad, excess), dial.read(good, excess)
    if at_bad is None or at_good is None or at_bad == at_good:
        return None
    root: Fraction = bad + (good - bad) * at_bad / (at_bad - at_good)
    is_tidy = root % (_FINEST if dial.field.symbol else 1) == 0
    return root if is_tidy and dial.read(root, excess) == 0 else None


def _rounded(figure: Fraction, up: bool) -> Fraction:
    if not figure:
        return figure
    step = max(_STEP, Fraction(10) ** (math.floor(math.log10(abs(figure))) + 1 - _SIGNIFICANT_DIGITS))
    return (math.ceil if up else math.floor)(figure / step) * step


def section_with(present: Section | None, aspect: str, least: Fraction) -> Section | None:
    """The least section whose `aspect` reaches a figure, and that gives up nothing of the present one."""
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
