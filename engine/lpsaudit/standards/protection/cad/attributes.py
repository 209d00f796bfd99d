"""Reads a thing's attributes as the values of fields, by the conventions of drawings."""

import re
from fractions import Fraction
from typing import Any

from lpsaudit.core.errors import InputError, Problem
from lpsaudit.core.i18n import t
from lpsaudit.core.reading.tree import Scalar
from lpsaudit.core.values.normalizing import NotationError, is_blank, normalize_text
from lpsaudit.core.values.quantities import read_quantity
from lpsaudit.core.values.serializing import serialize_decimal
from lpsaudit.core.values.units import unit
from lpsaudit.inventory.fields import ABSENT, read_field
from lpsaudit.inventory.schema import Field, tables
from lpsaudit.standards.protection.cad.mapping import LENGTH, LENGTH_OR_TOP, LEVEL, RADIUS, DrawingMap
from lpsaudit.standards.protection.cad.recognise import DrawnThing
from lpsaudit.standards.protection.cad.remarks import ImportRemarks

UNTAGGED = ""
"""In place of a field: the id or name of a row that a label gives without a tag."""

HEIGHTS = ("height", "z", "antenna_lower_edge", "base", "top", "steel_top", LEVEL)
_LEVEL_TAG = re.compile("标高|高程|level|elev", re.IGNORECASE)
_LEVEL_MARK = re.compile(r"(?:[▽▼∇]|EL\.?|标高) ?[+±]?|[+±]|(?=-)", re.IGNORECASE)
_SYMBOL = re.compile("^(?:[HLDR] ?= ?|[Φφ∅⌀Øø] ?)", re.IGNORECASE)
_WHOLE_FIGURES = re.compile(r"\d{1,9}(?: ?[×xX*] ?\d{1,9})*")
_SURELY_MILLIMETRES = 200
"""No length that is asked for here reaches this many metres."""
_ABOVE_ANY_GROUND = 9000
"""A height may be an altitude in metres; one beyond this can only be millimetres."""


def read_attributes(
    thing: DrawnThing, drawing_map: DrawingMap, ground: Fraction, remarks: ImportRemarks
) -> tuple[dict[str, Any], list[str]]:
    """Values by field, and the tags that name no field. Heights are from the ground."""
    given: dict[str, Any] = {}
    own: dict[str, Any] = {}
    unread: list[str] = []
    problems = []
    sources: list[tuple[dict[str, Any], str | None, str, str]] = [
        (given, name, name, str(text)) for name, text in thing.meaning.given.items()
    ]
    sources += [(own, tag and drawing_map.field(thing.table, tag), tag, text) for tag, text in thing.texts]
    if thing.levels and all(name not in ("top", LENGTH, LENGTH_OR_TOP) for _, name, _, _ in sources):
        # Of the bare levels beside a rod, the highest is at most its top.
        highest = max(thing.levels, key=lambda text: float(re.sub(r"[^\d.]", "", text)))
        sources.append((own, "top", "LEVEL", highest))
    for values, name, tag, text in sources:
        if name is None:
            unread.append(tag)
            continue
        try:
            value = _value(thing, name, tag, text, ground) if name != UNTAGGED else text
        except NotationError as error:
            hint = t("cad.level_hint") if name in HEIGHTS else ""
            cause = t("cad.bad_attribute", tag=tag, text=text[:60], cause=error) + hint
            if values is given or (tag, text) in thing.item.attributes():
                problems.append(cause)
            else:
                remarks.doubt(
                    "cad.doubt.bad_label", thing.item.source, thing.item, _doubted(name), cause=cause
                )
            continue
        if name == RADIUS and value is not ABSENT:
            name, value = "diameter", 2 * value
        if value is not ABSENT and values.setdefault(name, value) != value:
            if name in ("id", UNTAGGED):
                problems.append(t("cad.said_twice", tag=tag or text))
            else:
                remarks.doubt("cad.doubt.said_twice", thing.item.source, thing.item, _doubted(name), tag=tag)
    if problems:
        raise InputError(*(Problem(message, thing.item.source) for message in problems))
    return given | own, unread


def _doubted(name: str) -> list[str]:
    """The fields that an attribute gives."""
    given = {LENGTH: ["top"], LENGTH_OR_TOP: ["top"], LEVEL: ["start", "end"], RADIUS: ["diameter"]}
    return given.get(name, [name])


def _value(thing: DrawnThing, name: str, tag: str, text: str, ground: Fraction) -> Any:
    field = _field(thing.table, name)
    if name in HEIGHTS and not is_blank(text):
        text = _height(tag, normalize_text(text), ground)
    elif field.symbol == "m":
        text = _SYMBOL.sub("", normalize_text(text))
        if _WHOLE_FIGURES.fullmatch(text) and max(map(int, re.findall(r"\d+", text))) >= _SURELY_MILLIMETRES:
            text += " mm"
    return read_field(field, Scalar(text, thing.item.source))


def _field(table: str, name: str) -> Field:
    # A length and a wire's level are read as a rod's top is.
    if name in (LENGTH, LENGTH_OR_TOP, LEVEL):
        table, name = "rods", "top"
    return tables()[table].fields["diameter" if name == RADIUS else name]


def _height(tag: str, text: str, ground: Fraction) -> str:
    """A level (标高) is in metres whatever the drawing's unit, and counts from the drawing's own zero."""
    mark = _LEVEL_MARK.match(text)
    number = read_quantity(_SYMBOL.sub("", text[mark.end() :] if mark else text), unit("m"), signed=True)
    if not isinstance(number, Fraction):
        raise NotationError("notation.not_definite")
    if mark or _LEVEL_TAG.search(tag):
        return serialize_decimal(number - ground)
    return f"{text} mm" if text.isdecimal() and number > _ABOVE_ANY_GROUND else serialize_decimal(number)
