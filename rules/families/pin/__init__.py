"""Solid pins that join an eye to the two cheeks of a fork."""

import re
from collections.abc import Iterable, Sequence
from dataclasses import replace
from math import isclose, pi, sqrt
from typing import Any

from catalog.errors import InputError, quoted
from catalog.frozen import frozen
from catalog.part import Part
from catalog.reading.store import Catalog
from catalog.text.plain import exact, number
from rules.families.pin.case import PinCase
from rules.families.pin.fatigue import EYE_FATIGUE, FATIGUE, check_eye_fatigue, check_fatigue
from rules.family import Family
from rules.inputs.kinds import Amount
from rules.inputs.options import bad_option
from rules.results.sheet import Sheet, product
from rules.shared.hub_joints import Stock, write_yield
from rules.shared.load_swings import write_load_type
from rules.shared.material_bounds import GREY_IRON
from rules.shared.materials import find_material, name_to_order
from rules.shared.rounding import rounded_up
from rules.standards import en1993_1_8 as ec3

BENDING = "EN 1993-1-8:2005, figure 3.11; size factor of DIN 743-2:2012"
SHEAR = "peak shear stress of a round bar, to von Mises"
PRESSURE = "EN 1993-1-8:2005, table 3.10, replaceable pin, with the safety"
RING = "ring in tension and bending"
PROPORTIONS = "usual proportions"
# The pin's diameter over a plate's thickness, and its length over the width of a fork without gaps.
THINNEST_PLATE, LONGEST_PIN = 10, 2
# A changing force beats the bores out. Autodesk's table for clevis pins: 120, 90 and 60 MPa.
CHANGING_PRESSURE = {"pulsating": 0.75, "alternating": 0.5}
DIAMETERS = (3, 4, 5, *range(6, 23, 2), *range(25, 60, 5), *range(60, 201, 10))
_DESIGNATION = re.compile(
    r"(?:pin\s*)?[dØ⌀]?\s*(?P<diameter>\d+(?:[.,]\d+)?)(?:\s*[x×]\s*(?P<length>\d+(?:[.,]\d+)?))?"
    r"(?:\s*mm)?(?:\s+(?!span|[x×]\s*[\d.]*$)(?P<material>[^,\s][^,]*?))??"
    r"(?:,?\s+span\s*(?P<span>\d+(?:[.,]\d+)?))?",
    re.IGNORECASE,
)


@frozen
class Pin:
    diameter_mm: float
    span_mm: float
    length_mm: float | None


