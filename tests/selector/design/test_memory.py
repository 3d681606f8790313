"""A solve that remembers gives what a solve from nothing gives."""

from copy import deepcopy
from pathlib import Path
from random import Random

import pytest

from catalog.changing.single_parts import edit_part
from catalog.errors import InputError
from selector import open_catalog
from selector.design import rankings, recall
from selector.design.editing.typed import stepped
from selector.design.examples import example_files
from selector.design.faults import Faults
from selector.design.json_data import solution_data
from selector.design.lock import kept_parts, records
from selector.design.memory import Memory, slot
from selector.design.reading import design_of, read_toml
from selector.design.shafts.planning import Plan
from selector.design.solving import solve_design

SENSORS = {
    "values": {"load": "15 kN", "half": "= load / 2", "other": "1 kN"},
    "cases": {"work": {"share": "50%"}, "rest": {"share": "50%", "load": "3 kN"}},
    "loads": {
        "axle": {"model": "beam", "length": "1 m", "forces": [{"at": "0.3 m", "y": "= half"}]}
    },
    "parts": {
        "a": {"family": "force-sensor", "force": "= axle.reaction_a"},
        "b": {"family": "force-sensor", "force": "= a.nominal_force * 1.5"},
        "c": {"family": "force-sensor", "force": "= other"},
        "d": {"family": "force-sensor", "force": "2 kN", "use": "HBM U2B 20 kN"},
        "plate": {"description": "Plate for {other}", "note": "= b.nominal_force", "mass": "2 kg"},
    },
    "checks": {"frame": {"demand": "= b.nominal_force", "capacity": "50 kN"}},
}


def outcome(catalog, document, locked=None, memory=None):
    design = design_of(Path("rig.toml"), document, "", Faults())
    try:
        return solve_design(catalog, design, kept_parts(locked or {}, design), memory=memory)
    except InputError as error:
        return str(error)


def comparable(solution):
    if isinstance(solution, str):
        return solution
    loads = [(load.name, load.case, load.inputs, load.results.values) for load in solution.loads]
    return solution_data(solution), solution.values, loads


def numbers_in(item):
    """Each place that holds a number, as (table, key)."""
    for key, inner in item.items() if isinstance(item, dict) else enumerate(item):
        if isinstance(inner, dict | list):
            yield from numbers_in(inner)
        elif str(inner)[:1] in "123456789" and key not in ("format", "share", "use"):
            yield item, key


def changed(document, random):
    document = deepcopy(document)
    table, key = random.choice(list(numbers_in(document)))
    direction = random.choice([1, -1])
    try:
        for _ in range(random.choice([1, 8, 25])):
            table[key] = stepped(table[key], direction)
    except InputError:
        pass
    return document


@pytest.mark.parametrize(("name", "rounds"), [("", 30), ("load-unit", 5), ("helical-gearbox", 1)])
def test_after_any_changes_it_equals_a_fresh_solve(catalog, name, rounds):
    document = read_toml(example_files()[name]) if name else SENSORS
    random, kept = Random(name), Memory()
    locked = records(outcome(catalog, document, None, kept))
    for _ in range(rounds):
        tried, lock = changed(document, random), random.choice([None, None, locked])
        remembered = outcome(catalog, tried, lock, kept)
        slot.cache_clear()
        fresh = outcome(catalog, tried, lock)
        assert comparable(remembered) == comparable(fresh)
        document = document if isinstance(fresh, str) or random.random() < 0.2 else tried


def test_shafts_are_laid_out_again_only_where_a_change_reaches_them(catalog, monkeypatch):
    document, kept, renewed, renew = (
        read_toml(example_files()["axle-gearbox"]),
        Memory(),
        [],
        Plan.renew,
    )
    document["parts"]["sensor"] = {"family": "force-sensor", "force": "2 kN"}
    outcome(catalog, document, None, kept)
    document = deepcopy(document)
    document["parts"]["sensor"]["force"] = "30 kN"
    fresh = outcome(catalog, document)
    monkeypatch.setattr(Plan, "renew", lambda *a: renewed.append(a) or renew(*a))
    assert comparable(outcome(catalog, document, None, kept)) == comparable(fresh)
    assert not renewed
    shaft = next(name for name, part in document["parts"].items() if "seats" in part)
    document["parts"]["sensor"]["force"] = f"= {shaft}.reaction_a"
    outcome(catalog, document, None, kept)
    assert renewed


