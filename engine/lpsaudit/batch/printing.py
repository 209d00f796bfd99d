"""What a run prints. Each station goes out as soon as it is file, so nothing piles up."""

import sys
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Self

from lpsaudit.auditing.report import junit
from lpsaudit.batch.overview import verdict_totals
from lpsaudit.batch.report import station_line, totals_line
from lpsaudit.batch.search import OVERVIEW_FILES
from lpsaudit.batch.task import FileResult, FileTask
from lpsaudit.core.errors import InputError
from lpsaudit.core.i18n import listed, t
from lpsaudit.core.writing.console import emit, say
from lpsaudit.documents.model import Text
from lpsaudit.documents.terminal import print_blocks

_FRAMES = {"json_entry": (b"[\n", b",\n", b"\n]\n"), "junit": (junit.OPENING, b"", junit.CLOSING)}
"""What comes before, between and after the stations."""
_NAMES_SHOWN = 3
_PROGRESS_WIDTH = 40


class Printer:
    """As a context manager, it shows progress on a terminal's stderr and clears it however the run ends."""

    def __init__(self, task: FileTask, total: int) -> None:
        self._task, self._total, self._count = task, total, 0
        self._opening, self._between, self._closing = _FRAMES.get(task.view, (b"", b"", b""))
        self._is_text = task.view in ("line", "text", "all")

    def __enter__(self) -> Self:
        self._show_progress()
        return self

    def __exit__(self, *_: object) -> None:
        self._set_progress_line("")

    def show(self, file: FileResult) -> None:
        self._set_progress_line("")
        if self._task.view == "line":
            print_blocks([station_line(str(file.target.path), file.summary)])
        elif isinstance(file.printed, bytes):
            emit((self._between if self._count else self._opening) + file.printed)
        elif file.printed:
            print_blocks([*file.printed, Text("")] if self._task.is_batch else file.printed)
        if file.problems:
            sys.stdout.flush()
            text = file.first_problems() if self._task.view == "line" else str(InputError(*file.problems))
            say(text, error=True)
        self._count += 1
        self._show_progress()

    def finish(self, files: Sequence[FileResult]) -> None:
        emit(self._closing)
        if self._is_text and self._task.is_batch:
            gap = [Text("")] if self._task.view == "line" else []
            print_blocks([*gap, totals_line(verdict_totals(files))])

    def say_written(self, files: Sequence[FileResult]) -> None:
        out, written = self._task.out, sum(file.summary is not None for file in files)
        if out and self._task.is_batch:
            text = t("batch.wrote", count=written, folder=out, overview=out / OVERVIEW_FILES[0])
            say(text, error=not self._is_text)
        elif out and written:
            text = t("audit.wrote", folder=out)
            say(f"\n{text}" if self._is_text else text, error=not self._is_text)

    def _show_progress(self) -> None:
        self._set_progress_line(t("batch.progress", done=self._count, total=self._total))

    def _set_progress_line(self, text: str) -> None:
        # The line would break up JSON that is printed to the same screen.
        if (
            self._total > 1
            and sys.stderr
            and sys.stderr.isatty()
            and (self._is_text or not sys.stdout.isatty())
        ):
            sys.stdout.flush()
            print(f"\r{' ' * _PROGRESS_WIDTH}\r{text}", end="", file=sys.stderr, flush=True)


def say_passed_over(passed_over: Mapping[str, Sequence[Path]]) -> None:
    for reason, paths in passed_over.items():
        names = listed(paths if len(paths) <= _NAMES_SHOWN else [*paths[:_NAMES_SHOWN], "…"])
        what = t(f"batch.passed.{reason}")
        say(t("batch.passed_over", what=what, count=len(paths), names=names), error=True)
