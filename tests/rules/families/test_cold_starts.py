"""Oil that does not flow. VG 460 pours from -15 °C and VG 46 from -39 °C, with 5 K of margin."""

import pytest

from tests.support import check

LOAD = {"radial_load": "1kN", "speed": "300rpm"}


def doubted(candidate) -> set[str]:
    return {each.name for each in candidate.checks if each.verdict == "unverified"}


@pytest.mark.parametrize(
    ("options", "is_doubted"),
    [
        ({"lubrication": "oil", "oil": "VG460", "coldest": "-11°C"}, True),
        ({"lubrication": "oil", "oil": "VG460", "coldest": "-9°C"}, False),
        ({"lubrication": "oil", "oil": "VG46", "coldest": "-30°C"}, False),
        ({"lubrication": "oil", "oil": "VG460", "coldest": "-35°C", "cold_grease": True}, False),
        # VG 100: -39 + 24·lg(100/46) + 5 = -25.9 °C.
        ({"lubrication": "oil", "coldest": "-27°C"}, True),
        ({"oil": "VG460", "coldest": "-11°C"}, False),
        ({"oil": "VG460", "coldest": "-16°C"}, True),
    ],
)
def test_a_rolling_bearing(catalog, options, is_doubted):
    found = check(catalog, "bearing", "SKF 6208", **LOAD, **options)
    assert ("cold start" in doubted(found)) == is_doubted


@pytest.mark.parametrize("confirmed", [False, True])
def test_a_journal_bearing(catalog, confirmed):
    cold = {"oil": "VG460", "ambient_temperature": "-20°C", "cold_oil": confirmed}
    found = check(catalog, "journal-bearing", "40x32 H6/f6", **LOAD, **cold)
    assert ("cold start" in doubted(found)) != confirmed


def test_a_ball_unit_holds_no_oil(catalog):
    assert "lubricant" in doubted(check(catalog, "bearing", "UCP208", **LOAD, lubrication="oil"))
    assert not doubted(check(catalog, "bearing", "UCP208", **LOAD))
