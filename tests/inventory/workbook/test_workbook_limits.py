import contextlib
import io
import random
import re
import zipfile

import pytest

from lpsaudit.core.errors import InputError
from lpsaudit.core.i18n import language
from lpsaudit.inventory.load import parse_inventory

OLD = b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1" + bytes(600)


def _zipped(name):
    data = io.BytesIO()
    with zipfile.ZipFile(data, "w") as archive:
        archive.writestr(name, "x")
    return data.getvalue()


@pytest.mark.parametrize(
    ("file", "data", "said"),
    [
        ("a.xls", OLD, "save as .xlsx"),
        ("a.ET", OLD, "save as .xlsx"),
        ("a.xlsx", OLD, "renaming it is not enough"),
        ("a.xlsx", OLD + "EncryptedPackage".encode("utf-16-le"), "password"),
        ("a.xlsx", _zipped("content.xml"), "some other format"),
        ("a.xlsx", b"id,name\n", "no .xlsx workbook"),
        ("a.xlsx", b"", "empty"),
        ("a.xlsx", _zipped("content.xml")[:-30], "damaged"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_other_kinds_of_file(file, data, said):
    with language("en"), pytest.raises(InputError, match=re.escape(said)):
        parse_inventory(data, file, None)


def _adding(xml):
    return lambda sheet: sheet.replace(b"</sheetData>", xml + b"</sheetData>")


@pytest.mark.parametrize(
    ("piece", "times", "said"),
    [
        (b" ", 41 * 2**20, "Unzipped"),
        (b"<row/>", 2**20, "too many rows and cells"),
        (b"<row><c><v>1</v></c></row>", 22_000, "20000 rows"),
        (b'<row><c r="XFD9"><v>1</v></c></row>', 1, "beyond column 200"),
        (b'<row><c t="str"><v>' + b"x" * 10**6 + b"</v></c></row>", 16, "300000 cells"),
        (b'<row xmlns:a="' + b"u" * 1000 + b'"/>', 1, "huge namespace"),
    ],
    ids=["size", "markup", "rows", "columns", "cells", "namespace"],
)
def test_past_a_limit(made, piece, times, said):
    assert said in made.refusal(sheet1=_adding(piece * times))


@pytest.mark.parametrize("encoding", ["utf-8", "utf-16"])
def test_entities_are_never_expanded(made, encoding):
    declared = '<!DOCTYPE w [<!ENTITY a "aa"><!ENTITY b "&a;&a;">]><worksheet>&b;</worksheet>'
    assert "document type declaration" in made.refusal(sheet1=lambda _: declared.encode(encoding))


def test_a_claimed_size_and_a_vast_merge_cost_nothing(made):
    def claim(xml):
        xml = re.sub(rb'<dimension ref="[^"]*"', b'<dimension ref="A1:XFD1048576"', xml)
        end = b'<row r="1048576"/></sheetData><mergeCells><mergeCell ref="C2:XFD1048576"/></mergeCells>'
        return xml.replace(b"</sheetData>", end)

    assert made.read(sheet1=claim).station.id == "s"


def test_a_workbook_about_something_else(made):
    made.station.title = "工资"
    assert "not a station's record" in made.refusal()


@pytest.mark.parametrize("part", ["sheet2", "workbook", "styles"])
def test_damaged_parts_give_an_inventory_or_a_clean_refusal(made, part):
    sheet = made.sheet("接地体", ["编号", "接地电阻(kΩ)"], ["e1", 3], ["e2"])
    sheet.merge_cells("B2:B3")
    sheet["B2"].number_format = "0.0"
    chance = random.Random(part)
    junk = [b"", b"0", b"-1", b"nan", b"1e999", b"9" * 30, b"s", b"d", b"B3:A1", b"A0", b"ZZZZ1", b"yy"]

    def damage(xml):
        spot = chance.choice(list(re.finditer(rb'(?<==")[^"]*|(?<=>)[^<]+', xml)))
        return xml[: spot.start()] + chance.choice(junk) + xml[spot.end() :]

    read = []
    for _ in range(40):
        with contextlib.suppress(InputError):
            read.append(made.read(**{part: damage}))
    assert read
