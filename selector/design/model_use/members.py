"""Sections that take a beam's moment, but not the shear force or the bending that goes with it."""

from collections.abc import Iterator
from dataclasses import replace
from math import ceil, inf, sqrt

from catalog.text.units import shown
from rules.standards import OutOfRange
from rules.standards.single_span import BUCKLING_LENGTHS, SHEAR_FACTORS
from selector.design.model import PartSpec
from selector.design.model_use.results_read import (
    SLIGHT,
    SLIGHT_STRESS_MPA,
    highest_of,
    in_each_case,
    line_for,
    stated,
)
from selector.design.scope import Scope

_SHEAR_OF = {"y": "z", "z": "y"}
# A push over less of the beam than one of so many steps buckles nothing.
_STEPS = 20


def shear_left_out(scope: Scope, spec: PartSpec, beam: str) -> Iterator[str]:
    """A load beside a support shears a member far more than its moment and its span suggest."""
    chosen, (axis, share) = scope.chosen.parts[spec.name], bent_about(scope, spec, beam)
    if chosen is None or not share or f"shear_{_SHEAR_OF[axis]}" in spec.options:
        return
    area = float(chosen.get(f"shear_area_{_SHEAR_OF[axis]}_mm2") or inf)
    stress = float(chosen.get("equivalent_stress_MPa") or inf)
    span = stated(scope, spec, "free_length") or stated(scope, spec, "length", inf)
    factors = SHEAR_FACTORS[stated(scope, spec, "support", "cantilever")]
    counted = factors.get(stated(scope, spec, "load_shape"), 0) / span
    counted *= 1000 * share * highest_of(scope, beam, "max_moment_Nm")
    force = share * highest_of(scope, beam, "max_shear_N")
    # By von Mises, as the family itself would add it.
    gain = sqrt(1 + 3 * max(force**2 - counted**2, 0) / (area * stress) ** 2)
    use = max(
        (c.utilisation or 0 for c in chosen.checks if c.name in ("stress", "fatigue")), default=0
    )
    if use <= 1 and use * gain > 1 + SLIGHT:
        yield (
            f"it is checked without the shear force of {shown(force, 'N')} in {beam}. "
            f"Add {line_for(f'shear_{_SHEAR_OF[axis]}', beam, 'max_shear_N')}."
        )


def bends_further(scope: Scope, spec: PartSpec, beam: str) -> Iterator[str]:
    """The family knows a few plain supports and loads. The beam knows the real ones."""
    chosen = scope.chosen.parts[spec.name]
    if chosen is None or chosen.verdict == "fail" or "max_deflection" not in spec.options:
        return
    axis, share = bent_about(scope, spec, beam)
    if not (share and (inertia := chosen.get(f"second_moment_{axis}_mm4"))):
        return
    model, sag, excess = scope.references.design.loads[beam].model, 0.0, 0.0
    # Members that share the moment share the stiffness too.
    whole = float(inertia) / share
    for each in in_each_case(scope):
        case = each.load(beam)[0]
        if case.sections or case.diameter:
            return
        try:
            solved = model.solve(replace(case, second_moment_y=whole, second_moment_z=whole))
        except OutOfRange:
            return
        sag = max(sag, here := solved.values.get("max_deflection_mm", 0))
        excess = max(excess, here / stated(each, spec, "max_deflection", inf))
    if excess > 1 + SLIGHT:
        needed = ceil(excess * float(inertia) / 1e4)
        yield (
            f"with this section, {beam} bends by {shown(sag, 'mm')}: more than its support and "
            f'load shape show. Add where = ["second_moment_{axis} >= {needed} cm^4"].'
        )


def ends_not_fixed(scope: Scope, spec: PartSpec, beam: str) -> Iterator[str]:
    """Fixed ends shorten the buckling length."""
    if "axial_load" not in spec.options or "buckling_length" in spec.options:
        return
    if stated(scope, spec, "support") == "fixed" and len(scope.load(beam)[0].clamped) < 2:
        yield (
            f"its buckling is checked between fixed ends, which {beam} does not have. "
            "Give it that beam's support, or a buckling_length."
        )


def buckles_sooner(scope: Scope, spec: PartSpec, beam: str) -> Iterator[str]:
    """Braces hold a member sideways only, so in its plane it buckles as the beam does."""
    chosen = scope.chosen.parts[spec.name]
    if chosen is None or "buckling_length" in spec.options:
        return
    use = max((c.utilisation or 0 for c in chosen.checks if c.name == "buckling"), default=0)
    span = stated(scope, spec, "free_length") or stated(scope, spec, "length")
    if not (span and 0 < use <= 1):
        return
    # Only here, so that a design without a beam does not load that model.
    from rules.loads.beam.stability import buckling_length

    own = span * BUCKLING_LENGTHS[stated(scope, spec, "support", "cantilever")]
    needed = max(buckling_length(each.load(beam)[0]) for each in in_each_case(scope))
    # By Euler, the resistance falls with the square of the length at most.
    if needed > (1 + SLIGHT) * own and use * (needed / own) ** 2 > 1 + SLIGHT:
        yield (
            f"its buckling is checked over {shown(own, 'mm')}, but {beam} buckles like a longer "
            f'strut. Add buckling_length = "{ceil(round(needed / 10, 1)) * 10} mm".'
        )


def not_a_tie(scope: Scope, spec: PartSpec, beam: str) -> Iterator[str]:
    """The largest normal force has no sign, so a member can be said to be pulled by a push."""
    chosen = scope.chosen.parts[spec.name]
    if chosen is None or stated(scope, spec, "axial_direction") != "tension":
        return
    if any(check.name == "buckling" for check in chosen.checks):
        return
    push = max(
        -loads.along["normal_force_N"](case.length * (step + 0.5) / _STEPS)
        for case, loads in (each.load(beam) for each in in_each_case(scope))
        for step in range(_STEPS)
    )
    if push > SLIGHT_STRESS_MPA * float(chosen.get("area_mm2") or inf):
        yield (
            f"it is checked in tension, but {beam} is compressed by {shown(push, 'N')}. "
            'Write axial_direction = "compression".'
        )


def bent_about(scope: Scope, spec: PartSpec, beam: str) -> tuple[str, float]:
    """The axis with the larger moment, and that moment as a share of the beam's, at most all."""
    moments = {
        axis: max(abs(stated(each, spec, f"bending_{axis}", 0)) for each in in_each_case(scope))
        for axis in "yz"
    }
    axis = max(moments, key=moments.__getitem__)
    return axis, min(moments[axis] / (highest_of(scope, beam, "max_moment_Nm") or inf), 1)
