"""The checks on the cross-section: its stress, and whether its walls can reach that stress."""

from math import hypot, sqrt
from typing import NamedTuple

from catalog.geometry.sections import Properties
from catalog.tables.profile import ANGLE, CHANNELS, HOLLOW, Profile
from rules.families.profile.case import ProfileCase
from rules.families.profile.channel import write_warping
from rules.families.profile.torsion import WARPING, write_warping_stress
from rules.results.sheet import Sheet
from rules.standards import en1993_1_1 as ec3
from rules.standards.single_span import SHEAR_FACTORS

YIELD_CRITERION = "EN 1993-1-1:2005, 6.2.1(5), elastic, with a global safety"
WALL_LIMITS = "EN 1993-1-1:2005, table 5.2 and 6.2.6(6)"
# This much may come from rounding, or from a weight that is part of the given forces.
MOST_MOMENT_RATIO = 1.1


class Wall(NamedTuple):
    name: str
    slenderness: float
    limit: float


def check_section(
    sheet: Sheet, case: ProfileCase, size: Profile, section: Properties, strength: float | None
) -> None:
    """The peaks of normal and shear stress are taken to meet in one point."""
    axial = sheet.step("σN", "{N}/{A}", case.axial_force / section.area_mm2, "MPa")
    bending = _bending_stress(sheet, case, size, section)
    shear = _shear_stress(sheet, case, section)
    stress = hypot(axial + bending, sqrt(3) * shear)
    sheet.step("σv", "√(({σN} + {σb})² + 3·{τ}²)", stress, "MPa", "equivalent_stress_MPa")

    allowed, formula = None, "{Re}/{S}"
    if strength is not None:
        allowed = strength / case.safety
        if bending and case.bending_yield_factor > 1:
            factor = _bending_yield_factor(sheet, case, size, section, strength)
            gain = stress / hypot(axial + bending / factor, sqrt(3) * shear)
            allowed *= sheet.step("k", "{σv}/√(({σN} + {σb}/{kb})² + 3·{τ}²)", gain)
            formula = "{k}·{Re}/{S}"
    sheet.step("σallow", formula, allowed, "MPa", "allowed_stress_MPa")
    sheet.limit("stress", "σv", "σallow", "MPa", YIELD_CRITERION, missing="the yield strength")
    # A section that fails already gets no second check of the same stress.
    if sheet.checks[-1].verdict == "pass":
        _check_warping(sheet, case, size, section)
    if case.span and strength is not None:
        _check_loads_left_out(sheet, case, section, strength)

    if strength is not None and (walls := _walls(case, size, section, strength, plastic=False)):
        name, slenderness, limit = max(walls, key=lambda wall: wall.slenderness / wall.limit)
        finding = f"{name} has a slenderness of {slenderness:.3g}, and the limit is {limit:.3g}"
        if slenderness <= limit:
            sheet.require("walls", True, finding, WALL_LIMITS)
        else:
            sheet.unverified("walls", f"{finding}: it may buckle before it yields", WALL_LIMITS)


def _check_warping(sheet: Sheet, case: ProfileCase, size: Profile, section: Properties) -> None:
    """Where the flanges bend most, they carry the whole torque, and its shear stress is gone."""
    if not (warping := write_warping_stress(sheet, case, size, section)):
        return
    axial, bending, shear = (sheet.steps[symbol].value or 0.0 for symbol in ("σN", "σb", "τ"))
    shear -= 1000 * (case.torque or 0) / section.torsion_modulus_mm3
    stress = hypot(axial + bending + warping, sqrt(3) * shear)
    sheet.step("σv,ω", "√(({σN} + {σb} + {σω})² + 3·({τ} - {T}/{Wt})²)", stress, "MPa")
    sheet.limit("warping", "σv,ω", "σallow", "MPa", WARPING)


def check_joined_leg(sheet: Sheet, case: ProfileCase, section: Properties) -> None:
    """A tie that is joined by its long leg holds if that leg alone does. After `check_section`."""
    stress = 2 * case.axial_force / section.area_mm2 + (sheet.steps["σb"].value or 0.0)
    sheet.step("σleg", "2·{N}/{A} + {σb}", stress, "MPa")
    reference = "partwise's own limit: half the area counts"
    sheet.limit("joined leg", "σleg", "σallow", "MPa", reference, missing="the yield strength")


def _check_loads_left_out(
    sheet: Sheet, case: ProfileCase, section: Properties, strength: float
) -> None:
    """Over a length, shear and bending come together."""
    if (case.shear_z and case.bending_y is None) or (case.shear_y and case.bending_z is None):
        reason = "a shear force bends a member with a length: give the moment too"
        sheet.unverified("bending", reason, YIELD_CRITERION)
    if case.load_shape != "any":
        if not case.solved_forces:
            _check_moment_fits_shear(sheet, case)
        return
    along_z, along_y = case.shears("point")
    shear = along_z / section.shear_area_z_mm2 + along_y / section.shear_area_y_mm2
    if (along_z, along_y) != case.shears("any") and sqrt(3) * shear > strength / case.safety:
        reason = "shear may decide in so short a member: give the shear force or the load shape"
        sheet.unverified("shear", reason, YIELD_CRITERION)


