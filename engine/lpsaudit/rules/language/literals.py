"""Literals. What `10×10 m` or a bare word means depends on the type that is expected."""

from fractions import Fraction

from lpsaudit.core.values.kinds import Flat, Mesh, Round
from lpsaudit.core.values.units import Unit, Units, unit, unit_among
from lpsaudit.rules.language.logic import Selection, Unknown
from lpsaudit.rules.language.node import nothing_of
from lpsaudit.rules.language.reads import Literal
from lpsaudit.rules.language.syntax import ExpressionError, Syntax
from lpsaudit.rules.language.types import BOOLEAN, TEXT, Type

_SECTION = Type("section", unit("mm²"))


def quantity(syntax: Syntax, text: str, expected: Type | None, units: Units) -> Literal:
    given = unit_among(syntax.unit, units)
    if syntax.word.startswith("Φ"):
        (diameter,) = _lengths(syntax, text, given, unit("mm"))
        return Literal(_SECTION, text, Round(diameter))
    if "×" not in syntax.word:
        return Literal(Type("number", given), text, Fraction(syntax.word))
    if expected and expected.kind == "mesh":
        return Literal(expected.one(), text, Mesh(*_lengths(syntax, text, given, expected.unit)))
    return Literal(_SECTION, text, Flat(*_lengths(syntax, text, given, unit("mm"))))


def quoted(syntax: Syntax, text: str, expected: Type | None) -> Literal:
    if expected is None or expected.kind != "choice":
        return Literal(TEXT, text, syntax.word)
    if syntax.word not in expected.choices:
        raise ExpressionError.not_among("expression.unknown_choice", syntax.word, expected.choices)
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


def _lengths(syntax: Syntax, text: str, given: Unit, wanted: Unit) -> list[Fraction]:
    """The figures of a section or a mesh in the wanted unit, the larger first."""
    if given.dimension != wanted.dimension:
        raise ExpressionError("expression.needs_length", text=text)
    factor = given.factor_to(wanted)
    return sorted((Fraction(figure) * factor for figure in syntax.word.lstrip("Φ").split("×")), reverse=True)
