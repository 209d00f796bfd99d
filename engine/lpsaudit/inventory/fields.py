"""Reads what was typed in one field as the kind of value that the schema gives it."""

import re
from collections.abc import Callable, Iterator, Sequence
from fractions import Fraction
from functools import lru_cache
from typing import Any

from lpsaudit.core.errors import did_you_mean
from lpsaudit.core.i18n import current_language, listed, pick
from lpsaudit.core.reading.limits import MAX_VALUE_LENGTH
from lpsaudit.core.reading.tree import Scalar, Seq, TreeNode
from lpsaudit.core.values import quantities, sizes, words
from lpsaudit.core.values.formatting import format_number
from lpsaudit.core.values.kinds import OPEN_CIRCUIT, ROOF, Area, Bound, Flat, Mesh, Number, Round, Voltage
from lpsaudit.core.values.normalizing import (
    NotationError,
    fold,
    is_blank,
    is_empty,
    normalize_text,
    normalize_value,
)
from lpsaudit.core.values.units import Unit
from lpsaudit.inventory.geometry import read_outline, read_point, read_sectors, read_size
from lpsaudit.inventory.schema import Field

ABSENT: Any = object()
"""What a blank field reads as: not surveyed. None is a value, and means that there is none."""

OFFSITE_WORDS = frozenset({"offsite", "站外", "外部"})

_GEOMETRY: dict[str, Callable[[TreeNode], object]] = {
    "point": read_point,
    "size": read_size,
    "outline": read_outline,
    "sectors": read_sectors,
}
_BETWEEN_ITEMS = re.compile("[,，、;；\n]")
_BETWEEN_CHOICES = re.compile("[,、;/+&和及 ]+")
_BRACKETS = re.compile(r"[()\[\]]")
_REDUNDANT_ENDING = re.compile("(?:连接|敷设|接地系统|系统|[内制型类])$")
_FLOOR_SPAN = re.compile("(.+?) ?[~至到-] ?(.+)")
_WAVEFORMS = {"10/350": "10/350", "8/20": "8/20", "any_waveform": None}
_LONGEST_SIDE_MM = 2000


def read_field(field: Field, node: TreeNode) -> Any:
    """The value, ABSENT or None; a reference is still the id that it names. Raises NotationError."""
    if isinstance(node, Scalar):
        return _read_text(field, node)
    if field.kind in _GEOMETRY:
        return _read_geometry(field, node)
    if not isinstance(node, Seq) or not (field.many or field.notation == "list"):
        raise NotationError("notation.not_a_list" if field.many else "notation.not_single")
    items = [item for item in node if isinstance(item, Scalar)]
    if len(items) != len(node):
        raise NotationError("notation.not_a_list")
    if field.many:
        return _read_many(field, items)
    measures = [measure for item in items if (measure := _read_text(field, item)) not in (None, ABSENT)]
    return "; ".join(measures) or None


# A column repeats a few texts over thousands of rows, and every value is immutable.
@lru_cache(maxsize=4096)
def _read_text(field: Field, text: Scalar) -> Any:
    if len(text) > MAX_VALUE_LENGTH:
        raise NotationError("notation.too_long", limit=MAX_VALUE_LENGTH)
    # In a name or a note, words such as 未测 are kept as text.
    free_text = field.kind == "text" and not field.many and not field.none_word
    if is_empty(text) if free_text else is_blank(text):
        return ABSENT
    if field.kind in _GEOMETRY:
        return _read_geometry(field, text)
    if field.many:
        return _read_many(field, [item for item in _BETWEEN_ITEMS.split(text) if item.strip()])
    return None if _is_none(field, text) else _read_one(field, text.strip())


def _is_none(field: Field, text: str) -> bool:
    if field.none_word == "offsite":
        return fold(text) in OFFSITE_WORDS
    if field.kind == "reference":  # an id may be any word, even "none": only the draft can tell
        return False
    return bool(field.none_word) and (words.denies if field.kind == "text" else words.says_none)(text)


def _read_many(field: Field, items: Sequence[str]) -> tuple[Any, ...]:
    # An id may be any word, even "no": only the draft, which knows the ids, can tell.
    if len(items) == 1 and field.kind != "reference" and words.says_none(items[0]):
        return ()
    values: dict[object, None] = {}
    for item in items:
        if is_blank(item):
            raise NotationError("notation.blank_item")
        for value in _expand(field, item.strip()):
            if value in values:
                raise NotationError("notation.repeated_item", item=item.strip()[:80])
            values[value] = None
    return tuple(values)


