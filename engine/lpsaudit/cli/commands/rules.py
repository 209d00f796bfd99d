"""lpsaudit rules list | show | coverage | test"""

from pathlib import Path
from typing import Annotated, Any

import typer

from lpsaudit.auditing.report.rule_texts import (
    clause_entry,
    parameter_entry,
    rule_entry,
    rule_lines,
    state_text,
)
from lpsaudit.cli.app import Format, FormatOption, RulesOption, new_app
from lpsaudit.core.errors import InputError
from lpsaudit.core.i18n import listed, pick, t
from lpsaudit.core.writing.console import emit_json, say
from lpsaudit.documents.terminal import Line, print_lines, print_table
from lpsaudit.rules.examples import Example, ExampleRunner, Examples
from lpsaudit.rules.files import PackFiles, read_packs, schema_problems
from lpsaudit.rules.model import Pack
from lpsaudit.rules.mutation.proof import Proof, prove
from lpsaudit.standards import FACTS
from lpsaudit.standards.rulebook import load_rules

app = new_app()


@app.command("list", help="rule_texts.help.list")
def list_rules(format: FormatOption = Format.TEXT, rules: RulesOption = None) -> None:
    rule_set = load_rules(rules or ())
    parameters = [parameter_entry(parameter) for parameter in rule_set.parameters.values()]
    if format is Format.JSON:
        emit_json({"rules": [rule_entry(rule) for rule in rule_set.rules], "parameters": parameters})
        return
    for pack in rule_set.packs:
        own = [rule for rule in rule_set.rules if rule.pack is pack]
        rows = [
            (rule.id, listed(rule.clauses), t(f"result.level.{rule.level}"), pick(rule.title)) for rule in own
        ]
        _print_section(_heading(pack), ("id", "clause", "level", "title"), rows)
    origins = {True: t("rule_texts.assumed"), False: t("rule_texts.standard")}
    rows = [(each["name"], each["value"], origins[each["assumed"]], each["label"]) for each in parameters]
    _print_section(t("rule_texts.parameters"), ("name", "value", "origin", "title"), rows)


@app.command(help="rule_texts.help.show")
def show(
    id: Annotated[str, typer.Argument(metavar="ID", help="rule_texts.help.id")], rules: RulesOption = None
) -> None:
    rule_set = load_rules(rules or ())
    first, *others = [rule for rule in rule_set.rules if id in rule.clauses] or [rule_set.rule(id)]
    print_lines(rule_lines(first))
    for rule in others:
        say("")
        print_lines(rule_lines(rule))


@app.command(help="rule_texts.help.coverage")
def coverage(format: FormatOption = Format.TEXT, rules: RulesOption = None) -> None:
    rule_set = load_rules(rules or ())
    registers = {
        pack: [clause_entry(clause, pack, rule_set) for clause in pack.clauses] for pack in rule_set.packs
    }
    if format is Format.JSON:
        emit_json({"clauses": [entry for entries in registers.values() for entry in entries]})
        return
    for pack, entries in registers.items():
        rows = [(each["clause"], state_text(each), each["summary"], each["limits"] or "") for each in entries]
        _print_section(_heading(pack), ("clause", "state", "title", "limits"), rows)


@app.command("test", help="rule_texts.help.test")
def run_examples(
    folder: Annotated[Path | None, typer.Argument(metavar="[DIR]", help="rule_texts.help.folder")] = None,
    mutate: Annotated[bool, typer.Option("--mutate", help="proof.help.mutate")] = False,
    rules: RulesOption = None,
) -> int:
    packs = read_packs([*(rules or ()), *([folder] if folder else ())])
    chosen = [pack for pack in packs if not folder or pack.folder.resolve() == folder.resolve()]
    # An added pack was checked as it was read.
    unchecked = (document for pack in chosen if pack.built_in for document in pack.documents)
    if problems := [problem for document in unchecked for problem in schema_problems(document, "rule")]:
        raise InputError(*problems)
    bench = ExampleRunner(packs, FACTS)
    folders, builder = {pack.folder for pack in chosen}, Examples()
    examples = {rule.id: list(builder.of(rule)) for rule in bench.rules.rules if rule.pack.folder in folders}
    if not _examples_are_right(bench, examples):
        return 1
    proved = [_is_proved(pack, prove(pack, bench, examples)) for pack in chosen if mutate]
    return 0 if all(proved) else 1


def _examples_are_right(bench: ExampleRunner, examples: dict[str, list[Example]]) -> bool:
    failures = [bench.failure(id, example) for id, own in examples.items() for example in own]
    for problem in filter(None, failures):
        say(str(problem))
    untested = [bench.rules.rule(id) for id, own in examples.items() if not own]
    for rule in untested:
        say(t("rule_texts.untested", source=rule.source, id=rule.id))
    failed = sum(map(bool, failures))
    say(t("rule_texts.tested", rules=len(examples), passed=len(failures) - failed, failed=failed))
    return not failed and not untested


def _is_proved(pack: PackFiles, proof: Proof) -> bool:
    for mutant in proof.survivors:
        say(t("proof.survivor", source=mutant.source, name=mutant.entry.name, change=mutant.change))
    for written in proof.stale:
        say(t("proof.stale", source=written.source, name=written["in"], change=written["change"]))
    counts = {"noticed": proof.noticed, "equivalent": proof.equivalent, "survived": len(proof.survivors)}
    say(t("proof.counts", pack=pack.folder.resolve().name, total=sum(counts.values()), **counts))
    if proof.survivors:
        say(t("proof.advice"))
    return not proof.survivors and not proof.stale


def _heading(pack: Pack) -> str:
    return f"{pack.standard}  {pick(pack.title)}" if pack.title else pack.id


def _print_section(heading: str, columns: tuple[str, ...], rows: list[Any]) -> None:
    if rows:
        print_lines([Line(heading, "bold")])
        print_table([t(f"rule_texts.column.{column}") for column in columns], rows)
        say("")
