"""The load, the oil and the cooling of a journal bearing."""

from catalog.frozen import frozen
from rules.inputs.cycle import InCycle
from rules.inputs.kinds import Amount, Directed, Flag, magnitude
from rules.inputs.options import OptionError, Usual, option, options_of
from rules.shared.iso_fits import FitName
from rules.shared.terms import OIL

_TEMPERATURE = Amount("°C", least=0, most=120)


@frozen(kw_only=True)
class JournalCase(InCycle):
    radial_load: float = option(Directed("N"), "Steady radial load", varies=True)
    speed: float = option(Directed("rpm"), "Speed of the shaft; 0rpm is standstill", varies=True)
    shaft: float | None = option("mm", "Diameter, where it is fixed", None)
    width: float | None = option("mm", "Width, where it is fixed", None)
    fit: str | None = option(FitName(), "Fit, where it is fixed", None)
    clearance: float | None = option(
        "µm", "Clearance on the diameter at 20 °C, in place of a fit", None
    )
    expansion_difference: float = option(
        Amount("1/K", least=-1e-4, most=1e-4), "The bore's thermal expansion less the shaft's",
        "0/K",
    )  # fmt: skip
    oil: str = option(OIL, "Viscosity grade of the mineral oil", "VG46")

    ambient_temperature: float = option(
        Amount("°C", least=-50, most=120), "Of the air around", "40°C", varies=True
    )
    housing_area: float | None = option("m²", "Surface that gives off heat, if not 15·b·d", None)
    air_speed: float = option(magnitude("m/s"), "Of the air at the housing", "0m/s", varies=True)
    feed_pressure: float | None = option(
        magnitude("bar"), "Pressure of cooled oil that is fed in", None, varies=True,
        enables="cooling by fed oil",
    )  # fmt: skip
    inlet_temperature: float = option(
        _TEMPERATURE, "Of the oil that is fed in", "50°C", varies=True, only_with="feed_pressure"
    )
    oil_hole: float | None = option(
        "mm", "Diameter of the feed hole, if not a tenth of the width", None,
        only_with="feed_pressure",
    )  # fmt: skip

    max_pressure: float = option(
        "MPa", "Specific load that the lining bears", "5MPa", usual=Usual(most=25)
    )
    max_temperature: float = option(_TEMPERATURE, "Highest temperature of the bearing", "80°C")
    min_film: float | None = option(
        "µm", "Least film thickness, if not the guide value", None, usual=Usual(least=3)
    )
    misalignment: float | None = option(
        Amount("°", least=0, most=5), "Slope of the shaft against the bore", None, varies=True,
        enables="the film at the edges",
    )  # fmt: skip
    rotor_mass: float | None = option(
        "kg", "The rotor's mass on this bearing, for whirl; else the load is its weight", None
    )
    starting_load: float | None = option(
        magnitude("N"), "Radial load in starting and stopping; else the whole load", None
    )
    max_starting_pressure: float = option(
        "MPa", "Specific load that the lining bears without a film", "2MPa", usual=Usual(most=5)
    )
    cold_oil: bool | None = option(
        Flag(), "Its oil is a synthetic one for the cold, or is preheated before a start", None
    )

    @property
    def fed(self) -> bool:
        return self.feed_pressure is not None

    @property
    def air_cooled(self) -> bool:
        return not self.fed or self.housing_area is not None

    def __post_init__(self) -> None:
        if self.speed and not self.radial_load:
            message = "{radial_load} must be more than 0 where the shaft turns"
            raise OptionError(message, "radial_load")
        if self.fit and self.clearance:
            raise OptionError("give {fit} or {clearance}, not both", "fit", "clearance")
        for name in () if self.air_cooled else ("ambient_temperature", "air_speed"):
            if getattr(self, name) != options_of(JournalCase)[name].default_value:
                message = f"with {{feed_pressure}}, {{{name}}} needs {{housing_area}}"
                raise OptionError(message, "feed_pressure", name, "housing_area")
