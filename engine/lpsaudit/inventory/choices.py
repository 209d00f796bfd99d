"""Reads the words of a choice field or a yes/no field."""

import re
from typing import Any

from lpsaudit.core.errors import did_you_mean
from lpsaudit.core.i18n import current_language, listed, pick
from lpsaudit.core.values import words
from lpsaudit.core.values.kinds import OneOf
from lpsaudit.core.values.normalizing import NotationError, fold, normalize_text, normalize_value
from lpsaudit.core.values.sizes import read_section, split_words
from lpsaudit.inventory.materials import kinds_named, material_value
from lpsaudit.inventory.schema import Field

_BRACKETS = re.compile(r"[()\[\]]")
_REDUNDANT_START = re.compile("^(?:全程|全线)?(?:采用|利用|使用|穿|沿)?")
_REDUNDANT_ENDING = re.compile(
    "(?:连接|[明暗]?敷设?|接地系统|系统|保护模式|保护|模式|接线|接法|方式|结构|引入|[内制型类式])$"
)
# A conduit is named with its size and where it runs (SC20-WC), and a cable with its rating and its cores.
_SIZES = {
    "conduit": re.compile(r"(?:φ|dn|de)?[0-9]+(?:[×x*][0-9]+)?(?:mm)?(?:[/,]?(?:[wfc][cse]|sce|acc))?"),
    "cable": re.compile(r"^(?:z[rabc]|nh|wdz[abcn]*)|(?:0\.6/1|8\.7/1[05]|10)kv|[1-5][×x*][0-9].*"),
}
_NEGATION = re.compile("^(?:没有|未做|未作|未见|[未无不非没])")
_AFFIRMATION = re.compile("^(?:均?已做?|均|有|采用|装有|设有)")
_APPROVAL = {"正常", "良好", "完好", "合格", "符合", "符合要求", "满足", "满足要求", "有效", "ok", "good"}
# Neither says whether the thing is there: a red indicator is an indicator all the same.
_FAULT = {"异常", "不正常", "损坏", "失效", "故障", "部分"}


def find_choice(field: Field, text: str) -> Any:
    """The choice that the text names, even with a redundant ending (焊接连接) or twice (`Ⅰ级试验(T1)`).

    A word that may mean several choices is a OneOf. None if it names no choice.
    """
    text = normalize_value(text)
    meant = _choices_meant(field, fold(text))
    if not meant and (parts := [_choices_meant(field, part) for part in _BRACKETS.split(fold(text)) if part]):
        meant = tuple(each for each in parts[0] if all(each in others for others in parts))
    if not meant and field.notation == "material":
        return _material_phrase(text)
    return OneOf(text, meant, "which_choice") if len(meant) > 1 else next(iter(meant), None)


def read_choice(field: Field, text: str) -> Any:
    found = find_choice(field, text)
    if found is None:
        chinese = current_language() == "zh"
        offered = [pick(label) if chinese else word for word, label in field.choices.items()]
        guess = did_you_mean(normalize_text(text), {*offered, *field.choices})
        raise NotationError("notation.not_a_choice", guess=guess, choices=listed(offered))
    return found


def read_answer(field: Field, text: str) -> bool | OneOf:
    """Yes or no, in the common words or in the field's own: `已接地`, `非屏蔽`, `架空`."""
    word = fold(normalize_value(text))
    yes = {*field.yes_words, *words.FITTED}
    if field.notation == "verdict":
        if word in _FAULT:
            return OneOf(text, (True, False), "yes_or_no")
        yes |= _APPROVAL
    if word in yes or _AFFIRMATION.sub("", word) in yes:
        return True
    if word in field.no_words or _NEGATION.sub("", word) in yes:
        return False
    return words.read_boolean(text)


def without_ending(word: str) -> str:
    """A folded word without an ending that adds nothing: `3+1模式` as `3+1`."""
    return _REDUNDANT_ENDING.sub("", word)


def _material_phrase(text: str) -> str | OneOf | None:
    """Words of the trade, with or without a size, that agree on a material."""
    size, said = split_words(text)
    if size:
        try:
            read_section(text)
        except NotationError:
            return None
    kinds = kinds_named(said)
    return material_value(said if size else text, kinds) if kinds else None


def _choices_meant(field: Field, word: str) -> tuple[Any, ...]:
    bare = _SIZES[field.notation].sub("", word) if field.notation in _SIZES else word
    trimmed = without_ending(bare)
    for each in (word, bare, trimmed, _REDUNDANT_START.sub("", bare), _REDUNDANT_START.sub("", trimmed)):
        if each in field.spellings:
            return (field.spellings[each],)
        if each in field.broad_words:
            return field.broad_words[each]
    return ()
