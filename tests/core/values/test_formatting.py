from fractions import Fraction

import pytest

from lpsaudit.core.values.formatting import format_rounded


@pytest.mark.parametrize(
    ("value", "places", "symbol", "trimmed", "padded"),
    [
        (1.5, 3, "m", "1.5 m", "1.500 m"),
        (Fraction(2, 3), 2, "°", "0.67°", "0.67°"),
        (-0.001, 2, "", "0", "0.00"),
        (100, 0, "km", "100 km", "100 km"),
        (None, 2, "m", "—", "—"),
    ],
)
def test_a_rounded_number(value, places, symbol, trimmed, padded):
    assert format_rounded(value, places, symbol) == trimmed
    assert format_rounded(value, places, symbol, keep_zeros=True) == padded
