"""The static type of an expression."""

import dataclasses
from collections.abc import Mapping
from dataclasses import dataclass, replace

from lpsaudit.core.i18n import Wording, listed, t
from lpsaudit.core.values.units import Unit, unit
from lpsaudit.inventory.schema import Field


@dataclass(frozen=True, eq=False)
class Type:
    """`kind` is a field's kind, with `number` for quantities and floors and `row` for references.

    `shown_as` is the field whose format values are shown in.
    """

    kind: str
    unit: Unit = dataclasses.field(default_factory=lambda: unit(""))
    choices: Mapping[str, Wording] = dataclasses.field(default_factory=dict)
    tables: frozenset[str] = frozenset()
    many: bool = False
    shown_as: Field | None = None

    @staticmethod
    def of_field(field: Field) -> "Type":
        kind = {"quantity": "number", "floor": "number", "reference": "row"}.get(field.kind, field.kind)
        return Type(kind, field.unit or unit(""), field.choices, field.targets, field.many, field)

    def is_one(self, *kinds: str) -> bool:
        return not self.many and self.kind in kinds

    def one(self) -> "Type":
        return replace(self, many=False) if self.many else self

    def several(self) -> "Type":
        return self if self.many else replace(self, many=True)

    def is_like(self, other: "Type") -> bool:
        """Whether single values of the two types can be compared."""
        return self.kind == other.kind and self.unit.dimension == other.unit.dimension

    def joined(self, other: "Type") -> "Type":
        """The type of a value that has this type or the other, which is like it."""
        if other is self:
            return self
        choices = {**other.choices, **self.choices}
        return replace(self, choices=choices, tables=self.tables | other.tables, many=self.many or other.many)

    def __str__(self) -> str:
        name = t(f"expression.kind.{self.kind if self.kind in _NAMED_KINDS else 'geometry'}")
        detail = listed(sorted(self.tables)) or self.unit.symbol
        name = f"{name} ({detail})" if detail else name
        return t("expression.kind.list", kind=name) if self.many else name


_NAMED_KINDS = ("boolean", "number", "text", "date", "choice", "row", "section", "mesh", "voltage")

BOOLEAN = Type("boolean")
DATE = Type("date")
TEXT = Type("text")


def number(symbol: str = "") -> Type:
    return Type("number", unit(symbol))


def row(*tables: str) -> Type:
    """A row of one of `tables`; as a function's parameter, with none named, of any table."""
    return Type("row", tables=frozenset(tables))


def rows(*tables: str) -> Type:
    return row(*tables).several()
