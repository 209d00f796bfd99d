"""Plots in the house style, with Chinese labels on any machine and the same bytes on every run."""

import io
import re
import threading
import warnings
from collections.abc import Iterator
from contextlib import contextmanager
from functools import cache
from typing import Any

import matplotlib.style
from cycler import cycler
from markupsafe import Markup
from matplotlib.figure import Figure
from matplotlib.font_manager import FontEntry, fontManager
from matplotlib.text import Text
from pylopdf_fonts_zh_cn import sans_path

from lpsaudit.core.writing.console import printable

# The colours of templates/page.css. They differ in lightness too, for a monochrome printer.
INK = "#1c2530"
GREY = "#66707c"
PALE = "#dde2e8"
BLUE = "#1f4e8c"
GREEN = "#1d7044"
AMBER = "#b97400"
RED = "#b3261e"

TEXT_WIDTH = 7.0
"""The width of the text on an A4 page, in inches."""

# A name of our own, so that a system font of the same family is never taken in its place.
_CHINESE_FONT = "lpsaudit sans"
_STYLE = {
    "font.family": [_CHINESE_FONT, "DejaVu Sans"],
    "font.size": 9,
    "text.parse_math": False,
    "text.color": INK,
    "axes.prop_cycle": cycler(color=[BLUE, AMBER, GREEN, RED, GREY]),
    "axes.edgecolor": GREY,
    "axes.labelcolor": INK,
    "axes.titlesize": 10,
    "axes.axisbelow": True,
    "axes.spines.top": False,
    "axes.spines.right": False,
    "axes.formatter.useoffset": False,
    "xtick.color": INK,
    "ytick.color": INK,
    "grid.color": PALE,
    "grid.linewidth": 0.6,
    "legend.frameon": False,
    "svg.hashsalt": "lpsaudit",
}
# Matplotlib's settings are global and its drawing is not thread-safe: one thread draws at a time.
_DRAWING = threading.RLock()


@contextmanager
def new_figure(width: float = TEXT_WIDTH, height: float = 3.2) -> Iterator[Figure]:
    """A figure of that many inches. Draw on it inside the block; it may be saved inside or after."""
    with _house_style():
        yield Figure(figsize=(width, height), layout="constrained")


def png_bytes(figure: Figure, dpi: int = 200) -> bytes:
    return _saved(figure, format="png", dpi=dpi, metadata={"Software": None})


def svg_text(figure: Figure) -> Markup:
    """An `<svg>` element, fit for a file or to stand in a page. Its text is outlines and needs no font."""
    no_metadata = dict.fromkeys(("Creator", "Date", "Format", "Type"))
    svg = _saved(figure, format="svg", metadata=no_metadata).decode()
    # Matplotlib repeats each label in a comment, which a user's text could end early.
    return Markup(re.sub(r"<!--.*?-->", "", svg[svg.index("<svg") :], flags=re.DOTALL))


def _saved(figure: Figure, **options: Any) -> bytes:
    buffer = io.BytesIO()
    with _house_style():
        for label in figure.findobj(Text):
            label.set_text(printable(label.get_text()))
        figure.savefig(buffer, **options)
    return buffer.getvalue()


@contextmanager
def _house_style() -> Iterator[None]:
    with _DRAWING, matplotlib.style.context(_STYLE, after_reset=True), warnings.catch_warnings():
        _register_font()
        # An emoji in a name is drawn as a box, which says as much as the warning would.
        warnings.filterwarnings("ignore", "Glyph .* missing")
        yield


@cache
def _register_font() -> None:
    # The one face also stands for bold, or Matplotlib would log a complaint for every bold label.
    for weight in (400, 700):
        face = FontEntry(fname=str(sans_path()), name=_CHINESE_FONT, weight=weight, size="scalable")
        fontManager.ttflist.append(face)
