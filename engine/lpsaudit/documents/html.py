"""A document as one HTML file that works offline."""

from collections.abc import Iterable

from markupsafe import Markup

from lpsaudit.core.writing.console import printable
from lpsaudit.documents.model import TONES, Block, Document, Plot, lines_of
from lpsaudit.documents.pages import render_page

_FILTERS = ("fail", "warn", "unknown", "pass", "not_applicable")
"""The statuses that rows can be filtered by on screen, worst first."""


def html_bytes(document: Document) -> bytes:
    return render_page(
        "report/report.html.j2",
        document=document,
        statuses=_FILTERS,
        css_escaped=_css_escaped,
        **_HELPERS,
    )


def html_fragment(blocks: Iterable[Block]) -> Markup:
    """Blocks to stand in another page, which includes report/blocks.css."""
    return Markup(render_page("report/fragment.html.j2", blocks=blocks, **_HELPERS).decode())


def _css_escaped(text: str) -> str:
    return "".join(f"\\{ord(character):06x}" for character in printable(text))


def _kind(block: Block) -> str:
    return type(block).__name__.lower()


def _svg(plot: Plot) -> Markup:
    from lpsaudit.documents.plots import svg_text  # slow to import, and many documents have no plot

    return svg_text(plot.drawing)


_HELPERS = {"kind": _kind, "svg": _svg, "lines_of": lines_of, "tones": TONES}
