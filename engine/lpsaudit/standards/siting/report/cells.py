"""Texts that the siting forms share."""

from collections.abc import Iterator
from fractions import Fraction

from lpsaudit.auditing.report.marks import given
from lpsaudit.auditing.report.words import BLANK, capitalised
from lpsaudit.core.i18n import t
from lpsaudit.documents.model import Column
from lpsaudit.standards.siting.report.figure_text import figure_text
from lpsaudit.standards.siting.site import Site

_WORDY = ("obstacle", "neighbour")


def columns(**shares: float) -> list[Column]:
    return [Column(t(f"siting.column.{name}"), share, name not in _WORDY) for name, share in shares.items()]


def described(site: Site, field: str) -> str:
    return given(site.inventory.record("site_description"), field, BLANK)


def position(site: Site) -> str:
    values = site.inventory.station.values
    if "latitude" not in values or "longitude" not in values:
        return BLANK
    return f"{_sexagesimal(values['longitude'], 'EW')}, {_sexagesimal(values['latitude'], 'NS')}"


def clearance(site: Site) -> Iterator[str]:
    """The blockage in the key sectors, as the findings have it."""
    yield t("siting.form.key_sectors", sectors=given(site.inventory.record("siting"), "key_sectors", BLANK))
    for name, criterion in (
        ("greatest_block_elevation", "block_elevation"),
        ("blocked_total", "blocked_total"),
    ):
        figure = site.figure(name, "°")
        text = t("phrases.unknown") if figure is None else figure_text(figure, "°")
        yield t("phrases.labelled", label=capitalised(t(f"siting.criterion.{criterion}")), text=text)
    arcs = site.value("blocked_arcs")
    for arc in arcs.members:
        elevation = figure_text(site.figure("block_elevation", "°", arc), "°")
        yield t("siting.form.arc", arc=capitalised(arc.name), elevation=elevation)
    if arcs.rest is not None:
        yield t("siting.form.partly_unknown")


def radio_environment(site: Site) -> Iterator[str]:
    inventory = site.inventory
    settings = {
        name: given(inventory.record("siting"), name, BLANK) for name in ("frequency", "sensitivity_loss")
    }
    yield t("siting.form.receiver", **settings)
    for table, fields in (
        ("emissions", ("frequency", "field_strength")),
        ("interference_sources", ("kind", "distance")),
    ):
        for row in inventory.rows(table):
            yield t(
                f"siting.form.{table}", name=row.name, **{name: given(row, name, BLANK) for name in fields}
            )
        if not inventory.rows(table):
            yield t(f"siting.form.{table}.{'none' if table in inventory.tables else 'unsurveyed'}")


def _sexagesimal(angle: Fraction, hemispheres: str) -> str:
    minutes, seconds = divmod(round(abs(angle) * 3600), 60)
    return f"{minutes // 60}°{minutes % 60:02}′{seconds:02}″{hemispheres[angle < 0]}"
