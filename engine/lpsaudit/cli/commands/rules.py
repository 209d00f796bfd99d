"""lpsaudit rules list | show | coverage | test"""

from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import Annotated

import typer

from lpsaudit.cli.app import Format, FormatOption, RulesOption, new_app
from lpsaudit.core.errors import InputError
from lpsaudit.core.i18n import listed, pick, t
from lpsaudit.core.writing.console import emit_json, say
from lpsaudit.documents.model import Block, Section, Table, Text
from lpsaudit.documents.terminal import print_blocks
from lpsaudit.rules import descriptions
from lpsaudit.rules.examples import Example, ExampleBuilder, ExampleRunner
from lpsaudit.rules.files import PackFiles, read_packs, schema_problems
from lpsaudit.rules.model import Pack, Rule
from lpsaudit.rules.mutation.proof import MutationResult, prove
from lpsaudit.standards import FACTS
from lpsaudit.standards.rulebook import load_rules

app = new_app()


@app.command("list", help="rule_texts.help.list")
def list_rules(format: FormatOption = Format.TEXT, rules: RulesOption = None) -> None:
    rule_set = load_rules(rules or ())
    parameters = [descriptions.parameter_entry(parameter) for parameter in rule_set.parameters.values()]
    if format is Format.JSON:
        emit_json(
            {"rules": [descriptions.rule_entry(rule) for rule in rule_set.rules], "parameters": parameters}
        )
        return
    for pack in rule_set.packs:
        own = [rule for rule in rule_set.rules if rule.pack is pack]
        rows = [
            (rule.id, listed(rule.clauses), t(f"result.level.{rule.level}"), pick(rule.title)) for rule in own
        ]
        _print_table(_heading(pack), ("id", "clause", "level", "title"), rows)
    origins = {True: t("rule_texts.assumed"), False: t("rule_texts.standard")}
    rows = [(each["name"], each["value"], origins[each["assumed"]], each["label"]) for each in parameters]
    _print_table(t("rule_texts.parameters"), ("name", "value", "origin", "title"), rows)


@app.command(help="rule_texts.help.show")
def show(
    id: Annotated[str, typer.Argument(metavar="ID", help="rule_texts.help.id")], rules: RulesOption = None
) -> None:
    rule_set = load_rules(rules or ())
    chosen = [rule for rule in rule_set.rules if id in rule.clauses] or [rule_set.rule(id)]
    print_blocks(Section(f"{rule.id}  {pick(rule.title)}", list(_rule_blocks(rule))) for rule in chosen)


@app.command(help="rule_texts.help.coverage")
def coverage(format: FormatOption = Format.TEXT, rules: RulesOption = None) -> None:
    rule_set = load_rules(rules or ())
    registers = {
        pack: [descriptions.clause_entry(clause, pack, rule_set) for clause in pack.clauses]
        for pack in rule_set.packs
    }
    if format is Format.JSON:
        emit_json({"clauses": [entry for entries in registers.values() for entry in entries]})
        return
    for pack, entries in registers.items():
        rows = [
            (each["clause"], descriptions.state_text(each), each["summary"], each["limits"] or "")
            for each in entries
        ]
        _print_table(_heading(pack), ("clause", "state", "title", "limits"), rows)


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
    runner = ExampleRunner(packs, FACTS)
    folders, builder = {pack.folder for pack in chosen}, ExampleBuilder()
    examples = {
        rule.id: list(builder.examples_of(rule)) for rule in runner.rules.rules if rule.pack.folder in folders
    }
    if not _report_examples(runner, examples):
        return 1
    proved = [_report_mutants(pack, prove(pack, runner, examples)) for pack in chosen if mutate]
    return 0 if all(proved) else 1


def _report_examples(runner: ExampleRunner, examples: dict[str, list[Example]]) -> bool:
    """Run the examples and print those that fail. True if none does, and every rule has some."""
    failures = [runner.failure(id, example) for id, own in examples.items() for example in own]
    for problem in filter(None, failures):
        say(str(problem))
    untested = [runner.rules.rule(id) for id, own in examples.items() if not own]
    for rule in untested:
        say(t("rule_texts.untested", source=rule.source, id=rule.id))
    failed = sum(map(bool, failures))
    say(t("rule_texts.tested", rules=len(examples), passed=len(failures) - failed, failed=failed))
    return not failed and not untested


def _report_mutants(pack: PackFiles, result: MutationResult) -> bool:
    """Print the mutants that no example noticed. True if there is nothing to mend."""
    for mutant in result.survivors:
        say(t("proof.survivor", source=mutant.source, name=mutant.entry.name, change=mutant.change))
    for written in result.stale:
        say(t("proof.stale", source=written.source, name=written["in"], change=written["change"]))
    counts = {"noticed": result.noticed, "equivalent": result.equivalent, "survived": len(result.survivors)}
    say(t("proof.counts", pack=pack.folder.resolve().name, total=sum(counts.values()), **counts))
    if result.survivors:
        say(t("proof.advice"))
    return not result.survivors and not result.stale


def _heading(pack: Pack) -> str:
    return f"{pack.standard}  {pick(pack.title)}" if pack.title else pack.id


def _print_table(heading: str, columns: Sequence[str], rows: Sequence[Sequence[str]]) -> None:
    if rows:
        headings = [t(f"rule_texts.column.{column}") for column in columns]
        print_blocks([Table.fitted(headings, rows, heading), Text("")])


def _rule_blocks(rule: Rule) -> Iterator[Block]:
    """The rule with every definition that it uses, so that it can be compared with the printed standard."""
    if rule.sentences.requirement:
        yield Text(descriptions.requirement_text(rule))
    level = t(f"result.level.{rule.level}")
    yield Text(t("rule_texts.clause", standard=rule.pack.standard, clauses=listed(rule.clauses), level=level))
    yield Text(str(rule.source), small=True)
    definitions = map(descriptions.definition_text, descriptions.definitions_behind(rule))
    parts = {
        "rule_texts.reading": "\n".join(descriptions.reading_texts(rule.pack, rule.clauses[0])),
        "rule_texts.logic": descriptions.logic_text(rule),
        "rule_texts.definitions": "\n".join(definitions),
        "rule_texts.fix": pick(rule.fix),
        "rule_texts.examples": descriptions.examples_text(rule),
    }
    for key, text in parts.items():
        if text:
            yield Section(t(key), [Text(f"  {line}") for line in text.splitlines()])
