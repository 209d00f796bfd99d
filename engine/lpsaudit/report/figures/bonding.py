"""The bonding graph, from each electrode outwards, and then what reaches none."""

from collections import defaultdict
from collections.abc import Mapping

from lpsaudit.facts.bonding import CONDUCTING, Bonding, connected
from lpsaudit.i18n import t
from lpsaudit.inventory.model import Row
from lpsaudit.report.figures.forest import Grower, Line, Link, Node, marked
from lpsaudit.report.figures.trees import draw_trees
from lpsaudit.report.marks import Mark, open_marks, short_name
from lpsaudit.report.outline import Figure
from lpsaudit.result.audit import Audit

_METAL = ("terminals", "parts", "rods", "panels", "equipment")


def bonding_figures(audit: Audit) -> list[Figure]:
    if not audit.inventory.rows("bonds"):
        return []
    key = [t("figures.key.marks"), t("figures.key.bonding")]
    return [Figure(draw_trees(bonding_trees(audit), key, gap=12), t("figures.bonding"))]


def bonding_trees(audit: Audit) -> list[Node]:
    inventory, survey, marks = audit.inventory, audit.survey, open_marks(audit)
    hosts = {spd.values["at"] for table in ("power_spds", "signal_spds") for spd in inventory.rows(table)}

    def node(thing: Row) -> Node:
        if thing.table == "buildings":
            return Node([Line(t("facts.rebar", building=thing.name))], "source")
        name = f"◆ {short_name(thing)}" if thing in hosts else short_name(thing)
        return Node(marked(name, marks.get(thing.id)), "source" if thing.table == "electrodes" else "thing")

    conducting = audit.rules.station_value(CONDUCTING, survey)
    links = _links(audit, marks)
    grower, trees = Grower(links, node), []
    for root in (*inventory.rows("electrodes"), *links):
        if root not in grower.placed:
            grown = grower.trees(root)
            if root.table != "electrodes":
                sure = connected(survey, root, survey.rows("electrodes"), conducting) is False
                grown[0].lines.append(
                    Line(t("figures.island"), "fail") if sure else Line(t("figures.doubt"), "unknown")
                )
            trees += grown
    for thing in (row for table in _METAL for row in inventory.rows(table)):
        if thing not in grower.placed and thing.id in marks:
            trees.append(node(thing))
            trees[-1].lines.append(Line(t("figures.unbonded")))
    return trees


def _links(audit: Audit, marks: Mapping[str, Mark]) -> dict[Row, list[tuple[Row, Link]]]:
    """Joints through the rebar come first, so that the structure is the trunk."""
    metal = audit.survey.once(Bonding, audit.rules.station_value(CONDUCTING, audit.survey)).metal
    joints = [
        (building, thing, Link(dotted=True))
        for building in audit.inventory.rows("buildings")
        for thing in metal.adj.get(building, ())
    ]
    for bond in audit.inventory.rows("bonds"):
        mark = marks.get(bond.id)
        link = (
            Link(status=mark.status, lines=marked(t("figures.via", name=bond.name), mark)) if mark else Link()
        )
        joints.append((bond.values["from"], bond.values["to"], link))
    links = defaultdict(list)
    for a, b, link in joints:
        links[a].append((b, link))
        links[b].append((a, link))
    return dict(links)
