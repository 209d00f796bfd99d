"""Entries of a result as sentences, which findings and documents share."""

from lpsaudit.auditing.result_types import AcceptedEntry, DoubtEntry, MissingEntry
from lpsaudit.core.i18n import listed, t

_CELLS_NAMED = 8


def doubt_text(doubt: DoubtEntry, most_cells: int = _CELLS_NAMED) -> str:
    """The cause of a doubt, then what its cells hold."""
    cells = doubt["cells"]
    named = listed(cell["text"] for cell in cells[:most_cells])
    if len(cells) > most_cells:
        named = t("phrases.and_more", names=named, count=len(cells))
    return t("phrases.aside", text=doubt["cause"], aside=named)


def doubt_sentence(doubt: DoubtEntry) -> str:
    """As `doubt_text`, and how to settle the doubt."""
    return t("result.contradiction", doubt=doubt_text(doubt), advice=doubt["advice"])


def wanted_text(missing: MissingEntry) -> str:
    """The label of a value that is waited for; if it was given, with what it leaves open."""
    question = missing.get("question")
    return t("phrases.aside", text=missing["label"], aside=question) if question else missing["label"]


def accepted_text(accepted: AcceptedEntry) -> str:
    return t(f"acceptance.state.{accepted['state']}", reason=accepted["reason"], until=accepted["until"])
