"""A check does not pass on a beam or a plate that weighs nothing."""

import pytest

# 1800 N · 2500 mm/4 over 8333 mm³ is 135 MPa. 0.385 N/mm · (2500 mm)²/8 adds 36.1 MPa.
PLATE = (
    'model = "plate"\nsupports = "two-edges"\nlength = "2500 mm"\nwidth = "500 mm"\n'
    'thickness = "10 mm"\nforce = "1.8 kN"\n'
)
# With E·I = 8.35e9 Nmm², F·l³/48 is 6.74 mm. 5 · 0.0544 N/mm · l⁴/384 adds 6.88 mm.
BEAM = 'model = "beam"\nlength = "3 m"\nforces = [{at = "1.5 m", y = "-100 N"}]\n'
BAR = BEAM + 'diameter = "30 mm"\n'


@pytest.mark.parametrize(
    ("model", "result", "limit", "status"),
    [
        (PLATE, "stress", "147 MPa", "unverified"),
        (PLATE, "stress", "172 MPa", "pass"),
        (PLATE + "own_weight = false\n", "stress", "147 MPa", "pass"),
        (PLATE + "own_weight = true\n", "stress", "171 MPa", "fail"),
        (PLATE + "own_weight = true\n", "stress", "171.2 MPa", "pass"),
        (BAR, "max_deflection", "7 mm", "unverified"),
        (BAR, "deflection(1.5 m)", "7 mm", "unverified"),
        (BAR, "max_deflection", "14 mm", "pass"),
        (BAR + "own_weight = false\n", "max_deflection", "7 mm", "pass"),
        (BEAM + 'second_moment_z = "39761 mm^4"\n', "max_deflection", "7 mm", "pass"),
    ],
)
def test_the_weight_counts_until_it_is_ruled_out(solved, model, result, limit, status):
    text = f'[loads.b]\n{model}[checks.it]\ndemand = "= b.{result}"\ncapacity = "{limit}"\n'
    check = solved(text).checks["it"]
    assert check.status == status
    assert status != "unverified" or "own_weight = true" in check.check.reason


@pytest.mark.parametrize(("limit", "status"), [("3 mm", "unverified"), ("5.6 mm", "pass")])
def test_a_beam_weighs_as_much_as_the_profile_that_reads_it(solved, limit, status):
    # With 1943 cm⁴, F·l³/48 is 2.61 mm. The 22.4 kg/m add 5 · 0.22 N/mm · l⁴/384, or 2.87 mm.
    text = (
        '[loads.b]\nmodel = "beam"\nlength = "8 m"\nforces = [{at = "4 m", y = "-1 kN"}]\n'
        'second_moment_z = "1943 cm^4"\n[parts.girder]\nfamily = "profile"\nuse = "IPE 200"\n'
        'bending_y = "= b.max_moment"\nlength = "8 m"\nsupport = "pinned"\n'
        f'[checks.it]\ndemand = "= b.max_deflection"\ncapacity = "{limit}"\n'
    )
    check = solved(text).checks["it"]
    assert check.status == status
    assert status == "pass" or 'mass = "17' in check.check.reason
