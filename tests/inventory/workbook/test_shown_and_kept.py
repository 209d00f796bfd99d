import datetime
import io
import zipfile
from pathlib import Path

import openpyxl
import pytest

from lpsaudit.core.reading.sheet import Form, Sheet, SheetCell
from lpsaudit.core.reading.xlsx.formulas import FormulaTracer
from lpsaudit.core.reading.xlsx.number_formats import shown_number
from lpsaudit.inventory import forms
from lpsaudit.inventory.amend import amend
from lpsaudit.inventory.editing import rewritten
from lpsaudit.inventory.load import parse_inventory

BOOKS = Path(__file__).parents[2] / "conformance" / "workbooks"


def read(data):
    return parse_inventory(data, "a.xlsx", None)


@pytest.mark.parametrize(
    ("stored", "code", "shown"),
    [
        ("6", '0"mm2"', "6mm2"),
        ("5", "[Red][>4]0.0;0.0", "5"),
        ("-3", "0.0;[Red]\\-0.0", "-3"),
        ("2", "0.0;-0.0;\\/", "2"),
        ("0", "0.0;-0.0;\\/", None),
        ("0", "0;-0;;@", None),
        ("0", "#.##", None),
        ("4", '0"00"', None),
        ("3000", "0,", None),
        ("1", '[=1]"是";"否"', None),
    ],
)
def test_a_format_may_add_to_a_number_but_not_hide_it(stored, code, shown):
    text, form = shown_number(stored, code, datetime.date(1899, 12, 30))
    assert (None if form is Form.ODD_FORMAT else text) == shown


@pytest.mark.parametrize(
    ("formula", "doubtful"),
    [("A1*2", False), ("A1+B1", True), ("AVERAGE(A1,B1)", False), ("SUM(B1:B9)", True), ("C1+1", True)],
)
def test_a_formula_needs_the_cells_that_it_rests_on(formula, doubtful):
    cells = [("2", 1, ""), ("0", 3, "B1"), ("4", 4, formula)]
    row = {at: SheetCell(text, Form.PLAIN, 1, at, formula=own) for text, at, own in cells}
    FormulaTracer(lambda title: None).mark(Sheet("a.xlsx", "s", rows={1: row}))
    assert (row[4].form is Form.OVER_EMPTY) == doubtful


@pytest.mark.parametrize(
    ("name", "doubtful", "next_year"),
    [
        ("struck-digits", True, True),
        ("formula-shows-slash", True, False),
        ("hidden-outside-filter", True, True),
        ("table-filter", False, False),
    ],
)
def test_a_doubt_lasts_until_its_cell_is_blanked(name, doubtful, next_year):
    data = (BOOKS / f"{name}.xlsx").read_bytes()
    old = read(data)
    assert bool(old.doubts) == doubtful
    assert bool(read(forms.carried_form(old, "b.xlsx", data)).doubts) == next_year


def test_a_change_keeps_the_users_own_material():
    data = (BOOKS / "with-own-material.xlsx").read_bytes()
    before = read(data)
    rod, bond = before.rows("rods")[0].id, before.rows("bonds")[0].id
    doubt = {"id": "d", "cause": "=1+1"}
    after = amend(
        before, set={(rod, "top"): "50"}, remove=[bond], add={"doubts": [doubt], "wires": [{"id": "w"}]}
    )
    new = rewritten(data, before, after)
    assert read(new).by_id[rod].values["top"] == 50
    assert (
        openpyxl.load_workbook(io.BytesIO(new)).sheetnames[:-1]
        == openpyxl.load_workbook(io.BytesIO(data)).sheetnames
    )
    old_zip, new_zip = (zipfile.ZipFile(io.BytesIO(each)) for each in (data, new))
    for part in ("xl/media/image1.png", "xl/comments/comment1.xml", "xl/worksheets/sheet26.xml"):
        assert new_zip.read(part) == old_zip.read(part)
    assert "#" in forms.left_behind(data, "a.xlsx", "a.yaml")
