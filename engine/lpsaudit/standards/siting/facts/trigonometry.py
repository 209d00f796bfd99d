"""Trigonometry for rules. Results are rounded, so that sin 30° is exactly a half."""

import math
from collections.abc import Callable
from fractions import Fraction

from lpsaudit.rules.language.functions import Function
from lpsaudit.rules.language.scope import EvaluationContext
from lpsaudit.rules.language.types import number
from lpsaudit.standards.geometry import exact

# A ratio is multiplied by kilometres and turned back into an angle, so it keeps more places than those.
_RATIO_PLACES = 14


def _ratio(label: str, of: Callable[[float], float]) -> Function:
    def run(context: EvaluationContext, angle: Fraction) -> Fraction:
        return round(Fraction(of(math.radians(angle))), _RATIO_PLACES)

    return Function(label, [number("°")], number(), run)


def atan(context: EvaluationContext, rise: Fraction, run: Fraction) -> Fraction:
    return exact(math.degrees(math.atan2(rise, run)))


def hypot(context: EvaluationContext, a: Fraction, b: Fraction) -> Fraction:
    return exact(math.hypot(a, b))


def round_up(context: EvaluationContext, length: Fraction, step: Fraction) -> Fraction:
    """For the text of a fix, whose figure must be enough as it is printed."""
    return math.ceil(length / step) * step if step else length


_TWO_LENGTHS = [number("m"), number("m")]
FUNCTIONS = {
    "sin": _ratio("siting.fact.sin", math.sin),
    "cos": _ratio("siting.fact.cos", math.cos),
    "tan": _ratio("siting.fact.tan", math.tan),
    "atan": Function("siting.fact.atan", _TWO_LENGTHS, number("°"), atan),
    "hypot": Function("siting.fact.hypot", _TWO_LENGTHS, number("m"), hypot),
    "round_up": Function("siting.fact.round_up", _TWO_LENGTHS, number("m"), round_up),
}
