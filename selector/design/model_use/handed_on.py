"""Options that a part leaves out, and that follow from a load model which it reads."""

from collections.abc import Callable, Iterable
from contextlib import suppress
from itertools import combinations
from math import dist, isclose
from typing import Any

from catalog.errors import InputError
from selector.design.arithmetic import quantity
from selector.design.model import PartSpec
from selector.design.model_use.moves import distances_travelled
from selector.design.model_use.reserves import highest_load
from selector.design.model_use.results_read import (
    SLIGHT,
    in_each_case,
    largest_of,
    moves_behind,
    results_read,
    stated,
    takes,
)
from selector.design.model_use.transmissions import positions, starting_peak
from selector.design.model_use.turning_parts import driven_inertia, lacks_inertia, lacks_ramps
from selector.design.scope import Lacking, Pending, Scope

# A sliding nut's operating time is its share of so many seconds.
_WARMING_S = 600

# It gets the name of a load model, and the results that the part reads of it.
_Rule = Callable[[Scope, PartSpec, str, set[str]], dict[str, Any]]


def may_be_handed(scope: Scope, spec: PartSpec) -> bool:
    if lacks_inertia(spec) or lacks_ramps(scope, spec):
        return True
    loads = scope.references.design.loads.values()
    return _has_shape_and_shear(spec) or any(_rules(spec, load.model.name) for load in loads)


def handed_on(scope: Scope, spec: PartSpec) -> dict[str, Any]:
    """Where the part reads several models of one kind, the first by name counts."""
    found: dict[str, Any] = {}
    if not may_be_handed(scope, spec):
        return found
    read = results_read(scope.references, spec.options)
    # A drive line gives its parts their loads without being named by them.
    for name in sorted({load for load, _ in read} | scope.lines.keys()):
        keys = {key for load, key in read if load == name}
        for rule in _rules(spec, scope.references.design.loads[name].model.name):
            with suppress(InputError, Pending, Lacking):
                found = rule(scope, spec, name, keys) | found
    with suppress(InputError, Pending, Lacking):
        found |= _speed(scope, spec)
        if lacks_inertia(spec) or lacks_ramps(scope, spec):
            found |= driven_inertia(scope, spec)
    if _has_shape_and_shear(spec) and _reads_both(read):
        found["solved_forces"] = True
    return {key: value for key, value in found.items() if key not in spec.options}


def _rules(spec: PartSpec, model: str) -> Iterable[_Rule]:
    return [rule for option, rule in _RULES.get(model, {}).items() if takes(spec, option)]


def _has_shape_and_shear(spec: PartSpec) -> bool:
    given = spec.options
    return "load_shape" in given and ("shear_z" in given or "shear_y" in given)


def _reads_both(read: frozenset[tuple[str, str]]) -> bool:
    """A beam's own moment and shear force go together, wherever its load sits."""
    bent = {load for load, key in read if key.startswith(("max_moment", "clamp_moment"))}
    return any(load in bent and ("shear" in key or "reaction" in key) for load, key in read)


def _speed(scope: Scope, spec: PartSpec) -> dict[str, Any]:
    """A screw or guide that bears the forces of a move runs at its speed."""
    if not (takes(spec, "travel_speed") or takes(spec, "carriages")):
        return {}
    if spec.options.keys() & {"speed", "travel_speed", "duty"}:
        return {}
    moves = moves_behind(scope.references, spec.options)
    if not (speed := max((largest_of(scope, move, "speed_m_per_s") for move in moves), default=0)):
        return {}
    return {"travel_speed" if takes(spec, "travel_speed") else "speed": quantity(speed, "m/s")}


def _piston_speed(scope: Scope, spec: PartSpec, move: str, keys: set[str]) -> dict[str, Any]:
    """Only a cylinder that gives the move's own force has no lever or tackle between."""
    if "peak_force_N" not in keys or "duty" in spec.options:
        return {}
    own, needed = highest_load(scope, spec, "push", "pull"), largest_of(scope, move, "peak_force_N")
    if not isclose(own, needed, rel_tol=SLIGHT):
        return {}
    return {"speed": quantity(largest_of(scope, move, "speed_m_per_s"), "m/s")}


def _stroke(scope: Scope, spec: PartSpec, move: str, keys: set[str]) -> dict[str, Any]:
    """The shortest move decides the lubrication, and the longest the span of a round shaft."""
    if not (distances := distances_travelled(scope, spec, move, keys)):
        return {}
    found = {"stroke": quantity(min(distances), "mm")}
    if "length" not in spec.options and max(distances) > stated(
        scope, spec, "stroke", min(distances)
    ):
        found["span"] = quantity(max(distances), "mm")
    return found


def _time_in_move(scope: Scope, spec: PartSpec, move: str, keys: set[str]) -> dict[str, Any]:
    """Only a stated rest says how often the move repeats."""
    is_stated = "dwell" in scope.references.design.loads[move].options
    if not (is_stated and any("speed" in key for key in keys)):
        return {}
    moves = (each.load(move) for each in in_each_case(scope, lasting=True))
    return _operating_time(scope, spec, [(x.values["time_s"], case.dwell) for case, x in moves])


def _time_in_line(scope: Scope, spec: PartSpec, line: str, keys: set[str]) -> dict[str, Any]:
    is_stated = "pause" in scope.references.design.loads[line].options
    if not (is_stated and any(part == spec.name for part, _ in scope.line(line).options)):
        return {}
    cases = (each.load(line)[0] for each in in_each_case(scope, lasting=True))
    return _operating_time(scope, spec, [(c.move_time, c.pause) for c in cases if c.move_time])


def _operating_time(
    scope: Scope, spec: PartSpec, moves: list[tuple[float, float]]
) -> dict[str, Any]:
    """From the seconds of each move and of its rest. It never lowers the default."""
    assert spec.family is not None
    share = 0.0
    for time, rest in moves:
        cycles, left = divmod(_WARMING_S, time + rest)
        share = max(share, 100 * (cycles * time + min(time, left)) / _WARMING_S)
    usual = spec.family.options["operating_time"].default_value
    if share <= usual or stated(scope, spec, "type") == "ball":
        return {}
    return {"operating_time": f"{share:.4g} %"}


def _bolt_pattern(scope: Scope, spec: PartSpec, group: str, keys: set[str]) -> dict[str, Any]:
    if not any("shear" in key or "tension" in key for key in keys):
        return {}
    case = scope.load(group)[0]
    if len(case.places) < 2:
        return {}
    apart = [dist(*pair) for pair in combinations(case.places, 2)]
    found = {"spacing": quantity(round(min(apart), 6), "mm")}
    is_row = bool(case.spacing_y) != bool(case.spacing_z)
    if is_row and stated(scope, spec, "connection") == "bearing":
        found["joint_length"] = quantity(max(apart), "mm")
    return found


# By model, and by an option that marks the parts to which the rule applies.
_RULES: dict[str, dict[str, _Rule]] = {
    "motion": {
        "carriages": _stroke,
        "operating_time": _time_in_move,
        "push": _piston_speed,
        "positioning": positions,
    },
    "drive-train": dict.fromkeys(("peak_torque", "drive_shock", "overload"), starting_peak),
    "drive-line": {"operating_time": _time_in_line},
    "bolt-group": {"clamp_length": _bolt_pattern},
}
