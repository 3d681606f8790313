"""Expected values: the test rig, the inclined lift, Gutekunst's figures, and hand calculations."""

from random import Random

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from benchmarks.everyday.spring import request
from catalog.errors import InputError
from selector.engine.request import make_request
from tests.support import assert_query_loses_nothing, check, check_named, near, select

D_313J_02 = "Custom 3.6x28x53.9 n5.5 SH"
SLENDER = "Custom 3x30x157 n12.5 SH"
HOT = "Custom 30x200x360 n5 51CrV4"


def first_made(catalog, **options):
    """Stock springs rank before it."""
    asked = make_request(catalog, "spring", options)
    return next(iter(asked.family.make(asked.cases, catalog))).designation


def test_the_test_rigs_three_springs(catalog):
    best = select(catalog, "spring", force="16.5kN", count=3).candidates[0]
    assert (best.designation, best.verdict, best.part.count) == ("D-450", "pass", 3)
    assert best.values["deflection_mm"] == near(6.297, 0.01)
    force = check_named(best, "force")
    assert (force.demand, force.capacity) == (5500, 7686)
    assert 3 * best.price_EUR == near(19.68, 0.01)
    assert best.plots[0].lines["set"][-1] == near((8.8, 3 * 7686))


def test_the_lifts_springs(catalog):
    overload = check(catalog, "spring", "D-356", force="720N", count=4)
    assert overload.values["deflection_mm"] == near(5.09)
    assert overload.verdict == "pass"
    pair = check(catalog, "spring", "VD-288K-10", force="97.6N", count=2, arrangement="series")
    assert pair.attributes["total_rate_N_per_mm"] == near(4.88)
    assert (pair.values["deflection_mm"], pair.values["length_mm"]) == near((20, 30))


def test_a_spring_fails_beyond_its_own_length(catalog):
    assert check(catalog, "spring", "VD-288K-10", force="250N").verdict == "fail"


def test_gutekunsts_d_313j_02(catalog):
    static = check(catalog, "spring", D_313J_02, force="327N")
    assert static.attributes["rate_N_per_mm"] == near(14.172, 0.01)
    assert static.values["least_length_mm"] == near(30.78, 0.02)
    assert 327 / check_named(static, "travel").utilisation == near(327.71, 0.02)
    dynamic = check(catalog, "spring", D_313J_02, force="327N", load_type="pulsating")
    assert dynamic.values["least_length_mm"] == near(32.67, 0.02)
    assert (static.verdict, dynamic.verdict) == ("pass", "fail")


def test_the_test_rigs_springs_fail_if_the_load_pulsates_or_blocks_them(catalog):
    loads = {"force": "16.5kN", "count": 3}
    pulsating = check(catalog, "spring", "D-450", load_type="pulsating", **loads)
    assert check_named(pulsating, "dynamic force").utilisation == near(5500 / 5327.83)
    assert check_named(pulsating, "dynamic stroke").utilisation == near(6.297 / 2.41)
    # 873.4 N/mm · 22 mm gives 1762 MPa, against 0.56 · 1410.
    solid = check(catalog, "spring", "D-450", to_block=True, **loads)
    assert check_named(solid, "block").utilisation == near(1762 / 789.6)


def test_only_a_close_guide_prevents_buckling(catalog):
    def buckling(**fitting):
        return check_named(check(catalog, "spring", SLENDER, force="200N", **fitting), "buckling")

    # 157·0.5/0.6044·(1 − √(1 − 0.6748·(π·30/157)²))
    assert buckling().capacity == near(16.89)
    assert [buckling(bore=bore).verdict for bore in ("36mm", "60mm")] == ["pass", "fail"]
    assert [buckling(mandrel=rod).verdict for rod in ("25mm", "5mm")] == ["pass", "fail"]


def test_springs_in_series_buckle_as_one(catalog):
    stacked = check(catalog, "spring", D_313J_02, force="300N", count=3, arrangement="series")
    assert check_named(stacked, "buckling").verdict == "fail"


def test_resonance(catalog):
    # 3560·3.6/(5.5·28²)·√(81500/7.85)
    loads = {"force": "100N", "load_type": "pulsating", "frequency": "25Hz"}
    resonance = check_named(check(catalog, "spring", D_313J_02, **loads), "resonance")
    assert (resonance.capacity, resonance.verdict) == (near(302.8), "fail")


