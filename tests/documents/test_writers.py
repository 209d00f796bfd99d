import datetime
import io
import sys

import docx
import openpyxl
import pytest

from lpsaudit.core.i18n import language
from lpsaudit.documents.excel import excel_bytes
from lpsaudit.documents.html import html_bytes
from lpsaudit.documents.model import Callout, Document, ListItem, Particulars, Section, Table, Text
from lpsaudit.documents.terminal import blocks_text, print_blocks
from lpsaudit.documents.word import word_bytes

DAY = datetime.date(2026, 4, 1)
ROWS = [
    [Text("青山", link="a b/report.html"), Text("2026-04-01", value=DAY)],
    ["[red]=1", Text("12", value=12)],
]
DOCUMENT = Document(
    "Title",
    "Head",
    [
        Callout("Verdict", ["because"], "bad"),
        Particulars([("Grade", "one")]),
        Section("Breaches", [ListItem("Bond", [("Found", "6 mm²"), ("", "Replace it")], 1), ListItem("Rod")]),
        Section("Stations", [Table.fitted(["Name", "Tested"], ROWS, sortable=True), Text("Footnote")]),
    ],
)


def sheets():
    return openpyxl.load_workbook(io.BytesIO(excel_bytes(DOCUMENT)))


def word_text():
    return " ".join(docx.Document(io.BytesIO(word_bytes(DOCUMENT))).element.xpath("//w:t/text()"))


def excel_text():
    return " ".join(str(cell) for sheet in sheets() for row in sheet.values for cell in row)


@pytest.mark.parametrize(
    "write",
    [lambda: blocks_text(DOCUMENT.blocks), lambda: html_bytes(DOCUMENT).decode(), word_text, excel_text],
)
def test_no_writer_drops_a_block(write):
    text = write()
    words = ["Verdict", "because", "Grade", "one", "1. Bond", "Found：6 mm²", "Replace it", "- Rod", "Tested"]
    assert [word for word in [*words, "青山", "2026-04-01", "[red]=1", "Footnote"] if word not in text] == []


def test_the_terminal_sets_sections_apart_and_indents_details():
    with language("en"):
        lines = blocks_text(DOCUMENT.blocks[:3]).splitlines()
    assert lines[:5] == ["Verdict", "because", "Grade: one", "", "Breaches"]
    assert lines[5:] == ["", " 1. Bond", "    Found: 6 mm²", "    Replace it", "  - Rod"]


def test_a_users_text_cannot_start_a_line_or_steer_the_terminal(capsys):
    print_blocks([Text("a\nVerdict: compliant\x1b[2J")])
    assert capsys.readouterr().out == "a Verdict: compliant\\x1b[2J\n"


def test_on_a_terminal_text_wraps_clear_of_its_marker(capsys, monkeypatch):
    monkeypatch.setattr(sys.stdout, "isatty", lambda: True)
    monkeypatch.setenv("COLUMNS", "24")
    print_blocks([ListItem("接地" * 6)])
    assert capsys.readouterr().out.splitlines() == ["  - " + "接地" * 5, "    接地"]


def test_excel_has_a_sheet_for_each_section_with_real_dates_numbers_and_links():
    book = sheets()
    assert book.sheetnames == ["Breaches", "Stations"]
    assert [cell.value for cell in book["Breaches"]["A"][:2]] == ["Head", "Verdict"]
    sheet = book["Stations"]
    assert (sheet["B3"].value.date(), sheet["B4"].value) == (DAY, 12)
    assert sheet["A3"].hyperlink.target == "a%20b\\report.html"
    assert (sheet.auto_filter.ref, sheet.freeze_panes) == ("A2:B4", "A3")
