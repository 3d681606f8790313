"""Parts outside a drive line whose torque comes from the ramps of a `motion` or an `inertia`."""

from collections.abc import Iterator
from contextlib import suppress
from math import pi
from typing import Any

from catalog.errors import InputError
from catalog.text.units import shown
from selector.design.arithmetic import quantity
from selector.design.model import PartSpec, identifier
from selector.design.model_use.repeated_loads import ends_in_moves
from selector.design.model_use.results_read import (
    SLIGHT,
    in_each_case,
    largest_of,
    moves_behind,
    results_read,
    stated,
    takes,
)
from selector.design.scope import Lacking, Pending, Scope

_LOADS = ("torque", "power")
_PEAKS = ("peak_torque", "drive_shock", "load_shock", "overload")
_INERTIAS = ("inertia", "moving_mass", "load_inertia")
_PHASES = {"accelerating_force_N", "constant_force_N", "braking_force_N"}
_WHOLE_RAMP = {"peak_force_N", "peak_power_kW", "acceleration_m_per_s2"}
_OF_A_STOP = {*_WHOLE_RAMP, *_PHASES, "accelerating_torque_Nm"} - {"constant_force_N"}
_OF_A_START = _OF_A_STOP - {"braking_force_N"}
_ON_INVERTER = {"inverter_speed", "top_speed"}


def reverses_in_ramps(scope: Scope, spec: PartSpec) -> bool:
    """Whether its torque changes sides between the two ramps of a move."""
    for key in ("torque", *_PEAKS):
        if key in spec.options:
            with suppress(InputError, Pending, Lacking):
                if ends := ends_in_moves(scope, key, spec.options[key], lambda *_: 1):
                    low, high = (end.magnitude for end in ends)
                    if min(-low, high) > SLIGHT * max(-low, high):
                        return True
    return False


def lacks_inertia(spec: PartSpec) -> bool:
    """Whether a motor leaves out what it accelerates."""
    given = spec.options
    if "inertia" in given or not ("torque" in given or "power" in given):
        return False
    return takes(spec, "run_up_time") and not given.keys() & {*_INERTIAS, "duty"}


def lacks_ramps(scope: Scope, spec: PartSpec) -> bool:
    """Whether a motor states its inertia, in a design that has ramps to hand on."""
    given = spec.options
    if not ("inertia" in given or "moving_mass" in given) or given.keys() & {"duty", "distance"}:
        return False
    loads = scope.references.design.loads.values()
    has_ramps = any(load.model.name == "motion" or "ramp_time" in load.options for load in loads)
    return has_ramps and takes(spec, "run_up_time")


def driven_inertia(scope: Scope, spec: PartSpec) -> dict[str, Any]:
    """What a motor accelerates in the ramps that it reads, with their time and their number."""
    loads = [spec.options.get(key) for key in _LOADS]
    read = results_read(scope.references, loads)
    if not read:
        return {}
    models = scope.references.design.loads
    by_power = (name for name, key in read if key == "peak_power_kW")
    moves = sorted(
        {*moves_behind(scope.references, loads)}
        | {name for name in by_power if models[name].model.name == "motion"}
    )
    rotors = [name for name, key in sorted(read) if key == "accelerating_torque_Nm"]
    if not (moves or rotors):
        return {}
    if spec.options.keys() & _INERTIAS:
        return _ramps(scope, moves, rotors)
    if _is_on_mains(scope, spec) or not (inertia := _inertia(scope, spec, moves, rotors)):
        return {}
    found = {"inertia": quantity(inertia, "kgm²"), **_ramps(scope, moves, rotors)}
    # Only this inertia and this time are known to be those behind the torque.
    if "run_up_time" not in spec.options and any(key in _OF_A_START for _, key in read):
        found["ramp_included"] = True
    return found


def _inertia(scope: Scope, spec: PartSpec, moves: list[str], rotors: list[str]) -> float:
    """The same energy at the motor's speed."""
    inertia = 0.0
    for each in in_each_case(scope):
        if rpm := stated(each, spec, "inverter_speed") or stated(each, spec, "speed"):
            twice_energy = sum(
                (case.mass or 0) * result.values["speed_m_per_s"] ** 2
                for case, result in map(each.load, moves)
            ) + sum(
                result.values["inertia_kgm2"] * (case.speed * pi / 30) ** 2
                for case, result in map(each.load, rotors)
            )
            inertia = max(inertia, twice_energy / (rpm * pi / 30) ** 2)
    return inertia


