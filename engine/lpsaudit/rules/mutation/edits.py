"""Every small change to one expression. Types are not known here: the loader refuses what does not fit."""

import re
from collections.abc import Iterator
from decimal import Decimal
from typing import NamedTuple

from lpsaudit.rules.language.syntax import Syntax, parse

_OTHER_MARK = {"<": "<=", "<=": "<", ">": ">=", ">=": ">", "+": "-", "-": "+", "*": "/", "/": "*"}
_OTHER_CALL = {"min": "max", "max": "min", "any": "all", "all": "any"}
_OTHER_TRUTH = {"true": "false", "false": "true"}
_NEUTRAL = {"and": "true", "or": "false"}
"""An operand of `and` or `or` is dropped by replacing it with this word."""
_FOLDS_OF_CONDITIONS = ("any", "all", "select", "conforming")


class Edit(NamedTuple):
    """`before` became `after`, which makes the whole expression read `text`."""

    before: str
    after: str
    text: str


def edits_of(text: str, *instead: str, units: tuple[str, ...] = ()) -> Iterator[Edit]:
    """`instead` are words to try in place of the whole expression. `units` are the declared symbols."""
    tree, editor = parse(text, units), _Editor(text)
    yield from editor.replaced(tree, *instead)
    yield from editor.within(tree)


def steps(figure: str, *, has_unit: bool) -> list[str]:
    """The figure one down and one up in its last digit. A single digit with a unit moves by a tenth."""
    number = Decimal(figure)
    _, digits, exponent = number.as_tuple()
    is_count = not has_unit and exponent == 0
    step = Decimal(1).scaleb(int(exponent) - (len(digits) == 1 and not is_count))
    return [f"{number - step:f}", f"{number + step:f}"]


class _Editor:
    def __init__(self, text: str) -> None:
        self._text = text

    def replaced(self, form: Syntax, *instead: str) -> Iterator[Edit]:
        """Edits that replace the whole form: by its negation, and by each word of `instead`."""
        joint = form.word if form.kind == "operation" and form.word in _NEUTRAL else None
        if form.kind == "name" and form.word == "unknown":
            instead = tuple(word for word in instead if word != form.word)
        elif form.kind == "name" and form.word in _OTHER_TRUTH:
            instead = (_OTHER_TRUTH[form.word],)
        elif form.kind == "operation" and form.word == "not":
            yield self._put(form, f"({self._of(form.parts[0])})", self._of(form.parts[0]))
        elif not joint and form.kind not in ("quantity", "text", "list"):
            yield self._put(form, f"not ({self._of(form)})")
        yield from (self._put(form, word) for word in instead if not joint or word != _NEUTRAL[joint])

    def within(self, form: Syntax) -> Iterator[Edit]:
        match form.kind:
            case "quantity":
                yield from self._stepped(form)
            case "list":
                yield from self._shortened(form)
            case "call":
                yield from self._call(form)
            case "operation":
                yield from self._operation(form)
        for part in form.parts:
            yield from self.within(part)

    def _stepped(self, form: Syntax) -> Iterator[Edit]:
        written = self._of(form)
        for figure in re.finditer(r"[0-9.]+", written[: len(form.word)]):
            for other in steps(figure[0], has_unit=bool(form.unit)):
                yield self._put(form, written[: figure.start()] + other + written[figure.end() :])

    def _shortened(self, form: Syntax) -> Iterator[Edit]:
        if len(form.parts) > 1:
            for item in form.parts:
                yield self._put(form, f"[{self._without(form, item)}]", "nothing")._replace(
                    before=self._of(item)
                )

    def _call(self, form: Syntax) -> Iterator[Edit]:
        name, first = form.word, form.parts[0]
        if name in _OTHER_CALL:
            yield self._put(form, _OTHER_CALL[name] + self._of(form).removeprefix(name))
        if name == "abs":
            yield self._put(form, f"({self._of(first)})")
        if first.kind == "over" and name in _FOLDS_OF_CONDITIONS:
            yield from self.replaced(first.parts[1], "true")
        for criterion in (part for part in form.parts if part.kind == "criterion"):
            others = self._without(form, criterion)
            yield self._put(form, f"{name}({others})" if others else name)

    def _operation(self, form: Syntax) -> Iterator[Edit]:
        mark = form.word
        if mark in _NEUTRAL:
            for operand in form.parts:
                yield from self.replaced(operand, _NEUTRAL[mark])
        elif mark in _OTHER_MARK:
            at = self._text.index(mark, form.parts[0].end)
            before, after = self._text[form.start : at], self._text[at + len(mark) : form.end]
            yield self._put(form, before + _OTHER_MARK[mark] + after)
        elif mark == "negative":
            yield self._put(form, self._of(form).removeprefix("-"))

    def _of(self, form: Syntax) -> str:
        return self._text[form.start : form.end]

    def _without(self, form: Syntax, dropped: Syntax) -> str:
        return ", ".join(self._of(part) for part in form.parts if part is not dropped)

    def _put(self, form: Syntax, new: str, shown: str = "") -> Edit:
        return Edit(self._of(form), shown or new, self._text[: form.start] + new + self._text[form.end :])
