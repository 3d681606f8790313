"""The service that one part of a shaft states, and that holds for its neighbours too.

Only what is harder than the default is handed on, as the rest might grant a pass.
"""

from collections.abc import Iterator, Sequence
from contextlib import suppress
from typing import Any

from catalog.errors import InputError
from rules.standards.iso281 import reference_viscosity
from rules.standards.iso3448 import kinematic_viscosity
from selector.design.arithmetic import quantity
from selector.design.scope import Lacking, Pending
from selector.design.shafts.climate import USUAL_DEGC
from selector.design.shafts.machine import Machine
from selector.design.shafts.orders import ByCase
from selector.design.shafts.seats import Shaft

USUAL_HOURS, USUAL_RELIABILITY = 20_000, 90
_SEVERE = "severe-contamination"
_OWN_LUBRICANT = ("oil", "lubrication", "grease_life", "high_speed_grease")
# Before a bearing is chosen, its pitch diameter is about this many bores.
_PITCH_PER_BORE = 1.5
# Fewer cycles do not count for a shaft's fatigue, nor for a key's flank.
_FEW_REVERSALS = 1000


def shared_service(
    machine: Machine, shaft: Shaft, name: str, speeds: Sequence[float], bore: float
) -> dict[str, Any]:
    """As default options of the bearing `name`. `speeds` has one for each load case."""
    found: dict[str, Any] = {}
    if not machine.is_typed(name, "life") and (hours := long_life(machine, shaft, speeds)):
        found["life"] = quantity(hours, "h")
    others = [h.part for h in shaft.seats if h.role == "bearing" and h.part and h.part != name]
    if not others:
        return found
    other, cases = others[0], _cases(machine)
    if (reliability := _typed(machine, other, "reliability") or 0) > USUAL_RELIABILITY:
        found["reliability"] = quantity(reliability, "%")
    factors = tuple(_typed(machine, other, "load_factor", case) or 1 for case in cases)
    if max(factors) > 1:
        found["load_factor"] = ByCase(factors)
    oil = _typed(machine, other, "oil")
    if oil and not any(machine.is_typed(name, key) for key in _OWN_LUBRICANT):
        if _typed(machine, other, "cleanliness") == _SEVERE:
            found |= {"oil": oil, "cleanliness": _SEVERE}
        elif _is_thin(oil, _mean_speed(machine, speeds), bore):
            found["oil"] = oil
    return found


def long_life(machine: Machine, shaft: Shaft, speeds: Sequence[float] = ()) -> float | None:
    """The most hours that the shaft, a wheel or a bearing states, if more than the default.

    A life in revolutions counts where the `speeds` are known.
    """
    names = [shaft.name, *(h.part for h in shaft.seats if h.part and h.role != "hub")]
    longest = 0.0
    for name in names:
        life = _typed(machine, name, "life") or 0
        hours, unit = life if isinstance(life, tuple) else (life, "h")
        if unit == "rev":
            speed = _mean_speed(machine, speeds)
            hours = hours / (60 * speed) if speed else 0
        if unit in ("h", "rev") and hours > longest:
            longest = hours
    return longest if longest > USUAL_HOURS else None


def states_reversal(machine: Machine, shaft: Shaft) -> bool:
    """Whether a hub or a joint says that its load reverses, or a bearing that its thrust does."""
    return any(
        (
            _typed(machine, name, "reversing", case)
            or _typed(machine, name, "load_type", case) == "alternating"
        )
        and (_typed(machine, name, "reversals") or _FEW_REVERSALS + 1) > _FEW_REVERSALS
        for name in _may_reverse(machine, shaft)
        for case in _lasting(machine)
    )


def _may_reverse(machine: Machine, shaft: Shaft) -> Iterator[str]:
    written = machine.design.document["parts"]
    for held in shaft.seats:
        is_turned = held.role in ("hub", "bearing") and held.keys.get("joint") != "loose"
        joint = held.fastenings.get("joint") if held.fastenings else None
        for name in (held.part if is_turned else None, joint):
            if name and ("reversing" in written[name] or "load_type" in written[name]):
                yield name


def _typed(machine: Machine, name: str, key: str, case: str | None = None) -> Any:
    """An option that the file gives a part, as its family reads it."""
    if key in machine.design.document["parts"][name]:
        family = machine.design.parts[name].family
        # The solver meets the same fault at that part, and reports it with its line.
        with suppress(InputError, Lacking, Pending):
            if family and (given := machine.stated(name, key, case)) is not None:
                return family.options[key].kind.read(given)
    return None


def _cases(machine: Machine) -> list[str | None]:
    return list(machine.design.cases) or [None]


def _lasting(machine: Machine) -> list[str | None]:
    cases = machine.design.cases
    return [case for case in _cases(machine) if case is None or cases[case].share != 0]


def _mean_speed(machine: Machine, speeds: Sequence[float]) -> float:
    """Without shares each load case lasts the whole life, and the slowest takes longest."""
    shares = [case.share for case in machine.design.cases.values()] or [1.0]
    pairs = list(zip(map(abs, speeds), shares, strict=False))
    open_ended = [speed for speed, share in pairs if share is None and speed]
    return min(open_ended, default=sum(speed * (share or 0) for speed, share in pairs))


def _is_thin(oil: str, speed: float, bore: float) -> bool:
    """Whether its viscosity ratio is under the 1 that the basic life presumes."""
    viscosity = kinematic_viscosity(int(oil.removeprefix("VG")), USUAL_DEGC)
    return speed > 0 and viscosity < reference_viscosity(speed, _PITCH_PER_BORE * bore)
