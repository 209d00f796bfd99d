"""Builds a RuleSet from rule files. Everything is type-checked here, and all faults are reported together."""

from collections.abc import Iterable, Iterator, Mapping
from functools import partial
from string import Formatter
from typing import Any

from lpsaudit.core.errors import InputError, Problem, collecting, did_you_mean, refusal
from lpsaudit.core.i18n import listed
from lpsaudit.core.reading.tree import Scalar, is_true
from lpsaudit.core.values.units import Units
from lpsaudit.inventory.schema import Schema, built_in_declared, tables
from lpsaudit.inventory.schema.builder import Declared, declare
from lpsaudit.inventory.schema.first_release import first_pack_ids
from lpsaudit.rules.expressions import Expressions, faults_at
from lpsaudit.rules.files import PackFiles
from lpsaudit.rules.language.conditions import Junction, Not
from lpsaudit.rules.language.functions import Facts
from lpsaudit.rules.language.node import Node
from lpsaudit.rules.language.properties import Definition
from lpsaudit.rules.language.reads import SingleRow
from lpsaudit.rules.language.syntax import ExpressionError
from lpsaudit.rules.language.types import BOOLEAN, TEXT, number, row, rows
from lpsaudit.rules.language.vocabulary import STATION, Vocabulary
from lpsaudit.rules.model import Clause, ClauseReading, Override, Pack, Rule, RuleSet
from lpsaudit.rules.register import clause_order, register_problems
from lpsaudit.rules.template_compiler import TemplateCompiler

FIX_PLACEHOLDERS = ("name", "found", "required")


def build_rules(files: Iterable[PackFiles], facts: Facts) -> RuleSet:
    """Later packs may use the definitions of earlier ones, and override their parameters."""
    files = list(files)
    declared = list(_declared_after_each(files, facts))
    vocabulary = Vocabulary(facts, declared[-1].schema, built_in_declared().units)
    loader = _Loader(vocabulary)
    loader.load(files, declared)
    if loader.problems:
        # A fault in a definition is met again by every rule that uses it.
        raise InputError(*dict.fromkeys(loader.problems))
    packs = loader.packs
    return RuleSet(
        packs=packs,
        rules=sorted(
            loader.rules.values(), key=lambda rule: (packs.index(rule.pack), clause_order(rule.clauses[0]))
        ),
        parameters=loader.parameters,
        overrides=list(loader.overrides.values()),
        reported=loader.reported,
        vocabulary=vocabulary,
        schema=declared[-1].schema,
    )


def _declared_after_each(packs: list[PackFiles], facts: Facts) -> Iterator[Declared]:
    """For each pack, the tables and units that it may use: the built-in ones, and those added up to it."""
    declared = built_in_declared()
    for files in packs:
        if not files.built_in:
            declared = declare(declared, files.declarations, facts.tables)
        yield declared


