"""A peak that one part states must be survived by the others that bear its load."""

import pytest

from tests.selector.design.model_use.test_loads_left_out import doubts, part
from tests.selector.design.model_use.test_stalls import LINKS, ram

LOAD = '[values]\nf = "8 kN"\n'
# 8 kN · 0.5 m/4 = 1000 Nm at a safety of 1.6, and nine times that in a peak of 72 kN.
CROSSHEAD = (
    '[loads.b]\nmodel = "beam"\nlength = "500 mm"\nforces = [{at = "250 mm", y = "= -f"}]\n'
) + part("profile", bending_y="= b.max_moment", length="500 mm", support="pinned")
# The FNS20 has C0 = 29.8 kN, and the 6207 has 15.3 kN.
ROLLING = [
    part("linear-guide", use="FNS20", load="= f", travel_life="10 km"),
    part("bearing", use="SKF 6207", radial_load="= f", speed="10 rpm", life="100 h"),
]
SCREW = part("lead-screw", axial_load="= f", length="1 m")


def sensor(peak: str) -> str:
    return LOAD + part("force-sensor", "other", force="= f", overload=peak)


@pytest.mark.parametrize("link", [*LINKS, *ROLLING, CROSSHEAD, SCREW])
def test_a_link_that_the_peak_would_break_is_doubted(solved, link):
    [doubt] = doubts(solved(sensor("72 kN") + link))
    assert "other has a peak of 72 kN" in doubt
    assert not doubts(solved(sensor("8.3 kN") + link))


@pytest.mark.parametrize("link", [*ROLLING, CROSSHEAD, SCREW])
def test_a_blocked_rod_reaches_the_same_parts(solved, link):
    [doubt] = doubts(solved(ram() + link))
    assert "72.38 kN" in doubt


@pytest.mark.parametrize(
    "other",
    [
        part("lead-screw", "other", axial_load="= f", peak_load="= 3 * f", length="1 m"),
        part("pin", "other")
        + 'duty = [{share = "100%", force = "= f"}, {share = "0%", force = "24 kN"}]\n',
    ],
)
@pytest.mark.parametrize(("size", "count"), [("CLCD 20", 1), ("CLCD 25", 0)])
def test_the_limit_is_what_the_part_bears_once(solved, other, size, count):
    # 24 kN, against the nominal forces of 20 and 32 kN.
    assert len(doubts(solved(LOAD + other + part("clevis", use=size, force="= f")))) == count


@pytest.mark.parametrize(
    "link",
    [
        part("pin", force="= 9 * f"),
        part("pin", force="= f / 10"),
        part("pin", force="8 kN"),
        part("force-sensor", force="= f", overload="10 kN"),
    ],
)
def test_a_part_with_another_load_or_its_own_peak_passes(solved, link):
    assert not doubts(solved(sensor("72 kN") + link))


def test_a_lever_that_raises_a_small_force_to_the_load_bears_the_peak(solved):
    # 8 kN/4 · 1000 mm/250 mm = 8 kN at B.
    lever = (
        '[loads.b]\nmodel = "beam"\nlength = "1 m"\nsupport_b = "250 mm"\n'
        'forces = [{at = "1 m", y = "= -f / 4"}]\n'
    )
    assert doubts(solved(sensor("72 kN") + lever + part("pin", force="= b.reaction_b")))


@pytest.mark.parametrize(
    "duty",
    [
        '["share=100%", "share=0%; force=24kN"]',
        '"share=100% | share=0%; force=24kN"',
        '["share=100%", "share=0%; force=-24kN"]',
        '[{share = "100%"}, {share = "0%", force = "= -3 * f"}]',
    ],
)
@pytest.mark.parametrize(("size", "count"), [("CLCD 20", 1), ("CLCD 25", 0)])
def test_a_peak_counts_however_it_is_written(solved, duty, size, count):
    # 24 kN, against the nominal forces of 20 and 32 kN.
    other = part("pin", "other", force="= f") + f"duty = {duty}\n"
    assert len(doubts(solved(LOAD + other + part("clevis", use=size, force="= f")))) == count


@pytest.mark.parametrize("other", [sensor("72 kN"), ram().replace('"= f"', '"= abs(f)"')])
def test_a_load_that_reverses_hides_no_peak(solved, other):
    # About 72 kN, against a nominal force of 20 kN.
    cases = '[cases.out]\nshare = "50%"\n[cases.back]\nshare = "50%"\nf = "-8 kN"\n'
    [doubt] = doubts(solved(other + cases + part("clevis", use="CLCD 20", force="= f")))
    assert "72" in doubt


@pytest.mark.parametrize("family", ["extension-spring", "leaf-spring", "spring"])
def test_a_spring_that_the_peak_would_set_is_doubted(solved, family):
    # Each is chosen for 300 N, and uses far more than a fifth of its limit.
    def design(peak: str, **more: str) -> str:
        cell = part("force-sensor", "other", force="= f", overload=peak, load_type="static")
        return '[values]\nf = "300 N"\n' + cell + part(family, force="= f", **more)

    [doubt] = doubts(solved(design("1500 N")))
    assert "other has a peak of 1500 N" in doubt
    assert not doubts(solved(design("310 N")))
    if family == "spring":
        assert not doubts(solved(design("1500 N", to_block="yes")))


@pytest.mark.parametrize(
    "link",
    [
        part("disc-spring", force="= f"),
        part("torsion-spring", torque="= f * 2 mm"),
        part("torsion-bar", torque="= f * 100 mm"),
        part("profile", bending_y="= f * 500 mm", length="500 mm"),
        part("weld", bending="= f * 500 mm", count=2, joint="tee"),
    ],
)
def test_a_peak_reaches_discs_and_parts_on_a_lever(solved, link):
    # Each is chosen for its load with a safety of at most 1.6, and the peak is nine times that.
    [doubt] = doubts(solved(sensor("72 kN") + link))
    assert "other has a peak of 72 kN" in doubt
    assert not doubts(solved(sensor("8.3 kN") + link))
