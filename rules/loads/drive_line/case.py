"""The load at the end of a drive line."""

import math
from dataclasses import replace
from typing import Self

from catalog.frozen import frozen
from catalog.text.units import GRAVITY
from rules.inputs.kinds import Amount, Flag, Several, Whole, Words, magnitude, signed
from rules.inputs.options import OptionError, missing_one_of, option
from rules.load_model import at_most_one, direction

MOST_PARTS = 30
_MOVES = ("distance", "angle")
_SPEEDS = ("speed", "travel_speed", *_MOVES)
_LOADS = ("torque", "force", "resistance", "mass", "lifted_mass", "inertia")
LINEAR = ("travel_speed", "distance", "force", "resistance", "mass", "lifted_mass")


@frozen(kw_only=True)
class DriveLineCase:
    """A positive load resists a positive speed. With opposite signs, the load drives."""

    parts: tuple[str, ...] = option(
        Several(Words(), MOST_PARTS), "Parts of the design, from the motor to the load"
    )
    torque: float | None = option(signed("Nm"), "Load torque on the last shaft", None)
    speed: float | None = option(signed("rpm"), "Speed wanted of the last shaft", None)
    speed_exponent: float = option(
        Amount("", least=0, most=3), "The torque follows this power of the speed; 2 for a fan", 0,
        only_with="torque",
    )  # fmt: skip
    inertia: float | None = option("kgm²", "Inertia on the last shaft, such as a drum's", None)
    force: float | None = option(signed("N"), "Pull or thrust against forward travel", None)
    resistance: float | None = option(magnitude("N"), "Force against travel either way", None)
    travel_speed: float | None = option(signed("m/s"), "Speed of travel wanted", None)
    mass: float | None = option("kg", "Mass that travels", None)
    slope: float = option(
        Amount("°", least=-90, most=90), "Rise of forward travel", "0°", only_with="mass"
    )
    friction: float = option(
        magnitude(""), "Coefficient of friction or rolling resistance", 0, only_with="mass"
    )
    lifted_mass: float | None = option("kg", "Mass on a hoist, with its hook block", None)
    falls: int | None = option(Whole(), "Rope falls that carry the load; else 1", None)
    drum_diameter: float | None = option("mm", "Of the drum, wheel or pinion", None)
    efficiency: float = option(
        Amount("", least=0.05, most=1), "Of what lies behind the last part", 1
    )
    distance: float | None = option(
        signed("mm"), "Length of a move, in place of a speed", None, only_with="move_time"
    )
    angle: float | None = option(
        signed("°"), "Turn of the last shaft in a move, likewise", None, only_with="move_time"
    )
    move_time: float | None = option("s", "Time for the move", None)
    ramp_share: float = option(
        Amount("%", most=50), "Share of that time in each of its two ramps", "33.33 %",
        only_with="move_time",
    )  # fmt: skip
    pause: float = option(magnitude("s"), "Rest after each move", "0 s", only_with="move_time")
    run_up_time: float | None = option("s", "Longest time to reach the speed", None)
    starts: float | None = option(Amount(""), "Starts in an hour, and as many stops", None)
    held_otherwise: bool | None = option(
        Flag(), "Something outside the line, such as a backstop, holds the weight", None
    )
    speed_tolerance: float = option(
        Amount("%", most=50), "How far the speed that comes out may be off", "7.5 %"
    )

    def __post_init__(self) -> None:
        for names in (_SPEEDS, _LOADS):
            if all(getattr(self, name) is None for name in names):
                raise missing_one_of(*names)
        at_most_one(self, *_SPEEDS)
        if self.move_time and self.move is None:
            template = "{move_time} has no effect without {distance} or {angle}"
            raise OptionError(template, "move_time", *_MOVES)
        at_most_one(self, "mass", "lifted_mass")
        at_most_one(self, *_MOVES, "run_up_time")
        for name in (*_MOVES, "run_up_time", "starts"):
            if getattr(self, name) is not None and not self.has_inertia:
                raise OptionError(f"{{{name}}} needs {{mass}} or {{inertia}}", name, *_LOADS)

    def starting(self, starts: float | None) -> Self:
        """With the starts that a part tells of, unless it has its own or they cannot count."""
        if not starts or self.starts or self.move is not None or not self.has_inertia:
            return self
        return replace(self, starts=starts)

    @property
    def move(self) -> float | None:
        """Its distance or its angle, with the sign. None for a line that runs steadily."""
        return self.angle if self.distance is None else self.distance

    @property
    def moving_mass(self) -> float:
        return self.mass or self.lifted_mass or 0.0

    @property
    def has_inertia(self) -> bool:
        return bool(self.moving_mass or self.inertia)

    @property
    def rise(self) -> float:
        return 90.0 if self.lifted_mass else self.slope

    @property
    def ramp_time(self) -> float | None:
        return self.move_time and self.move_time * self.ramp_share / 100

    @property
    def top_speed(self) -> float | None:
        """Of the travel, in m/s and with its sign."""
        if self.distance is not None and self.move_time and self.ramp_time:
            return self.distance / 1000 / (self.move_time - self.ramp_time)
        return self.travel_speed

    @property
    def shaft_speed(self) -> float | None:
        """Of a load that is stated by its turning, in rpm and with its sign."""
        if self.angle is not None and self.move_time and self.ramp_time:
            return self.angle / 6 / (self.move_time - self.ramp_time)
        return self.speed

    @property
    def sense(self) -> float:
        """1 forwards, -1 backwards and 0 at rest."""
        motion = self.top_speed or self.speed or self.angle
        return math.copysign(1, motion) if motion else 0.0

    @property
    def weight_force(self) -> float:
        """Along the travel."""
        return self.moving_mass * GRAVITY * direction(self.rise)[1]

    @property
    def static_force(self) -> float:
        return (self.force or 0) + self.weight_force

    @property
    def friction_force(self) -> float:
        normal = self.moving_mass * GRAVITY * direction(self.rise)[0]
        return (self.resistance or 0) + self.friction * normal
