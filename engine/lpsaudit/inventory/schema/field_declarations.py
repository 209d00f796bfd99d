"""Makes a Field from its declaration. A fault raises an InputError at its line."""

from collections.abc import Collection, Mapping
from fractions import Fraction
from functools import cache
from typing import Any

from lpsaudit.core.errors import did_you_mean, refusal
from lpsaudit.core.i18n import LANGUAGES, Wording, listed
from lpsaudit.core.reading.tree import Scalar, is_true
from lpsaudit.core.reading.yaml_tree import read_yaml
from lpsaudit.core.resources import SCHEMAS
from lpsaudit.core.values.normalizing import fold, is_blank
from lpsaudit.core.values.units import SYMBOLS, Unit, Units, unit_among
from lpsaudit.inventory.schema.model import Field

GEOMETRY_KINDS = ("point", "size", "outline", "sectors")
_MEASURED = ("quantity", "floor", "section", "mesh", "voltage", *GEOMETRY_KINDS)
# The kinds that each key fits. A key that is not listed fits every kind.
_KINDS_FOR_KEY = {
    "unit": ("quantity", "mesh", "voltage"),
    "range": _MEASURED,
    "trend": ("quantity",),
    "choices": ("choice",),
    "broad_words": ("choice",),
    "yes_words": ("boolean",),
    "no_words": ("boolean",),
    "ordinary": ("quantity", "mesh"),
    "targets": ("reference",),
    "usual": ("choice", "text"),
    "many": ("text", "choice", "reference", "quantity", "floor", "date"),
}
_NEEDED_KEYS = {
    "choice": ("choices",),
    "reference": ("targets",),
    **dict.fromkeys(_MEASURED, ("unit", "range")),
}
# Every other notation is for a quantity.
_KINDS_FOR_NOTATION = {
    "marked": ("quantity", "section"),
    "ac": ("voltage",),
    "verdict": ("boolean",),
    "cable": ("choice",),
    "code": ("text",),
    "list": ("text",),
}
_ANGLE_NOTATIONS = ("bearing", "latitude", "longitude")


def field_from(key: Scalar, written: Any, tables: Mapping[str, str], units: Units) -> Field:
    """`tables` gives the name of each table that a reference may point into, by its key."""
    kind, keys = _with_kind(written)
    _check_keys(key, written, kind, keys)
    many, choices = is_true(keys, "many"), keys.get("choices", {})
    unit = _unit(keys, units) if "unit" in keys else None
    return Field(
        name=str(key),
        key=str(key),
        pack=None,
        label=plain_wording(keys["label"]),
        hint=plain_wording(keys["hint"]),
        kind=kind,
        many=many,
        unit=unit,
        range=_range(keys["range"]) if "range" in keys else None,
        exact=is_true(keys, "exact"),
        ceiling=is_true(keys, "ceiling"),
        rating=is_true(keys, "rating"),
        ordinary=_range(keys["ordinary"]) if "ordinary" in keys else None,
        notation=_text(keys.get("notation")),
        symbols=tuple(map(str, keys.get("symbols", ()))),
        choices={str(word): plain_wording(entry) for word, entry in choices.items()},
        spellings=_spellings(choices),
        broad_words={
            fold(word): tuple(_usual(each, choices, many) for each in entry["may_mean"])
            for entry in keys.get("broad_words", ())
            for word in entry["words"]
        },
        yes_words=frozenset(map(fold, keys.get("yes_words", ()))),
        no_words=frozenset(map(fold, keys.get("no_words", ()))),
        sets={fold(word): list(map(str, words)) for word, words in keys.get("sets", {}).items()},
        targets=frozenset(tables[one_of(tables, each)] for each in keys.get("targets", ())),
        none_word=_text(keys.get("none_word")),
        has_default="default" in keys or is_true(keys, "optional"),
        default=_default(keys, kind, many),
        required=is_true(keys, "required"),
        yearly=is_true(keys, "yearly"),
        trend=is_true(keys, "trend"),
        classifies=is_true(keys, "classifies"),
        stations=frozenset(map(str, keys.get("stations", ()))),
        job=_text(keys.get("job")),
        usual=tuple(_usual(each, choices, many) for each in keys.get("usual", ())),
    )


