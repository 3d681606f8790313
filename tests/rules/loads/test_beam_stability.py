"""Expected values are from Euler's cases and Timoshenko's beam-columns."""

import pytest

from catalog.errors import InputError
from tests.rules.loads.solving import solve
from tests.support import near

# Euler: π² · 210 000 MPa · 7854 mm⁴ / (3000 mm)² = 1809 N. 50 N in the middle bend it by 17.05 mm.
EULER = 1809


def bar(push, supports="pinned"):
    forces = [{"at": "1500 mm", "y": "-50 N"}, {"at": "3000 mm", "x": f"{-push} N"}]
    return solve("beam", length="3000 mm", diameter="20 mm", supports=supports, forces=forces)


def test_compression_bends_a_beam_further():
    # The exact factor at half of Euler's load is 1.986. Twice 47.7 MPa, and 2.9 MPa of the push.
    found = bar(EULER / 2).values
    assert found["max_deflection_mm"] == near(1.986 * 17.05, 1)
    assert found["max_stress_MPa"] == near(98.4)
    assert found["critical_speed_rpm"] == near(bar(0).values["critical_speed_rpm"] / 2**0.5)
    assert found["max_moment_Nm"] == near(37.5)


@pytest.mark.parametrize("push", [EULER / 11, -5 * EULER])
def test_a_pull_or_a_slight_push_changes_nothing(push):
    assert bar(push).values["max_deflection_mm"] == near(17.05)


@pytest.mark.parametrize(
    ("supports", "times"),
    [("pinned", 1), ("cantilever", 0.25), ("clamped-pinned", 2.046), ("clamped", 4)],
)
def test_a_beam_that_buckles_has_no_solution(supports, times):
    bar(0.98 * times * EULER, supports)
    with pytest.raises(InputError, match=r"the beam buckles at 9[78]% of its compression"):
        bar(1.02 * times * EULER, supports)


@pytest.mark.parametrize("spans", [2, 3, 4, 5, 6])
def test_equal_spans_buckle_to_either_side_in_turn(spans):
    # Each span is then a pinned strut of its own.
    def pushed(force):
        places = [f"{3 * number} m" for number in range(spans + 1)]
        forces = [{"at": places[-1], "x": f"{-force} N"}]
        solve("beam", length=places[-1], diameter="20 mm", supports_at=places, forces=forces)

    pushed(0.98 * EULER)
    with pytest.raises(InputError, match="the beam buckles"):
        pushed(1.03 * EULER)
