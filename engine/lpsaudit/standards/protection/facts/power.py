"""The power graph: what is upstream, and by which feeders."""

from collections.abc import Callable, Iterator
from fractions import Fraction
from itertools import pairwise
from typing import NamedTuple

import networkx as nx

from lpsaudit.core.values.kinds import Bound
from lpsaudit.inventory.model import Row
from lpsaudit.inventory.schema import tables
from lpsaudit.rules.language.functions import DerivedRow, DerivedTable, Function
from lpsaudit.rules.language.logic import Selection, Truth, Unknown, both, every, known_range, negate
from lpsaudit.rules.language.scope import EvaluationContext
from lpsaudit.rules.language.types import row, rows
from lpsaudit.standards.geometry import merge_gaps

_HOSTS = tables()["power_spds"].fields["at"].targets
_NO_STOPS = Selection({})
# Longer than any real route, so that a route through a decoupler is taken only when there is no other.
_DECOUPLED = Fraction(10**9)

_Cost = Callable[[EvaluationContext, Row, Truth], Fraction]
"""What it costs to follow a feeder, given how sure it is that the way leads on through it."""


class _Route(NamedTuple):
    """Feeders from source to load. `is_open` says whether they are all there, with no stop between."""

    feeders: list[Row]
    is_open: Truth


def _power_graph(context: EvaluationContext) -> "nx.DiGraph[Row]":
    """Edges run from load to source. Each holds the `feeders` that run in parallel there."""
    graph: nx.DiGraph[Row] = nx.DiGraph()
    for feeder in context.rows("feeders").members:
        ends = feeder.values["to"], feeder.values["from"]
        graph.add_edge(*ends)
        graph.edges[ends].setdefault("feeders", []).append(feeder)
    return graph


def _other_links(context: EvaluationContext) -> Unknown | None:
    """Why there may be links that the graph lacks: no list of feeders, or an end that is in doubt."""
    feeders = context.rows("feeders")
    return merge_gaps(feeders.rest, *(context.lacks(feeder, "from", "to") for feeder in feeders.members))


def _is_link(context: EvaluationContext, feeder: Row) -> Truth:
    doubted_ends = context.lacks(feeder, "from", "to")
    return both(context.is_there(feeder), True if doubted_ends is None else doubted_ends)


def _doubt_cost(context: EvaluationContext, feeder: Row, is_open: Truth) -> Fraction:
    """A cost that makes the search prefer routes that are certain."""
    return Fraction(0 if is_open is True else 1)


def _least_length(context: EvaluationContext, feeder: Row, is_open: Truth) -> Fraction:
    """A cost that makes the search take the route that may be electrically shortest."""
    if context.value(feeder, "decoupled", False) is True:
        return _DECOUPLED
    length = known_range(context.value(feeder, "length"))
    return (length.low if isinstance(length, Bound) else length) or Fraction(0)


def _routes(context: EvaluationContext, thing: Row, stops: Selection, cost: _Cost) -> dict[Row, _Route]:
    """The cheapest route from each point upstream of `thing`, up to and including `stops`."""
    graph = context.memoized(_power_graph)
    if thing not in graph:
        return {}

    def is_open(feeder: Row) -> Truth:
        load = feeder.values["to"]
        return both(_is_link(context, feeder), load is thing or negate(stops.contains(load)))

    def price(feeder: Row) -> Fraction:
        return cost(context, feeder, is_open(feeder))

    def weight(load: Row, source: Row, edge: dict[str, list[Row]]) -> Fraction | None:
        return min((price(each) for each in edge["feeders"] if is_open(each) is not False), default=None)

    def route(path: list[Row]) -> _Route:
        feeders = [min(graph.edges[ends]["feeders"], key=price) for ends in pairwise(path)]
        return _Route(feeders[::-1], every(map(is_open, feeders)))

    paths = nx.single_source_dijkstra_path(graph, thing, weight=weight)  # type: ignore[arg-type]
    return {source: route(path) for source, path in paths.items() if source is not thing}


def upstream(context: EvaluationContext, thing: Row, among: Selection) -> Selection:
    return _found(context, thing, among, _NO_STOPS)


def nearest_upstream(context: EvaluationContext, thing: Row, among: Selection) -> Selection:
    return _found(context, thing, among, among)


def _found(context: EvaluationContext, thing: Row, among: Selection, stops: Selection) -> Selection:
    routes = context.memoized(_routes, thing, stops, _doubt_cost)
    truths = {source: both(among.contains(source), route.is_open) for source, route in routes.items()}
    members = {source: truth for source, truth in truths.items() if truth is not False}
    return Selection(members, context.memoized(_other_links))


def stages_between(context: EvaluationContext, places: Selection) -> Selection:
    """Each pair of the places that follow one another along the feeders."""
    stages = {stage: truth for place in places.members for stage, truth in _stages_to(context, place, places)}
    return Selection(stages, merge_gaps(places.rest, context.memoized(_other_links)))


def _stages_to(
    context: EvaluationContext, place: Row, places: Selection
) -> Iterator[tuple[DerivedRow, Truth]]:
    for source, route in _routes(context, place, places, _least_length).items():
        if source in places.members:
            truth = every([places.members[source], places.members[place], route.is_open])
            truth = both(truth, negate(_feeds_back(context, source, place)))
            if truth is not False:
                yield _stage(source, place, route.feeders), truth


def _feeds_back(context: EvaluationContext, source: Row, place: Row) -> Truth:
    """Whether `source` is equipment, such as a UPS, that only returns the power that `place` gave it."""
    if source.table != "equipment":
        return False
    route = context.memoized(_routes, source, _NO_STOPS, _doubt_cost).get(place)
    return False if route is None else route.is_open


def _stage(source: Row, place: Row, feeders: list[Row]) -> DerivedRow:
    return DerivedRow(
        table="spd_stages",
        id=f"{source.id}>{place.id}",
        values={
            "name": f"{source.site_name} → {place.site_name}",
            "upstream": source,
            "downstream": place,
            "route": feeders,
        },
        source=feeders[-1].source,
        members=[source, place, *feeders],
    )


def _spd_stages(context: EvaluationContext) -> Selection:
    """The stages between the places of all listed power SPDs, whatever their state."""
    spds = context.rows("power_spds")
    hosts = [(Selection.of(context.value(spd, "at")), truth) for spd, truth in spds.members.items()]
    return stages_between(context, Selection.union([*hosts, (Selection({}, spds.rest), True)]))


FUNCTIONS = {
    "upstream": Function("facts.upstream", [row(), rows()], 1, upstream),
    "nearest_upstream": Function("facts.nearest_upstream", [row(), rows()], 1, nearest_upstream),
    "stages_between": Function("power.stages_between", [rows(*_HOSTS)], rows("spd_stages"), stages_between),
}
TABLES = {
    "spd_stages": DerivedTable(
        "facts.spd_stages",
        {
            "upstream": ("facts.spd_stages.upstream", row(*_HOSTS)),
            "downstream": ("facts.spd_stages.downstream", row(*_HOSTS)),
            "route": ("facts.spd_stages.route", rows("feeders")),
        },
        _spd_stages,
    ),
}