def test_fatigue_follows_the_goodman_line(catalog):
    def fatigue(name, **more):
        loads = {"force": "250N", "preload": "100N", "load_type": "pulsating"}
        return check_named(check(catalog, "spring", name, **loads, **more), "fatigue")

    # k = 1.178, so 100 N give 180.0 MPa and 150 N give 270.0 MPa. At 3.6 mm the line runs from
    # (0, 408.6) to (652.9, 889.9), and shot-peened from (0, 493.6) to (546.1, 891.5).
    plain = fatigue(D_313J_02)
    assert (plain.demand, plain.capacity) == near((270.0, 0.93 * (541.3 - 180.0)))
    assert fatigue(f"{D_313J_02} peened").capacity == near(0.93 * (624.7 - 180.0))
    assert fatigue(D_313J_02, peened=True).capacity == near(0.93 * (624.7 - 180.0))
    assert fatigue(D_313J_02, fatigue_strength="250MPa").verdict == "fail"
    for without_line in ("3.6x28x53.9 n5.5 1.4310", "3.6x28x53.9 n5.5 SM", "12x80x150 n5.5 DH"):
        assert fatigue(without_line).verdict == "unverified"


@pytest.mark.parametrize(("force", "verdict"), [("4N", "pass"), ("6N", "unverified")])
def test_wire_under_1_mm_passes_on_the_line_of_1_mm_and_never_fails_on_it(catalog, force, verdict):
    # 95.5 MPa for each newton, against 0.93 · 506 MPa.
    found = check(catalog, "spring", "0.5x4x12 n5.5 DH", force=force, load_type="pulsating")
    assert check_named(found, "fatigue").verdict == verdict


def test_a_stock_spring_reaches_its_makers_dynamic_limits_only_shot_peened(catalog):
    def d_450(preload, **more):
        loads = {"force": "5300N", "preload": preload, "load_type": "pulsating"}
        return check(catalog, "spring", "D-450", **loads, **more)

    # 0.1319 MPa for each newton: 277 MPa from 3200 N, where wire as drawn endures 0.93 · 221 MPa.
    assert d_450("3200N").verdict == "unverified"
    peened = d_450("3200N", peened=True)
    assert (peened.verdict, peened.attributes["finish"]) == ("pass", "shot-peened")
    assert d_450("4800N").verdict == "pass"
    assert d_450("3000N", peened=True).verdict == "fail"
    assert d_450("3000N", fatigue_strength="900MPa").verdict == "fail"


def test_the_stroke_that_was_asked_for_is_checked(catalog):
    loads = {"force": "5300N", "preload": "3200N", "stroke": "2.6mm", "load_type": "pulsating"}
    found = check(catalog, "spring", "D-450", **loads)
    stroke = check_named(found, "dynamic stroke")
    assert (stroke.demand, stroke.capacity, stroke.verdict) == (near(2.6), 2.41, "fail")
    assert found.values["highest_force_N"] == near(3200 + 2.6 * 873.414)
    # 320 N need 22.6 of the 23.1 mm that it has, and a stroke of 24 mm is within 10 % of that.
    assert check(catalog, "spring", D_313J_02, force="320N").verdict == "pass"
    pressed = check(catalog, "spring", D_313J_02, force="320N", stroke="24mm")
    assert check_named(pressed, "travel").verdict == "fail"


def test_what_is_selected_holds_at_its_stroke_and_passes_check(catalog):
    random = Random(1)
    for options in (request(random) for _ in range(25)):
        best = select(catalog, "spring", top=1, **options).candidates[0]
        assert best.verdict == "pass"
        for name, count in ((best.designation, best.part.count), (None, None)):
            given = options | {"count": count if count != 1 else None}
            found = check(catalog, "spring", name or first_made(catalog, **options), **given)
            assert found.verdict == "pass" or (not name and "material" in options)
            travel = found.values["preload_length_mm"] - found.values["least_length_mm"]
            assert travel >= float(options.get("stroke", "0").split()[0])


def test_a_stock_spring_of_unknown_grade_passes_on_the_weakest(catalog):
    def stress(force):
        return check_named(check(catalog, "spring", "D-500", force=f"{force}N"), "stress")

    spring = check(catalog, "spring", "D-500", force="1N").attributes
    assert (spring["wire_diameter_mm"], spring["material"]) == (11, "EN 10270-1")
    per_newton = 8 * spring["mean_diameter_mm"] / (3.14159 * 11**3)
    # Wire of 11 mm has at least 1210 MPa as SM, and 1380 MPa as SH.
    verdicts = [stress(wanted / per_newton).verdict for wanted in (600, 650, 700)]
    assert verdicts == ["pass", "unverified", "fail"]


