"""Hydrodynamic journal bearings: made parts of a diameter, a width and a fit."""

import re
from collections.abc import Iterable, Iterator, Sequence
from contextlib import suppress
from dataclasses import replace
from math import floor, pi
from typing import Any

from catalog.errors import InputError, quoted
from catalog.frozen import frozen
from catalog.part import Part
from catalog.reading.store import Catalog
from catalog.text.plain import exact, printable
from catalog.text.units import GRAVITY
from rules.families.journal_bearing.balance import Running, Seized
from rules.families.journal_bearing.case import JournalCase
from rules.families.journal_bearing.working import REFERENCE, check_films, write_film
from rules.family import Family
from rules.inputs.options import OptionError
from rules.results.sheet import Sheet
from rules.shared.cold_oil import MARGIN_K, doubt_cold_oil
from rules.shared.estimates import limit_by_estimate
from rules.shared.iso_fits import ISO_286, Fit, fit_at
from rules.standards import OutOfRange
from rules.standards.din31652 import usual_clearance

DIAMETERS = (
    *(10, 12, 16),
    *range(20, 60, 5),
    *range(60, 120, 10),
    *range(120, 300, 20),
    *range(300, 501, 50),
)
WIDTH_RATIOS = (0.25, 0.4, 0.5, 0.6, 0.8, 1.0)
USUAL_WIDTH_RATIO = 0.8
# Clearance fits of narrow tolerance, as both limits must work.
FITS = ("H6/g5", "H6/f6", "H6/e6", "H6/d6", "H7/c7")
# A shaft that starts under this share of its weight lies level.
_MOSTLY = 0.9
# In bar. With less, the gap has to suck its oil through the hole.
_LEAST_FEED = 0.2

_SIZE = r"([0-9]+(?:[.,][0-9]+)?(?:e[-+][0-9]+)?)(?: ?mm)?"
_DESIGNATION = re.compile(
    rf"(?:(?:journal )?bearing ?)?[Øø⌀]?{_SIZE}(?: ?[x×] ?{_SIZE})?(?: (?![x×] )(.+))?",
    re.IGNORECASE,
)


@frozen
class Bush:
    bore_mm: float
    width_mm: float
    fit: str | None


class JournalBearings(Family[JournalCase, Bush]):
    name = "journal-bearing"
    summary = "Hydrodynamic plain bearings by film thickness and heat balance"
    example = "--radial-load 5kN --speed 300rpm"
    example_part = "80x64 H6/e6"
    case_type = JournalCase
    derived = {
        "bore_mm": "Bore",
        "width_mm": "Width",
        "fit": "Fit",
        "pressure_MPa": "Specific load",
        "sliding_speed_m_per_s": "Sliding speed",
        "relative_clearance": "Relative clearance",
        "viscosity_mPas": "Viscosity",
        "sommerfeld": "Sommerfeld number",
        "eccentricity": "Relative eccentricity",
        "attitude_angle_deg": "Attitude angle",
        "film_um": "Least film thickness",
        "friction": "Friction coefficient",
        "power_loss_W": "Friction loss",
        "oil_flow_l_per_min": "Oil flow",
        "temperature_degC": "Temperature",
    }
    measure = ("bore_mm", "width_mm", "power_loss_W")
    columns = ("film_um", "temperature_degC", "power_loss_W", "oil_flow_l_per_min")
    order = "the smallest bore, then the narrowest, then the one with the least friction"
    not_checked = ("whirl of a flexible rotor", "loads that turn or change within a revolution")

    def make(self, cases: Sequence[JournalCase], catalog: Catalog) -> Iterator[Part[Bush]]:
        """Over all diameters one width and two fits; at one diameter all of them."""
        case = cases[0]
        if not any(each.speed for each in cases):
            raise OptionError("a film of oil needs a {speed} of more than 0", "speed")
        for diameter in [case.shaft] if case.shaft else DIAMETERS:
            ratios = WIDTH_RATIOS if case.shaft else (USUAL_WIDTH_RATIO,)
            widths = [case.width] if case.width else [_width(diameter, r) for r in ratios]
            fits = _fits(catalog, cases, diameter)
            for width in dict.fromkeys(widths):
                for fit in fits if case.shaft else fits[:2]:
                    gap = fit or f"{exact(case.clearance or 0)}um"
                    yield Part(
                        family=self.name,
                        designation=f"bearing {exact(diameter)}x{exact(width)} {gap}",
                        figures=Bush(float(diameter), float(width), fit),
                        source="DIN 31652",
                    )

    def implied_options(self, designation: str) -> dict[str, Any]:
        text = printable(designation)
        if len(text) > 200 or not (match := _DESIGNATION.fullmatch(text)):
            raise InputError(
                f"{quoted(designation)} is not a journal bearing. Write diameter, width and "
                "fit or clearance, such as '100x80 H7/e8' or '100x80 150um'"
            )
        diameter, width, gap = match.groups()
        stated = {"shaft": f"{diameter} mm", **({"width": f"{width} mm"} if width else {})}
        return stated | ({"clearance" if gap[0].isdigit() else "fit": gap} if gap else {})

    def named(
        self, designation: str, maker: str | None, cases: Sequence[JournalCase], catalog: Catalog
    ) -> Iterable[Part[Bush]]:
        """All that the designation states is in the options already."""
        return self.make(cases, catalog)

    def assess(self, part: Part[Bush], case: JournalCase, sheet: Sheet, catalog: Catalog) -> None:
        bush = part.figures
        running = Running(case, bush.bore_mm, bush.width_mm)
        sheet.given(F=case.radial_load, d=bush.bore_mm, b=bush.width_mm, p_lim=case.max_pressure)
        sheet.step("p", "{F}/({b}·{d})", running.pressure, "MPa", "pressure_MPa")
        sheet.limit("pressure", "p", "p_lim", "MPa", REFERENCE)
        _check_start(sheet, case, bush)
        if not case.speed:
            return
        if case.feed_pressure is not None and case.feed_pressure < _LEAST_FEED:
            reason = (
                f"under {_LEAST_FEED:g} bar the gap may not get the oil that cools it: raise the "
                "`feed_pressure`, or leave it out for a bearing that the air cools"
            )
            sheet.unverified("oil feed", reason, "our own limit")
        coldest = case.inlet_temperature if case.fed else case.ambient_temperature
        if coldest < 5 and not case.cold_oil:
            cure = "take a thinner `oil`, or confirm a synthetic or preheated one as `cold_oil`"
            doubt_cold_oil(sheet, int(case.oil.removeprefix("VG")), coldest, MARGIN_K, cure)
        with sheet.attempt("film", REFERENCE):
            clearances = _write_clearances(sheet, case, bush, catalog)
            film_at = running.at_peak if case.cycle.is_rare else running.balanced
            try:
                films = {name: film_at(gap) for name, gap in clearances.items()}
            except Seized:
                sheet.require("clearance", False, "the shaft can fill the bore", ISO_286)
                return
            write_film(sheet, running, films[""])
            check_films(sheet, running, films)
            _doubt_film_under_rotor(sheet, running, clearances)


