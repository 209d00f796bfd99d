"""Any text gives a value that spells back exactly, or a clean refusal."""

import random
from contextlib import suppress
from fractions import Fraction

import pytest
from hypothesis import given
from hypothesis import strategies as st

from lpsaudit.core.errors import Source
from lpsaudit.core.reading.tree import as_tree
from lpsaudit.core.values.kinds import Area, Flat
from lpsaudit.core.values.normalizing import NotationError
from lpsaudit.inventory.fields import ABSENT, read_field
from lpsaudit.inventory.formatting import format_field, serialize
from lpsaudit.inventory.schema import tables

# One field for each way of reading.
FIELDS = {
    (field.kind, field.symbol, field.notation, field.many, field.exact, field.none_word): field
    for table in tables().values()
    for field in table.fields.values()
    if field.kind != "reference"
}.values()
FIGURES = "0 1 2 4 6 16 40 220 2026 0.5 2.5 1,400 4,4 1e3 1e-19 -3 ９ 三 十"
SIGNS = "× * - ~ / , ; . ( ) ≤ > Φ ° ′ ″ ² ^ + = 、 以上 至 \u200b \0"
WORDS = (
    "m mm mm² cm Ω mΩ kV V kA km/h AC DC 8/20 10/350 BVR 扁钢 圆钢 线 根 层 B 无 年 月 北 偏 东 N In 屋面 C2"
)
PIECES = [*FIGURES.split() * 3, *SIGNS.split(), *WORDS.split(), " ", "\n"]


def read(field, typed):
    return read_field(field, as_tree(typed, Source("test")))


def is_read_soundly(field, typed):
    """False if the text is refused."""
    try:
        value = read(field, typed)
    except NotationError:
        return False
    if value is not ABSENT:
        assert read(field, serialize(field, value)) == value, typed
        assert format_field(field, value), typed
    return True


@pytest.mark.parametrize("field", FIELDS, ids=lambda field: field.name)
def test_pieces_of_notation_in_any_order(field):
    chance = random.Random(field.name)
    texts = ["".join(chance.choices(PIECES, k=chance.randint(1, 6))) for _ in range(600)]
    texts += [piece * count for piece in PIECES for count in (40, 190)]
    texts += [f"1{piece * 9000}1" for piece in " -~(,"]  # a pattern that backtracks would hang on these
    assert sum(is_read_soundly(field, text) for text in texts) > 0


@given(st.recursive(st.text(), lambda inner: st.lists(inner, max_size=4), max_leaves=8))
def test_any_text_or_list(typed):
    for field in FIELDS:
        is_read_soundly(field, typed)


@given(st.integers(2, 5), st.sampled_from(["1.5", "2.5", "4", "6", "10", "16"]), st.data())
def test_several_wires_never_become_a_bar(count, area, data):
    before = data.draw(st.sampled_from(["", "BV ", "BVR-", "铜芯线", "≥"]))
    after = data.draw(st.sampled_from(["", "mm", "mm²", "平方", " 多股铜线"]))
    with suppress(NotationError):
        section = read(tables()["bonds"].fields["section"], f"{before}{count}×{area}{after}")
        assert section.values == (Area(Fraction(area)), Area(count * Fraction(area)))


@given(st.integers(1, 2000), st.integers(1, 2000))
def test_every_flat_bar_spells_back(first, second):
    field = tables()["bonds"].fields["section"]
    bar = Flat(Fraction(max(first, second), 10), Fraction(min(first, second), 10))
    assert read(field, serialize(field, bar)) == bar