def _expand(field: Field, item: str) -> list[Any]:
    """The values of one item of a list, which may stand for several: `3+1`, `C2/D1`, floors `1～5`."""
    if field.notation == "code":
        return words.read_codes(item)
    if fold(item) in field.sets:
        return list(field.sets[fold(item)])
    if field.kind == "choice" and _find_choice(field, item) is None:
        return [_read_choice(field, word) for word in _BETWEEN_CHOICES.split(normalize_value(item))]
    if field.kind == "floor" and (span := _FLOOR_SPAN.fullmatch(normalize_value(item))):
        low, high = (_read_one(field, end) for end in span.groups())
        if not low < high < ROOF:
            raise NotationError("notation.not_a_floor")
        return [Fraction(floor) for floor in range(int(low), int(high) + 1) if floor]
    return [_read_one(field, item)]


def _read_one(field: Field, text: str) -> Any:
    match field.kind:
        case "text" | "reference":
            return str(text)
        case "boolean":
            return words.read_boolean(text)
        case "date":
            return words.read_date(text)
        case "choice":
            return _read_choice(field, text)
    if words.says_none(text):
        raise NotationError("notation.ambiguous_none")
    assert field.unit  # the schema gives every measured kind a unit
    if field.notation == "resistance" and quantities.says_open_circuit(text):
        return OPEN_CIRCUIT
    value = _read_measured(field, text, field.unit)
    _check_plausible(field, value)
    return value


def _find_choice(field: Field, text: str) -> str | None:
    """The choice that the text names, even with a redundant ending (焊接连接) or twice (`Ⅰ级试验(T1)`)."""
    folded, known = fold(normalize_value(text)), field.spellings
    if folded in known:
        return known[folded]
    parts = filter(None, _BRACKETS.split(folded))
    found = {known.get(part) or known.get(_REDUNDANT_ENDING.sub("", part)) for part in parts}
    return found.pop() if len(found) == 1 else None


def _read_choice(field: Field, text: str) -> str:
    word = _find_choice(field, text)
    if word is None:
        chinese = current_language() == "zh"
        offered = [pick(label) if chinese else word for word, label in field.choices.items()]
        guess = did_you_mean(normalize_text(text), {*offered, *field.choices})
        raise NotationError("notation.not_a_choice", guess=guess, choices=listed(offered))
    return word


def _read_measured(field: Field, text: str, unit: Unit) -> object:
    match field.kind:
        case "floor":
            return words.read_floor(text)
        case "section":
            return sizes.read_section(text, bare_is_area=field.notation != "marked")
        case "mesh":
            return sizes.read_mesh(text, unit)
        case "voltage":
            text = quantities.strip_symbol(text, field.name, field.symbols)
            return quantities.read_voltage(text, unit, "ac" if field.notation == "ac" else None)
    number = _read_number(field, text, unit)
    if isinstance(number, Bound):
        if field.exact:
            raise NotationError("notation.not_definite")
        if field.ceiling and number.high is not None and not number.high_open and not number.low:
            return number.high
    return number


def _read_number(field: Field, text: str, unit: Unit) -> Number:
    match field.notation:
        case "grade":
            return words.read_grade(text)
        case "bearing":
            return quantities.read_bearing(text)
        case "latitude" | "longitude":
            return quantities.read_coordinate(text, field.notation)
        case "line_voltage" | "phase_voltage":
            return quantities.read_mains(text, unit, line=field.notation == "line_voltage")
    if not unit.symbol:
        return words.read_count(text)
    if unit.symbol == "°":
        return quantities.read_angle(text)
    text = quantities.strip_symbol(text, field.name, field.symbols)
    if field.notation == "marked" and normalize_value(text)[-1:].isdigit():
        raise NotationError("notation.needs_unit")
    if field.notation in _WAVEFORMS:
        text = quantities.strip_test_conditions(text, _WAVEFORMS[field.notation])
    return quantities.read_quantity(text, unit, signed=field.signed, thousands=field.notation == "thousands")


def _read_geometry(field: Field, node: TreeNode) -> object:
    none = field.kind == "sectors" and isinstance(node, Scalar) and words.says_none(node)
    value = () if none else _GEOMETRY[field.kind](node)
    _check_plausible(field, value)
    return value


def _check_plausible(field: Field, value: object) -> None:
    if field.range is None or (field.kind == "floor" and value == ROOF):
        return
    (low, high), symbol = field.range, field.symbol
    if isinstance(value, Flat | Round):
        high, symbol = Fraction(_LONGEST_SIDE_MM), "mm"
    for figure in _figures(value):
        if not low <= figure <= high:
            key, limit = ("notation.too_small", low) if figure < low else ("notation.too_large", high)
            raise NotationError(key, value=format_number(figure, symbol), limit=format_number(limit, symbol))


def _figures(value: object) -> Iterator[Fraction]:
    """Every figure that was typed in a value."""
    match value:
        case Fraction():
            yield value
        case Bound(low, high):  # the zero that closes `≤2.5` was not typed
            yield from _figures((low if low or high is None else None, high))
        case Flat(first, second) | Mesh(first, second):
            yield from _figures((first, second))
        case Round(number) | Area(number) | Voltage(number):
            yield from _figures(number)
        case tuple():
            for item in value:
                yield from _figures(item)
