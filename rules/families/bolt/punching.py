"""Whether the head or the nut pulls through a thin plate."""

import math

from catalog.reading.store import Catalog
from rules.families.bolt.case import BoltCase
from rules.families.bolt.joint import SHEAR_RATIOS, Joint
from rules.results.sheet import Sheet
from rules.shared.hub_joints import FRACTURE_SAFETY
from rules.shared.material_bounds import GREY_IRON
from rules.shared.materials import find_material, write_strength
from rules.standards.en1993_1_8 import PARTIAL_FACTOR

RESISTANCES = "EN 1993-1-8:2005, table 3.4"
STEEL_RATIO = 0.6


def thinnest_plate(joint: Joint, case: BoltCase) -> float:
    """Whatever is given, each side of the joint has only its share of the clamp length."""
    plates = case.friction_faces + (not joint.tapped)
    most = joint.parts_length / min(plates, 2)
    return min(case.plate_thickness or joint.parts_length / plates, most)


def check_punching(
    sheet: Sheet, joint: Joint, thickness: float, strength: float, ratio: float = STEEL_RATIO
) -> None:
    """The sheet has Ft,Ed, tp, fu and γM2."""
    head = joint.bolt.head_width_mm or joint.bolt.bearing_diameter_mm
    sheet.given(dm=head)
    punching = head and ratio * math.pi * head * thickness * strength / PARTIAL_FACTOR
    sheet.step("Bp,Rd", f"{ratio}·π·{{dm}}·{{tp}}·{{fu}}/{{γM2}}", punching, "N")
    sheet.limit("punching", "Ft,Ed", "Bp,Rd", "N", RESISTANCES, missing="the head's width")


def check_preloaded_plate(sheet: Sheet, joint: Joint, case: BoltCase, catalog: Catalog) -> None:
    """Preload is no help here: the whole pull passes through the plate round the head.

    A plate as thick as the bolt holds more than a preloaded bolt can carry.
    """
    thickness = thinnest_plate(joint, case)
    if not case.tension or thickness >= joint.bolt.diameter_mm:
        return
    material = find_material(catalog, case.clamped_material)
    with sheet.attempt("punching", RESISTANCES):
        sheet.given(tp=thickness, S=case.safety, γM2=PARTIAL_FACTOR)
        strength = material.figures.tensile_strength_MPa
        if strength and material.figures.tensile_reference_mm is None:
            # As for a tapped thread, a strength that names no size is taken as it stands.
            sheet.given(fu=strength)
        else:
            strength = write_strength(sheet, catalog, "fu", material, thickness, tensile=True)
        sheet.step("Ft,Ed", "{S}·{FA}", case.safety * case.tension, "N")
        ratio = min(STEEL_RATIO, SHEAR_RATIOS.get(material.figures.group, STEEL_RATIO))
        if material.figures.group == GREY_IRON:
            # The rule counts on a plate that yields round the head. Grey iron cracks instead.
            ratio /= FRACTURE_SAFETY
        check_punching(sheet, joint, thickness, strength, ratio)
