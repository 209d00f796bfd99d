"""The power tree, from each source to the loads, with the SPDs at each point."""

from collections import defaultdict

from lpsaudit.auditing.audit import Audit
from lpsaudit.auditing.report.marks import given, open_marks, short_name
from lpsaudit.core.i18n import t
from lpsaudit.documents.model import Plot
from lpsaudit.inventory.model import Row
from lpsaudit.standards.protection.report.forest import DiagramLabel, DiagramLink, DiagramNode, Grower, marked
from lpsaudit.standards.protection.report.trees import draw_trees

_SPDS_SHOWN = 4


def power_figures(audit: Audit) -> list[Plot]:
    trees, key = power_trees(audit), [t("figures.key.marks"), t("figures.key.power")]
    return [Plot(draw_trees(trees, key, gap=30), t("figures.power"))] if trees else []


def power_trees(audit: Audit) -> list[DiagramNode]:
    inventory, marks = audit.inventory, open_marks(audit)
    spds, links = defaultdict(list), defaultdict(list)
    # Those with an open finding first, so that they are never the ones left out.
    for spd in sorted(inventory.rows("power_spds"), key=lambda spd: spd.id not in marks):
        spds[spd.values["at"]].append(spd)
    for feeder in inventory.rows("feeders"):
        link = DiagramLink(given(feeder, "length"))
        if mark := marks.get(feeder.id):
            link.status, link.lines = mark.status, marked(t("figures.via", name=feeder.name), mark)
        links[feeder.values["from"]].append((feeder.values["to"], link))
    fed = {feeder.values["to"] for feeder in inventory.rows("feeders")}

    def node(thing: Row) -> DiagramNode:
        lines, own = marked(short_name(thing), marks.get(thing.id)), spds.get(thing, [])
        for spd in own[:_SPDS_SHOWN]:
            lines += marked(f"◆ {spd.name} {spd.values.get('test_class', '')}", marks.get(spd.id))
        if own[_SPDS_SHOWN:]:
            lines.append(DiagramLabel(t("figures.more_spds", count=len(own) - _SPDS_SHOWN)))
        return DiagramNode(lines, "source" if thing in links and thing not in fed else "thing")

    grower, trees = Grower(links, node), []
    heads = [each for each in (*links, *inventory.rows("panels"), *spds) if each not in fed]
    # What is left after the heads is a panel and its UPS that feed only each other.
    for root in (*heads, *links):
        if root not in grower.placed:
            first, *further = grower.trees(root)
            if root in fed or root not in links:
                first.lines.append(DiagramLabel(t("figures.unfed")))
            trees += [first, *further]
    return trees
