"""Which sections a designer takes first."""

from math import degrees, hypot, sqrt

from catalog.tables.profile import ANGLE, HOLLOW, Profile
from catalog.text.units import GRAVITY
from rules.families.profile.case import ProfileCase
from rules.families.profile.channel import twists
from rules.families.profile.member import soft_deflection
from rules.families.profile.twist import SOFT_TWIST, twist_angle

# Tubes and sloping flanges are harder to join, and an angle bends sideways.
_SHAPES = {ANGLE: 1.3, "CHS": 1.2, "IPN": 1.1, "HEM": 1.1}
_USUAL_WALLS = (2, 2.5, 3, 4, 5, 6, 6.3, 8, 10, 12, 12.5, 16, 20)
RARE_WALL, THIN_WALL = 1.1, 1.15
UNCHECKED_TWIST = 1.3
SINGLE_CHANNEL = 1.3
"""As a tie or a strut it is hard to join in line with its centroid."""
STEEL_MODULUS = 210_000
SLENDER = 35
"""A hollow section that is more walls high than this dents at its joints."""
SLENDER_STRUT = 250
"""A strut that is more radii of gyration long than this is bent by handling it."""
SLENDER_TIE = 300
"""The same for a tie, as AISC 360 advises in D1."""


def handicap(size: Profile, case: ProfileCase) -> float:
    factor = _SHAPES.get(size.series, 1.0)
    if case.bending_y and case.span is None and twists(size, case):
        factor *= UNCHECKED_TWIST
    if case.axial_load and not any(case.given_moments) and size.series in ("UPN", "UPE"):
        factor *= SINGLE_CHANNEL
    if size.series in ("RHS", "SHS") and size.wall_mm not in _USUAL_WALLS:
        factor *= RARE_WALL
    if size.series in HOLLOW and size.height_mm > SLENDER * size.wall_mm:
        factor *= THIN_WALL
    return factor


def softness(size: Profile, case: ProfileCase) -> float:
    """For bending or twisting too far, where no limit was stated."""
    return max(_bent_too_far(size, case), _twisted_too_far(size, case))


def slenderness(size: Profile, case: ProfileCase) -> float:
    """For a strut or a tie that is too slender, however small its load."""
    if not (case.span and case.axial_load and size.area_mm2):
        return 1.0
    lengths, most = (case.span, case.braced_length or case.span), SLENDER_TIE
    if case.compression:
        lengths, most = case.buckling_lengths(case.span), SLENDER_STRUT
    inertias = (size.second_moment_y_mm4, size.second_moment_z_mm4)
    each = zip(lengths, inertias, strict=True)
    ratios = (length * sqrt(size.area_mm2 / inertia) for length, inertia in each if inertia)
    return max(max(ratios, default=0) / most, 1) ** 3


def _twisted_too_far(size: Profile, case: ProfileCase) -> float:
    if case.max_twist or not case.torque:
        return 1.0
    return max(degrees(twist_angle(case, size, STEEL_MODULUS)) / SOFT_TWIST, 1)


def _bent_too_far(size: Profile, case: ProfileCase) -> float:
    if case.span is None or case.max_deflection is not None:
        return 1.0
    weight = (size.mass_per_metre_kg_per_m or 0) * GRAVITY / 1000
    moments = case.with_section(weight, 0).moments
    inertias = (size.second_moment_y_mm4, size.second_moment_z_mm4)
    bent = hypot(*(m / i for m, i in zip(moments, inertias, strict=True) if i))
    deflection = bent * case.span**2 / (STEEL_MODULUS * case.deflection_divisor)
    # Squared, so that a stiff enough section comes first although it is heavier.
    return max(deflection / soft_deflection(case, case.span), 1) ** 2
