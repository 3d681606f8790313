"""A part that reads a move, a strut, a belt or a cylinder is checked for all that this does."""

from math import pi

import pytest

from tests.selector.design.model_use.test_loads_left_out import doubts, part

# 0.3 m in 0.3 s: 1.5 m/s and 15 m/s², so 400 kg need ±6000 N.
SHUTTLE = '[loads.m]\nmodel = "motion"\ndistance = "300 mm"\ntime = "0.3 s"\nmass = "400 kg"\n'
# 10 kN ± 6000 N.
LIFT = SHUTTLE + 'steady_force = "10 kN"\n'
# B holds 10 kN · 2 m/1 m = 20 kN across the beam, and 40 kN along a strut at 30°.
BOOM = (
    '[loads.b]\nmodel = "beam"\nlength = "2 m"\nsupport_b = "1 m"\nstrut_angle = "30°"\n'
    'forces = [{at = "2 m", y = "-10 kN"}]\n'
)
PRESS = part("cylinder", "ram", push="40 kN", pressure="250 bar", stroke="200 mm", cycles=500_000)


def weld(load: str, count: int = 2, **more: str) -> str:
    """Each of its welds has 400 mm² of throat."""
    return part("weld", use="a4x100", normal_load=load, count=count, joint="tee", **more)


def found(solution):
    return solution.parts["it"].candidate


@pytest.mark.parametrize(
    ("text", "swing"),
    [
        (SHUTTLE + weld("= m.peak_force"), 12_000),
        (LIFT + weld("= m.peak_force"), 12_000),
        (SHUTTLE + weld("= 20 kN + 100 kg * m.acceleration"), 3000),
        # In the middle of a beam, each support gets half.
        (
            SHUTTLE + '[loads.b]\nmodel = "beam"\nlength = "1 m"\n'
            'forces = [{at = "0.5 m", y = "= m.peak_force"}]\n' + weld("= b.reaction_a"),
            6000,
        ),
        # 200 kg in the light case swing by less, and within that of the heavy one.
        (
            '[values]\nw = "400 kg"\n[cases.full]\n[cases.light]\nw = "200 kg"\n'
            + SHUTTLE.replace('"400 kg"', '"= w"')
            + weld("= m.peak_force"),
            12_000,
        ),
    ],
)
def test_the_ramps_of_a_move_tire_a_weld(solved, text, swing):
    assert found(solved(text)).get("stress_range_MPa") == pytest.approx(swing / 800)


def test_a_load_that_travels_keeps_the_swing_of_its_ramps(solved):
    """At 0.25 m: 16 kN · 0.1875 m with the load there, and 4 kN · 0.0625 m with it at 0.75 m."""
    text = (
        f'[values]\nx = "0.25 m"\n[cases.near]\n[cases.far]\nx = "0.75 m"\n{LIFT}'
        '[loads.b]\nmodel = "beam"\nlength = "1 m"\nforces = [{at = "= x", y = "= m.peak_force"}]\n'
    )
    beam = found(solved(text + part("profile", use="IPE 200", bending_y="= b.max_moment")))
    swing_Nm = beam.get("stress_range_MPa") * beam.get("section_modulus_y_mm3") / 1000
    assert 3000 - 250 <= swing_Nm <= 2 * 3000


@pytest.mark.parametrize(
    "text",
    [
        SHUTTLE + weld("= m.peak_force", load_type="static"),
        # 2 · 15 N are far under 5 % of 20 kN.
        SHUTTLE + weld("= 20 kN + 1 kg * m.acceleration"),
    ],
)
def test_a_stated_or_nearly_steady_load_stays_static(solved, text):
    assert all(check.name != "fatigue" for check in found(solved(text)).checks)


def test_a_sensor_in_a_shuttle_swings_both_ways(solved):
    checks = found(solved(SHUTTLE + part("force-sensor", force="= m.peak_force"))).checks
    [swing] = (check for check in checks if check.name == "oscillation range")
    assert swing.demand == pytest.approx(12_000)


def test_bolts_that_bear_in_their_holes_fail_in_a_shuttle(solved):
    bolts = part(
        "bolt", use="ISO 4014 M12x50-8.8", shear_load="= m.peak_force", connection="bearing"
    )
    checks = found(solved(SHUTTLE + bolts)).checks
    assert [check.verdict for check in checks if check.name == "slip"] == ["fail"]


def test_a_screw_that_bears_a_move_runs_at_its_speed(solved):
    screw = part("lead-screw", use="Tr 40x7", axial_load="= m.peak_force", length="400 mm")
    assert found(solved(SHUTTLE + screw)).get("speed_rpm") == pytest.approx(1500 * 60 / 7)


def test_a_link_bears_the_ramps_too(solved):
    [doubt] = doubts(solved(LIFT + part("pin", force="= m.constant_force")))
    assert "16 kN" in doubt


@pytest.mark.parametrize(("load", "force"), [("b.reaction_b", 40e3), ("b.reaction_b / 2", 20e3)])
def test_the_weld_of_a_strut_bears_all_its_force(solved, load, force):
    assert found(solved(BOOM + weld(f"= {load}"))).get("stress_MPa") == pytest.approx(force / 800)


def test_the_axle_of_a_drum_bears_both_pulls(solved):
    # With e^(μ·π) = 3, the pulls are 3000 and 9000 N.
    belt = '[loads.b]\nmodel = "belt-friction"\nforce = "6 kN"\nwrap = "180°"\n'
    belt += f"friction = {1.0986123 / pi}\n"
    [doubt] = doubts(solved(belt + part("pin", force="= b.force")))
    assert "12 kN" in doubt
    assert not doubts(solved(belt + part("pin", force="= b.shaft_load")))


def test_the_pin_of_a_busy_cylinder_says_how_its_force_changes(solved):
    [doubt] = doubts(solved(PRESS + part("pin", force="= ram.push_force")))
    assert "500000 times" in doubt
    for kind in ("static", "pulsating"):
        assert not doubts(solved(PRESS + part("pin", force="= ram.push_force", load_type=kind)))


@pytest.mark.parametrize("rod_end", ["thread", "mounted"])
def test_a_cylinder_that_drives_a_move_runs_at_its_speed(solved, rod_end):
    def speeds(push: str) -> list[tuple[float, str]]:
        ram = part("cylinder", use="63/36", push=push, pressure="160 bar", stroke="300 mm")
        checks = found(solved(SHUTTLE + ram + f'rod_end = "{rod_end}"\n')).checks
        return [(check.demand, check.verdict) for check in checks if check.name == "speed"]

    # The seals allow 0.5 m/s.
    assert speeds("= m.peak_force") == [(pytest.approx(1.5), "fail")]
    assert speeds("= 4 * m.peak_force") == []
