"""The report's diagrams of the bonding network and the power network."""

from collections import defaultdict

from lpsaudit.auditing.report.marks import SYMBOLS, Mark, by_thing, marks_of
from lpsaudit.auditing.report.tables import rows_by_id
from lpsaudit.auditing.result_types import OPEN, AuditResult, RowEntry
from lpsaudit.core.i18n import t
from lpsaudit.documents.model import Plot, Section
from lpsaudit.standards.protection.report.tree_plot import draw_trees
from lpsaudit.standards.protection.report.trees import (
    DiagramLabel,
    DiagramLink,
    DiagramNode,
    TreeBuilder,
    marked,
)

_METAL = ("terminals", "parts", "rods", "panels", "equipment")
_SPDS_SHOWN = 4
_EARTHING_LABELS = {
    # A tree that starts at no electrode can be earthed only through a feeder.
    "earthed": ("bonding.by_feeder", ""),
    "unknown": ("figures.doubt", "unknown"),
    "island": ("figures.island", "fail"),
    "cut_off": ("bonding.cut_off", ""),
}


def network_section(result: AuditResult) -> Section:
    """It has no opening text, which would stand alone on a page before a tall diagram."""
    plots = []
    if result["networks"]["bonds"]:
        key = [t("figures.key.marks"), t("figures.key.bonding")]
        if result["networks"]["broken_bonds"]:
            key.append(t("bonding.key_broken"))
        plots.append(Plot(draw_trees(bonding_trees(result), key, indent=16), t("figures.bonding")))
    if trees := power_trees(result):
        key = [t("figures.key.marks"), t("figures.key.power")]
        plots.append(Plot(draw_trees(trees, key, indent=30), t("figures.power")))
    return Section(t("report.networks"), plots)


def bonding_trees(result: AuditResult) -> list[DiagramNode]:
    """From each electrode outwards; then what reaches none; then unbonded metal with an open finding."""
    networks, rows, marks = result["networks"], rows_by_id(result), _open_marks(result)
    electrodes, buildings = _ids(result, "electrodes"), _ids(result, "buildings")
    hosts = set(networks["spds"].values())

    def node(id: str) -> DiagramNode:
        name = rows[id]["name"]
        if id in buildings:
            return DiagramNode([DiagramLabel(t("facts.rebar", building=name))], "source")
        lines = marked(f"◆ {name}" if id in hosts else name, marks.get(id))
        return DiagramNode(lines, "source" if id in electrodes else "thing")

    # Joints through the rebar come first, so that the structure is the trunk.
    joined = [(ends, DiagramLink(dotted=True)) for ends in networks["joints"]]
    for id, ends in networks["bonds"].items():
        link = _bond_link(marks.get(id), is_broken=id in networks["broken_bonds"])
        joined.append((ends, link))
    links = defaultdict(list)
    for (one, other), link in joined:
        links[one].append((other, link))
        links[other].append((one, link))
    builder, trees = TreeBuilder(links, node, rows), []
    for root in (*electrodes, *links):
        if root not in builder.placed:
            first, *further = builder.trees(root)
            if root not in electrodes:
                key, status = _EARTHING_LABELS[networks["earthing"][root]]
                first.lines.append(DiagramLabel(t(key), status))
            trees += [first, *further]
    for id in _ids(result, *_METAL):
        if id not in builder.placed and id in marks:
            trees.append(node(id))
            trees[-1].lines.append(DiagramLabel(t("figures.unbonded")))
    return trees


def power_trees(result: AuditResult) -> list[DiagramNode]:
    """From each source to its loads, with the SPDs at each point."""
    networks, rows, marks = result["networks"], rows_by_id(result), _open_marks(result)
    spds, links = defaultdict(list), defaultdict(list)
    # Those with an open finding first, so that they are never the ones left out.
    for id in sorted(_ids(result, "power_spds"), key=lambda id: id not in marks):
        spds[networks["spds"][id]].append(rows[id])
    for id, (source, load) in networks["feeders"].items():
        link = DiagramLink(rows[id]["texts"].get("length", ""))
        if mark := marks.get(id):
            link.status, link.lines = mark.status, marked(t("figures.own_feeder"), mark)
        links[source].append((load, link))
    fed = {load for _, load in networks["feeders"].values()}

    def node(id: str) -> DiagramNode:
        lines, own = marked(rows[id]["name"], marks.get(id)), spds.get(id, [])
        for spd in own[:_SPDS_SHOWN]:
            lines += marked(_spd_label(spd), marks.get(spd["id"]))
        if own[_SPDS_SHOWN:]:
            lines.append(DiagramLabel(t("figures.more_spds", count=len(own) - _SPDS_SHOWN)))
        return DiagramNode(lines, "source" if id in links and id not in fed else "thing")

    builder, trees = TreeBuilder(links, node, rows), []
    unfed = [id for id in (*links, *_ids(result, "panels"), *spds) if id not in fed]
    # What no unfed thing leads to is a loop, such as a panel and a UPS that feed only each other.
    for root in (*unfed, *links):
        if root not in builder.placed:
            first, *further = builder.trees(root)
            if root in fed or root not in links:
                first.lines.append(DiagramLabel(t("figures.unfed")))
            trees += [first, *further]
    return trees


def _spd_label(spd: RowEntry) -> str:
    """Its box already says where it is."""
    point = t("figures.route.point", number=spd["number"]) if "number" in spd else ""
    return " ".join(
        filter(None, ("◆", spd["texts"].get("name", "SPD"), spd["texts"].get("test_class"), point))
    )


def _ids(result: AuditResult, *tables: str) -> list[str]:
    return [row["id"] for table in tables for row in result["tables"][table]["rows"]]


def _open_marks(result: AuditResult) -> dict[str, Mark]:
    """The worst mark of each thing that has an open finding."""
    about = by_thing(each for each in result["findings"] if each["status"] in OPEN)
    return {id: marks_of(findings)[0] for id, findings in about.items()}


def _bond_link(mark: Mark | None, *, is_broken: bool) -> DiagramLink:
    status = mark.status if mark else ""
    if is_broken:
        lines = marked(t("bonding.broken"), mark)
        return DiagramLink(SYMBOLS["fail"], status, dotted=True, lines=lines, is_broken=True)
    return DiagramLink(status=status, lines=marked(t("figures.own_bond"), mark) if mark else ())
