"""Members that read a beam's moment, and leave out its span or its other forces."""

import ast
from collections.abc import Iterator
from contextlib import suppress
from math import hypot, inf

import pint

from catalog.errors import InputError
from catalog.text.units import shown
from selector.design.model import PartSpec, expressions_in, identifier
from selector.design.model_use.members import (
    bends_further,
    buckles_sooner,
    ends_not_fixed,
    not_a_tie,
    shear_left_out,
)
from selector.design.model_use.results_read import (
    SLIGHT,
    SLIGHT_STRESS_MPA,
    highest_of,
    in_each_case,
    results_read,
)
from selector.design.scope import Lacking, Pending, Scope

# In heights of the section: the span that the check of a cross-section allows for.
SHORT_SPAN = 20
_LARGEST = ("max_moment", "clamp_moment")
_ALONG = ("normal_force_N", "axial_reaction_N", "reaction_a_x_N", "reaction_b_x_N")
_AXES = ("bending_y", "bending_z")


def beam_left_out(scope: Scope, spec: PartSpec) -> Iterator[str]:
    """A member that is not ordered is a further section of one that has its own check."""
    if not (spec.family and "free_length" in spec.family.options and spec.in_bom):
        return
    doubts = list(_loads_of_a_span(scope, spec))
    # The cure for another doubt mostly sets the buckling length right too.
    yield from doubts if doubts or "axial_load" not in spec.options else _strut(scope, spec)


def _strut(scope: Scope, spec: PartSpec) -> Iterator[str]:
    """A shorter member that takes a reaction, or the force at one place, may be another bar."""
    for name, key in sorted(results_read(scope.references, spec.options["axial_load"])):
        if scope.references.design.loads[name].model.name != "beam":
            continue
        with suppress(InputError, Pending, Lacking):
            if key == "max_normal_force_N" or (key in _ALONG and _is_as_long(scope, spec, name)):
                yield from buckles_sooner(scope, spec, name)


def _loads_of_a_span(scope: Scope, spec: PartSpec) -> Iterator[str]:
    """A member that takes a beam's moment must take its span and its normal force too."""
    read = results_read(scope.references, spec.options)
    bent = {load for load, key in read if key.startswith(("moment", *_LARGEST))}
    for name in sorted({load for load, key in read if key == "max_normal_force_N"} - bent):
        with suppress(InputError, Pending, Lacking):
            yield from not_a_tie(scope, spec, name)
    for name in sorted(bent):
        is_whole = any(load == name and key.startswith(_LARGEST) for load, key in read)
        with suppress(InputError, Pending, Lacking):
            if not is_whole and scope.references.design.loads[name].model.name == "beam":
                largest = highest_of(scope, name, "max_moment_Nm")
                is_worst = _bending(scope, spec) >= (1 - SLIGHT) * largest
                is_whole = is_worst or _is_as_long(scope, spec, name)
                if is_whole and not is_worst and _reads_one_place(spec):
                    yield (
                        f"it is as long as {name}, but is not checked for its largest moment of "
                        f"{shown(largest, 'Nm')}. Give it {identifier(name)}.max_moment."
                    )
        with suppress(InputError, Pending, Lacking):
            if "length" not in spec.options:
                yield from _unread_span(scope, spec, name)
            elif is_whole and "braced_length" not in spec.options:
                yield from _shorter_span(scope, spec, name)
        with suppress(InputError, Pending, Lacking):
            if is_whole and "axial_load" not in spec.options:
                yield from _unread_normal_force(scope, spec, name)
        for rule in (shear_left_out, bends_further, ends_not_fixed, not_a_tie) if is_whole else ():
            with suppress(InputError, Pending, Lacking):
                yield from rule(scope, spec, name)


def _bending(scope: Scope, spec: PartSpec) -> float:
    """The highest resultant moment that a member is given, in Nm."""
    highest = 0.0
    for each in in_each_case(scope):
        given = [each.compute(spec.options.get(axis)) for axis in _AXES]
        moments = [m for m in given if isinstance(m, pint.Quantity) and m.is_compatible_with("Nm")]
        highest = max(highest, hypot(*(moment.m_as("Nm") for moment in moments)))
    return highest


def _is_as_long(scope: Scope, spec: PartSpec, beam: str) -> bool:
    """A shorter member may be one piece of the beam."""
    if spec.family is None or "length" not in spec.options:
        return False
    own = spec.family.options["length"].kind.read(scope.compute(spec.options["length"]))
    return bool(own >= (1 - SLIGHT) * (scope.load(beam)[0].length or inf))


def _reads_one_place(spec: PartSpec) -> bool:
    """With any arithmetic, it may be one of several members that share the moment."""
    trees = [each.tree for each in expressions_in([spec.options.get(axis) for axis in _AXES])]
    return bool(trees) and all(
        isinstance(tree, ast.Call) and isinstance(tree.func, ast.Attribute) for tree in trees
    )


def _unread_span(scope: Scope, spec: PartSpec, beam: str) -> Iterator[str]:
    """Without a length it is checked as a cross-section, which is too little for a long beam."""
    height = scope.chosen.figure(spec.name, "height_mm")
    if isinstance(height, int | float) and scope.load(beam)[1].span_mm > SHORT_SPAN * height:
        yield (
            f"it is checked as a cross-section, but {beam} is so long that "
            "its own weight, sag and tipping count. Give it a length and a support."
        )


def _shorter_span(scope: Scope, spec: PartSpec, beam: str) -> Iterator[str]:
    """On both sides, an overhang counts as a span of twice its length."""
    assert spec.family is not None
    length = scope.compute(spec.options.get("free_length", spec.options["length"]))
    support = scope.compute(spec.options.get("support", "cantilever"))
    options = spec.family.options
    own = options["length"].kind.read(length)
    own *= 2 if options["support"].kind.read(support) == "cantilever" else 1
    if own < (1 - SLIGHT) * (span := scope.load(beam)[1].span_mm):
        yield (
            f"its sag and tipping are checked for a span of {shown(own, 'mm')}, but "
            f"{beam} has {shown(span, 'mm')}; an overhang counts twice. "
            "Give it that beam's length and support, or a braced_length."
        )


def _unread_normal_force(scope: Scope, spec: PartSpec, beam: str) -> Iterator[str]:
    area = scope.chosen.figure(spec.name, "area_mm2")
    force = highest_of(scope, beam, "max_normal_force_N")
    if isinstance(area, int | float) and force > SLIGHT_STRESS_MPA * area:
        yield (
            f"it is checked without the normal force of {shown(force, 'N')} in "
            f'{beam}. Add axial_load = "= {identifier(beam)}.max_normal_force".'
        )
