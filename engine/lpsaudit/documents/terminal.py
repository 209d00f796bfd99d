"""A document's blocks in the terminal. Text is never read as markup."""

import sys
from collections.abc import Iterable, Iterator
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
_LEAST_WIDTH, _UNLIMITED_WIDTH = 20, 400


class _Line(NamedTuple):
    """When it wraps, the text stays clear of its `margin`."""

    text: str
    style: str = ""
    margin: str = ""

    def __str__(self) -> str:
        return self.margin + self.text


def print_blocks(blocks: Iterable[Block]) -> None:
    """Coloured and wrapped on a terminal, plain in a file or a pipe. Plots and signatures are left out."""
    if sys.stdout.isatty():
        _print_wrapped(blocks)
    elif lines := _laid_out(blocks, _UNLIMITED_WIDTH):
        say("\n".join(map(str, lines)))


def blocks_text(blocks: Iterable[Block]) -> str:
    """What `print_blocks` writes to a pipe, without the last line end."""
    return printable("\n".join(map(str, _laid_out(blocks, _UNLIMITED_WIDTH))))


def _print_wrapped(blocks: Iterable[Block]) -> None:
    import rich.console  # slow to import, and plain output needs none of it
    import rich.text
    from rich.cells import cell_len, chop_cells

    console = rich.console.Console(highlight=False)
    for line in _laid_out(blocks, console.width):
        margin, text = printable(line.margin), printable(line.text)
        width = max(console.width - cell_len(margin), _LEAST_WIDTH)
        if cell_len(text) > 1.2 * len(text):  # Chinese has few spaces, and may break anywhere
            pieces = chop_cells(text, width)
        else:
            pieces = [piece.plain for piece in rich.text.Text(text).wrap(console, width)]
        for piece in pieces:
            console.print(rich.text.Text(margin + piece, line.style), soft_wrap=True)
            margin = " " * cell_len(margin)


def _laid_out(blocks: Iterable[Block], width: int) -> list[_Line]:
    """The blocks' lines. A gap becomes a blank line, except at either end or beside another blank line."""
    lines: list[_Line] = []
    wants_gap = False
    for line in _lines(blocks, width):
        if line is None:
            wants_gap = True
            continue
        if wants_gap and lines and str(lines[-1]) and str(line):
            lines.append(_Line(""))
        lines.append(line)
        wants_gap = False
    return lines


def _lines(blocks: Iterable[Block], width: int) -> Iterator[_Line | None]:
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
                    yield from (_line(text, label_prefix(label)) for text in lines_of(cell))
            case ListItem():
                yield from _item_lines(block)
            case Callout():
                yield _line(Text(block.headline, block.tone, strong=True))
                yield from map(_line, lines_of(block.lines))


def _item_lines(item: ListItem) -> Iterator[_Line | None]:
    if item.number is not None and item.details:
        yield None
    yield _line(as_text(item.title), f"{item.marker:>3} ")
    for label, text in item.details:
        yield _line(as_text(text), f"    {label_prefix(label)}")


def _table_lines(block: Table, width: int) -> Iterator[_Line]:
    import rich.box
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
        yield _line(Text(block.caption, strong=True))
    yield from (_Line(line.rstrip()) for line in captured.get().splitlines())


def _line(text: Text, margin: str = "") -> _Line:
    """Line ends become spaces, so that a user's text cannot pass for a line of ours."""
    weight = "bold" if text.strong else "dim" if text.small else ""
    style = f"{weight} {_COLOURS.get(text.tone, '')}".strip()
    return _Line(cell_text(text).replace("\n", " "), style, margin.replace("\n", " "))
