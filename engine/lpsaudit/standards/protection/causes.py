"""Marks the breaches that only follow from another, so that one cause is reported as one problem."""

from collections.abc import Iterator, Mapping

import networkx

from lpsaudit.auditing.audit import Audit
from lpsaudit.auditing.findings import finding_id
from lpsaudit.auditing.result_types import BREACHES, STATUSES, Finding
from lpsaudit.inventory.amend import amend
from lpsaudit.inventory.model import Row
from lpsaudit.rules.evaluate import Outcome
from lpsaudit.rules.language.functions import Call
from lpsaudit.rules.language.node import Node
from lpsaudit.standards.protection.facts import bonding
from lpsaudit.standards.protection.networks import station_list

_MOST_OPEN_BONDS = 12
"""Each costs an audit. What follows from any further one is reported on its own."""

_Link = tuple[str, str]
"""The ids of a finding and of its cause."""


def mark_causes(audit: Audit, findings: list[Finding]) -> None:
    """Sets `cause`. A cause has none of its own, and its status is at least as bad as what follows."""
    by_id = {each["id"]: each for each in findings if each["status"] in BREACHES}
    breaches = {finding_id(each): each for each in audit.outcomes if finding_id(each) in by_id}
    if len(breaches) < 2:
        return
    causes: set[str] = set()
    for effect_id, cause_id in (
        *_of_open_bonds(audit, breaches),
        *_of_islands(audit, breaches),
        *_of_earths(by_id, audit),
    ):
        effect, cause = by_id[effect_id], by_id[by_id[cause_id].get("cause", cause_id)]
        is_free = "cause" not in effect and effect_id not in causes and effect is not cause
        if is_free and STATUSES.index(cause["status"]) <= STATUSES.index(effect["status"]):
            effect["cause"] = cause["id"]
            causes.add(cause["id"])


def _of_open_bonds(audit: Audit, breaches: Mapping[str, Outcome]) -> Iterator[_Link]:
    """What is no breach any more once the entry that shows the bond to be open is left out."""
    on_bonds = [each.row for each in breaches.values() if each.row and each.row.table == "bonds"]
    conducting = station_list(audit, bonding.CONDUCTING).members if on_bonds else ()
    for bond in [each for each in dict.fromkeys(on_bonds) if each not in conducting][:_MOST_OPEN_BONDS]:
        left = {finding_id(each) for each in _without_break(audit, bond).outcomes if each.status in BREACHES}
        gone = [id for id in breaches if id not in left]
        own = [id for id in gone if breaches[id].row is bond]
        if own:
            cause = min(own, key=lambda id: STATUSES.index(breaches[id].status.value))
            yield from ((id, cause) for id in gone)


def _without_break(audit: Audit, bond: Row) -> Audit:
    """The material is left out only if it is what keeps the bond from conducting."""
    trial = Audit(amend(audit.inventory, unset=[(bond.id, "resistance")]), audit.rules)
    if trial.inventory.by_id[bond.id] in station_list(trial, bonding.CONDUCTING).members:
        return trial
    return Audit(amend(trial.inventory, unset=[(bond.id, "material")]), audit.rules)


def _of_islands(audit: Audit, breaches: Mapping[str, Outcome]) -> Iterator[_Link]:
    """A breach about islands adds nothing if each island holds a thing that is reported as unbonded."""
    about_islands = [id for id, each in breaches.items() if "islanded" in each.rule.require.text]
    if not about_islands:
        return
    islanded = station_list(audit, "islanded").sure
    unbonded = {
        each.row: id
        for id, each in breaches.items()
        if each.row in islanded and _asks_for_bond(each.rule.require)
    }
    bonds = station_list(audit, bonding.CONDUCTING).members
    graph = networkx.Graph([(bond.values["from"], bond.values["to"]) for bond in bonds])
    if unbonded and all(
        unbonded.keys() & each for each in networkx.connected_components(graph.subgraph(islanded))
    ):
        yield from ((id, next(iter(unbonded.values()))) for id in about_islands)


def _asks_for_bond(node: Node) -> bool:
    return (isinstance(node, Call) and node.name in bonding.FUNCTIONS) or any(
        map(_asks_for_bond, node.children)
    )


def _of_earths(breaches: Mapping[str, Finding], audit: Audit) -> Iterator[_Link]:
    """A test point reads high because its electrode does."""
    high = {
        check["id"]: id
        for id, finding in breaches.items()
        for check in finding["checks"]
        if check.get("field") == "resistance" and check["holds"] is False
    }
    for point in audit.inventory.rows("test_points"):
        electrode = point.values.get("electrode")
        if electrode and point.id in high and electrode.id in high:
            yield high[point.id], high[electrode.id]
