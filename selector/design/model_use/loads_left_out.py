"""Parts that take one load from a load model, and leave out another that comes with it.

Something else may carry that load, which only the designer knows. So the part is unverified until
it states the load, if only as zero, or something else in the design takes it up.
"""

from collections.abc import Callable, Iterator
from contextlib import suppress
from math import hypot, inf, pi, prod

from catalog.errors import InputError
from catalog.text.units import shown, split_key
from selector.design.model import PartSpec
from selector.design.model_use.carriages import both_on_one_shaft, inertia_left_out, room_for_blocks
from selector.design.model_use.moves import ramp_force, same_lead, start_force, top_speed, travel
from selector.design.model_use.other_supports import support_left_out
from selector.design.model_use.partial_reactions import reaction_left_out
from selector.design.model_use.results_read import (
    SLIGHT,
    SLIGHT_STRESS_MPA,
    highest_of,
    in_each_case,
    largest_of,
    line_for,
    results_read,
    takes,
)
from selector.design.scope import Lacking, Pending, Scope

_PLANES = ("max_moment_xy_Nm", "max_moment_xz_Nm")
_MOMENTS = ("moment", "max_moment", "clamp_moment")
_OTHER_INNER_FORCES = (
    "max_normal_force",
    "normal_force",
    "max_shear",
    "shear",
    "max_torque",
    "torque",
)
_BENDING = {"bending_y", "bending_z", "bending", "radial_load"}
# A bolt's option, the load on the worst bolt, and that of the group.
_ON_BOLTS = (
    ("shear_load", "max_shear_N", "group_shear_N"),
    ("axial_load", "max_tension_N", "group_tension_N"),
)
# As for the warning about a load that nothing checks.
_SLIGHT_BOLT_LOAD_N = 150
_NOISE_NM = 1e-6
# Of a weld's stress, what adds 2 % to it: in line with it, and at a right angle.
_SLIGHT_IN_LINE, _SLIGHT_ACROSS = 0.02, 0.2

# It gets the name of a load model, and the results that the part reads of it.
Rule = Callable[[Scope, PartSpec, str, set[str]], Iterator[str]]


def loads_left_out(scope: Scope, spec: PartSpec) -> Iterator[str]:
    loads = scope.references.design.loads
    if not any(load.model.name in _RULES for load in loads.values()):
        return
    read = results_read(scope.references, spec.options)
    for name in sorted({load for load, _ in read}):
        keys = {key for load, key in read if load == name}
        for rule in _RULES.get(loads[name].model.name, ()):
            with suppress(InputError, Pending, Lacking):
                yield from rule(scope, spec, name, keys)


def _read_by(scope: Scope, load: str, which: Callable[[PartSpec], bool]) -> set[str]:
    """The results that these parts, or any of the design's own checks, read."""
    design = scope.references.design
    sources = [part.options for part in design.parts.values() if which(part)]
    sources += [check.options for check in design.checks.values()]
    return {key for name, key in results_read(scope.references, sources) if name == load}


def _modulus(scope: Scope, spec: PartSpec, key: str) -> float:
    """Zero where the row lacks it, so that any load counts."""
    chosen = scope.chosen.parts[spec.name]
    return float(chosen.get(key) or 0) if chosen else inf


def _moments_read(spec: PartSpec, keys: set[str]) -> set[str]:
    """By the key of their largest value: an ordered profile has one section all along."""
    if not takes(spec, "bending_y"):
        return keys & {"max_moment_Nm", *_PLANES}
    found = {"max_moment_Nm" if key.startswith("clamp_moment") else key for key in keys}
    return {f"max_{key.removeprefix('max_')}" for key in found} & {"max_moment_Nm", *_PLANES}


