"""An audit as plain data: the stored result, which schemas/result.schema.json describes."""

from collections.abc import Collection, Iterator
from fractions import Fraction
from pathlib import PurePath
from typing import Any

from lpsaudit.auditing.acceptance import accepted_entry
from lpsaudit.auditing.audit import Audit
from lpsaudit.auditing.doubts import doubt_entries
from lpsaudit.auditing.findings import BREACHES, gap_order
from lpsaudit.auditing.grounds import fields_read, rule_digest
from lpsaudit.auditing.things import thing_entry
from lpsaudit.auditing.twins import Twins
from lpsaudit.core.i18n import language, pick
from lpsaudit.core.version import __version__
from lpsaudit.core.writing.console import printable
from lpsaudit.inventory.dump import to_document
from lpsaudit.inventory.schema import tables
from lpsaudit.rules.evaluate import Outcome
from lpsaudit.rules.explain.derivation import definition_lines
from lpsaudit.rules.explain.phrases import format_value
from lpsaudit.rules.language.logic import Unknown
from lpsaudit.rules.language.properties import Definition
from lpsaudit.rules.model import Pack, Status
from lpsaudit.standards.protection.margins import protection_entries
from lpsaudit.standards.siting.site import tile_entries

FORMAT = 1

AuditResult = dict[str, Any]
Finding = dict[str, Any]


def build_result(audit: Audit, statuses: Collection[Status] = tuple(Status)) -> AuditResult:
    """With `statuses` it is an excerpt: only those findings, though `counts` has them all, and no record."""
    with language(audit.language):
        twins = Twins(audit.context)
        findings = [_finding(each, audit, twins) for each in audit.outcomes if each.status in statuses]
        values = dict(_values(audit))
        assumed = {name for each in findings for name in each["assumptions"]}
        return {
            "format": FORMAT,
            "language": audit.language,
            "station": _station(audit),
            "grade": values["grade"]["value"] if "grade" in values else None,
            "verdict": audit.verdict.value,
            "counts": {status.value: audit.counts[status] for status in Status},
            "values": values,
            "protection": protection_entries(audit),
            "findings": findings,
            "doubts": doubt_entries(
                gap for each in audit.outcomes for gap in sorted(each.gaps, key=gap_order)
            ),
            "things": _things(audit, findings),
            "assumptions": {
                str(name): _parameter(audit, each)
                for name, each in audit.rules.parameters.items()
                if name in assumed
            },
            "overrides": {
                str(parameter.name): _parameter(audit, parameter) | {"default": default.text, "pack": pack}
                for parameter, default, pack in audit.rules.overrides
            },
            "rules": [_pack(pack) for pack in audit.packs],
            **(_record(audit) if len(statuses) == len(Status) else {}),
            "input": {
                "file": printable(PurePath(audit.inventory.file).name),
                "sha256": audit.inventory.sha256,
                **({"tiles": tiles} if (tiles := tile_entries(audit.inventory)) else {}),
            },
            "lpsaudit": __version__,
        }


def _record(audit: Audit) -> dict[str, Any]:
    """What next year's comparison needs, to tell a repair from a change of the rules or the inventory."""
    return {
        "rule_digests": {
            rule.id: rule_digest(rule) for rule in audit.rules.rules if rule.pack in audit.packs
        },
        "inventory": to_document(audit.inventory),
    }


def _finding(outcome: Outcome, audit: Audit, twins: Twins) -> Finding:
    entry = twins.finding(outcome)
    if outcome.status in BREACHES:
        entry["read"] = fields_read(outcome, audit.context)
        if accepted := accepted_entry(outcome, audit.acceptances, audit.inventory.station.values.get("date")):
            entry["accepted"] = accepted
    return entry


def _station(audit: Audit) -> dict[str, Any]:
    station, fields = audit.inventory.station, tables()["station"].fields
    day = station.values.get("date")
    return {
        "id": station.id,
        "name": station.name,
        **{name: station.values.get(name, fields[name].default) for name in ("type", "stage")},
        "date": day.isoformat() if day else None,
    }


def _values(audit: Audit) -> Iterator[tuple[str, dict[str, Any]]]:
    station = audit.inventory.station
    for pack, definition in audit.rules.reported:
        value = definition.read(audit.context, station) if pack in audit.packs else None
        if value is None or (isinstance(value, Unknown) and value.within is None):
            continue
        entry = _parameter(audit, definition)
        yield (
            str(definition.name),
            entry | {"derivation": definition_lines(audit.context, definition, station)},
        )


def _parameter(audit: Audit, definition: Definition) -> dict[str, Any]:
    value = definition.read(audit.context, audit.inventory.station)
    return {
        "label": str(pick(definition.label) if definition.label else definition.name),
        "value": _plain(value),
        "text": format_value(value, definition.type),
    }


def _plain(value: object) -> object:
    if isinstance(value, Fraction):
        return int(value) if value.denominator == 1 else float(value)
    return value if isinstance(value, bool | str) else None


def _things(audit: Audit, findings: list[Finding]) -> dict[str, Any]:
    named = {id for each in findings for id in (*each["subjects"], *(gap["id"] for gap in each["missing"]))}
    return {
        row.id: thing_entry(row)
        for rows in audit.inventory.tables.values()
        for row in rows
        if row.id in named
    }


def _pack(pack: Pack) -> dict[str, Any]:
    return {
        "id": pack.id,
        "standard": pack.standard or None,
        "title": str(pick(pack.title)) if pack.title else None,
        "version": str(pack.version) if pack.version else None,
        "built_in": pack.built_in,
        "sha256": pack.sha256,
    }