def _check_moment_fits_shear(sheet: Sheet, case: ProfileCase) -> None:
    """The shear force gives the load, and its shape and the support give the moment."""
    lever = (case.span or 0) / SHEAR_FACTORS[case.support][case.load_shape]
    for shear, moment in ((case.shear_z, case.bending_y), (case.shear_y, case.bending_z)):
        made = (shear or 0) * lever / 1000
        if moment is not None and made > MOST_MOMENT_RATIO * moment:
            reason = (
                f"a shear force of this load shape makes {made:.0f} Nm: give that moment, "
                "or the load shape any for a load near a support"
            )
            sheet.unverified("bending", reason, YIELD_CRITERION)
            return


def _bending_stress(sheet: Sheet, case: ProfileCase, size: Profile, section: Properties) -> float:
    about_y, about_z = case.moments
    if size.series == "CHS":
        stress = hypot(about_y, about_z) / section.section_modulus_y_mm3
        return sheet.step("σb", "√({My}² + {Mz}²)/{Wy}", stress, "MPa")
    stress = about_y / section.section_modulus_y_mm3 + about_z / section.section_modulus_z_mm3
    if about_y and (warping := write_warping(sheet, case, size, section)):
        stress += warping * about_y / section.section_modulus_y_mm3
        return sheet.step("σb", "(1 + {kω})·{My}/{Wy} + {Mz}/{Wz}", stress, "MPa")
    return sheet.step("σb", "{My}/{Wy} + {Mz}/{Wz}", stress, "MPa")


def _shear_stress(sheet: Sheet, case: ProfileCase, section: Properties) -> float:
    stress, terms = 0.0, []
    along_z, along_y = case.shears(case.load_shape)
    for load, value, resisting, figure in (
        ("Vz", along_z, "Az", section.shear_area_z_mm2),
        ("Vy", along_y, "Ay", section.shear_area_y_mm2),
        ("T", 1000 * (case.torque or 0), "Wt", section.torsion_modulus_mm3),
    ):
        if value:
            sheet.given(**{load: value, resisting: figure})
            stress += value / figure
            terms.append(f"{{{load}}}/{{{resisting}}}")
    return sheet.step("τ", " + ".join(terms), stress, "MPa")


def _bending_yield_factor(
    sheet: Sheet, case: ProfileCase, size: Profile, section: Properties, strength: float
) -> float:
    """What was asked for, as far as the section has a plastic reserve."""
    reserves = [case.bending_yield_factor]
    if case.moments[0]:
        reserves.append(section.plastic_modulus_y_mm3 / section.section_modulus_y_mm3)
    if case.moments[1]:
        reserves.append(section.plastic_modulus_z_mm3 / section.section_modulus_z_mm3)
    factor, cause = max(min(reserves), 1), "the section is then fully plastic"
    if any(w.slenderness > w.limit for w in _walls(case, size, section, strength, plastic=True)):
        factor, cause = 1, "its walls are too slender to yield"
    if factor < case.bending_yield_factor:
        sheet.note(f"The bending yield factor is cut to {factor:.3g}, as {cause}.")
    sheet.given(kb=factor)
    return factor


def _walls(
    case: ProfileCase, size: Profile, section: Properties, strength: float, plastic: bool
) -> list[Wall]:
    """Those in compression or shear. No credit is taken for an axial tension."""
    height, width, wall = size.height_mm, size.width_mm or size.height_mm, size.wall_mm
    compressed = bool(case.compression or any(case.moments))
    along_z, along_y = case.shears(case.load_shape)
    if size.series == "CHS":
        loaded = compressed or case.torque or along_y or along_z
        return [Wall("the wall", height / wall, ec3.tube_limit(strength, plastic))] * bool(loaded)

    if size.series == ANGLE:
        # Table 5.2 has no class 2 for an angle.
        limit = 0 if plastic else ec3.outstand_limit(strength, plastic=False)
        legs = [Wall("the leg", (height - wall - (size.root_radius_mm or 0)) / wall, limit)]
        if case.compression:
            legs.append(Wall("the leg", height / wall, ec3.angle_limit(strength, height, width)))
        return legs if compressed or along_y or along_z else []

    about_y, about_z = case.moments
    even = case.compression / section.area_mm2
    from_y = about_y / section.section_modulus_y_mm3
    from_z = about_z / section.section_modulus_z_mm3

    def internal(name: str, flat: float, uniform: float, varying: float) -> Wall:
        ratio = (uniform - varying) / (uniform + varying) if uniform + varying else -1
        return Wall(name, flat / wall, ec3.internal_limit(strength, plastic, ratio))

    if size.series in HOLLOW:
        web, flange = height - 3 * wall, width - 3 * wall
        walls = [
            internal("the web", web, even + from_z, from_y * web / height),
            internal("the flange", flange, even + from_y, from_z * flange / width),
        ]
        sheared = height if along_z or case.torque else width if along_y else 0
        clear = sheared - 2 * wall
    else:
        thickness, radius = size.flange_mm or wall, size.root_radius_mm or 0
        web = height - 2 * (thickness + radius)
        is_channel = size.series in CHANNELS
        outstand = (width - wall) / (1 if is_channel else 2) - radius
        walls = [
            internal("the web", web, even + from_z * is_channel, from_y * web / height),
            Wall("the flange", outstand / thickness, ec3.outstand_limit(strength, plastic)),
        ]
        clear = height - 2 * thickness if along_z else 0
    in_shear = [Wall("the wall in shear", clear / wall, ec3.shear_limit(strength))]
    return (walls if compressed else []) + (in_shear if clear > 0 else [])
