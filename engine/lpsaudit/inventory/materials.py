"""What the words of the trade say about a conductor's material, in its own cell or in that of its size."""

import re
from collections.abc import Iterable

from lpsaudit.core.values.kinds import Flat, OneOf, Round, Several
from lpsaudit.core.values.normalizing import fold, normalize_text
from lpsaudit.inventory.schema import Field, TableSchema

Kinds = frozenset[str]

_STRANDED = frozenset({"stranded_copper", "insulated_stranded_copper"})
_INSULATED = frozenset({"solid_copper_wire", "insulated_stranded_copper"})
_FLAT_COPPER = frozenset({"copper_strip", "copper_foil", "copper_braid"})
WIRES = _STRANDED | _INSULATED
_COPPER = WIRES | _FLAT_COPPER | {"copper"}
_STEEL = frozenset({"steel", "galvanised_steel", "stainless_steel", "copper_clad_steel"})
_NOT_COPPER = _STEEL | {"aluminium"}

GENERAL = {"copper": _COPPER, "steel": _STEEL}
"""The choices that are general words. Each is also one of its own kinds: solid copper, and plain steel."""

_PARTICULAR = {"copper": "实心铜", "steel": "非热镀锌钢"}

# The first pattern that fits at a place is taken, so a word comes before any word that it contains.
_METALS: dict[str, Iterable[str]] = {
    "铜[包覆]圆?钢|镀铜[圆扁]?钢?": ["copper_clad_steel"],
    "钢芯铝|铜包铝|铝|alumini?um|(?-i:Al)|BLVV?|(?:YJ|V)LV|LG?J|LM[YR]": ["aluminium"],
    "不锈|stainless": ["stainless_steel"],
    "[冷电]镀锌?|[未非不无]热?镀锌": ["steel"],
    "镀锌|热浸?[镀锌]|galvani[sz]ed|Zn": ["galvanised_steel"],
    "[钢铁]|steel|Fe|GJ": _STEEL,
    "BVR|BYJR|RVV?": ["insulated_stranded_copper"],
    "BV|BYJ|YJV|VV": _INSULATED,
    "TZ": ["copper_braid"],
    "T[JR]": ["stranded_copper"],
    "TM[YR]|铜母?排|扁铜": ["copper_strip"],
    "铜[带条]": _FLAT_COPPER,
    "铜板": ["copper", "copper_strip"],
    "铜[棒管]|圆铜|实心铜": ["copper"],
    "铜导?线": WIRES | {"copper_braid"},
    "铜|copper|Cu": _COPPER,
}
_MAKES: dict[str, Iterable[str]] = {
    "编织": _NOT_COPPER | {"copper_braid"},
    "箔": _NOT_COPPER | {"copper_foil"},
    "多[股芯]|绞|软(?=铜?导?线)|stranded": _NOT_COPPER | _STRANDED,
    "单股": _NOT_COPPER | {"solid_copper_wire"},
    "绝缘|芯|缆|黄绿|双色|塑": _NOT_COPPER | _INSULATED,
    "裸": _NOT_COPPER | _COPPER - {"insulated_stranded_copper"},
}
_SAYS = [*_METALS.values(), *_MAKES.values()]
_WORD = re.compile("|".join(f"({pattern})" for pattern in (*_METALS, *_MAKES)), re.IGNORECASE)
_BRAIDED = re.compile("(?:多股|软)+(?=铜?编织)|(?<=编织)软")


def kinds_named(words: str) -> Kinds | None:
    """The materials that fit all the words: none if they disagree, and None if they name no metal."""
    groups = [found.lastindex or 0 for found in _WORD.finditer(_BRAIDED.sub("", words))]
    if not any(group <= len(_METALS) for group in groups):
        return None
    return frozenset.intersection(*(frozenset(_SAYS[group - 1]) for group in groups))


def kinds_of(material: object, section: object = None) -> Kinds:
    """Every particular material that a value may be. The shape of its `section` narrows a general word."""
    if isinstance(material, OneOf | Several):
        return frozenset(material.plain_values)
    kinds = GENERAL.get(str(material), frozenset({str(material)}))
    if material == "copper" and isinstance(section, Flat | Round):
        return kinds - (WIRES if isinstance(section, Flat) else _STRANDED | _FLAT_COPPER)
    return kinds


def material_value(text: str, kinds: Kinds) -> str | OneOf:
    """The choice that stands for just these kinds if there is one, or else the text with all of them."""
    for word in kinds:
        if kinds_of(word) == kinds and "裸" not in text:  # no choice says that a wire is bare
            return word
    return OneOf(text, tuple(sorted(kinds)), "which_choice")


def material_in(size: str) -> OneOf | None:
    """The materials that the words of a size allow: no values if they disagree, None if it names none."""
    words = " ".join(found[0] for found in _WORD.finditer(_BRAIDED.sub("", normalize_text(size))))
    kinds = kinds_named(words)
    return None if kinds is None else OneOf(words.replace(" ", ""), tuple(kinds))


def sharpened(field: Field, material: object, said: OneOf) -> object:
    """What fits both a material, which may be None, and the words of its size. None if nothing does."""
    kinds = frozenset(said.values)
    if material is not None:
        # The label of `stranded_copper` does not say that it is bare.
        given = _STRANDED if material == "stranded_copper" else kinds_of(material)
        if given <= kinds or (isinstance(material, Several) and given & kinds):
            return material
        kinds &= given
    if not kinds:
        return None
    if kinds_named(said.text) == kinds and fold(said.text) not in field.spellings:
        return material_value(said.text, kinds)
    words = sorted(kinds)
    text = "或".join(_PARTICULAR.get(word) or field.choices[word]["zh"] for word in words)
    return material_value(text, kinds)


def partner(table: TableSchema, field: Field) -> Field | None:
    """The size that goes with a material, or the material of a size: `lead_section` and `lead_material`."""
    if field.kind != "section" and field.notation != "material":
        return None
    for prefix in (field.name.removesuffix("material"), field.name.removesuffix("section")):
        material, size = (table.fields.get(prefix + ending) for ending in ("material", "section"))
        if material and size and material.notation == "material" and size.kind == "section":
            return size if field is material else material if field is size else None
    return None
