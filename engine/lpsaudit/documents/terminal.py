"""Coloured lines and tables for the terminal. Text is never read as markup."""

import shutil
import sys
from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from lpsaudit.core.writing.console import printable, say
from lpsaudit.documents.model import (
    Block,
    Callout,
    ListItem,
    Particulars,
    Section,
    Table,
    Text,
    as_text,
    cell_text,
    label_prefix,
    lines_of,
)

_COLOURS = {"good": "green", "caution": "yellow", "bad": "red"}
_UNLIMITED_WIDTH = 400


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


def print_blocks(blocks: Iterable[Block]) -> None:
    """Coloured and wrapped on a terminal, plain in a file or a pipe. Plots and signatures are left out."""
    width = shutil.get_terminal_size().columns if sys.stdout.isatty() else _UNLIMITED_WIDTH
    if lines := _laid_out(blocks, width):
        print_lines(lines)


def blocks_text(blocks: Iterable[Block]) -> str:
    """What `print_blocks` writes to a pipe, without the last line end."""
    return printable("\n".join(map(str, _laid_out(blocks, _UNLIMITED_WIDTH))))


def _laid_out(blocks: Iterable[Block], width: int) -> list[Line]:
    """The blocks' lines, with no two blank lines together. A blank one at either end is only `Text("")`."""
    lines: list[Line] = []
    wants_gap = False
    for line in _lines(blocks, width):
        if line is None:
            wants_gap = True
            continue
        if wants_gap and lines and str(lines[-1]) and str(line):
            lines.append(Line(""))
        lines.append(line)
        wants_gap = False
    return lines


def _lines(blocks: Iterable[Block], width: int) -> Iterator[Line | None]:
    """None stands where a gap is wanted."""
    for block in blocks:
        match block:
            case Section():
                yield from (None, _line(Text(block.title, block.tone, strong=True)))
                yield from (*_lines(block.blocks, width), None)
            case Text():
                yield _line(block)
            case Table():
                yield from (None, *_table_lines(block, width), None)
            case Particulars():
                for label, cell in block.pairs:
                    yield from (_line(text, lead=label_prefix(label)) for text in lines_of(cell))
            case ListItem():
                yield from _item_lines(block)
            case Callout():
                yield _line(Text(block.headline, block.tone, strong=True))
                yield from map(Line, block.lines)


def _item_lines(item: ListItem) -> Iterator[Line | None]:
    if item.number is not None and item.details:
        yield None
    yield _line(as_text(item.title), lead=f"{item.marker:>3} ")
    for label, text in item.details:
        yield _line(as_text(text), indent=4, lead=label_prefix(label))


def _table_lines(block: Table, width: int) -> Iterator[Line]:
    import rich.box  # slow to import, and an audit prints no table
    import rich.console
    import rich.table
    import rich.text

    table = rich.table.Table(box=rich.box.SIMPLE_HEAD, show_edge=False, pad_edge=False)
    for column in block.columns:
        table.add_column(rich.text.Text(printable(column.heading)), overflow="fold")
    for row in block.rows:
        table.add_row(*(rich.text.Text(printable(cell_text(cell))) for cell in row.cells))
    console = rich.console.Console(width=width, color_system=None)
    with console.capture() as captured:
        console.print(table)
    if block.caption:
        yield Line(block.caption, "bold")
    yield from (Line(line.rstrip()) for line in captured.get().splitlines())


def _line(text: Text, indent: int = 0, lead: str = "") -> Line:
    weight = "bold" if text.strong else "dim" if text.small else ""
    return Line(cell_text(text), f"{weight} {_COLOURS.get(text.tone, '')}".strip(), indent, lead)
