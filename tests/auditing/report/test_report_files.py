"""The HTML and Word files themselves, and letterheads."""

import io
import json
import re
import zipfile

import docx
import pytest

from lpsaudit.auditing.audit import Audit
from lpsaudit.auditing.outputs import output_files
from lpsaudit.auditing.result import build_result
from lpsaudit.core.errors import InputError
from lpsaudit.core.i18n import language
from lpsaudit.documents.html import html_bytes, html_fragment
from lpsaudit.documents.model import Column, Document, Section, Table, TableRow, Text, numbered
from lpsaudit.documents.word import word_bytes
from lpsaudit.documents.word_style import read_letterhead
from lpsaudit.inventory.load import parse_inventory
from lpsaudit.standards.rulebook import load_rules

ODD = '</style><script>alert("x")</script>{{7*7}}=1+1 $\\frac$ {0}'
TABLE = Table(
    [Column("a"), Column("b")], [TableRow(["1", "x" * 5000]), TableRow(["2", "\x07"], "fail")], "readings"
)
DOCUMENT = Document("Title", "head", numbered([Section("empty", [Table([], [])]), Section("one", [TABLE])]))


def small_audit(name):
    inventory = {
        "station": {"id": "s", "name": name, "date": "2026-04-10"},
        "panels": [{"id": "p", "name": name}],
        "instruments": [{"id": "i", "name": name, "valid_until": "2020-01-01"}],
        "report": dict.fromkeys(("number", "agency", "inspectors", "note"), name),
    }
    return Audit(parse_inventory(json.dumps(inventory).encode(), "s.json", None), load_rules([]))


def part(data, name="word/document.xml"):
    return zipfile.ZipFile(io.BytesIO(data)).read(name).decode()


def saved(document):
    buffer = io.BytesIO()
    document.save(buffer)
    return buffer.getvalue()


def with_page_height(text):
    paper = docx.Document()
    paper.sections[0]._sectPr.pgSz.set(docx.oxml.ns.qn("w:h"), text)
    return saved(paper)


def zipped(name, content):
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w", zipfile.ZIP_DEFLATED) as package:
        package.writestr(name, content)
    return buffer.getvalue()


def files_of(audit, **options):
    return output_files(audit, build_result(audit), **options)


@pytest.fixture(scope="module")
def files():
    return files_of(small_audit(ODD))


def test_the_files_are_all_there_and_the_same_every_time(files):
    assert list(files) == [
        "result.json",
        "report.html",
        "report.docx",
        "rectification.docx",
        "rectification.xlsx",
    ]
    assert files_of(small_audit(ODD)) == files


def test_a_users_text_stays_text(files):
    page = files["report.html"].decode()
    assert page.count("<script") == 1
    assert "&lt;script&gt;alert(&#34;x&#34;)&lt;/script&gt;{{7*7}}=1+1" in page
    assert docx.Document(io.BytesIO(files["report.docx"])).tables[0].cell(0, 1).text == ODD


def test_the_page_needs_no_network_and_hides_nothing_without_a_script(files):
    page = files["report.html"].decode()
    assert not re.search(r'(src|href)="(?!#|data:)|@import', page)
    assert re.findall(r"<(\w+)[^<>]* hidden[ >]", page) == ["form"]


def test_the_files_are_in_the_audits_language_and_follow_up(files):
    with language("en"):
        audit = small_audit("s")
    first = files_of(audit)
    page = first["report.html"].decode()
    assert "Conclusion: incomplete" in page
    assert not re.search("[\u4e00-\u9fff]", page)
    second = files_of(audit, previous=json.loads(first["result.json"]))["report.html"].decode()
    assert second.count("<h2>") == page.count("<h2>") + 1


def test_empty_sections_go_and_the_rest_is_numbered():
    page = html_bytes(DOCUMENT).decode()
    assert "<h2>1  one</h2>" in page
    assert "<caption>表 1　readings</caption>" in page
    assert html_fragment([Text("<b>")]).strip() == '<p class="">&lt;b&gt;</p>'


def test_word_keeps_markup_as_text_and_gives_every_cell_a_paragraph():
    text = "</w:t>&amp; 'a'\n\t\"b\" "
    table = Table([Column("A"), Column("B"), Column("C")], [TableRow([text, [], ""])])
    cells = docx.Document(io.BytesIO(word_bytes(Document("T", "T", [table])))).tables[0].rows[1].cells
    assert [[paragraph.text for paragraph in cell.paragraphs] for cell in cells] == [[text], [""], [""]]


def test_word_has_real_styles_repeated_headings_and_page_numbers():
    data = word_bytes(DOCUMENT)
    document = docx.Document(io.BytesIO(data))
    assert [each.style.name for each in document.paragraphs[:3]] == ["Title", "Heading 1", "Caption"]
    heading, long, short = (row._tr.xml for row in document.tables[0].rows)
    assert "tblHeader" in heading
    assert "cantSplit" in short
    assert "cantSplit" not in long
    assert document.tables[0].cell(2, 1).text == "\\x07"
    assert 'w:eastAsia="宋体"' in part(data, "word/styles.xml")
    assert 'w:instr="NUMPAGES"' in part(data, "word/footer1.xml")


@pytest.mark.parametrize("styled", [True, False])
def test_a_letterhead_keeps_its_header_and_masthead(styled):
    paper = docx.Document()
    paper.sections[0].header.paragraphs[0].text = "header"
    for text in ("masthead", "", ""):
        paper.add_paragraph(text)
    for style in [] if styled else list(paper.styles):
        style.delete()
    document = docx.Document(io.BytesIO(word_bytes(DOCUMENT, saved(paper))))
    assert document.sections[0].header.paragraphs[0].text == "header"
    assert [each.text for each in document.paragraphs[:2]] == ["masthead", "Title"]
    assert document.paragraphs[2].style.name == "Heading 1"


def test_a_letterhead_with_page_numbers_gets_no_more():
    assert part(word_bytes(DOCUMENT, word_bytes(DOCUMENT)), "word/footer1.xml").count("NUMPAGES") == 1


@pytest.mark.parametrize(
    ("make", "cause"),
    [
        (lambda: b"", "另存"),
        (lambda: b"\xd0\xcf\x11\xe0" + bytes(600), ".doc"),
        (lambda: saved(docx.Document())[:-300], "损坏"),
        (lambda: with_page_height("tall"), "损坏"),
        (lambda: zipped("xl/workbook.xml", "<a/>"), "Word"),
        (lambda: zipped("word/document.xml", bytes(49 * 2**20)), "内容过多"),
        (lambda: zipped("word/document.xml", "<a/>" * 500_000), "内容过多"),
        (lambda: bytes(17 * 2**20), "16"),
    ],
)
def test_a_bad_letterhead_is_refused_by_name(tmp_path, make, cause):
    (path := tmp_path / "paper.docx").write_bytes(make())
    with pytest.raises(InputError, match=f"paper.docx: .*{cause}"):
        read_letterhead(path)
