"""A site's conditions, as the survey form (figure D.1) and the comparison (figure E.1) both list them."""

from lpsaudit.auditing.report.tables import field_label, record_texts
from lpsaudit.auditing.report.words import capitalised
from lpsaudit.auditing.result_types import AuditResult
from lpsaudit.core.i18n import t
from lpsaudit.core.values.formatting import NO_VALUE, format_rounded
from lpsaudit.documents.model import Cell
from lpsaudit.standards.siting.report.cells import PLACES
from lpsaudit.standards.siting.result_types import SiteSurvey

FormLine = tuple[str, Cell]
"""A label and its value."""


def field_text(result: AuditResult, record: str, field: str) -> str:
    return record_texts(result, record).get(field, NO_VALUE)


def row_lines(result: AuditResult, table: str, message_key: str, *fields: str) -> list[str]:
    """The message for each row of a table, filled with its name and these fields."""
    return [
        t(message_key, name=row["name"], **{field: row["texts"].get(field, NO_VALUE) for field in fields})
        for row in result["tables"][table]["rows"]
    ]


def descriptions(result: AuditResult, *fields: str) -> list[FormLine]:
    record = "site_description"
    return [(field_label(result, record, field), field_text(result, record, field)) for field in fields]


def location(result: AuditResult, survey: SiteSurvey) -> list[FormLine]:
    latitude, longitude, position = survey["latitude"], survey["longitude"], NO_VALUE
    if latitude is not None and longitude is not None:
        position = f"{_sexagesimal(longitude, 'E', 'W')}, {_sexagesimal(latitude, 'N', 'S')}"
    return [
        (t("siting.form.address"), field_text(result, "report", "address")),
        (t("siting.form.position"), position),
        (field_label(result, "station", "altitude"), field_text(result, "station", "altitude")),
    ]


def clearance(result: AuditResult, survey: SiteSurvey) -> FormLine:
    blockage = survey["clearance"]
    lines = [t("siting.form.key_sectors", sectors=field_text(result, "siting", "key_sectors"))]
    for key, angle in (
        ("siting.criterion.block_elevation", blockage["greatest_block_elevation_deg"]),
        ("siting.criterion.blocked_total", blockage["blocked_total_deg"]),
    ):
        text = t("phrases.unknown") if angle is None else format_rounded(angle, PLACES, "°")
        lines.append(t("phrases.labelled", label=capitalised(t(key)), text=text))
    for arc in blockage["blocked_arcs"]:
        elevation = format_rounded(arc["block_elevation_deg"], PLACES, "°")
        lines.append(t("siting.form.arc", arc=capitalised(arc["name"]), elevation=elevation))
    if blockage["may_be_more"]:
        lines.append(t("siting.form.partly_unknown"))
    return t("siting.form.clearance"), lines


def radio_environment(result: AuditResult, survey: SiteSurvey) -> FormLine:
    receiver = {name: field_text(result, "siting", name) for name in ("frequency", "sensitivity_loss")}
    lines = [t("siting.form.receiver", **receiver)]
    for table, key, fields in (
        ("emissions", "siting.form.emissions", ("frequency", "field_strength")),
        ("interference_sources", "siting.form.interference_sources", ("kind", "distance")),
    ):
        if table not in survey["surveyed_tables"]:
            lines.append(t(f"siting.unsurveyed.{table}"))
        else:
            lines += row_lines(result, table, key, *fields) or [t(f"siting.none_found.{table}")]
    return t("siting.form.radio"), lines


def _sexagesimal(angle: float, positive: str, negative: str) -> str:
    minutes, seconds = divmod(round(abs(angle) * 3600), 60)
    return f"{minutes // 60}°{minutes % 60:02}′{seconds:02}″{negative if angle < 0 else positive}"
