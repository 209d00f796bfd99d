"""What the verdict rests on: assumptions, changed rules, what is not checked, and the exact inputs."""

from lpsaudit.auditing.audit import Audit
from lpsaudit.auditing.report.words import capitalised, cited, column
from lpsaudit.auditing.result_types import AuditResult
from lpsaudit.core.i18n import listed, pick, t
from lpsaudit.documents.model import Cell, Particulars, Section, Table, TableRow, Text


def assumptions(audit: Audit, document: AuditResult) -> Section:
    return Section(
        t("report.basis"),
        [
            Section(t("report.assumptions"), [_assumed(document)]),
            Section(t("report.overrides"), [_overridden(document)]),
            Section(t("report.limits"), [_unchecked(audit, document)]),
        ],
    )


def provenance(audit: Audit, document: AuditResult) -> Section:
    pairs: list[tuple[str, Cell]] = [
        (t("report.program"), f"lpsaudit {document['lpsaudit']}"),
        (t("report.input"), [document["input"]["file"], _hash(document["input"]["sha256"])]),
    ]
    for tile in document["input"].get("tiles", ()):
        pairs.append((t("siting.form.tile"), [tile["file"], _hash(tile["sha256"])]))
    for pack in document["rules"]:
        name = " ".join(
            filter(None, (pack["id"], pack["version"] and f"v{pack['version']}", pack["standard"]))
        )
        kind = "built_in" if pack["built_in"] else "added"
        pairs.append((t(f"report.pack.{kind}"), [name, _hash(pack["sha256"])]))
    return Section(t("report.provenance"), [Particulars(pairs)])


def _hash(digest: str) -> Text:
    return Text(f"SHA-256 {digest}", small=True)


def _assumed(document: AuditResult) -> Table:
    rows = []
    for name, assumed in document["assumptions"].items():
        clauses = dict.fromkeys(
            each["clause"] for each in document["findings"] if name in each["assumptions"]
        )
        rows.append(TableRow([capitalised(assumed["label"]), assumed["text"], listed(clauses)]))
    columns = [column("parameter", 5), column("value", 1.5, centred=True), column("clause", 2, centred=True)]
    return Table(columns, rows)


def _overridden(document: AuditResult) -> Table:
    columns = [
        column("parameter", 4),
        *(column(name, 1.5, centred=True) for name in ("value", "default", "pack")),
    ]
    rows = [
        TableRow([capitalised(each["label"]), Text(each["text"], strong=True), each["default"], each["pack"]])
        for each in document["overrides"].values()
    ]
    return Table(columns, rows)


def _unchecked(audit: Audit, document: AuditResult) -> Table:
    rows = [
        TableRow([cited(document, pack.standard, clause.number), pick(clause.summary), pick(clause.limits)])
        for pack in audit.packs
        for clause in pack.clauses
        if clause.limits
    ]
    return Table([column("clause", 1.1, centred=True), column("subject", 3), column("limits", 6)], rows)