def _bending(scope: Scope, spec: PartSpec, beam: str, keys: set[str]) -> Iterator[str]:
    """A member that takes one of a beam's inner forces is that beam, and is bent with it."""
    if _BENDING & spec.options.keys() or not any(k.startswith(_OTHER_INNER_FORCES) for k in keys):
        return
    is_section = takes(spec, "bending_y")
    if not (spec.in_bom and (is_section or takes(spec, "bending", "bending_type"))):
        return
    if is_section:
        modulus = _modulus(scope, spec, "section_modulus_z_mm3")
    else:
        modulus = pi / 32 * _modulus(scope, spec, "diameter_mm") ** 3
    moment = highest_of(scope, beam, "max_moment_Nm")
    if moment > _NOISE_NM and 1000 * moment > SLIGHT_STRESS_MPA * modulus:
        yield (
            f"it is checked without the bending moment of {shown(moment, 'Nm')} in {beam}. "
            f"Add {line_for('bending_y' if is_section else 'bending', beam, 'max_moment_Nm')}."
        )


def _thrust(scope: Scope, spec: PartSpec, beam: str, keys: set[str]) -> Iterator[str]:
    """On a round bar, a force F stresses as much as the moment F·d/8."""
    if "axial_load" in spec.options or not (spec.in_bom and takes(spec, "bending", "bending_type")):
        return
    if not (_moments_read(spec, keys) and (force := highest_of(scope, beam, "max_normal_force_N"))):
        return
    like = force * float(scope.chosen.figure(spec.name, "diameter_mm") or 0) / 8000
    if like > SLIGHT * highest_of(scope, beam, "max_moment_Nm"):
        yield (
            f"it is checked without the normal force of {shown(force, 'N')} in {beam}. "
            f"Add {line_for('axial_load', beam, 'max_normal_force_N')}."
        )


def _torque(scope: Scope, spec: PartSpec, beam: str, keys: set[str]) -> Iterator[str]:
    """An open section is so weak in torsion that a small torque can decide its size."""
    is_section = takes(spec, "bending_y", "torque")
    if not (spec.in_bom and (is_section or takes(spec, "bending", "torque"))):
        return
    if {"torque", "power"} & spec.options.keys() or not _moments_read(spec, keys):
        return
    if (torque := highest_of(scope, beam, "max_torque_Nm")) <= _NOISE_NM:
        return
    if is_section:
        counts = 1000 * torque > SLIGHT_STRESS_MPA * _modulus(scope, spec, "torsion_modulus_mm3")
    else:
        counts = torque > SLIGHT * highest_of(scope, beam, "max_moment_Nm")
    if counts:
        yield (
            f"it is checked without the torque of {shown(torque, 'Nm')} in {beam}. "
            f"Add {line_for('torque', beam, 'max_torque_Nm')}."
        )


def _second_plane(scope: Scope, spec: PartSpec, beam: str, keys: set[str]) -> Iterator[str]:
    """Only a round section can take the resultant of two planes about one axis."""
    axes = {"bending_y", "bending_z"}
    keys = _moments_read(spec, keys)
    if not (spec.in_bom and keys and len(axes & spec.options.keys()) == 1):
        return
    moments = {key: highest_of(scope, beam, key) for key in _PLANES}
    if "max_moment_Nm" in keys or keys >= moments.keys():
        if scope.chosen.figure(spec.name, "series") == "CHS":
            return
        other = min(moments, key=moments.__getitem__)
    else:
        [other] = moments.keys() - keys
        # A second member, such as a wind girder, may carry that plane.
        if other in _read_by(scope, beam, lambda part: part.in_bom):
            return
    modulus = _modulus(scope, spec, "section_modulus_z_mm3")
    if moments[other] > _NOISE_NM and 1000 * moments[other] > SLIGHT_STRESS_MPA * modulus:
        [axis] = axes - spec.options.keys()
        yield (
            f"it is checked about one axis, but {beam} has {shown(moments[other], 'Nm')} in its "
            f"other plane. Add {line_for(axis, beam, other)}."
        )


