from pathlib import Path

import pytest

from lpsaudit.inventory.load import load_inventory


@pytest.fixture(scope="session")
def conformance():
    return Path(__file__).parents[1] / "conformance"


@pytest.fixture(scope="session")
def sample(conformance):
    return load_inventory(conformance / "station.yaml")
