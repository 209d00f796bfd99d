"""All that is done for one file, in whichever process. What comes back is ready to print."""

from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import Any, Literal, NamedTuple

from lpsaudit.auditing.audit import Audit
from lpsaudit.auditing.report.junit import refusal_suite, result_suite
from lpsaudit.auditing.report.terminal import result_blocks
from lpsaudit.auditing.result import build_result
from lpsaudit.auditing.result_types import BREACHES, FORMAT, AuditResult
from lpsaudit.auditing.things import position
from lpsaudit.batch.search import Target
from lpsaudit.batch.summary import StationSummary, standing_of
from lpsaudit.core.errors import UNUSABLE, InputError, Problem, Source
from lpsaudit.core.i18n import language, t
from lpsaudit.core.writing.console import json_bytes, json_line, printable
from lpsaudit.core.writing.files import write_folder
from lpsaudit.documents.model import Block, Text
from lpsaudit.inventory.load import load_inventory
from lpsaudit.rules.model import RuleSet, Status
from lpsaudit.standards.rulebook import load_rules

View = Literal["line", "text", "all", "json", "json_entry", "junit"]
"""How a station is printed. `all` is text with the passes, and `json_entry` is one line of a list."""

_WORDED: dict[View, tuple[Status, ...]] = {"line": (), "text": (*BREACHES, Status.UNKNOWN)}


class FileResult(NamedTuple):
    """`standing` is None if the file was refused, or its reports could not be written."""

    target: Target
    standing: StationSummary | None
    problems: tuple[Problem, ...]
    printed: bytes | list[Block]

    @property
    def exit_status(self) -> int:
        return self.standing.verdict.exit_status if self.standing else UNUSABLE


@dataclass(frozen=True)
class FileTask:
    """The settings of a run. A spawned worker inherits nothing, so they go with every file."""

    language: str
    view: View
    rule_folders: tuple[Path, ...] = ()
    out: Path | None = None
    is_batch: bool = False
    force: bool = False
    previous: AuditResult | None = None
    letterhead: bytes | None = None
    ascii_only: bool = False

    def folder_of(self, target: Target) -> Path | None:
        return self.out / target.folder_name if self.out and self.is_batch else self.out

    def run(self, target: Target, rules: RuleSet | None = None) -> FileResult:
        """Rules cannot be sent to a worker. Without them they are loaded here, once."""
        with language(self.language):
            try:
                if target.problem:
                    raise InputError(target.problem)
                return self._audited(target, rules)
            except InputError as error:
                return self._refused(target, *error.problems)
            except Exception as error:  # noqa: BLE001 - a fault of ours on one file must not stop the rest
                cause = t("batch.crashed", cause=f"{type(error).__name__}: {error}")
                return self._refused(target, Problem(cause, Source(str(target.path))))

    def died(self, target: Target) -> FileResult:
        return self._refused(target, Problem(t("batch.died"), Source(str(target.path))))

    def _audited(self, target: Target, rules: RuleSet | None) -> FileResult:
        rules = rules or _worker_rules(self.rule_folders)
        audit = Audit(load_inventory(target.path, rules.schema), rules)
        wanted = _WORDED.get(self.view, tuple(Status))
        document = build_result(audit, tuple(Status) if self.out or self.previous else wanted)
        if folder := self.folder_of(target):
            from lpsaudit.auditing.outputs import output_files

            files = output_files(audit, document, previous=self.previous, letterhead=self.letterhead)
            write_folder(folder, files, force=self.force)
        return FileResult(target, standing_of(audit, document), (), self._printed(document, wanted, target))

    def _printed(
        self, document: AuditResult, wanted: tuple[Status, ...], target: Target
    ) -> bytes | list[Block]:
        match self.view:
            case "line":
                return []
            case "json":
                return json_bytes(document, ascii_only=self.ascii_only)
            case "json_entry":
                return self._json_entry(target, document)
            case "junit":
                return result_suite(document)
        shown = document | {"findings": [each for each in document["findings"] if each["status"] in wanted]}
        lines = result_blocks(shown, str(target.path))
        if self.previous:
            from lpsaudit.auditing.followup import compare
            from lpsaudit.auditing.report.comparison import comparison_lines

            lines += [
                Text(""),
                *(Text(str(line)) for line in comparison_lines(compare(self.previous, document))),
            ]
        return lines

    def _refused(self, target: Target, *problems: Problem) -> FileResult:
        printed: bytes | list[Block] = []
        if self.view == "junit":
            printed = refusal_suite(str(target.path), InputError(*problems))
        elif self.view == "json_entry":
            printed = self._json_entry(
                target, {"format": FORMAT, "errors": list(map(_error_entry, problems))}
            )
        return FileResult(target, None, problems, printed)

    def _json_entry(self, target: Target, entry: dict[str, Any]) -> bytes:
        return json_line({"path": printable(target.path.as_posix()), **entry}, ascii_only=self.ascii_only)


def _error_entry(problem: Problem) -> dict[str, Any]:
    source = problem.source and {"file": printable(problem.source.file), **position(problem.source)}
    return {"message": printable(problem.message), "source": source or {}}


@cache
def _worker_rules(folders: tuple[Path, ...]) -> RuleSet:
    return load_rules(folders)
