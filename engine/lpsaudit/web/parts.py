"""The parts of the page that depend on the inventory, as HTML. The page asks only for those in view."""

from collections.abc import Callable, Sequence

from lpsaudit.auditing.followup import compare
from lpsaudit.auditing.report.comparison import comparison_section
from lpsaudit.auditing.report.sections.findings import still_to_measure
from lpsaudit.auditing.report.sections.front import statement
from lpsaudit.auditing.report.words import capitalised, standards
from lpsaudit.auditing.things import position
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
from lpsaudit.web.edited_inventory import EditableField, EditedInventory
from lpsaudit.web.editors import editors, thing_name
from lpsaudit.web.findings import FindingFilter, findings_view, source_text

_ROD_FIELDS = ("x", "y", "base", "top")


def problems_html(error: InputError) -> str:
    problems = [
        (source_text(**position(each.source)) if each.source else "", each.message) for each in error.problems
    ]
    files = dict.fromkeys(each.source.file for each in error.problems if each.source)
    return _render("problems", problems=problems, files=files)


def _verdict(edited: EditedInventory, wanted: FindingFilter) -> str:
    return _render("verdict", result=edited.excerpt, statement=statement(edited.excerpt))


def _summary(edited: EditedInventory, wanted: FindingFilter) -> str:
    result, inventory = edited.excerpt, edited.inventory
    changes = [
        (
            thing_name(editable, inventory),
            capitalised(pick(editable.field(inventory).label)),
            *(_value_text(editable, each) for each in (edited.uploaded, inventory)),
        )
        for editable in edited.changes
    ]
    return _render(
        "summary",
        result=result,
        statement=statement(result),
        standards=standards(result),
        changes=changes,
    )


def _findings(edited: EditedInventory, wanted: FindingFilter) -> str:
    return _render("findings", **findings_view(edited, wanted))


def _todo(edited: EditedInventory, wanted: FindingFilter) -> str:
    table = _blocks(still_to_measure(edited.excerpt).blocks, "todo")
    return _render("todo", table=table, result=edited.excerpt)


def _rods(edited: EditedInventory, wanted: FindingFilter) -> str:
    rods = [
        (rod.name, editors(edited, (EditableField.of(rod, name) for name in _ROD_FIELDS)))
        for rod in edited.inventory.rows("rods")
    ]
    return _render("rods", rods=rods)


def _drawing(edited: EditedInventory, wanted: FindingFilter) -> str:
    """Only the first drawing of the protected zone, so that it shows before the others are ready."""
    return html_fragment(
        [zone_plot(edited.excerpt, view) for view in zone_views(edited.audit, edited.excerpt, slice(1))]
    )


def _protection(edited: EditedInventory, wanted: FindingFilter) -> str:
    section = margin_section(edited.excerpt, zone_views(edited.audit, edited.excerpt, slice(1, None)))
    blocks = sorted(section.blocks, key=lambda block: not isinstance(block, Plot))
    return _blocks(blocks, "protection")


def _figures(edited: EditedInventory, wanted: FindingFilter) -> str:
    sections = (network_section(edited.result), *siting_sections(edited.audit, edited.result))
    blocks = (block for section in sections for block in section.blocks)
    return _blocks(numbered(blocks), "figures")


def _comparison(edited: EditedInventory, wanted: FindingFilter) -> str:
    try:
        previous = edited.previous
    except InputError as error:  # last year's file must not stop this year's audit
        return problems_html(error)
    if previous is None:
        return _blocks([], "comparison")
    section = comparison_section(compare(previous, edited.result, edited.rules.schema))
    return html_fragment(numbered(section.blocks))


PARTS: dict[str, Callable[[EditedInventory, FindingFilter], str]] = {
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


def _value_text(editable: EditableField, inventory: Inventory) -> str:
    row = editable.row(inventory)
    if row is None or editable.name not in row.values:
        return t("web.blank")
    return format_field(editable.field(inventory), row.values[editable.name])


def _blocks(blocks: Sequence[Block], part: str) -> str:
    return html_fragment(blocks or [Text(t(f"web.empty.{part}"), "neutral")])


def _render(name: str, **values: object) -> str:
    return render_page(f"web/{name}.html.j2", tones=TONES, **values).decode()
