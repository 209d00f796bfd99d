"""Values back to text: `spell` for files, which reads back exactly, and `show` for people."""

from fractions import Fraction
from typing import Any

from lpsaudit.i18n import listed, pick, t
from lpsaudit.inventory.schema import Field
from lpsaudit.values.display import show_mesh, show_number, show_section, show_voltage
from lpsaudit.values.kinds import ROOF
from lpsaudit.values.spelling import spell_figure, spell_mesh, spell_number, spell_section, spell_voltage
from lpsaudit.values.units import Unit

Spelt = str | list["Spelt"]


def spell(field: Field, value: Any) -> Spelt:
    """The canonical text of a value, or a list of such, the same in every language."""
    if value is None:
        return field.none_word or ""
    return [_spell_one(field, item) for item in value] if field.many else _spell_one(field, value)


def show(field: Field, value: Any) -> str:
    """A value in the current language, with rows by their names."""
    if value is None or value == ():
        return t("inventory.offsite" if field.none_word == "offsite" else "inventory.none")
    if field.many and isinstance(value, tuple):
        return listed(_show_one(field, item) for item in value)
    return _show_one(field, value)


def _spell_one(field: Field, value: Any) -> Spelt:
    if field.kind == "reference":
        return str(value.id)
    if field.kind == "boolean":
        return str(value).lower()
    if field.kind == "floor" and value == ROOF:
        return "roof"
    return _spell_measured(field, value, field.unit) if field.unit else str(value)


def _spell_measured(field: Field, value: Any, unit: Unit) -> Spelt:
    match field.kind:
        case "section":
            return spell_section(value)
        case "mesh":
            return spell_mesh(value, unit)
        case "voltage":
            return spell_voltage(value, unit)
        case "size":
            return f"{'×'.join(map(spell_figure, value))} {field.symbol}"
        case "point":
            return [spell_figure(figure) for figure in value]
        case "outline":
            return [[spell_figure(figure) for figure in corner] for corner in value]
        case "sectors":
            return [[spell_number(bearing, unit) for bearing in sector] for sector in value]
    return spell_number(value, unit, signed=field.signed)


def _show_one(field: Field, value: Any) -> str:
    match field.kind:
        case "boolean":
            return t("inventory.yes" if value else "inventory.no")
        case "choice":
            return pick(field.choices[value])
        case "reference":
            return str(value.name)
        case "floor" if value == ROOF:
            return t("inventory.roof")
        case "quantity" if field.notation == "grade" and isinstance(value, Fraction):
            return t(f"inventory.grade_{value}")
        case "text" | "date":
            return str(value)
    return _show_measured(field.kind, value, field.symbol)


def _show_measured(kind: str, value: Any, symbol: str) -> str:
    match kind:
        case "section":
            return show_section(value)
        case "mesh":
            return show_mesh(value, symbol)
        case "voltage":
            return show_voltage(value, symbol)
        case "size":
            return f"{'×'.join(map(show_number, value))} {symbol}"
        case "point":
            return f"({', '.join(map(show_number, value))})"
        case "outline":
            return "; ".join(_show_measured("point", corner, symbol) for corner in value)
        case "sectors":
            return "; ".join("～".join(show_number(end, symbol) for end in sector) for sector in value)
    return show_number(value, symbol)
