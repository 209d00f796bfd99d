"""Reads the files of rule packs, and checks their shape against schemas/rule.schema.json."""

from collections.abc import Iterable, Iterator
from hashlib import sha256
from pathlib import Path
from typing import TYPE_CHECKING, Any, NamedTuple

from lpsaudit.core.errors import InputError, Problem, Source, collecting, did_you_mean, refusal
from lpsaudit.core.i18n import listed, t
from lpsaudit.core.reading.text import decode, read_bytes
from lpsaudit.core.reading.yaml_tree import parse_yaml
from lpsaudit.core.resources import built_in_pack_folders, schema_validator
from lpsaudit.inventory.schema.builder import Declarations

if TYPE_CHECKING:
    from jsonschema import ValidationError

FORMAT = 1


class PackFiles(NamedTuple):
    """`documents` are the trees of a pack's files, in which every scalar is text that knows its line.

    `declarations` stay whole when a test of the rules cuts `documents` down or changes them.
    """

    folder: Path
    built_in: bool
    documents: list[Any]
    declarations: Declarations
    sha256: str

    def entries(self, section: str) -> Iterator[Any]:
        """The items of a list, or the (name, value) pairs of a mapping, over all files."""
        for document in self.documents:
            part = document.get(section, ())
            yield from part.items() if isinstance(part, dict) else part


def read_packs(added: Iterable[Path] = ()) -> list[PackFiles]:
    """The built-in packs, then each added one once."""
    built_in = built_in_pack_folders()
    others = {folder.resolve(): folder for folder in added if folder.resolve() not in built_in}
    return [
        *(_read_pack(folder, built_in=True) for folder in built_in),
        *(_read_pack(folder, built_in=False) for folder in others.values()),
    ]


def _read_pack(folder: Path, *, built_in: bool) -> PackFiles:
    files = sorted(path for path in _contents(folder) if path.suffix.lower() in (".yaml", ".yml"))
    if not files:
        raise refusal("rules.no_files", Source(str(folder)))
    documents, digest = [], sha256()
    problems: list[Problem] = []
    for file in files:
        with collecting(problems):
            text = decode(read_bytes(file), str(file))
            digest.update(f"{file.name}\0{text}\0".encode())
            documents.append(parse_yaml(text, str(file)))
            # The check is slow, so for the built-in packs it is left to `lpsaudit rules test`.
            if not built_in:
                problems += schema_problems(documents[-1], "rule")
    if problems:
        raise InputError(*problems)
    return PackFiles(folder, built_in, documents, Declarations(documents, built_in), digest.hexdigest())


def _contents(folder: Path) -> list[Path]:
    try:
        return list(folder.iterdir())
    except OSError:
        raise refusal("rules.no_folder", Source(str(folder))) from None


def schema_problems(document: Any, schema: str) -> list[Problem]:
    """Where a tree departs from schemas/<schema>.schema.json."""
    declared = document.get("format") if isinstance(document, dict) else None
    if isinstance(declared, str) and declared not in ("", str(FORMAT)):
        return [Problem(t("rules.format", found=declared, newest=FORMAT), document["format"].source)]
    found = (
        problem for error in schema_validator(schema).iter_errors(document) for problem in _problems_of(error)
    )
    return sorted(set(found), key=lambda problem: (problem.source, problem.message))


def _problems_of(error: "ValidationError") -> Iterator[Problem]:
    found: Any = error.instance
    schema: Any = error.schema
    key = next((step for step in reversed(error.absolute_path) if isinstance(step, str)), "YAML")
    match error.validator:
        case "required":
            absent = [name for name in schema["required"] if name not in found]
            yield Problem(t("rules.lacks", keys=listed(absent)), found.source)
        case "additionalProperties":
            known = schema["properties"]
            for name in (name for name in found if name not in known):
                yield Problem(t("rules.unknown_key", key=name, hint=did_you_mean(name, known)), name.source)
        case "not":
            yield Problem(t("rules.wrong_kind_of_rule", key=key), found.source)
        case "enum":
            words = [word for word in schema["enum"] if isinstance(word, str)]
            yield Problem(t("rules.not_one_of", key=key, words=listed(words)), found.source)
        case _:
            yield Problem(
                t("rules.wrong_shape", key=key, shape=t(f"rules.shape.{_shape(schema)}")), found.source
            )


def _shape(schema: Any) -> str:
    if "x-shape" in schema:
        return str(schema["x-shape"])
    if "pattern" in schema:
        return "name"
    return next((name for name in ("string", "object", "array") if name in schema.get("type", ())), "other")
