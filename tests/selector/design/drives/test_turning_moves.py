"""A move that is stated as an angle, as that of an indexing table."""

import math

import pytest

from catalog.errors import InputError
from tests.selector.design.drives.test_passing import figure, line, results, taken

INDEX = 'move_time = "0.75 s"; ramp_share = "20 %"; pause = "1.25 s"; inertia = "2 kgm2"'


def table(move):
    return line(
        ["servo", "gears"], f"{move}; {INDEX}", servo="servo-motor", gears="gear-pair; ratio = 4"
    )


@pytest.mark.parametrize("angle", ["90°", "-90°"])
def test_a_table_is_indexed_by_its_angle(solved, angle):
    # A quarter turn in 0.75 s - 0.15 s is 25 rpm, which each ramp reaches in 0.15 s.
    index = solved(table(f'angle = "{angle}"'))
    ratio, gears = figure(index, "gears", "ratio"), taken(index, "gears")
    assert results(index)["speed_rpm"] == pytest.approx(25, rel=1e-4)
    assert taken(index, "servo").distance.value == pytest.approx(ratio / 4, rel=1e-4)
    assert gears.torque >= 2 * (25 * math.pi / 30) / 0.15 / ratio
    assert (gears.reversing, gears.swing) == (True, pytest.approx(90 * ratio, rel=1e-4))


def test_a_move_has_an_angle_or_a_distance(solved):
    with pytest.raises(InputError, match="not both"):
        solved(table('angle = "90°"; distance = "100 mm"; drum_diameter = "100 mm"'))