class Pins(Family[PinCase, Pin]):
    name = "pin"
    summary = "Pins in a fork by bending, shear and pressure"
    example = "--force 16.5kN --span 50mm --material Ck50"
    example_part = "20"
    case_type = PinCase
    derived = {
        "diameter_mm": "Diameter",
        "span_mm": "Span",
        "length_mm": "Length",
        "material": "Material",
        "bending_stress_MPa": "Bending stress",
        "shear_stress_MPa": "Shear stress",
        "fatigue_safety": "Safety against fatigue",
        "min_eye_width_mm": "Least width of the eye",
        "min_cheek_width_mm": "Least width of a cheek",
    }
    measure = ("diameter_mm",)
    columns = ("bending_stress_MPa", "min_eye_width_mm", "mass_kg")
    order = "the thinnest of the usual diameters"
    not_checked = (
        "wear and fretting of a joint that moves, beyond the pressure that is given for it",
        "fretting fatigue in the bores of the eye and the fork",
    )

    def unused_options(self, case: PinCase) -> tuple[str, ...]:
        is_static = case.cycle.load_type(case.least_load_type, "force") == "static"
        return ("notch_factor", "roughness") if is_static else ()

    def prepare(self, case: PinCase, catalog: Catalog) -> None:
        find_material(catalog, case.material)
        find_material(catalog, case.fork_material, "fork_material")

    def implied_options(self, designation: str) -> dict[str, Any]:
        return {name: text for name, text in _stated(designation).items() if name != "span"}

    def named(
        self, designation: str, maker: str | None, cases: Sequence[PinCase], catalog: Catalog
    ) -> Iterable[Part[Pin]]:
        case = cases[0]
        if text := _stated(designation).get("span"):
            # A designation rounds the span, so it need not equal the option to the last digit.
            span = Amount("mm").read(text)
            if not isclose(span, case.span_at(case.diameter or 0), rel_tol=1e-3):
                if case.span:
                    raise bad_option("span", f"differs from that of {quoted(designation)}")
                case = replace(case, span=span)
        return self.make([case], catalog)

    def make(self, cases: Sequence[PinCase], catalog: Catalog) -> Iterable[Part[Pin]]:
        case = cases[0]
        material = find_material(catalog, case.material)
        density = material.figures.density_kg_per_m3
        for diameter in [case.diameter] if case.diameter else DIAMETERS:
            span = case.span_at(diameter)
            name = f"{exact(diameter)} {case.material}, span {number(span)}"
            if case.length:
                name = f"{exact(diameter)}x{exact(case.length)} {case.material}"
            yield Part(
                family=self.name,
                designation=f"Pin {name}",
                figures=Pin(diameter, span, case.length),
                source="EN 1993-1-8:2005",
                mass_kg=product(pi / 4e9 * diameter**2, case.length, density),
                settings={"material": name_to_order(material)},
            )

    def assess(self, part: Part[Pin], case: PinCase, sheet: Sheet, catalog: Catalog) -> None:
        diameter, span = part.figures.diameter_mm, part.figures.span_mm
        sheet.given(F=case.force, d=diameter, L=span, S=case.safety)
        sheet.given(b=case.eye_width, a=case.cheek_width)
        moment = ec3.pin_moment(case.force, span, case.eye_width or 0)
        sheet.step("M", "{F}·(2·{L} - {b})/8" if case.eye_width else "{F}·{L}/4", moment, "Nmm")
        bending = 32 * moment / (pi * diameter**3)
        sheet.step("σb", "32·{M}/(π·{d}³)", bending, "MPa", "bending_stress_MPa")
        shear = 8 * case.force / (3 * pi * diameter**2)
        sheet.step("τ", "4/3·({F}/2)/(π·{d}²/4)", shear, "MPa", "shear_stress_MPa")
        if not case.span:
            sheet.note(f"This holds for a span of up to {number(span)} mm, with no gaps.")

        if case.eye_diameter and diameter >= case.eye_diameter:
            sheet.require("eye", False, "the bore leaves no rim", RING)
            return
        load_type = write_load_type(sheet, case, case.least_load_type, "force")
        with sheet.attempt("bending", BENDING):
            strength = write_yield(sheet, catalog, "Re", case.material, None, Stock.round(diameter))
            sheet.step("σallow", "{Re}/{S}", strength / case.safety, "MPa")
            sheet.limit("bending", "σb", "σallow", "MPa", BENDING)
            sheet.step("τallow", "{σallow}/√3", strength / case.safety / sqrt(3), "MPa")
            sheet.limit("shear", "τ", "τallow", "MPa", SHEAR)
            with sheet.attempt("pressure", PRESSURE):
                _check_pressure(sheet, case, part.figures, strength, load_type, catalog)
        if load_type == case.least_load_type != case.load_type:
            sheet.note(f"The force travels or turns, so it is checked as {load_type}.")
        _doubt_fork(sheet, case, diameter)
        if find_material(catalog, case.material).figures.group == GREY_IRON:
            reason = "a pin of grey iron snaps under a knock: give a steel as its `material`"
            sheet.unverified("material", reason, BENDING)
        if load_type != "static" and case.force:
            with sheet.attempt("fatigue", FATIGUE):
                check_fatigue(sheet, catalog, case, diameter, bending, load_type)
            if "σE" in sheet.steps:
                widest = max(case.eye_width or span, case.cheek_width or 0)
                with sheet.attempt("eye fatigue", EYE_FATIGUE):
                    check_eye_fatigue(sheet, catalog, case, widest, load_type)
        if case.eye_width:
            _widen_for_bending(sheet, 2 * span, case.eye_width)
        if case.length:
            # The span ends in the middle of each cheek.
            cheek = case.cheek_width or float(sheet.values.get("min_cheek_width_mm", 0))
            sheet.given(l=case.length, a_min=cheek)
            sheet.step("lmin", "{L} + {a_min}", span + cheek, "mm")
            sheet.fit("length", "lmin", "l", BENDING)


def _doubt_fork(sheet: Sheet, case: PinCase, diameter: float) -> None:
    widths = [width for width in (case.eye_width, case.cheek_width) if width]
    if case.span and len(widths) < 2:
        # The eye and one cheek share the span.
        widths.append(case.span - widths[0] if widths else case.span / 2)
    thinnest = min(widths, default=diameter)
    if diameter > THINNEST_PLATE * thinnest * (1 + 1e-9):
        reason = f"a plate of {number(thinnest)} mm can dish under so thick a pin: make it thicker"
        sheet.unverified("thin plate", reason, PROPORTIONS)
    if case.eye_width and case.cheek_width and not case.span:
        fork = case.eye_width + 2 * case.cheek_width
        if (case.length or 0) > LONGEST_PIN * fork:
            reason = f"the pin is far longer than a fork of {number(fork)} mm: give the span"
            sheet.unverified("span", reason, PROPORTIONS)


