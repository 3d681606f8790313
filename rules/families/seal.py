"""Radial shaft seals by shaft, with the elastomer for their rim speed and temperature."""

import math
import re
from collections.abc import Iterable, Sequence
from functools import partial
from typing import Any, NamedTuple

from catalog.frozen import frozen
from catalog.part import Part
from catalog.reading.search import exact_matches, find_in
from catalog.reading.store import Catalog
from catalog.tables.seal import Seal
from rules.conditions import Condition, conditions_for
from rules.family import Family
from rules.inputs.cycle import InCycle
from rules.inputs.kinds import Amount, Choice, Directed, magnitude
from rules.inputs.options import OptionError, option
from rules.results.drawing import Dimension, Drawing, Label, Line, rectangle
from rules.results.sheet import Sheet
from rules.shared.terms import DATA_SHEET
from rules.shared.worst_values import Worst, write_figure

GUIDE = "guide values for a spring-loaded lip in mineral oil"


class Elastomer(NamedTuple):
    speed_per_root_mm: float
    """A thin shaft carries less heat away, so the rim speed allowed grows with √d."""
    top_speed: float
    coldest: float
    hottest: float
    lip_rise: float
    """By how many K the lip is taken to run hotter than the oil."""

    def rim_speed(self, shaft: float) -> float:
        return min(self.speed_per_root_mm * math.sqrt(shaft), self.top_speed)


ELASTOMERS = {"NBR": Elastomer(1, 12, -40, 100, 20), "FKM": Elastomer(2, 15, -15, 200, 50)}
SYNONYMS = {"FPM": "FKM", "Viton": "FKM", "nitrile": "NBR"}
# The pressure in bar that a plain lip holds up to a speed in rpm and a rim speed in m/s.
PRESSURE_STEPS = ((0.5, 1000, 2.8), (0.35, 2000, 3.15), (0.2, 3000, 5.6))
FASTEST_LIP = 40
# In m/s. A stated limit beyond this is that of another elastomer, or of another kind of seal.
FASTEST_RATED = {"NBR": 15, "FKM": FASTEST_LIP}
# In K per m/s: our own estimate of how friction warms a fast lip. It only withholds a pass.
RISE_PER_SPEED = 2.5

_TEMPERATURE = Amount("°C", least=-273)
_ELASTOMER = Choice(tuple(ELASTOMERS), SYNONYMS)
_NAMES = "|".join([*ELASTOMERS, *SYNONYMS])
_SUFFIX = re.compile(rf"(?i)[ -]({_NAMES})\s*$")
_MENTION = re.compile(rf"(?i)(?<![a-z])({_NAMES})(?![a-z])")


@frozen(kw_only=True)
class SealCase(InCycle):
    shaft: float = option("mm", "Diameter of the shaft under the lip")
    bore: float | None = option("mm", "Bore of the housing; else the smallest", None)
    speed: float | None = option(
        Directed("rpm"), "Speed of the shaft", None, varies=True, enables="rim speed"
    )
    temperature: float = option(_TEMPERATURE, "Temperature of the oil", "70°C", varies=True)
    coldest: float | None = option(
        _TEMPERATURE, "Temperature of its coldest start, if below that of the oil", None
    )
    pressure: float = option(magnitude("bar"), "Pressure across the lip", "0 bar", varies=True)
    elastomer: str | None = option(_ELASTOMER, "Else NBR, or FKM where that will not do", None)
    max_rim_speed: float | None = option(
        "m/s", "The maker's limit, in place of the guide value", None, only_with="speed"
    )

    def __post_init__(self) -> None:
        if self.bore and self.bore <= self.shaft:
            raise OptionError("{bore} must be more than {shaft}", "bore", "shaft")

    @property
    def rim_speed(self) -> float:
        return math.pi * self.shaft * (self.speed or 0) / 60_000

    @property
    def lowest(self) -> float:
        """Of its temperatures."""
        return self.temperature if self.coldest is None else min(self.coldest, self.temperature)

    @property
    def fast_lip(self) -> float:
        """The lip's temperature, estimated from its speed."""
        return self.temperature + RISE_PER_SPEED * self.rim_speed

    def suits(self, elastomer: Elastomer) -> bool:
        warm = elastomer.coldest <= self.temperature <= elastomer.hottest - elastomer.lip_rise
        if self.max_rim_speed:
            # A maker's limit beyond all usual seals of this elastomer is that of a better one.
            return warm and self.rim_speed <= min(self.max_rim_speed, elastomer.top_speed)
        is_slow = self.rim_speed <= elastomer.rim_speed(self.shaft)
        return warm and is_slow and self.fast_lip <= elastomer.hottest


