"""A rod design for the terminal."""

from collections.abc import Iterable, Iterator
from typing import Any

from lpsaudit.core.i18n import listed, t
from lpsaudit.documents.terminal import Line, print_lines, print_table

Entry = dict[str, Any]


def print_rod_design(document: Entry) -> None:
    if proposal := document["proposal"]:
        _print_proposal(proposal, document["unequal"])
    else:
        print_lines(_refusal(document))
        for remedy in document["remedies"]:
            print_lines([Line(""), Line(_remedy(remedy), "bold"), *_outline(remedy)])
            _print_rods(remedy, None)
            if unearthed := listed(remedy["to_be_earthed"]):
                print_lines([Line(t("rods.once_earthed", rods=unearthed), "yellow")])
    if cautions := list(_cautions(document)):
        print_lines([Line(""), *cautions])


def _print_proposal(proposal: Entry, unequal: Entry | None) -> None:
    heading = t("rods.height", height=_figure(proposal["height_m"]))
    cause = listed(t("rods.cause", **_worded(demand)) for demand in proposal["set_by"])
    set_by = t("rods.set_by", cause=cause) if cause else t("rods.set_by_rod")
    print_lines([Line(heading, "bold green"), Line(set_by), Line("")])
    _print_rods(proposal, unequal)
    print_lines([Line("")])
    lower = {each["id"]: each["margin_m"] for each in unequal["margins"]} if unequal else {}
    print_table(
        _headings("thing", "clause", "required", "margin", *["margin_unequal"] * bool(unequal)),
        (
            [each["name"], each["clause"], _figure(each["required_m"]), f"{each['margin_m']:.3f}"]
            + ([f"{lower[each['id']]:.3f}"] if unequal else [])
            for each in proposal["margins"]
        ),
    )
    print_lines([Line(""), *_consequences(proposal)])


def _print_rods(proposal: Entry, unequal: Entry | None) -> None:
    lower = {rod["id"]: rod["top_m"] for rod in unequal["rods"]} if unequal else {}
    print_table(
        _headings("rod", "x", "y", "place", "present", "top", *["top_unequal"] * bool(unequal)),
        (
            [rod["id"], _figure(rod["x_m"]), _figure(rod["y_m"]), t(f"rods.place.{rod['place']}")]
            + [_figure(rod["present_top_m"]), _figure(rod["top_m"])]
            + ([_figure(lower[rod["id"]])] if unequal else [])
            for rod in proposal["rods"]
        ),
    )


def _consequences(proposal: Entry) -> Iterator[Line]:
    verdict = t(f"result.verdict.{proposal['verdict']}")
    if unearthed := listed(proposal["to_be_earthed"]):
        yield Line(t("rods.confirmed_once_earthed", rods=unearthed, verdict=verdict), "yellow")
    else:
        yield Line(t("rods.confirmed", verdict=verdict))
    if proposal["removed"]:
        yield Line(t("rods.removed", rods=listed(proposal["removed"])))
    places = {rod["place"] for rod in proposal["rods"]}
    tasks: dict[tuple[str, str], list[str]] = {}
    for each in proposal["to_do"]:
        tasks.setdefault((each["clause"], each["what"]), []).append(each["thing"])
    notes = [t(f"rods.note.{place}") for place in ("moved", "new") if place in places]
    notes += [
        t("rods.task", clause=clause, what=what, things=listed(things))
        for (clause, what), things in tasks.items()
    ]
    if notes:
        yield Line(t("rods.to_do"), "bold yellow")
        yield from (Line(note, indent=2, lead="- ") for note in notes)


def _refusal(document: Entry) -> Iterator[Line]:
    count = document["count"]
    yield Line(t("rods.no_places", count=count) if count else t("rods.no_height"), "bold red")
    for demand in document["exposed"]:
        yield Line(t("rods.exposed", **_worded(demand)), indent=2, lead="- ")
    for rule in document["obstructing"]:
        yield Line(t("rods.obstructing", **rule), indent=2, lead="- ")
    if not document["obstructing"]:
        yield Line(t("rods.from_the_side"))
        if not document["remedies"]:
            yield Line(t("rods.no_remedy"))


def _remedy(remedy: Entry) -> str:
    return t(
        "rods.remedy.wider" if remedy["widening_m"] else "rods.remedy.placed",
        count=len(remedy["rods"]),
        height=_figure(remedy["height_m"]),
        by=_figure(remedy["widening_m"]),
    )


def _outline(remedy: Entry) -> Iterable[Line]:
    corners = "; ".join(f"({_figure(x)}, {_figure(y)})" for x, y in remedy["outline"] or ())
    return [Line(t("rods.outline", corners=corners))] if corners else []


def _cautions(document: Entry) -> Iterator[Line]:
    for kind in ("unplaced", "elsewhere"):
        if names := listed(demand["name"] for demand in document[kind]):
            yield Line(t(f"rods.{kind}", things=names), "yellow")
    if not document["fixtures_surveyed"]:
        yield Line(t("rods.no_fixtures"), "yellow")


def _headings(*names: str) -> list[str]:
    return [t(f"rods.column.{name}") for name in names]


def _worded(demand: Entry) -> Entry:
    return demand | {"margin": _figure(demand["margin_m"]), "required": _figure(demand["required_m"])}


def _figure(metres: float | None) -> str:
    return "—" if metres is None else f"{metres:z.3f}".rstrip("0").rstrip(".")
