"""The bonding and power networks of a result."""

from collections.abc import Iterable

from lpsaudit.auditing.audit import Audit
from lpsaudit.auditing.result_types import NetworksEntry
from lpsaudit.inventory.model import Row
from lpsaudit.rules.language.logic import Selection, Unknown
from lpsaudit.standards.protection.facts.bonding import CONDUCTING, Bonding, connected


def networks_entry(audit: Audit) -> NetworksEntry:
    rows, conducting = audit.inventory.rows, station_list(audit, CONDUCTING)
    built_in = audit.context.memoized(Bonding, conducting).built_in_joints
    joints = [(host, thing) for thing, host, truth in built_in if truth is True]
    pairs = [*joints, *((bond.values["from"], bond.values["to"]) for bond in rows("bonds"))]
    ends = dict.fromkeys(end for pair in pairs for end in pair)
    return {
        "bonds": _ends(rows("bonds")),
        "broken_bonds": [bond.id for bond in rows("bonds") if bond not in conducting.members],
        "joints": [[host.id, thing.id] for host, thing in joints],
        "earthing": {thing.id: _earthing(audit, thing, conducting) for thing in ends},
        "feeders": _ends(rows("feeders")),
        "spds": {spd.id: spd.values["at"].id for spd in (*rows("power_spds"), *rows("signal_spds"))},
    }


def _ends(links: Iterable[Row]) -> dict[str, list[str]]:
    return {link.id: [link.values["from"].id, link.values["to"].id] for link in links}


def _earthing(audit: Audit, thing: Row, conducting: Selection) -> str:
    """A thing that is not earthed is an `island` if the rules count it as one, and else only `cut_off`."""
    is_earthed = connected(audit.context, thing, station_list(audit, "earthed_points"), conducting)
    if isinstance(is_earthed, Unknown):
        return "unknown"
    if is_earthed:
        return "earthed"
    return "island" if station_list(audit, "islanded").contains(thing) is True else "cut_off"


def station_list(audit: Audit, definition: str) -> Selection:
    """The rows that one of the station's definitions selects."""
    return Selection.of(audit.rules.station_value(definition, audit.context))
