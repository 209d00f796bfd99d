"""Every message exists in both languages with the same placeholders, and the code asks only for those."""

import re
from pathlib import Path
from string import Formatter

import pytest

import lpsaudit
from lpsaudit.core.i18n import LANGUAGES, catalogue
from lpsaudit.core.resources import TEMPLATES

AREAS = sorted(path.stem for path in (TEMPLATES / "messages").glob("*.yaml"))
SOURCES = [*Path(lpsaudit.__file__).parent.rglob("*.py"), *TEMPLATES.rglob("*.j2")]


def placeholders(text):
    return {name for _, name, _, _ in Formatter().parse(text) if name is not None}


@pytest.mark.parametrize("area", AREAS)
def test_both_languages_say_the_same_things(area):
    for name, wording in catalogue(area).items():
        assert tuple(sorted(wording)) == tuple(sorted(LANGUAGES)), name
        assert placeholders(wording["zh"]) == placeholders(wording["en"]), name


def test_every_message_that_is_asked_for_exists():
    call = re.compile(r'(?:\bt\(|refusal\(|help=)\s*"(\w+)\.([\w.]*\w)"[,)]')
    asked = {match for source in SOURCES for match in call.findall(source.read_text("utf-8"))}
    assert len(asked) > 100
    assert [(area, name) for area, name in asked if name not in catalogue(area)] == []


@pytest.mark.parametrize("area", AREAS)
def test_no_message_is_cut_short_by_a_comment_sign(area):
    text = (TEMPLATES / "messages" / f"{area}.yaml").read_text("utf-8")
    assert re.findall(r"""\b(?:zh|en): [^"'|>\n].* #.*""", text) == []
