"""Writing into one folder again and again: our own untouched files are replaced, and no one else's."""

import json
from collections.abc import Iterable, Mapping
from hashlib import sha256
from pathlib import Path

from lpsaudit.core.errors import InputError, Problem, Source
from lpsaudit.core.i18n import t
from lpsaudit.core.writing.console import json_bytes
from lpsaudit.core.writing.files import write_files

MANIFEST = ".lpsaudit.json"
"""The hash of each file as it was written."""


def write_own(folder: Path, contents: Mapping[str, bytes], *, force: bool) -> None:
    """Write all of `contents` or, if that would lose anything and `force` is not given, none."""
    digests = {name: sha256(data).hexdigest() for name, data in contents.items()}
    changing = [name for name in contents if _digest(folder / name) != digests[name]]
    if not force and (problems := foreign_files(folder, changing)):
        raise InputError(*problems)
    # A file that would not change is left alone, so it may be open in Word.
    files = {folder / name: contents[name] for name in changing}
    files[folder / MANIFEST] = json_bytes({"format": 1, "files": _recorded(folder) | digests})
    write_files(files, overwrite=True)


def foreign_files(folder: Path, names: Iterable[str]) -> list[Problem]:
    """One problem for each of `names` that is there, and is not as we left it."""
    recorded = _recorded(folder)
    return [
        Problem(t("audit.edited" if name in recorded else "common.file_exists"), Source(str(folder / name)))
        for name in names
        if (digest := _digest(folder / name)) is not None and digest != recorded.get(name)
    ]


def _digest(path: Path) -> str | None:
    """None if nothing is there; empty for what cannot be read, which matches no hash."""
    try:
        return sha256(path.read_bytes()).hexdigest() if path.is_file() else "" if path.exists() else None
    except OSError:
        return ""


def _recorded(folder: Path) -> dict[str, object]:
    """A manifest that is missing or damaged vouches for nothing."""
    try:
        return {
            name: digest
            for name, digest in json.loads((folder / MANIFEST).read_bytes())["files"].items()
            if digest
        }
    except (OSError, ValueError, LookupError, TypeError, AttributeError):
        return {}