def test_only_what_a_value_touches_is_ranked_again(catalog, monkeypatch):
    kept, asked, rank = Memory(), [], rankings.ranked_candidates
    outcome(catalog, SENSORS, None, kept)
    monkeypatch.setattr(
        rankings, "ranked_candidates", lambda c, r, *a: asked.append(r) or rank(c, r, *a)
    )
    outcome(catalog, SENSORS | {"values": SENSORS["values"] | {"other": "7 kN"}}, None, kept)
    assert [request.cases[0].force for request in asked] == [7000]


def test_listed_parts_and_own_checks_follow_what_they_name(catalog):
    kept = Memory()
    outcome(catalog, SENSORS, None, kept)
    values = SENSORS["values"] | {"other": "7 kN", "load": "150 kN"}
    after = outcome(catalog, SENSORS | {"values": values}, None, kept)
    assert after.parts["plate"].description == "Plate for 7 kN"
    # 75 kN · 0.7 need a sensor of 100 kN, and 1.5 times that one of 200 kN.
    assert after.parts["plate"].part.note == "200 kN"
    assert after.checks["frame"].status == "fail"


def test_an_entry_that_was_read_before_has_its_fault_when_a_name_goes(catalog):
    outcome(catalog, SENSORS)
    values = {name: value for name, value in SENSORS["values"].items() if name != "other"}
    for _ in range(2):
        assert "unknown value 'other'" in outcome(catalog, SENSORS | {"values": values})


def test_a_changed_catalogue_is_seen(own_db):
    with open_catalog(own_db) as catalog:
        before = outcome(catalog, SENSORS, None, Memory.of(catalog)).parts
        edit_part(own_db, before["c"].part, {"status": "retired"})
        edit_part(own_db, before["d"].part, {"stock_number": "4711"})
        after = outcome(catalog, SENSORS, None, Memory.of(catalog)).parts
    assert after["c"].part.id != before["c"].part.id
    assert after["d"].part.stock_number == "4711"


BLOCKED = {
    "values": {"load": "7 kN", "pressure": "80 bar", "other": "1 kN"},
    "parts": {
        "ram": {
            "family": "cylinder",
            "push": "= load",
            "pressure": "= pressure",
            "stroke": "100 mm",
            "where": ["bore == 40 mm"],
        },
        "sensor": {"family": "force-sensor", "force": "= load", "use": "HBM U2B 10 kN"},
        "third": {"family": "force-sensor", "force": "= other"},
    },
}


def with_value(document, **values):
    return document | {"values": document["values"] | values}


def test_a_doubt_follows_a_value_that_only_another_part_reads(catalog):
    # Ø40 gives 10.1 kN at 80 bar and 31.4 kN at 250 bar, which is too much for a 10 kN sensor.
    kept = Memory()
    for pressure, status in [("80 bar", "pass"), ("250 bar", "unverified"), ("80 bar", "pass")]:
        solution = outcome(catalog, with_value(BLOCKED, pressure=pressure), None, kept)
        assert solution.parts["sensor"].status == status


def test_only_the_doubts_that_a_value_reaches_are_weighed_again(catalog, monkeypatch):
    kept, asked, doubts = Memory(), [], recall.doubts_about
    monkeypatch.setattr(
        recall, "doubts_about", lambda s, spec, o: asked.append(spec.name) or doubts(s, spec, o)
    )
    outcome(catalog, BLOCKED, None, kept)
    asked.clear()
    outcome(catalog, with_value(BLOCKED, other="3 kN"), None, kept)
    assert asked == ["third"]


@pytest.mark.parametrize(("name", "rounds"), [("load-unit", 6), ("test-rig", 3)])
def test_after_changed_values_it_equals_a_fresh_solve(catalog, name, rounds):
    document, random, kept = read_toml(example_files()[name]), Random(name), Memory()
    outcome(catalog, document, None, kept)
    for _ in range(rounds):
        document = document | {"values": changed(document["values"], random)}
        remembered = outcome(catalog, document, None, kept)
        assert comparable(remembered) == comparable(outcome(catalog, document))


def test_a_load_case_that_replaces_another_value_is_told_apart(catalog):
    kept = Memory()
    outcome(catalog, SENSORS, None, kept)
    cases = {"work": {"share": "50%", "load": "30 kN"}, "rest": {"share": "50%"}}
    solution = outcome(catalog, SENSORS | {"cases": cases}, None, kept)
    half = next(value for value in solution.values if value.name == "half")
    assert half.shown == {"work": "15 kN", "rest": "7.5 kN"}
