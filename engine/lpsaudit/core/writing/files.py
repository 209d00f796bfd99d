"""Writing files whole or not at all, under one policy on overwriting.

Without `--force`, a file that exists is replaced only if it is in an output folder whose manifest shows that
we wrote it and that nobody has edited it since.
"""

import json
from collections.abc import Iterable, Mapping, Sequence
from hashlib import sha256
from pathlib import Path

from lpsaudit.core.errors import InputError, Problem, Source, refusal
from lpsaudit.core.i18n import t
from lpsaudit.core.writing.console import json_bytes
from lpsaudit.core.writing.replacing import replace_together, writing_to

MANIFEST = ".lpsaudit.json"
"""In an output folder: the hash of each file as it was written."""


def check_file(path: Path | None, *, force: bool) -> None:
    """Raise if `write_file` would refuse. Long jobs call this first, so that they do not fail at the end."""
    if path is not None and _exists(path) and not force:
        raise refusal("common.file_exists", Source(str(path)))


def write_file(path: Path, content: bytes, *, force: bool) -> None:
    """Write one file that the user named."""
    check_file(path, force=force)
    replace_together({path: content})


def check_folder(folder: Path, names: Iterable[str], *, force: bool) -> None:
    """Raise if `write_folder` may not replace one of `names`."""
    if not force and (problems := foreign_files(folder, names)):
        raise InputError(*problems)


def write_folder(folder: Path, contents: Mapping[str, bytes], *, force: bool) -> None:
    """Write all of `contents` into an output folder, or none of them."""
    digests = {name: sha256(data).hexdigest() for name, data in contents.items()}
    # A file that would not change is left alone, so it may be open in Word.
    changing = [name for name in contents if _digest(folder / name) != digests[name]]
    check_folder(folder, changing, force=force)
    # The manifest comes first, so that whatever a killed run leaves is known as ours.
    manifest = json_bytes({"format": 1, "files": _recorded(folder) | digests})
    replace_together({folder / MANIFEST: manifest} | {folder / name: contents[name] for name in changing})


def clear_folder(folder: Path, names: Sequence[str], *, force: bool) -> None:
    """Remove those of `names` that are there, where `write_folder` could replace them."""
    check_folder(folder, names, force=force)
    replace_together({folder / name: None for name in names})


def foreign_files(folder: Path, names: Iterable[str]) -> list[Problem]:
    """One problem for each of `names` that is in the folder, and is not as we wrote it."""
    recorded = _recorded(folder)
    return [
        Problem(
            t("common.file_edited" if name in recorded else "common.file_exists"), Source(str(folder / name))
        )
        for name in names
        if (digest := _digest(folder / name)) is not None and digest != recorded.get(name)
    ]


def _exists(path: Path) -> bool:
    with writing_to(path):
        return path.exists()


def _digest(path: Path) -> str | None:
    """None if nothing is there; empty for what cannot be read, which matches no hash."""
    if not _exists(path):
        return None
    try:
        return sha256(path.read_bytes()).hexdigest() if path.is_file() else ""
    except OSError:
        return ""


def _recorded(folder: Path) -> dict[str, object]:
    """The manifest's hashes by file name; none if it is missing or damaged."""
    try:
        return {
            name: digest
            for name, digest in json.loads((folder / MANIFEST).read_bytes())["files"].items()
            if digest
        }
    except (OSError, ValueError, LookupError, TypeError, AttributeError):
        return {}
