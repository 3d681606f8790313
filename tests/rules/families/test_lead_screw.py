"""Expected values: the inclined lift, tables of ISO 2904, and hand calculations."""

import sqlite3
from contextlib import closing

import pytest
from hypothesis import given
from hypothesis import strategies as st

from catalog.errors import InputError
from rules.shared.rolling_preload import preloaded_force
from selector.opening import open_catalog
from tests.support import assert_query_loses_nothing, check, check_named, near, select

LIFT = {"axial_load": "1750N", "length": "2865mm", "direction": "tension", "nut_length": "70mm"}
BALL = "R25-5T4-FSI"


def screw(catalog, designation="Tr 36x6", **options):
    return check(catalog, "lead-screw", designation, **options)


def test_the_lifts_screw(catalog):
    values = screw(catalog, travel_speed=f"{2400 / 22}mm/s", **LIFT).values
    expected = {"lead_angle_deg": 3.31, "efficiency": 0.353, "torque_Nm": 4.73}
    expected |= {"flank_pressure_MPa": 0.482, "speed_rpm": 1091}
    assert {key: values[key] for key in expected} == near(expected)


@pytest.mark.parametrize(
    ("supports", "critical"), [("pinned-pinned", 431), ("fixed-pinned", 673), ("fixed-fixed", 976)]
)
def test_the_lift_runs_its_screw_above_the_critical_speed(catalog, supports, critical):
    found = screw(catalog, speed="1500rpm", supports=supports, operating_time="100%", **LIFT)
    assert found.values["critical_speed_rpm"] == near(critical)
    # 1750 N at 150 mm/s make 481 W of heat, and the nut bears 198 W without pauses.
    flaws = {item.name: item.verdict for item in found.checks if item.verdict != "pass"}
    assert flaws == {"sliding speed": "unverified", "heat": "unverified", "critical speed": "fail"}
    assert found.verdict == "fail"
    assert check_named(found, "critical speed").capacity == near(0.8 * critical)


@pytest.mark.parametrize(
    ("thread", "flank", "core"),
    [
        ("Tr8x1,5", 7.25, 6.2),
        ("tr 16x4", 14, 11.5),
        ("Tr 42x7", 38.5, 34),
        ("Tr 44×12", 38, 31),
        ("Tr 60x14", 53, 44),
    ],
)
def test_thread_dimensions(catalog, thread, flank, core):
    found = screw(catalog, thread, axial_load="1N")
    assert (found.get("flank_diameter_mm"), found.get("core_diameter_mm")) == (flank, core)


def test_buckling_agrees_with_the_lifts_least_core(catalog):
    # ⁴√(64·1750·8·(0.7·2865)²/(π³·210000)) = 27.28 mm; the report prints 27.60 for these inputs.
    pushed = LIFT | {"direction": "compression", "supports": "fixed-pinned", "buckling_safety": 8}
    assert check_named(screw(catalog, **pushed), "buckling").utilisation == near((27.28 / 29) ** 4)


@pytest.mark.parametrize(("material", "stress"), [("St50", 335 - 24.8), ("S235", 310 - 45.6)])
def test_a_stocky_screw_buckles_by_tetmajer(catalog, material, stress):
    # λ = 4·290/29 = 40, on a core of 660.5 mm²
    found = screw(catalog, axial_load="1kN", length="290mm", material=material)
    assert found.values["buckling_limit_N"] == near(stress * 660.5 / 4)


def test_compression_lowers_the_permissible_speed(catalog):
    # Euler's load is π²·210000·34719/2865² = 8767 N.
    found = screw(catalog, speed="100rpm", **LIFT | {"direction": "compression"})
    assert check_named(found, "critical speed").capacity == near(344.4 * (1 - 1750 / 8767) ** 0.5)


