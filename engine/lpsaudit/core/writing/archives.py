"""Word and Excel files are zip archives. With no clock in them, the same content gives the same bytes."""

import datetime
import io
import zipfile

FIXED_TIME = datetime.datetime(2000, 1, 1)
"""Written wherever the format wants a time."""


def without_timestamps(archive: io.BytesIO) -> bytes:
    """The same parts, with no trace of when or on what system they were packed."""
    packed = io.BytesIO()
    with zipfile.ZipFile(archive) as source, zipfile.ZipFile(packed, "w") as target:
        for name in source.namelist():
            entry = zipfile.ZipInfo(name, FIXED_TIME.timetuple()[:6])
            entry.create_system = 0
            target.writestr(entry, source.read(name), zipfile.ZIP_DEFLATED)
    return packed.getvalue()
