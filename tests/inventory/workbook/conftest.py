import io
import zipfile

import openpyxl
import pytest

from lpsaudit.core.errors import InputError
from lpsaudit.core.i18n import language
from lpsaudit.inventory.load import parse_inventory


class Handmade:
    """A workbook as a person might make it, with nothing of our writer in it."""

    def __init__(self):
        self.book = openpyxl.Workbook()
        self.station = self.book.active
        self.station.title = "台站"
        self.station.append(["台站编号", "s"])

    def sheet(self, title, *rows):
        sheet = self.book.create_sheet(title)
        for row in rows:
            sheet.append(row)
        return sheet

    def data(self, **edits):
        """The file. Each edit is a function on the XML of the part that its keyword names, such as sheet2."""
        saved, edited = io.BytesIO(), io.BytesIO()
        self.book.save(saved)
        with zipfile.ZipFile(saved) as old, zipfile.ZipFile(edited, "w", zipfile.ZIP_DEFLATED) as new:
            for name in old.namelist():
                edit = edits.get(name.rpartition("/")[2].removesuffix(".xml"), bytes)
                new.writestr(name, edit(old.read(name)))
        return edited.getvalue()

    def read(self, **edits):
        return parse_inventory(self.data(**edits), "a.xlsx", None)

    def column(self, table, field, **edits):
        return [row.values.get(field) for row in self.read(**edits).rows(table)]

    def refusal(self, **edits):
        with language("en"), pytest.raises(InputError) as error:
            self.read(**edits)
        return str(error.value)


@pytest.fixture
def made():
    return Handmade()