def test_core_stress(catalog):
    # σ = 17500/660.5 = 26.5 and τ = 47350/4789 = 9.89 MPa; C45 has 490·(1 − 0.34·lg(36/16)) MPa.
    found = check_named(screw(catalog, axial_load="17.5kN", material="Ck45"), "core stress")
    assert (found.demand, found.capacity) == (near(31.55), near(431.3 / 3))


def test_an_overlong_nut_carries_no_more(catalog):
    found = screw(catalog, axial_load="1750N", nut_length="500mm")
    assert found.values["flank_pressure_MPa"] == near(0.4656)


@pytest.mark.parametrize(
    ("designation", "locks", "verdict"),
    [("Tr 36x3", "yes", "pass"), ("Tr 36x6", "not safely", "fail"), (BALL, "no", "fail")],
)
def test_self_locking_counts_on_the_lowest_friction(catalog, designation, locks, verdict):
    found = screw(catalog, designation, axial_load="1kN", length="300mm", self_locking=True)
    assert (found.values["self_locking"], found.verdict) == (locks, verdict)


def test_a_screw_in_tension_needs_no_length(catalog):
    assert screw(catalog, axial_load="1kN", direction="tension").verdict == "pass"


@pytest.mark.parametrize(("speed", "verdict"), [("415rpm", "pass"), ("425rpm", "unverified")])
def test_a_fast_and_loaded_sliding_nut_does_not_pass(catalog, speed, verdict):
    # 3.573 MPa on the flanks, and 103.8 mm of sliding per turn: 2.6 MPa·m/s at 421 rpm.
    found = screw(catalog, axial_load="10kN", length="300mm", speed=speed, operating_time="5%")
    assert found.verdict == verdict


def test_a_screws_own_nut_does_not_grow_with_the_option(own_db):
    with closing(sqlite3.connect(own_db)) as connection, connection:
        connection.execute("UPDATE lead_screw SET nut_length_mm = 30")
    with open_catalog(own_db) as own:
        assert screw(own, **LIFT).values["nut_length_used_mm"] == 30


def test_a_ball_screws_life_and_torque(catalog):
    # (12.52/2)³ = 245.3 million turns
    found = screw(catalog, BALL, axial_load="2kN", speed="600rpm", life="7000h", length="500mm")
    assert (found.values["life_h"], found.values["life_km"]) == (near(6814), near(1226.6))
    assert (found.values["torque_Nm"], found.verdict) == (near(1.768), "fail")


def test_a_ball_screws_life_adds_up_over_a_duty_cycle(catalog):
    duty = ["speed=600rpm; share=50%", "speed=0rpm; axial_load=9kN; share=50%"]
    found = screw(catalog, BALL, axial_load="2kN", life="7000h", length="500mm", duty=duty)
    assert check_named(found, "life").capacity == near(2 * 6814)


@pytest.mark.parametrize(
    ("designation", "options"),
    [
        ("Tr 36x6", {}),
        (BALL, {}),
        ("Tr 36x6", {"speed": "10rpm", "direction": "tension"}),
        ("Tr 36x6", {"life": "10km", "direction": "tension"}),
        ("Tr 36x6", {"material": "X5CrNi18-10", "length": "300mm"}),
        (BALL, {"speed": "2100rpm", "length": "300mm"}),
    ],
)
def test_what_cannot_be_proven_is_unverified(catalog, designation, options):
    assert screw(catalog, designation, axial_load="1kN", **options).verdict == "unverified"


@pytest.mark.parametrize(
    ("options", "cause"),
    [
        ({"life": "10h"}, "needs speed"),
        ({"speed": "1rpm", "travel_speed": "1m/s"}, "not both"),
        ({"material": "EN-GJL-250"}, "no steel"),
        ({"length": "2m", "total_length": "1m"}, "at least"),
    ],
)
def test_options_that_disagree_are_refused(catalog, options, cause):
    with pytest.raises(InputError, match=cause):
        select(catalog, "lead-screw", axial_load="1kN", **options)