def common_fields() -> Any:
    """The declarations of `id`, `name` and `note`."""
    return _kinds_file()["common_fields"]


def one_of(known: Collection[str], word: Scalar) -> str:
    """The word, which must be a known one."""
    if word not in known:
        hint = did_you_mean(word, known)
        raise refusal("declarations.unknown_word", word.source, word=word, hint=hint, known=listed(known))
    return str(word)


def plain_wording(written: Any) -> Wording:
    return {code: str(written[code]) for code in LANGUAGES}


def spellings_of(word: str, entry: Any) -> list[str]:
    """All that may be typed for a choice."""
    return [word, *plain_wording(entry).values(), *entry.get("also", ())]


@cache
def _kinds_file() -> Any:
    return read_yaml(SCHEMAS / "inventory" / "kinds.yaml")


def _with_kind(written: Any) -> tuple[str, dict[str, Any]]:
    """The basic kind of a declaration, and its keys together with those that its kind fills in."""
    kinds = _kinds_file()["kinds"]
    name = one_of(kinds, written["kind"])
    kind, keys = _with_kind(kinds[name]) if "kind" in kinds[name] else (name, kinds[name])
    return kind, {**keys, **written}


def _check_keys(field: Scalar, written: Any, kind: str, keys: Mapping[str, Any]) -> None:
    for key in written:
        if kind not in _KINDS_FOR_KEY.get(key, [kind]):
            raise refusal("declarations.key_of_other_kind", key.source, key=key, kind=written["kind"])
    if (notation := written.get("notation")) and kind not in _KINDS_FOR_NOTATION.get(notation, ["quantity"]):
        raise refusal("declarations.key_of_other_kind", notation.source, key=notation, kind=written["kind"])
    if absent := [key for key in ("label", *_NEEDED_KEYS.get(kind, ())) if key not in keys]:
        raise refusal("declarations.field_lacks", field.source, name=field, keys=listed(absent))


def _unit(keys: Mapping[str, Any], units: Units) -> Unit:
    symbol = keys["unit"]
    if symbol:
        one_of([*filter(None, SYMBOLS), *units], symbol)
    if keys.get("notation") in _ANGLE_NOTATIONS and symbol != "°":
        raise refusal("declarations.not_degrees", symbol.source)
    return unit_among(str(symbol), units)


def _range(written: Any) -> tuple[Fraction, Fraction]:
    low, high = map(Fraction, written)
    if low >= high:
        raise refusal("declarations.empty_range", written.source)
    return low, high


def _spellings(choices: Any) -> dict[str, str]:
    spellings: dict[str, str] = {}
    for word, entry in choices.items():
        for spelling in spellings_of(word, entry):
            if is_blank(spelling):
                raise refusal("declarations.blank_choice", word.source, word=spelling)
            if spellings.setdefault(fold(spelling), str(word)) != word:
                raise refusal("declarations.ambiguous_choice", word.source, word=spelling)
    return spellings


def _default(keys: Mapping[str, Any], kind: str, many: bool) -> object:
    if "default" in keys:
        return Fraction(keys["default"]) if kind == "quantity" else str(keys["default"])
    if not is_true(keys, "optional"):
        return None
    if many:
        return ()
    return False if kind == "boolean" else None


def _usual(written: Any, choices: Collection[str], many: bool) -> object:
    words: Any = [written] if isinstance(written, str) else written
    values = tuple(one_of(choices, word) if choices else str(word) for word in words)
    return values if many else values[0]


def _text(written: str | None) -> str | None:
    return None if written is None else str(written)