def _clamp_moment(scope: Scope, spec: PartSpec, beam: str, keys: set[str]) -> Iterator[str]:
    """The joint at a clamp holds the moment too, unless a second joint does, as at the flanges."""
    is_weld, is_bolt = takes(spec, "throat"), takes(spec, "clamp_length")
    if not (is_weld or is_bolt) or (is_weld and "bending" in spec.options):
        return
    if is_bolt and {"axial_load", "shear_load"} <= spec.options.keys():
        return
    ends = {key.split("_")[1] for key in keys if key.startswith("reaction_")}
    if scope.load(beam)[0].supports == "cantilever" and keys & {"max_shear_N", "max_reaction_N"}:
        ends.add("a")
    clamps = {key: highest_of(scope, beam, key) for key in (f"clamp_moment_{e}_Nm" for e in ends)}
    if max(clamps.values(), default=0) <= SLIGHT * highest_of(scope, beam, "max_moment_Nm"):
        return
    joints = _read_by(scope, beam, lambda p: takes(p, "throat") or takes(p, "clamp_length"))
    if not any(key.startswith(_MOMENTS) for key in joints):
        worst = max(sorted(clamps), key=clamps.__getitem__)
        advice = f"Add {line_for('bending', beam, worst)}."
        yield (
            f"it holds a clamp of {beam}, but is checked without its {shown(clamps[worst], 'Nm')}. "
            + (advice if is_weld else "Find the bolts' loads with a bolt-group.")
        )


def _clamp_forces(scope: Scope, spec: PartSpec, beam: str, keys: set[str]) -> Iterator[str]:
    """The weld that holds a clamp's moment holds its forces too, unless a second joint does."""
    if not (takes(spec, "throat") and "bending" in spec.options):
        return
    ends = {key.split("_")[2] for key in keys if key.startswith("clamp_moment_")}
    if scope.load(beam)[0].supports == "cantilever" and keys & {"max_moment_Nm", *_PLANES}:
        ends.add("a")
    if not ends or (weld := scope.chosen.parts.get(spec.name)) is None:
        return
    # The force that alone would give the weld its stress.
    full = prod(float(weld.get(key) or 0) for key in ("stress_MPa", "throat_mm", "length_mm"))
    full *= float(scope.compute(spec.options.get("count", 1)))
    joints = _read_by(scope, beam, lambda p: takes(p, "throat") or takes(p, "clamp_length"))
    for end in sorted(ends):
        at = f"reaction_{end}"
        along = {f"{at}_x_N", "axial_reaction_N", "max_normal_force_N", "normal_force_N"}
        across = {f"{at}_N", f"{at}_y_N", f"{at}_z_N", "max_shear_N", "max_reaction_N", "shear_N"}
        for key, sources, options, slight in (
            (f"{at}_x_N", along, ("normal_load",), _SLIGHT_IN_LINE),
            (f"{at}_N", across, ("shear_load", "transverse_load"), _SLIGHT_ACROSS),
        ):
            if spec.options.keys() & options or joints & {*sources, f"{at}_total_N"}:
                continue
            if (force := largest_of(scope, beam, key)) > slight * full:
                yield (
                    f"it holds a clamp of {beam}, but is checked without its {shown(force, 'N')}. "
                    f"In a tee, add {line_for(options[0], beam, key)}."
                )


def _worst_bolt(scope: Scope, spec: PartSpec, group: str, keys: set[str]) -> Iterator[str]:
    """Tension takes away the friction that holds the shear, so a bolt needs both in full."""
    if not (takes(spec, "clamp_length") and any("shear" in k or "tension" in k for k in keys)):
        return
    for option, worst, whole in _ON_BOLTS:
        kind, needed = worst.removeprefix("max"), highest_of(scope, group, worst)
        shares = {key for key in keys if key in (f"direct{kind}", f"tilt{kind}")}
        if needed <= _SLIGHT_BOLT_LOAD_N or (option in spec.options and not shares):
            continue
        # Pins or a spigot may take the shear; other bolts of the same group cannot.
        others = _read_by(scope, group, lambda p: not takes(p, "clamp_length"))
        if {worst, whole} & (keys | others) or {"torque_Nm", "tilting_moment_Nm"} & keys:
            continue
        if sum(highest_of(scope, group, key) for key in shares) < (1 - SLIGHT) * needed:
            yield (
                f"it is checked without the {split_key(worst)[0]} of {shown(needed, 'N')} in "
                f"{group}. Write {line_for(option, group, whole)}."
            )


