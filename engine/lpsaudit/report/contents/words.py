"""Wording that several sections share."""

from lpsaudit.i18n import pick, t
from lpsaudit.inventory.schema import tables
from lpsaudit.report.marks import SYMBOLS
from lpsaudit.report.outline import TONES, Column, Text
from lpsaudit.result.document import Document

BLANK = "—"


def is_design(document: Document) -> bool:
    return bool(document["station"]["stage"] == "design")


def staged(document: Document, name: str, **values: object) -> str:
    """A message that an inspection and a design review word differently."""
    return t(f"report.{document['station']['stage']}.{name}", **values)


def column(name: str, share: float, *, centred: bool = False) -> Column:
    return Column(t(f"report.column.{name}"), share, centred)


def capitalised(text: str) -> str:
    return text[:1].upper() + text[1:]


def label(table: str, field: str) -> str:
    return capitalised(pick(tables()[table].fields[field].label))


def status_text(status: str) -> Text:
    word = t(f"result.status.{status}")
    if status in SYMBOLS:
        return Text(f"{SYMBOLS[status]} {word}", TONES[status], strong=True)
    return Text(word, TONES[status])


def standards(document: Document) -> list[str]:
    """Those that the station was held against, with their titles."""
    return [
        t("report.standard", **pack) if pack["title"] else pack["standard"]
        for pack in document["rules"]
        if pack["standard"]
    ]


def cited(document: Document, standard: str, text: str) -> str:
    """A clause or chapter, with its standard if there could be a doubt."""
    return f"{standard} {text}".strip() if len(standards(document)) > 1 else text
