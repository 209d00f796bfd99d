"""Parses an expression into a syntax tree. docs/rule-packs.md gives the grammar."""

import re
from collections.abc import Callable, Collection
from functools import lru_cache
from typing import NamedTuple

from lpsaudit.core.errors import did_you_mean
from lpsaudit.core.i18n import listed, t
from lpsaudit.core.values.ranges import ORDERINGS
from lpsaudit.core.values.units import SYMBOLS

MAX_LENGTH = 2000
MAX_DEPTH = 40

_FIGURE = r"[0-9]{1,15}(?:\.[0-9]{1,15})?"
_KEYWORDS = ("and", "or", "not", "in")


class ExpressionError(Exception):
    """A fault in an expression. The message is worded for the rule's author."""

    def __init__(self, key: str, /, **values: object) -> None:
        super().__init__(t(key, **values))

    @staticmethod
    def not_among(key: str, name: str, known: Collection[str]) -> "ExpressionError":
        return ExpressionError(key, name=name, hint=did_you_mean(name, known), known=listed(known))


class Syntax(NamedTuple):
    """A node of the syntax tree, which covers `start:end` of the expression's text.

    | kind       | word                  | parts              |
    |------------|-----------------------|--------------------|
    | quantity   | figures (`unit` too)  |                    |
    | text, name | the text, the name    |                    |
    | list       |                       | items              |
    | member     | the name after `.`    | what it belongs to |
    | call       | the name called       | arguments          |
    | criterion  | `name` in `name: x`   | x                  |
    | over       | `x` in `x in xs: y`   | xs, y              |
    | operation  | the operator          | operands           |
    """

    kind: str
    word: str
    parts: tuple["Syntax", ...]
    start: int
    end: int
    unit: str = ""


@lru_cache(maxsize=1024)
def parse(text: str, declared_units: tuple[str, ...] = ()) -> Syntax:
    if len(text) > MAX_LENGTH:
        raise ExpressionError("expression.too_long", limit=MAX_LENGTH)
    symbols = (*filter(None, SYMBOLS), *declared_units)
    return _ExpressionParser(_tokens(text, symbols), symbols).whole()


class _Token(NamedTuple):
    kind: str
    word: str
    start: int
    end: int
    unit: str = ""


@lru_cache(maxsize=16)
def _token_pattern(symbols: tuple[str, ...]) -> re.Pattern[str]:
    unit = "|".join(map(re.escape, sorted(symbols, key=len, reverse=True)))
    return re.compile(
        rf"""\s*(?:
          (?P<quantity>(?P<figures>Φ{_FIGURE}|{_FIGURE}(?:×{_FIGURE})?)(?:\ ?(?P<unit>{unit}))?(?![\w.]))
        | (?P<word>[A-Z][A-Za-z0-9]*(?:[-+][A-Z][A-Za-z0-9]*)+|[A-Za-z_][A-Za-z0-9_]*)
        | (?P<text>"[^"]*")
        | (?P<mark><=|>=|==|!=|[-+*/<>()\[\],:.])
        | (?P<end>\Z))""",
        re.VERBOSE,
    )


def _tokens(text: str, symbols: tuple[str, ...]) -> list[_Token]:
    pattern = _token_pattern(symbols)
    tokens: list[_Token] = []
    position = 0
    while not tokens or tokens[-1].kind != "end":
        match = pattern.match(text, position)
        if match is None or match.lastgroup is None:
            raise ExpressionError("expression.unreadable", text=text[position:].strip()[:20])
        kind, position = match.lastgroup, match.end()
        word = match["figures"] or match[kind]
        tokens.append(
            _Token(
                "mark" if word in _KEYWORDS else kind, word, match.start(kind), position, match["unit"] or ""
            )
        )
    return tokens


