"""The floors of a building, as a list that rules can run over."""

from fractions import Fraction

from lpsaudit.rules.language.functions import Function
from lpsaudit.rules.language.logic import Selection
from lpsaudit.rules.language.scope import EvaluationContext
from lpsaudit.rules.language.types import number


def floors_up_to(context: EvaluationContext, top: Fraction) -> Selection:
    """The floors from the ground floor, which is 1, to `top`."""
    return Selection({Fraction(floor): True for floor in range(1, int(top) + 1)})


FUNCTIONS = {"floors_up_to": Function("facts.floors_up_to", [number()], number().several(), floors_up_to)}