def test_the_mass_is_that_of_a_bar_of_the_flank_diameter(catalog):
    assert screw(catalog, total_length="3m", **LIFT).mass_kg == near(3 * 6.714)


@given(
    load=st.integers(0, 150),
    length=st.integers(100, 5000),
    speed=st.sampled_from([0, 0.01, 0.5]),
    supports=st.sampled_from(["fixed-free", "fixed-fixed"]),
)
def test_the_query_loses_nothing(catalog, load, length, speed, supports):
    case = {"axial_load": f"{load}kN", "length": f"{length}mm", "travel_speed": f"{speed}m/s"}
    assert_query_loses_nothing(catalog, "lead-screw", supports=supports, life="100h", **case)


PRELOADED = {"axial_load": "500N", "speed": "1500rpm", "length": "600mm", "life": "20000h"}


def test_a_preloaded_nut_wears_under_its_preload(catalog):
    # 1618·(1 + 500/(2.83·1618))^1.5 = 1890 N
    found = screw(catalog, "25-5K4-FDC", **PRELOADED)
    assert (found.verdict, found.values["life_h"]) == ("fail", near(6970))
    # 0.442 Nm for the load, and 0.198·1390 N·5 mm/2π for what is left of the preload
    assert found.values["torque_Nm"] == near(0.442 + 0.219)
    loose = screw(catalog, "25-5K4-FDC", preload="0%", **PRELOADED)
    assert (loose.values["life_h"], loose.values["torque_Nm"]) == near((376_516, 0.442))
    shaken = screw(catalog, "25-5K4-FDC", load_factor=2, **PRELOADED)
    assert shaken.values["life_h"] == near(6970 / 8)


@pytest.mark.parametrize("load", [0, 100, 1000, 2800])
def test_the_preload_formula_against_the_balance_of_two_hertz_springs(load):
    shifts = [step / 10_000 for step in range(10_001)]
    shift = min(shifts, key=lambda x: abs(1000 * ((1 + x) ** 1.5 - (1 - x) ** 1.5) - load))
    assert preloaded_force(load, 1000) == near(1000 * (1 + shift) ** 1.5, 3)


def test_a_ball_screw_has_a_default_life(catalog):
    options = {"type": "ball", "axial_load": "20kN", "direction": "tension", "length": "400mm"}
    fast = select(catalog, "lead-screw", speed="1500rpm", **options)
    life = check_named(fast.near_misses[0], "life")
    assert (fast.candidates, life.demand, life.capacity) == ((), 2000, near(862))
    assert check_named(select(catalog, "lead-screw", **options).candidates[0], "life").demand == 250


def test_the_default_life_takes_cases_with_and_without_a_speed(catalog):
    duty = ["speed=600rpm; share=50%", "share=50%"]
    found = screw(catalog, BALL, axial_load="2kN", length="500mm", duty=duty)
    assert found.values["life_h"] == near(6814)


def test_the_makers_speed_limit_is_for_the_ball_circle(catalog):
    options = {"axial_load": "2kN", "length": "800mm", "supports": "fixed-pinned"}
    found = screw(catalog, "32-10K5-FDC", speed="3000rpm", **options)
    assert found.verdict == "pass"
    assert check_named(found, "ball speed").utilisation == near(1.04 * 32 * 3000 / 220_000)


@pytest.mark.parametrize(
    ("load", "length", "first"),
    [("5kN", "800mm", "Tr 28x5"), ("4.5kN", "800mm", "Tr 24x5"), ("100N", "1200mm", "Tr 16x4")],
)
def test_usual_threads_come_first(catalog, load, length, first):
    # The core of Tr 24x5 buckles at 18.6 kN over 800 mm, which is 4.65 kN with the safety.
    chosen = select(catalog, "lead-screw", axial_load=load, length=length, speed="300rpm")
    assert chosen.candidates[0].designation == first


