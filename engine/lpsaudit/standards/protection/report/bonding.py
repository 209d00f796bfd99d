"""The bonding graph, from each electrode outwards, and then what reaches none."""

from collections import defaultdict
from collections.abc import Mapping

from lpsaudit.auditing.audit import Audit
from lpsaudit.auditing.report.marks import SYMBOLS, Mark, open_marks, short_name
from lpsaudit.core.i18n import t
from lpsaudit.documents.model import Plot
from lpsaudit.inventory.model import Row
from lpsaudit.rules.language.logic import Selection, Unknown
from lpsaudit.standards.protection.facts.bonding import CONDUCTING, Bonding, connected
from lpsaudit.standards.protection.report.forest import DiagramLabel, DiagramLink, DiagramNode, Grower, marked
from lpsaudit.standards.protection.report.trees import draw_trees

_METAL = ("terminals", "parts", "rods", "panels", "equipment")


def bonding_figures(audit: Audit) -> list[Plot]:
    if not (bonds := audit.inventory.rows("bonds")):
        return []
    key = [t("figures.key.marks"), t("figures.key.bonding")]
    if len(_listed(audit, CONDUCTING).members) < len(bonds):
        key.append(t("bonding.key_broken"))
    return [Plot(draw_trees(bonding_trees(audit), key, gap=12), t("figures.bonding"))]


def bonding_trees(audit: Audit) -> list[DiagramNode]:
    inventory, marks = audit.inventory, open_marks(audit)
    hosts = {spd.values["at"] for table in ("power_spds", "signal_spds") for spd in inventory.rows(table)}

    def node(thing: Row) -> DiagramNode:
        if thing.table == "buildings":
            return DiagramNode([DiagramLabel(t("facts.rebar", building=thing.name))], "source")
        name = f"◆ {short_name(thing)}" if thing in hosts else short_name(thing)
        return DiagramNode(
            marked(name, marks.get(thing.id)), "source" if thing.table == "electrodes" else "thing"
        )

    links = _links(audit, marks)
    grower, trees = Grower(links, node), []
    for root in (*inventory.rows("electrodes"), *links):
        if root not in grower.placed:
            grown = grower.trees(root)
            if root.table != "electrodes":
                grown[0].lines.append(_why_apart(audit, root))
            trees += grown
    for thing in (row for table in _METAL for row in inventory.rows(table)):
        if thing not in grower.placed and thing.id in marks:
            trees.append(node(thing))
            trees[-1].lines.append(DiagramLabel(t("figures.unbonded")))
    return trees


def _listed(audit: Audit, definition: str) -> Selection:
    return Selection.of(audit.rules.station_value(definition, audit.context))


def _why_apart(audit: Audit, root: Row) -> DiagramLabel:
    """What to say of a tree that does not start at an electrode."""
    is_earthed = connected(audit.context, root, _listed(audit, "earthed_points"), _listed(audit, CONDUCTING))
    if isinstance(is_earthed, Unknown):
        return DiagramLabel(t("figures.doubt"), "unknown")
    if is_earthed:
        return DiagramLabel(t("bonding.by_feeder"))
    is_island = _listed(audit, "islanded").contains(root) is True
    return DiagramLabel(t("figures.island"), "fail") if is_island else DiagramLabel(t("bonding.cut_off"))


def _links(audit: Audit, marks: Mapping[str, Mark]) -> dict[Row, list[tuple[Row, DiagramLink]]]:
    """Joints through the rebar come first, so that the structure is the trunk."""
    conducting = _listed(audit, CONDUCTING)
    built_in = audit.context.memoized(Bonding, conducting).built_in_joints
    joints = [(host, thing, DiagramLink(dotted=True)) for thing, host, truth in built_in if truth is True]
    for bond in audit.inventory.rows("bonds"):
        link = _link(bond, marks.get(bond.id), is_broken=bond not in conducting.members)
        joints.append((bond.values["from"], bond.values["to"], link))
    links = defaultdict(list)
    for a, b, link in joints:
        links[a].append((b, link))
        links[b].append((a, link))
    return dict(links)


def _link(bond: Row, mark: Mark | None, *, is_broken: bool) -> DiagramLink:
    status = mark.status if mark else ""
    if is_broken:
        lines = marked(t("bonding.broken", name=bond.name), mark)
        return DiagramLink(SYMBOLS["fail"], status, dotted=True, lines=lines, is_broken=True)
    return DiagramLink(status=status, lines=marked(t("figures.via", name=bond.name), mark) if mark else ())