class _Loader:
    def __init__(self, vocabulary: Vocabulary) -> None:
        self.vocabulary = self._built_in_vocabulary = vocabulary
        self.packs: list[Pack] = []
        self.rules: dict[str, Rule] = {}
        self.parameters: dict[str, Definition] = {}
        self.overrides: dict[str, Override] = {}
        self.reported: list[tuple[Pack, Definition]] = []
        self.problems: list[Problem] = []

    @property
    def station(self) -> Expressions:
        return Expressions(self.vocabulary, row(STATION))

    def load(self, packs: list[PackFiles], declared: list[Declared]) -> None:
        # Added packs may be given in any order, so each may use the parameters of the later ones.
        parameters = [
            self._parameters(files, each.units) for files, each in zip(packs, declared, strict=True)
        ]
        for position, files in enumerate(packs):
            if not files.built_in:
                self.vocabulary = self.vocabulary.for_added_pack(_id(files), declared[position].units)
                self._offer(parameters[position + 1 :])
            for name, parameter in parameters[position].items():
                with collecting(self.problems), faults_at(parameter.source):
                    self._define(name, parameter, [STATION], files)
                    self.parameters[parameter.name] = parameter
            for name, value in files.entries("overrides"):
                with collecting(self.problems):
                    self._override(name, value, _id(files))
            with collecting(self.problems):
                self._pack(files, parameters[position].values(), declared[position].schema)

    def _parameters(self, files: PackFiles, units: Units) -> dict[str, Definition]:
        expressions = Expressions(self.vocabulary.with_units(units), row(STATION))
        found: dict[str, Definition] = {}
        for name, written in files.entries("parameters"):
            with collecting(self.problems), faults_at(name.source):
                if name in found:
                    raise ExpressionError("expression.name_taken", name=name, table=STATION)
                found[name] = _parameter(name, written, expressions.constant(written["value"]))
        return found

    def _offer(self, later: list[dict[str, Definition]]) -> None:
        for parameters in later:
            for name, parameter in parameters.items():
                self.vocabulary.properties[STATION].setdefault(name, parameter)

    def _define(self, name: str, definition: Definition, owners: list[str], files: PackFiles) -> None:
        # A result lists parameters and reported values by name, so two of one name must be told apart.
        if STATION in owners and self.vocabulary.properties[STATION].get(name, definition) is not definition:
            definition.name = f"{_id(files)}.{name}"
        self.vocabulary.define(name, definition, owners)

    def _override(self, name: Scalar, value: Scalar, pack: str) -> None:
        parameter = self.vocabulary.properties[STATION].get(name)
        if not isinstance(parameter, Definition) or self.parameters.get(parameter.name) is not parameter:
            raise refusal(
                "rules.no_parameter", name.source, name=name, hint=did_you_mean(name, self.parameters)
            )
        if earlier := self.overrides.get(parameter.name):
            raise refusal("rules.overridden_twice", name.source, name=name, pack=earlier.pack)
        default = parameter.node
        parameter.node, parameter.assumed = self.station.constant(value, default.type), True
        self.overrides[parameter.name] = Override(parameter, default, pack)

    def _pack(self, files: PackFiles, parameters: Iterable[Definition], schema: Schema) -> None:
        header, id = _header(files), _id(files)
        # A stored pack may have the id of a built-in one that came after it.
        rivals = (each for each in self.packs if not each.built_in or each.id in first_pack_ids())
        if header and any(each.id == id and each.standard for each in rivals):
            raise refusal("rules.pack_twice", header.source, id=id)
        definitions = self._definitions(files)
        pack = Pack(
            id=id,
            standard=str(header.get("standard", "")),
            title=header.get("title"),
            version=header.get("version"),
            chapters=header.get("chapters", {}),
            folder=files.folder,
            built_in=files.built_in,
            sha256=files.sha256,
            applies=self._applies(header, schema),
            asks_for_readings=is_true(header, "asks_for_readings"),
            example_base=header.get("examples_from"),
            parameters=[parameter.name for parameter in parameters],
            clauses=[_clause(written) for written in files.entries("clauses")],
            readings=[ClauseReading(_several(each["clause"]), each) for each in files.entries("readings")],
            vocabulary=self.vocabulary,
            schema=schema,
        )
        self.packs.append(pack)
        self.reported += [(pack, each) for each, written in definitions if is_true(written, "report")]
        problems_before = len(self.problems)
        for written in files.entries("rules"):
            with collecting(self.problems):
                rule = self._rule(written, pack)
                self.rules[rule.id] = rule
        if len(self.problems) == problems_before:
            self.problems += register_problems(pack, self.rules.values())

    def _applies(self, header: Any, schema: Schema) -> Node:
        """An added pack also applies to any station that names it, so that naming it is never ignored."""
        condition = self.station.condition(header.get("applies"))
        added = _standards(schema).keys() - _standards(tables()).keys()
        if "applies" not in header or header["id"] not in added:
            return condition
        # In the built-in vocabulary, since the pack may have given `standards` a meaning of its own.
        built_in = Expressions(self._built_in_vocabulary, row(STATION))
        is_named = built_in.condition(Scalar(f'"{header["id"]}" in standards', header.source))
        return Junction(BOOLEAN, condition.text, True, [condition, is_named])

    def _definitions(self, files: PackFiles) -> list[tuple[Definition, Any]]:
        definitions = []
        for written in files.entries("define"):
            owners = [self.vocabulary.table_name(key) for key in _several(written.get("of", STATION))]
            compile = partial(Expressions(self.vocabulary, row(*owners)).definition, written)
            definition = Definition(written["name"], written.get("label"), written.source, compile)
            with collecting(self.problems), faults_at(written.source):
                if is_true(written, "report") and (owners != [STATION] or "label" not in written):
                    raise refusal("rules.cannot_report", written.source)
                self._define(written["name"], definition, owners, files)
                definitions.append((definition, written))
        for definition, _ in definitions:
            with collecting(self.problems), faults_at(definition.source):
                definition.node  # noqa: B018 - compiled now, so that an unused one is checked too
        return definitions

    def _rule(self, written: Any, pack: Pack) -> Rule:
        if not pack.standard:
            raise refusal("rules.no_header", written.source)
        if written["id"] in self.rules:
            raise refusal(
                "rules.rule_twice", written.source, id=written["id"], other=self.rules[written["id"]].source
            )
        clauses = _several(written["clause"])
        if len(clauses) > 1 and "clause_by" not in written and "clause_from" not in written:
            raise refusal("rules.lacks", written.source, keys="clause_by")
        subjects = self.station.value(written["for"])
        if subjects.type.kind != "row":
            raise refusal("rules.not_rows", written["for"].source, text=written["for"])
        is_contradiction = "doubt_if" in written
        if (
            "empty" not in written
            and not is_contradiction
            and (not isinstance(subjects, SingleRow) or "where" in written)
        ):
            raise refusal("rules.no_empty", written.source)
        named = _placeholders(written["fix"], self.vocabulary.property_names(subjects.type.tables))
        each = Expressions(self.vocabulary, subjects.type.one())
        when, where = self.station.condition(written.get("when")), each.condition(written.get("where"))
        require = (
            _opposite(each.condition(written["doubt_if"]))
            if is_contradiction
            else each.condition(written["require"])
        )
        return Rule(
            id=str(written["id"]),
            pack=pack,
            clauses=clauses,
            clause_by=self.station.value(written["clause_by"], number()) if "clause_by" in written else None,
            clause_from=each.value(written["clause_from"], TEXT) if "clause_from" in written else None,
            level=str(written.get("level", "shall")),
            attested=is_true(written, "attested"),
            title=written["title"],
            sentences=TemplateCompiler(each, self.station, require, [where, when, subjects]).sentences(
                written, names_subject=not isinstance(subjects, SingleRow)
            ),
            fix=written["fix"],
            fix_values={str(name): each.value(name) for name in named},
            undecided=written.get("undecided"),
            when=when,
            subjects=subjects,
            where=where,
            deferred=each.condition(written.get("deferred"), absent=False),
            require=require,
            about=each.value(written["about"], rows()) if "about" in written else None,
            empty=str(written.get("empty", "unknown")),
            doubts=[each.doubt_target(target) for target in written.get("doubts", ())],
            written=written,
            source=written.source,
        )


