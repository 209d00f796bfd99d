"""`lpsaudit.standards.protection.design.spd_schedule`."""

from pathlib import Path
from typing import Annotated

import typer

from lpsaudit.cli.app import ForceOption, Format, FormatOption, RulesOption
from lpsaudit.core.errors import Source, refusal
from lpsaudit.core.i18n import t
from lpsaudit.core.writing.console import emit_json, say
from lpsaudit.core.writing.files import check_file, write_file


def spds(
    file: Annotated[Path, typer.Argument(metavar="FILE", help="spds.option.file")],
    out: Annotated[Path | None, typer.Option("--out", metavar="FILE.xlsx", help="spds.option.out")] = None,
    format: FormatOption = Format.TEXT,
    rules: RulesOption = None,
    force: ForceOption = False,
) -> int:
    if out and out.suffix.lower() != ".xlsx":
        raise refusal("spds.not_xlsx", Source(str(out)))
    if out and out.resolve() == file.resolve():
        raise refusal("spds.over_input", Source(str(out)))
    check_file(out, force=force)
    from lpsaudit.inventory.load import load_inventory
    from lpsaudit.standards.protection.design.spd_result import spd_document
    from lpsaudit.standards.protection.design.spd_schedule import design_spds
    from lpsaudit.standards.protection.report.spd_schedule import print_spd_schedule, spd_workbook
    from lpsaudit.standards.rulebook import load_rules

    rule_set = load_rules(rules or ())
    schedule = design_spds(load_inventory(file, rule_set.schema), rule_set)
    document = spd_document(schedule)
    if out:
        write_file(out, spd_workbook(document), force=force)
    (emit_json if format is Format.JSON else print_spd_schedule)(document)
    if out:
        say(t("spds.written", file=out), error=format is Format.JSON)
    return schedule.verdict.exit_status
