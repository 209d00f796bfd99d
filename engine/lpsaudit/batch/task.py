"""Audits one file and writes its reports, in this process or a worker. What it returns is ready to print."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import Literal, NamedTuple

from lpsaudit.auditing.audit import Audit
from lpsaudit.auditing.findings import heading_of
from lpsaudit.auditing.followup import compare
from lpsaudit.auditing.report.comparison import comparison_for_terminal
from lpsaudit.auditing.report.junit import refusal_suite, result_suite
from lpsaudit.auditing.report.terminal import result_blocks
from lpsaudit.auditing.result import build_result
from lpsaudit.auditing.result_types import BREACHES, FORMAT, OPEN, STATUSES, AuditResult
from lpsaudit.auditing.things import position
from lpsaudit.auditing.verdict import Verdict
from lpsaudit.batch.overview_types import StationSummary
from lpsaudit.batch.search import Target
from lpsaudit.core.errors import UNUSABLE, InputError, Problem, Source
from lpsaudit.core.i18n import language, t
from lpsaudit.core.writing.console import json_bytes, json_line, printable
from lpsaudit.core.writing.files import write_folder
from lpsaudit.documents.model import Block
from lpsaudit.inventory.load import load_inventory
from lpsaudit.rules.model import RuleSet
from lpsaudit.standards.rulebook import load_rules

View = Literal["line", "text", "all", "json", "json_entry", "junit"]
"""How a station is printed. `all` is text with the passes, and `json_entry` is one line of a list."""

_PRINTED_STATUSES: dict[View, tuple[str, ...]] = {"line": (), "text": OPEN}
"""Every other view prints all findings."""
_PROBLEMS_SHOWN = 5


class FileResult(NamedTuple):
    """`summary` is None if the file was refused, or its reports could not be written."""

    target: Target
    summary: StationSummary | None
    problems: tuple[Problem, ...]
    printed: bytes | list[Block]

    @property
    def exit_status(self) -> int:
        return Verdict(self.summary["verdict"]).exit_status if self.summary else UNUSABLE

    def first_problems(self) -> str:
        """Only a few, so that one bad file does not bury the other stations."""
        lines = list(map(str, self.problems[:_PROBLEMS_SHOWN]))
        if more := len(self.problems) - len(lines):
            lines.append(t("overview.more_problems", count=more))
        return "\n".join(lines)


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
                return self._audited(target, rules or _worker_rules(self.rule_folders))
            except InputError as error:
                return self._refused(target, *error.problems)
            except Exception as error:  # noqa: BLE001 - a fault of ours on one file must not stop the rest
                cause = t("batch.crashed", cause=f"{type(error).__name__}: {error}")
                return self._refused(target, Problem(cause, Source(str(target.path))))

    def worker_died(self, target: Target) -> FileResult:
        return self._refused(target, Problem(t("batch.died"), Source(str(target.path))))

    def _audited(self, target: Target, rules: RuleSet) -> FileResult:
        audit = Audit(load_inventory(target.path, rules.schema), rules)
        result = build_result(audit, STATUSES if self.out or self.previous else self._printed_statuses)
        if folder := self.folder_of(target):
            from lpsaudit.auditing.outputs import output_files

            files = output_files(audit, result, previous=self.previous, letterhead=self.letterhead)
            write_folder(folder, files, force=self.force)
        return FileResult(target, _summary(target, result), (), self._printed(target, result, rules))

    @property
    def _printed_statuses(self) -> tuple[str, ...]:
        return _PRINTED_STATUSES.get(self.view, STATUSES)

    def _printed(self, target: Target, result: AuditResult, rules: RuleSet) -> bytes | list[Block]:
        match self.view:
            case "line":
                return []
            case "json":
                return json_bytes(result, ascii_only=self.ascii_only)
            case "json_entry":
                return self._json_entry(target, result)
            case "junit":
                return result_suite(result)
        findings = [each for each in result["findings"] if each["status"] in self._printed_statuses]
        blocks = result_blocks(result | {"findings": findings}, str(target.path))
        if self.previous:
            blocks.append(comparison_for_terminal(compare(self.previous, result, rules.schema)))
        return blocks

    def _refused(self, target: Target, *problems: Problem) -> FileResult:
        printed: bytes | list[Block] = []
        if self.view == "junit":
            printed = refusal_suite(str(target.path), InputError(*problems))
        elif self.view == "json_entry":
            printed = self._json_entry(target, {"format": FORMAT, "errors": [*map(_error_entry, problems)]})
        return FileResult(target, None, problems, printed)

    def _json_entry(self, target: Target, entry: Mapping[str, object]) -> bytes:
        return json_line({"path": printable(target.path.as_posix()), **entry}, ascii_only=self.ascii_only)


def _summary(target: Target, result: AuditResult) -> StationSummary:
    return {
        "file": target.path.as_posix(),
        "folder": target.folder_name,
        "station": result["station"],
        "grade_text": result["grade_text"] if result["grade"] else None,
        "verdict": result["verdict"],
        "counts": result["counts"],
        "breaches": [heading_of(each) for each in result["findings"] if each["status"] in BREACHES],
        "doubts": result["doubts"],
        "periodic_tests": result["periodic_tests"],
    }


def _error_entry(problem: Problem) -> dict[str, object]:
    source = problem.source and {"file": printable(problem.source.file), **position(problem.source)}
    return {"message": printable(problem.message), "source": source or {}}


@cache
def _worker_rules(folders: tuple[Path, ...]) -> RuleSet:
    return load_rules(folders)