def _doubt_film_under_rotor(sheet: Sheet, running: Running, clearances: dict[str, float]) -> None:
    """A level rotor lies on the film whenever what relieves it lets up."""
    case, weight = running.case, GRAVITY * (running.case.rotor_mass or 0)
    is_upright = case.starting_load is not None and case.starting_load < _MOSTLY * weight
    if weight <= case.radial_load or is_upright or case.cycle.is_rare:
        return
    laden, trial = replace(running, case=replace(case, radial_load=weight)), Sheet()
    with suppress(Seized):
        films = {name: laden.balanced(gap) for name, gap in clearances.items()}
        check_films(trial, laden, films)
        if laden.pressure <= case.max_pressure and all(c.verdict != "fail" for c in trial.checks):
            return
    reason = (
        f"it does not carry its rotor's weight of {weight:.0f} N: count that in the "
        "`radial_load`, or give the `starting_load` of an upright shaft"
    )
    sheet.unverified("film under the rotor", reason, REFERENCE)


def _check_start(sheet: Sheet, case: JournalCase, bush: Bush) -> None:
    """Every shaft starts and stops without a film. A weight or a belt loads it even then."""
    starting, is_known = case.starting_load, True
    if starting is None:
        if case.cycle.is_rare:
            return
        starting = case.radial_load
        if not case.speed:
            sheet.note("It is taken to start under its load at standstill, without a film.")
        elif case.cycle.reverses("speed"):
            sheet.note("It turns both ways, so it is taken to start under its load.")
        else:
            is_known = False
        # A level rotor lies on its bearing in a start, whatever relieves it in service.
        if (weight := GRAVITY * (case.rotor_mass or 0)) > starting:
            sheet.note("Its rotor weighs more than its load, so it is taken to start under that.")
            starting = weight
    sheet.given(F_st=starting, p_st_lim=case.max_starting_pressure)
    sheet.step("p_st", "{F_st}/({b}·{d})", starting / (bush.width_mm * bush.bore_mm), "MPa")
    check = ("starting pressure", "p_st", "p_st_lim", "MPa", "Trumpler's criteria")
    if is_known:
        sheet.limit(*check)
    else:
        reason = "it wears if it starts under its whole load: give the `starting_load`"
        limit_by_estimate(sheet, *check, beyond=reason)


def _width(diameter: float, ratio: float) -> float:
    return floor(diameter * ratio + 1e-9) or diameter * ratio


def _fit(catalog: Catalog, name: str, diameter: float) -> Fit:
    return catalog.remember((Fit, name, diameter), lambda: fit_at(catalog, name, diameter))


def _fits(catalog: Catalog, cases: Sequence[JournalCase], diameter: float) -> list[str | None]:
    """The one nearest to the usual clearance first."""
    if cases[0].fit or cases[0].clearance:
        return [cases[0].fit]
    sliding_speed = pi * diameter * max(case.speed for case in cases) / 60_000
    wanted = 1000 * diameter * usual_clearance(sliding_speed)

    def distance(name: str) -> float:
        with suppress(OutOfRange):
            fit = _fit(catalog, name, diameter)
            return abs((fit.min_clearance_um + fit.max_clearance_um) / 2 - wanted)
        return wanted

    return [*sorted(FITS, key=distance)]


def _write_clearances(
    sheet: Sheet, case: JournalCase, bush: Bush, catalog: Catalog
) -> dict[str, float]:
    """In µm when cold, under the index of their symbol."""
    if bush.fit is None:
        sheet.given(s=case.clearance)
        return {"": case.clearance or 0.0}
    fit = _fit(catalog, bush.fit, bush.bore_mm)
    limits = {",min": fit.min_clearance_um, ",max": fit.max_clearance_um}
    sheet.given(**{f"s{name}": clearance for name, clearance in limits.items()})
    return {"": sheet.step("s", "({s,min} + {s,max})/2", sum(limits.values()) / 2, "µm"), **limits}


FAMILY = JournalBearings()
