"""One run of `audit`: check that nothing will be lost, audit every file, print, and write the overview."""

import datetime
from collections.abc import Generator, Sequence
from contextlib import closing
from pathlib import Path

from lpsaudit.batch.job import FileResult, FileTask
from lpsaudit.batch.printing import Printer
from lpsaudit.batch.search import OVERVIEW_FILES, STATION_FILES, Target, real_path
from lpsaudit.core.errors import InputError, Source, refusal, worst_exit_status
from lpsaudit.core.writing.files import foreign_files, write_folder
from lpsaudit.rules.model import RuleSet
from lpsaudit.standards.rulebook import load_rules

_FILES_PER_WORKER, _REPORTS_PER_WORKER = 20, 2
"""Starting a worker costs about as much as this many stations, without and with their reports."""


def run(
    job: FileTask, rules: RuleSet | None, targets: Sequence[Target], as_of: datetime.date | None = None
) -> int:
    """The worst exit status. Without `rules`, each station gets the built-in packs that apply to it."""
    if job.is_batch and not job.force:
        _refuse_foreign_files(job, targets)
    kept: list[FileResult] = []
    with Printer(job, len(targets)) as printer, closing(_results(job, rules, targets)) as results:
        for done in results:
            printer.show(done)
            kept.append(done._replace(printed=b""))
    printer.finish(kept)
    if job.out and job.is_batch:
        from lpsaudit.batch.overview import overview_of
        from lpsaudit.batch.overview_files import overview_files

        write_folder(
            job.out, overview_files(overview_of(kept, rules or load_rules(), as_of)), force=job.force
        )
    printer.say_written(kept)
    return worst_exit_status(done.exit_status for done in kept)


def refuse_to_replace(inputs: Sequence[Path], job: FileTask, targets: Sequence[Target]) -> None:
    """Not even with `--force`: last year's result.json, given as `--previous`, may be the only copy."""
    outputs = {real_path(folder / name) for folder, names in _outputs(job, targets) for name in names}
    for path in inputs:
        if real_path(path) in outputs:
            raise refusal("audit.would_replace_input", Source(str(path)))


def _refuse_foreign_files(job: FileTask, targets: Sequence[Target]) -> None:
    if problems := [
        each for folder, names in _outputs(job, targets) for each in foreign_files(folder, names)
    ]:
        raise InputError(*problems)


def _outputs(job: FileTask, targets: Sequence[Target]) -> list[tuple[Path, Sequence[str]]]:
    stations: list[tuple[Path, Sequence[str]]]
    stations = [(folder, STATION_FILES) for target in targets if (folder := job.folder_of(target))]
    return [*stations, (job.out, OVERVIEW_FILES)] if job.out and job.is_batch else stations


def _results(
    job: FileTask, rules: RuleSet | None, targets: Sequence[Target]
) -> Generator[FileResult, None, None]:
    worth_starting = len(targets) // (_REPORTS_PER_WORKER if job.out else _FILES_PER_WORKER)
    if worth_starting < 2:
        return (job.run(target, rules) for target in targets)
    from lpsaudit.batch.pool import core_count, in_order

    return in_order(job.run, targets, min(worth_starting, core_count()), job.died)
