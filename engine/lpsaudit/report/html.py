"""An outline as one HTML file that works offline."""

from collections.abc import Iterable

from markupsafe import Markup

from lpsaudit.output.console import printable
from lpsaudit.output.pages import render_page
from lpsaudit.report.outline import TONES, Block, Figure, Outline, lines_of
from lpsaudit.rules.model import Status


def html_bytes(outline: Outline) -> bytes:
    return render_page(
        "report/report.html.j2", outline=outline, statuses=list(Status), css_escaped=_css_escaped, **_HELPERS
    )


def html_fragment(blocks: Iterable[Block]) -> Markup:
    """Blocks to stand in another page, which includes report/blocks.css."""
    return Markup(render_page("report/fragment.html.j2", blocks=blocks, **_HELPERS).decode())


def _css_escaped(text: str) -> str:
    return "".join(f"\\{ord(character):06x}" for character in printable(text))


def _kind(block: Block) -> str:
    return type(block).__name__.lower()


def _svg(figure: Figure) -> Markup:
    from lpsaudit.output.plots import svg_text  # slow to import, and many outlines have no figure

    return svg_text(figure.drawing)


_HELPERS = {"kind": _kind, "svg": _svg, "lines_of": lines_of, "tones": TONES}
