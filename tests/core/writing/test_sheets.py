import io
import zipfile

import openpyxl
import pytest

from lpsaudit.core.writing import sheets


@pytest.mark.parametrize("text", ["=1+1", "#N/A", "001", "-1+2", "<ignoredErrors></worksheet>"])
def test_text_stays_text(text):
    book = sheets.new_workbook()
    sheets.put_table(sheets.add_sheet(book, "a"), 1, ["h"], [[text]])
    cell = openpyxl.load_workbook(io.BytesIO(sheets.workbook_bytes(book)))["a"]["A2"]
    assert (cell.value, cell.data_type) == (text, "s")


def test_control_characters_are_spelt_as_the_format_asks():
    sheet = sheets.add_sheet(sheets.new_workbook(), "a")
    assert sheets.put(sheet, 1, 1, "\x1b_x0041_").value == "_x001B__x005F_x0041_"


def test_titles_are_legal_and_unique():
    book = sheets.new_workbook()
    for wanted in ["QX/T 2", "qx:t 2", "", "'a'", "History", "长" * 40, "长" * 41]:
        sheets.add_sheet(book, wanted)
    assert book.sheetnames == ["QX-T 2", "qx-t 2 (2)", "-", "a", "History (2)", "长" * 31, "长" * 27 + " (2)"]


def test_chinese_is_twice_as_wide():
    assert sheets.fitting_width(["接地电阻\nab", None]) == sheets.fitting_width(["12345678"])


def test_a_wide_table_prints_across_landscape_pages_and_the_file_has_no_clock():
    book = sheets.new_workbook()
    sheet = sheets.add_sheet(book, "a")
    sheets.put_table(sheet, 2, ["x" * 47] * 5, [])
    sheets.print_on_a4(sheet, 2)
    assert (sheet.page_setup.orientation, sheet.page_setup.fitToWidth) == ("landscape", 2)
    with zipfile.ZipFile(io.BytesIO(sheets.workbook_bytes(book))) as archive:
        assert {entry.date_time[0] for entry in archive.infolist()} == {2000}
        assert archive.read("docProps/core.xml").count(b"2000-01-01T00:00:00Z") == 2
