"""What a run prints. Each station goes out as soon as it is done, so nothing piles up."""

import sys
from collections import Counter
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Self

from lpsaudit.auditing.report import junit
from lpsaudit.auditing.report.terminal import COLOURS
from lpsaudit.auditing.verdict import Verdict
from lpsaudit.batch.job import FileResult, FileTask
from lpsaudit.batch.search import OVERVIEW_FILES
from lpsaudit.core.errors import InputError
from lpsaudit.core.i18n import listed, t
from lpsaudit.core.writing.console import emit, say
from lpsaudit.documents.model import Text
from lpsaudit.documents.terminal import Line, print_blocks, print_lines

UNUSABLE_FILE = "unusable"
"""Stands beside the verdicts, for a file that got none."""

_FRAMES = {"json_entry": (b"[\n", b",\n", b"\n]\n"), "junit": (junit.OPENING, b"", junit.CLOSING)}
"""What comes before, between and after the stations."""
_NAMES_SHOWN = 3
_PROBLEMS_SHOWN = 5
_PROGRESS_WIDTH = 40


class Printer:
    """As a context, it shows progress on a terminal's stderr and clears it however the run ends."""

    def __init__(self, job: FileTask, total: int) -> None:
        self._job, self._total, self._count = job, total, 0
        self._opening, self._between, self._closing = _FRAMES.get(job.view, (b"", b"", b""))
        self._is_text = job.view in ("line", "text", "all")

    def __enter__(self) -> Self:
        self._show_progress()
        return self

    def __exit__(self, *_: object) -> None:
        self._overwrite("")

    def show(self, done: FileResult) -> None:
        self._overwrite("")
        if self._job.view == "line":
            print_lines([_station_line(done)])
        elif isinstance(done.printed, bytes):
            emit((self._between if self._count else self._opening) + done.printed)
        elif done.printed:
            print_blocks([*done.printed, Text("")] if self._job.is_batch else done.printed)
        if done.problems:
            sys.stdout.flush()
            say(
                problems_text(done) if self._job.view == "line" else str(InputError(*done.problems)),
                error=True,
            )
        self._count += 1
        self._show_progress()

    def finish(self, results: Sequence[FileResult]) -> None:
        emit(self._closing)
        if self._is_text and self._job.is_batch:
            gap = [Line("")] if self._job.view == "line" else []
            print_lines([*gap, Line(totals_text(results), "bold")])

    def say_written(self, results: Sequence[FileResult]) -> None:
        out, written = self._job.out, sum(done.standing is not None for done in results)
        if out and self._job.is_batch:
            text = t("batch.wrote", count=written, folder=out, overview=out / OVERVIEW_FILES[0])
            say(text, error=not self._is_text)
        elif out and written:
            say("\n" * self._is_text + t("audit.wrote", folder=out), error=not self._is_text)

    def _show_progress(self) -> None:
        self._overwrite(t("batch.progress", done=self._count, total=self._total))

    def _overwrite(self, text: str) -> None:
        # JSON on the same screen would be broken up by it, and shows progress well enough.
        if self._total > 1 and sys.stderr.isatty() and (self._is_text or not sys.stdout.isatty()):
            sys.stdout.flush()
            print(f"\r{' ' * _PROGRESS_WIDTH}\r{text}", end="", file=sys.stderr, flush=True)


def say_passed_over(passed_over: Mapping[str, Sequence[Path]]) -> None:
    for reason, paths in passed_over.items():
        names = listed([*paths[:_NAMES_SHOWN], *["…"] * (len(paths) > _NAMES_SHOWN)])
        say(
            t("batch.passed_over", what=t(f"batch.passed.{reason}"), count=len(paths), names=names),
            error=True,
        )


def problems_text(done: FileResult) -> str:
    """The first few, so that one bad file does not bury the other stations."""
    lines = list(map(str, done.problems[:_PROBLEMS_SHOWN]))
    if more := len(done.problems) - len(lines):
        lines.append(t("overview.more_problems", count=more))
    return "\n".join(lines)


def verdict_of(done: FileResult) -> str:
    return done.standing.verdict.value if done.standing else UNUSABLE_FILE


def totals_text(results: Sequence[FileResult]) -> str:
    counts = Counter(map(verdict_of, results))
    return t("batch.totals", total=len(results), **{key: counts[key] for key in (*Verdict, UNUSABLE_FILE)})


def _station_line(done: FileResult) -> Line:
    lead, standing = t(f"batch.lead.{verdict_of(done)}"), done.standing
    if standing is None:
        return Line(str(done.target.path), "bold red", lead=lead)
    counts = [
        t(f"batch.count.{key}", count=count)
        for key in ("fail", "warn", "unknown")
        if (count := standing.counts[key])
    ]
    if standing.doubts:
        counts.append(t("batch.count.doubts", count=len(standing.doubts)))
    parts = [str(done.target.path), standing.name, *[t("batch.design")] * standing.is_design, listed(counts)]
    return Line("  ".join(filter(None, parts)), COLOURS[standing.verdict], lead=lead)
