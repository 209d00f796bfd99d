"""The power graph: what is upstream, and by which feeders."""

from collections.abc import Container
from fractions import Fraction
from itertools import pairwise

import networkx as nx

from lpsaudit.facts.fields import together
from lpsaudit.inventory.model import Row
from lpsaudit.inventory.schema import tables
from lpsaudit.rules.language.functions import DerivedRow, DerivedTable, Function
from lpsaudit.rules.language.logic import Selection
from lpsaudit.rules.language.scope import Survey
from lpsaudit.rules.language.types import row, rows
from lpsaudit.values.kinds import Bound

_HOSTS = tables()["power_spds"].fields["at"].targets
# Longer than any real route, so that a route through a decoupler is taken only when there is no other.
_DECOUPLED = Fraction(10**9)


def power_graph(survey: Survey) -> "nx.DiGraph[Row]":
    """Edges run from load to source. Of parallel feeders, an edge keeps the electrically shortest."""
    graph: nx.DiGraph[Row] = nx.DiGraph()
    for feeder in sorted(survey.inventory.rows("feeders"), key=_least_length, reverse=True):
        graph.add_edge(feeder.values["to"], feeder.values["from"], feeder=feeder)
    return graph


def _least_length(feeder: Row) -> Fraction:
    if feeder.values.get("decoupled"):
        return _DECOUPLED
    length = feeder.values.get("length", Fraction(0))
    return (length.low or Fraction(0)) if isinstance(length, Bound) else length


def _routes(survey: Survey, thing: Row, stops: Container[Row]) -> dict[Row, list[Row]]:
    """The shortest run of feeders from each point upstream of `thing`, up to and including `stops`."""
    graph = survey.once(power_graph)
    if thing not in graph:
        return {}

    def length(load: Row, source: Row, edge: dict[str, Row]) -> Fraction | None:
        return None if load is not thing and load in stops else _least_length(edge["feeder"])

    paths = nx.single_source_dijkstra_path(graph, thing, weight=length)  # type: ignore[arg-type]
    return {
        source: [graph[a][b]["feeder"] for a, b in pairwise(path)][::-1]
        for source, path in paths.items()
        if source is not thing
    }


def upstream(survey: Survey, thing: Row, among: Selection) -> Selection:
    return _found(survey, _routes(survey, thing, ()), among)


def nearest_upstream(survey: Survey, thing: Row, among: Selection) -> Selection:
    return _found(survey, _routes(survey, thing, survey.once(_sure, among)), among)


def _sure(survey: Survey, among: Selection) -> frozenset[Row]:
    return frozenset(among.sure)


def _found(survey: Survey, sources: dict[Row, list[Row]], among: Selection) -> Selection:
    truths = {source: among.contains(source) for source in sources}
    return Selection(
        {row: truth for row, truth in truths.items() if truth is not False}, survey.rows("feeders").rest
    )


def _spd_stages(survey: Survey) -> Selection:
    spds, feeders = survey.rows("power_spds"), survey.rows("feeders")
    hosts = dict.fromkeys(spd.values["at"] for spd in spds.members)
    stages = [
        DerivedRow(
            table="spd_stages",
            id=f"{source.id}>{host.id}",
            values={
                "name": f"{source.name} → {host.name}",
                "upstream": source,
                "downstream": host,
                "route": route,
            },
            source=route[-1].source,
            members=[source, host, *route],
        )
        for host in hosts
        for source, route in _routes(survey, host, hosts).items()
        if source in hosts
    ]
    return Selection(dict.fromkeys(stages, True), together(spds.rest, feeders.rest))


FUNCTIONS = {
    "upstream": Function("facts.upstream", [row(), rows()], 1, upstream),
    "nearest_upstream": Function("facts.nearest_upstream", [row(), rows()], 1, nearest_upstream),
}
TABLES = {
    "spd_stages": DerivedTable(
        "facts.spd_stages",
        {"upstream": row(*_HOSTS), "downstream": row(*_HOSTS), "route": rows("feeders")},
        _spd_stages,
    ),
}
