"""A rod design as plain data: what `--format json` prints, and what the terminal shows."""

from collections.abc import Iterable, Iterator

from lpsaudit.auditing.audit import Audit
from lpsaudit.auditing.findings import finding, finding_id
from lpsaudit.auditing.result_types import OPEN
from lpsaudit.auditing.things import name_of
from lpsaudit.core.i18n import listed, pick, t
from lpsaudit.inventory.model import Row
from lpsaudit.rules.evaluate import clause_of
from lpsaudit.rules.model import Rule, Status
from lpsaudit.standards.geometry import floats, outline
from lpsaudit.standards.protection.design.heights import Proposal
from lpsaudit.standards.protection.design.platform import radome_building
from lpsaudit.standards.protection.design.requirements import MarginRequirement, reads_margin
from lpsaudit.standards.protection.design.result_types import (
    FORMAT,
    ProposalEntry,
    RemedyEntry,
    RequirementEntry,
    RodDesignResult,
    RodEntry,
    RuleEntry,
    ToDoEntry,
)
from lpsaudit.standards.protection.design.rod_design import Remedy, RodDesign
from lpsaudit.standards.protection.design.task import designed_rods, once_earthed, unearthed_rods


def rod_design_result(design: RodDesign) -> RodDesignResult:
    before, task = design.task.audit, design.task
    return {
        "format": FORMAT,
        "station": before.inventory.station.id,
        "count": design.count,
        "proposal": _proposal(design, design.proposal) if design.proposal else None,
        "unequal": _proposal(design, design.unequal) if design.unequal else None,
        "exposed": _requirements(design.exposed, before),
        "obstructing": [_rule(rule, before) for rule in design.obstructing],
        "remedies": [_remedy(design, remedy) for remedy in design.remedies],
        "elsewhere": _requirements(task.elsewhere, before),
        "unplaced": _requirements(task.unplaced, before),
        "fixtures_surveyed": "fixtures" in before.inventory.tables,
    }


def _proposal(design: RodDesign, proposal: Proposal) -> ProposalEntry:
    before, after = design.task.audit, proposal.audit
    present = {rod.id: rod for rod in designed_rods(before.inventory)}
    return {
        "height_m": float(proposal.height),
        "set_by": _requirements(proposal.set_by, before),
        "rods": [_rod(rod, present.get(rod.id)) for rod in designed_rods(after.inventory)],
        "removed": [id for id in present if id not in after.inventory.by_id],
        "to_be_earthed": [rod.id for rod in unearthed_rods(after)],
        "margins": _requirements(design.task.judged(after), after),
        "to_do": list(_to_do(before, after)),
        "verdict": after.verdict.value,
    }


def _rod(rod: Row, was: Row | None) -> RodEntry:
    moved = was is not None and any(was.values.get(name) != rod.values[name] for name in ("x", "y"))
    x, y, base, top = floats(rod, "x", "y", "base", "top")
    return {
        "id": rod.id,
        "x_m": x,
        "y_m": y,
        "base_m": base,
        "top_m": top,
        "present_top_m": float(was.values["top"]) if was and "top" in was.values else None,
        "place": "new" if was is None else "moved" if moved else "kept",
    }


def _remedy(design: RodDesign, remedy: Remedy) -> RemedyEntry:
    building = radome_building(remedy.proposal.audit) if remedy.widening else None
    return {
        **_proposal(design, remedy.proposal),
        "widening_m": float(remedy.widening),
        "outline": [list(corner) for corner in outline(building)] if building else None,
    }


def _rule(rule: Rule, audit: Audit) -> RuleEntry:
    return {"rule": rule.id, "clause": clause_of(rule, audit.context), "title": str(pick(rule.title))}


def _requirements(requirements: Iterable[MarginRequirement], audit: Audit) -> list[RequirementEntry]:
    """The strictest requirement on each thing."""
    strictest: dict[str, MarginRequirement] = {}
    for requirement in requirements:
        if (requirement.least or 0) >= (strictest.setdefault(requirement.thing.id, requirement).least or 0):
            strictest[requirement.thing.id] = requirement
    return [
        {
            "id": id,
            "name": name_of(requirement.thing),
            **_rule(requirement.rule, audit),
            "margin_m": None if requirement.found is None else float(requirement.found),
            "required_m": None if requirement.least is None else float(requirement.least),
        }
        for id, requirement in strictest.items()
    ]


def _to_do(before: Audit, after: Audit) -> Iterator[ToDoEntry]:
    """What the changed rods leave in breach or undecided that was not so before.

    A margin that earthing them will mend is left out, so that nobody raises a rod for it.
    """
    earthed = {finding_id(outcome): outcome.status for outcome in once_earthed(after).outcomes}
    statuses = {finding_id(outcome): outcome.status for outcome in before.outcomes}
    for outcome in after.outcomes:
        is_open = outcome.status in OPEN
        is_mended = reads_margin(outcome.rule.require) and earthed.get(finding_id(outcome)) is Status.PASS
        if is_open and not is_mended and statuses.get(finding_id(outcome)) is not outcome.status:
            entry = finding(outcome, after.context)
            wanted = listed(dict.fromkeys(gap["label"] for gap in entry["missing"]))
            what = entry["fix"] or (t("result.lacking", what=wanted) if wanted else entry["message"])
            yield {
                "id": entry["id"],
                "clause": entry["clause"],
                "status": entry["status"],
                "thing": entry["thing"],
                "what": what,
            }