def test_a_screw_whose_load_reverses_is_in_compression_too(catalog):
    options = {"length": "2865mm", "direction": "tension"}
    found = screw(catalog, duty=["axial_load=5kN", "axial_load=-5kN"], **options)
    assert (check_named(found, "buckling").verdict, found.verdict) == ("fail", "fail")
    stated = ["axial_load=1kN; direction=compression", "axial_load=-5kN; direction=tension"]
    assert screw(catalog, duty=stated, length="2865mm").verdict == "pass"


@pytest.mark.parametrize(("peak", "verdict"), [("25kN", "pass"), ("30kN", "fail")])
def test_a_rare_peak_does_not_wear_a_sliding_nut(catalog, peak, verdict):
    # 14 kN give 5 MPa on the flanks.
    duty = ["axial_load=5kN; share=100%", f"axial_load={peak}; share=0%"]
    found = screw(catalog, duty=duty, length="300mm", speed="500rpm", operating_time="5%")
    assert found.verdict == verdict


def test_sag(catalog):
    # 5·0.06388·2865⁴/(384·210000·34719), with the weight of a bar of 32.5 mm
    found = check_named(screw(catalog, max_sag="5mm", **LIFT), "sag")
    assert (found.demand, found.verdict) == (near(7.686), "fail")


def test_a_sliding_nut_must_shed_its_heat(catalog):
    # 50 kN at 20 mm/s are 1 kW, and η = tan 2.43°/tan 8.43° = 0.2864.
    jack = {"axial_load": "50kN", "length": "500mm", "travel_speed": "20mm/s"}

    def heat(**options):
        return check_named(check(catalog, "lead-screw", "Tr 80x10", **jack | options), "heat")

    # 27 W/(m²·K) · 40 K · π · 0.08 m · 0.65 m = 176.4 W, which is 7.08 % of 2492 W.
    assert heat().verdict == "unverified"
    assert "2492 W" in heat(operating_time="100%").reason
    assert "at most 7 %" in heat().reason
    paused = heat(operating_time="7%")
    assert (paused.verdict, paused.demand, paused.capacity) == ("pass", near(174.4), near(176.4))
    assert heat(permitted_heat="3000W", operating_time="100%").verdict == "pass"
    assert heat(permitted_heat="2000W", operating_time="100%").verdict == "fail"


def test_the_heat_of_load_cases_with_shares_is_their_mean(catalog):
    duty = ["share=5%; travel_speed=20mm/s", "share=95%; travel_speed=0mm/s"]
    found = check(catalog, "lead-screw", "Tr 80x10", axial_load="50kN", length="500mm", duty=duty)
    assert check_named(found, "heat").demand == near(124.6)


def test_no_larger_screw_hides_a_hot_nut(catalog):
    hot = {"axial_load": "6kN", "length": "500mm", "speed": "900rpm"}
    sliding = select(catalog, "lead-screw", type="trapezoidal", **hot).candidates[0]
    assert sliding.verdict == "unverified"
    assert select(catalog, "lead-screw", **hot).candidates[0].attributes["type"] == "ball"


def test_a_long_screw_does_not_cool_its_nut(catalog):
    # 0.2 · 2.6 MPa·m/s · π/2 · 33 mm · 70 mm · tan 6°, where the air would take 368 W.
    assert check_named(screw(catalog, speed="100rpm", **LIFT), "heat").capacity == near(198.3)


def test_a_nut_that_needs_its_pauses_says_so(catalog):
    load = {"axial_load": "5kN", "length": "800mm", "speed": "300rpm"}
    usual = check(catalog, "lead-screw", "Tr 28x5", **load)
    assert usual.verdict == "pass"
    assert any("needs pauses" in note for note in usual.notes)
    always = check(catalog, "lead-screw", "Tr 28x5", **load, operating_time="100%")
    assert check_named(always, "heat").verdict == "unverified"


