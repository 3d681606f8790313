"""Expected values: the reports, Timoshenko's plate coefficients and hand calculations."""

import pytest

from catalog.errors import InputError
from tests.rules.loads.solving import solve, table
from tests.support import near

I_360 = {"height": "360 mm", "second_moment": "19610 cm^4", "hole": "140 mm", "wall": "13 mm"}
PLATE = table("mm", length=600, width=600, thickness=5)


def test_the_test_rigs_girder_with_a_hole():
    found = solve("section", **I_360, moment="-107.3 kNm")
    assert found.values["second_moment_mm4"] == near(19_313e4, 0.01)
    assert found.values["section_modulus_mm3"] == near(1073e3, 0.01)
    assert found.with_signs().values["stress_MPa"] == -found.values["stress_MPa"] == near(-100)


def test_a_hole_off_the_axis():
    # Strips of 60 and 20 mm are left, with centres at -20 and 40 mm; theirs is at -5 mm.
    bar = table("mm", height=100, width=10, hole=20, hole_offset=20)
    found = solve("section", **bar, normal_force="8 kN").values
    second = 10 * 60**3 / 12 + 600 * 15**2 + 10 * 20**3 / 12 + 200 * 45**2
    assert (found["second_moment_mm4"], found["centre_shift_mm"]) == near((second, 5), 1e-6)
    assert found["stress_MPa"] == near(10 + 40_000 * 55 / second)


def test_the_lifts_platform():
    found = solve("plate", **PLATE, supports="cantilever", force="637.7 N", at="300 mm")
    assert found.values["stress_MPa"] == near(76.5)


@pytest.mark.parametrize(("supports", "held"), [("cantilever",) * 2, ("two-edges", "pinned")])
@pytest.mark.parametrize("at", ["100 mm", "300 mm", "550 mm"])
def test_a_strip_is_a_beam(supports, held, at):
    strip = solve(
        "plate", **PLATE, supports=supports, force="200 N", at=at, pressure="5 kPa"
    ).values
    loads = {"forces": [{"at": at, "y": "200 N"}], "distributed": [{"y": "3 N/mm"}]}
    beam = solve(
        "beam", length="600 mm", supports=held, second_moment_z="6250 mm^4", **loads
    ).values
    assert strip["moment_Nm"] == near(beam["max_moment_Nm"], 0.001)
    assert 1 - 1e-9 <= strip["deflection_mm"] / beam["max_deflection_mm"] < 1.002


@pytest.mark.parametrize(
    ("width", "moment", "sag"),
    [(600, 0.0479, 0.00406), (1200, 0.1017, 0.01013), (9e4, 0.125, 0.01302)],
)
def test_a_plate_on_four_edges(width, moment, sag):
    found = solve(
        "plate", **PLATE | table("mm", width=width), supports="four-edges", pressure="5 kPa"
    )
    assert found.values["stress_MPa"] == near(6 * moment * 0.005 * 120**2, 0.2)
    assert found.values["deflection_mm"] == near(sag * 0.005 * 600**4 * 10.92 / 210e3 / 125, 0.2)


@pytest.mark.parametrize(
    ("model", "options", "message"),
    [
        ("section", {"height": "1 m"}, "give width or second_moment"),
        ("section", I_360 | {"hole": "360 mm"}, "within the height"),
        ("section", I_360 | {"wall": "1 m"}, "more than the section has"),
        ("section", I_360 | {"hole_offset": "9 mm"}, "needs area"),
        ("plate", PLATE | {"supports": "two-edges"}, "give force or pressure"),
        ("plate", PLATE | {"supports": "four-edges", "force": "1 N"}, "pressure only"),
        ("plate", PLATE | {"supports": "cantilever", "force": "1 N", "at": "1 m"}, "beyond"),
    ],
)
def test_bad_input(model, options, message):
    with pytest.raises(InputError, match=message):
        solve(model, **options)


def test_a_plate_on_four_edges_bears_its_weight():
    # 5 mm of aluminium weigh 2700 kg/m³ · 9.81 m/s² · 5 mm = 132.4 Pa.
    light = {"own_weight": True, "density": "2700 kg/m^3", "pressure": "100 Pa"}
    found = solve("plate", **PLATE, supports="four-edges", **light)
    assert found.values["stress_MPa"] == near(6 * 0.0479 * 232.4e-6 * 120**2, 0.2)
