"""A load that reverses or swings on one part does so on the ties and bolts that bear it."""

import pytest

from tests.selector.design.model_use.test_loads_left_out import doubts, part

VALUES = '[values]\nf = "30 kN"\nback = "1 kN"\nother = "30 kN"\n'
EYE = VALUES + part("rod-end", "eye", force="= f", load_type="alternating")


def ram(**more: str) -> str:
    cylinder = part("cylinder", "ram", push="= f", pressure="160 bar", stroke="100 mm", **more)
    return f"{VALUES}{cylinder}stalls = false\n"


def tie(length: str = "2.5 m", load: str = "= f") -> str:
    # I is about 17 cm⁴, so Euler's load is 56 kN over 2.5 m, and 350 kN over 1 m.
    return part(
        "profile", use="SHS 50x50x2.5 cold", axial_load=load, axial_direction="tension",
        length=length, support="pinned", load_type="static",
    )  # fmt: skip


def screw(length: str) -> str:
    # The core of 50 mm has 30.7 cm⁴: 71 kN over 3 m, and 636 kN over 1 m.
    return part("lead-screw", use="Tr 60x9", axial_load="= f", direction="tension", length=length)


def bolts(**more: str) -> str:
    return part("bolt", count=2, clamp_length="30 mm", **more)


@pytest.mark.parametrize(
    ("text", "words"),
    [
        (ram(pull="= f") + tie(), "30 kN may buckle it"),
        (EYE + tie(), "30 kN may buckle it"),
        (EYE + screw("3 m"), 'direction = "compression"'),
        (ram(pull="= f") + bolts(shear_load="= f", connection="bearing"), "no preload"),
        (EYE + bolts(axial_load="= f", min_axial_load="= f"), "checked as steady"),
        # With a load factor of 0.2, ±15 kN on 58 mm² are ±52 MPa, above the 51 MPa of an M10.
        (EYE + bolts(axial_load="= f", use="ISO 4014 M10x50-10.9"), "rising from zero"),
    ],
)
def test_a_part_that_is_checked_one_way_is_doubted(solved, text, words):
    [doubt] = doubts(solved(text))
    assert words in doubt


@pytest.mark.parametrize(
    "text",
    [
        ram() + tie(),
        ram(pull="= back") + tie(),
        EYE + tie("1 m"),
        EYE + tie(load="= other"),
        EYE + tie(load="= max(f, 0 N)"),
        EYE + screw("1 m"),
        ram() + bolts(shear_load="= f", connection="bearing"),
        ram(pull="= f") + bolts(shear_load="= f", connection="bearing", shear_type="static"),
        EYE + bolts(axial_load="= other", min_axial_load="= other"),
        EYE + bolts(axial_load="= f", min_axial_load="= -f"),
        EYE + bolts(axial_load="= f", min_axial_load="0 N"),
    ],
)
def test_a_stout_part_another_load_and_a_stated_one_are_not(solved, text):
    assert not doubts(solved(text))
