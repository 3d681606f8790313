"""Transmissions that read a move or a train, without a drive line."""

import pytest

from tests.selector.design.model_use.test_loads_left_out import doubts, part
from tests.selector.design.model_use.test_turning_parts import (
    AT_MOTOR,
    AT_OUTPUT,
    MOVE,
    PEAK,
    RAMPED,
    SPEED,
    TRAIN,
)

# 3.923 Nm, and 0.2 kgm² · 157.08/s² = 31.416 Nm.
START = 35.339
BY_POWER = {"power": "= t.motor_power", "speed": "= t.motor_speed"}


@pytest.mark.parametrize(
    ("text", "option", "peak"),
    [
        (RAMPED + part("coupling", **AT_MOTOR), "drive_shock", START),
        (RAMPED + part("torque-sensor", **AT_MOTOR), "overload", START),
        (RAMPED + part("v-belt", **BY_POWER, ratio=2), "peak_torque", START),
        (RAMPED + part("chain", **AT_OUTPUT, ratio=2), "peak_torque", 10 * START),
        (RAMPED + part("gear-pair", **AT_MOTOR, ratio=2), "peak_torque", START),
        (RAMPED + part("coupling", **AT_MOTOR, drive_shock="50 Nm"), "drive_shock", 50),
        (RAMPED + part("coupling", torque="= t.starting_torque"), "drive_shock", None),
        (TRAIN + part("coupling", **AT_MOTOR), "drive_shock", None),
    ],
)
def test_a_transmission_bears_the_start_of_its_train(solved, text, option, peak):
    [case] = solved(text).parts["it"].request.cases
    assert getattr(case, option) == (peak and pytest.approx(peak, rel=1e-3))


def test_a_belt_creeps_in_a_move(solved):
    belt = MOVE + part("v-belt", torque=PEAK, speed=SPEED, ratio=2)
    assert solved(belt).verdict == "unverified"
    assert solved(belt + "positioning = false").verdict == "pass"


def test_the_rope_of_a_capstan_has_a_tight_side(solved):
    capstan = '[loads.b]\nmodel = "belt-friction"\ntight_force = "20 kN"\nwrap = "1080°"\n'
    rope = part("rope", load="= b.slack_force", group="M3", guided="yes")
    assert "20 kN" in doubts(solved(f"{capstan}friction = 0.1\n{rope}"))[0]
