import os
from typing import NamedTuple

import pytest
from hypothesis import settings

from lpsaudit.cli import main

settings.register_profile("seeded", derandomize=True, deadline=None, database=None)
settings.load_profile("seeded")


class Run(NamedTuple):
    status: int
    out: str
    err: str


@pytest.fixture
def cli(capsys):
    """Run the command line in this process: `cli("audit", path)`."""

    def run(*arguments):
        status = main([str(argument) for argument in arguments])
        return Run(status, *capsys.readouterr())

    return run


@pytest.hookimpl(wrapper=True)
def pytest_runtest_makereport():
    """CI has every tool installed, so there a skip is a fault."""
    report = yield
    if report.skipped and os.environ.get("LPSAUDIT_NO_SKIPS"):
        report.outcome = "failed"
    return report


HEADER = """\
format: 1
pack: {id: local, standard: DB 1-2026, title: {zh: 地方规定, en: Local rules}}
rules:
"""
RULE = """\
  - id: local-{number}
    clause: "{number}"
    level: shall
    title: {{zh: 地方要求, en: Local demand}}
    for: "{subjects}"
    empty: not_applicable
    require: "{require}"
    fix: {{zh: "{{required}}", en: "{{required}}"}}
"""


@pytest.fixture
def pack(tmp_path):
    """A folder of added rules, each given as what it is for and what it requires."""

    def write(*rules):
        texts = (RULE.format(number=n, subjects=s, require=r) for n, (s, r) in enumerate(rules, 1))
        (folder := tmp_path / "local").mkdir()
        (folder / "pack.yaml").write_text(HEADER + "".join(texts), encoding="utf-8")
        return folder

    return write
