"""Parts on a plain shaft, which are checked for less than the rest of the design shows.

A stepped shaft and a drive line tell their parts all this themselves.
"""

from collections.abc import Iterator
from contextlib import suppress
from math import inf, pi, radians, sin

from catalog.errors import InputError
from catalog.text.units import GRAVITY, shown
from rules.inputs.kinds import Measured
from rules.shared.axial_retainers import CHANGING_SHARE
from selector.design.model import PartSpec, expressions_in
from selector.design.model_use.origins import Origins
from selector.design.model_use.paired_bearings import mate_left_out
from selector.design.model_use.repeated_loads import reverses_in_moves
from selector.design.model_use.results_read import SLIGHT, in_each_case, results_read, stated
from selector.design.model_use.shared_loads import is_only_pulled, stated_service
from selector.design.model_use.travel_lives import stated_life
from selector.design.scope import Lacking, Pending, Scope
from selector.engine.candidate import Candidate

# A reversal at most halves what a flank or a shaft bears.
_LEFT_IN_REVERSAL = 0.5
# The screws or the interference set these, whatever the load is.
_OF_THE_FIT = {"hub yield", "shaft yield", "spinning hub", "lift-off", "joining", "hub diameter"}
_OF_A_SET = {*_OF_THE_FIT, "hub pressure", "shaft pressure", "hollow shaft"}
# Below this, neither a lip nor a ring nor a hub of a usual size minds the speed.
_SLOW_M_PER_S = 2


def thrust_reverses(scope: Scope, spec: PartSpec) -> bool:
    """Whether its axial load changes sides between the start and the stop of a move."""
    source = spec.options["axial_load"]
    with suppress(InputError, Pending, Lacking):
        if (reverses := reverses_in_moves(scope, "axial_load", source)) is not None:
            return reverses
        for name, key in results_read(scope.references, source):
            model = scope.references.design.loads[name].model.name
            if (model, key) == ("carriage", "drive_force_N"):
                case = scope.load(name)[0]
                weight = GRAVITY * abs(sin(radians(case.slope)))
                is_free = not any(force.x for force in case.forces)
                if case.brakes_alike and is_free and abs(case.acceleration) > weight:
                    return True
    return False


def service_left_out(scope: Scope, spec: PartSpec, origins: Origins) -> Iterator[str]:
    if spec.family is None or spec.family.name not in _RULES:
        return
    # Loads and sizes that are typed in are shared with nobody.
    if not any(True for _ in expressions_in(spec.options)):
        return
    if (chosen := scope.chosen.parts.get(spec.name)) is None:
        return
    for rule in _RULES[spec.family.name]:
        with suppress(InputError, Pending, Lacking):
            if why := rule(scope, spec, chosen, origins):
                yield why


def _reversal(scope: Scope, spec: PartSpec, chosen: Candidate, origins: Origins) -> str | None:
    given = spec.options
    if "reversing" in given or "torque_type" in given or "duty" in given or chosen.backwards_in:
        return None
    for other in scope.references.design.parts.values():
        theirs = other.options
        if "torque" in given and "torque" in theirs and "reversing" in theirs:
            key, reverses = "torque", stated(scope, other, "reversing")
        elif "axial_load" in given and ("load_type" in theirs or "cycles" in theirs):
            key, reverses = "axial_load", stated_service(scope, other)[0] == "alternating"
        else:
            continue
        if reverses and _minds_reversal(spec, chosen, key) and origins.bears(spec, other, key):
            return (
                f"it is checked in one direction, but the load of {other.name} reverses. "
                "Add reversing = true, or false if its own load never does."
            )
    return None


def _minds_reversal(spec: PartSpec, chosen: Candidate, key: str) -> bool:
    assert spec.family is not None
    if "counter_bearing" in spec.family.options:
        # Only here, so that a design without bearings does not load that family.
        from rules.families.bearing.designs import is_one_way

        return "counter_bearing" not in spec.options and is_one_way(chosen.part)
    if key == "axial_load" and "axial_type" in spec.family.options:
        return False
    return _load_use(spec, chosen) > _LEFT_IN_REVERSAL


def _load_use(spec: PartSpec, chosen: Candidate) -> float:
    """The highest utilisation that grows with the load."""
    assert spec.family is not None
    fixed = _OF_A_SET if "slip_safety" in spec.family.options else _OF_THE_FIT
    return max((c.utilisation or 0 for c in chosen.checks if c.name not in fixed), default=0)


def _changing(scope: Scope, spec: PartSpec, chosen: Candidate, origins: Origins) -> str | None:
    """A ring or a nut that is checked for a steady load."""
    given = spec.options
    if "axial_load" not in given or "load_type" in given or "duty" in given:
        return None
    use = max((c.utilisation or 0 for c in chosen.checks if c.unit == "N"), default=0)
    if use <= CHANGING_SHARE or chosen.backwards_in:
        return None
    if len({stated(each, spec, "axial_load") for each in in_each_case(scope, lasting=True)}) > 1:
        return None
    for other in scope.references.design.parts.values():
        if "load_type" not in other.options and "cycles" not in other.options:
            continue
        service = stated_service(scope, other)[0]
        if service != "static" and origins.bears(spec, other, "axial_load"):
            return (
                f"it is checked for a steady load, but that of {other.name} is {service}. "
                f'Add load_type = "{service}", or "static" if its own load stays.'
            )
    return None