class _ExpressionParser:
    """Recursive descent, one method a level of precedence, loosest first."""

    def __init__(self, tokens: list[_Token], symbols: tuple[str, ...]) -> None:
        self._symbols = symbols
        self._rest = iter(tokens)
        self._last = self._next = next(self._rest)
        self._depth = 0

    def whole(self) -> Syntax:
        tree = self._or()
        if self._next.kind != "end":
            raise self._unexpected()
        return tree

    def _or(self) -> Syntax:
        return self._joined("or", self._and)

    def _and(self) -> Syntax:
        return self._joined("and", self._negation)

    def _joined(self, word: str, operand: Callable[[], Syntax]) -> Syntax:
        start, parts = self._next.start, [operand()]
        while self._take(word):
            parts.append(operand())
        return self._syntax("operation", word, start, *parts) if len(parts) > 1 else parts[0]

    def _negation(self) -> Syntax:
        start = self._next.start
        if self._take("not"):
            return self._syntax("operation", "not", start, self._nested(self._negation))
        return self._comparison()

    def _comparison(self) -> Syntax:
        start, left = self._next.start, self._sum()
        if self._take("not"):
            self._expect("in")
            return self._syntax("operation", "not in", start, left, self._sum())
        if relation := self._take(*ORDERINGS, "in"):
            return self._syntax("operation", relation, start, left, self._sum())
        return left

    def _sum(self) -> Syntax:
        return self._chained(("+", "-"), self._product)

    def _product(self) -> Syntax:
        return self._chained(("*", "/"), self._signed)

    def _chained(self, marks: tuple[str, ...], operand: Callable[[], Syntax]) -> Syntax:
        start, depth, tree = self._next.start, self._depth, operand()
        while mark := self._take(*marks):
            self._deepen()
            tree = self._syntax("operation", mark, start, tree, operand())
        self._depth = depth
        return tree

    def _signed(self) -> Syntax:
        start, depth = self._next.start, self._depth
        if self._take("-"):
            return self._syntax("operation", "negative", start, self._nested(self._signed))
        tree = self._atom()
        while self._take("."):
            self._deepen()
            tree = self._syntax("member", self._name(), start, tree)
        self._depth = depth
        return tree

    def _atom(self) -> Syntax:
        token = self._next
        if token.kind in ("quantity", "text"):
            self._advance()
            return Syntax(token.kind, token.word.strip('"'), (), token.start, token.end, token.unit)
        if self._take("("):
            inner = self._nested(self._or)
            self._expect(")")
            return inner
        if self._take("["):
            return self._syntax("list", "", token.start, *self._items(self._or, "]"))
        name = self._name()
        if self._take("("):
            return self._syntax("call", name, token.start, *self._items(self._argument, ")"))
        return self._syntax("name", name, token.start)

    def _argument(self) -> Syntax:
        start, first = self._next.start, self._or()
        if not self._take(":"):
            return first
        if first.kind == "name":
            return self._syntax("criterion", first.word, start, self._or())
        if first.kind == "operation" and first.word == "in" and first.parts[0].kind == "name":
            return self._syntax("over", first.parts[0].word, start, first.parts[1], self._or())
        raise ExpressionError("expression.unexpected", text=":")

    def _items(self, item: Callable[[], Syntax], closing: str) -> list[Syntax]:
        items = [self._nested(item)]
        while self._take(","):
            items.append(self._nested(item))
        self._expect(closing)
        return items

    def _nested(self, level: Callable[[], Syntax]) -> Syntax:
        self._deepen()
        tree = level()
        self._depth -= 1
        return tree

    def _deepen(self) -> None:
        self._depth += 1
        if self._depth > MAX_DEPTH:
            raise ExpressionError("expression.too_deep", limit=MAX_DEPTH)

    def _syntax(self, kind: str, word: str, start: int, *parts: Syntax) -> Syntax:
        return Syntax(kind, word, parts, start, self._last.end)

    def _advance(self) -> str:
        self._last, self._next = self._next, next(self._rest)
        return self._last.word

    def _take(self, *marks: str) -> str | None:
        return self._advance() if self._next.word in marks and self._next.kind == "mark" else None

    def _expect(self, mark: str) -> None:
        if not self._take(mark):
            raise ExpressionError("expression.expected", mark=mark)

    def _name(self) -> str:
        if self._next.kind != "word":
            raise self._unexpected()
        return self._advance()

    def _unexpected(self) -> ExpressionError:
        if self._next.kind == "end":
            return ExpressionError("expression.ends_early")
        if self._next.kind == "word" and self._last.kind == "quantity":
            return ExpressionError(
                "expression.unknown_unit", text=self._next.word, units=" ".join(self._symbols)
            )
        return ExpressionError("expression.unexpected", text=self._next.word)
