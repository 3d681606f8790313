"""What a shaft's seals and bearings take from each other, and where a seal sits."""

import pytest

FAN = """
format = 1
name = "Fan"
[parts.shaft]
family = "stepped-shaft"
speed = "1450 rpm"
torque = "40 Nm"
seats = [
  {{ holds = "hub", mass = "20 kg", torque = "-40 Nm", at = "0 mm" }},
  {{ holds = "lip" }},
  {{ holds = "near", at = "300 mm" }},
  {{ holds = "far", at = "600 mm" }},
  {{ holds = "coupling" }},
]
[parts.lip]
family = "seal"
{seal}
[parts.near]
family = "bearing"
{bearing}
[parts.far]
family = "bearing"
"""


@pytest.mark.parametrize(
    ("seal", "bearing", "expected"),
    [
        (None, 110, (110, 110, 110)),
        (110, None, (110, 110, 110)),
        (60, 110, (60, 110, 110)),
        (None, 40, (70, 40, 70)),
        (None, -30, (-30, -30, 70)),
    ],
)
def test_a_stated_temperature_holds_for_the_neighbours(solved, seal, bearing, expected):
    stated = {"seal": seal, "bearing": bearing}
    lines = {k: f'temperature = "{v} °C"' if v else "" for k, v in stated.items()}
    parts = solved(FAN.format(**lines)).parts
    found = (parts[name].request.duty[0].case.temperature for name in ("lip", "near", "far"))
    assert tuple(found) == expected
    # NBR bears oil of 80 °C.
    assert parts["lip"].candidate.designation.endswith("FKM" if expected[0] > 80 else "NBR")


def test_a_seal_stays_beside_its_bearing_on_a_long_overhang(solved):
    shaft = solved(FAN.format(seal="", bearing="")).parts["shaft"].candidate
    seal, bearing = shaft.part.figures.contour.places[1:3]
    # 6 mm and the room of a circlip.
    assert 6 <= bearing.start - seal.end < 15


@pytest.mark.parametrize(("stated", "expected"), [(110, 110), (-30, -30), (40, None)])
def test_a_press_fit_takes_the_temperature_of_its_shaft(solved, stated, expected):
    text = FAN.format(seal="", bearing=f'temperature = "{stated} °C"')
    parts = solved(text.replace('holds = "hub",', 'holds = "hub", joint = "press-fit",')).parts
    assert parts["shaft.hub_press_fit"].request.duty[0].case.temperature == expected


@pytest.mark.parametrize("key", ["temperature", "coldest"])
def test_frost_at_a_seal_reaches_the_bearings(solved, key):
    design = FAN.format(seal=f'{key} = "-35 °C"', bearing='type = "unit"')
    parts = solved(design).parts
    assert parts["far"].request.duty[0].case.coldest == -35
    assert parts["near"].candidate.verdict == "unverified"


def test_heat_does_not_hide_a_cold_start_from_a_seal(solved):
    # NBR bears oil of 80 °C, and FKM is stiff below -15 °C.
    design = FAN.format(seal="", bearing='temperature = "95 °C"\ncoldest = "-25 °C"')
    assert solved(design).parts["lip"].candidate is None


@pytest.mark.parametrize(("inclination", "vertical"), [(90, True), (-60, True), (20, None)])
def test_bearings_know_that_their_shaft_is_upright(solved, inclination, vertical):
    text = FAN.format(seal="", bearing="")
    parts = solved(text.replace("seats =", f'inclination = "{inclination}°"\nseats =')).parts
    assert parts["near"].request.duty[0].case.vertical is vertical
