"""Which screws a designer takes first."""

import math

from catalog.tables.lead_screw import LeadScrew
from rules.families.lead_screw.case import RPM_PER_M_PER_S, LeadScrewCase

# Up to each diameter, the pitch that is neither the fine nor the coarse one.
_USUAL_PITCHES = (
    (8, 1.5), (11, 2), (14, 3), (20, 4), (28, 5), (36, 6), (44, 7), (52, 8), (60, 9), (80, 10),
    (math.inf, 12),
)  # fmt: skip
_USUAL_DIAMETERS = {
    "trapezoidal": (8, 10, 12, 16, 20, 24, 28, 32, 36, 40, 44, 48, 52, 60, 70, 80, 90, 100),
    "ball": (12, 16, 20, 25, 32, 40, 50, 63, 80, 100),
}
RARE_DIAMETER, RARE_PITCH, BALL_NUT, FAST_SLIDING = 1.15, 1.35, 1.25, 3.0
BALL_NUT_AT_REST = 2.0
"""A slow screw without a life adjusts or holds, which is work for a sliding nut."""
HAND_SPEED = 60
"""In rpm at the usual pitch: about as fast as a hand turns a crank."""
SLENDER = {"ball": 60, "trapezoidal": 80}
"""A screw of more diameters than this is hard to keep straight, even in tension."""
FAST = 1.0
"""The sliding speed in m/s from which a ball nut is the usual choice."""


def usual_pitch(diameter: float) -> float:
    return next(pitch for most, pitch in _USUAL_PITCHES if diameter <= most)


def handicap(screw: LeadScrew, case: LeadScrewCase) -> float:
    diameter = screw.diameter_mm
    factor = 1.0 if diameter in _USUAL_DIAMETERS[screw.type] else RARE_DIAMETER
    factor *= max((case.length or 0) / (SLENDER[screw.type] * diameter), 1) ** 2
    if screw.type == "ball":
        moves = case.highest_speed(usual_pitch(diameter)) > HAND_SPEED or case.asks_life
        return factor * (BALL_NUT if moves else BALL_NUT_AT_REST)
    if screw.lead_mm != usual_pitch(diameter):
        factor *= RARE_PITCH
    sliding = math.pi * diameter * case.highest_speed(screw.lead_mm) / RPM_PER_M_PER_S
    return factor * (FAST_SLIDING if sliding > FAST else 1)
