"""`lpsaudit design spds`."""

from pathlib import Path
from typing import Annotated

import typer

from lpsaudit.cli.app import ForceOption, Format, FormatOption, RulesOption
from lpsaudit.core.errors import Source, refusal
from lpsaudit.core.i18n import t
from lpsaudit.core.writing.console import emit_json, say
from lpsaudit.core.writing.files import check_file, write_file
from lpsaudit.documents.terminal import print_blocks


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
    from lpsaudit.standards.protection.design.spd_result import spd_schedule_result
    from lpsaudit.standards.protection.design.spd_schedule import design_spds
    from lpsaudit.standards.protection.report.spd_schedule import spd_schedule_document
    from lpsaudit.standards.rulebook import load_rules

    rule_set = load_rules(rules or ())
    schedule = design_spds(load_inventory(file, rule_set.schema), rule_set)
    result = spd_schedule_result(schedule)
    if out:
        from lpsaudit.documents.excel import excel_bytes

        write_file(out, excel_bytes(spd_schedule_document(result, for_screen=False)), force=force)
    if format is Format.JSON:
        emit_json(result)
    else:
        print_blocks(spd_schedule_document(result, for_screen=True).blocks)
    if out:
        say(t("spds.written", file=out), error=format is Format.JSON)
    return schedule.verdict.exit_status
