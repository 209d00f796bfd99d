"""Builds the result of an audit: the plain data that is stored, and that every output is made from."""

from collections.abc import Collection, Iterator
from fractions import Fraction
from pathlib import PurePath

from lpsaudit.auditing.acceptance import accepted_entry
from lpsaudit.auditing.audit import Audit
from lpsaudit.auditing.doubts import doubt_entries
from lpsaudit.auditing.findings import finding, gap_order
from lpsaudit.auditing.grounds import fields_read, rule_digest
from lpsaudit.auditing.result_types import (
    BREACHES,
    FORMAT,
    STATUSES,
    AppliedPack,
    AuditResult,
    Finding,
    LabelledValue,
    OverriddenValue,
    ReportedValue,
    StationEntry,
    ThingEntry,
)
from lpsaudit.auditing.things import table_entries, thing_entry
from lpsaudit.core.i18n import language, pick
from lpsaudit.core.version import __version__
from lpsaudit.core.writing.console import printable
from lpsaudit.inventory.dump import to_document
from lpsaudit.inventory.formatting import format_field
from lpsaudit.inventory.model import Row
from lpsaudit.rules.evaluate import Outcome
from lpsaudit.rules.explain.derivation import definition_lines
from lpsaudit.rules.explain.phrases import format_value
from lpsaudit.rules.language.logic import Unknown
from lpsaudit.rules.language.properties import Definition
from lpsaudit.rules.model import Pack, Status


def build_result(audit: Audit, statuses: Collection[str] = STATUSES) -> AuditResult:
    """The result, in the audit's language.

    With `statuses` it is an excerpt, which is quicker to make: it has only those findings, though `counts`
    counts them all, and lacks what only next year's comparison needs.
    """
    with language(audit.language):
        findings = [_finding(each, audit) for each in audit.outcomes if each.status in statuses]
        gaps = (gap for each in audit.outcomes for gap in sorted(each.gaps, key=gap_order))
        result: AuditResult = {
            "format": FORMAT,
            "language": audit.language,
            "station": _station(audit.inventory.station),
            "grade": None,
            "grade_text": None,
            "verdict": audit.verdict.value,
            "counts": {status.value: audit.counts[status] for status in Status},
            "values": dict(_reported_values(audit)),
            "protection": {},
            "periodic_tests": [],
            "findings": findings,
            "doubts": doubt_entries(gaps),
            "things": _things(audit, findings),
            "tables": table_entries(audit.inventory),
            "assumptions": _assumptions(audit, findings),
            "overrides": _overrides(audit),
            "rules": [_pack(pack) for pack in audit.packs],
            "input": {
                "file": printable(PurePath(audit.inventory.file).name),
                "sha256": audit.inventory.sha256,
            },
            "lpsaudit": __version__,
        }
        if len(statuses) == len(STATUSES):
            applied = (rule for rule in audit.rules.rules if rule.pack in audit.packs)
            result["rule_digests"] = {rule.id: rule_digest(rule) for rule in applied}
            result["inventory"] = to_document(audit.inventory)
        for subject in audit.subjects:
            if subject.add_to_result:
                subject.add_to_result(audit, result)
        return result


def _finding(outcome: Outcome, audit: Audit) -> Finding:
    entry = finding(outcome, audit.context)
    if outcome.status in BREACHES:
        entry["read"] = fields_read(outcome, audit.context)
        if accepted := accepted_entry(outcome, audit.acceptances, audit.inventory):
            entry["accepted"] = accepted
    return entry


def _station(station: Row) -> StationEntry:
    values, fields = station.values, station.schema.fields
    station_type = values.get("type", fields["type"].default)
    return {
        "id": station.id,
        "name": station.name,
        "type": station_type,
        "type_text": format_field(fields["type"], station_type),
        "stage": values.get("stage", fields["stage"].default),
        "date": values["date"].isoformat() if "date" in values else None,
    }


def _reported_values(audit: Audit) -> Iterator[tuple[str, ReportedValue]]:
    """The definitions that packs mark with `report`, but for those of which nothing is known."""
    station = audit.inventory.station
    for pack, definition in audit.rules.reported:
        value = definition.read(audit.context, station) if pack in audit.packs else None
        if value is None or (isinstance(value, Unknown) and value.within is None):
            continue
        derivation = definition_lines(audit.context, definition, station)
        yield str(definition.name), {**_labelled(audit, definition), "derivation": derivation}


def _assumptions(audit: Audit, findings: list[Finding]) -> dict[str, LabelledValue]:
    assumed = {name for each in findings for name in each["assumptions"]}
    parameters = audit.rules.parameters
    return {str(name): _labelled(audit, parameters[name]) for name in parameters if name in assumed}


def _overrides(audit: Audit) -> dict[str, OverriddenValue]:
    return {
        str(parameter.name): {**_labelled(audit, parameter), "default": default.text, "pack": pack}
        for parameter, default, pack in audit.rules.overrides
    }


def _labelled(audit: Audit, definition: Definition) -> LabelledValue:
    value = definition.read(audit.context, audit.inventory.station)
    return {
        "label": str(pick(definition.label) if definition.label else definition.name),
        "value": _json_value(value),
        "text": format_value(value, definition.type),
    }


def _json_value(value: object) -> bool | int | float | str | None:
    if isinstance(value, Fraction):
        return int(value) if value.denominator == 1 else float(value)
    return value if isinstance(value, bool | str) else None


def _things(audit: Audit, findings: list[Finding]) -> dict[str, ThingEntry]:
    named = {id for each in findings for id in (*each["subjects"], *(gap["id"] for gap in each["missing"]))}
    return {
        row.id: thing_entry(row)
        for rows in audit.inventory.tables.values()
        for row in rows
        if row.id in named
    }


def _pack(pack: Pack) -> AppliedPack:
    return {
        "id": pack.id,
        "standard": pack.standard or None,
        "title": str(pick(pack.title)) if pack.title else None,
        "version": str(pack.version) if pack.version else None,
        "built_in": pack.built_in,
        "sha256": pack.sha256,
        "chapters": {str(number): str(pick(title)) for number, title in pack.chapters.items()},
        "unchecked": [
            {"clause": str(each.number), "summary": str(pick(each.summary)), "limits": str(pick(each.limits))}
            for each in pack.clauses
            if each.limits
        ],
    }
