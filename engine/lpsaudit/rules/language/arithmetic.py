"""Arithmetic nodes. If a figure is known only as a range, so is the result."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from fractions import Fraction

from lpsaudit.core.values import ranges
from lpsaudit.core.values.kinds import Bound, Number
from lpsaudit.rules.language.logic import Gap, Unknown, known_range, merge_unknowns, settled
from lpsaudit.rules.language.node import Node
from lpsaudit.rules.language.scope import Scope

MaybeNumber = Fraction | Unknown | None

_UNLIMITED = Bound(None, None)
_OPERATIONS: dict[str, Callable[[Number, Number], Number]] = {
    "+": ranges.add,
    "-": ranges.subtract,
    "*": ranges.multiply,
    "/": ranges.divide,
}


def calculate(operation: Callable[..., Number], figures: Sequence[MaybeNumber]) -> MaybeNumber:
    """Apply an operation on ranges to figures, any of which may be unknown or not exist."""
    present = [figure for figure in figures if figure is not None]
    if len(present) < len(figures):
        return None
    numbers = [known_range(figure) for figure in present]
    if any(number is None for number in numbers):
        return merge_unknowns(present)
    return settled(operation(*numbers), merge_unknowns(present))


def extreme(pick: Callable[[Iterable[Number]], Number], figures: Iterable[MaybeNumber]) -> MaybeNumber:
    """The least or greatest figure. With a figure unknown, the result is a range that is open on one side."""
    bounded = [
        Unknown(figure.gaps, _UNLIMITED) if isinstance(figure, Unknown) and figure.within is None else figure
        for figure in figures
    ]
    return calculate(lambda *numbers: pick(numbers), bounded) if bounded else None


@dataclass(eq=False)
class Arithmetic(Node):
    left: Node
    mark: str
    right: Node

    def evaluate(self, scope: Scope) -> MaybeNumber:
        return calculate(_OPERATIONS[self.mark], [self.left.evaluate(scope), self.right.evaluate(scope)])

    @property
    def children(self) -> Iterable[Node]:
        return (self.left, self.right)


@dataclass(eq=False)
class Converted(Node):
    """A figure in another unit of its dimension."""

    figure: Node

    def evaluate(self, scope: Scope) -> MaybeNumber:
        factor = self.figure.type.unit.factor_to(self.type.unit)
        return calculate(ranges.multiply, [self.figure.evaluate(scope), factor])

    @property
    def children(self) -> Iterable[Node]:
        return (self.figure,)

    def origin(self, scope: Scope) -> Gap | None:
        return self.figure.origin(scope)
