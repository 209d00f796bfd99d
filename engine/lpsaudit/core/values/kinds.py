"""The kinds of value an inventory holds beyond text, yes/no and dates. All numbers are exact."""

from dataclasses import dataclass
from fractions import Fraction
from typing import Any, Literal


@dataclass(frozen=True, slots=True)
class Bound:
    """A number known only as a range, such as `≤2.5 kV`. An end that is None is unlimited."""

    low: Fraction | None
    high: Fraction | None
    low_open: bool = False
    high_open: bool = False

    @property
    def is_at_most(self) -> bool:
        """Whether it was written with `≤`."""
        return self.high is not None and not self.high_open and not self.low


Number = Fraction | Bound


@dataclass(frozen=True, slots=True)
class Flat:
    """A flat conductor, in mm. The larger number is the width."""

    width: Number
    thickness: Number


@dataclass(frozen=True, slots=True)
class Round:
    """A round conductor, in mm."""

    diameter: Number


@dataclass(frozen=True, slots=True)
class Area:
    """A conductor known only by its cross-section, in mm²."""

    area: Number


Section = Flat | Round | Area


@dataclass(frozen=True, slots=True)
class Mesh:
    """The opening of a mesh, in its field's unit. The larger number is `long`."""

    long: Number
    short: Number


@dataclass(frozen=True, slots=True)
class Voltage:
    """A voltage in its field's unit. `current` is None where neither the text nor the field says."""

    magnitude: Number
    current: Literal["ac", "dc"] | None


@dataclass(frozen=True, slots=True)
class Compound:
    """What a cell holds when that is not one plain value. It is written back as the `text` that was typed."""

    text: str
    values: tuple[Any, ...]

    @property
    def plain_values(self) -> list[Any]:
        """The values, with those of any compound among them. None stands for one that may be anything."""
        nested = (each.plain_values if isinstance(each, Compound) else [each] for each in self.values)
        return [value for values in nested for value in values] or [None]


@dataclass(frozen=True, slots=True)
class Several(Compound):
    """Values that are all true, such as three readings. For each rule the worst of them decides."""


@dataclass(frozen=True, slots=True)
class OneOf(Compound):
    """The values that a text may mean; with none, it may mean anything. It decides only if they all agree.

    `question` names the message, of the family `questions.ask`, that would settle it.
    """

    question: str = ""


OPEN_CIRCUIT = Bound(Fraction(10**15), None, low_open=True)
"""A meter's OL or ∞: more ohms than any number that can be typed."""

ROOF = Fraction(1000)
"""The floor `roof`: above every numbered floor."""
