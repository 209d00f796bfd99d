"""Turns values into text: `serialize` for files, which read back exactly, and `format_field` for people."""

from fractions import Fraction
from typing import Any

from lpsaudit.core.i18n import listed, pick, t
from lpsaudit.core.values.formatting import format_mesh, format_number, format_section, format_voltage
from lpsaudit.core.values.kinds import ROOF, Compound
from lpsaudit.core.values.serializing import (
    serialize_decimal,
    serialize_mesh,
    serialize_number,
    serialize_section,
    serialize_voltage,
)
from lpsaudit.core.values.units import Unit
from lpsaudit.inventory.schema import Field

Serialized = str | list["Serialized"]

GRADE_MESSAGES = {1: "inventory.grade_1", 2: "inventory.grade_2", 3: "inventory.grade_3"}


def serialize(field: Field, value: Any) -> Serialized:
    """The canonical text of a value, or a list of such, the same in every language."""
    if value is None:
        return field.none_word or ""
    if isinstance(value, Compound):
        return value.text
    return [_serialize_one(field, item) for item in value] if field.many else _serialize_one(field, value)


def format_field(field: Field, value: Any) -> str:
    """A value in the current language, with rows by their names."""
    if value is None or value == ():
        return t("inventory.offsite" if field.none_word == "offsite" else "inventory.none")
    if isinstance(value, Compound):
        return value.text
    if field.many and isinstance(value, tuple):
        return listed(_format_one(field, item) for item in value)
    return _format_one(field, value)


def _serialize_one(field: Field, value: Any) -> Serialized:
    if field.kind == "reference":
        return str(value.id)
    if field.kind == "boolean":
        return str(value).lower()
    if field.kind == "floor" and value == ROOF:
        return "roof"
    return _serialize_measured(field, value, field.unit) if field.unit else str(value)


def _serialize_measured(field: Field, value: Any, unit: Unit) -> Serialized:
    match field.kind:
        case "section":
            return serialize_section(value)
        case "mesh":
            return serialize_mesh(value, unit)
        case "voltage":
            return serialize_voltage(value, unit)
        case "size":
            return f"{'×'.join(map(serialize_decimal, value))} {field.symbol}"
        case "point":
            return [serialize_decimal(figure) for figure in value]
        case "outline":
            return [[serialize_decimal(figure) for figure in corner] for corner in value]
        case "sectors":
            return [[serialize_number(bearing, unit) for bearing in sector] for sector in value]
    return serialize_number(value, unit, signed=field.signed)


def _format_one(field: Field, value: Any) -> str:
    match field.kind:
        case "boolean":
            return t("inventory.yes" if value else "inventory.no")
        case "choice":
            return pick(field.choices[value])
        case "reference":
            return str(value.site_name)
        case "floor" if value == ROOF:
            return t("inventory.roof")
        case "quantity" if field.notation == "grade" and isinstance(value, Fraction):
            return t(GRADE_MESSAGES[int(value)])
        case "text" | "date":
            return str(value)
    return _format_measured(field.kind, value, field.symbol)


def _format_measured(kind: str, value: Any, symbol: str) -> str:
    match kind:
        case "section":
            return format_section(value)
        case "mesh":
            return format_mesh(value, symbol)
        case "voltage":
            return format_voltage(value, symbol)
        case "size":
            return f"{'×'.join(map(format_number, value))} {symbol}"
        case "point":
            return f"({', '.join(map(format_number, value))})"
        case "outline":
            return "; ".join(_format_measured("point", corner, symbol) for corner in value)
        case "sectors":
            return "; ".join("～".join(format_number(end, symbol) for end in sector) for sector in value)
    return format_number(value, symbol)
