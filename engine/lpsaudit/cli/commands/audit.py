"""lpsaudit audit"""

from enum import StrEnum
from pathlib import Path
from typing import Annotated

import typer

from lpsaudit.cli.app import RulesOption, new_app
from lpsaudit.errors import UNUSABLE, InputError
from lpsaudit.inventory.load import load_inventory
from lpsaudit.output.console import emit, emit_json, say
from lpsaudit.output.styled import print_lines
from lpsaudit.report.junit import junit_bytes, refusal_suite, result_suite
from lpsaudit.report.terminal import result_lines
from lpsaudit.result.audit import Audit
from lpsaudit.result.document import result_document
from lpsaudit.result.verdict import worst_exit_status
from lpsaudit.rulebook import load_rules
from lpsaudit.rules.model import Status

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
    rules: RulesOption = None,
) -> int:
    rule_set = load_rules(rules or ())
    brief = format is AuditFormat.TEXT and not everything
    statuses = (Status.FAIL, Status.WARN, Status.UNKNOWN) if brief else tuple(Status)
    exit_statuses, documents, suites = [], [], []
    for path in paths:
        try:
            done = Audit(load_inventory(path), rule_set)
        except InputError as error:
            say(str(error), error=True)
            exit_statuses.append(UNUSABLE)
            suites.append(refusal_suite(str(path), error))
            continue
        exit_statuses.append(done.verdict.exit_status)
        documents.append(document := result_document(done, statuses))
        if format is AuditFormat.TEXT:
            print_lines(result_lines(document, str(path)))
        elif format is AuditFormat.JUNIT:
            suites.append(result_suite(document))
    if format is AuditFormat.JUNIT:
        emit(junit_bytes(suites))
    elif format is AuditFormat.JSON and documents:
        emit_json(documents if len(paths) > 1 else documents[0])
    return worst_exit_status(exit_statuses)
