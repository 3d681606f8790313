"""Drive parts under peaks that repeat, short cycles and odd proportions."""

import pytest

from tests.support import check, check_named, select

STARTING = {"torque": "300Nm", "speed": "50rpm", "ratio": 2, "peak_torque": "1500Nm"}


def doubts(candidate):
    return {each.name for each in candidate.checks if each.verdict == "unverified"}


def first(catalog, family, **options):
    return select(catalog, family, top=1, **options).candidates[0]


@pytest.mark.parametrize("family", ["chain", "gear-pair"])
@pytest.mark.parametrize(
    ("bore", "starts", "doubted"),
    [
        ("32mm", {}, set()),
        ("32mm", {"starts": 200}, {"input shaft"}),
        ("55mm", {"starts": 200}, set()),
    ],
)
def test_the_peak_of_many_starts_tires_a_seat(catalog, family, bore, starts, doubted):
    # 16 · 1500 Nm/(π · 32³) = 233 MPa is within the 300 of a rare peak. Reversing and under
    # a keyway it is 1.5/0.85³ times that, 569 MPa; in 55 mm it is 112 MPa, before bending.
    assert doubts(first(catalog, family, input_bore=bore, **STARTING, **starts)) == doubted


@pytest.mark.parametrize(
    ("job", "doubted"),
    [
        # 16 · 100 Nm/(π · 19³) = 74 MPa, and 1.5 times that is over 80.
        ({"shaft": "19mm"}, set()),
        ({"shaft": "19mm", "reversing": True}, {"hubs"}),
        # 16 · 300 Nm/(π · 24³) = 111 MPa, between 80 and 140.
        ({"shaft": "24mm", "drive_shock": "300Nm", "starts": 5}, set()),
        ({"shaft": "24mm", "drive_shock": "300Nm", "starts": 90}, {"hubs"}),
        # 16 · 300 Nm/(π d³) is 262 and 191 MPa.
        ({"shaft": "18mm", "torque": "300Nm", "hub_torque": "500Nm"}, {"shaft"}),
        ({"shaft": "20mm", "torque": "300Nm", "hub_torque": "500Nm"}, set()),
    ],
)
def test_a_couplings_shaft_bears_what_repeats(catalog, job, doubted):
    job = {"torque": "100Nm"} | job
    assert doubts(check(catalog, "coupling", "RRJ 48 95 ShA", **job)) == doubted


@pytest.mark.parametrize(("shaft", "is_thin"), [("13mm", True), ("14mm", False)])
def test_a_brake_must_not_twist_off_its_shaft(catalog, shaft, is_thin):
    # 16 · 100 Nm/(π d³) is 232 and 186 MPa.
    brake = check(catalog, "brake", "DYF06", torque="45Nm", shaft=shaft)
    assert ("shaft" in doubts(brake)) == is_thin


def test_a_short_servo_cycle_needs_the_inertia(catalog):
    duty = [{"share": "50%"}, {"share": "50%", "speed": "-3000rpm"}]
    job = {"torque": "0.3Nm", "speed": "3000rpm", "duty": duty}
    assert check(catalog, "servo-motor", "AM8021-0B", **job).verdict == "pass"
    short = check(catalog, "servo-motor", "AM8021-0B", cycle_time="0.04s", **job)
    assert doubts(short) == {"acceleration"}


@pytest.mark.parametrize(("speed", "verdict"), [("500rpm", "pass"), ("2500rpm", "unverified")])
def test_a_chains_rare_overspeed_needs_oil(catalog, speed, verdict):
    # 23 · 15.875 mm · n is 3.0 and 15.2 m/s, and a bath serves about 10 m/s.
    duty = [{"share": "100%"}, {"share": "0%", "speed": speed}]
    job = {"torque": "100Nm", "speed": "50rpm", "ratio": 2, "teeth": 23, "duty": duty}
    assert check(catalog, "chain", "10B-1", **job).verdict == verdict


@pytest.mark.parametrize(
    ("drive", "bore", "verdict"),
    [
        ("8 x SPZ 1600 125/250", {}, "pass"),
        ("10 x SPZ 1600 125/250", {}, "unverified"),
        # The rim has 7 · 25.5 + 2 · 17 = 212 mm.
        ("8 x SPC 4000 400/800", {"input_bore": "28mm"}, "unverified"),
        ("8 x SPC 4000 400/800", {"input_bore": "55mm"}, "pass"),
    ],
)
def test_a_rim_can_be_too_wide(catalog, drive, bore, verdict):
    assert check(catalog, "v-belt", drive, power="2kW", speed="1450rpm", **bore).verdict == verdict


def test_a_gear_as_thin_as_a_saw_blade_is_not_rated(catalog):
    job = {"torque": "300Nm", "speed": "300rpm", "helix_angle": "28deg"}
    thin = check(catalog, "gear-pair", "m10 z20/100 b12", **job)
    assert "3 modules" in check_named(thin, "range").reason
    assert check(catalog, "gear-pair", "m10 z20/100 b30", **job).verdict == "pass"


def test_an_unverified_gearmotor_is_large_enough_for_its_inertia(catalog):
    # 55 kgm² at 121 rpm are 0.38 kgm² at 1455 rpm. A tenth of that is the heaviest rotor of
    # (0.038/0.00115)^0.8 = 16 Nm, or 2.5 kW. The load alone needs 1 kW.
    job = {"torque": "73Nm", "speed": "121rpm", "inertia": "55kgm2", "starts": 120}
    assert first(catalog, "gearmotor", **job).get("motor_rated_power_kW") >= 2.2


