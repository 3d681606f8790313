"""Makers' guide values for standard three-phase cage motors."""

from rules.standards.interpolation import interpolate

# ABB's longest start from cold in s, direct on line, by frame size, for 2, 4, 6 and 8 poles.
# ABB lists no six-pole motor of size 63, which gets the value of its neighbours.
_STARTING_TIMES = {
    63: (25, 40, 40, 40),
    71: (20, 20, 40, 40),
    80: (15, 20, 40, 40),
    90: (10, 20, 35, 40),
    100: (10, 15, 30, 40),
    112: (12, 15, 20, 25),
    132: (12, 12, 20, 25),
    **dict.fromkeys((160, 180, 200, 225, 250), (15, 15, 20, 20)),
}
STAR_DELTA = 3
"""A start in star has a third of the heating, and may last three times as long."""
STAR_TORQUE = 0.25
"""The share of its starting torque that a motor has in star. Nidec states 25 to 30 %."""

# Siemens' factors on the rated output: a row for each altitude, a column for each temperature.
TEMPERATURES = (40, 45, 50, 55, 60)
_DERATING = {
    1000: (1.00, 0.96, 0.92, 0.87, 0.82),
    1500: (0.97, 0.93, 0.89, 0.84, 0.80),
    2000: (0.94, 0.90, 0.86, 0.82, 0.77),
    2500: (0.90, 0.86, 0.83, 0.78, 0.74),
    3000: (0.86, 0.83, 0.79, 0.75, 0.71),
    3500: (0.82, 0.79, 0.75, 0.71, 0.67),
    4000: (0.77, 0.74, 0.71, 0.67, 0.63),
}
ALTITUDES = tuple(_DERATING)

# In N at the middle of the shaft end, by frame size: the lower of Valiadis' and SEW-EURODRIVE's
# figures, each brought to 20,000 h at this speed.
OVERHUNG_SPEED = 1500
_OVERHUNG_LOADS = {
    56: 180, 63: 300, 71: 400, 80: 730, 90: 830, 100: 1140, 132: 2120, 160: 2760, 180: 3450,
    250: 5780, 280: 6300,
}  # fmt: skip


def overhung_load(frame: float | None) -> float | None:
    """A frame size that the table lacks gets the figure of the next smaller one.

    >>> overhung_load(112), overhung_load(None)
    (1140, None)
    """
    return max(
        (load for size, load in _OVERHUNG_LOADS.items() if size <= (frame or 0)), default=None
    )


def longest_start(frame: float | None, poles: int) -> float | None:
    """In s. None for a frame size that the table lacks.

    >>> longest_start(180, 4), longest_start(315, 4)
    (15, None)
    """
    times = _STARTING_TIMES.get(round(frame or 0))
    return times[_column(poles)] if times else None


def longest_start_of_any_frame(poles: int) -> float:
    return min(times[_column(poles)] for times in _STARTING_TIMES.values())


def _column(poles: int) -> int:
    return min(max(poles // 2, 1), 4) - 1


def derating(temperature: float, altitude: float) -> float:
    """The share of its rating that a motor gives, from °C and m. Cool air earns no credit.

    >>> derating(50, 2000), derating(20, 0)
    (0.86, 1.0)
    """
    warm = max(temperature, TEMPERATURES[0])
    factors = [interpolate(warm, TEMPERATURES, row, "the air in °C") for row in _DERATING.values()]
    return interpolate(max(altitude, ALTITUDES[0]), ALTITUDES, factors, "the altitude in m")
