"""A channel that is loaded on its web twists, because its shear centre lies behind the web.

Its flanges then bend sideways (Vlasov's warping), which adds to the stress at the heel.
"""

from math import sqrt, tanh

from catalog.geometry.sections import Properties
from catalog.tables.profile import CHANNELS, Profile
from rules.families.profile.case import ProfileCase
from rules.results.sheet import Sheet
from rules.standards.single_span import SHEAR_FACTORS


def twists(size: Profile, case: ProfileCase) -> bool:
    return size.series in CHANNELS and case.channel_load == "web"


def web_offset(size: Profile, section: Properties) -> float:
    """From the middle of the web to the shear centre."""
    half = (size.height_mm - (size.flange_mm or 0)) / 2
    spread = half**2 * section.area_mm2 / section.second_moment_y_mm4
    return section.shear_centre_mm * spread / (1 + spread)


def write_warping(sheet: Sheet, case: ProfileCase, size: Profile, section: Properties) -> float:
    """The symbol kω: the stress from warping, as a share of that from bending about y."""
    warping, torsion = section.warping_constant_mm6, section.torsion_constant_mm4
    if not (case.span and twists(size, case) and warping and torsion):
        return 0.0
    half = (size.height_mm - (size.flange_mm or 0)) / 2
    sheet.given(hf=half, Iw=warping, It=torsion, y0=section.shear_centre_mm)
    sheet.given(Iy=section.second_moment_y_mm4)
    offset = web_offset(size, section)
    sheet.step("eM", "{y0}/(1 + {Iy}/({A}·{hf}²))", offset, "mm")
    reach = sheet.step(
        "lω", "length over which the moment builds up", _reach(case, case.span), "mm"
    )
    decay = sheet.step("ελ", "{lω}·√({It}/(2.6·{Iw}))", reach * sqrt(torsion / (2.6 * warping)))
    share = offset**2 * half * section.section_modulus_y_mm3 / warping
    formula = "{eM}²·{hf}·{Wy}/{Iw}·tanh({ελ})/{ελ}"
    return sheet.step("kω", formula, share * (tanh(decay) / decay if decay else 1))


def _reach(case: ProfileCase, span: float) -> float:
    """Moment over shear force. That is exact for a point load, and on the safe side for others."""
    is_point = case.load_shape == "point" or case.support == "pinned"
    reach = span / SHEAR_FACTORS[case.support]["point" if is_point else "uniform"]
    moment = case.given_moments[0]
    return min(reach, moment / case.shear_z) if moment and case.shear_z else reach
