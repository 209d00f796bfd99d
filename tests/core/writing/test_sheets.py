import io
import zipfile

import openpyxl
import pytest

from lpsaudit.core.reading.xlsx.workbook import read_book
from lpsaudit.core.writing.sheets import WorkbookWriter


def holding(text):
    book = WorkbookWriter()
    book.add_sheet("a").put(0, 0, text)
    return book.finish()


@pytest.mark.parametrize(
    "text", ["=1+1", "{=1+1}", "#N/A", "001", "-1+2", "<r>&</r>", "mailto:a", "</worksheet>"]
)
def test_text_stays_text(text):
    cell = openpyxl.load_workbook(io.BytesIO(holding(text)))["a"]["A1"]
    assert (cell.value, cell.data_type, cell.hyperlink) == (text, "s", None)
    assert cell.quotePrefix == (text[0] in "=-")


@pytest.mark.parametrize(
    ("text", "read"),
    [("\x1b_x0041_", "\x1b_x0041_"), ("a\udc80\uffff", "a\ufffd\uffff")],
    ids=["control", "surrogate"],
)
def test_characters_that_xml_lacks_are_escaped(text, read):
    (sheet,) = read_book(holding(text), "a.xlsx", bool).sheets
    assert sheet.rows[1][1].text == read


def test_titles_are_legal_and_unique():
    book = WorkbookWriter()
    wanted = ["QX/T 2", "qx:t 2", "", "'a'", "History", "长" * 40, "长" * 41]
    titles = [book.add_sheet(each).title for each in wanted]
    assert titles == ["QX-T 2", "qx-t 2 (2)", "-", "a", "History (2)", "长" * 31, "长" * 27 + " (2)"]


def test_a_link_keeps_chinese_and_escapes_what_would_end_the_path():
    book = WorkbookWriter()
    book.add_sheet("a").put_link(0, 0, "=青山", "青山 #1/100%.html")
    cell = openpyxl.load_workbook(io.BytesIO(book.finish()))["a"]["A1"]
    assert (cell.value, cell.data_type, cell.hyperlink.target) == ("=青山", "s", "青山%20%231\\100%25.html")


def test_a_wide_table_prints_across_landscape_pages_and_the_file_has_no_clock():
    book = WorkbookWriter()
    sheet = book.add_sheet("a")
    sheet.set_widths([50] * 5)
    sheet.print_on_a4(1)
    written = io.BytesIO(book.finish())
    setup = openpyxl.load_workbook(written)["a"].page_setup
    assert (setup.orientation, setup.fitToWidth) == ("landscape", 2)
    with zipfile.ZipFile(written) as archive:
        assert {entry.date_time[0] for entry in archive.infolist()} == {2000}
        assert archive.read("docProps/core.xml").count(b"2000-01-01T00:00:00Z") == 2
