"""Reads what was typed in one field as the kind of value that the schema gives it."""

import re
from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from fractions import Fraction
from functools import lru_cache, reduce
from typing import Any

from lpsaudit.core.reading.limits import MAX_VALUE_LENGTH
from lpsaudit.core.reading.tree import Scalar, Seq, TreeNode
from lpsaudit.core.values import quantities, ranges, several, sizes, words
from lpsaudit.core.values.conductors import read_conductor
from lpsaudit.core.values.decimals import units_like
from lpsaudit.core.values.formatting import format_number
from lpsaudit.core.values.kinds import (
    OPEN_CIRCUIT,
    ROOF,
    Area,
    Bound,
    Compound,
    Flat,
    Mesh,
    Number,
    OneOf,
    Round,
    Several,
    Voltage,
)
from lpsaudit.core.values.normalizing import (
    DoubtfulNotationError,
    NotationError,
    fold,
    is_blank,
    is_empty,
    normalize_value,
)
from lpsaudit.core.values.several import Comma
from lpsaudit.core.values.units import Unit
from lpsaudit.inventory.choices import find_choice, read_answer, read_choice, without_ending
from lpsaudit.inventory.geometry import read_outline, read_point, read_sectors, read_size
from lpsaudit.inventory.materials import GENERAL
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
_FIGURES = ("quantity", "section", "mesh", "voltage")
_BARE = re.compile(r"[≤≥<> ]*[0-9.]+(?: ?[×xX*~-] ?[0-9.]+)?")
_AT_TEST_CURRENT = re.compile(r" ?[(@] ?(?:In ?=? ?)?(?:[0-9.]+ ?[kK]A|In)\)?$")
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
    if field.many and len(items) == 1 and fold(items[0]) in field.broad_words:
        return _read_text(field, items[0])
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
    if field.many and (broad := field.broad_words.get(without_ending(fold(text)))):
        return OneOf(normalize_value(text), broad, "which_choice")
    if field.many:
        return _read_many(field, [item for item in _BETWEEN_ITEMS.split(text) if item.strip()])
    return None if _is_none(field, text) else _read_cell(field, text.strip())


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
    for word in (fold(item), without_ending(fold(item))):
        if word in field.sets:
            return list(field.sets[word])
    if field.kind == "choice":
        is_one = isinstance(find_choice(field, item), str)
        # In a list, a word that may mean several things is no choice.
        plain = replace(field, broad_words={}) if field.broad_words else field
        return [
            read_choice(plain, word)
            for word in ([item] if is_one else _BETWEEN_CHOICES.split(normalize_value(item)))
        ]
    if field.kind == "floor" and (span := _FLOOR_SPAN.fullmatch(normalize_value(item))):
        low, high = (_read_one(field, end) for end in span.groups())
        if not low < high < ROOF:
            raise NotationError("notation.not_a_floor")
        return [Fraction(floor) for floor in range(int(low), int(high) + 1) if floor]
    return [_read_one(field, item)]


def _read_cell(field: Field, typed: str) -> Any:
    """The value of a field that is no list: a plain one if it can be, or else a compound."""
    if field.kind in ("text", "reference", "date"):
        return _read_one(field, typed)
    if field.kind == "choice" and (choice := find_choice(field, typed)):
        return choice
    if words.says_unseen(typed):
        return ABSENT
    text = several.without_asides(";".join(filter(str.strip, typed.splitlines())))
    comma = several.comma_in(typed) if field.kind in _FIGURES and field.symbol else Comma.JOINS
    try:
        whole = _read_one(field, several.without_asides(typed))
    except NotationError as error:
        is_one_figure = error.key == "notation.doubtful_comma" and Comma.PARTS not in comma
        if is_one_figure or (found := _read_compound(field, text)) is None:
            raise
        if isinstance(found, Compound) and not _may_be_compound(field):
            raise
        return found
    if Comma.PARTS not in comma or (parts := _read_compound(field, text)) is None:
        return whole
    if not _may_be_compound(field):
        raise DoubtfulNotationError("notation.one_figure_or_two")
    # The comma is kept as it was typed, since its width tells what it does.
    if Comma.JOINS in comma:
        return OneOf(typed, (whole, parts), "comma")
    return replace(parts, text=typed) if isinstance(parts, Compound) else parts


