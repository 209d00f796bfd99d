"""The tables of strokes under the paths that a user gave."""

import hashlib
from collections.abc import Collection, Iterable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from pathlib import Path
from stat import S_ISREG

from lpsaudit.core.errors import Source, refusal
from lpsaudit.standards.lightning_days.readers.columns import ColumnMap, NotStrokesError, StrokeTable
from lpsaudit.standards.lightning_days.readers.formats import open_tables
from lpsaudit.standards.lightning_days.result_types import FileHash


@dataclass
class FoundTables:
    tables: list[StrokeTable] = field(default_factory=list)
    skipped: list[Source] = field(default_factory=list)
    """Files in a folder, and sheets, that hold something else. The result lists them."""
    size: int = 0


def find_tables(
    paths: Iterable[Path], column_map: ColumnMap, *, ignore: Collection[Path] = ()
) -> FoundTables:
    """Recognise every file before any is read, each once however often it is named."""
    found, seen = FoundTables(), set()
    ignored = {path.resolve() for path in ignore}
    for given in paths:
        with refusing_os_errors(Source(str(given))):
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


def file_hash(name: str) -> FileHash:
    with refusing_os_errors(Source(name)), Path(name).open("rb") as stream:
        return {"file": name, "sha256": hashlib.file_digest(stream, "sha256").hexdigest()}


@contextmanager
def refusing_os_errors(source: Source) -> Iterator[None]:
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


def _add(path: Path, column_map: ColumnMap, found: FoundTables) -> None:
    with refusing_os_errors(Source(str(path))):
        if not S_ISREG(path.stat().st_mode):  # A pipe would lose what is read to recognise it.
            raise refusal("reading.not_a_file", Source(str(path)))
        tables, other_sheets = open_tables(path, column_map)
        found.tables += tables
        found.skipped += other_sheets
        found.size += path.stat().st_size
