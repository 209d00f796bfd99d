"""`lpsaudit audit`."""

import datetime
import os
from dataclasses import replace
from enum import StrEnum
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from lpsaudit.cli.app import ForceOption, RulesOption, new_app
from lpsaudit.core.errors import refusal
from lpsaudit.core.i18n import current_language
from lpsaudit.core.writing.console import needs_ascii

if TYPE_CHECKING:
    from lpsaudit.batch.task import View

app = new_app()


class AuditFormat(StrEnum):
    TEXT = "text"
    JSON = "json"
    JUNIT = "junit"


@app.command()
def audit(
    paths: Annotated[list[Path], typer.Argument(metavar="PATH...", help="audit.paths")],
    format: Annotated[AuditFormat, typer.Option("--format", help="cli.option.format")] = AuditFormat.TEXT,
    everything: Annotated[bool, typer.Option("--all", help="audit.all")] = False,
    out: Annotated[Path | None, typer.Option("--out", metavar="DIR", help="audit.out")] = None,
    previous: Annotated[Path | None, typer.Option("--previous", metavar="OLD", help="audit.previous")] = None,
    letterhead: Annotated[
        Path | None, typer.Option("--letterhead", metavar="FILE.docx", help="audit.letterhead")
    ] = None,
    as_of: Annotated[str | None, typer.Option("--as-of", metavar="DATE", help="audit.as_of")] = None,
    rules: RulesOption = None,
    force: ForceOption = False,
) -> int:
    from lpsaudit.batch.printing import say_passed_over
    from lpsaudit.batch.run import refuse_to_replace, run
    from lpsaudit.batch.search import Search
    from lpsaudit.batch.task import FileTask
    from lpsaudit.standards.rulebook import load_rules

    rule_folders = tuple(rules or ())
    search = Search(paths, [*rule_folders, *filter(None, [out])])
    is_batch = search.has_folder or len(paths) > 1
    if out and os.path.isfile(out):  # noqa: PTH113 - unlike Path.is_file, it never raises
        raise refusal("audit.out_is_a_file")
    if previous and is_batch:
        raise refusal("audit.previous_of_many")
    if previous and not out and format is not AuditFormat.TEXT:
        raise refusal("audit.previous_unused")
    if letterhead and not out:
        raise refusal("audit.letterhead_unused")
    if as_of is not None and not (out and is_batch):
        raise refusal("audit.as_of_unused")
    day = None if as_of is None else _date(as_of)
    view = _view(format, everything=everything, is_batch=is_batch, has_folder=search.has_folder)
    task = FileTask(current_language(), view, rule_folders, out, is_batch, force, ascii_only=needs_ascii())
    rule_set = load_rules(rule_folders)
    refuse_to_replace([*paths, *filter(None, [previous, letterhead])], task, search.targets)
    if previous:
        from lpsaudit.auditing.followup import load_result

        task = replace(task, previous=load_result(previous, rule_set))
    if letterhead:
        from lpsaudit.documents.word_style import read_letterhead

        task = replace(task, letterhead=read_letterhead(letterhead))
    say_passed_over(search.passed_over)
    return run(task, rule_set, search.targets, day)


def _view(format: AuditFormat, *, everything: bool, is_batch: bool, has_folder: bool) -> "View":
    if format is AuditFormat.JSON:
        return "json_entry" if is_batch else "json"
    if format is AuditFormat.JUNIT:
        return "junit"
    return "all" if everything else "line" if has_folder else "text"


def _date(text: str) -> datetime.date:
    from lpsaudit.core.values.normalizing import NotationError
    from lpsaudit.core.values.words import read_date

    try:
        return read_date(text)
    except NotationError as error:
        raise refusal("audit.bad_date", typed=text, cause=error) from None
