"""Lays out a rod design."""

from collections.abc import Iterator

from lpsaudit.core.i18n import listed, t
from lpsaudit.core.values.formatting import format_rounded
from lpsaudit.documents.model import Block, ListItem, Section, Table, Text
from lpsaudit.standards.protection.design.result_types import (
    ProposalEntry,
    RemedyEntry,
    RequirementEntry,
    RodDesignResult,
)


def rod_design_blocks(result: RodDesignResult) -> Iterator[Block]:
    if proposal := result["proposal"]:
        yield _proposal(proposal, result["unequal"])
        if (to_do := _to_do(proposal)).blocks:
            yield to_do
    else:
        yield _no_proposal(result)
        yield from map(_remedy, result["remedies"])
    for key, things in (("rods.unplaced", result["unplaced"]), ("rods.elsewhere", result["elsewhere"])):
        if things:
            yield Text(t(key, things=listed(each["name"] for each in things)), "caution")
    if not result["fixtures_surveyed"]:
        yield Text(t("rods.no_fixtures"), "caution")


def _proposal(proposal: ProposalEntry, unequal: ProposalEntry | None) -> Section:
    cause = listed(_requirement_text("rods.cause", each) for each in proposal["set_by"])
    blocks: list[Block] = [
        Text(t("rods.set_by", cause=cause) if cause else t("rods.set_by_rod")),
        _rod_table(proposal, unequal),
        _margin_table(proposal, unequal),
    ]
    verdict = t(f"result.verdict.{proposal['verdict']}")
    if unearthed := listed(proposal["to_be_earthed"]):
        blocks.append(Text(t("rods.confirmed_once_earthed", rods=unearthed, verdict=verdict), "caution"))
    else:
        blocks.append(Text(t("rods.confirmed", verdict=verdict)))
    if proposal["removed"]:
        blocks.append(Text(t("rods.removed", rods=listed(proposal["removed"]))))
    return Section(t("rods.height", height=_metres(proposal["height_m"])), blocks, "good")


def _rod_table(proposal: ProposalEntry, unequal: ProposalEntry | None = None) -> Table:
    columns = ["rod", "x", "y", "place", "present", "top"]
    rows = {
        rod["id"]: [
            rod["id"],
            _metres(rod["x_m"]),
            _metres(rod["y_m"]),
            t(f"rods.place.{rod['place']}"),
            _metres(rod["present_top_m"]),
            _metres(rod["top_m"]),
        ]
        for rod in proposal["rods"]
    }
    if unequal:
        columns.append("top_unequal")
        for rod in unequal["rods"]:
            rows[rod["id"]].append(_metres(rod["top_m"]))
    return Table.fitted([t(f"rods.column.{name}") for name in columns], rows.values())


def _margin_table(proposal: ProposalEntry, unequal: ProposalEntry | None) -> Table:
    def margin(entry: RequirementEntry) -> str:
        return format_rounded(entry["margin_m"], 3, keep_zeros=True)

    columns = ["thing", "clause", "required", "margin"]
    rows = {
        each["id"]: [each["name"], each["clause"], _metres(each["required_m"]), margin(each)]
        for each in proposal["margins"]
    }
    if unequal:
        columns.append("margin_unequal")
        for each in unequal["margins"]:
            rows[each["id"]].append(margin(each))
    return Table.fitted([t(f"rods.column.{name}") for name in columns], rows.values())


def _to_do(proposal: ProposalEntry) -> Section:
    places = {rod["place"] for rod in proposal["rods"]}
    tasks: dict[tuple[str, str], list[str]] = {}
    for each in proposal["to_do"]:
        tasks.setdefault((each["clause"], each["what"]), []).append(each["thing"])
    notes = [t(f"rods.note.{place}") for place in ("moved", "new") if place in places]
    notes += [
        t("rods.task", clause=clause, what=what, things=listed(things))
        for (clause, what), things in tasks.items()
    ]
    return Section(t("rods.to_do"), [ListItem(note) for note in notes], "caution")


def _no_proposal(result: RodDesignResult) -> Section:
    blocks: list[Block] = [ListItem(_requirement_text("rods.exposed", each)) for each in result["exposed"]]
    blocks += [ListItem(t("rods.obstructing", **rule)) for rule in result["obstructing"]]
    if not result["obstructing"]:
        blocks.append(Text(t("rods.from_the_side")))
        if not result["remedies"]:
            blocks.append(Text(t("rods.no_remedy")))
    count = result["count"]
    return Section(t("rods.no_places", count=count) if count else t("rods.no_height"), blocks, "bad")


def _remedy(remedy: RemedyEntry) -> Section:
    title = t(
        "rods.remedy.wider" if remedy["widening_m"] else "rods.remedy.placed",
        count=len(remedy["rods"]),
        height=_metres(remedy["height_m"]),
        by=_metres(remedy["widening_m"]),
    )
    blocks: list[Block] = []
    if remedy["outline"]:
        corners = "; ".join(f"({_metres(x)}, {_metres(y)})" for x, y in remedy["outline"])
        blocks.append(Text(t("rods.outline", corners=corners)))
    blocks.append(_rod_table(remedy))
    if unearthed := listed(remedy["to_be_earthed"]):
        blocks.append(Text(t("rods.once_earthed", rods=unearthed), "caution"))
    return Section(title, blocks)


def _requirement_text(key: str, entry: RequirementEntry) -> str:
    return t(key, **entry, margin=_metres(entry["margin_m"]), required=_metres(entry["required_m"]))


def _metres(length: float | None) -> str:
    return format_rounded(length, 3)