def _worst_block(scope: Scope, spec: PartSpec, carriage: str, keys: set[str]) -> Iterator[str]:
    """Guides may be sized block by block, as long as the worst block is among them."""
    if not takes(spec, "carriages") or not any(key[-3].isdigit() for key in keys):
        return
    read = _read_by(scope, carriage, lambda part: takes(part, "carriages"))
    if read & {"max_load_N", "max_combined_load_N"}:
        return
    chosen = scope.chosen.parts[spec.name]
    on_rail = chosen is not None and chosen.get("rail_width_mm") is not None
    worst = "max_combined_load_N" if on_rail else "max_load_N"
    covered = 0.0
    for each in in_each_case(scope):
        values = each.load(carriage)[1].values
        for block in "1234":
            whole, normal, side = (
                abs(values[key]) if key in read else 0
                for key in (f"{name}_{block}_N" for name in ("load", "normal", "lateral"))
            )
            if "lateral_load" in spec.options and (whole or normal):
                side = abs(values[f"lateral_{block}_N"])
            normal = max(whole, normal)
            covered = max(covered, normal + side if on_rail else hypot(normal, side))
    if covered < (1 - SLIGHT) * (needed := highest_of(scope, carriage, worst)):
        yield (
            f"the worst block of {carriage} bears {shown(needed, 'N')}, and no guide is checked "
            f"for that. Write {line_for('load', carriage, worst)}."
        )


def _both_pulls(scope: Scope, spec: PartSpec, belt: str, keys: set[str]) -> Iterator[str]:
    """A drum passes on the difference of the two pulls, but its axle bears their sum."""
    option = "force" if takes(spec, "cheek_width") else "radial_load"
    read = results_read(scope.references, spec.options.get(option))
    if {key for name, key in read if name == belt} != {"force_N"}:
        return
    needed = highest_of(scope, belt, "shaft_load_N")
    if highest_of(scope, belt, "force_N") < (1 - SLIGHT) * needed:
        yield (
            f"it reads the force that {belt} passes on, but both pulls load the axle with "
            f"{shown(needed, 'N')}. Write {line_for(option, belt, 'shaft_load_N')}."
        )


def _tight_side(scope: Scope, spec: PartSpec, belt: str, keys: set[str]) -> Iterator[str]:
    """A rope over a traction sheave has the slack side's pull on top of what it passes on."""
    if not takes(spec, "falls") or keys not in ({"force_N"}, {"slack_force_N"}):
        return
    needed = highest_of(scope, belt, "tight_force_N")
    if highest_of(scope, belt, *keys) < (1 - SLIGHT) * needed:
        read = f"force that {belt} passes on" if "force_N" in keys else f"slack side of {belt}"
        yield (
            f"it reads the {read}, but its tight side pulls with "
            f"{shown(needed, 'N')}. Write {line_for('load', belt, 'tight_force_N')}."
        )


_RULES: dict[str, tuple[Rule, ...]] = {
    "beam": (
        _bending,
        _thrust,
        _torque,
        _second_plane,
        _clamp_moment,
        _clamp_forces,
        reaction_left_out,
        support_left_out,
    ),
    "belt-friction": (_both_pulls, _tight_side),
    "bolt-group": (_worst_bolt,),
    "carriage": (_worst_block, inertia_left_out, room_for_blocks, both_on_one_shaft),
    "drive-train": (start_force, same_lead),
    "motion": (travel, top_speed, ramp_force, same_lead),
}
