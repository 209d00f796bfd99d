"""Rows of text from workbooks and from small CSV files, and the names of their columns."""

import csv
import re
import unicodedata
import warnings
from collections.abc import Generator, Iterator, Mapping, Sequence
from contextlib import closing, contextmanager, suppress
from pathlib import Path

from lpsaudit.core.errors import Source, refusal
from lpsaudit.core.i18n import listed, t
from lpsaudit.core.reading.text import decode, read_bytes
from lpsaudit.core.reading.tree import Scalar

LATITUDE = ("纬度", "latitude", "lat")
LONGITUDE = ("经度", "longitude", "lon", "lng", "long")
SPACES = " "
SEPARATORS = (",", "\t", ";", "|", "，", SPACES)


def header_key(cell: str) -> str:
    """A column's name without its case, spaces and unit: `纬度（°）` is `纬度`, `CG_IC` is `cgic`."""
    name = unicodedata.normalize("NFKC", cell).casefold()
    return re.sub(r"[(\[/].*|[\W_]", "", name, flags=re.DOTALL)


def split_line(line: str, separator: str) -> list[str]:
    if separator != SPACES:
        with suppress(csv.Error):
            return next(csv.reader([line], delimiter=separator, skipinitialspace=True))
    return line.split()


def place_of(row: Source) -> Source:
    """A sheet's row as a spreadsheet names it."""
    return row._replace(cell=f"A{row.line}") if row.sheet is not None else row


def read_records(
    path: Path, names: Mapping[str, Sequence[str]], required: Sequence[str]
) -> list[dict[str, Scalar]]:
    """The rows under the first header that has the `required` columns, keyed as `names` is."""
    for source, rows in _readings(path):
        for number, header in enumerate(rows, 1):
            keys = [header_key(cell) for cell in header]
            places = {role: keys.index(key) for role in names for key in names[role][::-1] if key in keys}
            if not all(role in places for role in required):
                continue
            for place in places.values():
                if keys.count(keys[place]) > 1:
                    raise refusal("lightning_input.twin_columns", source, name=header[place])
            return [
                _record(row, places, place_of(source._replace(line=line)))
                for line, row in enumerate(rows[number:], number + 1)
                if any(map(str.strip, row)) and row != header
            ]
    wanted = listed(t("lightning_input.column_names", names=" / ".join(names[role][:3])) for role in required)
    raise refusal("lightning_input.no_columns", Source(str(path)), wanted=wanted)


def is_workbook(path: Path) -> bool:
    return path.suffix.lower() in (".xlsx", ".xlsm")


def open_sheets(path: Path) -> Generator[tuple[str, Iterator[list[str]]]]:
    """The name and the rows of each sheet. A sheet's rows can be read until the next sheet is asked for."""
    from openpyxl import load_workbook

    def rows_of(name: str) -> Iterator[list[str]]:
        with _damage_refused(path):
            book[name].reset_dimensions()  # Some exporters understate them, which would cut the sheet short.
            for row in book[name].iter_rows(values_only=True):
                yield ["" if value is None else str(value) for value in row]

    with path.open("rb") as stream:
        with _damage_refused(path), warnings.catch_warnings(action="ignore"):
            book = load_workbook(stream, read_only=True, data_only=True)
        with closing(book):
            for sheet in book.worksheets:
                yield sheet.title, rows_of(sheet.title)


@contextmanager
def _damage_refused(path: Path) -> Iterator[None]:
    try:
        yield
    except Exception as error:  # A damaged archive or sheet makes openpyxl raise almost anything.
        raise refusal("lightning_input.damaged", Source(str(path)), kind="xlsx") from error


def _readings(path: Path) -> Iterator[tuple[Source, list[list[str]]]]:
    """Each sheet of a workbook, or a text file split at each separator in turn."""
    data = read_bytes(path)
    if is_workbook(path):
        yield from [(Source(str(path), sheet=name), list(rows)) for name, rows in open_sheets(path)]
        return
    lines = decode(data, str(path)).rstrip("\x1a").split("\n")
    for separator in SEPARATORS:
        yield Source(str(path)), _rows(lines, separator)


def _rows(lines: Sequence[str], separator: str) -> list[list[str]]:
    """A row for each line, so that line numbers hold: a quoted cell that runs on leaves empty rows."""
    rows: list[list[str]] = []
    if separator != SPACES:
        reader = csv.reader(lines, delimiter=separator, skipinitialspace=True, strict=True)
        with suppress(csv.Error):
            for row in reader:
                rows += [row, *[[]] * (reader.line_num - len(rows) - 1)]
    return rows + [split_line(line, separator) for line in lines[len(rows) :]]


def _record(row: Sequence[str], places: Mapping[str, int], source: Source) -> dict[str, Scalar]:
    return {
        role: Scalar(row[place].strip() if place < len(row) else "", source) for role, place in places.items()
    }
