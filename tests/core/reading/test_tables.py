import datetime

import openpyxl
import pytest
from openpyxl.styles import Font

from lpsaudit.core.errors import InputError, Source
from lpsaudit.core.i18n import language
from lpsaudit.core.reading.tables import read_records

NAMES = {"id": ("站号", "id"), "days": ("雷暴日", "days")}


def read(path, warn=pytest.fail):
    with language("en"):
        return read_records(path, NAMES, ("id", "days"), warn)


def workbook(folder, edit=lambda sheet: None):
    book = openpyxl.Workbook()
    book.active.title = "obs"
    for row in (["Observed days"], ["站号", "雷暴日（d）", "other"], ["A", 41, "#N/A"], ["B", 38]):
        book.active.append(row)
    edit(book.active)
    book.save(folder / "t.xlsx")
    return folder / "t.xlsx"


def test_a_workbook_gives_text_with_its_cell(tmp_path):
    path = workbook(tmp_path)
    records = read(path)
    assert records == [{"id": "A", "days": "41"}, {"id": "B", "days": "38"}]
    assert records[1]["days"].source == Source(str(path), sheet="obs", cell="B4")


@pytest.mark.parametrize("separator", [",", "\t", ";", "，", "  "])
@pytest.mark.parametrize("encoding", ["utf-8-sig", "gb18030", "utf-16"])
def test_a_csv_file_gives_text_with_its_line(tmp_path, separator, encoding):
    path = tmp_path / "t.csv"
    path.write_text("标题\n站号,雷暴日\n\n001,41\n站号,雷暴日\n/,/\n".replace(",", separator), encoding)
    (record,) = read(path)
    assert (record, record["days"].source) == ({"id": "001", "days": "41"}, Source(str(path), 4))


@pytest.mark.parametrize("word", ["", "/", "—", "未测", "N/A"])
def test_the_words_for_no_value_read_as_empty(tmp_path, word):
    (tmp_path / "t.csv").write_text(f"id,days\nA,{word}\n", "utf-8")
    assert read(tmp_path / "t.csv") == [{"id": "A", "days": ""}]


def test_a_merged_id_holds_for_each_of_its_rows(tmp_path):
    path = workbook(tmp_path, lambda sheet: sheet.merge_cells("A3:A4"))
    assert [record["id"] for record in read(path)] == ["A", "A"]


def test_a_sheet_marked_as_the_users_own_is_passed_over(tmp_path):
    path = workbook(tmp_path, lambda sheet: setattr(sheet.parent.copy_worksheet(sheet), "title", "#old"))
    assert len(read(path)) == 2


@pytest.mark.parametrize(
    ("edit", "cell", "cause"),
    [
        (lambda sheet: sheet.cell(3, 2, "=40+1"), "B3", "has not been calculated"),
        (lambda sheet: sheet.cell(3, 2, "#DIV/0!"), "B3", "holds the error"),
        (lambda sheet: sheet.cell(3, 2, datetime.date(2026, 1, 2)), "B3", "become a date"),
        (
            lambda sheet: setattr(sheet.cell(3, 1, 1000), "number_format", "0.00E+00"),
            "A3",
            "become the number",
        ),
        (lambda sheet: sheet.merge_cells("A4:B4"), "A4", "merged across"),
        (lambda sheet: sheet.cell(2, 4, "雷暴日"), "D2", "More than one column"),
        (lambda sheet: sheet.parent.copy_worksheet(sheet), None, "same things as “obs”"),
        (lambda sheet: sheet.cell(2, 2, "rain"), None, "“雷暴日 / days”"),
    ],
)
def test_what_an_inventory_may_not_hold_is_refused(tmp_path, edit, cell, cause):
    with pytest.raises(InputError) as refusal:
        read(workbook(tmp_path, edit))
    (problem,) = refusal.value.problems
    assert problem.source.cell == cell
    assert cause in problem.message


@pytest.mark.parametrize(
    "edit",
    [
        lambda sheet: setattr(sheet["B4"], "font", Font(strike=True)),
        lambda sheet: setattr(sheet["B4"], "number_format", ";;;"),
        lambda sheet: setattr(sheet.row_dimensions[4], "hidden", True),
    ],
)
def test_a_doubtful_cell_is_no_value_and_is_named(tmp_path, edit):
    said = []
    assert read(workbook(tmp_path, edit), said.append) == [{"id": "A", "days": "41"}]
    assert [problem.source.cell[1:] for problem in said] == ["4"]
