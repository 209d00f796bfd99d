"""The readings of SPD poles from one year to the next."""

from tests.stations import result

from lpsaudit.auditing.followup import compare
from lpsaudit.core.resources import INVENTORIES


def year(**readings):
    changes = {f"spd-rda-L.{field}": value for field, value in readings.items()}
    return result(base=INVENTORIES / "compliant.yaml", set=changes)


def test_rising_leakage_is_drift():
    (drift,) = compare(year(leakage="4"), year(leakage="16"))["drifting"]
    assert (drift["id"], drift["share"]) == ("yearly-13.2-leakage:spd-rda-L", 0.75)  # 12 of the 16 μA left


def test_readings_without_a_limit_are_followed():
    old, new = year(varistor_voltage="440", insulation=">1000"), year(varistor_voltage="396", insulation="80")
    assert [
        (each["field"], each["before"], each["after"], each["change"]) for each in compare(old, new)["trends"]
    ] == [
        ("varistor_voltage", "440 V", "396 V", -0.1),
        ("insulation", ">1000 MΩ", "80 MΩ", None),
    ]


def test_a_doubted_reading_is_marked_and_is_no_drift():
    changes = {"spd-rda-L.leakage": "16", "spd-tester.valid_until": "2026-03-01"}
    comparison = compare(year(leakage="4"), result(base=INVENTORIES / "compliant.yaml", set=changes))
    assert ([each["doubted"] for each in comparison["trends"]], comparison["drifting"]) == ([True], [])