def _life(scope: Scope, spec: PartSpec, chosen: Candidate, origins: Origins) -> str | None:
    if "life" in spec.options:
        return None
    for other in scope.references.design.parts.values():
        if "life" not in other.options or not _shares_load(spec, other, origins):
            continue
        if not isinstance(asked := stated_life(scope, other, "life"), Measured):
            continue
        hours = float(chosen.get("rating_life_h") or chosen.get("l10h_h") or inf)
        if asked.unit == "h" and hours < (1 - SLIGHT) * asked.value:
            needed = f"{asked.value:.0f} h"
            return (
                f"it lasts {hours:.0f} h, but {other.name} must last {needed}. "
                f'Add life = "{needed}", or the life that it really needs.'
            )
    return None


def _shares_load(spec: PartSpec, other: PartSpec, origins: Origins) -> bool:
    """A radial load has no direction, so `bears` looks at it only when asked to."""
    if origins.bears(spec, other) or origins.bears(spec, other, "radial_load"):
        return True
    theirs = origins.of(other.options.get("radial_load"))
    return bool(theirs) and theirs <= origins.of(spec.options.get("radial_load"))


def _speed(scope: Scope, spec: PartSpec, chosen: Candidate, origins: Origins) -> str | None:
    """A seal, ring or hub on the seat of a bearing that turns."""
    if "speed" in spec.options or "duty" in spec.options or "shaft" not in spec.options:
        return None
    _, figures = scope.references.direct(expressions_in(spec.options["shaft"]))
    for name, key in sorted(figures):
        rpm = _bearing_speed(scope, scope.references.design.parts[name]) if key == "bore_mm" else 0
        if rpm and pi * stated(scope, spec, "shaft") * rpm / 60_000 > _SLOW_M_PER_S:
            return (
                f"it is checked without a speed, but {name} turns at {shown(rpm, 'rpm')}. "
                'Add that speed, or "0 rpm" if it stands still.'
            )
    return None


def _bearing_speed(scope: Scope, spec: PartSpec) -> float:
    if spec.family is None or spec.family.name not in ("bearing", "journal-bearing"):
        return 0
    return float(max(stated(each, spec, "speed", 0) for each in in_each_case(scope)))


def _turning(scope: Scope, spec: PartSpec, chosen: Candidate, origins: Origins) -> str | None:
    """A beam whose supports are bearings that turn is bent to and fro."""
    given = spec.options
    if "method" not in given or "bending" not in given or given.keys() & {"speed", "bending_type"}:
        return None
    if any(check.name in ("fatigue", "swing") for check in chosen.checks):
        return None
    beams = {name for name, _ in results_read(scope.references, given["bending"])}
    for other in scope.references.design.parts.values():
        read = results_read(scope.references, other.options.get("radial_load"))
        is_support = any(name in beams and "reaction" in key for name, key in read)
        if is_support and (rpm := _bearing_speed(scope, other)):
            return (
                f"it is checked at rest, but its support {other.name} turns at "
                f'{shown(rpm, "rpm")}. Add that speed, or bending_type = "static" if it stands.'
            )
    return None


def _pushed(scope: Scope, spec: PartSpec, chosen: Candidate, origins: Origins) -> str | None:
    if "direction" in spec.options and is_only_pulled(scope, spec) and thrust_reverses(scope, spec):
        return (
            "it is checked in tension, but its load reverses between the start and the stop of "
            'the move. Write direction = "compression".'
        )
    return None


def _run_up(scope: Scope, spec: PartSpec, chosen: Candidate, origins: Origins) -> str | None:
    """A drive train's `output_torque` is that of steady running."""
    if "torque" not in spec.options or "duty" in spec.options:
        return None
    for name, key in sorted(results_read(scope.references, spec.options["torque"])):
        load = scope.references.design.loads[name]
        if key != "output_torque_Nm" or "ramp_time" not in load.options:
            continue
        start = max(_starting_torque(each, name) for each in in_each_case(scope))
        own = max(stated(each, spec, "torque") for each in in_each_case(scope))
        own *= stated(scope, spec, "peak_factor", 1) if "peak_factor" in spec.options else 1
        if start > (1 + SLIGHT) * own and start * _load_use(spec, chosen) > (1 + SLIGHT) * own:
            return (
                f"it is checked for {shown(own, 'Nm')}, but the last shaft of {name} passes "
                f"{shown(start, 'Nm')} in a start. Give it that torque."
            )
    return None


def _starting_torque(scope: Scope, train: str) -> float:
    case, loads = scope.load(train)
    mass = case.mass or (case.weight or 0) / GRAVITY
    inertia = case.inertia + mass * (case.radius or 0) ** 2
    ramp = inertia * loads.values["output_speed_rpm"] * pi / 30 / case.ramp_time
    return float(loads.values["output_torque_Nm"] + ramp / case.outputs)


_OF_HUBS = (_reversal, _run_up)
_RULES = {
    "bearing": (_reversal, _life, mate_left_out),
    "seal": (_speed,),
    "circlip": (_speed, _changing),
    "lock-nut": (_changing,),
    "key": _OF_HUBS,
    "spline": _OF_HUBS,
    "clamping-set": _OF_HUBS,
    "press-fit": (*_OF_HUBS, _speed),
    "shaft": (*_OF_HUBS, _turning, _pushed),
}
