"""The bonding graph: what is joined to what, directly or at all."""

from collections import defaultdict
from collections.abc import Iterator
from functools import cached_property

import networkx as nx

from lpsaudit.i18n import t
from lpsaudit.inventory.model import Row
from lpsaudit.rules.language.functions import Function
from lpsaudit.rules.language.logic import Selection, Truth, Unknown, both, doubt, every, some
from lpsaudit.rules.language.scope import Survey
from lpsaudit.rules.language.types import BOOLEAN, row, rows


class Bonding:
    """`conductors` has an edge for each bond, keyed by its row, so parallel ones count.

    `metal` adds the rebar: a building is a node that joins its terminals to its foundation electrode.
    Joints that were not recorded are left out of it and kept in `doubtful`.
    """

    def __init__(self, survey: Survey) -> None:
        bonds = survey.rows("bonds")
        self.unsurveyed = bonds.rest
        self.conductors: nx.MultiGraph[Row] = nx.MultiGraph()
        for bond in bonds.members:
            self.conductors.add_edge(bond.values["from"], bond.values["to"], key=bond)
        self.metal: nx.Graph[Row] = nx.Graph(self.conductors.edges())
        self.doubtful: list[tuple[Row, Row, Unknown]] = []
        for thing, building, truth in _rebar_joints(survey):
            if isinstance(truth, Unknown):
                self.doubtful.append((thing, building, truth))
            elif truth:
                self.metal.add_edge(thing, building)

    def group(self, thing: Row) -> Row:
        """One row that stands for all that is surely connected to `thing`."""
        return self._groups.get(thing, thing)

    def doubt_between(self, a: Row, b: Row) -> Truth:
        """For things in different groups: False, or the unrecorded joints that might connect them."""
        cluster = self._clusters.get(self.group(a))
        if cluster is None or cluster is not self._clusters.get(self.group(b)):
            return False
        return self._doubts[cluster]

    @cached_property
    def _groups(self) -> dict[Row, Row]:
        return _representatives(self.metal)

    @cached_property
    def _clusters(self) -> dict[Row, Row]:
        return _representatives(nx.Graph((self.group(a), self.group(b)) for a, b, _ in self.doubtful))

    @cached_property
    def _doubts(self) -> dict[Row, Unknown]:
        found = defaultdict(list)
        for a, b, unknown in self.doubtful:
            if self.group(a) is not self.group(b):
                found[self._clusters[self.group(a)]].append(unknown)
        return {cluster: doubt(unknowns) for cluster, unknowns in found.items()}


def _representatives(graph: "nx.Graph[Row]") -> dict[Row, Row]:
    found: dict[Row, Row] = {}
    for component in nx.connected_components(graph):
        found |= dict.fromkeys(component, next(iter(component)))
    return found


def _rebar_joints(survey: Survey) -> Iterator[tuple[Row, Row, Truth]]:
    in_rebar: dict[Row, list[Truth]] = defaultdict(list)
    for terminal in survey.inventory.rows("terminals"):
        sound = _is_one_of(survey, terminal, "rebar_joint", "welded", "clamped")
        for building, inside in _buildings_of(survey, survey.value(terminal, "location")):
            in_rebar[building].append(joined := every([sound, inside]))
            yield terminal, building, joined
    for electrode in survey.inventory.rows("electrodes"):
        foundation = _is_one_of(survey, electrode, "kind", "foundation")
        for building, inside in _buildings_of(survey, survey.value(electrode, "building")):
            yield electrode, building, every([foundation, inside, some(in_rebar[building])])


def _is_one_of(survey: Survey, thing: Row, field: str, *choices: str) -> Truth:
    value = survey.value(thing, field)
    return value if isinstance(value, Unknown) else value in choices


def _buildings_of(survey: Survey, place: Row | Unknown) -> list[tuple[Row, Truth]]:
    if isinstance(place, Unknown):
        return [(building, place) for building in survey.inventory.rows("buildings")]
    return (
        _buildings_of(survey, survey.value(place, "building")) if place.table == "rooms" else [(place, True)]
    )


def joins(survey: Survey, link: Row, one: Selection, other: Selection) -> Truth:
    start, end = link.values["from"], link.values["to"]
    return some(
        (both(one.contains(start), other.contains(end)), both(one.contains(end), other.contains(start)))
    )


def bonded_to(survey: Survey, thing: Row, among: Selection) -> Selection:
    bonding = survey.once(Bonding)
    neighbours = {other: among.contains(other) for other in bonding.conductors.adj.get(thing, ())}
    rest = None if bonding.unsurveyed is None or among.exists() is False else bonding.unsurveyed
    return Selection({other: truth for other, truth in neighbours.items() if truth is not False}, rest)


def bonds_between(survey: Survey, one: Selection, other: Selection) -> Selection:
    bonding = survey.once(Bonding)
    parts = [
        (Selection(dict.fromkeys(bonding.conductors[thing][end], True)), every([belongs, reached]))
        for thing, belongs in one.members.items()
        for end, reached in bonded_to(survey, thing, other).members.items()
    ]
    # A row that is not listed has no listed bond, but a side that is simply unknown may have any.
    unknown_side = Selection({}, None if one.rest_is_unlisted else one.rest)
    return Selection.union([*parts, (Selection({}, bonding.unsurveyed, True), True), (unknown_side, True)])


def connected(survey: Survey, thing: Row, among: Selection) -> Truth:
    bonding = survey.once(Bonding)
    groups = survey.once(_by_group, among)
    own = groups.get(bonding.group(thing), False)
    if own is True:
        return True
    doubts: list[Truth] = [
        own,
        *(unknown for unknown in (among.rest, bonding.unsurveyed) if unknown is not None),
    ]
    if bonding.doubtful:
        doubts += [bonding.doubt_between(thing, group) for group in groups]
    return some(doubts)


def _by_group(survey: Survey, among: Selection) -> dict[Row, Truth]:
    group = survey.once(Bonding).group
    return dict(
        Selection.union((Selection.of(group(row)), truth) for row, truth in among.members.items()).members
    )


def _path(survey: Survey, thing: Row, among: Selection) -> str | None:
    bonding = survey.once(Bonding)
    target = next((row for row in among.sure if bonding.group(row) is bonding.group(thing)), thing)
    if target is thing:
        return None
    stops = nx.shortest_path(bonding.metal, thing, target)
    names = (
        t("facts.rebar", building=stop.name) if stop.table == "buildings" else stop.name for stop in stops
    )
    return t("facts.path", stops=" → ".join(names))


FUNCTIONS = {
    "joins": Function("facts.joins", [row("bonds", "feeders", "cables"), rows(), rows()], BOOLEAN, joins),
    "bonded_to": Function("facts.bonded_to", [row(), rows()], 1, bonded_to),
    "bonds_between": Function("facts.bonds_between", [rows(), rows()], rows("bonds"), bonds_between),
    "connected": Function("facts.connected", [row(), rows()], BOOLEAN, connected, trace=_path),
}
