"""The names of the files of `--out`: a result and a report for each station, and an index of several."""

import re
from collections.abc import Sequence
from hashlib import sha256

_MOST_LETTERS = 40


def file_names(station_ids: Sequence[str | None]) -> list[str]:
    """They are known before the data is read, so a name that is taken can be refused at once."""
    names = [f"{file_stem(each)}{suffix}" for each in station_ids for suffix in (".json", ".docx", ".html")]
    return names if station_ids[0] is None else [*names, "index.html"]


def file_stem(station_id: str | None) -> str:
    """An id that had to be changed gains a digest, so that `A/1`, `A1` and `a1` never share a file."""
    if station_id is None:
        return "lightning"
    plain = re.sub("[^0-9a-z\u4e00-\u9fff-]", "", station_id.lower())[:_MOST_LETTERS]
    digest = "" if plain == station_id else f"_{sha256(station_id.encode(errors='replace')).hexdigest()[:8]}"
    return f"lightning-{plain}{digest}"