def test_a_jack_with_a_fine_pitch_is_told_how_to_get_the_usual_one(catalog):
    jack = {"axial_load": "10kN", "length": "400mm", "self_locking": True, "top": 1}
    fine = select(catalog, "lead-screw", **jack).candidates[0]
    assert "`holding_friction_angle` of 4.5°" in fine.notes[0]
    usual = select(catalog, "lead-screw", holding_friction_angle="4.5°", **jack).candidates[0]
    assert (usual.designation, usual.verdict) == ("Tr 32x6", "pass")


def test_a_ball_screw_comes_before_a_thin_screw_at_4500_rpm(catalog):
    found = select(catalog, "lead-screw", axial_load="200N", length="300mm", travel_speed="0.15m/s")
    assert found.candidates[0].attributes["type"] == "ball"


def test_a_light_load_does_not_excuse_any_sliding_speed(catalog):
    """π × 14 mm × 6000 rpm is 4.4 m/s."""
    found = screw(catalog, "Tr 16x4", axial_load="50N", length="200mm", speed="6000rpm")
    assert [c.name for c in found.checks if c.verdict != "pass"] == ["sliding speed"]


@pytest.mark.parametrize(
    ("size", "speed", "more", "verdict"),
    [
        ("Tr 12x3", "6000rpm", {}, "unverified"),  # π × 10.5 mm × 100/s = 3.3 m/s
        ("Tr 30x6", "1450rpm", {}, "unverified"),  # 2.05 m/s
        ("Tr 30x6", "1450rpm", {"nut_speed": "2.5m/s"}, "pass"),
        ("Tr 30x6", "700rpm", {}, "pass"),  # 0.99 m/s
        ("Tr 16x4", "6000rpm", {"nut_speed": "5m/s"}, "unverified"),  # 4.4 m/s
    ],
)
def test_a_nut_slides_slower_than_a_bush(catalog, size, speed, more, verdict):
    found = screw(catalog, size, axial_load="50N", length="200mm", speed=speed, **more)
    assert found.verdict == verdict


def test_a_screw_that_is_thick_only_to_lock_says_so(catalog):
    found = screw(catalog, "Tr 80x10", axial_load="15kN", length="1m", self_locking=True)
    assert any("thinner one may do" in note for note in found.notes)


@pytest.mark.parametrize(
    ("options", "verdict"),
    [
        # 0.01905 N/mm on a core with W = 365.6 mm³, of which 98 MPa are permitted.
        ({"length": "5m"}, "unverified"),  # 163 MPa
        ({"length": "5m", "upright": True}, "pass"),
        ({"length": "5m", "upright": False}, "fail"),
        ({"length": "3.7m", "max_sag": "80mm"}, "pass"),  # 89 MPa
        ({"length": "4.5m", "supports": "fixed-fixed", "max_sag": "80mm"}, "pass"),  # 88 MPa
        # 5 · q · l⁴/(384 · E · 2833 mm⁴) is 1/300 of 2 m, and 1/154 of 2.5 m.
        ({"length": "2m"}, "pass"),
        ({"length": "2.5m"}, "unverified"),
        ({"length": "3.7m"}, "unverified"),
        ({"length": "2m", "supports": "fixed-free"}, "unverified"),  # 104 MPa
    ],
)
def test_a_level_screw_bears_its_own_weight(catalog, options, verdict):
    pull = {"axial_load": "500N", "direction": "tension", "speed": "30rpm"}
    found = screw(catalog, "Tr 20x4", **pull, **options)
    is_settled = bool(options.get("upright") or options.get("max_sag"))
    assert found.verdict == verdict
    assert any("sags" in note for note in found.notes) != is_settled


def test_a_slow_light_screw_may_be_as_slender_as_the_lifts(catalog):
    options = {"axial_load": "200N", "direction": "tension", "speed": "100rpm", "length": "2865mm"}
    assert select(catalog, "lead-screw", top=1, **options).candidates[0].designation == "Tr 36x6"


