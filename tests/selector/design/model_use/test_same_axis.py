"""The parts of one axis share its travel, its shocks and its starts."""

import pytest

from tests.selector.design.model_use.test_loads_left_out import doubts, part

LOAD = '[values]\nf = "3 kN"\n'


def block(**more: str | int) -> str:
    """100 km · (11 667 N/3000 N)³ = 5880 km."""
    return LOAD + part("linear-guide", use="HGH15CA", load="= f", **more)


def ram(cycles: int) -> str:
    loads = {"push": "= f", "pressure": "60 bar", "stroke": "2 m", "mounting": "MF3"}
    return part("cylinder", "ram", cycles=cycles, **loads) + "guided = true\nstalls = false\n"


@pytest.mark.parametrize(
    ("text", "count"),
    [
        # 2 · 2 m · 2 million = 8000 km.
        (block() + ram(2_000_000), 1),
        (block(stroke="2 m") + ram(2_000_000), 1),
        (block() + ram(1_000_000), 0),
        (block(stroke="500 mm") + ram(2_000_000), 0),
        (block(travel_life="1000 km") + ram(2_000_000), 0),
    ],
)
def test_a_guide_lasts_the_strokes_of_its_cylinder(solved, text, count):
    found = doubts(solved(text))
    assert ["8000 km" in doubt for doubt in found] == [True] * count


@pytest.mark.parametrize(("length", "count"), [("1500 mm", 1), ("2200 mm", 0)])
def test_a_screw_is_as_long_as_its_guides_travel(solved, length, count):
    guide = part("linear-guide", "guide", load="= f / 2", stroke="2 m")
    screw = part("lead-screw", axial_load="= f", length=length)
    assert len(doubts(solved(LOAD + guide + screw))) == count


@pytest.mark.parametrize(
    ("own", "factor", "count"),
    # 5880 km/1.5³ = 1740 km, and 5880 km/1.05³ = 5080 km, against 5000 km.
    [({}, "1.5", 1), ({}, "1.05", 0), ({"load_factor": 1}, "1.5", 0)],
)
def test_shocks_reach_the_guide(solved, own, factor, count):
    screw = part("lead-screw", "screw", axial_load="= f", length="500 mm", load_factor=factor)
    assert len(doubts(solved(block(**own) + screw))) == count


def test_a_fast_guide_has_counted_its_own_shocks(solved):
    # 100 km · (11 667 N/(1.5 · 2000 N))³ = 5880 km.
    guide = part("linear-guide", use="HGH15CA", load="= f * 2 / 3", speed="1.5 m/s")
    screw = part("lead-screw", "screw", axial_load="= f", length="500 mm", load_factor="1.5")
    assert not doubts(solved(LOAD + guide + screw))


def train(ramp: str) -> str:
    """1000 kg · 9.81 m/s² · 0.1 = 981 N, and 1000 kg · 0.2 m/s over 0.1 s add 2000 N."""
    return (
        '[loads.d]\nmodel = "drive-train"\nstages = [{ratio = 1, efficiency = 0.9}]\n'
        'speed = "0.2 m/s"\nlead = "10 mm"\nscrew_efficiency = 0.9\nmass = "1000 kg"\n'
        f'friction = 0.1\nmotor_inertia = "1 kgcm2"\nramp_time = "{ramp}"\n'
    )


@pytest.mark.parametrize(
    "link",
    [part("pin", force="= d.force"), part("lead-screw", axial_load="= d.force", length="1 m")],
)
def test_a_link_bears_the_start_of_a_drive_train(solved, link):
    [doubt] = doubts(solved(train("0.1 s") + link))
    assert "2981 N in a start" in doubt
    assert not doubts(solved(train("10 s") + link))


@pytest.mark.parametrize(("lead", "count"), [("5 mm", 1), ("10 mm", 0)])
def test_a_screw_has_the_lead_of_its_drive_train(solved, lead, count):
    loads = {"axial_load": "= d.force", "speed": "= d.output_speed", "length": "500 mm"}
    screw = part("lead-screw", type="ball", lead=lead, **loads)
    assert len(doubts(solved(train("10 s") + screw))) == count
