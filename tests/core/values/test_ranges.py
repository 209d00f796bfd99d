import operator
from fractions import Fraction

import pytest
from hypothesis import given
from hypothesis import strategies as st

from lpsaudit.core.values import measures, ranges
from lpsaudit.core.values.formatting import format_decimal
from lpsaudit.core.values.kinds import Area, Bound, Flat, Mesh, Round, Voltage

F = Fraction
FIGURES = st.integers(-6, 6).map(F)
GRID = [F(n, 2) for n in range(-16, 17)]


@st.composite
def numbers(draw):
    low, high = sorted([draw(FIGURES), draw(FIGURES)])
    if low == high:
        return low
    ends = [draw(st.sampled_from([end, end, None])) for end in (low, high)]
    return Bound(*ends, *(end is not None and draw(st.booleans()) for end in ends))


def holds(number, figure):
    if isinstance(number, Fraction):
        return figure == number
    above = number.low is None or figure > number.low or (figure == number.low and not number.low_open)
    below = number.high is None or figure < number.high or (figure == number.high and not number.high_open)
    return above and below


def samples(number):
    return [figure for figure in GRID if holds(number, figure)]


@given(numbers(), st.sampled_from(list(ranges.ORDERINGS)), FIGURES)
def test_a_range_decides_exactly_when_all_of_it_agrees(number, relation, limit):
    answers = {ranges.ORDERINGS[relation](figure, limit) for figure in samples(number)}
    assert ranges.compare(number, relation, limit) == (answers.pop() if len(answers) == 1 else None)


@pytest.mark.parametrize(
    ("on_ranges", "on_figures"),
    [
        (ranges.add, operator.add),
        (ranges.subtract, operator.sub),
        (ranges.multiply, operator.mul),
        (ranges.divide, lambda a, b: a / b if b else None),
        (lambda a, b: ranges.least([a, b]), min),
        (lambda a, b: ranges.greatest([a, b]), max),
        (lambda a, b: ranges.magnitude(a), lambda a, b: abs(a)),
    ],
)
@given(numbers(), numbers())
def test_a_result_holds_every_possible_result(on_ranges, on_figures, a, b):
    result = on_ranges(a, b)
    possible = {on_figures(x, y) for x in samples(a) for y in samples(b)} - {None}
    assert all(holds(result, figure) for figure in possible)


def test_an_open_end_stays_open_through_a_sum():
    under_one = Bound(F(0), F(1), high_open=True)
    total = ranges.add(under_one, ranges.multiply(F("0.2"), under_one))
    assert ranges.compare(total, "<", F("1.2")) is True


@pytest.mark.parametrize(
    ("found", "least", "answer"),
    [
        (Flat(F(50), F(5)), Flat(F(50), F(5)), True),
        (Flat(F(60), F("4.5")), Flat(F(50), F(5)), False),
        (Round(F(20)), Flat(F(50), F(5)), False),
        (Area(F(249)), Flat(F(50), F(5)), False),
        (Area(F(250)), Flat(F(50), F(5)), None),
        (Area(F(113)), Round(F(12)), False),
        (Area(F(114)), Round(F(12)), None),
        (Round(F(8)), Area(F(50)), True),
        (Mesh(F(12), F(8)), Mesh(F(10), F(10)), False),
        (Mesh(F(200), F(200)), Mesh(Bound(F(0), F(200)), Bound(F(0), F(200))), True),
    ],
)
def test_a_size_reaches_another_only_in_every_dimension(found, least, answer):
    assert measures.at_least(found, least) is answer


def test_an_unmarked_voltage_may_be_either_kind():
    peak = measures.as_direct(Voltage(F(100), None))
    assert (peak.low, round(float(peak.high), 2)) == (100, 141.42)


@pytest.mark.parametrize(
    ("figure", "text"),
    [(F(1, 3), "≈0.333"), (F("0.4996"), "0.4996"), (F("0.00001"), "≈0.00001"), (F(1200), "1200")],
)
def test_a_rounded_figure_is_marked_and_never_zero(figure, text):
    assert format_decimal(figure) == text