@pytest.mark.parametrize(
    ("job", "slips_long"),
    [
        # 0.8 · 40 − 20 = 12 Nm stop 12 · 5 s/154 = 0.39 kgm², of which the rotor has under 0.05.
        ({"mode": "braking", "inertia": "0.3kgm2"}, False),
        ({"mode": "braking", "inertia": "0.5kgm2"}, True),
        ({"mode": "braking", "inertia": "0.5kgm2", "starter": "inverter"}, True),
        ({"mode": "braking", "inertia": "0.5kgm2", "brake_checked": True}, False),
        # A load that resists may have ended: 32 Nm stop 1.04 kgm². An inverter makes that stop.
        ({"inertia": "0.95kgm2"}, False),
        ({"inertia": "1.5kgm2"}, True),
        ({"inertia": "2kgm2"}, True),
        ({"inertia": "2kgm2", "starter": "inverter"}, False),
    ],
)
def test_a_motors_own_brake_must_stop_the_inertia(catalog, job, slips_long):
    motor = check(catalog, "motor", "1LE1503-1CB0", torque="20Nm", brake_torque="40Nm", **job)
    assert ("stopping" in doubts(motor)) == slips_long


@pytest.mark.parametrize(("inertia", "slips_long"), [("400kgm2", False), ("1200kgm2", True)])
def test_so_must_that_of_a_gearmotor(catalog, inertia, slips_long):
    # 0.8 · 20 − 450/57.68 = 8.2 Nm stop 8.2 · 5 s/153 · 57.68² = 891 kgm² at the output.
    job = {"torque": "450Nm", "mode": "braking", "brake_torque": "20Nm", "inertia": inertia}
    unit = check(catalog, "gearmotor", "R77 i=57.68 + DRN90L4", **job)
    assert ("stopping" in doubts(unit)) == slips_long


@pytest.mark.parametrize(
    ("job", "is_doubted"),
    [
        ({"starts": 60}, False),
        ({"starts": 120}, True),
        ({"starts": 120, "brake_checked": True}, False),
    ],
)
def test_a_motors_own_brake_sheds_the_heat_of_its_stops(catalog, job, is_doubted):
    # 0.25 kgm² and a rotor of 0.05 hold 14.3 kJ at 2950 rpm. The brake takes all that: 238 W
    # at 60 stops an hour and 477 W at 120. It sheds 40 · 25^(2/3) = 342 W.
    saw = {"torque": "2Nm", "inertia": "0.25kgm2", "brake_torque": "25Nm"}
    found = check(catalog, "motor", "1LE1503-1DA3", **saw, **job)
    assert ("brake's heat" in doubts(found)) == is_doubted


TURNTABLE = {"torque": "100Nm", "inverter_speed": "60rpm", "inertia": "30kgm2"}


def test_a_motor_that_is_too_slow_without_its_rotor_fails(catalog):
    # 1.5 · 0.75 kW at 1440 rpm is 7.46 Nm, or 168.7 Nm at the output with i = 24.06 and η = 0.94.
    # At 60 rpm the field is weakened to 168.3 Nm. 30 kgm² · 6.283/s over 68.3 Nm is 2.76 s.
    found = check(catalog, "gearmotor", "K47 i=24.06 + DRN80M4", **TURNTABLE, run_up_time="0.8s")
    least = check_named(found, "least run-up time")
    assert (least.verdict, least.demand) == ("fail", pytest.approx(2.76, rel=0.02))


def test_a_quick_ramp_gets_a_motor_of_its_size(catalog):
    # 336 Nm at 60 rpm is 2.1 kW.
    found = first(catalog, "gearmotor", **TURNTABLE, run_up_time="0.8s", starts=240)
    assert found.verdict == "pass"
    assert found.get("motor_rated_power_kW") <= 3


def test_a_chains_fast_rare_case_names_the_oiling(catalog):
    # 19 teeth of 25.4 mm run at 0.4 m/s, and at 8.8 m/s in the rare case. A bath serves to 7.6 m/s.
    duty = ["share=100%; speed=50rpm", "share=0%; speed=1100rpm"]
    job = {"torque": "200Nm", "ratio": 2, "teeth": 19, "lubrication": "stream"}
    assert check(catalog, "chain", "16B-1", **job, duty=duty).get("lubrication") == "stream"


def test_a_rest_without_load_does_not_enlarge_gears_on_a_motors_shaft(catalog):
    # A pause adds no damage, and the shaft end stays the same.
    job = {"ratio": 2, "peak_torque": "900Nm", "on_motor_shaft": True}
    steady = first(catalog, "gear-pair", **job, torque="53Nm", speed="190rpm")
    duty = ["share=80%; torque=53Nm; speed=190rpm", "share=20%; torque=0Nm; speed=0rpm"]
    assert first(catalog, "gear-pair", **job, duty=duty).designation == steady.designation


@pytest.mark.parametrize(("name", "is_doubted"), [("DYF01", True), ("DYF02", False)])
def test_a_stated_heat_rating_does_not_cool_a_small_brake(catalog, name, is_doubted):
    # 0.12 kgm² at 2900 rpm hold 5534 J, or 154 W in 100 stops an hour. A brake of 5 Nm sheds
    # 40 · 5^(2/3) = 117 W, and one of 10 Nm 186 W.
    stop = {"torque": "0Nm", "speed": "2900rpm", "inertia": "0.12kgm2", "stops": 100}
    found = check(catalog, "brake", name, **stop, permitted_hourly_heat="2000kJ/h")
    assert ("cooling" in doubts(found)) == is_doubted
