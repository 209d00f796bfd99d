"""What the verdict rests on: assumptions, changed rules, what is not checked, and the exact inputs."""

from lpsaudit.auditing.report.words import capitalised, cited, some_of
from lpsaudit.auditing.result_types import AuditResult
from lpsaudit.core.i18n import t
from lpsaudit.documents.model import Cell, Column, Particulars, Section, Table, TableRow, Text

_CLAUSES_NAMED = 4


def assumptions(result: AuditResult) -> Section:
    return Section(
        t("report.basis"),
        [
            Section(t("report.assumptions"), [_assumed(result)]),
            Section(t("report.overrides"), [_overridden(result)]),
            Section(t("report.limits"), [_unchecked(result)]),
        ],
    )


def provenance(result: AuditResult) -> Section:
    pairs: list[tuple[str, Cell]] = [
        (t("report.program"), f"lpsaudit {result['lpsaudit']}"),
        (t("report.input"), _hashed(result["input"]["file"], result["input"]["sha256"])),
    ]
    for tile in result["input"].get("tiles", ()):
        pairs.append((t("report.tile"), _hashed(tile["file"], tile["sha256"])))
    for pack in result["rules"]:
        version = f"v{pack['version']}" if pack["version"] else None
        name = " ".join(part for part in (pack["id"], version, pack["standard"]) if part)
        label = t("report.pack.built_in" if pack["built_in"] else "report.pack.added")
        pairs.append((label, _hashed(name, pack["sha256"])))
    return Section(t("report.provenance"), [Particulars(pairs)])


def _hashed(name: str, digest: str) -> Cell:
    return [name, Text(f"SHA-256 {digest}", small=True)]


def _assumed(result: AuditResult) -> Table:
    rows = []
    for name, assumed in result["assumptions"].items():
        clauses = dict.fromkeys(each["clause"] for each in result["findings"] if name in each["assumptions"])
        rows.append(
            TableRow([capitalised(assumed["label"]), assumed["text"], some_of(list(clauses), _CLAUSES_NAMED)])
        )
    columns = [
        Column(t("report.column.parameter"), 4.5),
        Column(t("report.column.value"), 1.2, centred=True),
        Column(t("report.column.clause"), 4, centred=True),
    ]
    return Table(columns, rows)


def _overridden(result: AuditResult) -> Table:
    columns = [
        Column(t("report.column.parameter"), 4),
        Column(t("report.column.value"), 1.5, centred=True),
        Column(t("report.column.default"), 1.5, centred=True),
        Column(t("report.column.pack"), 1.5, centred=True),
    ]
    rows = [
        TableRow([capitalised(each["label"]), Text(each["text"], strong=True), each["default"], each["pack"]])
        for each in result["overrides"].values()
    ]
    return Table(columns, rows)


def _unchecked(result: AuditResult) -> Table:
    rows = [
        TableRow([cited(result, pack["standard"] or "", each["clause"]), each["summary"], each["limits"]])
        for pack in result["rules"]
        for each in pack["unchecked"]
    ]
    return Table(
        [
            Column(t("report.column.clause"), 0.8, centred=True),
            Column(t("report.column.subject"), 3),
            Column(t("report.column.limits"), 7),
        ],
        rows,
    )
