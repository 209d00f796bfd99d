import pytest

from lpsaudit.core.writing.widths import column_fractions, fitting_width, least_width


@pytest.mark.parametrize(
    ("line", "width"),
    [
        ("序号", 4),
        ("385 V AC", 8),
        ("电源电涌保护器 spd-transformer", 15),
        ("f" * 64, 18),
        ("长" * 99, 8),
        ("", 0),
    ],
)
def test_words_and_short_lines_are_kept_whole(line, width):
    """`width` is in half ems."""
    assert least_width(line, letter=0.5) == width / 2


@pytest.mark.parametrize(
    ("least", "widths"),
    [
        ([0.05, 0.05, 0.05], [0.1, 0.3, 0.6]),
        ([0.4, 0.05, 0.05], [0.4, 0.2, 0.4]),
        ([0.4, 0.25, 0.05], [0.4, 0.25, 0.35]),  # the second falls short only once the first has its least
        ([1, 0.5, 0.5], [0.5, 0.25, 0.25]),
    ],
)
def test_a_narrow_column_takes_from_the_others_in_proportion(least, widths):
    assert column_fractions([1, 3, 6], least) == pytest.approx(widths)


def test_chinese_is_twice_as_wide():
    assert fitting_width(["接地电阻\nab", None]) == fitting_width(["12345678"])