def _parameter(name: Scalar, written: Any, value: Node) -> Definition:
    return Definition(name, written["label"], name.source, lambda: value, is_true(written, "ours"))


def _standards(schema: Schema) -> Mapping[str, object]:
    return schema[STATION].fields["standards"].choices


def _opposite(condition: Node) -> Node:
    return Not(condition.type, f"not ({condition.text})", condition)


def _id(files: PackFiles) -> str:
    header = files.declarations.header
    return str(header["id"]) if header else files.folder.name


def _header(files: PackFiles) -> Any:
    first, *others = [document["pack"] for document in files.documents if "pack" in document] or [{}]
    if others:
        raise refusal("rules.header_twice", others[0].source, other=first.source)
    return first


def _clause(written: Any) -> Clause:
    return Clause(
        number=str(written["clause"]),
        state=str(written["state"]),
        summary=written["summary"],
        realised_by=_several(written.get("by", [])),
        limits=written.get("limits"),
        source=written.source,
    )


def _placeholders(fix: dict[str, Scalar], properties: list[str]) -> Iterator[Scalar]:
    """The properties of its subject that a fix quotes, such as the height to take off."""
    for text in fix.values():
        try:
            slots = [slot[1:] for slot in Formatter().parse(text) if slot[1] is not None]
        except ValueError:
            slots = [("", "", None)]
        for name, style, conversion in slots:
            if name not in (*FIX_PLACEHOLDERS, *properties) or style or conversion:
                known = listed(f"{{{each}}}" for each in FIX_PLACEHOLDERS)
                raise refusal("rules.bad_placeholder", text.source, known=known)
            if name not in FIX_PLACEHOLDERS:
                yield Scalar(name, text.source)


def _several(written: str | list[str]) -> list[str]:
    return [str(each) for each in ([written] if isinstance(written, str) else written)]
