"""Annex A of QX/T 675: the interference that a profiler tolerates, and the distances that follow.

Fields are in dBμV/m. docs/siting.md says which formulas are rebuilt.
"""

from collections.abc import Mapping
from math import log10, pi, sqrt
from typing import Any, NamedTuple

from lpsaudit.core.i18n import pick, t
from lpsaudit.inventory.schema import tables
from lpsaudit.rules.tables import standard_table
from lpsaudit.standards.siting.result_types import FORMAT, InterferenceResult, ProtectionDistance
from lpsaudit.standards.siting.site import PROFILER_PACK

_LIGHT_M_MHZ = 299.792458
_FREE_SPACE_OHM = 120 * pi
_APERTURE_DB = 10 * log10(4 * pi * _FREE_SPACE_OHM) - 20 * log10(_LIGHT_M_MHZ)
"""From E² / 120π × Gλ² / 4π = U² / Z, with the frequency in MHz."""


class ProfilerReceiver(NamedTuple):
    frequency_mhz: float
    noise_dbm: float
    gain_db: float
    feeder_loss_db: float
    impedance_ohm: float
    bandwidth_khz: float
    sensitivity_loss_db: float
    far_lobe_db: float
    fence_db: float


class ImpulseFactors(NamedTuple):
    """How the pulses of lines and substations differ from white noise."""

    voltage_factor: float
    quasi_peak_db: float
    constant_db: float


class InterferenceTolerance(NamedTuple):
    """The lines of table A.1 that are worked out, for white noise."""

    power_ratio: float
    voltage_ratio: float
    interference_dbm: float
    noise_uv: float
    interference_uv: float
    field_dbuvm: float


def interference_result(given: Mapping[str, float]) -> InterferenceResult:
    """`given` may hold any figure of the radar, and `source_constant`, `source_field` and `measured_at_m`."""
    table = standard_table(PROFILER_PACK, "annex-a")
    radar = ProfilerReceiver(**{name: given.get(name, example) for name, example in table["radar"].items()})
    impulse, tolerated = ImpulseFactors(**table["impulse"]), tolerance(radar)
    # The clause's limit holds for every radar; a more sensitive one needs its own.
    limit = min(table["aperture_limit"], tolerated.field_dbuvm)
    grid, emitters = list(table["grid"]), [{"kind": "railway", **table["rail"]}]
    if "source_constant" in given:
        grid.append({"kind": "other", "field": given["source_constant"]})
    if "source_field" in given:
        measured_at = given.get("measured_at_m", table["rail"]["measured_at_m"])
        emitters.append({"kind": "other", "field": given["source_field"], "measured_at_m": measured_at})
    distances = [_entry(each, "A.11", grid_distance_m(radar, impulse, each["field"])) for each in grid]
    for each in emitters:
        distance = emitter_distance_m(radar, limit, each["field"], each["measured_at_m"])
        distances.append(_entry(each, "A.13", distance))
    fields = {"impulse_field_dbuvm": impulse_field(radar, impulse), "limit_dbuvm": limit}
    return {
        "format": FORMAT,
        "radar": radar._asdict(),
        "from_example": [name for name in radar._fields if name not in given],
        "tolerance": tolerated._asdict() | fields,
        "distances": distances,
    }


def _entry(source: Mapping[str, Any], formula: str, distance_m: float) -> ProtectionDistance:
    kinds = tables()["interference_sources"].fields["kind"].choices
    kind = t("siting.interference.own") if source["kind"] == "other" else pick(kinds[source["kind"]])
    return {
        "kind": source["kind"],
        "name": f"{source.get('voltage', '')} {kind}".strip(),
        "voltage": source.get("voltage"),
        "field_dbuvm": source["field"],
        "measured_at_m": source.get("measured_at_m"),
        "formula": formula,
        "distance_m": distance_m,
    }


def tolerance(radar: ProfilerReceiver) -> InterferenceTolerance:
    power_ratio = 10 ** (radar.sensitivity_loss_db / 10) - 1
    noise_uv = 1e6 * sqrt(10 ** (radar.noise_dbm / 10 - 3) * radar.impedance_ohm)
    interference_uv = noise_uv * sqrt(power_ratio)
    return InterferenceTolerance(
        power_ratio=power_ratio,
        voltage_ratio=sqrt(power_ratio),
        interference_dbm=radar.noise_dbm + 10 * log10(power_ratio),
        noise_uv=noise_uv,
        interference_uv=interference_uv,
        field_dbuvm=_at_aperture(radar, interference_uv) + _APERTURE_DB,
    )


def impulse_field(radar: ProfilerReceiver, impulse: ImpulseFactors) -> float:
    """Formula A.10: the greatest quasi-peak field."""
    voltage_uv = impulse.voltage_factor * tolerance(radar).interference_uv
    return _at_aperture(radar, voltage_uv) + impulse.quasi_peak_db + impulse.constant_db


def grid_distance_m(radar: ProfilerReceiver, impulse: ImpulseFactors, source_field: float) -> float:
    """Formula A.11, for a line or a substation whose constant E0 is `source_field`."""
    excess = source_field - impulse_field(radar, impulse)
    return 10 ** (excess / 20) * radar.bandwidth_khz / radar.frequency_mhz


def emitter_distance_m(
    radar: ProfilerReceiver, limit: float, source_field: float, measured_at_m: float
) -> float:
    """Formulas A.12 and A.13: the field falls with distance, and enters past the fence by a far lobe."""
    return measured_at_m * 10 ** ((source_field - limit - radar.far_lobe_db - radar.fence_db) / 20)


def _at_aperture(radar: ProfilerReceiver, voltage_uv: float) -> float:
    antenna = 20 * log10(radar.frequency_mhz) - radar.gain_db - 10 * log10(radar.impedance_ohm)
    return 20 * log10(voltage_uv) + antenna + radar.feeder_loss_db
