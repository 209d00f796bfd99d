"""A comparison for the terminal, and as a section of the report."""

from collections.abc import Iterator
from typing import Any

from lpsaudit.auditing.followup.comparison import GROUPS, Comparison
from lpsaudit.auditing.followup.readings import figure_text
from lpsaudit.auditing.report.terminal import COLOURS
from lpsaudit.auditing.report.words import BLANK, levelled, station_name, status_text
from lpsaudit.auditing.sentences import accepted_text, doubt_text
from lpsaudit.core.i18n import t
from lpsaudit.documents.model import Callout, Column, Particulars, Section, Table, TableRow, Text
from lpsaudit.documents.terminal import Line

_Entry = dict[str, Any]

_GROUP_COLOURS = {
    "open": "red",
    "new": "red",
    "unverified": "yellow",
    "closed": "green",
    "drifting": "yellow",
}
_SIGNS = {"<=": "≤", ">=": "≥"}


def comparison_lines(comparison: Comparison) -> Iterator[Line]:
    yield Line(t("followup.heading", name=station_name(comparison["after"]["station"])), "bold")
    for side in ("before", "after"):
        audit = comparison[side]
        yield Line(_audit_text(audit), COLOURS[audit["verdict"]], lead=t(f"followup.lead.{side}"))
    yield Line(_totals(comparison), "bold")
    for caution in _cautions(comparison):
        yield Line(caution, "yellow", lead=t("followup.lead.caution"))
    for group, colour in _GROUP_COLOURS.items():
        if entries := comparison[group]:
            yield Line("")
            yield Line(_group_title(group, comparison), f"bold {colour}")
            for number, entry in enumerate(entries, 1):
                yield Line(f"{_title(entry)} | {entry['thing']}", "bold", lead=f"{number:>2}. ")
                for key, text in _details(group, entry):
                    yield Line(text, indent=4, lead=t(f"followup.lead.{key}"))
    if comparison["trends"]:
        yield Line("")
        yield Line(_group_title("trends", comparison), "bold")
    for trend in comparison["trends"]:
        yield Line(t("followup.trend", **trend, remark=_trend_remark(trend)).rstrip(), indent=4)
    yield Line("")
    yield Line(_assumption(comparison), "dim")


def comparison_section(comparison: Comparison) -> Section:
    cautions = list(_cautions(comparison))
    audits = [(t(f"followup.column.{side}"), _audit_text(comparison[side])) for side in ("before", "after")]
    return Section(
        t("followup.section"),
        [
            Particulars(audits),
            *([Callout(t("followup.cautions"), cautions, "caution")] if cautions else []),
            Text(_totals(comparison), strong=True),
            *(_breach_table(group, comparison) for group in GROUPS),
            _drift_table(comparison),
            _trend_table(comparison),
            Text(_assumption(comparison), small=True),
        ],
    )


def _cautions(comparison: Comparison) -> Iterator[str]:
    yield from (caution["message"] for caution in comparison["cautions"])
    for side in ("before", "after"):
        for doubt in comparison[side]["doubts"]:
            yield t(f"followup.doubt.{side}", doubt=doubt_text(doubt, most_cells=3))


def _details(group: str, entry: _Entry) -> Iterator[tuple[str, str]]:
    if group == "drifting":
        yield "reading", t("followup.drift", **_drift_figures(entry))
        return
    yield "before", _state_text(entry["before"])
    yield "after", _state_text(entry["after"])
    yield from _remarks(entry)


def _remarks(entry: _Entry) -> Iterator[tuple[str, str]]:
    after = entry["after"] or {}
    if "cause" in entry:
        yield "cause", entry["cause"]["message"]
    elif after["required"]:
        yield "required", after["required"]
    if "accepted" in after:
        yield "accepted", accepted_text(after["accepted"])


def _breach_table(group: str, comparison: Comparison) -> Table:
    last = "cause" if group == "unverified" else "required"
    rows = [
        TableRow(
            [
                _title(entry),
                entry["thing"],
                _state_cell(entry["before"]),
                _state_cell(entry["after"]),
                [text for _, text in _remarks(entry)],
            ]
        )
        for entry in comparison[group]
    ]
    return Table(_columns("item", "thing", "before", "after", last), rows, _group_title(group, comparison))


def _drift_table(comparison: Comparison) -> Table:
    rows = [
        TableRow([_title(entry), entry["thing"], *_drift_figures(entry).values()])
        for entry in comparison["drifting"]
    ]
    columns = [
        *_columns("item", "thing", "measure"),
        *(
            Column(each.heading, 0.55, centred=True)
            for each in _columns("before", "after", "required", "share")
        ),
    ]
    return Table(columns, rows, _group_title("drifting", comparison))


def _trend_table(comparison: Comparison) -> Table:
    rows = [
        TableRow(
            [*(trend[key] for key in ("thing", "label", "before", "after")), _trend_remark(trend) or BLANK]
        )
        for trend in comparison["trends"]
    ]
    figures = (Column(each.heading, 0.7, centred=True) for each in _columns("before", "after", "change"))
    return Table([*_columns("thing", "measure"), *figures], rows, _group_title("trends", comparison))


def _trend_remark(trend: _Entry) -> str:
    if trend["doubted"]:
        return t("followup.doubted_reading")
    return "" if trend["change"] is None else f"{trend['change']:+.1%}"


def _columns(*names: str) -> list[Column]:
    return [Column(t(f"followup.column.{name}")) for name in names]


def _drift_figures(entry: _Entry) -> dict[str, str]:
    before, after, limit = (figure_text(entry[key], entry["unit"]) for key in ("before", "after", "limit"))
    required = f"{_SIGNS.get(entry['relation'], entry['relation'])} {limit}"
    share = f"{entry['share']:.0%}"
    return {"label": entry["label"], "before": before, "after": after, "required": required, "share": share}


def _state_cell(state: _Entry | None) -> list[Text]:
    if state is None:
        return [Text(t("followup.no_finding"), "neutral")]
    status = status_text(state["status"])
    return [status, Text(state["found"])] if state["found"] else [status]


def _state_text(state: _Entry | None) -> str:
    if state is None:
        return t("followup.no_finding")
    status = t(f"result.status.{state['status']}")
    return t("followup.state", status=status, found=state["found"]) if state["found"] else status


def _audit_text(audit: _Entry) -> str:
    return t(
        "followup.audit",
        date=audit["station"]["date"] or t("followup.no_date"),
        verdict=t(f"result.verdict.{audit['verdict']}"),
        file=audit["input"]["file"],
        **audit["counts"],
    )


def _title(entry: _Entry) -> str:
    return levelled(entry["level"], f"{entry['clause']} {entry['title']}")


def _group_title(group: str, comparison: Comparison) -> str:
    return t(f"followup.group.{group}", count=len(comparison[group]))


def _totals(comparison: Comparison) -> str:
    return t("followup.totals", **{group: len(comparison[group]) for group in _GROUP_COLOURS})


def _assumption(comparison: Comparison) -> str:
    return t("followup.assumption", share=f"{comparison['drift_share']:.0%}")