def test_the_formula_sheets_hot_coiled_spring(catalog):
    found = check(catalog, "spring", HOT, force="30kN")
    values = found.values
    assert found.verdict == "pass"
    assert (values["deflection_mm"], values["stress_MPa"]) == near((151.0, 565.9), 0.05)
    assert (values["block_length_mm"], values["least_length_mm"]) == near((186, 186 + 23), 0.01)
    assert values["stored_work_J"] == near(30 * 151.0 / 2)
    # A second source reads 794.6 MPa from the standard's curve.
    assert check_named(found, "block").capacity == near(794.6)
    pulsating = check(catalog, "spring", f"{HOT} peened", force="15kN", load_type="pulsating")
    assert pulsating.values["least_length_mm"] == near(186 + 2 * 23)
    assert check_named(pulsating, "fatigue").capacity == near(0.93 * (475 + 405) / 2)


@pytest.mark.parametrize("sizes", ["70x400x700 n4", "30x420x400 n3", "30x200x200 n2", "6x40x70 n5"])
def test_what_is_not_coiled_hot_does_not_pass(catalog, sizes):
    found = check(catalog, "spring", f"{sizes} 51CrV4", force="100N")
    assert check_named(found, "proportions").verdict == "unverified"


def test_the_work_of_a_set(catalog):
    found = check(catalog, "spring", "D-450", force="16.5kN", preload="8.25kN", count=3).values
    assert (found["stored_work_J"], found["stroke_work_J"]) == near((51.95, 0.75 * 51.95))


def test_a_force_beyond_the_thickest_wire_is_coiled_hot_or_shared(catalog):
    hot = select(catalog, "spring", force="40kN").candidates[0]
    assert (hot.verdict, hot.part.count, hot.attributes["coiling"]) == ("pass", 1, "hot")
    cold = {"force": "40kN", "coiling": "cold"}
    best = select(catalog, "spring", **cold).candidates[0]
    assert (best.verdict, best.part.count) == ("pass", 3)
    assert best.values["spring_force_N"] == near(40_000 / 3)
    assert check(catalog, "spring", best.designation, **cold).verdict == "fail"
    assert not select(catalog, "spring", count=1, **cold).candidates


def test_two_working_points_set_the_rate(catalog):
    best = select(catalog, "spring", force="300N", preload="100N", stroke="20mm").candidates[0]
    assert best.values["stroke_mm"] == near(20, 11)
    assert check(catalog, "spring", "D-450", force="1kN", rate="700N/mm").verdict == "fail"


@settings(max_examples=15)
@given(
    exponent=st.floats(-0.5, 4),
    travel=st.sampled_from([None, 0.5, 1, 3]),
    material=st.sampled_from([None, "stainless"]),
)
def test_every_reasonable_load_gets_a_spring_that_check_confirms(
    catalog, exponent, travel, material
):
    force = 10**exponent / (4 if material else 1)
    stroke = f"{travel * force**0.5:.3f} mm" if travel else None
    options = {"force": f"{force:.3f} N", "stroke": stroke, "material": material}
    checked = check(catalog, "spring", first_made(catalog, **options), **options)
    assert checked.verdict == "pass"
    assert "Made to order" in checked.notes[-1]


@pytest.mark.parametrize(
    "room",
    [
        {"bore": "16mm"},
        {"mandrel": "20mm"},
        {"max_length": "15mm"},
        {"bore": "20mm", "mandrel": "12mm", "rate": "2N/mm"},
        {"load_type": "pulsating", "frequency": "30Hz"},
    ],
)
def test_a_made_spring_fits_its_room(catalog, room):
    made = first_made(catalog, force="100N", **room)
    assert check(catalog, "spring", made, force="100N", **room).verdict == "pass"


@pytest.mark.parametrize(
    "options",
    [
        {"preload": "2kN"},
        {"rate": "1N/mm", "stroke": "1mm"},
        {"preload": "1kN", "stroke": "1mm"},
        {"frequency": "5Hz", "load_type": "static"},
        {"peened": True},
        {"coiling": "hot", "material": "stainless"},
        {"rate_tolerance": "3%"},
        {"bore": "10mm", "mandrel": "10mm"},
    ],
)
def test_options_that_disagree_are_refused(catalog, options):
    with pytest.raises(InputError):
        select(catalog, "spring", force="1kN", **options)


