"""The stress ranges in a profile. Its own weight adds to them only where a push sways it."""

from math import hypot

from catalog.geometry.sections import Properties
from catalog.tables.profile import Profile
from rules.families.profile.case import LOADS, ProfileCase
from rules.families.profile.channel import write_warping
from rules.families.profile.member import Member
from rules.families.profile.torsion import write_warping_modulus
from rules.results.sheet import Sheet
from rules.shared.axial_direction import signed_axial_loads
from rules.shared.steel_fatigue import check_fatigue, write_ranges
from rules.standards import en1993_1_9
from rules.standards.single_span import SHEAR_FACTORS

# As in a `beam`, first-order moments serve up to this share of Euler's load.
SLIGHT_PUSH = 0.1


def check_ranges(
    sheet: Sheet,
    case: ProfileCase,
    size: Profile,
    section: Properties,
    eccentricity: float,
    member: Member | None,
) -> None:
    """All ranges are taken to be in step, and to meet in one point."""
    if case.load_type == "static" and not (case.cycle.cases or case.cycles or case.load_ranges):
        return
    force = case.load_range("axial_load", signed_axial_loads(case, "axial_load", "axial_direction"))
    about_y, about_z, torque = (
        1000 * case.load_range(name) for name in ("bending_y", "bending_z", "torque")
    )
    per_moment = SHEAR_FACTORS[case.support].get(case.load_shape, 0) / case.span if case.span else 0
    along_z = max(per_moment * about_y, case.load_range("shear_z"))
    along_y = max(per_moment * about_z, case.load_range("shear_y"))
    about_z += eccentricity * force
    ranges = {"ΔN": force, "ΔMy": about_y, "ΔMz": about_z, "ΔT": torque}
    if not write_ranges(sheet, case, ranges | {"ΔVz": along_z, "ΔVy": along_y}, *LOADS):
        return
    y, z = "{ΔMy}", "{ΔMz}"
    if member and (case.axial_load or 0) > SLIGHT_PUSH * member.least_euler_force:
        y, about_y = _with_sway(member, "y", about_y, force)
        z, about_z = _with_sway(member, "z", about_z, force)
    strong, weak = about_y / section.section_modulus_y_mm3, about_z / section.section_modulus_z_mm3
    formula, bending = y + "/{Wy} + " + z + "/{Wz}", strong + weak
    if size.series == "CHS":
        formula, bending = f"√({y}² + {z}²)/{{Wy}}", hypot(strong, weak)
    if warping := write_warping(sheet, case, size, section):
        formula, bending = f"{formula} + {{kω}}·{y}/{{Wy}}", bending + warping * strong
    if torque and (modulus := write_warping_modulus(sheet, case, size, section)):
        formula, bending = formula + " + {ΔT}/{Wω}", bending + torque / modulus
    sheet.step("Δσ", "{ΔN}/{A} + " + formula, force / section.area_mm2 + bending, "MPa")
    areas = (section.shear_area_z_mm2, section.shear_area_y_mm2, section.torsion_modulus_mm3)
    sheet.given(Az=areas[0], Ay=areas[1], Wt=areas[2])
    shear = along_z / areas[0] + along_y / areas[1] + torque / areas[2]
    sheet.step("Δτ", "{ΔVz}/{Az} + {ΔVy}/{Ay} + {ΔT}/{Wt}", shear, "MPa")
    # Shear at a welded or drilled detail has the lower of the two shear curves.
    plain = case.detail_category > en1993_1_9.PARENT_SHEAR
    in_shear = en1993_1_9.PARENT_SHEAR if plain else en1993_1_9.FILLET_SHEAR
    check_fatigue(sheet, case, (case.detail_category, in_shear), sheet.steps["Re"].value)


def _with_sway(member: Member, axis: str, swing: float, force_range: float) -> tuple[str, float]:
    """A push bends a bent member further, so even a steady moment swings with it."""
    push, moment = member.case.compression, member.moments["yz".index(axis)]
    symbol, critical = member.amplifying_force(axis)
    first = f"{{ΔM{axis}}}"
    # Beyond Euler's load it fails on buckling.
    if not (swing or moment) or not SLIGHT_PUSH * critical < push < critical:
        return first, swing
    steady, euler = max(moment - swing, 0), f"{{{symbol}}}"
    highest = (swing + steady) / (1 - push / critical)
    lowest = steady / (1 - (push - force_range) / critical)
    rest = f"max({{M{axis}}} - {first}, 0)"
    formula = f"({first} + {rest})/(1 - {{N}}/{euler}) - {rest}/(1 - ({{N}} - {{ΔN}})/{euler})"
    return f"{{ΔM{axis},II}}", member.sheet.step(f"ΔM{axis},II", formula, highest - lowest, "Nmm")
