"""Finds the files to audit under the given paths, and gives each a safe name for its folder of reports."""

import os
import re
import unicodedata
from collections import defaultdict
from collections.abc import Collection, Iterable, Iterator
from itertools import count
from pathlib import Path, PurePath
from typing import NamedTuple

from lpsaudit.core.errors import Problem, Source
from lpsaudit.core.i18n import t
from lpsaudit.inventory.load import OTHER_WORKBOOKS, SUFFIXES

OVERVIEW_FILES = ("overview.html", "overview.xlsx")
STATION_FILES = ("result.json", "report.html", "report.docx", "rectification.docx", "rectification.xlsx")

_LONGEST_NAME = 60
"""At four bytes a character this fits every file system, and leaves room in a Windows path."""
_DEVICES = re.compile(r"con|prn|aux|nul|(com|lpt)\d", re.IGNORECASE)
_OWN_JSON = re.compile(
    rb'\s*(\[\s*)?\{\s*("path":|"format": ?\d+,\s*("language": ?"(zh|en)"|"standard": ?"QX/T ))'
)
"""How a result, a list of them, a comparison and a lightning-days result begin. No inventory can."""


class Target(NamedTuple):
    """A file to audit. It has a `problem` if it is a folder that is empty or cannot be read."""

    path: Path
    folder_name: str
    problem: Problem | None = None


class Search:
    """`targets` are in the order given and, within a folder, by name. `passed_over` is by reason."""

    def __init__(self, paths: Iterable[Path], own_folders: Collection[Path] = ()) -> None:
        self.targets: list[Target] = []
        self.passed_over: dict[str, list[Path]] = defaultdict(list)
        self.has_folder = False
        self._own_folders = set(map(real_path, own_folders))
        self._seen: set[str] = set()
        self._names = set(map(str.casefold, OVERVIEW_FILES))
        for path in paths:
            if os.path.isdir(path):  # noqa: PTH112 - unlike Path.is_dir, it never raises
                self._add_folder(path)
            else:
                self._add(path, PurePath(path.name))

    def _add_folder(self, root: Path) -> None:
        self.has_folder = True
        found = list(self._walk(root))
        for path, problem in found or [(root, Problem(t("batch.empty_folder"), Source(str(root))))]:
            self._add(path, path.relative_to(root), problem)

    def _add(self, path: Path, relative: PurePath, problem: Problem | None = None) -> None:
        if real_path(path) in self._seen:
            self.passed_over["repeated"].append(path)
            return
        self._seen.add(real_path(path))
        stem = safe_name("-".join([*relative.parent.parts, relative.stem]))
        names = (stem if number == 1 else f"{stem}-{number}" for number in count(1))
        name = next(each for each in names if each.upper().casefold() not in self._names)
        self._names.add(name.upper().casefold())
        self.targets.append(Target(path, name, problem))

    def _walk(self, folder: Path) -> Iterator[tuple[Path, Problem | None]]:
        try:
            with os.scandir(folder) as entries:
                listed = sorted((entry.name, entry.is_dir(), entry.is_symlink()) for entry in entries)
        except OSError as error:
            yield folder, Problem(t("reading.cannot_read", cause=error.strerror), Source(str(folder)))
            return
        for name, is_folder, is_link in listed:
            if reason := self._reason_to_pass_over(folder / name, is_folder, is_link):
                self.passed_over[reason].append(folder / name)
            elif is_folder:
                yield from self._walk(folder / name)
            else:
                yield folder / name, None

    def _reason_to_pass_over(self, path: Path, is_folder: bool, is_link: bool) -> str | None:
        if path.name.startswith("~$"):
            return "lock"
        if path.name.startswith(".") or path.name == "__MACOSX":
            return "hidden"
        if is_folder:
            return "own" if real_path(path) in self._own_folders else "link" if is_link else None
        if path.name.lower() in (*STATION_FILES, *OVERVIEW_FILES) or _is_own_json(path):
            return "own"
        # An old workbook is taken, so that its station is reported as unusable and not left out.
        return None if path.suffix.lower() in (*SUFFIXES, *OTHER_WORKBOOKS) else "other"


def _is_own_json(path: Path) -> bool:
    try:
        if path.suffix.lower() != ".json" or not path.is_file():
            return False
        with path.open("rb") as file:
            return bool(_OWN_JSON.match(file.read(100)))
    except OSError:
        return False  # the audit will say why it cannot be read


def safe_name(text: str) -> str:
    """Letters, digits, hyphens and underscores only, and no name that Windows keeps for a device."""
    name = re.sub(r"[^\w-]+", "_", unicodedata.normalize("NFKC", text))[:_LONGEST_NAME].strip("_-")
    return f"{name}_" if not name or _DEVICES.fullmatch(name) else name


def real_path(path: Path) -> str:
    """The same for every way of naming one file."""
    return os.path.normcase(os.path.realpath(path))
