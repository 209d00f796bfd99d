import pytest
from tests.stations import CONFORMANCE

from lpsaudit.inventory.load import load_inventory


@pytest.fixture(scope="session")
def conformance():
    return CONFORMANCE


@pytest.fixture(scope="session")
def sample(conformance):
    return load_inventory(conformance / "station.yaml")
