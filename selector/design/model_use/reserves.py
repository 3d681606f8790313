"""How much of another part's force a part is checked for, and how much it would bear once."""

from contextlib import suppress
from math import hypot, inf, isclose
from typing import Any

from catalog.errors import InputError
from rules.inputs.kinds import pairs
from selector.design.model import PartSpec
from selector.design.model_use.origins import Origins
from selector.design.model_use.results_read import (
    SLIGHT,
    in_each_case,
    read_unsigned,
    results_read,
    stated,
    takes,
)
from selector.design.references import Node
from selector.design.scope import Lacking, Pending, Scope

FORCES = (
    *("force", "axial_load", "shear_load", "normal_load", "transverse_load"),
    *("load", "radial_load"),
)
# An option that marks each family: mounts, sensors, pins, profiles, welds and bolts.
_MARKS = {"pin", "overload", "cheek_width", "free_length", "throat", "clamp_length"}
WITH_SPRINGS = _MARKS | {"rate_tolerance", "parallel"}
"""A cylinder's stroke limits the force in a spring, but nothing limits another part's peak."""
# A result of screws, guides and rolling bearings.
_STATIC_SAFETY = "static_safety"
# The checks at rest whose utilisation grows with the load.
_RATED = ("nominal force", "static rating")
_WITH_SAFETY = (
    *("stress", "core stress", "buckling", "lateral buckling", "plate", "root"),
    *("bending", "shear", "eye", "tension", "bearing", "punching"),
    *("loop bending", "loop torsion"),
)
_OF_COMPRESSION_SPRING = ("force", "travel", "stress")
_OF_DISC_SPRING = ("force", "rating", "stress")
_MOMENTS = {"torque", "bending", "bending_y", "bending_z"}


def forces_behind(spec: PartSpec, origins: Origins, marks: set[str] = _MARKS) -> set[Node]:
    """Where the loads of a part come from. Empty if its reserve is not known."""
    family = spec.family
    if family and (_STATIC_SAFETY in family.derived or not marks.isdisjoint(family.options)):
        with suppress(InputError, Pending, Lacking):
            # A bolt's load type speaks of its shear alone.
            others = [spec.options[key] for key in FORCES if key in spec.options]
            return origins.of_part(spec).union(*map(origins.of, others))
    return set()


def own_cases(spec: PartSpec) -> list[dict[str, Any]]:
    """Its `duty` as tables, also where it is written in lines of text."""
    if (duty := spec.options.get("duty")) is None:
        return []
    listed = duty.split("|") if isinstance(duty, str) else duty if isinstance(duty, list) else []
    return [pairs(case) for case in listed if isinstance(case, dict | str)]


def size_of(scope: Scope, spec: PartSpec, option: str, source: Any) -> float:
    """In all of the design's load cases, and in the option's unit."""
    if source is None or spec.family is None or option not in spec.family.options:
        return 0
    kind = spec.family.options[option].kind
    needs = scope.references.of(source)
    cases = in_each_case(scope) if needs.varies or needs.results else in_each_case(scope)[:1]
    return max(float(abs(read_unsigned(kind, each.compute(source)))) for each in cases)


def highest_load(scope: Scope, spec: PartSpec, *options: str) -> float:
    tables = [spec.options, *own_cases(spec)]
    given = [(key, table[key]) for table in tables for key in options if key in table]
    return max((size_of(scope, spec, *each) for each in given), default=0)


def working_force(scope: Scope, spec: PartSpec, source: Any, load: float) -> float:
    """The other part's force for which this one is checked, or zero if it does not bear that."""
    own, loads = highest_load(scope, spec, *FORCES), scope.references.design.loads
    read, by_part = (
        {name for name, _ in results_read(scope.references, each)}
        for each in (source, spec.options)
    )
    beams = {name for name in by_part if loads[name].model.name == "beam"}
    # On one beam, or as one of a pair. Any other share may be the load of another actuator.
    if read & beams or isclose(2 * own, load):
        return load
    # That force on a lever. No share can be told from a moment.
    if not own and not beams and spec.options.keys() & _MOMENTS:
        return load
    # A beam that is loaded with that force hands it on.
    applied = max((_largest_force(scope, beam) for beam in beams), default=0)
    if applied >= (1 - SLIGHT) * load:
        own = applied
    if "peak_load" in spec.options:
        own = max(own, highest_load(scope, spec, "peak_load"))
    return own if own >= (1 - SLIGHT) * load else 0


def _largest_force(scope: Scope, beam: str) -> float:
    forces = (force for each in in_each_case(scope) for force in each.load(beam)[0].forces)
    return max((hypot(*force.components.values()) for force in forces), default=0)


def reserve(scope: Scope, spec: PartSpec) -> float:
    """How many times its load the part bears once. That may use up all of its safety."""
    chosen = scope.chosen.parts[spec.name]
    assert chosen is not None
    assert spec.family is not None
    if takes(spec, "overload"):
        share = float(chosen.get("max_operating_force_pct") or 100) / 100
        own = highest_load(scope, spec, *FORCES)
        return share * float(chosen.get("nominal_force_N") or inf) / own if own else inf
    if takes(spec, "clamp_length") and (preload := chosen.get("permitted_preload_N")):
        # Beyond its preload, a bolt's joint is open and the bolt near its yield strength.
        pull = highest_load(scope, spec, "axial_load")
        return float(preload) * chosen.part.count / pull if pull else inf
    # Balls dent their races beyond the static rating.
    found = (chosen.get(_STATIC_SAFETY), *chosen.by_case(_STATIC_SAFETY).values())
    rolling = min((float(each) for each in found if each), default=inf)
    names: tuple[str, ...] = _RATED
    safety = 1.0
    if "to_block" in spec.family.options:
        # One that is proven at its block length is its own stop.
        if any(check.name == "block" for check in chosen.checks):
            return inf
        names = _OF_COMPRESSION_SPRING
    elif "parallel" in spec.family.options:
        names = _OF_DISC_SPRING
    elif takes(spec, "safety"):
        names = _WITH_SAFETY
        usual = spec.family.options["safety"].default_value
        safety = min(stated(each, spec, "safety", usual) for each in in_each_case(scope))
    use = max((c.utilisation or 0 for c in chosen.checks if c.name in names), default=0)
    # A part that fails under its own load has its own finding.
    return min(safety / use if 0 < use <= 1 else inf, rolling if rolling >= 1 else inf)


def strength_used(scope: Scope, spec: PartSpec) -> float:
    """The highest utilisation that grows with the load. Zero for a part that fails anyway."""
    if (chosen := scope.chosen.parts.get(spec.name)) is None:
        return 0
    names = {*_RATED, *_WITH_SAFETY, "fatigue", "static safety", "range", "slip"}
    use = max((c.utilisation or 0 for c in chosen.checks if c.name in names), default=0)
    return use if use <= 1 else 0
