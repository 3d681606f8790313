"""The cold in which a mineral oil stops flowing, so that a bearing starts dry."""

from math import log10

from rules.results.sheet import Sheet

# Pour points of a mineral VG 46 and VG 460, after Herguth Laboratories.
_THIN_GRADE, _THIN_DEGC, _TENFOLD_DEGC = 46, -39.0, -15.0
MARGIN_K = 5.0
"""An oil just above its pour point is still too stiff to be splashed or sucked in."""


def pour_point(grade: float) -> float:
    """In °C. Thinner oils get no credit, as their wax sets all the same."""
    return _THIN_DEGC + (_TENFOLD_DEGC - _THIN_DEGC) * max(log10(grade / _THIN_GRADE), 0)


def doubt_cold_oil(sheet: Sheet, grade: float, coldest: float, margin: float, cure: str) -> None:
    if coldest < (least := pour_point(grade) + margin):
        reason = f"a mineral oil of VG {grade:g} flows only from about {least:.0f} °C: {cure}"
        sheet.unverified("cold start", reason, "our own estimate")
