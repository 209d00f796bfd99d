"""Coloured lines and tables for the terminal. Text is never read as markup."""

import sys
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from lpsaudit.core.writing.console import printable, say


class Line(NamedTuple):
    """When it wraps, the text stays clear of its `indent` and its `lead`."""

    text: str
    style: str = ""
    indent: int = 0
    lead: str = ""

    def __str__(self) -> str:
        return " " * self.indent + self.lead + " ".join(self.text.split("\n"))


def print_lines(lines: Iterable[Line]) -> None:
    if not sys.stdout.isatty():
        # Unwrapped, so that a file or a pipe gets whole lines.
        say("\n".join(map(str, lines)))
        return
    from rich.cells import cell_len, chop_cells
    from rich.console import Console
    from rich.text import Text

    console = Console(highlight=False)
    for line in lines:
        margin = " " * line.indent + line.lead
        text = Text(printable(str(line).removeprefix(margin)))
        width = max(console.width - cell_len(margin), 20)
        # Chinese has few spaces, and breaks anywhere; other text breaks between words.
        is_wide = cell_len(text.plain) > 1.2 * len(text.plain)
        pieces = (
            chop_cells(text.plain, width) if is_wide else [part.plain for part in text.wrap(console, width)]
        )
        for piece in pieces or [""]:
            console.print(Text(margin + piece, line.style), soft_wrap=True)
            margin = " " * cell_len(margin)


def print_table(headings: Sequence[str], rows: Iterable[Sequence[str]]) -> None:
    from rich import box
    from rich.console import Console
    from rich.table import Table
    from rich.text import Text

    table = Table(box=box.SIMPLE_HEAD, show_edge=False, pad_edge=False)
    for heading in headings:
        table.add_column(Text(heading), overflow="fold")
    for row in rows:
        table.add_row(*(Text(printable(cell)) for cell in row))
    console = Console(highlight=False, width=None if sys.stdout.isatty() else 400)
    with console.capture() as captured:
        console.print(table)
    print("\n".join(line.rstrip() for line in captured.get().splitlines()))
