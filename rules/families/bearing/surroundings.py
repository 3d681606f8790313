"""What a bearing needs of its surroundings: a temperature that it bears, and a raceway."""

from catalog.part import Part
from catalog.tables.bearing import Bearing
from rules.families.bearing import designs
from rules.families.bearing.case import BearingCase
from rules.families.bearing.designs import MAKER
from rules.results.sheet import Sheet
from rules.shared.cold_oil import MARGIN_K, doubt_cold_oil

STABLE_RINGS = 120.0
"""The temperature in °C that all rings and polyamide cages bear."""
_COLDEST_SEAL, _HOTTEST_SEAL = -40.0, 100.0
COLDEST_CAGE = -40.0
# A unit or a closed bearing comes filled, and the one for a cold store is a variant of its own.
_COLDEST_UNIT, _COLDEST_FILLING = -20.0, -30.0
# The grade that the basic life presumes.
_USUAL_GRADE = 100


def check_temperature(part: Part[Bearing], case: BearingCase, sheet: Sheet) -> None:
    temperature, highest = case.temperature, part.figures.max_temperature_degC
    sealed, nitrile = designs.is_sealed(part), designs.has_nitrile_seals(part)
    coldest = temperature if case.coldest is None or case.coldest > temperature else case.coldest
    if coldest < _COLDEST_UNIT and _is_too_cold(part, case, coldest, sheet):
        return
    if coldest < 5 and case.speed and not case.cold_grease:
        _doubt_cold_start(part, case, coldest, sheet)
    if case.lubrication == "oil" and part.figures.type in designs.BALL_UNITS:
        reason = "a ball unit comes greased and holds no oil: give grease as its `lubrication`"
        sheet.unverified("lubricant", reason, MAKER)
    if highest is None and nitrile:
        highest = sheet.step("Tmax", "limit of SKF's nitrile seals", _HOTTEST_SEAL, "°C")
    usual, what = (_HOTTEST_SEAL, "seals") if sealed else (STABLE_RINGS, "rings and cages")
    if highest is None and temperature > usual:
        reason = f"the catalogue lacks its highest temperature, and usual {what} bear {usual:g} °C"
        sheet.unverified("temperature", reason, MAKER)
    elif temperature > 0 and (highest or sealed):
        sheet.given(T=temperature, Tmax=highest or usual)
        sheet.fit("temperature", "T", "Tmax", MAKER, unit="°C")


def _doubt_cold_start(part: Part[Bearing], case: BearingCase, coldest: float, sheet: Sheet) -> None:
    """A grease is in place already, so it needs no margin. A closed bearing brings its own."""
    in_oil = case.lubrication == "oil"
    if (in_oil or case.oil) and not designs.is_greased_for_life(part):
        grade = int(case.oil.removeprefix("VG")) if case.oil else _USUAL_GRADE
        cure = "take a thinner `oil`, or confirm a synthetic or preheated one as `cold_grease`"
        doubt_cold_oil(sheet, grade, coldest, MARGIN_K if in_oil else 0, cure)


def _is_too_cold(part: Part[Bearing], case: BearingCase, coldest: float, sheet: Sheet) -> bool:
    """If so, the sheet says why."""
    sealed = designs.is_sealed(part)
    if sealed and coldest < _COLDEST_SEAL:
        finding = f"seals of nitrile rubber serve from {_COLDEST_SEAL:g} °C"
        if designs.has_nitrile_seals(part):
            sheet.require("temperature", False, finding, MAKER)
        else:
            sheet.unverified("temperature", finding, MAKER)
        return True
    if coldest < COLDEST_CAGE:
        reason = f"below {COLDEST_CAGE:g} °C it needs a special lubricant and a metal cage"
        sheet.unverified("temperature", reason, MAKER)
        return True
    is_unit = "unit" in part.figures.type
    limit, what = (_COLDEST_UNIT, "unit") if is_unit else (_COLDEST_FILLING, "closed bearing")
    if case.cold_grease or coldest >= limit or not (sealed or designs.is_greased_for_life(part)):
        return False
    reason = (
        f"the grease in a usual {what} serves from {limit:g} °C: "
        "order the variant for the cold, and confirm a `cold_grease`"
    )
    sheet.unverified("temperature", reason, "our own limit")
    return True


def check_raceway(part: Part[Bearing], case: BearingCase, sheet: Sheet) -> None:
    if not designs.runs_on_the_shaft(part):
        return
    need = "it has no inner ring, so the shaft must be ground and of 58 to 64 HRC"
    if case.hardened_raceway is None:
        sheet.unverified("raceway", f"{need}: confirm a hardened raceway", MAKER)
    else:
        sheet.require("raceway", case.hardened_raceway, need, MAKER)