def _widen_for_bending(sheet: Sheet, twice_span: float, eye: float) -> None:
    """A narrower eye bends the pin more, so the pressure is not its only limit."""
    used = max(
        (c.utilisation or 0 for c in sheet.checks if c.name in ("bending", "fatigue")), default=0
    )
    if (least := sheet.values.get("min_eye_width_mm")) and 0 < used <= 1:
        by_bending = twice_span - (twice_span - eye) / used
        sheet.value("min_eye_width_mm", rounded_up(max(float(least), by_bending)))


def _stated(designation: str) -> dict[str, str]:
    if not (match := _DESIGNATION.fullmatch(designation.strip())):
        raise InputError(
            f"{quoted(designation)} is no pin. Write its diameter, as in 20 or 'Pin 20x70 C45'"
        )
    found = {name: text for name, text in match.groupdict().items() if text}
    return {name: text if name == "material" else f"{text} mm" for name, text in found.items()}


def _check_pressure(
    sheet: Sheet, case: PinCase, pin: Pin, strength: float, load_type: str, catalog: Catalog
) -> None:
    diameter = pin.diameter_mm
    eye = case.eye_width or (
        pin.span_mm - case.cheek_width if case.cheek_width else pin.span_mm / 1.5
    )
    widest = max(eye, case.cheek_width or 0)
    fork_strength = write_yield(
        sheet, catalog, "ReF", case.fork_material, None, Stock.round(widest)
    )
    sheet.given(pmax=case.max_pressure)
    allowed = ec3.REPLACEABLE_PIN_PRESSURE * min(strength, fork_strength) / case.safety
    formula = "0.6·min({Re}, {ReF})/{S}"
    if share := CHANGING_PRESSURE.get(load_type):
        allowed, formula = share * allowed, f"{share}·{formula}"
    if case.max_pressure:
        allowed, formula = min(allowed, case.max_pressure), f"min({formula}, {{pmax}})"
    sheet.step("pallow", formula, allowed, "MPa")
    least = case.force / (diameter * allowed)
    sheet.value("min_eye_width_mm", rounded_up(max(least, diameter / THINNEST_PLATE)))
    sheet.value("min_cheek_width_mm", rounded_up(max(least / 2, diameter / THINNEST_PLATE)))
    if case.eye_diameter:
        # A cheek takes half the force, and has half the eye's width unless it is given.
        thickness = min(eye, 2 * (case.cheek_width or pin.span_mm - eye))
        _check_eye(
            sheet, case, (case.eye_diameter - diameter) / 2, thickness, diameter, fork_strength
        )
    for name, symbol, formula, width in (
        ("eye pressure", "pE", "{F}/({d}·{b})", case.eye_width),
        ("cheek pressure", "pC", "{F}/(2·{d}·{a})", product(2, case.cheek_width)),
    ):
        if width:
            sheet.step(symbol, formula, case.force / (diameter * width), "MPa")
            sheet.limit(name, symbol, "pallow", "MPa", PRESSURE)
    if not (case.eye_width and case.cheek_width):
        # Whatever the widths are, the eye and one cheek must fit into the span.
        needed = (case.eye_width or least) + (case.cheek_width or least / 2)
        if case.eye_width is None:
            formula = "{F}/({d}·{pallow}) + {a}" if case.cheek_width else "1.5·{F}/({d}·{pallow})"
        else:
            formula = "{b} + {F}/(2·{d}·{pallow})"
        sheet.step("Lmin", formula, needed, "mm")
        if needed > pin.span_mm:
            sheet.limit("room to bear", "Lmin", "L", "mm", PRESSURE)


def _check_eye(
    sheet: Sheet, case: PinCase, rim: float, width: float, diameter: float, strength: float
) -> None:
    """The two sections beside the bore, in tension and under the ring's moment F·(d + c)/8."""
    if rim <= 0 or width <= 0:
        sheet.require("eye", False, "the bore leaves no rim", RING)
        return
    sheet.given(D=case.eye_diameter, t=width)
    sheet.step("c", "({D} − {d})/2", rim, "mm")
    stress = case.force / (2 * rim * width) * (1 + 1.5 * (diameter / rim + 1))
    sheet.step("σE", "{F}/(2·{c}·{t})·(1 + 1.5·({d}/{c} + 1))", stress, "MPa")
    sheet.step("σE,allow", "{ReF}/{S}", strength / case.safety, "MPa")
    sheet.limit("eye", "σE", "σE,allow", "MPa", RING)


FAMILY = Pins()