@pytest.mark.parametrize(
    "name",
    ["Custom", "Custom 5x4x50 n5 SH", "Custom 0x9x9 n0 SH", "3x20x9 n5 SH", "30x200x900 n5 SH"],
)
def test_a_spring_that_cannot_be_made_is_refused(catalog, name):
    with pytest.raises(InputError):
        check(catalog, "spring", name, force="1N")


def two_ranges(*forces):
    return [{"preload": f"{low}N", "force": f"{high}N"} for low, high in forces]


@pytest.mark.parametrize(("low", "verdict"), [(3000, "pass"), (1000, "unverified")])
def test_the_swing_between_pulsating_cases(catalog, low, verdict):
    # The data sheet allows a stroke of 2.41 mm, which is 2105 N.
    duty = two_ranges((low, low + 500), (4500, 5000))
    found = check(catalog, "spring", "D-450", load_type="pulsating", peened=True, duty=duty)
    assert (found.verdict, check_named(found, "swing").verdict) == (verdict, verdict)


def test_a_made_spring_endures_the_swing_between_cases(catalog):
    options = {"load_type": "pulsating", "duty": two_ranges((20, 60), (260, 300))}
    whole = {"preload": "20N", "force": "300N", "load_type": "pulsating"}
    assert check(catalog, "spring", first_made(catalog, **options), **whole).verdict == "pass"


def test_a_force_that_changes_between_cases_pulsates_between_them(catalog):
    def d_450(*duty):
        return check(catalog, "spring", "D-450", duty=list(duty), load_type="static")

    wide = d_450("force=1kN", "force=5kN")
    assert check_named(wide, "dynamic stroke").demand == near(4000 / 873.414)
    assert (wide.verdict, wide.attributes["lowest_preload_N"]) == ("fail", 1000)
    assert d_450("force=4kN", "force=5kN").verdict == "pass"


@pytest.mark.parametrize(("peak", "verdict"), [("7.5kN", "pass"), ("8kN", "fail")])
def test_a_rare_peak_is_checked_statically(catalog, peak, verdict):
    duty = ["force=1kN; share=100%", f"force={peak}; share=0%"]
    assert check(catalog, "spring", "D-450", load_type="pulsating", duty=duty).verdict == verdict


def test_the_stock_springs_have_dated_prices(catalog):
    found = check(catalog, "spring", "D-356", force="720N", count=4)
    assert (found.price_EUR, found.prices[0].as_of) == (5.06, "2021")


def test_the_query_loses_none_of_all_shipped_springs(catalog):
    assert_query_loses_nothing(catalog, "spring", force="300N")


def test_one_stroke_belongs_to_the_widest_case_that_lasts(catalog):
    duty = ["force=300N; share=50%", "force=150N; share=50%", "force=500N; share=0%"]
    first = select(catalog, "spring", stroke="20mm", duty=duty).candidates[0]
    assert (first.verdict, first.get("total_rate_N_per_mm")) == ("pass", near(300 / 20, 10))


def test_a_load_case_may_rest_at_the_preload(catalog):
    load = {"stroke": "8mm", "preload": "180N"}
    duty = [{"force": force, "share": "50%"} for force in ("400N", "180N")]
    cased = select(catalog, "spring", duty=duty, **load).candidates[0]
    plain = select(catalog, "spring", force="400N", load_type="pulsating", **load).candidates[0]
    assert (cased.designation, cased.part.count, cased.verdict) == (
        plain.designation,
        plain.part.count,
        "pass",
    )


def test_no_spring_is_made_that_sags_under_its_own_weight(catalog):
    # Without a guide only a spring of about 2 N of its own would not buckle.
    assert not select(catalog, "spring", force="2N", stroke="30mm").candidates
    guided = select(catalog, "spring", force="2N", stroke="30mm", mandrel="5mm").candidates
    assert guided[0].verdict == "pass"


@pytest.mark.parametrize(("mandrel", "is_loose"), [("12mm", True), ("22mm", False)])
def test_a_mandrel_of_under_half_the_inner_diameter_is_noted(catalog, mandrel, is_loose):
    # 28 − 3.6 = 24.4 mm inside.
    spring = check(catalog, "spring", D_313J_02, force="100N", mandrel=mandrel)
    assert any("too thin to centre" in note for note in spring.notes) == is_loose


def test_a_short_stroke_gets_no_spring_that_is_mostly_idle_wire(catalog):
    # 50 mm across and 239 mm long counts as 75 mm, so 53.5 mm across and 82 mm long comes first.
    found = select(catalog, "spring", force="1kN", stroke="10mm", load_type="pulsating")
    assert found.candidates[0].part.figures.free_length_mm <= 10 * 10