class Seals(Family[SealCase, Seal]):
    name = "seal"
    summary = "Radial shaft seals by shaft, rim speed and temperature"
    example = "--shaft 40mm --speed 1500rpm"
    example_part = "40x55x8 NBR"
    case_type = SealCase
    table = Seal
    derived = {"material": "Elastomer to order", "rim_speed_m_per_s": "Rim speed"}
    measure = ("outer_diameter_mm", "width_mm")
    columns = ("outer_diameter_mm", "width_mm", "rim_speed_m_per_s")
    order = "the smallest housing bore, in NBR wherever that will do"
    not_checked = (
        "whether the elastomer resists the oil",
        "run-out of the shaft, dirt, and the lip's wear",
    )

    def conditions(self, case: SealCase) -> list[Condition]:
        return conditions_for(
            shaft_diameter_mm=case.shaft, outer_diameter_mm=case.bore, material=case.elastomer
        )

    def configure(
        self, part: Part[Seal], cases: Sequence[SealCase], catalog: Catalog
    ) -> Iterable[Part[Seal]]:
        if own := _own_elastomer(part):
            return [part.configured(settings={"material": own})]
        usual = all(case.suits(ELASTOMERS["NBR"]) for case in cases)
        too_cold = any(case.lowest < ELASTOMERS["FKM"].coldest for case in cases)
        best = "NBR" if usual or too_cold else "FKM"
        return [_made_of(part, cases[0].elastomer or best)]

    def implied_options(self, designation: str) -> dict[str, Any]:
        suffix = _SUFFIX.search(designation)
        return {"elastomer": _read(suffix)} if suffix else {}

    def named(
        self, designation: str, maker: str | None, cases: Sequence[SealCase], catalog: Catalog
    ) -> Iterable[Part[Seal]]:
        suffix = _SUFFIX.search(designation)
        if not suffix or exact_matches(catalog, designation, self.name, maker):
            return self.configure(find_in(catalog, Seal, designation, maker), cases, catalog)
        part = find_in(catalog, Seal, designation[: suffix.start()], maker)
        if _own_elastomer(part):
            return self.configure(part, cases, catalog)
        return [_made_of(part, _read(suffix))]

    def assess(self, part: Part[Seal], case: SealCase, sheet: Sheet, catalog: Catalog) -> None:
        seal, elastomer = part.figures, ELASTOMERS.get(part.settings["material"])
        if case.speed is not None:
            _check_speed(sheet, seal, case, elastomer)
            _doubt_stated_speed(sheet, seal, case, part.settings["material"])
        _check_temperature(sheet, seal, case, elastomer)
        if case.pressure:
            _check_pressure(sheet, seal, case)
        sheet.note("The lip needs a hard track that is ground without lead, and oil or grease.")
        sheet.drawings.append(partial(_drawing, seal))


def _read(suffix: re.Match[str]) -> str:
    return _ELASTOMER.read(suffix[1])


def _own_elastomer(part: Part[Seal]) -> str | None:
    """None for a size of a standard, which is ordered in any elastomer."""
    stated = part.figures.elastomer
    if mention := _MENTION.search(stated or part.designation):
        return _read(mention)
    return stated or (None if part.standard else "not stated")


def _made_of(part: Part[Seal], elastomer: str) -> Part[Seal]:
    designation = f"{part.designation} {elastomer}"
    return part.configured(designation=designation, settings={"material": elastomer})


