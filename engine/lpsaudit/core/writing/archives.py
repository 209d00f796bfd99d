"""Word and Excel files are zip archives. With no clock in them, the same content gives the same bytes."""

import datetime
import io
import zipfile
from collections.abc import Callable

TIMELESS = datetime.datetime(2000, 1, 1)
"""Stands wherever the format wants a time."""


def repacked(archive: io.BytesIO, edit: Callable[[bytes], bytes] = bytes) -> bytes:
    """The same parts, each passed through `edit`, with no trace of when or where they were packed."""
    packed = io.BytesIO()
    with zipfile.ZipFile(archive) as source, zipfile.ZipFile(packed, "w") as target:
        for name in source.namelist():
            entry = zipfile.ZipInfo(name, TIMELESS.timetuple()[:6])
            entry.create_system = 0
            target.writestr(entry, edit(source.read(name)), zipfile.ZIP_DEFLATED)
    return packed.getvalue()