def test_shocks_raise_the_pressure_in_a_sliding_nut(catalog):
    # 3 · 2 · 2000 N / (π · 18 · 30 mm²).
    found = screw(catalog, "Tr 20x4", axial_load="2kN", direction="tension", load_factor=3)
    pressure = check_named(found, "nut pressure")
    assert (pressure.verdict, pressure.demand) == ("fail", near(7.074))


@pytest.mark.parametrize(
    ("options", "needed"),
    [
        ({}, 2),
        ({"load_factor": 1.5}, 3),
        ({"load_factor": 3}, 5),
        ({"load_factor": 3, "static_safety": 2}, 2),
    ],
)
def test_shocks_raise_a_ball_nuts_static_safety_to_that_of_thk(catalog, options, needed):
    pull = {"axial_load": "1kN", "peak_load": "4kN", "direction": "tension"}
    found = screw(catalog, "14-10K3-FDC", **pull, **options)
    assert check_named(found, "static safety").demand == needed
    assert check_named(found, "peak static safety").demand == 2


@pytest.mark.parametrize(("load", "verdict"), [("5.4kN", "pass"), ("5.5kN", "unverified")])
def test_a_short_life_does_not_let_a_ball_nut_run_near_its_rating(catalog, load, verdict):
    # 0.6 · 9020 N = 5412 N.
    found = screw(catalog, "14-10K3-FDC", axial_load=load, direction="tension", life="1km")
    assert found.verdict == verdict


@pytest.mark.parametrize(("length", "share"), [("500mm", 0.2), ("1500mm", 0.5), ("4m", 1)])
def test_a_nut_works_for_at_least_one_whole_stroke(catalog, length, share):
    # At 5 mm/s, 1500 mm take five minutes. 1 kN then make 5 W · (1/0.2864 − 1) of heat.
    pull = {"axial_load": "1kN", "direction": "tension", "speed": "100rpm", "length": length}
    assert check_named(screw(catalog, "Tr 24x3", **pull), "heat").demand == near(share * 12.46)


def test_the_nut_must_be_shorter_than_the_screw(catalog):
    found = screw(catalog, "Tr 40x7", axial_load="5kN", length="50mm")
    assert check_named(found, "nut length").verdict == "fail"


def test_a_nut_that_slides_faster_than_any_bronze_bears_fails(catalog):
    # π · 33 mm · 2400/min = 4.15 m/s.
    fast = screw(catalog, axial_load="100N", length="300mm", speed="2400rpm")
    assert check_named(fast, "sliding speed").verdict == "fail"


def test_a_screw_that_only_adjusts_has_a_sliding_nut(catalog):
    best = select(catalog, "lead-screw", axial_load="10kN", direction="tension").candidates[0]
    assert (best.attributes["type"], best.verdict) == ("trapezoidal", "pass")


def test_a_pause_does_not_count_towards_the_default_life(catalog):
    # (12.52/4)³ million turns at 600 rpm are 851.8 h in motion, of 2000 h.
    duty = ["speed=600rpm; share=2%", "speed=0rpm; share=98%"]
    life = check_named(screw(catalog, BALL, axial_load="4kN", length="500mm", duty=duty), "life")
    assert (life.verdict, life.utilisation) == ("fail", near(2000 / 851.8))


@pytest.mark.parametrize("speed", [{"speed": "30rpm"}, {"travel_speed": "3mm/s"}])
def test_a_slow_setting_screw_has_a_sliding_nut(catalog, speed):
    # Tr 32x6: 10 kN · 6 mm/(48 mm · π · 29 mm · 3 mm) = 4.6 MPa on the flanks.
    job = {"axial_load": "10kN", "length": "400mm", **speed}
    assert select(catalog, "lead-screw", **job).candidates[0].designation == "Tr 32x6"
