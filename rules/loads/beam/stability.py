"""A beam in compression: it bends further than first-order theory says, and at last buckles."""

from dataclasses import replace
from itertools import pairwise
from math import inf, pi, sqrt

from rules.inputs.options import bad_option
from rules.loads.beam.case import BeamCase
from rules.loads.beam.statics import Statics
from rules.standards.beam_buckling import Pushed, buckling_factor, least_buckling_force

NEGLIGIBLE = 10
"""A beam that would bear this many times its compression bends as if it had none."""


def critical_factor(beam: Statics) -> float:
    """How many times its compression buckles it. Infinite where that is far off or not known."""
    if not beam.loads["x"] and beam.case.strut_angle is None:
        return inf
    stretches = _pushed(beam)
    highest = max((each.force for each in stretches), default=0)
    planes = {beam.in_plane(axis) for axis in "yz" if beam.knows_stiffness(axis)}
    factor = min(
        (
            buckling_factor(plane, stretches)[0]
            for plane in planes
            if NEGLIGIBLE * highest > least_buckling_force(plane)
        ),
        default=inf,
    )
    if factor <= 1:
        cause = f"the beam buckles at {factor:.0%} of its compression; it needs a stiffer section"
        raise bad_option("forces", cause)
    return factor if factor < NEGLIGIBLE else inf


def buckling_length(case: BeamCase) -> float:
    """Of a pinned strut that buckles under the same highest compression. Zero without any.

    The beam is taken to have one section all along, whose size then cancels out.
    """
    if not (stretches := _pushed(Statics(case))):
        return 0
    plain = replace(case, sections=(), length=case.end, diameter=None, inner_diameter=0, area=1)
    plane = Statics(replace(plain, second_moment_y=1, second_moment_z=1)).in_plane("y")
    force = buckling_factor(plane, stretches)[0] * max(each.force for each in stretches)
    return pi * sqrt(case.modulus / force)


def _pushed(beam: Statics) -> list[Pushed]:
    return [
        Pushed(start, end, force)
        for start, end in pairwise(beam.stations)
        if (force := -min(beam.normal_force(start, True), beam.normal_force(end, False))) > 0
    ]


def growth(factor: float) -> float:
    """Of deflections and bending stresses.

    >>> growth(2), growth(inf)
    (2.0, 1.0)
    """
    return 1 / (1 - 1 / factor)
