"""The calculations of annex A of QX/T 675 for one radar, as data and for the terminal."""

from collections.abc import Iterator, Mapping
from typing import Any

from lpsaudit.core.i18n import pick, t
from lpsaudit.documents.terminal import Line
from lpsaudit.inventory.schema import tables
from lpsaudit.rules.tables import standard_table
from lpsaudit.standards.siting.interference import (
    Impulse,
    Radar,
    emitter_distance_m,
    grid_distance_m,
    impulse_field,
    tolerance,
)

FORMAT = 1


def interference_document(given: Mapping[str, float]) -> dict[str, Any]:
    """`given` may hold any figure of the radar, and `source_constant`, `source_field` and `measured_at_m`."""
    table = standard_table("qxt675", "annex-a")
    radar = Radar(**{name: given.get(name, example) for name, example in table["radar"].items()})
    impulse, bearable = Impulse(**table["impulse"]), tolerance(radar)
    # The clause's limit holds for every radar; a more sensitive one needs its own.
    limit = min(table["aperture_limit"], bearable.field_dbuvm)
    grid, emitters = list(table["grid"]), [{"kind": "railway", **table["rail"]}]
    if "source_constant" in given:
        grid.append({"kind": "other", "field": given["source_constant"]})
    if "source_field" in given:
        measured_at = given.get("measured_at_m", table["rail"]["measured_at_m"])
        emitters.append({"kind": "other", "field": given["source_field"], "measured_at_m": measured_at})
    return {
        "format": FORMAT,
        "radar": radar._asdict(),
        "from_example": [name for name in radar._fields if name not in given],
        "tolerance": bearable._asdict()
        | {"impulse_field_dbuvm": impulse_field(radar, impulse), "limit_dbuvm": limit},
        "distances": [
            *(_distance(each, "A.11", grid_distance_m(radar, impulse, each["field"])) for each in grid),
            *(
                _distance(
                    each, "A.13", emitter_distance_m(radar, limit, each["field"], each["measured_at_m"])
                )
                for each in emitters
            ),
        ],
    }


def interference_lines(document: Mapping[str, Any]) -> Iterator[Line]:
    yield Line(t("siting.interference.radar"), "bold")
    for name, value in document["radar"].items():
        text = t(f"siting.interference.{name}", value=value)
        yield Line(
            t("siting.interference.example", text=text) if name in document["from_example"] else text,
            indent=2,
        )
    yield Line(t("siting.interference.tolerance"), "bold")
    for name, value in document["tolerance"].items():
        yield Line(t(f"siting.interference.{name}", value=value), indent=2)
    yield Line(t("siting.interference.distances"), "bold")
    kinds = tables()["interference_sources"].fields["kind"].choices
    for each in document["distances"]:
        kind = t("siting.interference.own") if each["kind"] == "other" else pick(kinds[each["kind"]])
        source = f"{each['voltage'] or ''} {kind}".strip()
        yield Line(t(f"siting.interference.{each['formula']}", source=source, **each), indent=2)
    yield Line(t("siting.interference.caution"), "yellow")


def _distance(source: Mapping[str, Any], formula: str, distance_m: float) -> dict[str, Any]:
    return {
        "kind": source["kind"],
        "voltage": source.get("voltage"),
        "field_dbuvm": source["field"],
        "measured_at_m": source.get("measured_at_m"),
        "formula": formula,
        "distance_m": distance_m,
    }
