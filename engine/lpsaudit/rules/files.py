"""A pack's folder to its rule files, checked against schemas/rule.schema.json."""

from collections.abc import Iterator
from hashlib import sha256
from pathlib import Path
from typing import TYPE_CHECKING, Any, NamedTuple

from lpsaudit.core.errors import InputError, Problem, Source, did_you_mean, refusal
from lpsaudit.core.i18n import listed, t
from lpsaudit.core.reading.text import decode, read_bytes
from lpsaudit.core.reading.yaml_tree import parse_yaml
from lpsaudit.core.resources import RULES, schema_validator

if TYPE_CHECKING:
    from jsonschema import ValidationError

FORMAT = 1

_PROOFS = frozenset(["setup", "examples", "equivalent_mutants"])


class PackFiles(NamedTuple):
    """`documents` are trees whose scalars are text that knows its line."""

    folder: Path
    built_in: bool
    documents: list[Any]
    sha256: str

    def entries(self, section: str) -> Iterator[Any]:
        """The items of a list, or the (name, value) pairs of a mapping, over all files."""
        for document in self.documents:
            part = document.get(section, ())
            yield from part.items() if isinstance(part, dict) else part


def built_in_folders() -> list[Path]:
    """In the order of the standards' numbers."""
    return sorted(
        (file.parent for file in RULES.glob("*/pack.yaml")), key=lambda path: (len(path.name), path)
    )


def read_pack(folder: Path, *, validate: bool = True, examples: bool = True) -> PackFiles:
    files = sorted(path for path in _contents(folder) if path.suffix.lower() in (".yaml", ".yml"))
    if not files:
        raise refusal("rules.no_files", Source(str(folder)))
    documents, digest = [], sha256()
    problems: list[Problem] = []
    for file in files:
        try:
            text = decode(read_bytes(file), str(file))
            documents.append(parse_yaml(text, str(file), omit=() if examples else _PROOFS))
        except InputError as error:
            problems += error.problems
            continue
        digest.update(f"{file.name}\0{text}\0".encode())
        problems += schema_problems(documents[-1], "rule") if validate else ()
    if problems:
        raise InputError(*problems)
    return PackFiles(folder, folder in built_in_folders(), documents, digest.hexdigest())


def read_header(folder: Path) -> PackFiles:
    """A built-in pack with nothing but its `pack` key, which says where it applies."""
    file = folder / "pack.yaml"
    document = parse_yaml(
        file.read_text("utf-8"), str(file), omit=("parameters", "define", "rules", "clauses")
    )
    return PackFiles(folder, True, [document], "")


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
        problem for error in schema_validator(schema).iter_errors(document) for problem in _worded(error)
    )
    return sorted(set(found), key=lambda problem: (problem.source, problem.message))


def _worded(error: "ValidationError") -> Iterator[Problem]:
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
    if "pattern" in schema:
        return "name"
    return next((name for name in ("string", "object", "array") if name in schema.get("type", ())), "other")
