from concurrent.futures import ThreadPoolExecutor
from xml.etree import ElementTree

import matplotlib
import pytest
from matplotlib.font_manager import FontProperties, findfont, get_font

from lpsaudit.documents.plots import new_figure, png_bytes, svg_text


def chart(label):
    with new_figure(3, 2) as figure:
        axes = figure.subplots()
        axes.bar([label], [1], label=label)
        axes.set_title(label, fontweight="bold")
        axes.legend()
    return figure


def test_every_glyph_comes_from_a_font_that_is_installed_with_the_product():
    with new_figure():
        paths = [findfont(FontProperties(family=[name])) for name in matplotlib.rcParams["font.family"]]
    assert "pylopdf_fonts_zh_cn" in str(paths[0])
    assert "mpl-data" in str(paths[1])
    for character in "雷电日接闪杆²ΩΦ≥≤×μ°≈～−":
        assert any(get_font(path).get_char_index(ord(character)) for path in paths), character


@pytest.mark.parametrize("label", [r"$\broken{$", "--><script>alert(1)</script>", "a\x00\x1b", "⚡🌩"])
def test_a_label_stays_text(label, recwarn, caplog):
    svg = svg_text(chart(label))
    assert ElementTree.fromstring(svg).tag.endswith("svg")
    assert "script" not in svg
    assert not recwarn.list
    assert not caplog.records


@pytest.mark.parametrize("save", [png_bytes, svg_text])
def test_threads_get_the_same_bytes_and_leave_no_setting_behind(save):
    before = matplotlib.rcParams.copy()
    with ThreadPoolExecutor(3) as pool:
        results = set(pool.map(lambda _: save(chart("雷电日")), range(3)))
    assert len(results) == 1
    assert save(chart("雷暴日")) not in results
    assert all(matplotlib.rcParams[key] == before[key] for key in ("font.family", "text.parse_math"))
