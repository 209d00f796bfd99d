"""The parts of the page that follow the inventory, as HTML. The page asks only for those in view."""

from collections.abc import Callable, Sequence
from typing import Any

from lpsaudit.auditing.followup import compare
from lpsaudit.auditing.report.comparison import comparison_section
from lpsaudit.auditing.report.sections.findings import still_to_measure
from lpsaudit.auditing.report.sections.front import statement
from lpsaudit.auditing.report.words import capitalised, standards
from lpsaudit.auditing.things import position, short_name
from lpsaudit.core.errors import InputError
from lpsaudit.core.i18n import pick, t
from lpsaudit.documents.html import html_fragment
from lpsaudit.documents.model import TONES, Block, Plot, Text, numbered
from lpsaudit.documents.pages import render_page
from lpsaudit.inventory.formatting import format_field
from lpsaudit.inventory.model import Inventory
from lpsaudit.standards.protection.report.margins import margin_section
from lpsaudit.standards.protection.report.networks import network_section
from lpsaudit.standards.protection.report.zone_plot import zone_plot
from lpsaudit.standards.protection.zone_views import zone_views
from lpsaudit.standards.siting.subject import report_sections as siting_sections
from lpsaudit.web.editors import editors, thing_name
from lpsaudit.web.findings import Filter, findings_view, source_text
from lpsaudit.web.work import EditableField, EditedInventory

_ROD_FIELDS = ("x", "y", "base", "top")


def problems_html(error: InputError) -> str:
    problems = [
        (source_text(**position(each.source)) if each.source else "", each.message) for each in error.problems
    ]
    files = dict.fromkeys(each.source.file for each in error.problems if each.source)
    return _render("problems", problems=problems, files=files)


def _verdict(work: EditedInventory, wanted: Filter) -> str:
    return _render("verdict", document=work.brief, statement=statement(work.brief))


def _summary(work: EditedInventory, wanted: Filter) -> str:
    document, inventory = work.brief, work.inventory
    changes = [
        (
            thing_name(slot, inventory),
            capitalised(pick(slot.field(inventory).label)),
            *(_shown(slot, each) for each in (work.uploaded, inventory)),
        )
        for slot in work.changes
    ]
    return _render(
        "summary",
        document=document,
        statement=statement(document),
        standards=standards(document),
        changes=changes,
    )


def _findings(work: EditedInventory, wanted: Filter) -> str:
    return _render("findings", **findings_view(work, wanted))


def _todo(work: EditedInventory, wanted: Filter) -> str:
    table = _blocks(still_to_measure(work.brief).blocks, "todo")
    return _render("todo", table=table, document=work.brief)


def _rods(work: EditedInventory, wanted: Filter) -> str:
    rods = [
        (short_name(rod), editors(work, (EditableField.of(rod, name) for name in _ROD_FIELDS)))
        for rod in work.inventory.rows("rods")
    ]
    return _render("rods", rods=rods)


def _drawing(work: EditedInventory, wanted: Filter) -> str:
    """The first drawing goes ahead of the rest of its section, since each takes as long again."""
    return html_fragment(
        [zone_plot(work.brief, view) for view in zone_views(work.audit, work.brief, slice(1))]
    )


def _protection(work: EditedInventory, wanted: Filter) -> str:
    section = margin_section(work.brief, zone_views(work.audit, work.brief, slice(1, None)))
    blocks = sorted(section.blocks, key=lambda block: not isinstance(block, Plot))
    return _blocks(blocks, "protection")


def _figures(work: EditedInventory, wanted: Filter) -> str:
    sections = (network_section(work.document), *siting_sections(work.audit, work.document))
    blocks = (block for section in sections for block in section.blocks)
    return _blocks(numbered(blocks), "figures")


def _comparison(work: EditedInventory, wanted: Filter) -> str:
    try:
        previous = work.previous
    except InputError as error:  # last year's file must not stop this year's audit
        return problems_html(error)
    blocks = comparison_section(compare(previous, work.document)).blocks if previous else []
    return _blocks(numbered(blocks), "comparison")


PARTS: dict[str, Callable[[EditedInventory, Filter], str]] = {
    "verdict": _verdict,
    "summary": _summary,
    "findings": _findings,
    "todo": _todo,
    "rods": _rods,
    "drawing": _drawing,
    "protection": _protection,
    "figures": _figures,
    "comparison": _comparison,
}


def _shown(slot: EditableField, inventory: Inventory) -> str:
    row = slot.row(inventory)
    if row is None or slot.name not in row.values:
        return t("web.blank")
    return format_field(slot.field(inventory), row.values[slot.name])


def _blocks(blocks: Sequence[Block], part: str) -> str:
    return html_fragment(blocks or [Text(t(f"web.empty.{part}"), "neutral")])


def _render(name: str, **values: Any) -> str:
    return render_page(f"web/{name}.html.j2", tones=TONES, **values).decode()
