"""Literals. What `10×10 m` or `radar` means depends on the type it is held against."""

from fractions import Fraction

from lpsaudit.core.values.kinds import Flat, Mesh, Round
from lpsaudit.core.values.units import unit
from lpsaudit.rules.language.logic import Selection, Unknown
from lpsaudit.rules.language.node import nothing_of
from lpsaudit.rules.language.reads import Literal
from lpsaudit.rules.language.syntax import ExpressionError, Syntax
from lpsaudit.rules.language.types import BOOLEAN, TEXT, Type, number

_SECTION = Type("section", unit("mm²"))


def quantity(syntax: Syntax, text: str, expected: Type | None) -> Literal:
    if syntax.word.startswith("Φ"):
        (diameter,) = _lengths(syntax, text, "mm")
        return Literal(_SECTION, text, Round(diameter))
    if "×" not in syntax.word:
        return Literal(number(syntax.unit), text, Fraction(syntax.word))
    if expected and expected.kind == "mesh":
        return Literal(expected.one(), text, Mesh(*_lengths(syntax, text, expected.unit.symbol)))
    return Literal(_SECTION, text, Flat(*_lengths(syntax, text, "mm")))


def quoted(syntax: Syntax, text: str, expected: Type | None) -> Literal:
    if expected is None or expected.kind != "choice":
        return Literal(TEXT, text, syntax.word)
    if syntax.word not in expected.choices:
        raise ExpressionError.not_among("unknown_choice", syntax.word, expected.choices)
    return Literal(expected.one(), text, syntax.word)


def word(name: str, expected: Type | None) -> Literal | None:
    """A choice word of the expected type or a keyword; None if `name` is neither."""
    if expected and expected.kind == "choice" and name in expected.choices:
        return Literal(expected.one(), name, name)
    type = expected or BOOLEAN
    match name:
        case "true" | "false":
            return Literal(BOOLEAN, name, name == "true")
        case "unknown":
            return Literal(type, name, Selection.of(Unknown()) if type.many else Unknown())
        case "nothing":
            return Literal(type, name, nothing_of(type))
    return None


def _lengths(syntax: Syntax, text: str, symbol: str) -> list[Fraction]:
    """The figures of a section or a mesh in the unit `symbol`, the larger first."""
    if unit(syntax.unit).dimension != unit(symbol).dimension:
        raise ExpressionError("needs_length", text=text)
    factor = unit(syntax.unit).factor_to(unit(symbol))
    return sorted((Fraction(figure) * factor for figure in syntax.word.lstrip("Φ").split("×")), reverse=True)
