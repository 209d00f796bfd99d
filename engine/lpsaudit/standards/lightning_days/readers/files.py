"""The tables of strokes under the paths that a user gave."""

from collections.abc import Collection, Iterable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from pathlib import Path
from stat import S_ISREG

from lpsaudit.core.errors import Source, refusal
from lpsaudit.standards.lightning_days.readers.binary_files import open_parquet, open_workbook
from lpsaudit.standards.lightning_days.readers.layout import ColumnMap, NotStrokesError, StrokeTable
from lpsaudit.standards.lightning_days.readers.text_files import open_text
from lpsaudit.standards.lightning_days.small_tables import is_workbook


@dataclass
class Found:
    tables: list[StrokeTable] = field(default_factory=list)
    skipped: list[Source] = field(default_factory=list)
    """Files in a folder, and sheets, that hold something else. They are named, in case they should not."""
    size: int = 0


def find_tables(paths: Iterable[Path], column_map: ColumnMap, *, ignore: Collection[Path] = ()) -> Found:
    """Recognise every file before any is read, each once however often it is named."""
    found, seen = Found(), set()
    ignored = {path.resolve() for path in ignore}
    for given in paths:
        with reading(Source(str(given))):
            files = list(_files_in(given, ignored)) if given.is_dir() else [given]
        for path in files:
            if path.resolve() in seen:
                continue
            seen.add(path.resolve())
            try:
                _add(path, column_map, found)
            except NotStrokesError:
                if path == given or len(files) == 1:
                    raise
                found.skipped.append(Source(str(path)))
    return found


@contextmanager
def reading(source: Source) -> Iterator[None]:
    try:
        yield
    except FileNotFoundError as error:
        raise refusal("reading.no_file", source) from error
    except OSError as error:
        raise refusal("reading.cannot_read", source, cause=error.strerror or error) from error


def _files_in(folder: Path, ignored: set[Path]) -> Iterator[Path]:
    """Unlike `rglob`, this does not pass in silence over a folder that cannot be read."""
    visited = ignored | {folder.resolve()}
    for path in sorted(folder.iterdir()):
        if path.name.startswith((".", "~$")) or path.resolve() in visited:
            continue
        yield from _files_in(path, visited) if path.is_dir() else [path]


def _add(path: Path, column_map: ColumnMap, found: Found) -> None:
    with reading(Source(str(path))):
        if not S_ISREG(path.stat().st_mode):  # A pipe would lose what is read to recognise it.
            raise refusal("reading.not_a_file", Source(str(path)))
        with path.open("rb") as stream:
            is_parquet = stream.read(4) == b"PAR1"
        if is_parquet or path.suffix.lower() == ".parquet":
            found.tables += open_parquet(path, column_map)
        elif is_workbook(path):
            tables, others = open_workbook(path, column_map)
            found.tables += tables
            found.skipped += others
        else:
            found.tables += open_text(path, column_map)
        found.size += path.stat().st_size
