"""A force cannot change in one mount and rest in the next."""

import pytest

from tests.selector.design.model_use.test_loads_left_out import doubts, part

LOAD = '[values]\nf = "10 kN"\n'
EYE = part("rod-end", "other", force="= f", load_type="alternating")
RAM = part("cylinder", "other", push="= f", pressure="160 bar", stroke="100 mm", stalls="no")


@pytest.mark.parametrize("family", ["clevis", "rod-end"])
@pytest.mark.parametrize("other", [EYE, RAM + "cycles = 500000\n"])
def test_a_static_mount_beside_a_working_one_is_doubted(solved, family, other):
    # The CGKL 10 endures 8.1 kN, and the CLCD 16 has a nominal force of 12.5 kN.
    found = doubts(solved(LOAD + other + part(family, force="= f", load_type="static")))
    assert any("checked at rest, but other" in doubt for doubt in found)
    assert not doubts(solved(LOAD + other + part(family, force="= f", load_type="alternating")))


def test_a_mount_for_three_times_the_force_endures_it(solved):
    # A third is less than the 8.1/22 of the weakest rod end.
    assert not doubts(solved(LOAD + EYE + part("clevis", force="= 3 * f", load_type="static")))


def test_a_cylinder_without_cycles_says_nothing(solved):
    assert not doubts(solved(LOAD + RAM + part("clevis", force="= f", load_type="static")))
