"""A document apart from its format. The writers `terminal`, `html`, `word` and `excel` all take it."""

import datetime
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import count, starmap
from typing import TYPE_CHECKING, Literal, TypeAlias

from lpsaudit.core.i18n import t
from lpsaudit.core.writing.widths import column_fractions, fitting_width, least_width

if TYPE_CHECKING:
    import matplotlib.figure

Tone = Literal["", "good", "caution", "bad", "neutral"]

TONES: dict[str, Tone] = {
    **dict.fromkeys(("fail", "non_compliant"), "bad"),
    **dict.fromkeys(("warn", "unknown", "incomplete"), "caution"),
    **dict.fromkeys(("pass", "compliant"), "good"),
    "not_applicable": "neutral",
}
"""For each status and verdict."""

INKS = {"good": "1D7044", "caution": "8F5A00", "bad": "B3261E", "neutral": "59626D"}
"""The tones in Word and Excel, as templates/page.css has them on a page."""

_A4_TEXT_WIDTH, _FONT_SIZE, _PADDING = 493, 9, 8
"""In points."""
_LETTER, _BOLD_LETTER = 0.62, 0.75
"""In ems. They allow for a wide font, in case ours is not installed."""


@dataclass(frozen=True)
class Text:
    """A line of a cell or, as a block, a paragraph. It must make sense without its colour."""

    text: str
    tone: Tone = ""
    strong: bool = False
    small: bool = False
    aside: str = ""
    """Follows on the same line, in smaller type."""
    link: str = ""
    """A file's path from the document's folder, with forward slashes. HTML and Excel link to it."""
    value: float | datetime.date | None = None
    """The number or date that `text` shows. Excel stores this, so that its column can be sorted."""


Cell: TypeAlias = str | Text | Sequence[str | Text]


@dataclass(frozen=True)
class Column:
    heading: str
    share: float = 1
    """Its width relative to the other columns. Excel takes it as a number of letters."""
    centred: bool = False


@dataclass(frozen=True)
class TableRow:
    cells: Sequence[Cell]
    status: str = ""
    """A finding's status, if the filter on screen should act on the row."""


@dataclass(frozen=True)
class Table:
    columns: Sequence[Column]
    rows: Sequence[TableRow]
    caption: str = ""
    sortable: bool = False
    """Whether Excel puts buttons to sort and filter on the headings."""

    @classmethod
    def fitted(
        cls,
        headings: Sequence[str],
        rows: Iterable[Sequence[Cell]],
        caption: str = "",
        *,
        sortable: bool = False,
    ) -> "Table":
        """A table whose columns are as wide as what they hold."""
        rows = list(rows)
        columns = [
            Column(heading, fitting_width([heading, *(cell_text(row[index]) for row in rows)]))
            for index, heading in enumerate(headings)
        ]
        return cls(columns, [TableRow(row) for row in rows], caption, sortable)

    def widths(self, room: float = _A4_TEXT_WIDTH) -> list[float]:
        """Each column's fraction of `room` points: its share, widened if a word would be broken."""
        least = []
        for index, column in enumerate(self.columns):
            lines = {line for row in self.rows for line in lines_of(row.cells[index])}
            lines.add(Text(column.heading, strong=True))
            ems = max(least_width(line.text, _BOLD_LETTER if line.strong else _LETTER) for line in lines)
            least.append((ems * _FONT_SIZE + _PADDING) / room)
        return column_fractions([column.share for column in self.columns], least)


@dataclass(frozen=True)
class Particulars:
    """Labels and their values, `across` pairs to a line."""

    pairs: Sequence[tuple[str, Cell]]
    across: int = 1

    def lines(self) -> list[Sequence[tuple[str, Cell]]]:
        padded = [*self.pairs, *[("", "")] * (-len(self.pairs) % self.across)]
        return [padded[start : start + self.across] for start in range(0, len(padded), self.across)]


@dataclass(frozen=True)
class ListItem:
    """An entry of a list, with a bullet unless it has a `number`.

    Each detail is a label (with no colon; it may be empty) and its text, on a line under the title.
    """

    title: str | Text
    details: Sequence[tuple[str, str | Text]] = ()
    number: int | None = None

    @property
    def marker(self) -> str:
        return "-" if self.number is None else f"{self.number}."

    def lines(self) -> list[Text]:
        """The title with its marker, then each detail with its label."""
        title = as_text(self.title)
        return [replace(title, text=f"{self.marker} {title.text}"), *starmap(labelled, self.details)]


@dataclass(frozen=True)
class Callout:
    """A framed statement."""

    headline: str
    lines: Sequence[str] = ()
    tone: Tone = ""


@dataclass(frozen=True)
class Plot:
    drawing: "matplotlib.figure.Figure"
    caption: str


@dataclass(frozen=True)
class Signatures:
    """A box to sign and date for each role, with the name if it is known; then one for the seal."""

    signers: Sequence[tuple[str, str]]
    seal: str


@dataclass(frozen=True)
class Section:
    title: str
    blocks: "Sequence[Block]"
    tone: Tone = ""
    """Colours the title in the terminal."""


Block: TypeAlias = Text | Table | Particulars | ListItem | Callout | Plot | Signatures | Section


@dataclass(frozen=True)
class Cover:
    reference: str
    subtitle: str
    pairs: Sequence[tuple[str, str]]
    notes: Sequence[str] = ()


@dataclass(frozen=True)
class Document:
    title: str
    running_head: str
    """Repeated on every page, so that a loose page can be placed."""
    blocks: Sequence[Block]
    cover: Cover | None = None


def as_text(line: str | Text) -> Text:
    return Text(line) if isinstance(line, str) else line


def lines_of(cell: Cell) -> list[Text]:
    return [as_text(line) for line in ([cell] if isinstance(cell, str | Text) else cell)]


def cell_text(cell: Cell) -> str:
    """The cell's words, for a format that has one style to a cell."""
    return "\n".join(f"{line.text} {line.aside}" if line.aside else line.text for line in lines_of(cell))


def label_prefix(label: str) -> str:
    """The label with its colon, or nothing if it is empty."""
    return t("documents.label", label=label) if label else ""


def labelled(label: str, line: str | Text) -> Text:
    text = as_text(line)
    return replace(text, text=label_prefix(label) + text.text)


def numbered(blocks: Iterable[Block]) -> list[Block]:
    """With main sections, figures and captioned tables numbered, and empty tables and sections left out.

    Subsections get no number, which could be taken for a clause's.
    """
    return _numbered(blocks, count(1), {"documents.table": count(1), "documents.figure": count(1)})


def _numbered(
    blocks: Iterable[Block], sections: Iterator[int] | None, counters: dict[str, Iterator[int]]
) -> list[Block]:
    kept: list[Block] = []
    for block in filter(_has_content, blocks):
        if isinstance(block, Section):
            title = (
                t("documents.heading", number=next(sections), title=block.title) if sections else block.title
            )
            block = replace(block, title=title, blocks=_numbered(block.blocks, None, counters))
        elif isinstance(block, Table | Plot) and block.caption:
            key = "documents.table" if isinstance(block, Table) else "documents.figure"
            block = replace(block, caption=t(key, number=next(counters[key]), caption=block.caption))
        kept.append(block)
    return kept


def _has_content(block: Block) -> bool:
    if isinstance(block, Section):
        return any(map(_has_content, block.blocks))
    return bool(block.rows) if isinstance(block, Table) else True