def _may_be_compound(field: Field) -> bool:
    """Geometry is computed from exact figures, and a choice with a default steers the audit."""
    return not (field.exact or field.kind == "floor" or (field.kind == "choice" and field.default))


def _read_compound(field: Field, text: str) -> Any:
    """Alternatives or several values, or the one value that they all are. None if the text is neither."""
    parts = several.alternatives(text)
    are_alternatives = len(parts) > 1
    if not are_alternatives and field.kind in _FIGURES:
        # Lengths that name their conductors are to be added, not compared.
        parts = several.figures_in(text, by_pole=field.kind == "section" or not _is_length(field))
    elif not are_alternatives:
        parts = several.words_in(text.rstrip(")").replace("(", "/") if field.kind == "boolean" else text)
    if parts == [text] or not all(parts):
        return None
    try:
        values = tuple(dict.fromkeys(_read_part(field, part) for part in parts))
    except NotationError:
        return None
    if len(values) == 1 and not isinstance(values[0], Compound):
        return values[0]
    if not are_alternatives:
        return Several(text, values)
    possible = OneOf(text, values).plain_values if field.kind == "choice" else values
    return OneOf(text, tuple(dict.fromkeys(possible)) if None not in possible else (), "which_choice")


def _read_part(field: Field, text: str) -> Any:
    if is_blank(text):
        return OneOf(text, (), "unmeasured")
    value = _read_one(field, several.without_asides(text))
    if field.notation == "material" and value in GENERAL:
        return OneOf(text, tuple(sorted(GENERAL[value])), "which_choice")
    return value.high if field.rating and isinstance(value, Bound) and value.is_at_most else value


def _read_one(field: Field, text: str) -> Any:
    match field.kind:
        case "text" | "reference":
            return str(text)
        case "boolean":
            return read_answer(field, text)
        case "date":
            return words.read_date(text)
        case "choice":
            return read_choice(field, text)
    if words.says_none(text):
        raise NotationError("notation.ambiguous_none")
    assert field.unit  # the schema gives every measured kind a unit
    if field.notation == "resistance" and quantities.says_open_circuit(text):
        return OPEN_CIRCUIT
    value = _read_measured(field, text, field.unit)
    _check_plausible(field, value)
    return _with_other_units(field, text, value, field.unit)


def _with_other_units(field: Field, text: str, value: object, unit: Unit) -> object:
    """A bare figure that is absurd in the field's unit may be in any unit in which it is ordinary."""
    if field.ordinary is None or not _BARE.fullmatch(text):
        return value
    low, high = field.ordinary
    if all(low <= figure <= high for figure in _figures(value)):
        return value
    others = (_read_measured(field, f"{text} {each.symbol}", unit) for each in units_like(unit))
    likely = [other for other in others if all(low <= figure <= high for figure in _figures(other))]
    return OneOf(text, (value, *likely), "which_unit") if likely else value


def _is_length(field: Field) -> bool:
    return field.symbol in ("mm", "cm", "m", "km")


def _read_measured(field: Field, text: str, unit: Unit) -> object:
    match field.kind:
        case "floor":
            return words.read_floor(text)
        case "section":
            conductor = read_conductor(normalize_value(text))
            return conductor or sizes.read_section(text, bare_is_area=field.notation != "marked")
        case "mesh":
            return sizes.read_mesh(text, unit)
        case "voltage":
            text = quantities.strip_symbol(text, field.name, field.symbols)
            return quantities.read_voltage(text, unit, "ac" if field.notation == "ac" else None)
    number = _read_number(field, text, unit)
    if isinstance(number, Bound):
        if field.exact:
            raise NotationError("notation.not_definite")
        if field.ceiling and number.is_at_most:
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
        case "tolerance":
            text = re.sub(r"^([≤<]?) ?(?:±|\+/?-) ?", r"\1", normalize_value(text))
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
        text = _AT_TEST_CURRENT.sub("", text) if field.rating else text
        text = quantities.strip_symbol(text, field.name, field.symbols)
    terms = several.terms_in(text) if _is_length(field) else [text]
    thousands = field.notation == "thousands"
    return reduce(
        ranges.add,
        (quantities.read_quantity(term, unit, signed=field.signed, thousands=thousands) for term in terms),
    )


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
        case Compound(_, values):
            yield from _figures(values)
        case tuple():
            for item in value:
                yield from _figures(item)
