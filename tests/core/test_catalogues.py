"""Every message exists in both languages, and a search for its key or its family finds its use."""

import re
from pathlib import Path
from string import Formatter

import pytest
import yaml

import lpsaudit
from lpsaudit.core.i18n import LANGUAGES, catalogue
from lpsaudit.core.resources import RULES, SCHEMAS, TEMPLATES

FILES = {path.stem: path for path in sorted((TEMPLATES / "messages").glob("*.yaml"))}
KEYS = {f"{area}.{name}" for area in FILES for name in catalogue(area)}


def text_of(*groups):
    return "\n".join(path.read_text("utf-8") for paths in groups for path in paths)


CODE = text_of(
    Path(lpsaudit.__file__).parent.rglob("*.py"),
    TEMPLATES.rglob("*.j2"),
    [RULES.parent / "docs" / "generate.py"],
)
WRITTEN_WHOLE = set(re.findall(r"""["'](\w+\.[\w.-]*\w)["']""", CODE))
# The fixed start of f"result.status.{status}", or in a template of "result.status." ~ status.
BUILT_FROM = set(re.findall(rf"""["']((?:{"|".join(FILES)})\.[\w.]*)(?:\{{|["'] ~)""", CODE))
READ_WHOLE = {f"{area}." for area in re.findall(r'catalogue\("(\w+)"\)', CODE)}
FAMILIES = {
    f"{area}.{name.removesuffix('*')}"
    for area, path in FILES.items()
    for name in re.findall(r'^"?([\w.]*\*)"?: \S', path.read_text("utf-8"), re.MULTILINE)
}


def placeholders(text):
    return {name for _, name, _, _ in Formatter().parse(text) if name is not None}


@pytest.mark.parametrize("area", FILES)
def test_both_languages_say_the_same_things(area):
    for name, wording in catalogue(area).items():
        assert tuple(sorted(wording)) == tuple(sorted(LANGUAGES)), name
        assert placeholders(wording["zh"]) == placeholders(wording["en"]), name


@pytest.mark.parametrize("area", FILES)
def test_a_catalogue_reads_the_same_without_libyaml(area, monkeypatch):
    expected = catalogue(area)
    monkeypatch.delattr(yaml, "CBaseLoader", raising=False)
    assert catalogue.__wrapped__(area) == expected


@pytest.mark.parametrize("area", FILES)
def test_no_message_is_cut_short_by_a_comment_sign(area):
    assert re.findall(r"""\b(?:zh|en): [^"'|>\n].* #.*""", FILES[area].read_text("utf-8")) == []


def test_every_message_that_is_asked_for_exists():
    asked = set(
        re.findall(r'(?:\b(?:t|refusal|NotationError|report|problem)\(|help=)\s*"(\w+\.[\w.]*\w)"[,)]', CODE)
    )
    assert len(asked) > 100
    assert sorted(asked - KEYS) == []


def test_every_key_is_written_whole_or_belongs_to_a_declared_family():
    assert sorted(key for key in KEYS - WRITTEN_WHOLE if not key.startswith(tuple(FAMILIES))) == []


def test_the_declared_families_are_those_that_the_code_builds_keys_from():
    assert sorted(BUILT_FROM - FAMILIES) == []
    assert sorted(FAMILIES - BUILT_FROM - READ_WHOLE) == []


def test_a_family_is_narrower_than_its_catalogue_and_has_members():
    assert sorted(family for family in FAMILIES - READ_WHOLE if family.partition(".")[2] == "") == []
    assert sorted(family for family in FAMILIES if not any(key.startswith(family) for key in KEYS)) == []


def test_every_member_of_a_family_ends_in_words_that_the_code_or_the_data_has():
    data = text_of(RULES.rglob("*.yaml"), (path for path in SCHEMAS.rglob("*") if path.is_file()))
    modules = " ".join(path.stem for path in Path(lpsaudit.__file__).parent.rglob("*"))
    words = set(re.findall(r"\w+", f"{CODE} {data} {modules}".lower()))
    unused = [
        key
        for family in FAMILIES - READ_WHOLE
        for key in KEYS - WRITTEN_WHOLE
        if key.startswith(family)
        and not words.issuperset(re.findall(r"\w+", key[len(family) :].replace("-", "_").lower()))
    ]
    assert sorted(unused) == []
