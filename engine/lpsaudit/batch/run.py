"""One run of `audit`: check that nothing will be lost, audit every file, print, and write the overview."""

import datetime
from collections.abc import Generator, Sequence
from contextlib import closing
from pathlib import Path

from lpsaudit.batch.overview import build_overview
from lpsaudit.batch.printing import Printer
from lpsaudit.batch.report import overview_document
from lpsaudit.batch.search import OVERVIEW_FILES, STATION_FILES, Target, real_path
from lpsaudit.batch.task import FileResult, FileTask
from lpsaudit.core.errors import InputError, Source, refusal, worst_exit_status
from lpsaudit.core.writing.files import clear_folder, foreign_files, write_folder
from lpsaudit.rules.model import RuleSet

_FILES_PER_WORKER, _REPORTS_PER_WORKER = 20, 2
"""Starting a worker costs about as much as this many stations, without and with their reports."""


def run(task: FileTask, rules: RuleSet, targets: Sequence[Target], as_of: datetime.date | None = None) -> int:
    """Returns the worst exit status. `as_of` is the overview's reference date."""
    if task.is_batch and not task.force:
        _refuse_foreign_files(task, targets)
    if task.out and task.is_batch:
        # If the run is stopped, the last overview must not stand beside newer reports.
        clear_folder(task.out, OVERVIEW_FILES, force=task.force)
    kept: list[FileResult] = []
    with Printer(task, len(targets)) as printer, closing(_audit_all(task, rules, targets)) as files:
        for file in files:
            printer.show(file)
            kept.append(file._replace(printed=b""))
    printer.finish(kept)
    if task.out and task.is_batch:
        from lpsaudit.documents.excel import excel_bytes
        from lpsaudit.documents.html import html_bytes

        overview = overview_document(build_overview(kept, rules, as_of))
        contents = html_bytes(overview), excel_bytes(overview)
        write_folder(task.out, dict(zip(OVERVIEW_FILES, contents, strict=True)), force=task.force)
    printer.say_written(kept)
    return worst_exit_status(file.exit_status for file in kept)


def refuse_to_replace(inputs: Sequence[Path], task: FileTask, targets: Sequence[Target]) -> None:
    """Refuse a run that would overwrite an input.

    Even with `--force`: last year's result.json, given as `--previous`, may be the only copy.
    """
    outputs = {real_path(folder / name) for folder, names in _outputs(task, targets) for name in names}
    for path in inputs:
        if real_path(path) in outputs:
            raise refusal("audit.would_replace_input", Source(str(path)))


def _refuse_foreign_files(task: FileTask, targets: Sequence[Target]) -> None:
    if problems := [
        each for folder, names in _outputs(task, targets) for each in foreign_files(folder, names)
    ]:
        raise InputError(*problems)


def _outputs(task: FileTask, targets: Sequence[Target]) -> list[tuple[Path, Sequence[str]]]:
    stations: list[tuple[Path, Sequence[str]]]
    stations = [(folder, STATION_FILES) for target in targets if (folder := task.folder_of(target))]
    return [*stations, (task.out, OVERVIEW_FILES)] if task.out and task.is_batch else stations


def _audit_all(
    task: FileTask, rules: RuleSet, targets: Sequence[Target]
) -> Generator[FileResult, None, None]:
    worth_starting = len(targets) // (_REPORTS_PER_WORKER if task.out else _FILES_PER_WORKER)
    if worth_starting < 2:
        return (task.run(target, rules) for target in targets)
    from lpsaudit.batch.pool import core_count, in_order

    return in_order(task.run, targets, min(worth_starting, core_count()), task.worker_died)
