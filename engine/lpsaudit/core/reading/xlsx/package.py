"""The zip of XML parts that an .xlsx file is, opened within limits."""

import io
import posixpath
import re
import zipfile
from collections.abc import Iterator
from typing import NamedTuple
from xml.etree.ElementTree import Element, fromstring, iterparse

from lpsaudit.core.errors import Source, refusal
from lpsaudit.core.reading.limits import MAX_NODES, MAX_ROWS

MAX_UNZIPPED_BYTES = 40 * 2**20
MAX_ELEMENTS = 800_000
MAX_ATTRIBUTES = 1_500_000
"""All three count only the parts that are read, so pictures cost nothing."""
_ROWS_WITHOUT_DATA = 1000
"""Titles, headers and labels, which MAX_ROWS does not count."""

_COMPOUND_FILE = b"\xd0\xcf\x11\xe0"
"""How .xls and .et files begin, and also the wrapper round an encrypted .xlsx."""
# An entity, which needs a DOCTYPE, and a namespace are both expanded anew at every use.
_EXPANDING = re.compile(rb"""xmlns(?::[^\s=]{50}|(?::[^\s=]{1,49})?\s*=\s*(?:"[^"]{120}|'[^']{120}))""")


class Relationship(NamedTuple):
    kind: str
    part: str


class Package:
    def __init__(self, data: bytes, file: str) -> None:
        self._source = Source(file)
        if data.startswith(_COMPOUND_FILE):
            encrypted = "EncryptedPackage".encode("utf-16-le") in data
            raise refusal("tables.password" if encrypted else "tables.other_format", self._source)
        if not data.startswith(b"PK"):
            raise refusal("tables.not_a_workbook", self._source)
        self._zip = zipfile.ZipFile(io.BytesIO(data))
        self._entries = {entry.filename.replace("\\", "/").lower(): entry for entry in self._zip.infolist()}
        self._bytes = self._elements = self._attributes = self._rows = self._cells = 0

    def __contains__(self, part: str) -> bool:
        return part.lower() in self._entries

    def links(self, part: str) -> dict[str, Relationship]:
        """What `part` refers to, by id. The package itself is the part with no name."""
        folder, name = posixpath.split(part)
        listing = posixpath.join(folder, "_rels", f"{name}.rels")
        return {
            link.attrib["Id"]: Relationship(
                posixpath.basename(link.attrib["Type"]),
                posixpath.normpath(posixpath.join(folder, link.attrib["Target"])).lstrip("/"),
            )
            for link in (self.tree(listing) if listing in self else ())
        }

    def tree(self, part: str) -> Element:
        return fromstring(self._read(part))

    def elements(self, part: str) -> Iterator[tuple[str, Element]]:
        """Each element as it closes, with its name."""
        for _, element in iterparse(io.BytesIO(self._read(part))):
            yield local(element.tag), element

    def _read(self, part: str) -> bytes:
        entry = self._entries[part.lower()]
        if entry.flag_bits & 1:
            raise refusal("tables.password", self._source)
        if entry.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):  # others unpack unbounded
            raise refusal("tables.damaged", self._source)
        with self._zip.open(entry) as stream:
            xml = stream.read(MAX_UNZIPPED_BYTES - self._bytes + 1)
        self._check_limits(xml)
        return xml

    def _check_limits(self, xml: bytes) -> None:
        """On the bytes, which is far quicker than parsing them. Rows and cells are counted exactly later."""
        self._bytes += len(xml)
        if self._bytes > MAX_UNZIPPED_BYTES:
            raise refusal("tables.unzipped_too_large", self._source, limit=MAX_UNZIPPED_BYTES // 2**20)
        self._elements += xml.count(b"<") - xml.count(b"</")
        self._attributes += xml.count(b"=")
        if self._elements > MAX_ELEMENTS or self._attributes > MAX_ATTRIBUTES:
            raise refusal("tables.too_much_markup", self._source)
        self._rows += sum(b"</v>" in row or b"</is>" in row for row in xml.split(b"</row>", MAX_ELEMENTS))
        if self._rows > MAX_ROWS + _ROWS_WITHOUT_DATA:
            raise refusal("inventory.too_many_rows", self._source, limit=MAX_ROWS)
        self._cells += xml.count(b"</v>") + xml.count(b"</is>")
        if self._cells > MAX_NODES:
            raise refusal("tables.too_many_cells", self._source, limit=MAX_NODES)
        narrow = xml.replace(b"\0", b"")  # it may be UTF-16
        if b"<!DOCTYPE" in narrow or _EXPANDING.search(narrow):
            raise refusal("tables.entities", self._source)


def local(tag: str) -> str:
    """A name without its namespace, which differs between the two editions of the format."""
    return tag.rpartition("}")[2]


def is_on(flag: str | None) -> bool:
    return flag in ("1", "true")