def _ramps(scope: Scope, moves: list[str], rotors: list[str]) -> dict[str, Any]:
    """The quickest of those that last. Only a stated rest says how often a move repeats."""
    cases, models = in_each_case(scope, lasting=True) or [scope], scope.references.design.loads
    times = [each.load(move)[1].values["ramp_time_s"] for each in cases for move in moves]
    times += [each.load(rotor)[0].ramp_time for each in cases for rotor in rotors]
    found: dict[str, Any] = {"run_up_time": quantity(min(times), "s")}
    if repeated := [move for move in moves if "dwell" in models[move].options]:
        cycles = (each.load(move)[1].values["cycle_time_s"] for each in cases for move in repeated)
        found["starts"] = 3600 / min(cycles)
    return found


def ramps_left_out(scope: Scope, spec: PartSpec) -> Iterator[str]:
    """Why a part that turns is checked as if its load ran steadily."""
    loads = scope.references.design.loads
    read = results_read(scope.references, spec.options)
    for name in sorted({load for load, _ in read}):
        model, keys = loads[name].model.name, {key for load, key in read if load == name}
        with suppress(InputError, Pending, Lacking):
            if keys & _OF_A_STOP and takes(spec, "stop_time"):
                yield from _only_held(scope, spec, name)
            elif model == "motion":
                yield from _of_move(scope, spec, name, keys)
            elif model == "inertia" and "accelerating_torque_Nm" in keys:
                yield from _started_on_mains(scope, spec, name, "inertia")


def _only_held(scope: Scope, spec: PartSpec, load: str) -> Iterator[str]:
    """A brake gives the torque of a ramp only while it slips, which heats it."""
    is_ramp = scope.references.design.loads[load].model.name in ("motion", "inertia")
    if not is_ramp or spec.options.keys() & {"inertia", "duty"}:
        return
    # A drive line gives its brake the inertia.
    if not any(part == spec.name for line in scope.lines for part, _ in scope.line(line).options):
        yield (
            f"its torque is that of a ramp of {load}, but it is checked as if it only held. "
            "Give it the inertia and speed that it stops, and the steady load as its torque."
        )


def _of_move(scope: Scope, spec: PartSpec, move: str, keys: set[str]) -> Iterator[str]:
    # A brake may well hold just the steady force, and a screw has doubts of its own.
    if not takes(spec, "speed") or takes(spec, "stop_time") or takes(spec, "travel_speed"):
        return
    name, given = identifier(move), spec.options.keys()
    if keys & _PHASES and not keys & _WHOLE_RAMP and not given & {*_INERTIAS, *_PEAKS}:
        covered = max(largest_of(scope, move, key) for key in keys & _PHASES)
        if covered < (1 - SLIGHT) * (peak := largest_of(scope, move, "peak_force_N")):
            yield (
                f"it is checked without the {shown(peak, 'N')} in the ramps of {move}. "
                f"Take its torque from {name}.peak_force, or put it in a drive line."
            )
    if _reads(scope, spec, _LOADS, move):
        yield from _started_on_mains(scope, spec, move, "inertia and starts")
    if _reads(scope, spec, _PEAKS, move) and takes(spec, "starts") and "starts" not in given:
        yield f"its peak counts as rare, but comes with each move of {move}. Give it starts."
    # The mean speed serves for a life, and for nothing else.
    if keys & {"mean_rotary_speed_rpm", "rotary_speed_rpm"} == {"mean_rotary_speed_rpm"}:
        top = largest_of(scope, move, "rotary_speed_rpm")
        is_slower = largest_of(scope, move, "mean_rotary_speed_rpm") < (1 - SLIGHT) * top
        if is_slower and not takes(spec, "life"):
            yield (
                f"it is checked at the mean speed, but {move} reaches {shown(top, 'rpm')}. "
                f"Give it {name}.rotary_speed."
            )


def _reads(scope: Scope, spec: PartSpec, options: tuple[str, ...], move: str) -> bool:
    return move in moves_behind(scope.references, [spec.options.get(key) for key in options])


def _started_on_mains(scope: Scope, spec: PartSpec, load: str, needed: str) -> Iterator[str]:
    """Such a motor follows no ramp: it draws its starting current until it is up to speed."""
    if "inertia" not in spec.options and _is_on_mains(scope, spec):
        yield (
            f"on the mains it does not follow the ramp of {load}, and its start is not checked. "
            f'Give it its {needed}, or starter = "inverter".'
        )


def _is_on_mains(scope: Scope, spec: PartSpec) -> bool:
    if not takes(spec, "starter") or spec.options.keys() & _ON_INVERTER:
        return False
    return bool(stated(scope, spec, "starter") != "inverter")
