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
