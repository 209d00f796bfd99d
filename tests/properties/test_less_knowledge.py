"""Knowing less can make a finding unknown, and can change it in no other way."""

from fractions import Fraction

import pytest
from tests.properties.variants import (
    EXAMPLES,
    audit,
    blanking,
    cells,
    changed,
    damaged,
    example,
    other_values,
    path,
    sample,
    setting,
)

from lpsaudit.auditing.verdict import Verdict
from lpsaudit.core.values.kinds import Bound
from lpsaudit.inventory.schema import tables
from lpsaudit.rules.evaluate import Basis
from lpsaudit.rules.language.functions import DerivedRow
from lpsaudit.rules.model import Status

# Besides these, a field with a default ("may add") says something by its absence.
ALTERNATIVE_INPUTS = {
    "station.flash_density": "without it, the grade comes from thunderstorm days",
    "station.declared_grade": "without it, there is no declaration to check",
    "bonds.resistance": "without it, the bond is taken as listed",
    "bonds.material": "without it, the bond is taken for metal",
    "power_spds.state": "without it, the SPD is taken to work",
    "power_spds.backup_state": "without it, the SPD is taken to work",
    "signal_spds.state": "without it, the SPD is taken to work",
    "skyline.last_bearing": "without it, the reading is for one degree",
    "obstacles.height": "without it, the elevation stands alone",
    "obstacles.measured_at": "without it, a profiler's obstacle was sighted from the array",
    "interference_sources.calculated_distance": "without it, table 1 stands alone",
    "obstacles": "a skyline or sightings may stand for the list",
    "skyline": "a list of obstacles may stand for it",
    "sightings": "a list of obstacles may stand for them",
}


def says_something_by_absence(row, field, packs):
    name = f"{row.table}.{field.name}"
    is_taken_for_metal = name == "parts.material" and row.values.get("kind") == "flagpole"
    # QX/T 675 takes an obstacle's angle, or its height and distance.
    has_stand_in = "qxt675" in packs and name in ("obstacles.elevation", "obstacles.distance")
    return field.has_default or name in ALTERNATIVE_INPUTS or is_taken_for_metal or has_stand_in


def claims(audited):
    """Each rule's worst status, and its status on each listed thing. Derived things may come and go."""
    worst, by_thing = {}, {}
    for each in sorted(audited.outcomes, key=lambda each: list(Status).index(each.status)):
        worst.setdefault(each.rule.id, each.status)
        if not isinstance(each.row, DerivedRow):
            by_thing[each.rule.id, each.row and each.row.id] = each.status
    return worst, by_thing


def contradictions(vague, exact):
    """What the audit `vague` claims to know, and the audit `exact`, which has more data, denies."""
    (said_worst, said), (real_worst, real) = claims(vague), claims(exact)
    # At the design stage, a measurement that is left out waits for acceptance.
    waiting = {each.rule.id for each in vague.outcomes if each.basis is Basis.DEFERRAL}
    for rule in (said_worst.keys() | real_worst.keys()) - waiting:
        if said_worst.get(rule) not in (real_worst.get(rule), Status.UNKNOWN):
            yield f"{rule}: {said_worst.get(rule)}, but {real_worst.get(rule)}"
    for rule, thing in said.keys() | real.keys():
        unlisted = said.get((rule, None)) is Status.UNKNOWN
        claim = said.get((rule, thing), Status.UNKNOWN if unlisted else Status.NOT_APPLICABLE)
        truth = real.get((rule, thing), Status.NOT_APPLICABLE)
        if (
            thing
            and claim not in (truth, Status.UNKNOWN)
            and not (rule in waiting and claim is Status.NOT_APPLICABLE)
        ):
            yield f"{rule} on {thing}: {claim}, but {truth}"
    if not waiting and vague.verdict not in (exact.verdict, Verdict.INCOMPLETE):
        yield f"{vague.verdict}, but {exact.verdict}"


def faults(inventory, blurring, sharpenings):
    if vague := changed(inventory, blurring):
        vague_audit = audit(vague)
        for change in sharpenings:
            exact = changed(inventory, change)
            # A record that contradicts itself is no fuller truth: a blank may take the contradiction away.
            if exact and not (exact_audit := audit(exact)).context.doubts:
                yield from (
                    f"{each} after {blurring}, against {change}"
                    for each in contradictions(vague_audit, exact_audit)
                )


def rules_on_shelter(inventory):
    def names_shelter(node):
        return getattr(node, "name", None) == "air_terminations"

    return tuple(rule.id for rule in audit(inventory).rules.rules if rule.require.contains(names_shelter))


def blankable(inventory):
    packs = [pack.id for pack in audit(inventory).packs]
    given = ((row, field) for row, field in cells(inventory) if field.name in row.values)
    return [(row, field) for row, field in given if not says_something_by_absence(row, field, packs)]


@pytest.mark.parametrize("name", EXAMPLES)
def test_a_blank_field_decides_only_what_every_value_would(name):
    inventory, found = example(name), []
    for row, field in sample(blankable(inventory), 5):
        values = sample(other_values(inventory, row, field), 2)
        found += faults(
            inventory, blanking(row, field), [{}, *(setting(row, field, each) for each in values)]
        )
    assert not found, "\n".join(found)


@pytest.mark.parametrize("name", EXAMPLES)
def test_blanking_fields_of_a_damaged_station_mends_nothing(name):
    found = []
    for seed in sample(range(60), 2):
        inventory = damaged(name, seed)
        paths = [path(row, field) for row, field in blankable(inventory)]
        for share in (3, 20):
            found += faults(inventory, {"unset": paths[seed % share :: share]}, [{}])
    assert not found, "\n".join(found)


@pytest.mark.parametrize("name", EXAMPLES)
def test_an_unsurveyed_list_decides_only_what_any_list_would(name):
    found = []
    for inventory in (example(name), damaged(name, 0)):
        for table in sample(
            [table for table in inventory.tables if table not in ("station", *ALTERNATIVE_INPUTS)], 3
        ):
            emptied = [] if tables()[table].single else [{"remove": [table]}]
            # Rods count as earthed while bonds are not surveyed.
            exempt = rules_on_shelter(inventory) if table == "bonds" else ()
            every = faults(inventory, {"unset": [table]}, [{}, *emptied])
            found += (fault for fault in every if not fault.startswith(exempt))
    assert not found, "\n".join(found)


@pytest.mark.parametrize("name", EXAMPLES)
def test_a_bound_decides_only_what_every_value_in_it_would(name):
    inventory, found = example(name), []
    figures = [
        (row, field, figure)
        for row, field in cells(inventory)
        if field.kind == "quantity" and not field.exact
        if (row.table, field.name) != ("emissions", "frequency")  # there a range is a band that is occupied
        if isinstance(figure := row.values.get(field.name), Fraction) and figure > 0
    ]
    for row, field, figure in sample(figures, 3):
        for low, high in ((figure / 4, figure), (figure, figure * 4)):
            inside = [setting(row, field, each) for each in (low, (low + high) / 2, high)]
            found += faults(inventory, setting(row, field, Bound(low, high)), inside)
    assert not found, "\n".join(found)


def test_the_check_itself_sees_a_finding_change():
    good = example("compliant")
    bad = changed(good, {"set": {"b-rda.section": "4 mm²"}})
    assert list(contradictions(audit(good), audit(bad))) == [
        "qxt2-6.8-indoor-link: pass, but fail",
        "qxt2-6.8-indoor-link on b-rda: pass, but fail",
        "compliant, but non_compliant",
    ]
