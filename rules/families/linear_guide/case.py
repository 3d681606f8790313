"""The load case of one linear bearing or block."""

from catalog.frozen import frozen
from catalog.tables.linear_guide import TYPES
from rules.inputs.cycle import InCycle
from rules.inputs.kinds import Amount, Choice, Directed, Flag, Measured, Whole
from rules.inputs.options import OptionError, Usual, missing_one_of, option
from rules.shared.assumed import Assumable, AssumableOneOf, Assumed, Unstated
from rules.shared.rolling_shocks import SMOOTH, least_static_safety

# The least load factor that the makers give above each speed in m/s.
_FAST_LOAD_FACTORS = ((2.0, 2.0), (1.0, 1.5))
LOW_SAFETY = 1.5
"""The default for a plain bearing, and in a rare peak."""


def load_factor_at(speed: float) -> float:
    """The default for a speed in m/s."""
    return next((factor for above, factor in _FAST_LOAD_FACTORS if speed > above), 1.0)


@frozen(kw_only=True)
class LinearGuideCase(InCycle):
    load: float | None = option(
        Directed("N"), "Force on one bearing or block, towards or off the rail", None, varies=True
    )
    lateral_load: float | None = option(
        Directed("N"), "Force on it from the side", None, varies=True
    )
    roll_moment: float | None = option(
        Directed("Nm"), "Moment on it about the direction of travel", None, varies=True
    )
    pitch_moment: float | None = option(
        Directed("Nm"), "Moment on it that lifts one end", None, varies=True
    )
    yaw_moment: float | None = option(
        Directed("Nm"), "Moment on it that turns one end sideways", None, varies=True
    )
    speed: float | None = option(
        Directed("m/s"),
        "Speed under this load",
        None,
        varies=True,
        enables="speed, and a plain bearing's load in motion",
    )
    travel_life: Measured = option(
        AssumableOneOf(("km", "h")),
        "Life needed, as travel or time; a time includes load cases at rest",
        Unstated("5000 km"),
    )
    stroke: float | None = option("mm", "Shortest stroke in use", None, enables="short strokes")
    load_factor: float = option(
        Assumable("", least=1),
        "Factor on the load for shocks; by default 1.5 above 1 m/s, 2 above 2 m/s",
        Unstated("1"),
        varies=True,
    )
    contact_factor: float = option(
        Amount("", most=1), "Factor on the ratings of blocks or bushings that touch", 1
    )
    preload: float = option(
        Amount("%", least=0, most=30), "Preload of a rolling guide, as a share of its C", "0%"
    )
    hardened_shaft: bool | None = option(
        Flag(), "A ball bushing's shaft is ground, and hardened to at least 58 HRC", None
    )
    lubricating_strokes: bool | None = option(
        Flag(),
        "Between short strokes it regularly travels two block lengths, which spreads the lubricant",
        None,
        only_with="stroke",
    )
    static_safety: float = option(
        Assumable("", least=1),
        "Least static safety; by default more with a load factor, and 1.5 if plain or in a peak",
        Unstated("2"),
        varies=True,
    )
    speed_limit: float = option(
        "m/s",
        "Limit assumed for a rolling guide that states none",
        "2m/s",
        only_with="speed",
        usual=Usual(most=5),
    )
    type: str | None = option(
        Choice(TYPES, {"ball bushing": "bushing"}),
        "Plain bearing, ball or roller rail, or ball bushing",
        None,
    )
    shaft: float | None = option("mm", "Shaft diameter of a plain bearing or bushing", None)
    length: float | None = option("mm", "Length of the rail or shaft", None)
    span: float | None = option(
        "mm", "Free length of a round shaft between its supports; else its length", None
    )
    carriages: int = option(Whole(most=100), "Bearings or blocks on one shaft or rail", 1)

    def __post_init__(self) -> None:
        moments = (self.roll_moment, self.pitch_moment, self.yaw_moment)
        if all(load is None for load in (self.load, self.lateral_load, *moments)):
            raise missing_one_of("load", "roll_moment", "pitch_moment", "yaw_moment")
        if self.span and self.length and self.span > self.length:
            raise OptionError("{span} must be at most {length}", "span", "length")

    @property
    def asks_life(self) -> bool:
        return not isinstance(self.travel_life.value, Assumed)

    @property
    def shock_factor(self) -> float:
        if not isinstance(self.load_factor, Assumed):
            return self.load_factor
        return load_factor_at(self.speed or self.highest_speed)

    @property
    def stated_shocks(self) -> float:
        """The load factor without what the speed adds. A rare peak is the shock itself."""
        return 1.0 if self.cycle.is_rare else float(self.load_factor)

    def needed_static_safety(self, *, plain: bool) -> float:
        smooth = LOW_SAFETY if plain or self.cycle.is_rare else SMOOTH
        return least_static_safety(self.static_safety, self.stated_shocks, smooth)

    @property
    def highest_speed(self) -> float:
        """In any load case; 0 where none has a speed."""
        return float(max(each.speed or 0.0 for each in self.cycle.cases or (self,)))