def _check_temperature(
    sheet: Sheet, seal: Seal, case: SealCase, elastomer: Elastomer | None
) -> None:
    hottest = seal.max_temperature_degC or (elastomer.hottest if elastomer else None)
    rise = (elastomer or ELASTOMERS["FKM"]).lip_rise
    sheet.given(θ=case.temperature, Δθ=rise, θmax=hottest)
    sheet.step("θlip", "max({θ} + {Δθ}, 0)", max(case.temperature + rise, 0), "°C")
    sheet.fit("temperature", "θlip", "θmax", GUIDE, unit="°C", missing="the highest temperature")
    is_rated = case.max_rim_speed or seal.max_rim_speed_m_per_s
    if hottest and not is_rated and case.temperature + rise <= hottest < case.fast_lip:
        reason = (
            f"at this speed the lip may reach {case.fast_lip:.0f} °C: take another `elastomer`, "
            "or give the maker's `max_rim_speed` in oil this warm"
        )
        sheet.unverified("lip heat", reason, GUIDE)
    if (lowest := case.lowest) >= 0:
        return
    if elastomer:
        finding = f"it stays elastic down to {elastomer.coldest:g} °C"
        sheet.require("cold", lowest >= elastomer.coldest, finding, GUIDE)
    else:
        sheet.unverified("cold", "the lowest temperature of this elastomer is not known", GUIDE)


def _check_speed(sheet: Sheet, seal: Seal, case: SealCase, elastomer: Elastomer | None) -> None:
    def guide() -> Worst | None:
        origin = "a low guide value for this elastomer and shaft"
        return Worst(elastomer.rim_speed(case.shaft), origin) if elastomer else None

    sheet.given(d=case.shaft, n=case.speed)
    sheet.step("v", "π·{d}·{n}/60000", case.rim_speed, "m/s", "rim_speed_m_per_s")
    stated, missing = case.max_rim_speed or seal.max_rim_speed_m_per_s, "the maker's rim speed"
    if not stated and elastomer and case.rim_speed > FASTEST_LIP:
        sheet.step("vmax", "the most for any elastomer lip", FASTEST_LIP, "m/s")
    else:
        if case.rim_speed > (write_figure(sheet, "vmax", stated, "m/s", missing, guide) or 0):
            sheet.note("A faster seal needs its maker's limit, as `max_rim_speed`.")
    sheet.limit("rim speed", "v", "vmax", "m/s", DATA_SHEET if stated else GUIDE, missing=missing)


def _doubt_stated_speed(sheet: Sheet, seal: Seal, case: SealCase, material: str) -> None:
    most = max(FASTEST_RATED.get(material, math.inf), seal.max_rim_speed_m_per_s or 0)
    if case.max_rim_speed and case.rim_speed > most:
        reason = f"a plain lip of {material} burns above {most:g} m/s: import the maker's own seal"
        sheet.unverified("lip speed", reason, GUIDE)


def _check_pressure(sheet: Sheet, seal: Seal, case: SealCase) -> None:
    sheet.given(p=case.pressure)
    if seal.max_pressure_bar:
        sheet.given(pmax=seal.max_pressure_bar)
        sheet.limit("pressure", "p", "pmax", "bar", DATA_SHEET)
        return
    held = [
        pressure
        for pressure, speed, rim_speed in PRESSURE_STEPS
        if case.speed is not None and case.speed <= speed and case.rim_speed <= rim_speed
    ]
    most = PRESSURE_STEPS[0][0]
    if not held and case.pressure <= most:
        cause = "give the speed" if case.speed is None else "no guide value covers this speed"
        sheet.unverified("pressure", f"what the lip holds depends on its speed: {cause}", GUIDE)
        return
    sheet.step("pmax", "what a plain lip holds at this speed", max(held, default=most), "bar")
    sheet.limit("pressure", "p", "pmax", "bar", GUIDE)


def _drawing(seal: Seal) -> Drawing:
    """A section through one side, with the shaft's surface at y = 0."""
    width, height = seal.width_mm, (seal.outer_diameter_mm - seal.shaft_diameter_mm) / 2
    shares = [
        (1, 1), (0, 1), (0, 0.3), (0.75, 0), (0.9, 0.2), (0.9, 0.3), (0.2, 0.42), (0.2, 0.82),
        (1, 0.82),
    ]  # fmt: skip
    return Drawing(
        "The seal in its housing, with the oil on the right",
        [
            rectangle((-width, 0), (2 * width, -height / 2), "solid"),
            rectangle((-width, height), (2 * width, 1.5 * height), "solid"),
            Line([(x * width, y * height) for x, y in shares], "marked", closed=True),
            Dimension((0, 1.5 * height), (width, 1.5 * height), f"{width:g}", 1),
            Label((-width / 2, 0), f"Ø{seal.shaft_diameter_mm:g}", 1),
            Label((-width / 2, height), f"Ø{seal.outer_diameter_mm:g}", -1),
        ],
    )


FAMILY = Seals()
